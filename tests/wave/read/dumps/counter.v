// icarus.vcd and verilator.vcd are dumps of this.
`timescale 1ns / 1ps
module counter;
  reg a_clock = 0;
  reg [1:0] count = 0;

  always @(posedge a_clock) count <= count + 1;

  initial begin
    $dumpfile("counter.vcd");
    $dumpvars;
    #2.5 a_clock = 1;
    #2.5 a_clock = 0;
    #2.5 a_clock = 1;
    #2.5 a_clock = 0;
    #2.5 a_clock = 1;
    #2.5 a_clock = 0;
  end
endmodule
