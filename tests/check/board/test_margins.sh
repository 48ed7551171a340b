#!/usr/bin/env bash
# Every margin here is worked out by hand, in the comment above it.
# shellcheck source=tests/check/board/common.sh
source "$(dirname "$0")/common.sh"

# Setup and hold are both 12.5 ns, against 8.
AFV=('panel: afv800480' 'frames: 1' 'pattern: bars' 'timing: {clock: 40MHz, hfront: 16, vfront: 7}')
# Setup and hold are both 20 ns.
TCG=('panel: tcg084' 'frames: 1' 'pattern: bars' 'timing: {clock: 25MHz}')

test_a_design_that_passes_with_no_delays_fails_on_a_skewed_board() {
    local fast=('panel: afv800480' 'frames: 1'
        'timing: {clock: 46.8MHz, duty: 40%, hfront: 16, vfront: 7}')
    # 40 % of 21.368 ns is 8.547.
    scenario 0 "${fast[@]}"
    has out 'no delays were given (see --board); the design can afford 0.547 ns of skew'
    json_is $REPORT .board.delays false

    # G[5] comes 1.8 - 1 later than the clock, and the others 1.4 - 1.
    scenario 1 "${fast[@]}" "board: $BOARDS/ribbon.yaml"
    failing_rows_are $REPORT Tdsu
    margin_is Tdsu -0.253 'G[5]'
    margin_is Tesu 0.147 DE
    margin_is Tcwh 0
    margin_is Tpor 8
    json_is $REPORT .board.delays true
    spare_is -253 Tdsu
    has out 'the board delays G[5] by 1.8 ns and DCLK by 1 ns'
}

test_the_skew_that_is_afforded_passes_and_a_picosecond_more_fails() {
    scenario 0 "${AFV[@]}" 'delay: {"B[0]": 4.5ns}'
    spare_is 0 Tdsu
    has out 'but none for DCLK, HS, VS, DE, R, G, B[1], B[2]'
    scenario 1 "${AFV[@]}" 'delay: {all: 0, DCLK: 4.501ns}'
    failing_rows_are $REPORT 'Thhd Tvhd Tehd Tdhd'
    margin_is Tdhd -0.001
}

test_a_pin_that_misses_its_edge_has_a_negative_setup_and_breaks_no_count() {
    # 12.5 - 15 - 8, and 12.5 - 15 - 8.
    scenario 1 "${AFV[@]}" 'delay: {DE: 15ns}'
    failing_rows_are $REPORT Tesu
    margin_is Tesu -10.5 DE
    scenario 1 "${AFV[@]}" 'delay: {all: 15ns, "R[2]": 0}'
    failing_rows_are $REPORT Tdhd
    margin_is Tdhd -10.5 'R[2]'
}

test_a_board_hides_no_wrong_porch() {
    scenario 1 'panel: afv800480' 'timing: {hback: 27, hfront: 16, vfront: 7}' 'delay: all=1..2ns'
    failing_rows_are $REPORT thb
}

test_a_board_that_moves_every_signal_past_the_edge_may_be_sound() {
    # The signals leave with the sampling edge, which comes 11 ns later; 14 ns of the period remain.
    scenario 0 "${AFV[@]}" 'bench: {invert_clock: true}' 'delay: {all: 1ns, DCLK: 12ns}'
    margin_is Tdsu 3
    margin_is Tdhd 6
    has out 'into an earlier cycle of DCLK'
}

test_jitter_counts_at_both_ends_of_a_pulse_and_a_range_at_neither() {
    scenario 0 "${AFV[@]}" 'delay: {DCLK: 0..2ns}' 'jitter: {DCLK: 250ps, DE: 100ps}'
    # 25 - 0.5 - 20; (12.5 - 0.5) / 25 - 40 %; 4.5 - 0.25; 4.5 - 2 - 0.25 - 0.1.
    margin_is Tcoh 4.5
    margin_is Tcwh 8
    margin_is Tdsu 4.25
    margin_is Tehd 2.15
}

test_a_phase_has_a_worst_corner_at_each_limit() {
    # THc is from 10 to 30, and Tes from 5 to 30: 20 + 11 - 0.5, and 20 + 11 - 16.5.
    scenario 1 "${TCG[@]}" 'delay: {all: 11ns, HSYNC: 0.5..3ns, ENAB: 11..16.5ns}'
    failing_rows_are $REPORT THc
    margin_is THc -0.5 HSYNC
    margin_is Tes 9.5 ENAB
}

test_a_late_vsync_fails_only_where_it_costs_a_clock_that_is_needed() {
    scenario 0 "${TCG[@]}" 'delay: {VSYNC: 21ns}'
    row_is $REPORT TVh .seen_min 95
    scenario 0 "${TCG[@]::3}" 'timing: {clock: 25MHz, vdelay: 94}' 'delay: {VSYNC: 19.999ns}'
    scenario 1 "${TCG[@]::3}" 'timing: {clock: 25MHz, vdelay: 94}' 'delay: {VSYNC: 20ns}'
    failing_rows_are $REPORT TVh
    margin_is TVh -1
}

test_an_stn_panel_takes_skew_and_edge_times() {
    cat >board.yaml <<'END'
pins:
  CP: {delay: 3ns..26ns, rise: 21ns, fall: 4ns}
  D[6:5]: {delay: 2ns, rise: 9ns}
  all: {delay: 5ns, fall: 6ns..7ns}
END
    # Of 80 ns of hold, 26 - 2 go.
    scenario 1 'panel: kcg062' 'frames: 2' 'pattern: border' 'board: board.yaml' 'set: {tfCP: 1ns}'
    failing_rows_are $REPORT 'tDH trCP'
    margin_is tDH -4
    margin_is tWCLL 0
    margin_is trCP -1
    margin_is tfCP 19
    margin_is tf 13
    row_is $REPORT tr .reason \
        "the board's figure for D[5]; it has none for FRM, LOAD, DISP, D[0], D[1], D[2], D[3], D[4], D[7]"
}

test_a_read_waits_for_the_way_there_and_back() {
    # RD is low for 140 ns, which is all that tACC8 allows.
    printf 'pins: {all: 2ns, D: {return: 1ns..3ns}}' >board.yaml
    scenario 1 'panel: tm9616' 'board: board.yaml'
    failing_rows_are $REPORT tACC8
    margin_is tACC8 -5
    margin_is tCCLR 20
}

test_the_upper_bits_of_a_wide_bus_count() {
    # 20 - 17 - 4.
    scenario 1 'panel: wf35' 'set: {width: 24}' 'delay: {"DB[20]": 17ns}' 'bench: {read_rows: 0}'
    margin_is tDSW -1 'DB[20]'
}

test_a_6800_strobe_keeps_its_width() {
    # E is high for 20 ns against 14, and RS changes 20 ns before it against 2.
    scenario 0 'panel: wf35' 'set: {bus: 6800-e}' 'delay: {E: 0..3ns, RS: 5ns}'
    margin_is tPLW 6
    margin_is tAS 13 RS
}

test_the_flags_work_for_a_design_and_override_the_file() {
    printf 'pins:\n  R[5]: 30ns\n  G: 1ns\n' >board.yaml
    # 20 - 15.5 - 5.
    exits 1 panelsim sim tcg084 "$SOURCE_DIR/sim/examples/vga_bars.v" --clock clk=25MHz \
        --reset rst_n=0 --param V_BACK=32 --board board.yaml --delay R=2ns --delay 'B[5]=15.5ns' \
        --out .
    failing_rows_are $REPORT Tds
    margin_is Tds -0.5 'B[5]'
}

run_tests
