format: 1
id: rk043
part: RK043FN48H
maker: Rocktech
datasheet: none; the figures are those of Linux 6.12's panel-simple driver
note: >
  DE places the picture, so only the sums of the porches and pulses count. The driver gives no setup
  or hold times. Its longest line and frame only warn, because ST's own code for this panel runs it
  with 566 clocks a line.
protocol: rgb
width: 480
height: 272

pins:
  - {name: CLK, role: clock}
  - {name: HSYNC, role: hsync, active: low}
  - {name: VSYNC, role: vsync, active: low}
  - {name: DE, role: enable}
  - {name: R, role: red, bits: 8}
  - {name: G, role: green, bits: 8}
  - {name: B, role: blue, bits: 8}
  - {name: DISP, role: display}

interface:
  sampling_edge: falling
  placement: de

typical: {clock: 9MHz, hsync: 1, hback: 43, hfront: 8, vsync: 10, vback: 12, vfront: 4}

rows:
  - id: fclk
    quantity: clock.period
    unit: MHz
    min: 6
    typ: 9
    max: 12
    section: pixelclock
    measured: one over each CLK period
  - id: thd
    quantity: enable.width
    unit: clk
    min: 480
    max: 480
    section: hactive
    measured: DE high
  - id: th
    quantity: line.clocks
    unit: clk
    min: 491
    typ: 532
    warn_max: 534
    section: hsync_len and both porches
    measured: DE rise to DE rise
    inferred: true
  - id: tvd
    quantity: frame.rows
    unit: line
    min: 272
    max: 272
    section: vactive
    measured: lines of a frame on which DE rises
  - id: tv
    quantity: frame.lines
    unit: line
    min: 276
    typ: 298
    warn_max: 312
    section: vsync_len and both porches
    measured: row 1 to row 1
    inferred: true
