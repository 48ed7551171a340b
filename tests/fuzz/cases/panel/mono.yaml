protocol: stn
width: 16
height: 4
pins: [{name: F, role: frame}, {name: L, role: load}, {name: C, role: clock}, {name: M, role: m},
       {name: D, role: data, bits: 4}]
interface: {dots: 1}
typical: {clock: 1MHz, rate: 1kHz}
rows: [{id: m, quantity: m.delay, unit: ns, min: -1, max: 1}]
