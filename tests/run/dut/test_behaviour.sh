#!/usr/bin/env bash
# Pins that are known by what they do, and runs that the bench must try again.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/common.sh"

test_outputs_with_unusual_names_are_judged_and_named() {
    small_design 'output a, output p, output q, output w, output blink' <<'END'
assign {a, p, q, w, blink} = {clk, v, h, e, y[3]};
END
    small 0
    json_is $REPORT '[.pins.DCLK, .pins.HS, .pins.VS, .pins.DE]' '["a","q","p","w"]'
    last_line_has "the wiring DCLK=a, HS=q, VS=p, DE=w (taken from behaviour)"
}

test_a_design_cannot_pass_without_an_output_that_behaves_like_a_pin() {
    small_design 'output strobe, output hs, output vs, output de, output r, output g, output b' <<'END'
assign {strobe, hs, vs, de, r, g, b} = {~clk, h, v, e, x[2:0]};
END
    small 2
    has err "strobe behaves like DCLK (a clock), and wired so it fails hold"
    small 1 --map DCLK=strobe
    small 0 --map DCLK=clk
}

test_pins_are_found_among_the_bits_of_a_header() {
    small_design 'output [33:0] gpio' <<'END'
assign gpio = {2'b0, h, v, 9'b0, e, clk, 19'b0};
END
    small 0
    last_line_has "the wiring DCLK=gpio[19], HS=gpio[31], VS=gpio[30], DE=gpio[20]"
}

test_two_syncs_are_not_taken_for_a_clock_and_a_line_pulse() {
    cat >top.v <<'END'
module top(input clk, spare_clk, output p, q);
reg [10:0] x = 0, y = 0;
always @(posedge clk) x <= x == 1055 ? 0 : x + 1;
always @(posedge clk) if (x == 1055) y <= y == 627 ? 0 : y + 1;
assign {p, q} = {y >= 4, x >= 20};
endmodule
END
    exits 2 panelsim sim afv800480 top.v --clock clk=40MHz --clock spare_clk=1MHz
    has err "q behaves like HS (a pulse a line); p behaves like VS"
}

test_two_outputs_that_behave_alike_stop_the_run() {
    small_design 'output dclk, output de, output early, output late' <<'END'
assign {dclk, de, early, late} = {clk, e, h, x != 22};
END
    small 2
    has err "each of these behaves like it (a pulse a line): early, late"
    small 0 --map HS=none
}

test_a_timing_core_with_coordinates_and_no_colours_passes() {
    small_design 'output hs, output vs, output de, output [4:0] sx, output [3:0] sy, output odd' <<'END'
assign {hs, vs, de, sx, sy, odd} = {h, v, e, x, y, x[0]};
END
    small 0
    lacks out behav
    last_line_has "DCLK (no output; taken to be clk)"
    small 2 --map HS=none --map VS=none --map DE=1
    has err "no pin is wired to a signal of its own"
}

test_a_capture_of_d0_to_d7_is_wired_by_behaviour() {
    awk 'BEGIN {
        print "Time [s],D0,D1,D2,D3,D4,D5,D6,D7"
        for (half = 0; half < 2 * 336 * 3; half++) {
            x = int(half / 2) % 24; y = (int(half / 48) + 13) % 14
            e = x >= 4 && x < 20 && y >= 3 && y < 11
            printf "%.7f,%d,%d,%d,%d,%d,%d,0,1\n", half * 5e-7, (e && x % 2), (y >= 1), e, 1 - half % 2,
                (e && x < 12), (x >= 2)
        }
    }' >capture.csv
    exits 0 panelsim check "$DUTS/small.yaml" capture.csv --resolution 10ns
    json_is $REPORT '[.pins.DCLK, .pins.HS, .pins.VS, .pins.DE]' '["D3","D5","D1","D2"]'
    exits 2 panelsim check "$DUTS/small.yaml" - --resolution 10ns <capture.csv
    has err "add --map DCLK=D3 --map HS=D5 --map VS=D1 --map DE=D2"
}

test_pins_that_move_with_an_enable_are_judged_at_that_pace() {
    cat >top.v <<'END'
module top(input fast, output hs, output vs, output de);
  reg [1:0] third = 0;
  always @(posedge fast) third <= third == 2 ? 0 : third + 1;
  wire clk = third == 1;
  `include "small.vh"
  assign {hs, vs, de} = {h, v, e};
endmodule
END
    exits 0 panelsim sim "$DUTS/small.yaml" top.v -I "$DUTS" --clock fast=3MHz
    row_is $REPORT line .seen_min 24
    last_line_has "DCLK (no output; taken to be fast / 3)"
    exits 1 panelsim sim "$DUTS/small.yaml" top.v -I "$DUTS" --clock fast=3.3MHz
}

test_pins_may_move_on_different_cycles_of_the_enable() {
    cat >top.v <<'END'
module top(input fast, output hs, output vs, output de, output r, output g, output b);
  reg [2:0] eighth = 0;
  always @(posedge fast) eighth <= eighth + 1;
  wire clk = eighth[2];
  `include "small.vh"
  wire [4:0] column = x - 4;
  reg [2:0] colour = 0;
  always @(posedge fast) colour <= e ? `COLOUR : 0;
  assign {hs, vs, de, r, g, b} = {h, v, e, colour};
endmodule
END
    awk 'BEGIN {
        print "P3 16 8 1"
        for (y = 0; y < 8; y++) for (x = 0; x < 16; x++) print int(x / 4) % 2, int(x / 2) % 2, x % 2
    }' | convert ppm:- PNG24:expected.png
    local command=(panelsim sim "$DUTS/small.yaml" top.v -I "$DUTS" --clock fast=8MHz)
    exits 0 "${command[@]}" -DCOLOUR=column --expect expected.png
    last_line_has "DCLK (no output; taken to be fast / 8)"
    # A colour that moves on every cycle shows that the pixels really are that fast.
    exits 1 "${command[@]}" -DCOLOUR=eighth
    row_is $REPORT fclk .seen_max 8
}

test_a_reset_is_lengthened_for_a_divided_clock_unless_its_length_is_given() {
    cat >top.v <<'END'
module top(input fast, input rst, output dclk, output hs, output vs, output de);
  reg [5:0] divider = 0;
  reg [15:0] key;
  wire clk = divider[5];
  always @(posedge fast) divider <= divider + 1;
  always @(posedge clk) if (rst) key <= 16'h5A5A;
  `include "small.vh"
  assign {dclk, hs, vs, de} = {clk, h, v, e ^ (key != 16'h5A5A)};
endmodule
END
    local command=(panelsim sim "$DUTS/small.yaml" top.v -I "$DUTS" --clock fast=64MHz)
    exits 0 "${command[@]}" --reset rst=1
    last_line_has "a short reset (it was given 10 ms)"
    exits 1 "${command[@]}" --reset rst=1,100ns
    exits 0 "${command[@]}" --reset rst=1,2us
    exits 2 "${command[@]}" --reset rst=1,soon
}

test_a_slow_clock_is_waited_for_and_giving_up_is_said() {
    small_design "$TIMING_PORTS" <<'END'
reg [24:0] age = 0;
always @(posedge clk) if (age < `WAIT || age == `WAIT && frame_ends) age <= age + 1;
assign {dclk, hs, vs, de} = {clk, age > `WAIT ? {h, v, e} : 3'b110};
END
    small 0 -DWAIT=1200000
    small 3 -DWAIT=20000000
    last_line_has "before the run gave up (see --time)"
    has out "give --time"
    small 0 -DWAIT=20000000 --time 20.002s
}

test_a_late_start_does_not_fail_a_clock_that_is_divided() {
    cat >top.v <<'END'
module top(input fast, output hs, output vs, output de);
  reg [24:0] age = 0;
  reg clk = 0;
  always @(posedge fast) if (age < 17000000) age <= age + 1; else clk <= !clk;
  `include "small.vh"
  assign {hs, vs, de} = {h, v, e};
endmodule
END
    local command=(panelsim sim "$DUTS/small.yaml" top.v -I "$DUTS" --clock fast=2MHz)
    exits 3 "${command[@]}"
    row_is $REPORT fclk .status unresolved
    last_line_has "(see --time)"
}

test_the_top_module_and_its_inner_wires_keep_their_names() {
    small_design "$TIMING_PORTS" <<'END'
wire copy = e;
assign {dclk, hs, vs, de} = {clk, h, v, copy};
endmodule
module TOP(input clk, output dclk, output hs, output vs, output de);
wire inner;
top top(clk, dclk, hs, vs, inner);
assign de = ~inner;
always @(posedge clk) assert (!inner);
END
    small 1 --top TOP
    json_is $REPORT .scope TOP
    small 0 --top TOP --map DE=copy
}

test_a_long_list_of_spare_outputs_is_cut_between_names() {
    small_design "$(printf 'output [1:0] a_spare_output_%02d, ' {1..40}) output dclk, output de" <<'END'
assign {dclk, de} = {clk, e};
END
    small 0
    grep -qE 'a_spare_output_[0-9]{2} and [0-9]+ more' <(unwrapped out)
}

run_tests
