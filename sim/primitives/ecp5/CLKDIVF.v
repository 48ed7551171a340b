// Divides a clock by 2 or 3.5.
module CLKDIVF (
    input CLKI, RST, ALIGNWD,
    output CDIVX
);
    panelsim_clocks made (.source(CLKI), .is_held(RST), .clock0(CDIVX));
    panelsim_unmodelled #("ALIGNWD, unless it is tied low") slip_check (ALIGNWD);
endmodule
