#!/usr/bin/env bash
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../../support/cli.sh"

REPORT=panelsim-out/s/report.json

# run_fault CODE NAME LINE...: runs a faulty design, or with the name "rgb" the good one.
run_fault() {
    local code=$1 design=$BUILD_DIR/tests/faults/fault_$2.so
    [[ $2 != rgb ]] || design=rgb
    shift 2
    printf '%s\n' 'panel: afv800480' "design: $design" "$@" >s.yaml
    exits "$code" panelsim run s.yaml
}

test_launching_on_the_sampling_edge_leaves_no_hold() {
    run_fault 1 rgb 'bench: {invert_clock: true}'
    row_is $REPORT Tdhd '[.seen_min, .margin]' '[0,-8]'
    causes_are $REPORT 'launch-edge: Tdhd > Thhd Tvhd Tehd'
    has out "Hold is 0 ns, and Tdhd needs 8 ns. fix Invert DCLK, or launch on the other edge."
}

test_an_inverted_pin_fails_its_pulse_width() {
    run_fault 1 rgb 'bench: {invert_hsync: true}'
    row_is $REPORT thpw .seen_min $((1056 - 20))
    causes_are $REPORT 'inverted-pin: thpw > thb'
    has out "cause HS is inverted"
    run_fault 1 rgb 'bench: {invert_vsync: true}'
    row_is $REPORT tvpw .seen_min $((525 - 10))
    has out "cause VS is inverted"
    run_fault 1 rgb 'bench: {invert_enable: true}'
    row_is $REPORT thd .seen_min $((1056 - 800))
    json_is $REPORT '[.causes[].cause]' '["DE is inverted"]'
}

test_the_cause_comes_first_and_what_follows_is_named_once() {
    run_fault 1 rgb 'bench: {invert_hsync: true}'
    equals "$(grep -oE '^  (cause|fix|rows|row|thpw|thb) ' out | xargs)" "cause fix rows row thpw"
    has out "rows thpw; and as a result: thb"
    has panelsim-out/junit.xml "HS is inverted."
}

test_a_pulse_added_to_a_porch_that_includes_it() {
    run_fault 1 rgb 'timing: {hsync: 20, hback: 46, vsync: 10, vback: 23}'
    causes_are $REPORT 'sync-counted-twice: thb tvb'
    has out "harmless in DE mode"
    has out "porch of 26 clocks, not 46. Use a vertical back porch of 13 lines, not 23."
}

test_late_colours_fail_the_picture_and_the_lockstep_at_pixel_1() {
    run_fault 1 colour_lag 'pattern: border'
    failing_rows_are $REPORT 'picture lockstep'
    row_is $REPORT lockstep .reason "in cycle $((23 * 1056 + 46)), R[0] is 0 and the model has 1"
    has out "at x=0 y=0, is #000000 and should be #FFFFFF"
    causes_are $REPORT 'shifted-picture: picture > lockstep'
    has out "The picture is right, but 2 pixels to the right"
    has out "Delay HS, VS and DE by 2 clocks"
}

test_a_long_de_names_the_row_the_frame_and_the_line() {
    run_fault 1 long_de
    failing_rows_are $REPORT 'thd lockstep'
    row_is $REPORT thd '[.seen_max, .first.frame, .first.line]' '[801,0,23]'
    row_is $REPORT lockstep .reason "in cycle $((23 * 1056 + 846)), DE is 1 and the model has 0"
    has out "thd is 801 and must be 800, first in frame 0, line 23. fix Compare the counter with <"
}

test_a_lost_pixel_names_its_frame_and_place() {
    run_fault 1 lost_pixel 'frames: 3'
    row_is $REPORT picture '[.violations, .first.frame]' '[1,1]'
    has out "the first, at x=200 y=1,"
    has out "cause 1 pixel is lost in frame 1, at x=200 y=1"
}

test_swapped_colours_fail_the_picture() {
    run_fault 1 swapped_colours 'pattern: bars'
    has out "at x=100 y=0, is #00FFFF and should be #FFFF00"
    has out "cause Red and blue are swapped"
}

test_swapped_bytes_are_told_from_swapped_colours() {
    run_fault 1 swapped_bytes
    causes_are $REPORT 'swapped-bytes: picture > lockstep'
    has out "cause The two bytes of each RGB565 pixel are swapped"
}

test_lockstep_follows_neither_of_two_causes() {
    run_fault 1 swapped_colours 'bench: {invert_hsync: true}'
    causes_are $REPORT 'inverted-pin: thpw > thb; swapped-colours: picture'
    failing_rows_are $REPORT 'thpw thb picture lockstep'
}

test_an_underrun_is_no_result_of_a_wrong_porch() {
    run_fault 1 rgb 'timing: {hback: 27}' 'bench: {starve_pixel: 200300}'
    causes_are $REPORT 'back-porch: thb; underrun: underrun > picture'
}

test_a_missing_reset_shows_only_with_random_registers() {
    run_fault 0 no_reset 'initial: zero'
    run_fault 1 no_reset 'seed: 5'
    failing_rows_are $REPORT 'picture lockstep'
    has out "--filter s --seed 5"
    causes_are $REPORT 'missing-reset: picture > lockstep'
    has out "from the random initial values of --seed 5"
}

test_a_dead_clock_is_named_and_the_run_ends() {
    run_fault 1 dead_clock
    row_is $REPORT fclk '[.status, .reason]' '["unseen","DCLK never moves"]'
    json_is $REPORT '[.causes[].cause]' '["DCLK is dead"]'
    equals "$(grep -c "DCLK never moves" out)" 1
    lacks out "DE never moves"
}

test_a_crash_is_an_error_of_its_scenario_alone() {
    run_fault 2 crash 'scenarios: [{name: bad}, {name: good, design: model}]'
    json_is panelsim-out/report.json '[.scenarios[].outcome]' '["error","pass"]'
}

run_tests
