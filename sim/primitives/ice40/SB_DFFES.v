// A flip-flop with an enable and an asynchronous preset.
module SB_DFFES (
    output Q,
    input C,
    (* open = 1'b1 *) input E,
    input S,
    input D
);
    panelsim_flop #(1'b0) flop (C, E, 1'b0, S, D, Q);
endmodule
