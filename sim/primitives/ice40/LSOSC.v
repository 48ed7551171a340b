// Radiant's name for SB_LFOSC.
module LSOSC (
    input CLKLFPU, CLKLFEN,
    output CLKLF
);
    panelsim_clocks made (.is_held(!CLKLFPU || !CLKLFEN), .clock0(CLKLF));
endmodule
