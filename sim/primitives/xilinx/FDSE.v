// A flip-flop with an enable and a synchronous set.
module FDSE #(
    parameter [0:0] INIT = 1'b1,
    parameter [0:0] IS_C_INVERTED = 1'b0,
    parameter [0:0] IS_D_INVERTED = 1'b0,
    parameter [0:0] IS_S_INVERTED = 1'b0
) (
    output Q,
    input C,
    (* open = 1'b1 *) input CE,
    input D,
    input S
);
    wire data = D ^ IS_D_INVERTED;
    wire forced = S ^ IS_S_INVERTED;

    panelsim_flop #(INIT) flop (C ^ IS_C_INVERTED, CE || forced, 1'b0, 1'b0, data || forced, Q);
endmodule
