format: 1
chip: nju6679
interface: 8080
vdd: 3.0
variant: A
start: power-on
supply: internal
oscillator: typ
board:
  boost_capacitors: 6
pins:
  cs: lcd.cs_n
  d: "lcd.d[7:0]"
expect:
  frame: frame.png
  transactions: script.yaml
waive:
  - {rule: display.unknown-pixels, reason: only three bytes are drawn, from: 0ms, until: 5ms}
devices:
  lcd:
    pins: {osc1: 0}
