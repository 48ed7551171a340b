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

    initial begin
        #1 `CHECK(a18, 18'h20001);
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
        finish;
    end
endmodule
