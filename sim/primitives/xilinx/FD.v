// A flip-flop.
module FD #(
    parameter [0:0] INIT = 1'b0
) (
    output Q,
    input C,
    input D
);
    panelsim_flop #(INIT) flop (C, 1'b1, 1'b0, 1'b0, D, Q);
endmodule
