#!/usr/bin/env bash
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../../support/cli.sh"

# Sets a tm9616 up and paints a few bytes. It has no reset pin, and sends display-on only if told to.
write_host() {
    cat >host.v <<'END'
module host(input clk, input turns_on, output reg wr_n = 1, output reg a0 = 0, output reg [7:0] data = 0);
  reg [9:0] step = 0;
  always @(posedge clk) begin
    step <= step + (step < 1000);
    wr_n <= !(step < 40 && step[1:0] == 2);
    if (step[1:0] == 0) begin
      a0 <= step >= 20;
      case (step[9:2])
        0: data <= 8'h21;
        1: data <= 8'h16;
        2: data <= 8'hC0;
        3: data <= 8'h20;
        4: data <= turns_on ? 8'h0C : 8'h00;
        default: data <= step[9:2];
      endcase
    end
  end
endmodule
END
}

# ends CODE TURNS_ON: both the simulation and its dump.
ends() {
    exits "$1" panelsim sim tm9616 host.v --clock clk=1MHz --tie "turns_on=$2" --time 1ms --waves
    has out "start from power-on"
    cp panelsim-out/waves.vcd .
    exits "$1" panelsim check tm9616 waves.vcd
}

test_a_design_with_no_reset_pin_and_its_dump_start_from_power_on() {
    write_host
    ends 0 1
    has out "1496 pixels (never written)"
    ends 1 0
    has out "Send display_control (0C)"
}

run_tests
