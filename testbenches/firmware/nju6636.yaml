# The wiring of nju6636_parallel.c.
chip: nju6636
interface: 6800
pins: {res: 1, rs: PC0, rw: PC1, e: PC2, db: "PD[7:2],PB[1:0]"}
expect:
  text: [Hello from AVR, Busy flag polled]
