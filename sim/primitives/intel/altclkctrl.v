// A choice of clocks, with an enable. Unconfirmed: how many clocks the enable takes.
module altclkctrl #(
    parameter number_of_clocks = 4,
    parameter width_clkselect = 2
) (
    input [number_of_clocks-1:0] inclk,
    input [width_clkselect-1:0] clkselect,
    (* open = 1'b1 *) input ena,
    output outclk
);
    wire [number_of_clocks-1:0] from_chosen = inclk >> clkselect;

    panelsim_clock_gate gate (from_chosen[0], ena, outclk);
endmodule
