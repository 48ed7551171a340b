// A PLL with one output.
module SB_PLL40_CORE (
    input REFERENCECLK,
    input EXTFEEDBACK, BYPASS, RESETB, LATCHINPUTVALUE, SDI, SCLK,
    input [7:0] DYNAMICDELAY,
    output PLLOUTCORE, PLLOUTGLOBAL, LOCK, SDO
);
    panelsim_clocks made (
        .source(REFERENCECLK), .is_held(!RESETB), .clock0(PLLOUTCORE), .locked(LOCK));
    panelsim_unmodelled #("BYPASS, unless it is tied low") bypass_check (BYPASS);
    assign SDO = 0;
    assign PLLOUTGLOBAL = PLLOUTCORE;
endmodule
