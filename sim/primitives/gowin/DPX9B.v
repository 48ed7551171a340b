// A block RAM of 18 kbit with two full ports.
module DPX9B #(
    parameter READ_MODE0 = 1'b0,
    parameter READ_MODE1 = 1'b0,
    parameter WRITE_MODE0 = 2'b00,
    parameter WRITE_MODE1 = 2'b00,
    parameter BIT_WIDTH_0 = 18,
    parameter BIT_WIDTH_1 = 18,
    parameter BLK_SEL_0 = 3'b000,
    parameter BLK_SEL_1 = 3'b000,
    parameter RESET_MODE = "SYNC",
    `include "init_rows_288.vh"
) (
    output [17:0] DOA, DOB,
    input [17:0] DIA, DIB,
    input [2:0] BLKSELA, BLKSELB,
    input [13:0] ADA, ADB,
    input WREA, WREB,
    input CLKA, CLKB,
    input CEA, CEB,
    input OCEA, OCEB,
    input RESETA, RESETB
);
    localparam ROW_BITS = 288;
    `include "contents.vh"

    panelsim_block_ram #(
        .BYTE(9), .IS_ASYNC(RESET_MODE == "ASYNC"), .CONTENTS(CONTENTS),
        .WIDTH_A(BIT_WIDTH_0), .WIDTH_B(BIT_WIDTH_1),
        .WRITE_MODE_A(WRITE_MODE0), .IS_REGISTERED_A(READ_MODE0),
        .WRITE_MODE_B(WRITE_MODE1), .IS_REGISTERED_B(READ_MODE1)
    ) block (
        CLKA, CEA && BLKSELA == BLK_SEL_0, WREA, RESETA, OCEA, ADA, DIA, DOA,
        CLKB, CEB && BLKSELB == BLK_SEL_1, WREB, RESETB, OCEB, ADB, DIB, DOB);
endmodule
