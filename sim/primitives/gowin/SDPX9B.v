// A block RAM of 18 kbit that port A writes and port B reads. Newer parts call RESETB just RESET.
module SDPX9B #(
    parameter READ_MODE = 1'b0,
    parameter BIT_WIDTH_0 = 36,
    parameter BIT_WIDTH_1 = 36,
    parameter BLK_SEL_0 = 3'b000,
    parameter BLK_SEL_1 = 3'b000,
    parameter RESET_MODE = "SYNC",
    `include "init_rows_288.vh"
) (
    output [35:0] DO,
    input [35:0] DI,
    input [2:0] BLKSELA, BLKSELB,
    input [13:0] ADA, ADB,
    input CLKA, CLKB,
    input CEA, CEB,
    input OCE,
    input RESETA, RESETB, RESET
);
    localparam ROW_BITS = 288;
    `include "contents.vh"

    panelsim_block_ram #(
        .BYTE(9), .IS_ASYNC(RESET_MODE == "ASYNC"), .CONTENTS(CONTENTS),
        .WIDTH_A(BIT_WIDTH_0), .WIDTH_B(BIT_WIDTH_1),
        .IS_B_READ_ONLY(1), .IS_REGISTERED_B(READ_MODE)
    ) block (
        CLKA, CEA && BLKSELA == BLK_SEL_0, 1'b1, 1'b0, 1'b0, ADA, DI, ,
        CLKB, CEB && BLKSELB == BLK_SEL_1, 1'b0, RESETB || RESET, OCE, ADB, 36'b0, DO);
endmodule
