# What both benches must show. "\uE001" is character code 01h, the battery in CG RAM.
chip: nju6636
expect:
  text: ["Hello, NJU6636 \uE001", "Line 2 is at 10h"]
