#!/usr/bin/env bash
# A design's # delays. small.yaml samples on the fall, half a period of 500 ns after a change.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/common.sh"

test_a_delay_that_reaches_a_pin_takes_effect() {
    small_design <<'END'
assign #101 dclk = clk;
assign {hs, vs, de, r, g, b} = {h, v, e, x[2:0]};
END
    small 1
    row_is $REPORT hold .seen_min 399
    has out "run on Icarus Verilog, because of the # delay at top.v:3"
    small 1 --simulator verilator
    row_is $REPORT hold .seen_min 399
    small 0 --delays ignore
    row_is $REPORT hold .seen_min 500
    last_line_has "# delays (ignored)"
    small 3 --delays ignore --strict
    small 2 --delays ignore --simulator icarus
}

test_each_module_has_its_own_timescale_and_short_pulses_are_filtered() {
    small_design <<'END'
wire spike;
assign #10 spike = x[1];
late u(x[0], r);
assign #(30, 70) g = x[1];
assign #40 b = spike ^ x[1];
assign {dclk, hs, vs, de} = {clk, h, v, e};
END
    cat >late.v <<'END'
`timescale 1us / 1ns
module late(input i, output reg o = 0);
  always @(i) o <= #0.124 i;
endmodule
END
    local simulator
    for simulator in icarus verilator; do
        small 0 late.v --simulator $simulator
        # G rises 30 ns late, and R moves 124 ns late. B's pulses of 10 ns never get through.
        row_is $REPORT hold '[.seen_min, .seen_max >= 624]' '[530,true]'
        small 0 late.v --simulator $simulator --map G=0
        row_is $REPORT hold .seen_min 624
    done
}

test_a_delay_that_reaches_no_pin_keeps_the_fast_path() {
    small_design "$TIMING_PORTS, output reg [1:0] led" <<'END'
always @(posedge clk) led <= #5 x[1:0];
assign #0 {dclk, hs, vs, de} = {clk, h, v, e};
END
    small 0
    lacks out "run on"
}

test_a_design_may_make_its_own_clock() {
    cat >top.v <<'END'
module top(output dclk, output hs, output vs, output de);
  reg clk = 0;
  always #505 clk = ~clk;
  `include "small.vh"
  assign {dclk, hs, vs, de} = {clk, h, v, e};
endmodule
END
    local flag
    for flag in --simulator=icarus --simulator=verilator --systemc; do
        exits 0 panelsim sim "$DUTS/small.yaml" top.v -I "$DUTS" $flag
        row_is $REPORT fclk '.seen_min * 1010 | round' 1000
    done
}

test_what_icarus_cannot_build_goes_to_verilator_or_is_refused() {
    small_design <<'END'
wire late = x inside {[0:31]} ? clk : 1'b0;
`ifdef GATE
buf #101 (dclk, late);
`else
assign #101 dclk = late;
`endif
assign {hs, vs, de, r, g, b} = {h, v, e, x[2:0]};
END
    small 1
    row_is $REPORT hold .seen_min 399
    has out "run on Verilator with the design's delays"
    small 2 -DGATE
    has err "the # delay at top.v:5 can reach a pin"
    has err "Icarus cannot build the design"
}

run_tests
