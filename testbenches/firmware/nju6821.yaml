# The wiring of nju6821_spi_interrupt.c.
chip: nju6821
interface: serial4
pins: {res: PB0, rs: PB1, cs: PB2, sda: PB3, scl: PB5}
expect:
  frame: ../nju6821/card.png
