// A DDR input. A rising edge shows what d was at the rising and the falling edge before it.
module panelsim_ddr_in #(
    parameter [0:0] ROSE_INIT = 1'b0,
    parameter [0:0] FELL_INIT = 1'b0
) (
    input clock,
    input clear,
    input d,
    output rose,
    output fell
);
    wire at_rise, at_fall;

    panelsim_flop #(ROSE_INIT, 2) rising (clock, 1'b1, clear, 1'b0, {d, at_rise}, {at_rise, rose});
    panelsim_flop #(FELL_INIT) falling (!clock, 1'b1, clear, 1'b0, d, at_fall);
    panelsim_flop #(FELL_INIT) aligned (clock, 1'b1, clear, 1'b0, at_fall, fell);
endmodule
