# A tiny panel with kcg062's ways. A line is six bytes.
id: small-stn
protocol: stn
width: 16
height: 8
pins:
  - {name: FRM, role: frame}
  - {name: LOAD, role: load}
  - {name: CP, role: clock}
  - {name: DISP, role: display}
  - {name: D, role: data}
interface:
  grey_tolerance: 10%
  grey_frames: 15
  grey_area: 4
  response: 190ms
  flicker_rate: 50Hz
  clock_timeout: 5ms
  load_timeout: 1ms
  frame_timeout: 30ms
typical: {clock: 1MHz, rate: 4kHz, lines: 8, divider: 4, high: 2, gap: 6, load: 2}
rows:
  - {id: period, quantity: clock.period, unit: us, min: 4}
