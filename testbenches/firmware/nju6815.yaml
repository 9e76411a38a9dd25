# The wiring of nju6815_parallel.c.
chip: nju6815
interface: 8080
mcu: atmega2560
pins: {res: PB0, rs: PB1, cs: PB2, rd: PB3, wr: PB4, d: "PC,PA"}
expect:
  frame: ../nju6815/card.png
