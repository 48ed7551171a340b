# A line is 2 + 2 + 8 + 4 clocks of 1 us, and a frame is 1 + 2 + 4 + 3 lines.
format: 1
id: kept
part: KEPT-8X4
protocol: rgb
width: 8
height: 4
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
symbols: {Tc: clock.period}
rows:
  - {id: fclk, quantity: clock.period, unit: MHz, min: 0.5, typ: 1, max: 2}
  - {id: setup, quantity: data.setup, unit: ns, min: 0.25 * Tc, inferred: true}
  - {id: hold, quantity: data.hold, unit: ns, min: 400}
  - {id: line, quantity: line.clocks, unit: clk, min: 14, max: 18, warn_min: 15, warn_max: 17}
  - {id: frame, quantity: frame.lines, unit: line, min: 10, max: 10}
