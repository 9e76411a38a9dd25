format: 1
verdict: pass
devices:
  - name: lcd
    chip: nju6679
    interface: "8080"
    counts: {instructions: 10, writes: 3, reads: 4, errors: 0, warnings: 1, waived: 0}
    findings:
      - rule: display.unknown-pixels
        severity: warning
        count: 1
        time_ns: 2016567
        pins: []
        expected: "0"
        actual: "16872"
        message: The panel shows 16872 pixels whose value is unknown, as that of unwritten RAM is.
        advice: Write all the RAM that is shown before switching the display on.
        datasheet: Display data RAM
        context:
          - {index: 10, time_ns: 13480, step: {write: [0x80]}, meaning: Write data}
          - {index: 11, time_ns: 13750, step: {write: [0xFF]}, meaning: Write data}
          - {index: 12, time_ns: 2013816, step: {instruction: [0x10]}, meaning: Column high 0}
          - {index: 13, time_ns: 2014086, step: {instruction: [0x00]}, meaning: Column low 0}
          - {index: 14, time_ns: 2014506, step: {read: [null]}, meaning: Read data}
          - {index: 15, time_ns: 2014856, step: {read: [0x01]}, meaning: Read data}
          - {index: 16, time_ns: 2015206, step: {read: [0x80]}, meaning: Read data}
          - {index: 17, time_ns: 2015556, step: {status: [0x40]}, meaning: Read status}
    margins:
      tRW: {limit_ns: 10000, worst_ns: 10000}
      tR: {limit_ns: 1000, worst_ns: 1000}
      tAW8: {limit_ns: 0, worst_ns: 0}
      tAH8: {limit_ns: 10, worst_ns: 10}
      tCYC8(W): {limit_ns: 270, worst_ns: 270}
      tCCL(W): {limit_ns: 50, worst_ns: 50}
      tCCH(W): {limit_ns: 220, worst_ns: 220}
      tCYC8(R): {limit_ns: 350, worst_ns: 350}
      tCCL(R): {limit_ns: 200, worst_ns: 200}
      tCCH(R): {limit_ns: 150, worst_ns: 150}
      tDS8: {limit_ns: 35, worst_ns: 35}
      tDH8: {limit_ns: 15, worst_ns: 15}
    unchecked: [power.vlcd, tr, tf, tACC8, tOH8, pin.contention]
    registers:
      display_on: true
      inverse: false
      adc_inverse: false
      static_drive: false
      drivers_on: true
      read_modify_write: false
      column: 3
      evr: 255
      n_line: 0
      start_line: 0
      block1_start: 0
      block1_units: 16
      block2_start: 0
      block2_units: 0
      power_on: true
      sub_table: false
      page: 0
      bias: 12
      boost: 6
      duty: 128
      vout: 18.0
      vreg: 3.0
      vlcd: null
    frame: lcd.png
    text: []
    log: lcd.transactions.yaml
    ram: lcd.ram.yaml
    coverage:
      instructions:
        reached:
          - Display ON/OFF
          - Page high
          - Page low
          - Column high
          - Column low
          - Bias select
          - Internal power supply
          - Driver outputs
          - Write data
          - Read data
          - Read status
        missed:
          - Start line high
          - Start line low
          - Normal or inverse
          - Static drive
          - Enter sub-table
          - Boost level
          - Read-modify-write
          - End read-modify-write
          - Reset
          - ADC select
          - 1st block start unit
          - 1st block units
          - 2nd block start unit
          - 2nd block units
          - Partial display on
          - n-line high
          - n-line low
          - Apply n-line
          - EVR high
          - EVR low
          - Apply EVR
          - Leave sub-table
      modes:
        reached: []
        missed:
          - inverse display
          - ADC inverse
          - static drive
          - power save
          - partial display, one block
          - partial display, two blocks
          - n-line inversion
          - write in read-modify-write
      corners:
        reached: [first column, first page]
        missed: [last column, scan wraps past the last line, last page]
