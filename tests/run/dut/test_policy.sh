#!/usr/bin/env bash
# What a pass leaves out, --strict and --waive.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/common.sh"

timing_core() {
    small_design "$TIMING_PORTS" <<<'assign {dclk, hs, vs, de} = {clk, h, v, e};'
}

test_a_pass_names_what_it_left_out_and_strict_does_not_pass_it() {
    timing_core
    small 0
    last_line_has "PASS"
    last_line_has "colour"
    json_is $REPORT '.unchecked | index("picture (none expected)") != null' true
    has panelsim-out/report.html "picture (none expected)"
    small 3 --strict
    row_is $REPORT hold .status unseen
}

test_a_waived_row_only_warns_and_every_report_has_the_reason() {
    timing_core
    local command=(panelsim sim "$DUTS/small.yaml" top.v -I "$DUTS" --clock clk=1.1MHz) file
    exits 1 "${command[@]}"
    exits 0 "${command[@]}" --waive 'fclk=<b>the maker</b> allows it'
    last_line_has "fclk (waived: <b>the maker</b> allows it)"
    row_is $REPORT fclk '[.status, .waived]' '["warn","<b>the maker</b> allows it"]'
    for file in report.html junit.xml; do
        has panelsim-out/$file "the maker"
        lacks panelsim-out/$file "<b>the maker"
    done
    exits 1 "${command[@]}" --waive 'position=not needed here'
    exits 2 "${command[@]}" --waive fclock=typo
    has err "small has no row 'fclock'; the rows are: fclk,"
    exits 2 "${command[@]}" --waive fclk=
    has err "give the reason"
}

test_strict_fails_a_warning_unless_it_is_waived() {
    small_design <<<'assign {dclk, hs, vs, de, r, g, b} = {clk, h, v, e, x[2:0]};'
    sed 's/max: 1.02/warn_max: 0.95/' "$DUTS/small.yaml" >panel.yaml
    cat >s.yaml <<END
panel: panel.yaml
files: [top.v]
include: ["$DUTS"]
clock: {clk: 1MHz}
scenarios:
  - {name: lenient, warns: fclk}
  - {name: strict, strict: true, fails: fclk}
  - {name: waived, strict: true, waive: {fclk: measured on the bench}, warns: fclk}
END
    exits 0 panelsim run s.yaml
    has out "Unchecked: picture (none expected)"
    last_line_has "3 passed, 0 failed; 2 left something unchecked"
    exits 1 panelsim run s.yaml --strict --filter s/lenient
    has out "--seed 1 --strict"
}

test_a_mode_in_numbers_takes_a_waiver_too() {
    local command=(panelsim timing afv800480 --modeline '50 800 1010 1030 1056 480 502 512 525 -hsync -vsync')
    exits 1 "${command[@]}"
    exits 0 "${command[@]}" --waive 'fclk=it works on our units'
}

test_a_scenario_that_expects_a_failure_is_told_of_a_missing_reset() {
    small_design "input rst, $TIMING_PORTS" <<'END'
reg [15:0] never_reset;
always @(posedge clk) never_reset <= {never_reset[14:0], never_reset[15]};
assign {dclk, hs, vs, de} = {clk, h, v, e && !(never_reset != 0 && x == 4)};
END
    printf '%s\n' "panel: $DUTS/small.yaml" 'files: [top.v]' "include: ['$DUTS']" \
        'clock: {clk: 1MHz}' 'reset: {rst: 1}' 'fails: back' >s.yaml
    exits 0 panelsim run s.yaml
    json_is $REPORT '.scenarios[0].causes[0].kind' missing-reset
}

run_tests
