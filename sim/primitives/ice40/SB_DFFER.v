// A flip-flop with an enable and an asynchronous clear.
module SB_DFFER (
    output Q,
    input C,
    (* open = 1'b1 *) input E,
    input R,
    input D
);
    panelsim_flop #(1'b0) flop (C, E, R, 1'b0, D, Q);
endmodule
