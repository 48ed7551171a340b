// A block RAM of Spartan-3 with one port, whose width is in its name.
(* common_name *) module RAMB16_Sn #(
    parameter [127:0] NAME = "RAMB16_Sn",
    parameter WRITE_MODE = "WRITE_FIRST",
    parameter [35:0] INIT = 0, SRVAL = 0,
    `include "init_rows.vh"
) (
    output [31:0] DO,
    output [3:0] DOP,
    input [13:0] ADDR,
    input CLK,
    input [31:0] DI,
    input [3:0] DIP,
    input EN, SSR, WE
);
    `include "contents.vh"
    `include "width_in_name.vh"
    localparam WIDTH = width_in_name(0);

    wire [13:0] first_bit = ADDR * (WIDTH - WIDTH / 9);

    panelsim_xilinx_ram #(
        .CONTENTS(CONTENTS), .NINTHS(NINTHS), .READ_WIDTH_A(WIDTH), .WRITE_WIDTH_A(WIDTH),
        .WRITE_MODE_A(WRITE_MODE), .INIT_A(INIT), .SRVAL_A(SRVAL)
    ) block (
        CLK, EN, SSR && EN, 1'b0, 1'b0, first_bit, {8{WE}}, DI, DIP, DO, DOP,
        1'b0, 1'b0, 1'b0, 1'b0, 1'b0, 14'b0, 8'b0, 64'b0, 8'b0, , );
endmodule
