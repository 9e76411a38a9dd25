format: 1
chip: nju6679
steps:
  - reset
  - instruction: [0xAF, C0h, 8'hA1]
  - write: [0x01, 128, 0b1010_0101]  # a comment
  - read: [null, 0x01]
  - status: [0x40]
  - wait: 10us
