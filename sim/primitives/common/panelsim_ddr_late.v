// A DDR output that samples both halves on a rising edge, and shows them two clocks later.
module panelsim_ddr_late #(
    parameter [0:0] INIT = 1'b0
) (
    input clock,
    input clear,
    input high,
    input low,
    output q
);
    wire [1:0] sampled, waiting;
    wire late_low;

    panelsim_flop #(INIT, 5) stages (
        clock, 1'b1, clear, 1'b0, {high, low, sampled, waiting[0]}, {sampled, waiting, late_low});
    panelsim_ddr_out #(INIT) halves (clock, !clock, 1'b1, clear, 1'b0, waiting[1], late_low, q);
endmodule
