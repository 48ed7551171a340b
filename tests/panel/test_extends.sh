#!/usr/bin/env bash
# Panel files that extend another, leave keys to their defaults, or hold several mistakes.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# shown FILE FILTER VALUE
shown() {
    exits 0 panelsim show --json "$1"
    json_is out "$2" "$3"
}

row() {
    echo ".rows[] | select(.id == \"$1\")"
}

test_a_file_gives_only_what_differs() {
    cat >mine.yaml <<'END'
extends: afv800480
typical: {clock: 30MHz}
pins:
  - {name: PCLK, role: clock}
  - {name: HS, active: high}
  - {name: DITHB, remove: true}
rows:
  - {id: fclk, max: 31, typ: none}
  - {id: Tcoh, remove: true}
  - {id: tline, quantity: line.time, unit: us, min: 30}
END
    shown mine.yaml '[.id, .width, .maker]' '["mine",800,"Orient Display"]'
    json_is out "$(row fclk) | [.min, .typ, .max, .unit]" '[26.4,null,31,"MHz"]'
    json_is out '[.rows[].id | select(. == "Tcoh" or . == "tline")]' '["tline"]'
    json_is out '[.pins[0:2][] | .name + " " + .active]' '["PCLK high","HS high"]'
    json_is out '[.pins[].name] | index("DITHB")' null
    exits 0 panelsim timing mine.yaml --json
    json_is out .timing.clock_hz 30000000
    exits 0 panelsim timing mine.yaml --clock 31MHz
    exits 1 panelsim timing mine.yaml --clock 31.1MHz
}

test_a_base_lies_beside_the_file_that_names_it() {
    mkdir -p panels/family
    echo '{extends: tcg084, rows: [{id: TH, max: 840}]}' >panels/family/base.yaml
    echo '{extends: family/base.yaml, id: top, rows: [{id: TH, min: 780}]}' >panels/top.yaml
    shown panels/top.yaml "$(row TH) | [.min, .typ, .max]" '[780,800,840]'
}

test_a_file_may_have_the_name_of_the_panel_that_it_extends() {
    echo 'extends: tcg084' >tcg084.yaml
    shown tcg084.yaml .height 480
}

test_one_of_the_rows_that_share_an_id_is_named_by_its_scope() {
    cat >base.yaml <<'END'
extends: afv800480
rows:
  - {id: a, quantity: data.hold, unit: ns, min: 1, when: {mode: de}}
  - {id: a, quantity: data.hold, unit: ns, min: 2, when: {mode: sync}}
END
    echo '{extends: base.yaml, rows: [{id: a, min: 3, when: {mode: sync}}]}' >one.yaml
    shown one.yaml "[$(row a) | .min]" '[1,3]'
    echo '{extends: base.yaml, rows: [{id: a, remove: true}]}' >none.yaml
    shown none.yaml "[$(row a)]" '[]'
    echo '{extends: base.yaml, rows: [{id: a, min: 3}]}' >both.yaml
    exits 2 panelsim show both.yaml
    has err "both.yaml:1: 2 rows are called a; say which with 'when' or 'case'"
}

test_a_change_that_would_mislead_is_refused() {
    cat >mine.yaml <<'END'
extends: tcg084
rows:
  - {id: fclk, max: 30}
  - {id: Tds, unit: ps}
  - {id: Tx, remove: true}
END
    exits 2 panelsim show mine.yaml
    has err "mine.yaml:3: the panel that is extended has no such row as 'fclk'"
    has err 'mine.yaml:4: the unit changes, so give min again'
    has err "mine.yaml:5: the panel that is extended has no such row as 'Tx'"
}

test_a_change_that_spoils_what_is_inherited_is_told_in_the_users_file() {
    echo '{extends: jc4827, pins: [{name: DE, remove: true}]}' >mine.yaml
    exits 2 panelsim show mine.yaml
    has err "mine.yaml:1: with this file's changes, jc4827.yaml:"
    echo '{extends: vga640x480, typical: {clock: 31.5MHz}}' >mine.yaml
    exits 2 panelsim show mine.yaml
    has err "row fH rules out the monitor's own mode"
}

test_a_cycle_or_a_missing_base_is_named() {
    echo 'extends: b.yaml' >a.yaml
    printf 'id: b\nextends: ./a.yaml\n' >b.yaml
    exits 2 panelsim show a.yaml
    has err 'b.yaml:2: this is a cycle: a.yaml extends b.yaml extends ./a.yaml'
    echo 'extends: self.yaml' >self.yaml
    exits 2 panelsim show self.yaml
    has err 'self.yaml:1: this is a cycle'
    printf '\nextends: tcg999\n' >lost.yaml
    exits 2 panelsim show lost.yaml
    has err "lost.yaml:2: extends: no panel or panel file is called 'tcg999'"
}

test_every_mistake_is_told_once() {
    cat >bad.yaml <<'END'
protocol: rgb
width: 0
height: 272
colour: blue
pins:
  - {name: CK, role: clk, active: lo}
  - {name: DE, role: enable}
interface: {sampling_edge: up, placement: de}
typical: {clock: 9, hsync: 1, hback: 43, hfront: 8, vsync: 10, vback: 12}
rows:
  - {id: a, quantity: clock.rate, unit: MHz, max: 12}
  - {id: b, quantity: data.hold, unit: ns, min: a - 1, max: 4 5, severity: bad}
  - {id: c, quantity: data.hold, unit: ns}
END
    exits 2 panelsim show bad.yaml
    equals "$(grep -o 'bad.yaml:[0-9]*' err | cut -d: -f2 | sort -n | xargs)" \
        '2 4 6 6 8 9 9 11 12 12 13'
}

test_the_usual_pins_need_not_be_listed() {
    cat >'my panel.yaml' <<'END'
protocol: rgb
width: 16
height: 8
interface: {sampling_edge: rising, placement: de}
typical: {clock: 9MHz, hsync: 1, hback: 2, hfront: 3, vsync: 1, vback: 1, vfront: 2}
rows: [{id: fclk, quantity: clock.period, unit: MHz, max: 12}]
END
    shown 'my panel.yaml' '[.id, .pins[].name] | join(" ")' 'my_panel CLK HSYNC VSYNC DE R G B'
}

run_tests
