// A block RAM of 9 kbit, of Spartan-6. In RAM_MODE "SDP", A writes and B reads, each with the data
// pins of both.
module RAMB8BWER #(
    parameter RAM_MODE = "TDP",
    parameter DATA_WIDTH_A = 0, WRITE_MODE_A = "WRITE_FIRST", DOA_REG = 0,
    parameter EN_RSTRAM_A = "TRUE", RST_PRIORITY_A = "CE",
    parameter [17:0] INIT_A = 0, SRVAL_A = 0,
    parameter DATA_WIDTH_B = 0, WRITE_MODE_B = "WRITE_FIRST", DOB_REG = 0,
    parameter EN_RSTRAM_B = "TRUE", RST_PRIORITY_B = "CE",
    parameter [17:0] INIT_B = 0, SRVAL_B = 0,
    parameter RSTTYPE = "SYNC",
    parameter INIT_FILE = "NONE",
    parameter [255:0] INIT_00 = 256'h0, INIT_01 = 256'h0, INIT_02 = 256'h0, INIT_03 = 256'h0,
        INIT_04 = 256'h0, INIT_05 = 256'h0, INIT_06 = 256'h0, INIT_07 = 256'h0, INIT_08 = 256'h0,
        INIT_09 = 256'h0, INIT_0A = 256'h0, INIT_0B = 256'h0, INIT_0C = 256'h0, INIT_0D = 256'h0,
        INIT_0E = 256'h0, INIT_0F = 256'h0, INIT_10 = 256'h0, INIT_11 = 256'h0, INIT_12 = 256'h0,
        INIT_13 = 256'h0, INIT_14 = 256'h0, INIT_15 = 256'h0, INIT_16 = 256'h0, INIT_17 = 256'h0,
        INIT_18 = 256'h0, INIT_19 = 256'h0, INIT_1A = 256'h0, INIT_1B = 256'h0, INIT_1C = 256'h0,
        INIT_1D = 256'h0, INIT_1E = 256'h0, INIT_1F = 256'h0,
    parameter [255:0] INITP_00 = 256'h0, INITP_01 = 256'h0, INITP_02 = 256'h0, INITP_03 = 256'h0
) (
    output [15:0] DOADO, DOBDO,
    output [1:0] DOPADOP, DOPBDOP,
    input [12:0] ADDRAWRADDR, ADDRBRDADDR,
    input CLKAWRCLK, CLKBRDCLK,
    input [15:0] DIADI, DIBDI,
    input [1:0] DIPADIP, DIPBDIP,
    input ENAWREN, ENBRDEN,
    input REGCEA, REGCEBREGCE,
    input RSTA, RSTBRST,
    input [1:0] WEAWEL, WEBWEU
);
    localparam CONTENTS = {INIT_1F, INIT_1E, INIT_1D, INIT_1C, INIT_1B, INIT_1A, INIT_19, INIT_18,
        INIT_17, INIT_16, INIT_15, INIT_14, INIT_13, INIT_12, INIT_11, INIT_10, INIT_0F, INIT_0E,
        INIT_0D, INIT_0C, INIT_0B, INIT_0A, INIT_09, INIT_08, INIT_07, INIT_06, INIT_05, INIT_04,
        INIT_03, INIT_02, INIT_01, INIT_00};
    localparam NINTHS = {INITP_03, INITP_02, INITP_01, INITP_00};
    localparam IS_SDP = RAM_MODE == "SDP";
    localparam BOTH_INIT = {INIT_B[17:16], INIT_A[17:16], INIT_B[15:0], INIT_A[15:0]};
    localparam BOTH_SRVAL = {SRVAL_B[17:16], SRVAL_A[17:16], SRVAL_B[15:0], SRVAL_A[15:0]};

    wire is_a_forced = RSTTYPE == "ASYNC" || RST_PRIORITY_A == "SR";
    wire reset_a = RSTA && EN_RSTRAM_A == "TRUE" && (ENAWREN || is_a_forced);
    wire register_reset_a = RSTA && (REGCEA || is_a_forced);
    wire is_b_forced = RSTTYPE == "ASYNC" || RST_PRIORITY_B == "SR";
    wire reset_b = RSTBRST && EN_RSTRAM_B == "TRUE" && (ENBRDEN || is_b_forced);
    wire register_reset_b = RSTBRST && (REGCEBREGCE || is_b_forced);
    wire [63:0] q_a, q_b;
    wire [7:0] q_ninths_a, q_ninths_b;

    panelsim_unmodelled #("INIT_FILE") file_check (INIT_FILE != "NONE");

    panelsim_xilinx_ram #(
        .ADDRESS_BITS(13), .IS_ASYNC(RSTTYPE == "ASYNC"), .CONTENTS(CONTENTS), .NINTHS(NINTHS),
        .READ_WIDTH_A(DATA_WIDTH_A), .WRITE_WIDTH_A(DATA_WIDTH_A),
        .READ_WIDTH_B(DATA_WIDTH_B), .WRITE_WIDTH_B(IS_SDP ? 0 : DATA_WIDTH_B),
        .WRITE_MODE_A(WRITE_MODE_A), .IS_REGISTERED_A(DOA_REG),
        .WRITE_MODE_B(WRITE_MODE_B), .IS_REGISTERED_B(DOB_REG),
        .INIT_A(INIT_A), .INIT_B(IS_SDP ? BOTH_INIT : INIT_B),
        .SRVAL_A(SRVAL_A), .SRVAL_B(IS_SDP ? BOTH_SRVAL : SRVAL_B)
    ) block (
        CLKAWRCLK, ENAWREN, reset_a, REGCEA, register_reset_a, ADDRAWRADDR, {WEBWEU, WEAWEL},
        {DIBDI, DIADI}, {DIPBDIP, DIPADIP}, q_a, q_ninths_a,
        CLKBRDCLK, ENBRDEN, reset_b, REGCEBREGCE, register_reset_b, ADDRBRDADDR, WEBWEU,
        DIBDI, DIPBDIP, q_b, q_ninths_b);

    assign {DOBDO, DOADO} = IS_SDP ? q_b : {q_b[15:0], q_a[15:0]};
    assign {DOPBDOP, DOPADOP} = IS_SDP ? q_ninths_b : {q_ninths_b[1:0], q_ninths_a[1:0]};
endmodule
