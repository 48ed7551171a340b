// A block RAM of 18 kbit. In RAM_MODE "SDP", A reads and B writes, and a width of 36 takes the data
// pins of both.
module RAMB18E1 #(
    parameter RAM_MODE = "TDP",
    parameter READ_WIDTH_A = 0, WRITE_WIDTH_A = 0, WRITE_MODE_A = "WRITE_FIRST",
    parameter DOA_REG = 0, RSTREG_PRIORITY_A = "RSTREG",
    parameter [17:0] INIT_A = 0, SRVAL_A = 0,
    parameter READ_WIDTH_B = 0, WRITE_WIDTH_B = 0, WRITE_MODE_B = "WRITE_FIRST",
    parameter DOB_REG = 0, RSTREG_PRIORITY_B = "RSTREG",
    parameter [17:0] INIT_B = 0, SRVAL_B = 0,
    parameter [0:0] IS_CLKARDCLK_INVERTED = 0, IS_CLKBWRCLK_INVERTED = 0, IS_ENARDEN_INVERTED = 0,
        IS_ENBWREN_INVERTED = 0, IS_RSTRAMARSTRAM_INVERTED = 0, IS_RSTRAMB_INVERTED = 0,
        IS_RSTREGARSTREG_INVERTED = 0, IS_RSTREGB_INVERTED = 0,
    parameter INIT_FILE = "NONE",
    `include "init_rows.vh"
) (
    output [15:0] DOADO, DOBDO,
    output [1:0] DOPADOP, DOPBDOP,
    input [13:0] ADDRARDADDR, ADDRBWRADDR,
    input CLKARDCLK, CLKBWRCLK,
    input [15:0] DIADI, DIBDI,
    input [1:0] DIPADIP, DIPBDIP,
    input ENARDEN, ENBWREN,
    input REGCEAREGCE, REGCEB,
    input RSTRAMARSTRAM, RSTRAMB, RSTREGARSTREG, RSTREGB,
    input [1:0] WEA,
    input [3:0] WEBWE
);
    `include "contents.vh"
    localparam IS_SDP = RAM_MODE == "SDP";
    localparam IS_READ_WIDE = READ_WIDTH_A == 36, IS_WRITE_WIDE = WRITE_WIDTH_B == 36;
    localparam BOTH_INIT = {INIT_B[17:16], INIT_A[17:16], INIT_B[15:0], INIT_A[15:0]};
    localparam BOTH_SRVAL = {SRVAL_B[17:16], SRVAL_A[17:16], SRVAL_B[15:0], SRVAL_A[15:0]};

    wire enable_a = ENARDEN ^ IS_ENARDEN_INVERTED;
    wire enable_b = ENBWREN ^ IS_ENBWREN_INVERTED;
    wire reset_a = enable_a && RSTRAMARSTRAM ^ IS_RSTRAMARSTRAM_INVERTED;
    wire reset_b = enable_b && RSTRAMB ^ IS_RSTRAMB_INVERTED;
    wire register_reset_a = RSTREGARSTREG ^ IS_RSTREGARSTREG_INVERTED &&
        (REGCEAREGCE || RSTREG_PRIORITY_A == "RSTREG");
    wire register_reset_b = RSTREGB ^ IS_RSTREGB_INVERTED &&
        (REGCEB || RSTREG_PRIORITY_B == "RSTREG");
    wire [63:0] data_b = IS_WRITE_WIDE ? {DIBDI, DIADI} : DIBDI;
    wire [7:0] ninths_b = IS_WRITE_WIDE ? {DIPBDIP, DIPADIP} : DIPBDIP;
    wire [63:0] q_a, q_b;
    wire [7:0] q_ninths_a, q_ninths_b;

    panelsim_unmodelled #("INIT_FILE") file_check (INIT_FILE != "NONE");

    panelsim_xilinx_ram #(
        .ADDRESS_BITS(14), .CONTENTS(CONTENTS), .NINTHS(NINTHS),
        .READ_WIDTH_A(READ_WIDTH_A), .WRITE_WIDTH_A(IS_SDP ? 0 : WRITE_WIDTH_A),
        .READ_WIDTH_B(IS_SDP ? 0 : READ_WIDTH_B), .WRITE_WIDTH_B(WRITE_WIDTH_B),
        .WRITE_MODE_A(WRITE_MODE_A), .IS_REGISTERED_A(DOA_REG),
        .WRITE_MODE_B(WRITE_MODE_B), .IS_REGISTERED_B(DOB_REG),
        .INIT_A(IS_READ_WIDE ? BOTH_INIT : INIT_A), .INIT_B(INIT_B),
        .SRVAL_A(IS_READ_WIDE ? BOTH_SRVAL : SRVAL_A), .SRVAL_B(SRVAL_B)
    ) block (
        CLKARDCLK ^ IS_CLKARDCLK_INVERTED, enable_a, reset_a, REGCEAREGCE, register_reset_a,
        ADDRARDADDR, WEA, DIADI, DIPADIP, q_a, q_ninths_a,
        CLKBWRCLK ^ IS_CLKBWRCLK_INVERTED, enable_b, reset_b, REGCEB, register_reset_b,
        ADDRBWRADDR, WEBWE, data_b, ninths_b, q_b, q_ninths_b);

    assign {DOBDO, DOADO} = IS_SDP ? q_a : {q_b[15:0], q_a[15:0]};
    assign {DOPBDOP, DOPADOP} = IS_SDP ? q_ninths_a : {q_ninths_b[1:0], q_ninths_a[1:0]};
endmodule
