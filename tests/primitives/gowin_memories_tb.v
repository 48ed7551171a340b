// The block RAMs of Gowin.
module gowin_memories_tb;
    `include "bench.vh"

    reg [13:0] address = 0;
    reg [35:0] data = 0;
    reg [2:0] block = 0;
    reg write = 0, reset = 0, register_enable = 1;
    wire [31:0] rom, single, simple;
    wire [35:0] rom9, single9, simple9;
    wire [15:0] dual_a, dual_b;
    wire [17:0] dual9_a, dual9_b;

    pROM #(.BIT_WIDTH(4), .INIT_RAM_00(256'h4321), .INIT_RAM_3F({4'h9, 252'b0}))
        prom (rom, address, clk, 1'b1, 1'b0, reset);
    pROMX9 #(.BIT_WIDTH(9), .READ_MODE(1), .RESET_MODE("ASYNC"), .INIT_RAM_00({9'h155, 9'h1aa}),
             .INIT_RAM_3F({9'h123, 279'b0}))
        prom9 (rom9, address, clk, 1'b1, register_enable, reset);
    SP #(.BIT_WIDTH(32), .WRITE_MODE(1)) sp (
        single, data[31:0], block, address, write, clk, 1'b1, 1'b0, reset);
    SPX9 #(.BIT_WIDTH(18), .WRITE_MODE(2), .INIT_RAM_01(18'h12345)) sp9 (
        single9, data, block, address, write, clk, 1'b1, 1'b0, reset);
    SDPB #(.BIT_WIDTH_0(32), .BIT_WIDTH_1(8)) sdp (
        simple, data[31:0], block, 3'b0, address, address, clk, clk, write, 1'b1, 1'b0, 1'b0,
        reset, 1'b0);
    SDPX9B #(.BIT_WIDTH_0(9), .BIT_WIDTH_1(36)) sdp9 (
        simple9, data, block, 3'b0, address, address, clk, clk, write, 1'b1, 1'b0, 1'b0, 1'b0,
        reset);
    // The two ports write different halves of one word at once.
    DPB #(.BIT_WIDTH_0(16), .BIT_WIDTH_1(4)) dp (
        dual_a, dual_b, data[15:0], 16'h7, block, block, {address[13:2], 2'b01}, address | 14'd12,
        write, write, clk, clk, 1'b1, 1'b1, 1'b0, 1'b0, reset, reset);
    DPX9B #(.READ_MODE1(1)) dp9 (
        dual9_a, dual9_b, data[17:0], 18'b0, block, block, address, address, write, 1'b0, clk, clk,
        1'b1, 1'b1, 1'b0, 1'b1, reset, reset);

    wire [31:0] old_rom, old_simple;
    wire [15:0] old_dual;
    ROM #(.BIT_WIDTH(4), .BLK_SEL(1), .INIT_RAM_00(256'h4321)) rom_1 (
        old_rom, 3'd1, address, write, clk, 1'b1, 1'b0, reset);
    SDP #(.BIT_WIDTH_0(32), .BIT_WIDTH_1(8)) sdp_1 (
        old_simple, data[31:0], block, address, address, write, write, clk, clk, 1'b1, 1'b1, 1'b0,
        1'b0, reset);
    DP dp_1 (
        , old_dual, data[15:0], 16'b0, block, address, address, write, 1'b0, clk, clk, 1'b1, 1'b1,
        1'b0, 1'b0, reset, reset);

    initial begin
        address = 8;
        tick;
        `CHECK({rom, rom9}, {32'h3, 36'h0});
        `CHECK(old_rom, 32'h3);
        address = 14'h3fff;
        tick;
        `CHECK({rom, rom9}, {32'h9, 36'h155});
        register_enable = 0;
        tick;
        `CHECK(rom9, 36'h155);
        register_enable = 1;
        tick;
        `CHECK(rom9, 36'h123);

        // Bit 256 is the second row's first. The low address bits enable bytes 0, 1 and 3.
        {address, data, write} = {14'd256 + 14'b1011, 36'h9_8765_4321, 1'b1};
        tick;
        `CHECK({single, single9, dual_a, dual9_a}, {32'h8700_4321, 36'h12345, 16'h0, 18'h0});
        {data, block} = {36'b0, 3'd1};
        tick;
        {write, block} = 0;
        tick;
        `CHECK({single, single9, simple}, {32'h8700_4321, 36'h14321, 32'h43});
        `CHECK({simple9, dual_a, dual_b}, {18'b0, 9'h121, 9'b0, 16'h7021, 16'h7});
        `CHECK({dual9_a, dual9_b}, {18'h14321, 18'h0});
        `CHECK({old_simple, old_dual}, {32'h43, 16'h4321});
        address = 8;
        tick;
        `CHECK(dual9_b, 18'h14321);
        tick;

        reset = 1;
        #1 `CHECK({rom, rom9}, {32'h3, 36'h0});
        address = 256;
        tick;
        `CHECK({rom, single, single9}, 0);
        `CHECK({simple, simple9, dual_a, dual9_a}, 0);
        finish;
    end
endmodule
