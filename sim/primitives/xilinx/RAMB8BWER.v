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
    // Without this, Verilator joins a row that is set to an unsized number at the wrong width.
    localparam SIZED = 256'h0;
    localparam CONTENTS = {INIT_1F|SIZED, INIT_1E|SIZED, INIT_1D|SIZED, INIT_1C|SIZED,
        INIT_1B|SIZED, INIT_1A|SIZED, INIT_19|SIZED, INIT_18|SIZED, INIT_17|SIZED, INIT_16|SIZED,
        INIT_15|SIZED, INIT_14|SIZED, INIT_13|SIZED, INIT_12|SIZED, INIT_11|SIZED, INIT_10|SIZED,
        INIT_0F|SIZED, INIT_0E|SIZED, INIT_0D|SIZED, INIT_0C|SIZED, INIT_0B|SIZED, INIT_0A|SIZED,
        INIT_09|SIZED, INIT_08|SIZED, INIT_07|SIZED, INIT_06|SIZED, INIT_05|SIZED, INIT_04|SIZED,
        INIT_03|SIZED, INIT_02|SIZED, INIT_01|SIZED, INIT_00|SIZED};
    localparam NINTHS = {INITP_03|SIZED, INITP_02|SIZED, INITP_01|SIZED, INITP_00|SIZED};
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
