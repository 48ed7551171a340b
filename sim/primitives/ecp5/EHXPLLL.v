// The PLL. An output that is not enabled by its parameter runs only while its ENCLK port is high.
module EHXPLLL #(
    parameter CLKOP_ENABLE = "ENABLED",
    parameter CLKOS_ENABLE = "ENABLED",
    parameter CLKOS2_ENABLE = "ENABLED",
    parameter CLKOS3_ENABLE = "ENABLED",
    parameter PLLRST_ENA = "DISABLED",
    parameter STDBY_ENABLE = "DISABLED"
) (
    input CLKI, CLKFB, RST, STDBY, PLLWAKESYNC,
    input PHASESEL0, PHASESEL1, PHASEDIR, PHASESTEP, PHASELOADREG,
    input ENCLKOP, ENCLKOS, ENCLKOS2, ENCLKOS3,
    output CLKOP, CLKOS, CLKOS2, CLKOS3, LOCK, INTLOCK, REFCLK, CLKINTFB
);
    wire is_held = (PLLRST_ENA == "ENABLED" && RST) || (STDBY_ENABLE == "ENABLED" && STDBY);
    wire op, os, os2, os3;

    panelsim_clocks made (
        .source(CLKI), .is_held(is_held), .clock0(op), .clock1(os), .clock2(os2), .clock3(os3),
        .locked(LOCK));
    assign CLKOP = op && (CLKOP_ENABLE == "ENABLED" || ENCLKOP);
    assign CLKOS = os && (CLKOS_ENABLE == "ENABLED" || ENCLKOS);
    assign CLKOS2 = os2 && (CLKOS2_ENABLE == "ENABLED" || ENCLKOS2);
    assign CLKOS3 = os3 && (CLKOS3_ENABLE == "ENABLED" || ENCLKOS3);
    assign INTLOCK = LOCK;
    assign REFCLK = CLKI;
    assign CLKINTFB = 0;
endmodule
