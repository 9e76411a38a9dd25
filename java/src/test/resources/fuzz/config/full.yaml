chip: nju6679
interface: serial4
vdd: 3,0 V
variant: A
start: power-on
supply: internal
oscillator: 33 kHz
clock: 16MHz
duration: 2 s
pins: {scl: tb.sck, sda: &data "tb.mosi", cs: 0}
expect:
  frame: splash.png
  text: ["Hello", 'world']
  transactions: init.yaml
waive:
  - {rule: timing.tCSH, reason: measured, from: 0ms, until: 5 µs}
devices:
  lcd:
    pins: {a0: *data}
    board: {}
