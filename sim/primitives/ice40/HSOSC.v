// Radiant's name for SB_HFOSC.
module HSOSC (
    input CLKHFPU, CLKHFEN,
    input TRIM0, TRIM1, TRIM2, TRIM3, TRIM4, TRIM5, TRIM6, TRIM7, TRIM8, TRIM9,
    output CLKHF
);
    panelsim_clocks made (.is_held(!CLKHFPU || !CLKHFEN), .clock0(CLKHF));
endmodule
