// A flip-flop with an enable and a synchronous reset. The enable governs both.
module SB_DFFESR (
    output Q,
    input C,
    (* open = 1'b1 *) input E,
    input R,
    input D
);
    panelsim_flop #(1'b0) flop (C, E, 1'b0, 1'b0, D && !R, Q);
endmodule
