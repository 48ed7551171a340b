extends: vga800x600
typical: {clock: 25MHz}
width: 16
height: 8
pins: [{name: HS, role: hsync}, {name: BLANK_N, remove: true}]
rows: [{id: fH, max: none}, {id: a, quantity: line.time, unit: us, min: 1, case: x}]
