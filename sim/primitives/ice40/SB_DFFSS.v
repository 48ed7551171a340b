// A flip-flop with a synchronous set.
module SB_DFFSS (
    output Q,
    input C,
    input S,
    input D
);
    panelsim_flop #(1'b0) flop (C, 1'b1, 1'b0, 1'b0, D || S, Q);
endmodule
