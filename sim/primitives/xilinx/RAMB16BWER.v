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
    parameter [255:0] INIT_00 = 256'h0, INIT_01 = 256'h0, INIT_02 = 256'h0, INIT_03 = 256'h0,
        INIT_04 = 256'h0, INIT_05 = 256'h0, INIT_06 = 256'h0, INIT_07 = 256'h0, INIT_08 = 256'h0,
        INIT_09 = 256'h0, INIT_0A = 256'h0, INIT_0B = 256'h0, INIT_0C = 256'h0, INIT_0D = 256'h0,
        INIT_0E = 256'h0, INIT_0F = 256'h0, INIT_10 = 256'h0, INIT_11 = 256'h0, INIT_12 = 256'h0,
        INIT_13 = 256'h0, INIT_14 = 256'h0, INIT_15 = 256'h0, INIT_16 = 256'h0, INIT_17 = 256'h0,
        INIT_18 = 256'h0, INIT_19 = 256'h0, INIT_1A = 256'h0, INIT_1B = 256'h0, INIT_1C = 256'h0,
        INIT_1D = 256'h0, INIT_1E = 256'h0, INIT_1F = 256'h0, INIT_20 = 256'h0, INIT_21 = 256'h0,
        INIT_22 = 256'h0, INIT_23 = 256'h0, INIT_24 = 256'h0, INIT_25 = 256'h0, INIT_26 = 256'h0,
        INIT_27 = 256'h0, INIT_28 = 256'h0, INIT_29 = 256'h0, INIT_2A = 256'h0, INIT_2B = 256'h0,
        INIT_2C = 256'h0, INIT_2D = 256'h0, INIT_2E = 256'h0, INIT_2F = 256'h0, INIT_30 = 256'h0,
        INIT_31 = 256'h0, INIT_32 = 256'h0, INIT_33 = 256'h0, INIT_34 = 256'h0, INIT_35 = 256'h0,
        INIT_36 = 256'h0, INIT_37 = 256'h0, INIT_38 = 256'h0, INIT_39 = 256'h0, INIT_3A = 256'h0,
        INIT_3B = 256'h0, INIT_3C = 256'h0, INIT_3D = 256'h0, INIT_3E = 256'h0, INIT_3F = 256'h0,
    parameter [255:0] INITP_00 = 256'h0, INITP_01 = 256'h0, INITP_02 = 256'h0, INITP_03 = 256'h0,
        INITP_04 = 256'h0, INITP_05 = 256'h0, INITP_06 = 256'h0, INITP_07 = 256'h0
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
    // Without this, Verilator joins a row that is set to an unsized number at the wrong width.
    localparam SIZED = 256'h0;
    localparam CONTENTS = {INIT_3F|SIZED, INIT_3E|SIZED, INIT_3D|SIZED, INIT_3C|SIZED,
        INIT_3B|SIZED, INIT_3A|SIZED, INIT_39|SIZED, INIT_38|SIZED, INIT_37|SIZED, INIT_36|SIZED,
        INIT_35|SIZED, INIT_34|SIZED, INIT_33|SIZED, INIT_32|SIZED, INIT_31|SIZED, INIT_30|SIZED,
        INIT_2F|SIZED, INIT_2E|SIZED, INIT_2D|SIZED, INIT_2C|SIZED, INIT_2B|SIZED, INIT_2A|SIZED,
        INIT_29|SIZED, INIT_28|SIZED, INIT_27|SIZED, INIT_26|SIZED, INIT_25|SIZED, INIT_24|SIZED,
        INIT_23|SIZED, INIT_22|SIZED, INIT_21|SIZED, INIT_20|SIZED, INIT_1F|SIZED, INIT_1E|SIZED,
        INIT_1D|SIZED, INIT_1C|SIZED, INIT_1B|SIZED, INIT_1A|SIZED, INIT_19|SIZED, INIT_18|SIZED,
        INIT_17|SIZED, INIT_16|SIZED, INIT_15|SIZED, INIT_14|SIZED, INIT_13|SIZED, INIT_12|SIZED,
        INIT_11|SIZED, INIT_10|SIZED, INIT_0F|SIZED, INIT_0E|SIZED, INIT_0D|SIZED, INIT_0C|SIZED,
        INIT_0B|SIZED, INIT_0A|SIZED, INIT_09|SIZED, INIT_08|SIZED, INIT_07|SIZED, INIT_06|SIZED,
        INIT_05|SIZED, INIT_04|SIZED, INIT_03|SIZED, INIT_02|SIZED, INIT_01|SIZED, INIT_00|SIZED};
    localparam NINTHS = {INITP_07|SIZED, INITP_06|SIZED, INITP_05|SIZED, INITP_04|SIZED,
        INITP_03|SIZED, INITP_02|SIZED, INITP_01|SIZED, INITP_00|SIZED};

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
