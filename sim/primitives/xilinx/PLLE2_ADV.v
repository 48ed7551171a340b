// The PLL of the 7 series, with all its ports.
module PLLE2_ADV (
    input CLKIN1, CLKIN2,
    (* open = 1'b1 *) input CLKINSEL,
    input CLKFBIN, RST, PWRDWN,
    input DCLK, DEN, DWE,
    input [6:0] DADDR,
    input [15:0] DI,
    output [15:0] DO,
    output DRDY,
    output CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKFBOUT, LOCKED
);
    panelsim_clocks made (
        .source(CLKINSEL ? CLKIN1 : CLKIN2), .is_held(RST || PWRDWN), .clock0(CLKOUT0),
        .clock1(CLKOUT1), .clock2(CLKOUT2), .clock3(CLKOUT3), .clock4(CLKOUT4), .clock5(CLKOUT5),
        .clock7(CLKFBOUT), .locked(LOCKED));
    panelsim_unmodelled #("reconfiguration (DWE), unless it is tied low") port_check (DWE);
    assign {DO, DRDY} = 0;
endmodule
