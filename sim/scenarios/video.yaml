# The shipped RGB controller on the other video panels, each with its typical timing.
format: 1
bench: {stalls: 100%}

scenarios:
  - {name: rk043, panel: rk043}
  - {name: rk043-power, panel: rk043, bench: {power: true}}
  - {name: jc4827, panel: jc4827}
  - {name: jc4827-sync, panel: jc4827, set: {mode: sync}, bench: {outputs: sync}}
  - {name: ab101, panel: ab101}
  - {name: vga640x480, panel: vga640x480}
  - {name: vga800x600, panel: vga800x600}
  - {name: vga1024x768, panel: vga1024x768}
  - {name: vga1280x720, panel: vga1280x720}
