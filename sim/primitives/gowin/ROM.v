// The older form of pROM, with a block select. It reads only while WRE is low.
(* common_name *) module ROM #(
    parameter READ_MODE = 1'b0,
    parameter BIT_WIDTH = 32,
    parameter BLK_SEL = 3'b000,
    parameter RESET_MODE = "SYNC",
    `include "init_rows_256.vh"
) (
    output [31:0] DO,
    input [2:0] BLKSEL,
    input [13:0] AD,
    input WRE,
    input CLK,
    input CE,
    input OCE,
    input RESET
);
    localparam ROW_BITS = 256;
    `include "contents.vh"

    panelsim_block_ram #(
        .BYTE(8), .IS_ASYNC(RESET_MODE == "ASYNC"), .CONTENTS(CONTENTS),
        .WIDTH_A(BIT_WIDTH), .WIDTH_B(BIT_WIDTH),
        .IS_B_READ_ONLY(1), .IS_REGISTERED_A(READ_MODE)
    ) block (
        CLK, CE && !WRE && BLKSEL == BLK_SEL, 1'b0, RESET, OCE, AD, 36'b0, DO,
        1'b0, 1'b0, 1'b0, 1'b0, 1'b0, 14'b0, 36'b0, );
endmodule
