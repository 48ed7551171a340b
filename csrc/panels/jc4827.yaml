format: 1
id: jc4827
part: JC4827B043N
maker: Jingcai
datasheet: V01
note: >
  The driver chip is an ILI6485. DCLK samples on its falling edge. Each back porch includes the sync
  pulse, as only then do the totals add up. Where DE never pulses the panel is in SYNC mode, which
  takes only the typical pulses and porches. The datasheet gives no setup or hold times.
protocol: rgb
width: 480
height: 272

pins:
  - {name: DCLK, role: clock}
  - {name: HSYNC, role: hsync, active: low}
  - {name: VSYNC, role: vsync, active: low}
  - {name: DE, role: enable}
  - {name: R, role: red, bits: 8}
  - {name: G, role: green, bits: 8}
  - {name: B, role: blue, bits: 8}
  - {name: DISP, role: display}

interface:
  sampling_edge: falling
  placement: either
  first_clock: 43
  first_line: 12

typical: {clock: 9MHz, hsync: 4, hback: 39, hfront: 8, vsync: 4, vback: 8, vfront: 8}

rows:
  - id: fclk
    quantity: clock.period
    unit: MHz
    min: 8
    typ: 9
    max: 12
    section: 4.6, 4.7
    measured: one over each DCLK period
  - id: th
    quantity: line.clocks
    unit: clk
    min: 485
    typ: 531
    section: 4.6, 4.7
    measured: HSYNC fall to HSYNC fall; in DE mode, DE rise to DE rise
    note: The shortest porches give 512. Both are checked, and only this one in DE mode.
  - id: thd
    quantity: enable.width
    unit: clk
    min: 480
    max: 480
    section: 4.6, 4.7
    measured: DE high
  - id: thw
    quantity: hsync.width
    unit: clk
    min: 2
    typ: 4
    section: 4.6, 4.7
    measured: HSYNC low
  - id: thw
    quantity: hsync.width
    unit: clk
    min: 4
    max: 4
    when: {mode: sync}
    case: SYNC mode
    section: 4.6, 4.7
    measured: HSYNC low
  - id: thbp
    quantity: line.back
    unit: clk
    min: 30
    typ: 43
    max: 64
    section: 4.6, 4.7
    measured: HSYNC fall to pixel 1
  - id: thbp
    quantity: line.back
    unit: clk
    min: 43
    max: 43
    when: {mode: sync}
    case: SYNC mode
    section: 4.6, 4.7
    measured: HSYNC fall to pixel 1
  - id: thfp
    quantity: line.front
    unit: clk
    min: 2
    typ: 8
    max: 64
    section: 4.6, 4.7
    measured: end of a row's last pixel to HSYNC fall
  - id: thfp
    quantity: line.front
    unit: clk
    min: 8
    max: 8
    when: {mode: sync}
    case: SYNC mode
    section: 4.6, 4.7
    measured: end of a row's last pixel to HSYNC fall
  - id: tv
    quantity: frame.lines
    unit: line
    min: 276
    typ: 292
    section: 4.6, 4.7
    measured: VSYNC fall to VSYNC fall; in DE mode, row 1 to row 1
  - id: tvd
    quantity: frame.rows
    unit: line
    min: 272
    max: 272
    section: 4.6, 4.7
    measured: lines of a frame on which DE rises
  - id: tvw
    quantity: vsync.width
    unit: line
    min: 2
    typ: 4
    section: 4.6, 4.7
    measured: VSYNC low
  - id: tvw
    quantity: vsync.width
    unit: line
    min: 4
    max: 4
    when: {mode: sync}
    case: SYNC mode
    section: 4.6, 4.7
    measured: VSYNC low
  - id: tvbp
    quantity: frame.back
    unit: line
    min: 2
    typ: 12
    max: 64
    section: 4.6, 4.7
    measured: VSYNC fall to row 1
  - id: tvbp
    quantity: frame.back
    unit: line
    min: 12
    max: 12
    when: {mode: sync}
    case: SYNC mode
    section: 4.6, 4.7
    measured: VSYNC fall to row 1
  - id: tvfp
    quantity: frame.front
    unit: line
    min: 2
    typ: 8
    max: 64
    section: 4.6, 4.7
    measured: end of the last row to VSYNC fall
  - id: tvfp
    quantity: frame.front
    unit: line
    min: 8
    max: 8
    when: {mode: sync}
    case: SYNC mode
    section: 4.6, 4.7
    measured: end of the last row to VSYNC fall
