// A flip-flop with an enable and a synchronous set. The enable governs both.
module SB_DFFESS (
    output Q,
    input C,
    (* open = 1'b1 *) input E,
    input S,
    input D
);
    panelsim_flop #(1'b0) flop (C, E, 1'b0, 1'b0, D || S, Q);
endmodule
