// A PLL whose port A passes its input on.
module SB_PLL40_2_PAD (
    input PACKAGEPIN,
    input EXTFEEDBACK, BYPASS, RESETB, LATCHINPUTVALUE, SDI, SCLK,
    input [7:0] DYNAMICDELAY,
    output PLLOUTCOREA, PLLOUTGLOBALA, PLLOUTCOREB, PLLOUTGLOBALB, LOCK, SDO
);
    panelsim_clocks made (
        .source(PACKAGEPIN), .is_held(!RESETB), .clock1(PLLOUTCOREB), .locked(LOCK));
    panelsim_unmodelled #("BYPASS, unless it is tied low") bypass_check (BYPASS);
    assign SDO = 0;
    assign PLLOUTCOREA = PACKAGEPIN;
    assign PLLOUTGLOBALA = PACKAGEPIN;
    assign PLLOUTGLOBALB = PLLOUTCOREB;
endmodule
