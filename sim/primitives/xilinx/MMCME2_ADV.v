// The mixed-mode clock manager, with all its ports.
module MMCME2_ADV (
    input CLKIN1, CLKIN2,
    (* open = 1'b1 *) input CLKINSEL,
    input CLKFBIN, RST, PWRDWN, PSCLK, PSEN, PSINCDEC,
    input DCLK, DEN, DWE,
    input [6:0] DADDR,
    input [15:0] DI,
    output [15:0] DO,
    output DRDY,
    output PSDONE, CLKINSTOPPED, CLKFBSTOPPED,
    output CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKOUT6, CLKFBOUT, LOCKED,
    output CLKOUT0B, CLKOUT1B, CLKOUT2B, CLKOUT3B, CLKFBOUTB
);
    panelsim_clocks made (
        .source(CLKINSEL ? CLKIN1 : CLKIN2), .is_held(RST || PWRDWN), .clock0(CLKOUT0),
        .clock1(CLKOUT1), .clock2(CLKOUT2), .clock3(CLKOUT3), .clock4(CLKOUT4), .clock5(CLKOUT5),
        .clock6(CLKOUT6), .clock7(CLKFBOUT), .locked(LOCKED));
    panelsim_unmodelled #("reconfiguration (DWE), unless it is tied low") port_check (DWE);
    panelsim_unmodelled #("the dynamic phase shift (PSEN), unless it is tied low")
        phase_check (PSEN);
    assign CLKOUT0B = !CLKOUT0;
    assign CLKOUT1B = !CLKOUT1;
    assign CLKOUT2B = !CLKOUT2;
    assign CLKOUT3B = !CLKOUT3;
    assign CLKFBOUTB = !CLKFBOUT;
    assign {DO, DRDY, PSDONE, CLKINSTOPPED, CLKFBSTOPPED} = 0;
endmodule
