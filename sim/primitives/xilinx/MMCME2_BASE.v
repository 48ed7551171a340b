// The mixed-mode clock manager.
module MMCME2_BASE (
    input CLKIN1, CLKFBIN, RST, PWRDWN,
    output CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKOUT6, CLKFBOUT, LOCKED,
    output CLKOUT0B, CLKOUT1B, CLKOUT2B, CLKOUT3B, CLKFBOUTB
);
    panelsim_clocks made (
        .source(CLKIN1), .is_held(RST || PWRDWN), .clock0(CLKOUT0), .clock1(CLKOUT1),
        .clock2(CLKOUT2), .clock3(CLKOUT3), .clock4(CLKOUT4), .clock5(CLKOUT5), .clock6(CLKOUT6),
        .clock7(CLKFBOUT), .locked(LOCKED));
    assign CLKOUT0B = !CLKOUT0;
    assign CLKOUT1B = !CLKOUT1;
    assign CLKOUT2B = !CLKOUT2;
    assign CLKOUT3B = !CLKOUT3;
    assign CLKFBOUTB = !CLKFBOUT;
endmodule
