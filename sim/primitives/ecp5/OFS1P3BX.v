// An output register with an enable and an asynchronous preset.
module OFS1P3BX (
    input D,
    (* open = 1'b1 *) input SP,
    input SCLK,
    input PD,
    output Q
);
    panelsim_flop #(1'b1) flop (SCLK, SP, 1'b0, PD, D, Q);
endmodule
