// Each $dumpflush ends a block of an FST, and $dumpoff leaves a gap.
`timescale 1ns / 1ps
module gaps;
  reg a_clock = 0;
  reg [2:0] count = 3'bz0x;

  always #2 a_clock = !a_clock;
  always @(posedge a_clock) count <= $time;

  initial begin
    $dumpfile("dump.vcd");
    $dumpvars;
    repeat (3) #11 $dumpflush;
    #7 $dumpoff;
    #10 $dumpon;
    #5 $finish;
  end
endmodule
