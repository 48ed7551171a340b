// A clock buffer with an enable. Unconfirmed: how many clocks the enable takes.
module DCCA (
    input CLKI,
    (* open = 1'b1 *) input CE,
    output CLKO
);
    panelsim_clock_gate gate (CLKI, CE, CLKO);
endmodule
