extends: vga800x600
typical: {clock: 40.1MHz}
pins: [{name: HS, role: hsync}, {name: BLANK_N, remove: true}]
rows: [{id: fH, max: none}, {id: a, quantity: line.time, unit: us, min: 1, case: x}]
