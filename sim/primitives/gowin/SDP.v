// The older form of SDPB, with one block select. Port B reads only while WREB is low.
(* common_name *) module SDP #(
    parameter READ_MODE = 1'b0,
    parameter BIT_WIDTH_0 = 32,
    parameter BIT_WIDTH_1 = 32,
    parameter BLK_SEL = 3'b000,
    parameter RESET_MODE = "SYNC",
    `include "init_rows_256.vh"
) (
    output [31:0] DO,
    input [31:0] DI,
    input [2:0] BLKSEL,
    input [13:0] ADA, ADB,
    input WREA, WREB,
    input CLKA, CLKB,
    input CEA, CEB,
    input OCE,
    input RESETA, RESETB
);
    localparam ROW_BITS = 256;
    `include "contents.vh"

    panelsim_block_ram #(
        .BYTE(8), .IS_ASYNC(RESET_MODE == "ASYNC"), .CONTENTS(CONTENTS),
        .WIDTH_A(BIT_WIDTH_0), .WIDTH_B(BIT_WIDTH_1),
        .IS_B_READ_ONLY(1), .IS_REGISTERED_B(READ_MODE)
    ) block (
        CLKA, CEA && BLKSEL == BLK_SEL, WREA, 1'b0, 1'b0, ADA, DI, ,
        CLKB, CEB && !WREB && BLKSEL == BLK_SEL, 1'b0, RESETB, OCE, ADB, 36'b0, DO);
endmodule
