#!/usr/bin/env bash
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../../support/cli.sh"

REPORT=panelsim-out/s/report.json
FAULTS=$BUILD_DIR/tests/faults

# run_lines CODE LINE...
run_lines() {
    printf '%s\n' 'panel: kcg062' "${@:2}" >s.yaml
    exits "$1" panelsim run s.yaml
}

test_a_grey_in_one_phase_warns_of_flicker_with_its_frequency() {
    convert -size 640x240 'xc:#808080' grey.png
    run_lines 1 "design: $FAULTS/fault_grey_in_phase.so" 'image: grey.png' 'frames: 16'
    failing_rows_are $REPORT lockstep
    row_is $REPORT flicker '[.status, .seen_max]' '["warn",100]'
    has out "beats at 37.5 Hz; put neighbouring dots out of phase"
    has out "A grey flickers at 37.5 Hz"
    same_pixels grey.png panelsim-out/s/frame.png
}

test_clocks_that_stop_under_disp_fail() {
    run_lines 1 "design: $FAULTS/fault_disp_left_on.so" 'pattern: bars' 'bench: {power: true}'
    has out "with DISP high, which puts DC on the glass"
    row_is $REPORT power.order .first.pin LOAD
}

test_an_underrun_leaves_the_load_period_alone_and_spoils_one_frame() {
    run_lines 1 'pattern: bars' 'frames: 3' 'bench: {starve_pixel: 6401, stalls: 100%}'
    failing_rows_are $REPORT 'picture underrun'
    row_is $REPORT load.const .seen_max 0
    row_is $REPORT picture .violations 1
    has $REPORT "the first, at x=1 y=10, is #000000 and should be #FFFFFF"
    causes_are $REPORT 'underrun: underrun > picture'
    has out "fix Have a pixel ready whenever the controller asks"
    run_lines 0 'pattern: bars' 'frames: 3' 'bench: {stalls: 100%}'
}

test_greys_in_too_few_frames_are_inconclusive() {
    run_lines 3 'pattern: gradient' 'frames: 2'
    has out "too few frames to judge greys"
}

test_a_clock_that_cannot_work_names_the_row() {
    run_lines 2 'timing: {clock: 15MHz}'
    has err "s.yaml:2: no legal timing"
    has err "breaks tWCLL"
    run_lines 2 'timing: {clock: 10MHz}'
    has err "a divider of at least 3"
    run_lines 2 'timing: {lines: 239}'
    has err "at least the panel's 240 rows"
}

test_a_panel_of_another_size_needs_no_code() {
    sed 's/^width: 640/width: 320/; s/^\( *m..\): 240$/\1: 120/; s/min: 4.03/min: 2/' \
        "$SOURCE_DIR/csrc/panels/kcg062.yaml" >small.yaml
    printf 'panel: small.yaml\npattern: gradient\nframes: 16\ntiming: {clock: 8MHz}\n' >s.yaml
    exits 0 panelsim run s.yaml
    sed -i 's/^width: 320/width: 322/' small.yaml
    exits 2 panelsim run s.yaml
    has err "the width must be a multiple of 8"
}

run_tests
