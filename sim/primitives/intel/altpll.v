// A PLL, as the MegaWizard asks for it.
module altpll #(
    parameter width_clock = 6
) (
    input [1:0] inclk,
    (* open = 1'b1 *) input pllena,
    input areset, fbin, pfdena, clkswitch, configupdate, phasestep, phaseupdown,
    input scanaclr, scanclk, scanclkena, scandata, scanread, scanwrite,
    input [5:0] clkena,
    input [3:0] extclkena, phasecounterselect,
    output [width_clock-1:0] clk,
    output locked,
    output [3:0] extclk,
    output [1:0] clkbad,
    output activeclock, clkloss, enable0, enable1, fbout, fref, icdrclk, phasedone, scandataout,
    output scandone, sclkout0, sclkout1, vcooverrange, vcounderrange,
    inout fbmimicbidir
);
    wire clock0, clock1, clock2, clock3, clock4, clock5, clock6, clock7, clock8;
    wire [8:0] clocks = {clock8, clock7, clock6, clock5, clock4, clock3, clock2, clock1, clock0};

    panelsim_clocks made (
        .source(inclk[0]), .is_held(areset || !pllena), .clock0(clock0), .clock1(clock1),
        .clock2(clock2), .clock3(clock3), .clock4(clock4), .clock5(clock5), .clock6(clock6),
        .clock7(clock7), .clock8(clock8), .locked(locked));
    panelsim_unmodelled #("a change of input (clkswitch), unless it is tied low")
        switch_check (clkswitch);
    panelsim_unmodelled #("reconfiguration (configupdate), unless it is tied low")
        scan_check (configupdate);
    assign clk = clocks[width_clock-1:0];
    assign {extclk, clkbad, activeclock, clkloss, enable0, enable1, fbout, fref, icdrclk, phasedone} = 0;
    assign {scandataout, scandone, sclkout0, sclkout1, vcooverrange, vcounderrange} = 0;
endmodule
