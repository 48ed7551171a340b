// A DDR output: D1 while C is high, then D2. "SAME_EDGE" samples both on the rising edge.
module ODDR #(
    parameter DDR_CLK_EDGE = "OPPOSITE_EDGE",
    parameter [0:0] INIT = 1'b0,
    parameter SRTYPE = "SYNC",
    parameter [0:0] IS_C_INVERTED = 1'b0,
    parameter [0:0] IS_D1_INVERTED = 1'b0,
    parameter [0:0] IS_D2_INVERTED = 1'b0
) (
    output Q,
    input C,
    (* open = 1'b1 *) input CE,
    input D1,
    input D2,
    input R,
    input S
);
    localparam IS_ASYNC = SRTYPE == "ASYNC";

    wire clock = C ^ IS_C_INVERTED;
    wire clear = IS_ASYNC && R;
    wire preset = IS_ASYNC && S;
    wire high = D1 ^ IS_D1_INVERTED;
    wire low = D2 ^ IS_D2_INVERTED;
    wire held;

    // After a rising edge that was not enabled, the falling edge changes nothing.
    panelsim_flop #(INIT) aligned (clock, 1'b1, clear, preset, !R && (S || (CE ? low : Q)), held);
    panelsim_ddr_out #(INIT) halves (
        clock, !clock, CE || R || S, clear, preset, !R && (S || high),
        !R && (S || (DDR_CLK_EDGE == "SAME_EDGE" ? held : low)), Q);
endmodule
