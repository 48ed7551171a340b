// Spartan-6's frequency synthesiser.
module DCM_CLKGEN (
    input CLKIN, RST, FREEZEDCM, PROGCLK, PROGDATA, PROGEN,
    output CLKFX, CLKFX180, CLKFXDV, LOCKED, PROGDONE,
    output [2:1] STATUS
);
    panelsim_clocks made (
        .source(CLKIN), .is_held(RST), .clock0(CLKFX), .clock1(CLKFXDV), .locked(LOCKED));
    panelsim_unmodelled #("programming (PROGEN), unless it is tied low") port_check (PROGEN);
    assign CLKFX180 = !CLKFX;
    assign {PROGDONE, STATUS} = 0;
endmodule
