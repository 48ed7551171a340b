// An ODDRC with no clear.
module ODDR #(
    parameter [0:0] TXCLK_POL = 1'b0,
    parameter [0:0] INIT = 1'b0
) (
    output Q0,
    output Q1,
    input D0,
    input D1,
    input TX,
    input CLK
);
    ODDRC #(TXCLK_POL, INIT) ddr (Q0, Q1, D0, D1, TX, CLK, 1'b0);
endmodule
