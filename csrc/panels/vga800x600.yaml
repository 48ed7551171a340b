format: 1
extends: vga640x480
id: vga800x600
part: DMT 09h
maker: VESA
width: 800
height: 600

pins:
  - {name: HSYNC, active: high}
  - {name: VSYNC, active: high}

typical: {clock: 40MHz, hsync: 128, hback: 88, hfront: 40, vsync: 4, vback: 23, vfront: 1}

rows:
  - {id: fH, min: 37.500, typ: 37.879, max: 38.258}
  - {id: tHS, min: 3.040, typ: 3.200, max: 3.360}
  - {id: fV, min: 59.11, typ: 60.32, max: 61.53}
  - {id: tVS, min: 100.32, typ: 105.60, max: 110.88}
  - {id: lines, min: 622, typ: 628, max: 634, warn_min: 628, warn_max: 628}
  - {id: blank.left, min: 208, warn_min: 216}
  - {id: blank.right, min: 32, warn_min: 40}
  - id: blank.top
    min: 26
    warn_min: 27
    note: Colour one line outside the picture only warns.
  - {id: blank.bottom, min: none, warn_min: 1}
