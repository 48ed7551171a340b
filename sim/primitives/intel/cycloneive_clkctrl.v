// The cell inside a generated altclkctrl. Unconfirmed: how many clocks the enable takes.
module cycloneive_clkctrl (
    input [3:0] inclk,
    input [1:0] clkselect,
    (* open = 1'b1 *) input ena,
    input devpor,
    input devclrn,
    output outclk
);
    panelsim_clock_gate gate (inclk[clkselect], ena, outclk);
endmodule
