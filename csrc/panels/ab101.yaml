format: 1
id: ab101
part: AB101B150R-F-R
maker: HK Able
datasheet: version A
note: >
  The driver chip is an HX8282. DCLK samples on its falling edge. DE mode ignores HS and VS, and
  allows more than SYNC mode does. Each back porch includes the sync pulse, as only then do the
  totals add up. The datasheet gives no setup or hold times. That the syncs are active low, and that
  MODE high selects DE mode, is as on other panels with this table.
protocol: rgb
width: 1024
height: 600

pins:
  - {name: DCLK, role: clock}
  - {name: HS, role: hsync, active: low}
  - {name: VS, role: vsync, active: low}
  - {name: DE, role: enable}
  - {name: R, role: red, bits: 8}
  - {name: G, role: green, bits: 8}
  - {name: B, role: blue, bits: 8}
  - {name: MODE, role: de_mode}

interface:
  sampling_edge: falling
  placement: either
  first_clock: 160
  first_line: 23

typical: {clock: 51.2MHz, hsync: 20, hback: 140, hfront: 160, vsync: 3, vback: 20, vfront: 12}

rows:
  - id: fclk
    quantity: clock.period
    unit: MHz
    min: 40.8
    typ: 51.2
    max: 67.2
    section: "6.4"
    measured: one over each DCLK period
  - id: fclk
    quantity: clock.period
    unit: MHz
    min: 44.9
    typ: 51.2
    max: 63
    when: {mode: sync}
    case: SYNC mode
    section: "6.4"
    measured: one over each DCLK period
  - id: th
    quantity: line.clocks
    unit: clk
    min: 1114
    typ: 1344
    max: 1400
    section: "6.4"
    measured: HS fall to HS fall; in DE mode, DE rise to DE rise
    note: This is also the limit on the blanking, from 90 to 376 clocks.
  - id: th
    quantity: line.clocks
    unit: clk
    min: 1200
    typ: 1344
    max: 1400
    when: {mode: sync}
    case: SYNC mode
    section: "6.4"
    measured: HS fall to HS fall
  - id: thd
    quantity: enable.width
    unit: clk
    min: 1024
    max: 1024
    section: "6.4"
    measured: DE high
  - id: thpw
    quantity: hsync.width
    unit: clk
    min: 1
    max: 140
    section: "6.4"
    measured: HS low
  - id: thb
    quantity: line.back
    unit: clk
    min: 160
    max: 160
    section: "6.4"
    measured: HS fall to pixel 1
  - id: thfp
    quantity: line.front
    unit: clk
    min: 16
    typ: 160
    max: 216
    section: "6.4"
    measured: end of a row's last pixel to HS fall
  - id: tv
    quantity: frame.lines
    unit: line
    min: 610
    typ: 635
    max: 800
    section: "6.4"
    measured: VS fall to VS fall; in DE mode, row 1 to row 1
    note: This is also the limit on the blanking, from 10 to 200 lines.
  - id: tv
    quantity: frame.lines
    unit: line
    min: 624
    typ: 635
    max: 750
    when: {mode: sync}
    case: SYNC mode
    section: "6.4"
    measured: VS fall to VS fall
  - id: tvd
    quantity: frame.rows
    unit: line
    min: 600
    max: 600
    section: "6.4"
    measured: lines of a frame on which DE rises
  - id: tvpw
    quantity: vsync.width
    unit: line
    min: 1
    max: 20
    section: "6.4"
    measured: VS low
  - id: tvb
    quantity: frame.back
    unit: line
    min: 23
    max: 23
    section: "6.4"
    measured: VS fall to row 1
  - id: tvfp
    quantity: frame.front
    unit: line
    min: 1
    typ: 12
    max: 127
    section: "6.4"
    measured: end of the last row to VS fall
