#!/usr/bin/env bash
# The waveform that is kept round a violation, and `view`.
# shellcheck source=tests/report/recorder/common.sh
source "$(dirname "$0")/common.sh"

# run_lines CODE LINE...
run_lines() {
    printf '%s\n' "${@:2}" >s.yaml
    exits "$1" panelsim run s.yaml
}

test_a_window_has_the_pins_the_place_and_markers_on_both_edges() {
    local window=$OUT/windows/back.vcd
    late_dump >dump.vcd
    exits 1 panelsim check "$SMALL" dump.vcd
    equals "$(site $REPORT back window)" windows/back.vcd
    changes $window panel.HS | grep -x '1080000000 0' >/dev/null
    changes $window panel.DE | grep -x '1085000000 1' >/dev/null
    value_is $window decoded.violation 1080000000 back
    value_is $window decoded.line_number 1085500000 3
    value_is $window decoded.pixel_x 1087500000 2
    value_is $window decoded.pixel_y 1087500000 0
    grep -q '^\*[-0-9.]* 1085000000 1080000000 1085000000 -1' $OUT/windows/back.gtkw
    has $OUT/windows/back.gtkw '-back: 5 clk, max 4'
    save_file_fits $OUT/windows/back.gtkw $window
}

# The picture is judged 478 lines after its first wrong pixel.
test_a_wrong_pixel_is_shown_with_the_model_beside_it() {
    local window=$OUT/s/windows/picture.vcd time wanted
    run_lines 1 'panel: afv800480' "design: $BUILD_DIR/tests/faults/fault_lost_pixel.so"
    time=$(($(site $OUT/s/report.json picture to_ps) + 1000))
    [[ $(jq -r '.checks[] | select(.id == "picture").reason' $OUT/s/report.json) =~ x=200\ y=1,\ is\ \#(..).*be\ \#(..) ]]
    wanted=("${BASH_REMATCH[@]}")
    value_is $window decoded.frame_number $time 1
    value_is $window decoded.pixel_x $time 200
    value_is $window decoded.pixel_y $time 1
    value_is $window panel.R $time $((16#${wanted[1]}))
    value_is $window model.R $time $((16#${wanted[2]}))
    equals "$(changes $window model.DCLK)" "$(changes $window panel.DCLK)"
    value_is $OUT/s/windows/lockstep.vcd model.R $time $((16#${wanted[2]}))
    save_file_fits $OUT/s/windows/lockstep.gtkw $OUT/s/windows/lockstep.vcd
}

test_a_whole_frame_has_every_line_and_the_clock_at_both_ends() {
    local window=$OUT/s/windows/TV.vcd from to
    run_lines 1 'panel: tcg084' 'design: model' 'timing: {vfront: 60}'
    from=$(site $OUT/s/report.json TV from_ps)
    to=$(site $OUT/s/report.json TV to_ps)
    equals "$(changes $window panel.HSYNC | awk "\$1 > $from && \$1 <= $to && \$2 == 0" | wc -l)" \
        $((34 + 480 + 60))
    changes $window panel.VSYNC | grep -x "$from 0" >/dev/null
    changes $window panel.VSYNC | grep -x "$to 0" >/dev/null
    changes $window panel.CK | grep -x "$from [01]" >/dev/null
    changes $window panel.CK | grep -x "$to [01]" >/dev/null
    value_is $window panel.CK $(((from + to) / 2)) x
    value_is $window decoded.omitted $(((from + to) / 2)) 'the fast pins were not kept'
    (($(wc -c <$window) < 200000))
}

test_a_bus_window_names_its_commands() {
    local window=$OUT/s/windows/pll.wait.vcd
    run_lines 1 'panel: wf35' 'design: model' 'timing: {pll_wait: 20us}' 'frames: 1'
    value_is $window decoded.command "$(site $OUT/s/report.json pll.wait from_ps)" set_pll
    value_is $window panel.DB "$(($(site $OUT/s/report.json pll.wait from_ps) - 1))" 1
}

test_tightest_margins_are_kept_on_request() {
    small_dump top >dump.vcd
    exits 0 panelsim check "$SMALL" dump.vcd
    [[ ! -e $OUT/windows && ! -e $OUT/tightest ]]
    exits 2 panelsim view $OUT hold
    has err 'no waveform was kept round hold (pass); run it again with --windows tightest'
    exits 0 panelsim check "$SMALL" dump.vcd --windows tightest
    row_is $REPORT hold .tightest.window tightest/hold.vcd
    exits 0 panelsim view $OUT HOLD --print
    has out "gtkwave $OUT/tightest/hold.vcd $OUT/tightest/hold.gtkw"
    late_dump | exits 1 panelsim check "$SMALL" - --windows none
    [[ ! -e $OUT/windows && ! -e $OUT/tightest ]]
}

test_an_earlier_runs_files_go_and_no_others() {
    late_dump >late.vcd
    small_dump top >good.vcd
    exits 1 panelsim check "$SMALL" late.vcd --waves=fst
    cp good.vcd $OUT/windows/mine.vcd
    cp good.vcd $OUT/waves.vcd
    exits 0 panelsim check "$SMALL" good.vcd
    equals "$(find $OUT -name '*.vcd' -o -name '*.fst' -o -name '*.gtkw' | sort | xargs)" \
        "$OUT/waves.vcd $OUT/windows/mine.vcd"
    exits 2 panelsim view
    has err 'no violation has a waveform here'

    exits 1 panelsim check "$SMALL" late.vcd
    run_lines 0 "panel: $SMALL" 'design: model'
    [[ ! -e $OUT/windows/back.vcd ]]
}

test_the_file_that_is_checked_is_never_lost() {
    late_dump | exits 1 panelsim check "$SMALL" - --waves
    cp $OUT/waves.vcd before.vcd
    exits 2 panelsim check "$SMALL" $OUT/windows/back.vcd
    has err 'the run could write over this file; give another --out'
    exits 2 panelsim check "$SMALL" $OUT/waves.vcd --waves
    exits 1 panelsim check "$SMALL" $OUT/waves.vcd
    cmp before.vcd $OUT/waves.vcd
}

test_odd_names_of_rows_and_folders_stay_names() {
    sed 's|id: back|id: "..-b"|' "$SMALL" >odd.yaml
    late_dump >dump.vcd
    exits 1 panelsim check odd.yaml dump.vcd
    [[ -f $OUT/windows/+2E.-b.vcd ]]
    exits 1 panelsim check "$SMALL" dump.vcd --out "-a 'b"
    exits 0 panelsim view --print -- "-a 'b"
    eval "set -- $(cat out)"
    equals "$2" "./-a 'b/windows/back.vcd"
}

test_view_finds_the_failure_in_a_regression_and_runs_gtkwave() {
    run_lines 1 "panel: $SMALL" 'design: model' 'scenarios:' '- name: good' \
        '- {name: bad, timing: {vfront: 4}}'
    mkdir bin
    printf '#!/bin/sh\necho "$@" >called\n' >bin/gtkwave
    chmod +x bin/gtkwave
    PATH=$PWD/bin:$PATH exits 0 panelsim view $OUT
    has called "$OUT/s/bad/windows/frame.vcd $OUT/s/bad/windows/frame.gtkw"
    has out 'at the first violation of frame'
    exits 2 env PATH="$BUILD_DIR" panelsim view $OUT
    has err 'install the package gtkwave'
    exits 2 panelsim view $OUT nothing
    has err "there is no row 'nothing'; the rows are: fclk, hold"
    exits 2 panelsim view bin
    has err 'there is no report.json here'

    exits 1 panelsim run s.yaml --waves=fst
    exits 0 panelsim view $OUT/s/bad --print
    has out "$OUT/s/bad/waves.fst $OUT/s/bad/windows/frame.gtkw"
    exits 0 panelsim view $OUT/s/bad --print --short
    has out "$OUT/s/bad/windows/frame.vcd"
}

run_tests
