// The memory inside a file from ISE's Block Memory Generator. Its .mif has a word of port A on each
// line, in binary.
(* common_name *) module BLK_MEM_GEN_Vn_n #(
    parameter C_MEM_TYPE = 2,
    parameter C_LOAD_INIT_FILE = 0, C_INIT_FILE_NAME = "",
    parameter C_USE_DEFAULT_DATA = 0, C_DEFAULT_DATA = "0",
    parameter C_RST_TYPE = "SYNC", C_MUX_PIPELINE_STAGES = 0,
    parameter C_INTERFACE_TYPE = 0, C_ENABLE_32BIT_ADDRESS = 0, C_USE_ECC = 0, C_USE_SOFTECC = 0,
    parameter C_WRITE_DEPTH_A = 64,
    parameter C_WRITE_WIDTH_A = 32, C_READ_WIDTH_A = 32, C_ADDRA_WIDTH = 6, C_WEA_WIDTH = 1,
    parameter C_WRITE_WIDTH_B = 32, C_READ_WIDTH_B = 32, C_ADDRB_WIDTH = 6, C_WEB_WIDTH = 1,
    parameter C_WRITE_MODE_A = "WRITE_FIRST", C_WRITE_MODE_B = "WRITE_FIRST",
    parameter C_HAS_ENA = 1, C_HAS_REGCEA = 0, C_HAS_RSTA = 0, C_RSTRAM_A = 0,
    parameter C_HAS_ENB = 1, C_HAS_REGCEB = 0, C_HAS_RSTB = 0, C_RSTRAM_B = 0,
    parameter C_RST_PRIORITY_A = "CE", C_INITA_VAL = "0",
    parameter C_RST_PRIORITY_B = "CE", C_INITB_VAL = "0",
    parameter C_HAS_MEM_OUTPUT_REGS_A = 0, C_HAS_MUX_OUTPUT_REGS_A = 0,
    parameter C_HAS_MEM_OUTPUT_REGS_B = 0, C_HAS_MUX_OUTPUT_REGS_B = 0
) (
    input CLKA, RSTA, ENA, REGCEA,
    input [C_WEA_WIDTH-1:0] WEA,
    input [C_ADDRA_WIDTH-1:0] ADDRA,
    input [C_WRITE_WIDTH_A-1:0] DINA,
    output [C_READ_WIDTH_A-1:0] DOUTA,
    input CLKB, RSTB, ENB, REGCEB,
    input [C_WEB_WIDTH-1:0] WEB,
    input [C_ADDRB_WIDTH-1:0] ADDRB,
    input [C_WRITE_WIDTH_B-1:0] DINB,
    output [C_READ_WIDTH_B-1:0] DOUTB,
    // The generator's file names these too, and leaves them open.
    input INJECTSBITERR, INJECTDBITERR, SBITERR, DBITERR, RDADDRECC, S_ACLK, S_ARESETN, S_AXI_AWID,
        S_AXI_AWADDR, S_AXI_AWLEN, S_AXI_AWSIZE, S_AXI_AWBURST, S_AXI_AWVALID, S_AXI_AWREADY,
        S_AXI_WDATA, S_AXI_WSTRB, S_AXI_WLAST, S_AXI_WVALID, S_AXI_WREADY, S_AXI_BID, S_AXI_BRESP,
        S_AXI_BVALID, S_AXI_BREADY, S_AXI_ARID, S_AXI_ARADDR, S_AXI_ARLEN, S_AXI_ARSIZE,
        S_AXI_ARBURST, S_AXI_ARVALID, S_AXI_ARREADY, S_AXI_RID, S_AXI_RDATA, S_AXI_RRESP,
        S_AXI_RLAST, S_AXI_RVALID, S_AXI_RREADY, S_AXI_INJECTSBITERR, S_AXI_INJECTDBITERR,
        S_AXI_SBITERR, S_AXI_DBITERR, S_AXI_RDADDRECC
);
    localparam SINGLE_RAM = 0, TRUE_DUAL_RAM = 2, SINGLE_ROM = 3, DUAL_ROM = 4;
    localparam IS_ROM = C_MEM_TYPE == SINGLE_ROM || C_MEM_TYPE == DUAL_ROM;
    localparam HAS_B = C_MEM_TYPE != SINGLE_RAM && C_MEM_TYPE != SINGLE_ROM;
    localparam WIDTH_A = C_WRITE_WIDTH_A, WIDTH_B = HAS_B ? C_READ_WIDTH_B : WIDTH_A;
    localparam WORD = WIDTH_A < WIDTH_B ? WIDTH_B : WIDTH_A;
    localparam UNIT = WIDTH_A < WIDTH_B ? WIDTH_A : WIDTH_B;
    localparam ADDRESS_BITS = C_ADDRA_WIDTH + $clog2(WIDTH_A / UNIT);
    localparam PARTS = WORD / WIDTH_A, INDEX_BITS = C_ADDRA_WIDTH - $clog2(PARTS);
    localparam BYTES_B = C_MEM_TYPE == TRUE_DUAL_RAM ? C_WEB_WIDTH : 1;

    function [WORD-1:0] from_hex(input [8*WORD-1:0] text);
        integer i;
        begin
            from_hex = 0;
            for (i = WORD - 1; i >= 0; i = i - 1)
                from_hex = {from_hex, text[8*i+:4] + (text[8*i+:8] > "9" ? 4'd9 : 4'd0)};
        end
    endfunction

    localparam [WIDTH_A-1:0] DEFAULT = C_USE_DEFAULT_DATA ? from_hex(C_DEFAULT_DATA) : 0;

    wire enable_a = ENA || !C_HAS_ENA, enable_b = ENB || !C_HAS_ENB;
    wire [ADDRESS_BITS-1:0] step_a = ADDRA * (WIDTH_A / UNIT), step_b = ADDRB * (WIDTH_B / UNIT);
    wire [C_WEA_WIDTH-1:0] writes_a = enable_a && !IS_ROM ? WEA : 0;
    wire [BYTES_B-1:0] writes_b = enable_b && C_MEM_TYPE == TRUE_DUAL_RAM ? WEB : 0;
    wire [WIDTH_A-1:0] found_a, shown_a;
    wire [WIDTH_B-1:0] found_b, shown_b;
    wire [WIDTH_B-1:0] data_b = DINB;

    panelsim_unmodelled #("an AXI port, or addresses of bytes")
        interface_check (C_INTERFACE_TYPE != 0 || C_ENABLE_32BIT_ADDRESS != 0);
    panelsim_unmodelled #("error correction") ecc_check (C_USE_ECC != 0 || C_USE_SOFTECC != 0);
    panelsim_unmodelled #("a reset of the latch before an output register (C_RSTRAM)")
        latch_check (C_RSTRAM_A != 0 || C_RSTRAM_B != 0);
    panelsim_unmodelled #("a port that reads and writes at different widths")
        width_check (C_READ_WIDTH_A != WIDTH_A || HAS_B && C_WRITE_WIDTH_B != WIDTH_B);

    panelsim_ram #(
        .WORD(WORD), .ADDRESS_BITS(ADDRESS_BITS), .UNIT(UNIT), .IS_ZEROED(0),
        .IS_B_READ_ONLY(C_MEM_TYPE != TRUE_DUAL_RAM),
        .READ_WIDTH_A(WIDTH_A), .WRITE_WIDTH_A(WIDTH_A), .BYTE_A(WIDTH_A / C_WEA_WIDTH),
        .READ_WIDTH_B(WIDTH_B), .WRITE_WIDTH_B(WIDTH_B), .BYTE_B(WIDTH_B / BYTES_B),
        .FINDS_NEW_A(C_WRITE_MODE_A == "WRITE_FIRST"), .FINDS_NEW_B(C_WRITE_MODE_B == "WRITE_FIRST")
    ) ram (CLKA, step_a, writes_a, DINA, found_a, CLKB, step_b, writes_b, data_b, found_b);

    panelsim_blk_mem_output #(
        WIDTH_A,
        C_HAS_MEM_OUTPUT_REGS_A + C_HAS_MUX_OUTPUT_REGS_A * (1 + C_MUX_PIPELINE_STAGES),
        C_RST_TYPE, C_RST_PRIORITY_A, from_hex(C_INITA_VAL)
    ) output_a (
        CLKA, enable_a, C_WRITE_MODE_A == "NO_CHANGE" && |writes_a,
        C_HAS_REGCEA ? REGCEA : enable_a, C_HAS_RSTA && RSTA, found_a, shown_a);
    panelsim_blk_mem_output #(
        WIDTH_B,
        C_HAS_MEM_OUTPUT_REGS_B + C_HAS_MUX_OUTPUT_REGS_B * (1 + C_MUX_PIPELINE_STAGES),
        C_RST_TYPE, C_RST_PRIORITY_B, from_hex(C_INITB_VAL)
    ) output_b (
        CLKB, enable_b, C_WRITE_MODE_B == "NO_CHANGE" && |writes_b,
        C_HAS_REGCEB ? REGCEB : enable_b, C_HAS_RSTB && RSTB, found_b, shown_b);

    assign DOUTA = shown_a;
    assign DOUTB = shown_b;

    reg [WIDTH_A-1:0] first_words[0:(1<<C_ADDRA_WIDTH)-1];

    initial begin : fill
        reg [WORD-1:0] word;
        integer i;

        word = 0;
        for (i = 0; i < 1 << C_ADDRA_WIDTH; i = i + 1) first_words[i[C_ADDRA_WIDTH-1:0]] = DEFAULT;
        if (C_LOAD_INIT_FILE) $readmemb(C_INIT_FILE_NAME, first_words, 0, C_WRITE_DEPTH_A - 1);
        for (i = 0; i < 1 << C_ADDRA_WIDTH; i = i + 1) begin
            word = {first_words[i[C_ADDRA_WIDTH-1:0]], word} >> WIDTH_A;
            ram.words[i[C_ADDRA_WIDTH-1-:INDEX_BITS]] = word;
        end
    end
endmodule
