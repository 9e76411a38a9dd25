# The wiring of drawing.c.
chip: nju6679
interface: serial4
duration: 20s
pins: {res: PB0, a0: PB1, cs: PB2, si: PB3, scl: PB5}
