// A DDR input: Q1 is from the rising edge, and Q2 from the falling. "SAME_EDGE" holds Q2 back to
// the next rising edge, and "SAME_EDGE_PIPELINED" holds back both.
module IDDR #(
    parameter DDR_CLK_EDGE = "OPPOSITE_EDGE",
    parameter [0:0] INIT_Q1 = 1'b0,
    parameter [0:0] INIT_Q2 = 1'b0,
    parameter SRTYPE = "SYNC",
    parameter [0:0] IS_C_INVERTED = 1'b0,
    parameter [0:0] IS_D_INVERTED = 1'b0
) (
    output Q1,
    output Q2,
    input C,
    (* open = 1'b1 *) input CE,
    input D,
    input R,
    input S
);
    localparam IS_ASYNC = SRTYPE == "ASYNC";

    wire clock = C ^ IS_C_INVERTED;
    wire clear = IS_ASYNC && R;
    wire preset = IS_ASYNC && S;
    wire enable = CE || R || S;
    wire data = !R && (S || D ^ IS_D_INVERTED);
    wire rose, fell, late_rose, late_fell;

    panelsim_flop #(INIT_Q1) rising (clock, enable, clear, preset, data, rose);
    panelsim_flop #(INIT_Q2) falling (!clock, enable, clear, preset, data, fell);
    panelsim_flop #(INIT_Q1) piped (clock, enable, clear, preset, !R && (S || rose), late_rose);
    panelsim_flop #(INIT_Q2) aligned (clock, enable, clear, preset, !R && (S || fell), late_fell);

    assign Q1 = DDR_CLK_EDGE == "SAME_EDGE_PIPELINED" ? late_rose : rose;
    assign Q2 = DDR_CLK_EDGE == "OPPOSITE_EDGE" ? fell : late_fell;
endmodule
