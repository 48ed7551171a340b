// A flip-flop with an enable.
module SB_DFFE (
    output Q,
    input C,
    (* open = 1'b1 *) input E,
    input D
);
    panelsim_flop #(1'b0) flop (C, E, 1'b0, 1'b0, D, Q);
endmodule
