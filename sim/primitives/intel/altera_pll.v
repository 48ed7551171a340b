// A PLL, as Platform Designer asks for it.
module altera_pll #(
    parameter number_of_clocks = 1
) (
    input refclk, fbclk, rst,
    input [63:0] reconfig_to_pll,
    output [number_of_clocks-1:0] outclk,
    output locked, fboutclk,
    output [63:0] reconfig_from_pll
);
    wire clock0, clock1, clock2, clock3, clock4, clock5, clock6, clock7, clock8;
    wire [8:0] clocks = {clock8, clock7, clock6, clock5, clock4, clock3, clock2, clock1, clock0};

    panelsim_clocks made (
        .source(refclk), .is_held(rst), .clock0(clock0), .clock1(clock1), .clock2(clock2),
        .clock3(clock3), .clock4(clock4), .clock5(clock5), .clock6(clock6), .clock7(clock7),
        .clock8(clock8), .locked(locked));
    panelsim_unmodelled #("reconfiguration (reconfig_to_pll), unless it is tied low")
        port_check (|reconfig_to_pll);
    assign outclk = clocks[number_of_clocks-1:0];
    assign {fboutclk, reconfig_from_pll} = 0;
endmodule
