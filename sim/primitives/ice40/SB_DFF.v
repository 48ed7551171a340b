// A flip-flop.
module SB_DFF (
    output Q,
    input C,
    input D
);
    panelsim_flop #(1'b0) flop (C, 1'b1, 1'b0, 1'b0, D, Q);
endmodule
