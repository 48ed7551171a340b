// Spartan-6's digital clock manager.
module DCM_SP (
    input CLKIN, CLKFB, RST, DSSEN, PSCLK, PSEN, PSINCDEC,
    output CLK0, CLK90, CLK180, CLK270, CLK2X, CLK2X180, CLKDV, CLKFX, CLKFX180, LOCKED, PSDONE,
    output [7:0] STATUS
);
    panelsim_clocks made (
        .source(CLKIN), .is_held(RST), .clock0(CLK0), .clock1(CLK90), .clock2(CLK2X),
        .clock3(CLKDV), .clock4(CLKFX), .locked(LOCKED));
    assign CLK180 = !CLK0;
    assign CLK270 = !CLK90;
    assign CLK2X180 = !CLK2X;
    assign CLKFX180 = !CLKFX;
    assign {PSDONE, STATUS} = 0;
endmodule
