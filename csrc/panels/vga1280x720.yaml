format: 1
extends: vga640x480
id: vga1280x720
part: VIC 4
maker: CTA
width: 1280
height: 720

pins:
  - {name: HSYNC, active: high}
  - {name: VSYNC, active: high}

typical: {clock: 74.25MHz, hsync: 40, hback: 220, hfront: 110, vsync: 5, vback: 20, vfront: 5}

rows:
  - {id: fH, min: 44.550, typ: 45.000, max: 45.450}
  - {id: tHS, min: 0.511, typ: 0.539, max: 0.566}
  - {id: fV, min: 58.80, typ: 60.00, max: 61.20}
  - {id: tVS, min: 105.55, typ: 111.11, max: 116.67}
  - {id: lines, min: 743, typ: 750, max: 757, warn_min: 750, warn_max: 750}
  - {id: blank.left, min: 252, warn_min: 260}
  - {id: blank.right, min: 102, warn_min: 110}
  - id: blank.top
    min: 24
    warn_min: 25
    note: Colour one line outside the picture only warns.
  - {id: blank.bottom, min: 4, warn_min: 5}
