format: 1
panel: panel.yaml
pattern: border
frames: 2
seed: 7
scenarios:
  - name: on-its-board
    board: board.yaml
    golden: border.memh
  - name: long-line
    design: model
    timing: {hfront: 7}
    fails: [line]
