format: 1
extends: vga640x480
id: vga1024x768
part: DMT 10h
maker: VESA
width: 1024
height: 768

typical: {clock: 65MHz, hsync: 136, hback: 160, hfront: 24, vsync: 6, vback: 29, vfront: 3}

rows:
  - {id: fH, min: 47.879, typ: 48.363, max: 48.847}
  - {id: tHS, min: 1.987, typ: 2.092, max: 2.197}
  - {id: fV, min: 58.80, typ: 60.00, max: 61.21}
  - {id: tVS, min: 117.85, typ: 124.06, max: 130.27}
  - {id: lines, min: 798, typ: 806, max: 814, warn_min: 806, warn_max: 806}
  - {id: blank.left, min: 288, warn_min: 296}
  - {id: blank.right, min: 16, warn_min: 24}
  - id: blank.top
    min: 34
    warn_min: 35
    note: Colour one line outside the picture only warns.
  - {id: blank.bottom, min: 2, warn_min: 3}
