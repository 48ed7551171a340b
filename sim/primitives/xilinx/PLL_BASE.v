// Spartan-6's PLL.
module PLL_BASE (
    input CLKIN, CLKFBIN, RST,
    output CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKFBOUT, LOCKED
);
    panelsim_clocks made (
        .source(CLKIN), .is_held(RST), .clock0(CLKOUT0), .clock1(CLKOUT1), .clock2(CLKOUT2),
        .clock3(CLKOUT3), .clock4(CLKOUT4), .clock5(CLKOUT5), .clock7(CLKFBOUT), .locked(LOCKED));
endmodule
