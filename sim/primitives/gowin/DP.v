// The older form of DPB, with one block select.
(* common_name *) module DP #(
    parameter READ_MODE0 = 1'b0,
    parameter READ_MODE1 = 1'b0,
    parameter WRITE_MODE0 = 2'b00,
    parameter WRITE_MODE1 = 2'b00,
    parameter BIT_WIDTH_0 = 16,
    parameter BIT_WIDTH_1 = 16,
    parameter BLK_SEL = 3'b000,
    parameter RESET_MODE = "SYNC",
    `include "init_rows_256.vh"
) (
    output [15:0] DOA, DOB,
    input [15:0] DIA, DIB,
    input [2:0] BLKSEL,
    input [13:0] ADA, ADB,
    input WREA, WREB,
    input CLKA, CLKB,
    input CEA, CEB,
    input OCEA, OCEB,
    input RESETA, RESETB
);
    localparam ROW_BITS = 256;
    `include "contents.vh"

    panelsim_block_ram #(
        .BYTE(8), .IS_ASYNC(RESET_MODE == "ASYNC"), .CONTENTS(CONTENTS),
        .WIDTH_A(BIT_WIDTH_0), .WIDTH_B(BIT_WIDTH_1),
        .WRITE_MODE_A(WRITE_MODE0), .IS_REGISTERED_A(READ_MODE0),
        .WRITE_MODE_B(WRITE_MODE1), .IS_REGISTERED_B(READ_MODE1)
    ) block (
        CLKA, CEA && BLKSEL == BLK_SEL, WREA, RESETA, OCEA, ADA, DIA, DOA,
        CLKB, CEB && BLKSEL == BLK_SEL, WREB, RESETB, OCEB, ADB, DIB, DOB);
endmodule
