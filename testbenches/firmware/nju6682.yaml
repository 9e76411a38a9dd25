# The wiring of nju6682_spi.c.
chip: nju6682
interface: serial4
pins: {res: PB0, a0: PB1, cs: PB2, si: PB3, scl: PB5}
expect:
  frame: ../nju6682/rings.png
