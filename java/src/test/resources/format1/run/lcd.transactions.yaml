format: 1
chip: nju6679
steps:
  - reset  # 10000 ns: Reset pulse
  - instruction: [0xB8]  # 11050 ns: Bias 1/12
  - instruction: [0x21]  # 11320 ns: Internal power supply ON
  - instruction: [0x23]  # 11590 ns: Driver outputs ON
  - instruction: [0xAF]  # 11860 ns: Display ON
  - instruction: [0x40]  # 12130 ns: Page high 0
  - instruction: [0xC0]  # 12400 ns: Page low 0
  - instruction: [0x10]  # 12670 ns: Column high 0
  - instruction: [0x00]  # 12940 ns: Column low 0
  - write: [0x01, 0x80, 0xFF]  # 13210 +270*2 ns: Write data
  - wait: 2.000066 ms
  - instruction: [0x10]  # 2013816 ns: Column high 0
  - instruction: [0x00]  # 2014086 ns: Column low 0
  - read: [null, 0x01, 0x80]  # 2014506 +350*2 ns: Read data
  - status: [0x40]  # 2015556 ns: Read status
