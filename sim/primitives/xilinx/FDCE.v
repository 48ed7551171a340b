// A flip-flop with an enable and an asynchronous clear.
module FDCE #(
    parameter [0:0] INIT = 1'b0,
    parameter [0:0] IS_C_INVERTED = 1'b0,
    parameter [0:0] IS_D_INVERTED = 1'b0,
    parameter [0:0] IS_CLR_INVERTED = 1'b0
) (
    output Q,
    input C,
    (* open = 1'b1 *) input CE,
    input CLR,
    input D
);
    wire data = D ^ IS_D_INVERTED;
    wire forced = CLR ^ IS_CLR_INVERTED;

    panelsim_flop #(INIT) flop (C ^ IS_C_INVERTED, CE, forced, 1'b0, data, Q);
endmodule
