// A PLL. With DYN_DA_EN, ports of 0 give CLKOUTP no shift and an even duty.
module PLL #(
    parameter DYN_DA_EN = "false"
) (
    input CLKIN, CLKFB, RESET, RESET_P, RESET_I, RESET_S,
    input [5:0] FBDSEL, IDSEL, ODSEL,
    input [3:0] PSDA, DUTYDA, FDLY,
    output CLKOUT, CLKOUTP, CLKOUTD, CLKOUTD3, LOCK
);
    panelsim_clocks made (
        .source(CLKIN), .is_held(RESET || RESET_P || RESET_I), .clock0(CLKOUT), .clock1(CLKOUTP),
        .clock2(CLKOUTD), .clock3(CLKOUTD3), .locked(LOCK));
    panelsim_unmodelled #("DYN_DA_EN, unless PSDA and DUTYDA are tied low")
        phase_check (DYN_DA_EN == "true" && |{PSDA, DUTYDA});
endmodule
