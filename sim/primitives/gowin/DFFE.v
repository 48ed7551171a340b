// A flip-flop with an enable.
(* common_name *) module DFFE #(
    parameter [0:0] INIT = 1'b0
) (
    output Q,
    input D, CLK,
    (* open = 1'b1 *) input CE
);
    panelsim_flop #(INIT) flop (CLK, CE, 1'b0, 1'b0, D, Q);
endmodule
