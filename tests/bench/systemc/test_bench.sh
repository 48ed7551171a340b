#!/usr/bin/env bash
# The SystemC bench, against arithmetic and against the fast bench.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/../../run/dut/common.sh"

# small CODE ARGUMENT...: data leaves as the 1 MHz clock rises, so it is held for 500 ns of 400.
small() {
    exits "$1" panelsim sim "$DUTS/small.yaml" "$SOURCE_DIR/tests/bench/systemc/two_clocks.v" \
        --clock clk=1MHz --clock other=173.3kHz --reset rst=1 "${@:2}"
}

# reader CODE ARGUMENT...: reads tm9616's status for 200 ns of 140, and draws it in column 0.
reader() {
    exits "$1" panelsim sim tm9616 "$DUTS/bus_reader.v" --clock clk=10MHz --reset rst=1 --time 1ms \
        "${@:2}"
}

drawn_byte() {
    convert panelsim-out/frame.png -crop 1x8+0+0 -depth 8 gray:- | od -An -tx1 | sed 's/ 00/0/g; s/ ff/1/g' | rev
}

figures() {
    jq -c '.frames, (.checks[] | select(.id != "corners") |
        [.id, .status, .seen_min, .seen_max, .margin, .count, .violations])' "$1"
}

same_figures() {
    equals "$(diff <(figures "$1") <(figures "$2"))" ""
    json_is "$2" '[.notes[] | select(test("SystemC bench"))] | length' 1
}

# on_both COMMAND...: runs it on each bench. Every row and the picture must be the same.
on_both() {
    "$@"
    lacks out SystemC
    rm -rf fast
    mv panelsim-out fast
    "$@" --systemc
    same_figures fast/report.json $REPORT
    same_pixels fast/frame.png panelsim-out/frame.png
}

# scenario_on_both CODE LINE...: the same for a shipped design. SystemC's report is in SHIPPED.
SHIPPED=panelsim-out/it/report.json
scenario_on_both() {
    printf '%s\n' "${@:2}" >it.yaml
    exits "$1" panelsim run it.yaml --out fast
    echo "systemc: true" >>it.yaml
    exits "$1" panelsim run it.yaml
    same_figures fast/it/report.json $SHIPPED
    same_pixels fast/it/frame.png panelsim-out/it/frame.png
}

test_two_unrelated_clocks() {
    on_both small 0
    row_is $REPORT hold .seen_min 500
    # Red is high for 2.885 of every 5.77 pixels.
    convert panelsim-out/frame.png -channel R -separate -format '%[fx:round(mean * 10)]' info: >red
    equals "$(cat red)" 5
}

test_a_skewed_board_fails_by_the_amount_worked_out() {
    on_both small 0 --delay all=20ns --delay DCLK=120ns
    row_is $REPORT hold .margin 0
    on_both small 1 --delay all=20ns --delay DCLK=120.001ns
    row_is $REPORT hold '[.seen_min, .margin]' '[399.999,-0.001]'
}

test_a_wire_carries_many_edges_at_once() {
    on_both small 0 --delay all=7.3us
    row_is $REPORT fclk '[.seen_min, .seen_max]' '[1,1]'
}

# The worst is 500 + 10 - 130 ns, whichever delays a seed draws.
test_ranges_are_judged_at_their_worst() {
    for seed in 1 2 3; do
        small 1 --systemc --delay all=10ns..50ns --delay DCLK=0..130ns --seed $seed
        row_is $REPORT hold .margin -20
        row_is $REPORT hold '.reason | test("gives 500 ns; .* DCLK by 130 ns and . by 10 ns")' true
        jq '.checks[] | select(.id == "hold") | .first_ps' $REPORT >>firsts
    done
    equals "$(sort -u firsts | wc -l)" 3
}

# Two edges 5 ns off make a period of 990 to 1010 ns. With no delay, an early edge is still early.
test_jitter_reaches_its_bounds_and_stays_within_them() {
    small 0 --systemc --jitter DCLK=5ns --jitter G=2ns
    row_is $REPORT fclk '[1000 / (.seen_max, .seen_min) | . * 100 | round]' '[99000,101000]'
    row_is $REPORT hold .seen_min 493
}

test_jitter_follows_the_seed() {
    for seed in 1 1 2; do
        small 1 --systemc --jitter DCLK=15ns --seed $seed
        jq -c '.checks[] | select(.id == "fclk") | [.first_ps, .violations]' $REPORT >>seen
    done
    equals "$(uniq -c seen | awk '{ print $1 }' | paste -s -d ' ')" "2 1"
}

test_a_signal_that_misses_its_edge_does_not_pass() {
    small 0 --systemc
    convert panelsim-out/frame.png -channel G -negate wanted.png
    small 1 --systemc --delay G=1us
    failing_rows_are $REPORT corners
    same_pixels panelsim-out/frame.png wanted.png
}

test_runs_end_as_on_the_fast_bench() {
    on_both small 0 --time 1ms
    on_both small 0 --frames 3 --skip 1
}

# The status is 10 (hex). RD takes 30 ns to the panel, and the answer 30 ns back.
test_the_answer_takes_its_time() {
    on_both reader 0 --delay all=30ns
    row_is $REPORT tACC8 .margin 0
    equals "$(drawn_byte)" 00010000
    reader 1 --systemc --delay all=30ns --delay 'D[4]=30.001ns' --delay 'D[1]=31ns'
    row_is $REPORT tACC8 .margin -1
    equals "$(drawn_byte)" 00000010
}

test_an_inout_bus_that_the_host_never_lets_go_of() {
    inout_reader
    local command=(panelsim sim tm9616 top.v "$DUTS/bus_reader.v" --clock clk=10MHz --reset rst=1 --time 1ms)
    on_both exits 0 "${command[@]}" --delay all=30ns
    equals "$(drawn_byte)" 00010000
    lacks out fought
    exits 1 "${command[@]}" --systemc --param HOG=1
    row_is $REPORT protocol .status fail
    has out "the host and the panel fought over D 1 time"
}

test_video_drives_a_design() {
    cat >top.v <<'END'
module top(input i_pclk, input rst, input i_hs, input i_vs, input i_de, input [2:0] i_rgb,
           output reg o_hs, output reg o_vs, output reg o_de, output reg [2:0] o_rgb);
  always @(posedge i_pclk) {o_hs, o_vs, o_de, o_rgb} <= rst ? 6'h30 : {i_hs, i_vs, i_de, i_rgb};
endmodule
END
    on_both exits 0 panelsim sim "$DUTS/small.yaml" top.v --drive "$DUTS/small.yaml" --reset rst=1 \
        --expect input --delay all=40ns --delay DCLK=65ns
    row_is $REPORT hold .seen_min 475
}

# The clock is high for 8.547 ns, and green is 1 ns late.
test_the_rgb_controller_at_its_fastest() {
    scenario_on_both 1 "panel: afv800480" "frames: 1" "pattern: bars" "delay: {all: 2ns, G: 3ns}" \
        "timing: {clock: 46.8MHz, duty: 40%, hfront: 16, vfront: 7}"
    failing_rows_are $SHIPPED Tdsu
    row_is $SHIPPED Tdsu .margin -0.453
}

# Of those 0.547 ns to spare, the worst wire takes 1.8 - 1 ns, and the clock's jitter 0.05 more.
test_a_board_file_with_ranges_and_jitter() {
    local bench
    printf '%s\n' "pins:" "  all: 1.2ns..1.8ns" "  DCLK: {delay: 1ns..1.1ns, jitter: 50ps}" >board.yaml
    for bench in false true; do
        printf '%s\n' "panel: afv800480" "frames: 1" "pattern: bars" "board: board.yaml" \
            "systemc: $bench" "timing: {clock: 46.8MHz, duty: 40%, hfront: 16, vfront: 7}" >it.yaml
        exits 1 panelsim run it.yaml
        row_is $SHIPPED Tdsu .margin -0.303
    done
}

test_a_pixel_stream_and_a_design_that_finishes() {
    cat >top.v <<'END'
module top(input clk, input rst, input [2:0] pixel_rgb, input pixel_valid, output pixel_ready,
           output dclk, output hs, output vs, output de, output [2:0] o_rgb);
  reg [9:0] cycles;
  two_clocks u(.clk(clk), .other(1'b0), .rst(rst), .dclk(dclk), .hs(hs), .vs(vs), .de(de));
  assign pixel_ready = de;
  assign o_rgb = pixel_rgb;
  always @(posedge clk) cycles <= rst ? 0 : cycles + 1;
  always @(posedge clk) if (!rst && cycles == 999) $finish;
endmodule
END
    on_both exits 0 panelsim sim "$DUTS/small.yaml" top.v "$SOURCE_DIR/tests/bench/systemc/two_clocks.v" \
        --clock clk=1MHz --reset rst=1 --drive pixels --expect input --time 1s --delay all=9ns
    has out "called \$finish at 1.0155 ms"
}

test_the_other_controllers_and_the_models() {
    local design
    for design in "" "design: model"; do
        scenario_on_both 0 "panel: $DUTS/small.yaml" "$design" "delay: {all: 3ns, DCLK: 7.001ns}"
        scenario_on_both 0 "panel: kcg062" "$design" "pattern: bars" "timing: {clock: 20MHz}" \
            "delay: {all: 5ns, D: 6.5ns, LOAD: 4ns}"
        scenario_on_both 0 "panel: tm9616" "$design" "timing: {setup: 7, read_strobe: 8}" \
            "delay: {all: 8ns, A0: 11.001ns, D: 12ns}"
        row_is $SHIPPED tACC8 .margin 0
        row_is $SHIPPED readback .status pass
    done
    scenario_on_both 0 "panel: wf35" "set: {width: 24}" "pattern: bars" "bench: {read_rows: 1}" \
        "delay: {all: 3ns, DB: 4.5ns}"
    row_is $SHIPPED tACC .margin 0.5
}

# The host drives 100 ns after its read, and the panel learns of that read's end 15 ns late.
test_contention_lasts_as_long_as_the_skew() {
    scenario_on_both 1 "panel: tm9616" "timing: {read_strobe: 19, read_hold: 5, turnaround: 0}" \
        "delay: {RD: 15ns}"
    row_is $SHIPPED tOH8 .margin -15
    has out "fought over D 2 times"
    has out "for up to 15 ns"
}

# The write ends 60 ns after the read, while the panel still drives.
test_contention_spoils_a_word() {
    printf '%s\n' "panel: tm9616" "systemc: true" \
        "timing: {setup: 1, write_strobe: 1, read_hold: 1, turnaround: 0}" >it.yaml
    exits 1 panelsim run it.yaml
    row_is $SHIPPED levels '.reason | test("unknown at the end of a write")' true
}

test_systemc_is_loaded_only_when_it_is_asked_for() {
    small 0
    LD_DEBUG=files small 0
    lacks err libsystemc
    LD_DEBUG=files small 0 --systemc
    has err libsystemc
}

test_mistakes() {
    printf '%s\n' "panel: tm9616" "waveform: it.yaml" "systemc: true" >it.yaml
    exits 2 panelsim run it.yaml
    has err "it.yaml:3: 'systemc' does not apply to a waveform"
    cp "$BUILD_DIR/panelsim" .
    exits 2 ./panelsim sim tm9616 "$DUTS/bus_reader.v" --systemc
    has err "has no SystemC bench"
}

run_tests
