// The 10 kHz oscillator.
module SB_LFOSC (
    input CLKLFPU, CLKLFEN,
    output CLKLF
);
    panelsim_clocks made (.is_held(!CLKLFPU || !CLKLFEN), .clock0(CLKLF));
endmodule
