#!/usr/bin/env bash
# Board files and SDF, and what a dump adds to them.
# shellcheck source=tests/check/board/common.sh
source "$(dirname "$0")/common.sh"

SMALL=$SOURCE_DIR/tests/run/dut/small.yaml

# refuses MESSAGE LINE...: for a board file of these lines.
refuses() {
    printf '%s\n' "${@:2}" >b.yaml
    exits 2 panelsim export afv800480 --format board --board b.yaml
    has err "$1"
}

routed_board() {
    cp "$HERE/tiny.sdf" .
    cat >b.yaml <<'END'
sdf: tiny.sdf
ports: {VS: own_pad, R: "out[0]", G: "out[1]", B: "out[2]"}
pins: {R: 1ns..2ns}
END
}

# Setup and hold are 500 ns.
small_dump() {
    exits 0 panelsim export "$SMALL" --frames 3 --pattern noise -o small.vcd
}

# supply NAME 'MILLISECONDS VOLTS'...: a dump of a supply beside pins that stand still.
# shellcheck disable=SC2016  # VCD's own.
supply() {
    local point
    echo '$timescale 1us $end $scope module tb $end $var wire 1 ! DCLK $end'
    echo "\$var real 64 v $1 \$end"
    echo '$upscope $end $enddefinitions $end #0 0!'
    for point in "${@:2}"; do echo "#$((${point% *} * 1000))"$'\n'"r${point#* } v"; done
}

test_the_narrowest_name_wins_in_any_order() {
    printf 'pins:\n  r[1]: 3ns\n  R[0:2]: {delay: 2..2.5ns, jitter: 5ps}\n  all: 0\n' >b.yaml
    exits 0 panelsim export tcg084 --format board --board b.yaml
    has out 'ENAB: {delay: 0ns} R[0]: {delay: 2ns..2.5ns, jitter: 0.005ns} R[1]: {delay: 3ns, jitter'
    has out 'R[3]: {delay: 0ns}'
    mv out again.yaml
    exits 0 panelsim export tcg084 --format board --board again.yaml
    cmp out again.yaml
}

test_a_mistake_is_named_with_its_line() {
    refuses "b.yaml:2: afv800480 has no pin 'CLK'; use DCLK, HS" pins: '  CLK: 1ns'
    refuses 'b.yaml:2: R[8]: the last bit of R is 7' pins: '  R[8]: 1ns'
    refuses "b.yaml:2: 'R[1' must be written like R[0]" pins: '  R[1: 1ns'
    refuses 'b.yaml:2: DE: the range 2ns..1ns must go from least to most' pins: '  DE: 2ns..1ns'
    refuses 'b.yaml:2: DE: 1ms is out of range' pins: '  DE: 1ms'
    refuses 'b.yaml:2: DE: -1ns is out of range' pins: '  DE: -1ns'
    refuses 'b.yaml:2: DE:' pins: '  DE: 1.5'
    refuses 'b.yaml:2: DE:' pins: '  DE: 1ns..'
    refuses "b.yaml:2: unknown key 'skew'" pins: '  DE: {skew: 1ns}'
    refuses "b.yaml:2: afv800480 has no pin 'CLK'" pins: '  CLK: {}'
    refuses 'b.yaml:1:' 'format: 2' 'pins: {DE: 1ns}'
    refuses "needs 'pins' or 'sdf'" 'format: 1'
    refuses 'b.yaml:1: sdf: there is no file' 'sdf: lost.sdf'
}

test_a_board_file_may_lie_among_the_scenarios() {
    mkdir suite
    echo 'pins: {all: 0}' >suite/board.yaml
    printf 'panel: tm9616\nboard: board.yaml\n' >suite/one.yaml
    exits 0 panelsim run suite
    has out '1 passed'
    exits 2 panelsim run suite/board.yaml
    has err 'this is a board file'
}

test_an_sdf_gives_the_time_from_the_clock_to_each_pad() {
    routed_board
    exits 0 panelsim export "$SMALL" --format board --board b.yaml
    # Through the gate, and not through the register that opens it: 0.7 + 0.4 + 1.1.
    has out 'DCLK: {routed: 2.2ns}'
    # 1 + 0.5 + 2; the pad's own register; 1.5 + 0.1 or 0.5 + 0.4 + 1; a constant.
    has out 'HS: {routed: 3.5ns} VS: {routed: 1ns} DE: {routed: 3ns..3.4ns}'
    has out 'R: {routed: 1.51ns, delay: 1ns..2ns} G: {routed: 1.52ns} B: {routed: 0ns}'
}

# routed_with SED_SCRIPT: what is read from the SDF after that edit.
routed_with() {
    routed_board
    sed -i "$1" tiny.sdf
    exits 0 panelsim export "$SMALL" --format board --board b.yaml
}

test_a_pad_whose_clock_is_wired_need_not_have_a_register() {
    routed_with 's/(posedge D_OUT_0)/(posedge CLOCK_ENABLE)/'
    # 1 + 0.5 + 5.
    has out 'VS: {routed: 6.5ns}'
}

test_the_gate_of_a_divided_clock_or_of_a_second_phase_is_left_out() {
    # u.b now clocks u.a, and is what the gate lets through: 1 + 0.5 + 0.7 + 0.4 + 1.1.
    routed_with 's|[^ ]* u.a/CLK|u.b/O u.a/CLK|; s|[^ ]* gate/I0|u.b/O gate/I0|'
    has out 'DCLK: {routed: 3.7ns}'
    routed_with 's|[^ ]* gate/I0|pll/PLLOUT_B gate/I0|'
    has out 'DCLK: {routed: 2.2ns}'
}

test_a_dump_is_checked_with_routed_and_added_delays() {
    routed_board
    small_dump
    sed -i 's/B: "out\[2\]"/B: "out[1]"/' b.yaml
    exits 0 panelsim check "$SMALL" small.vcd --board b.yaml --out .
    # 500 + 1.52 - 2.2 - 400.
    margin_is hold 99.32
}

test_a_broken_sdf_is_refused() {
    routed_board
    head -n 20 "$HERE/tiny.sdf" >tiny.sdf
    exits 2 panelsim export "$SMALL" --format board --board b.yaml
    has err 'tiny.sdf:10: the file ends before this bracket does'
    sed 's/(2000:2000:2000)/(fast)/' "$HERE/tiny.sdf" >tiny.sdf
    exits 2 panelsim export "$SMALL" --format board --board b.yaml
    has err "tiny.sdf:20: 'fast' is not a delay"
    sed 's/SB_IO/OBUF/' "$HERE/tiny.sdf" >tiny.sdf
    exits 2 panelsim export "$SMALL" --format board --board b.yaml
    has err 'only the SDF of nextpnr-ice40 is read'
    sed 's/lcd_clk/other/' "$HERE/tiny.sdf" >tiny.sdf
    echo 'sdf: tiny.sdf' >b.yaml
    exits 2 panelsim export "$SMALL" --format board --board b.yaml
    has err 'b.yaml:1: sdf: no signal has a usual name for'
}

test_a_panel_with_no_setup_row_still_fails_a_pin_that_misses_its_edge() {
    small_dump
    exits 0 panelsim check "$SMALL" small.vcd --delay DE=499.999ns
    exits 1 panelsim check "$SMALL" small.vcd --delay DE=500ns --out .
    failing_rows_are $REPORT levels
    has out 'the board may make DE change after the edge of DCLK that takes it'
}

test_a_real_supply_gives_its_rise_time() {
    # From its first step to 2.97 V, which is 90 % of the level and not of the overshoot.
    supply dvdd '0 0' '2 0.1' '9 1.5' '14 2.97' '15 3.2' '23 3.9' '24 3.3' '90 3.3' >a.vcd
    exits 3 panelsim check afv800480 a.vcd --out .
    margin_is Tpor 8 DVDD
    exits 3 panelsim check afv800480 a.vcd --out . --from 30ms
    row_is $REPORT Tpor '[.status, .reason]' '["skipped","dvdd does not rise from 0 in this trace"]'

    # The second time that it comes on is the slow one.
    supply rail '0 0' '1 3.3' '50 0' '60 0.5' '70 2' '81 3.3' '200 3.3' >a.vcd
    exits 1 panelsim check afv800480 a.vcd --out . --map DVDD=tb.rail
    row_is $REPORT Tpor '[.count, .margin]' '[2,-1]'

    supply dvdd '0 0' '1 0.5' '5 1' '9 1.5' '13 2' >a.vcd
    exits 3 panelsim check afv800480 a.vcd --out .
    row_is $REPORT Tpor .status unseen
}

test_a_supply_that_creeps_up_is_timed_to_its_last_level() {
    local points
    # An RC of 9.4 ms is at 90 % after 21.6 ms, which the 22nd step shows, 21 ms after the first.
    mapfile -t points < <(seq 0 59 | awk '{ print $1, 3.3 * (1 - exp(-$1 / 9.4)) }')
    supply dvdd "${points[@]}" >a.vcd
    exits 1 panelsim check afv800480 a.vcd --out .
    margin_is Tpor -1 DVDD
    # After 50 ms it still climbs, and 90 % of what it has reached comes a step sooner.
    supply dvdd "${points[@]:0:50}" >a.vcd
    exits 3 panelsim check afv800480 a.vcd --out .
    row_is $REPORT Tpor .status unseen
}

run_tests
