// An output register with an enable and an asynchronous clear.
module OFS1P3DX (
    input D,
    (* open = 1'b1 *) input SP,
    input SCLK,
    input CD,
    output Q
);
    panelsim_flop #(1'b0) flop (SCLK, SP, CD, 1'b0, D, Q);
endmodule
