#!/usr/bin/env bash
# --forever. A frame of small.yaml is 24 x 14 = 336 clocks.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/common.sh"

proves() {
    json_is $REPORT .holds_forever true
    has out "repeats after $1 clocks"
}

has_no_proof() {
    json_is $REPORT .holds_forever false
    row_is $REPORT forever .status unseen
    has out "$1"
}

test_logic_that_feeds_only_the_colours_does_not_hold_it_up() {
    small_design <<'END'
reg [63:0] frames = 0;
reg [5:0] stage = 6'b110000;
function is_on(input [3:0] value); is_on = |value; endfunction
always @(posedge clk) begin
  if (frame_ends) frames <= frames + 1;
  stage <= {h, is_on(y), e, is_on(frames[63:60]), frames[40] ^ x[1], x[0]};
end
assign {dclk, hs, vs, de, r, g, b} = {clk, stage};
END
    small 0 --forever
    proves 336
    last_line_has "Its timing holds forever"
    last_line_has "R, G, B (beyond this run)"
    small 0
    json_is $REPORT .holds_forever false
}

test_a_fault_that_a_12_bit_frame_counter_sets_off_is_found() {
    small_design "$TIMING_PORTS" <<'END'
wire slips;
late_fault #(`WHEN) u(clk, frame_ends, slips);
assign {dclk, hs, vs, de} = {clk, h, v, e && !(slips && x == 4)};
endmodule
module late_fault #(parameter WHEN = 0) (input clk, input tick, output slips);
reg [11:0] counts[0:1];
initial counts[1] = 0;
task count; counts[1] <= counts[1] + 1; endtask
always @(posedge clk) if (tick) count;
assign slips = counts[1] == WHEN;
END
    small 0 -DWHEN=4095
    small 1 -DWHEN=4095 --forever
    json_is $REPORT .holds_forever false
    row_is $REPORT back .first.frame 4094
    small 3 -DWHEN=4095 --forever --frames 4000
    has_no_proof "had not yet repeated. The run got to 4000 frames"
    small 0 -DWHEN=4095 --forever --waive back='one frame in 4096'
    proves $((4096 * 336))
}

test_state_in_an_interface_and_behind_a_loop_counts() {
    small_design "$TIMING_PORTS" <<'END'
tally t();
counter u(.clk, .tick(frame_ends), .t);
logic is_full;
always_comb begin
  is_full = 1;
  for (int i = 0; i < 3; i++) if (!t.count[i]) begin is_full = 0; break; end
end
assign {dclk, hs, vs, de} = {clk, h, v | (is_full & y == 15), e};
endmodule
interface tally; logic [7:0] count = 0; endinterface
module counter(input clk, input tick, tally t);
always_ff @(posedge clk) if (tick) t.count <= t.count + 1;
END
    small 0 --forever
    # The loop's index is not known, so all eight bits count.
    proves $((256 * 336))
}

test_a_host_that_goes_quiet_is_proved_too() {
    exits 0 panelsim sim tm9616 "$SOURCE_DIR/tests/campaign/bus.v" --clock clk=50MHz --forever
    json_is $REPORT .holds_forever true
    last_line_has "D (beyond this run)"
}

test_clocks_must_be_related() {
    small_design "input other, $TIMING_PORTS" <<'END'
reg is_up = 0;
always @(posedge other) is_up <= 1;
assign {dclk, hs, vs, de} = {clk, h, v, e & is_up};
END
    small 0 --forever --clock other=2MHz
    proves 336
    small 3 --forever --clock other=1.234567MHz
    has_no_proof "clocks that are unrelated"
}

test_what_comes_from_outside_allows_no_proof() {
    small_design "input valid, input [2:0] rgb, $TIMING_PORTS" <<'END'
`ifdef RANDOM
reg is_on = 1;
always @(posedge clk) is_on <= $random != 0;
`else
wire is_on = valid | y != 15;
`endif
assign {dclk, hs, vs, de} = {clk, h, v, e & is_on};
END
    small 3 --forever --drive pixels
    has_no_proof "it takes valid from outside"
    small 3 --forever -DRANDOM
    has_no_proof "a state that cannot be read at top.v:5"
    small 3 --forever --simulator icarus
    has_no_proof "only Verilator can watch its state"
}

run_tests
