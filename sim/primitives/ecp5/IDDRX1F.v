// A DDR input: Q0 is from the rising edge, and Q1 from the falling edge after it.
module IDDRX1F (
    input D,
    input SCLK,
    input RST,
    output Q0,
    output Q1
);
    panelsim_ddr_in ddr (SCLK, RST, D, Q0, Q1);
endmodule
