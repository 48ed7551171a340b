// A DDR input: Q0 is from the rising edge, and Q1 from the falling edge after it.
module IDDR #(
    parameter [0:0] Q0_INIT = 1'b0,
    parameter [0:0] Q1_INIT = 1'b0
) (
    output Q0,
    output Q1,
    input D,
    input CLK
);
    panelsim_ddr_in #(Q0_INIT, Q1_INIT) ddr (CLK, 1'b0, D, Q0, Q1);
endmodule
