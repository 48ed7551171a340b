// A block RAM of 18 kbit, of Spartan-6.
module RAMB16BWER #(
    parameter DATA_WIDTH_A = 0, WRITE_MODE_A = "WRITE_FIRST", DOA_REG = 0,
    parameter EN_RSTRAM_A = "TRUE", RST_PRIORITY_A = "CE",
    parameter [35:0] INIT_A = 0, SRVAL_A = 0,
    parameter DATA_WIDTH_B = 0, WRITE_MODE_B = "WRITE_FIRST", DOB_REG = 0,
    parameter EN_RSTRAM_B = "TRUE", RST_PRIORITY_B = "CE",
    parameter [35:0] INIT_B = 0, SRVAL_B = 0,
    parameter RSTTYPE = "SYNC",
    parameter INIT_FILE = "NONE",
    `include "init_rows.vh"
) (
    output [31:0] DOA, DOB,
    output [3:0] DOPA, DOPB,
    input [13:0] ADDRA, ADDRB,
    input CLKA, CLKB,
    input [31:0] DIA, DIB,
    input [3:0] DIPA, DIPB,
    input ENA, ENB,
    input REGCEA, REGCEB,
    input RSTA, RSTB,
    input [3:0] WEA, WEB
);
    `include "contents.vh"

    wire is_a_forced = RSTTYPE == "ASYNC" || RST_PRIORITY_A == "SR";
    wire reset_a = RSTA && EN_RSTRAM_A == "TRUE" && (ENA || is_a_forced);
    wire register_reset_a = RSTA && (REGCEA || is_a_forced);
    wire is_b_forced = RSTTYPE == "ASYNC" || RST_PRIORITY_B == "SR";
    wire reset_b = RSTB && EN_RSTRAM_B == "TRUE" && (ENB || is_b_forced);
    wire register_reset_b = RSTB && (REGCEB || is_b_forced);

    panelsim_unmodelled #("INIT_FILE") file_check (INIT_FILE != "NONE");

    panelsim_xilinx_ram #(
        .ADDRESS_BITS(14), .IS_ASYNC(RSTTYPE == "ASYNC"), .CONTENTS(CONTENTS), .NINTHS(NINTHS),
        .READ_WIDTH_A(DATA_WIDTH_A), .WRITE_WIDTH_A(DATA_WIDTH_A), .WRITE_MODE_A(WRITE_MODE_A),
        .READ_WIDTH_B(DATA_WIDTH_B), .WRITE_WIDTH_B(DATA_WIDTH_B), .WRITE_MODE_B(WRITE_MODE_B),
        .IS_REGISTERED_A(DOA_REG), .INIT_A(INIT_A), .SRVAL_A(SRVAL_A),
        .IS_REGISTERED_B(DOB_REG), .INIT_B(INIT_B), .SRVAL_B(SRVAL_B)
    ) block (
        CLKA, ENA, reset_a, REGCEA, register_reset_a, ADDRA, WEA, DIA, DIPA, DOA, DOPA,
        CLKB, ENB, reset_b, REGCEB, register_reset_b, ADDRB, WEB, DIB, DIPB, DOB, DOPB);
endmodule
