// Divides a clock by 2, 3.5, 4, 5 or 8.
module CLKDIV (
    input HCLKIN, RESETN, CALIB,
    output CLKOUT
);
    panelsim_clocks made (.source(HCLKIN), .is_held(!RESETN), .clock0(CLKOUT));
endmodule
