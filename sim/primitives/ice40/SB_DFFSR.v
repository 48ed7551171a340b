// A flip-flop with a synchronous reset.
module SB_DFFSR (
    output Q,
    input C,
    input R,
    input D
);
    panelsim_flop #(1'b0) flop (C, 1'b1, 1'b0, 1'b0, D && !R, Q);
endmodule
