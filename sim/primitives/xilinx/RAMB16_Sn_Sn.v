// A block RAM of Spartan-3 with two ports, whose widths are in its name.
(* common_name *) module RAMB16_Sn_Sn #(
    parameter [127:0] NAME = "RAMB16_Sn_Sn",
    parameter WRITE_MODE_A = "WRITE_FIRST", WRITE_MODE_B = "WRITE_FIRST",
    parameter [35:0] INIT_A = 0, SRVAL_A = 0, INIT_B = 0, SRVAL_B = 0,
    `include "init_rows.vh"
) (
    output [31:0] DOA, DOB,
    output [3:0] DOPA, DOPB,
    input [13:0] ADDRA, ADDRB,
    input CLKA, CLKB,
    input [31:0] DIA, DIB,
    input [3:0] DIPA, DIPB,
    input ENA, ENB, SSRA, SSRB, WEA, WEB
);
    `include "contents.vh"
    `include "width_in_name.vh"
    localparam WIDTH_A = width_in_name(1), WIDTH_B = width_in_name(0);

    wire [13:0] first_bit_a = ADDRA * (WIDTH_A - WIDTH_A / 9);
    wire [13:0] first_bit_b = ADDRB * (WIDTH_B - WIDTH_B / 9);

    panelsim_xilinx_ram #(
        .CONTENTS(CONTENTS), .NINTHS(NINTHS),
        .READ_WIDTH_A(WIDTH_A), .WRITE_WIDTH_A(WIDTH_A), .WRITE_MODE_A(WRITE_MODE_A),
        .READ_WIDTH_B(WIDTH_B), .WRITE_WIDTH_B(WIDTH_B), .WRITE_MODE_B(WRITE_MODE_B),
        .INIT_A(INIT_A), .SRVAL_A(SRVAL_A), .INIT_B(INIT_B), .SRVAL_B(SRVAL_B)
    ) block (
        CLKA, ENA, SSRA && ENA, 1'b0, 1'b0, first_bit_a, {8{WEA}}, DIA, DIPA, DOA, DOPA,
        CLKB, ENB, SSRB && ENB, 1'b0, 1'b0, first_bit_b, {8{WEB}}, DIB, DIPB, DOB, DOPB);
endmodule
