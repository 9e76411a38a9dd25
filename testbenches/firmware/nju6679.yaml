# The wiring of nju6679_bitbang.c, and of the Arduino sketch on an Uno.
chip: nju6679
interface: serial4
mcu: atmega328p
clock: 16MHz
pins: {res: PB0, a0: PB1, cs: PB2, si: PB3, scl: PB5}
expect:
  frame: nju6679.png
