# A tiny panel with afv800480's ways, so that a whole frame fits in a short capture.
id: small
protocol: rgb
width: 16
height: 8
pins:
  - {name: DCLK, role: clock}
  - {name: HS, role: hsync, active: low}
  - {name: VS, role: vsync, active: low}
  - {name: DE, role: enable}
  - {name: R, role: red, bits: 1}
  - {name: G, role: green, bits: 1}
  - {name: B, role: blue, bits: 1}
interface: {sampling_edge: falling, placement: either, first_clock: 4, first_line: 3}
typical: {clock: 1MHz, hsync: 2, hback: 2, hfront: 4, vsync: 1, vback: 2, vfront: 3}
rows:
  - {id: fclk, quantity: clock.period, unit: MHz, min: 0.9, max: 1.02}
  - {id: hold, quantity: data.hold, unit: ns, min: 400}
  - {id: line, quantity: line.clocks, unit: clk, min: 24, max: 30}
  - {id: back, quantity: line.back, unit: clk, min: 4, max: 4}
  - {id: frame, quantity: frame.lines, unit: line, min: 14, max: 14}
