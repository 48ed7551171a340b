// A DDR output: D0 while SCLK is high, then D1, two clocks after the edge that sampled both.
module ODDRX1F (
    input D0,
    input D1,
    input RST,
    input SCLK,
    output Q
);
    panelsim_ddr_late ddr (SCLK, RST, D0, D1, Q);
endmodule
