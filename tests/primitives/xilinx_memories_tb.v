// The block RAMs of Xilinx.
module xilinx_memories_tb;
    `include "bench.vh"

    reg [14:0] address = 0;
    reg [63:0] data = 0;
    reg [7:0] writes = 0, ninths = 0;
    reg reset = 0, register_reset = 0, enable = 1;
    wire [17:0] a18, b18;
    wire [71:0] wide;
    wire [35:0] a16, b16, wide8;

    RAMB18E1 #(
        .READ_WIDTH_A(18), .WRITE_WIDTH_A(18), .READ_WIDTH_B(2), .DOB_REG(1), .INIT_A(18'h20001),
        .SRVAL_A(18'h10002), .SRVAL_B(2), .INIT_00(32'h5678_12e4), .INITP_00(4'b0110),
        .INIT_3F({16'hcafe, 240'b0}), .INITP_07({2'b11, 254'b0})
    ) b18e1 (
        a18[15:0], b18[15:0], a18[17:16], b18[17:16], address[13:0], address[13:0], clk, clk,
        data[15:0], 16'b0, ninths[1:0], 2'b0, enable, enable, 1'b0, 1'b1, reset, 1'b0, 1'b0,
        register_reset, writes[1:0], 4'b0);
    RAMB36E1 #(
        .RAM_MODE("SDP"), .READ_WIDTH_A(72), .WRITE_WIDTH_B(72), .INIT_00(64'h8877_6655_4433_2211),
        .INITP_00(8'ha5), .INIT_7F({8'h99, 248'b0}), .SRVAL_A(36'h1_0000_0002),
        .SRVAL_B(36'h3_0000_0004)
    ) b36e1 (
        , , , wide[31:0], wide[63:32], wide[67:64], wide[71:68], , , , {1'b1, address},
        {1'b1, address}, 1'b0, 1'b0, clk, clk, data[31:0], data[63:32], ninths[3:0], ninths[7:4],
        enable, enable, 1'b0, 1'b0, 1'b0, 1'b0, reset, 1'b0, 1'b0, 1'b0, 4'b0, writes);
    RAMB16BWER #(
        .DATA_WIDTH_A(36), .DATA_WIDTH_B(9), .WRITE_MODE_A("NO_CHANGE"), .RST_PRIORITY_B("SR"),
        .SRVAL_B(9'h1ab), .INIT_00(32'h4433_2211), .INITP_00(4'b1001)
    ) b16bwer (
        a16[31:0], b16[31:0], a16[35:32], b16[35:32], address[13:0], address[13:0], clk, clk,
        data[31:0], 32'b0, ninths[3:0], 4'b0, enable, enable, 1'b0, 1'b0, reset, reset,
        writes[3:0], 4'b0);
    RAMB8BWER #(
        .RAM_MODE("SDP"), .DATA_WIDTH_A(36), .DATA_WIDTH_B(36), .RSTTYPE("ASYNC"),
        .SRVAL_A(18'h10002), .SRVAL_B(18'h20003), .INIT_00(32'h4433_2211), .INITP_00(4'b1001)
    ) b8bwer (
        wide8[15:0], wide8[31:16], wide8[33:32], wide8[35:34], address[12:0], address[12:0], clk,
        clk, data[15:0], data[31:16], ninths[1:0], ninths[3:2], enable, enable, 1'b0, 1'b0, 1'b0,
        reset, writes[1:0], writes[3:2]);

    // Spartan-3's count words, and have one write enable.
    reg write = 0;
    wire [8:0] s9, s9_of_two;
    wire [35:0] s36;
    RAMB16_Sn #(
        .NAME("RAMB16_S9"), .WRITE_MODE("READ_FIRST"), .INIT(9'h155), .SRVAL(9'h1ab),
        .INIT_00(32'h4433_2211), .INITP_00(4'b0100)
    ) single (
        .DO(s9[7:0]), .DOP(s9[8]), .ADDR(address[13:0]), .CLK(clk), .DI(data[31:0]),
        .DIP(ninths[3:0]), .EN(enable), .SSR(reset), .WE(write));
    RAMB16_Sn_Sn #(
        .NAME("RAMB16_S9_S36"), .SRVAL_B(36'h9_0000_0001),
        .INIT_00(96'h8877_6655_0000_0000_4433_2211), .INITP_00(12'h904)
    ) dual (
        .DOA(s9_of_two[7:0]), .DOPA(s9_of_two[8]), .ADDRA(address[13:0]), .CLKA(clk), .DIA(32'b0),
        .DIPA(4'b0), .ENA(enable), .SSRA(1'b0), .WEA(1'b0), .DOB(s36[31:0]), .DOPB(s36[35:32]),
        .ADDRB(address[13:0]), .CLKB(clk), .DIB(data[31:0]), .DIPB(ninths[3:0]), .ENB(enable),
        .SSRB(reset), .WEB(write));

    // Port A has two bytes and a latch. Port B has one byte, and two registers after its latch.
    wire [15:0] core_a;
    wire [7:0] core_b;
    // verilator lint_off PINMISSING
    BLK_MEM_GEN_Vn_n #(
        .C_WRITE_WIDTH_A(16), .C_READ_WIDTH_A(16), .C_ADDRA_WIDTH(3), .C_WEA_WIDTH(2),
        .C_WRITE_WIDTH_B(8), .C_READ_WIDTH_B(8), .C_ADDRB_WIDTH(4), .C_USE_DEFAULT_DATA(1),
        .C_DEFAULT_DATA("bEe7"), .C_HAS_RSTA(1), .C_INITA_VAL("A5"), .C_HAS_RSTB(1),
        .C_INITB_VAL("3c"), .C_RST_PRIORITY_B("SR"), .C_HAS_MEM_OUTPUT_REGS_B(1),
        .C_HAS_MUX_OUTPUT_REGS_B(1)
    ) core (
        .CLKA(clk), .RSTA(reset), .ENA(enable), .WEA({write, 1'b0}), .ADDRA(address[2:0]),
        .DINA(data[15:0]), .DOUTA(core_a), .CLKB(clk), .RSTB(reset), .ENB(enable), .WEB(1'b0),
        .ADDRB(address[3:0]), .DINB(8'b0), .DOUTB(core_b));
    // verilator lint_on PINMISSING

    task check_those_of_ise;
        begin
            {reset, address} = {1'b0, 15'd2};
            tick;
            `CHECK({s9, s9_of_two, s36, core_a}, {9'h133, 9'h133, 36'h9_8877_6655, 16'hbee7});
            {write, data, ninths} = {1'b1, 64'hc1c2_c3c4, 8'h06};
            tick;
            `CHECK({s9, s36, core_a}, {9'h133, 36'h6_c1c2_c3c4, 16'hc3e7});
            write = 0;
            tick;
            `CHECK(s9, 9'h0c4);

            // The narrow port finds the wide one's word 2 at 8 to 11, or at 4 and 5.
            address = 9;
            tick;
            `CHECK(s9_of_two, 9'h1c3);
            address = 5;
            tick;
            `CHECK(core_b, 8'he7);
            tick;
            `CHECK(core_b, 8'hbe);
            tick;
            `CHECK(core_b, 8'hc3);

            {reset, enable} = 2'b10;
            tick;
            `CHECK({s9, s36, core_a, core_b}, {9'h0, 36'h0, 16'hbee7, 8'h3c});
            enable = 1;
            tick;
            `CHECK({s9, s36, core_a}, {9'h1ab, 36'h9_0000_0001, 16'h00a5});
        end
    endtask

    initial begin
        #1 `CHECK({a18, s9, core_a, core_b}, {18'h20001, 9'h155, 16'h00a5, 8'h3c});
        address = 15'h7fff;
        tick;
        `CHECK({a18, wide}, {18'h3cafe, 72'h00_9900_0000_0000_0000});
        address = 4;
        tick;
        `CHECK({a18, b18, wide}, {18'h212e4, 18'h3, 72'ha5_8877_6655_4433_2211});
        `CHECK({a16, b16, wide8}, {36'h9_4433_2211, 36'h1_0000_0011, 36'h9_4433_2211});

        // WRITE_FIRST shows the new word at once, and NO_CHANGE keeps the old.
        {data, ninths, writes} = {{64{1'b1}}, 8'h5a, 8'b1000_1001};
        tick;
        `CHECK({a18, b18, a16}, {18'h212ff, 18'h2, 36'h9_4433_2211});
        writes = 0;
        tick;
        `CHECK(wide, 72'h2c_ff77_6655_ff33_22ff);
        `CHECK({a16, b16, wide8}, {36'h8_ff33_22ff, 36'hff, 36'h8_ff33_22ff});

        // Only an asynchronous reset, a register's, and one with priority need no enable.
        {reset, register_reset, enable} = 3'b110;
        #1 `CHECK(wide8, 36'h9_0003_0002);
        tick;
        `CHECK({a18, b18, a16, b16}, {18'h212ff, 18'h2, 36'h8_ff33_22ff, 36'h1_0000_00ab});
        enable = 1;
        tick;
        `CHECK({a18, wide, a16}, {18'h10002, 72'h31_0000_0004_0000_0002, 36'h0});
        check_those_of_ise;
        finish;
    end
endmodule
