// Radiant's name for the PLL with two outputs.
module PLL_B (
    input REFERENCECLK, FEEDBACK, BYPASS, RESET_N, LATCH, SDI, SCLK,
    input DYNAMICDELAY0, DYNAMICDELAY1, DYNAMICDELAY2, DYNAMICDELAY3,
    input DYNAMICDELAY4, DYNAMICDELAY5, DYNAMICDELAY6, DYNAMICDELAY7,
    output OUTCORE, OUTGLOBAL, OUTCOREB, OUTGLOBALB, LOCK, INTFBOUT, SDO
);
    panelsim_clocks made (
        .source(REFERENCECLK), .is_held(!RESET_N), .clock0(OUTCORE), .clock1(OUTCOREB),
        .locked(LOCK));
    panelsim_unmodelled #("BYPASS, unless it is tied low") bypass_check (BYPASS);
    assign OUTGLOBAL = OUTCORE;
    assign OUTGLOBALB = OUTCOREB;
    assign {INTFBOUT, SDO} = 0;
endmodule
