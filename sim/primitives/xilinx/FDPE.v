// A flip-flop with an enable and an asynchronous preset.
module FDPE #(
    parameter [0:0] INIT = 1'b1,
    parameter [0:0] IS_C_INVERTED = 1'b0,
    parameter [0:0] IS_D_INVERTED = 1'b0,
    parameter [0:0] IS_PRE_INVERTED = 1'b0
) (
    output Q,
    input C,
    (* open = 1'b1 *) input CE,
    input D,
    input PRE
);
    wire data = D ^ IS_D_INVERTED;
    wire forced = PRE ^ IS_PRE_INVERTED;

    panelsim_flop #(INIT) flop (C ^ IS_C_INVERTED, CE, 1'b0, forced, data, Q);
endmodule
