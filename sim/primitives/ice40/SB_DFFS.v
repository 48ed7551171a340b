// A flip-flop with an asynchronous preset.
module SB_DFFS (
    output Q,
    input C,
    input S,
    input D
);
    panelsim_flop #(1'b0) flop (C, 1'b1, 1'b0, S, D, Q);
endmodule
