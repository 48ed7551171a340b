// A flip-flop with an asynchronous clear.
module SB_DFFR (
    output Q,
    input C,
    input R,
    input D
);
    panelsim_flop #(1'b0) flop (C, 1'b1, R, 1'b0, D, Q);
endmodule
