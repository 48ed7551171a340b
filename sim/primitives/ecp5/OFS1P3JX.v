// An output register with an enable and a synchronous set.
module OFS1P3JX (
    input D,
    (* open = 1'b1 *) input SP,
    input SCLK,
    input PD,
    output Q
);
    panelsim_flop #(1'b1) flop (SCLK, SP || PD, 1'b0, 1'b0, D || PD, Q);
endmodule
