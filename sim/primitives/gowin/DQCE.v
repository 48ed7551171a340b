// A clock buffer with an enable. Unconfirmed: how many clocks the enable takes.
module DQCE (
    output CLKOUT,
    input CLKIN,
    input CE
);
    panelsim_clock_gate gate (CLKIN, CE, CLKOUT);
endmodule
