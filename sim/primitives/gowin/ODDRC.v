// A DDR output with an asynchronous clear: D0 while CLK is high, then D1, two clocks after the edge
// that sampled both. Q1 is TX, as late as D0, or half a clock sooner with TXCLK_POL.
module ODDRC #(
    parameter [0:0] TXCLK_POL = 1'b0,
    parameter [0:0] INIT = 1'b0
) (
    output Q0,
    output Q1,
    input D0,
    input D1,
    input TX,
    input CLK,
    input CLEAR
);
    wire sampled, waiting;

    panelsim_ddr_late #(INIT) ddr (CLK, CLEAR, D0, D1, Q0);
    panelsim_flop #(INIT, 2) stages (CLK, 1'b1, CLEAR, 1'b0, {TX, sampled}, {sampled, waiting});
    panelsim_flop #(INIT) last (CLK ^ TXCLK_POL, 1'b1, CLEAR, 1'b0, waiting, Q1);
endmodule
