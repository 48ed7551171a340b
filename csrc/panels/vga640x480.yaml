format: 1
id: vga640x480
part: DMT 04h
maker: VESA
datasheet: the mode as edid-decode's tables of March 2022 give it
note: >
  A monitor has no clock pin and no DE. It cuts each line into the clocks of its mode, so a design
  may use any clock that gives the right times. The mode's figures are the standard's, and every
  tolerance is ours. BLANK_N is the input of a video DAC, for boards that have one.
protocol: vga
width: 640
height: 480

pins:
  - {name: HSYNC, role: hsync, active: low}
  - {name: VSYNC, role: vsync, active: low}
  - {name: R, role: red}
  - {name: G, role: green}
  - {name: B, role: blue}
  - {name: BLANK_N, role: dac_blank, active: low}

typical: {clock: 25.175MHz, hsync: 96, hback: 48, hfront: 16, vsync: 2, vback: 33, vfront: 10}

rows:
  - id: fH
    quantity: line.time
    unit: kHz
    min: 31.154
    typ: 31.469
    max: 31.784
    section: the mode's table
    measured: one over the time from one HSYNC pulse to the next
    inferred: true
    note: Within 1 %. For 640x480, that takes pixel clocks of 25 and 25.2 MHz.
  - id: tHS
    quantity: hsync.time
    unit: us
    min: 3.622
    typ: 3.813
    max: 4.004
    section: the mode's table
    measured: the HSYNC pulse
    inferred: true
    note: Within 5 %.
  - id: fV
    quantity: frame.time
    unit: Hz
    min: 58.74
    typ: 59.94
    max: 61.14
    section: the mode's table
    measured: one over the time from one VSYNC pulse to the next
    inferred: true
    note: Within 2 %, which is the tolerances of fH and of lines together.
  - id: tVS
    quantity: vsync.time
    unit: us
    min: 60.37
    typ: 63.56
    max: 66.74
    section: the mode's table
    measured: the VSYNC pulse
    inferred: true
    note: Within 5 %.
  - id: lines
    quantity: frame.lines
    unit: line
    min: 520
    typ: 525
    max: 530
    warn_min: 525
    warn_max: 525
    section: the mode's table
    measured: HSYNC pulses in a frame
    inferred: true
    note: Within 1 %. Any count but the mode's own warns.
  - id: blank.left
    quantity: line.back
    unit: clk
    min: 136
    warn_min: 144
    section: the mode's table
    measured: start of HSYNC to the first colour of a line
    inferred: true
    note: >
      Colour up to 8 clocks outside the picture only warns. Monitors find a picture that is so far
      off, and 640x480 has a border of that width.
  - id: blank.right
    quantity: line.front
    unit: clk
    min: 8
    warn_min: 16
    section: the mode's table
    measured: last colour of a line to the start of HSYNC
    inferred: true
  - id: blank.top
    quantity: frame.back
    unit: line
    min: 27
    warn_min: 35
    section: the mode's table
    measured: start of VSYNC to the first line with colour
    inferred: true
    note: >
      Colour up to 8 lines outside the picture only warns, as the mode has a border of that height.
  - id: blank.bottom
    quantity: frame.front
    unit: line
    min: 2
    warn_min: 10
    section: the mode's table
    measured: last line with colour to the start of VSYNC
    inferred: true
