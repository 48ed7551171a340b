format: 1
id: afv800480
part: AFV800480A02-7.0N12NTM
maker: Orient Display
datasheet: revision 01
note: >
  The edges that each row is measured between follow Innolux's AT070TN92, which has the same table.
  DCLK samples on its falling edge. MODE high selects DE mode, which ignores HS and VS. In SYNC
  mode pixel 1 is clock 46 of line 23, both counted from 0. DITHB high drops the two low bits of
  each colour.
protocol: rgb
width: 800
height: 480

pins:
  - {name: DCLK, role: clock}
  - {name: HS, role: hsync, active: low}
  - {name: VS, role: vsync, active: low}
  - {name: DE, role: enable}
  - {name: R, role: red, bits: 8}
  - {name: G, role: green, bits: 8}
  - {name: B, role: blue, bits: 8}
  - {name: MODE, role: de_mode, pull: up}
  - {name: LR, role: mirror_x, active: low}
  - {name: UD, role: mirror_y}
  - {name: DITHB, role: six_bit}
  - {name: RESET, role: reset, active: low}
  # The rails, as logic pins that are high while the rail is on.
  - {name: DVDD, role: supply}
  - {name: VGL, role: gate_low}
  - {name: AVDD, role: analogue_supply}
  - {name: VGH, role: gate_high}
  - {name: BL, role: backlight}

interface:
  sampling_edge: falling
  line_start: pulse_start
  frame_start: nearest_line
  placement: either
  first_clock: 46
  first_line: 23

typical:
  clock: 33.3MHz
  hsync: 20
  hback: 26
  hfront: 210
  vsync: 10
  vback: 13
  vfront: 22

rows:
  - id: Thst
    quantity: hsync.setup
    unit: ns
    min: 8
    section: AC characteristics
    measured: change of HS to DCLK fall
  - id: Thhd
    quantity: hsync.hold
    unit: ns
    min: 8
    section: AC characteristics
    measured: DCLK fall to a change of HS
  - id: Tvst
    quantity: vsync.setup
    unit: ns
    min: 8
    section: AC characteristics
    measured: change of VS to DCLK fall
  - id: Tvhd
    quantity: vsync.hold
    unit: ns
    min: 8
    section: AC characteristics
    measured: DCLK fall to a change of VS
  - id: Tesu
    quantity: enable.setup
    unit: ns
    min: 8
    section: AC characteristics
    measured: change of DE to DCLK fall
  - id: Tehd
    quantity: enable.hold
    unit: ns
    min: 8
    section: AC characteristics
    measured: DCLK fall to a change of DE
  - id: Tdsu
    quantity: data.setup
    unit: ns
    min: 8
    section: AC characteristics
    measured: change of R, G or B to the DCLK fall that takes a pixel
  - id: Tdhd
    quantity: data.hold
    unit: ns
    min: 8
    section: AC characteristics
    measured: DCLK fall that takes a pixel to a change of R, G or B
  - id: Tcoh
    quantity: clock.period
    unit: ns
    min: 20
    section: AC characteristics
    measured: each DCLK period
    note: This allows 50 MHz, but fclk stops at 46.8 MHz. Both are checked.
  - id: fclk
    quantity: clock.period
    unit: MHz
    min: 26.4
    typ: 33.3
    max: 46.8
    section: AC characteristics
    measured: one over each DCLK period
  - id: Tcwh
    quantity: clock.duty
    unit: "%"
    min: 40
    typ: 50
    max: 60
    section: AC characteristics
    measured: DCLK high, as a share of its period
  - id: th
    quantity: line.clocks
    unit: clk
    min: 862
    typ: 1056
    max: 1200
    section: AC characteristics
    measured: HS fall to HS fall; in DE mode, DE rise to DE rise
  - id: thd
    quantity: enable.width
    unit: clk
    min: 800
    max: 800
    section: AC characteristics
    measured: DE high
  - id: thpw
    quantity: hsync.width
    unit: clk
    min: 1
    max: 40
    section: AC characteristics
    measured: HS low
  - id: thb
    quantity: line.back
    unit: clk
    min: 46
    max: 46
    section: AC characteristics
    measured: HS fall to pixel 1
    note: This includes the sync pulse, as 46 + 800 + 210 = 1056 shows.
  - id: thfp
    quantity: line.front
    unit: clk
    min: 16
    typ: 210
    max: 354
    section: AC characteristics
    measured: end of a row's last pixel to HS fall
  - id: tv
    quantity: frame.lines
    unit: line
    min: 510
    typ: 525
    max: 650
    section: AC characteristics
    measured: VS fall to VS fall; in DE mode, row 1 to row 1
  - id: tvd
    quantity: frame.rows
    unit: line
    min: 480
    max: 480
    section: AC characteristics
    measured: lines of a frame on which DE rises
  - id: tvpw
    quantity: vsync.width
    unit: line
    min: 1
    max: 20
    section: AC characteristics
    measured: VS low
  - id: tvb
    quantity: frame.back
    unit: line
    min: 23
    max: 23
    section: AC characteristics
    measured: VS fall to row 1
    note: >
      This includes the sync pulse, as 23 + 480 + 22 = 525 shows. Where VS does not fall together
      with HS, line 0 is the one that starts nearest to it.
  - id: tvfp
    quantity: frame.front
    unit: line
    min: 7
    typ: 22
    max: 147
    section: AC characteristics
    measured: end of the last row to VS fall
  - id: Trst
    quantity: reset.width
    unit: us
    min: 1
    warn_min: 1ms
    inferred: true
    section: AC characteristics
    measured: RESET low
    note: The warning below 1 ms is Innolux's figure.
  - id: Tpor
    quantity: supply.rise
    unit: ms
    max: 20
    section: AC characteristics
    measured: DVDD from 0 to 90 %
  - id: power.order
    quantity: power.order
    inferred: true
    section: Electrical characteristics, Power sequence
    measured: the order in which the rails and the signals switch
    note: >
      The datasheet demands DVDD and VGL before VGH. The waits, and their mirror image at
      power-off, are Innolux's and only warn.
    steps:
      - {first: DVDD, then: VGH}
      - {first: VGL, then: VGH}
      - {first: DVDD, then: VGL, wait: 20ms, severity: warn}
      - {first: VGL, then: AVDD, wait: 5ms, severity: warn}
      - {first: VGL, then: VGH, wait: 10ms, severity: warn}
      - {first: VGH, then: signals, wait: 10ms, severity: warn}
      - {first: signals, then: BL, severity: warn}
