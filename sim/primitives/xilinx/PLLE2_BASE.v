// The PLL of the 7 series.
module PLLE2_BASE (
    input CLKIN1, CLKFBIN, RST, PWRDWN,
    output CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKFBOUT, LOCKED
);
    panelsim_clocks made (
        .source(CLKIN1), .is_held(RST || PWRDWN), .clock0(CLKOUT0), .clock1(CLKOUT1),
        .clock2(CLKOUT2), .clock3(CLKOUT3), .clock4(CLKOUT4), .clock5(CLKOUT5), .clock7(CLKFBOUT),
        .locked(LOCKED));
endmodule
