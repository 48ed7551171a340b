// The block RAMs of iCE40.
module ice40_memories_tb;
    `include "bench.vh"

    reg [10:0] address = 0;
    reg [15:0] data = 0, keep = 0;
    reg read = 0, write = 0, sleep = 0;
    wire [15:0] words, bytes, nibbles, pairs, single, renamed;

    SB_RAM40_4K #(.INIT_0(32'hbeef_1234), .INIT_F({16'hcafe, 240'b0})) mode_0 (
        words, clk, 1'b1, read, address, clk, 1'b1, write, address, keep, data);
    SB_RAM40_4KNR #(.READ_MODE(1), .WRITE_MODE(1), .INIT_0(16'h0006)) mode_1 (
        bytes, clk, 1'b1, read, address, clk, 1'b1, write, address, keep, data);
    SB_RAM40_4KNW #(.READ_MODE(2), .WRITE_MODE(2), .INIT_0(16'h0021)) mode_2 (
        nibbles, clk, 1'b1, read, address, clk, 1'b1, write, address, keep, data);
    SB_RAM40_4KNRNW #(.READ_MODE(3), .WRITE_MODE(3), .INIT_0(16'h0102)) mode_3 (
        pairs, clk, 1'b1, read, address, clk, 1'b1, write, address, keep, data);
    SB_SPRAM256KA spram (
        {3'b111, address}, data, 4'b1001, write, 1'b1, clk, 1'b0, sleep, 1'b1, single);
    SP256K radiant ({3'b111, address}, data, 4'b0110, write, 1'b1, clk, 1'b0, sleep, 1'b1, renamed);

    initial begin
        // Narrow data is on the even pins, on 13, 9, 5 and 1, or on 11 and 3.
        #1 read = 1;
        rise;
        `CHECK({words, bytes, nibbles, pairs}, 64'h1234_0000_0002_0000);
        fall;
        `CHECK({bytes, pairs}, 32'h0004_0800);
        address = 11'h100;
        tick;
        `CHECK({bytes, nibbles, pairs}, 48'h0001_0020_0008);
        address = 255;
        tick;
        `CHECK(words, 16'hcafe);

        {address, data, keep, write} = {11'h701, 16'hffff, 16'hff0f, 1'b1};
        tick;
        `CHECK({words, single}, 32'hbeef_0000);
        write = 0;
        tick;
        `CHECK({words, bytes, nibbles, pairs, single}, 80'hbeff_5555_2222_0808_f00f);
        `CHECK(renamed, 16'h0ff0);
        sleep = 1;
        #1 `CHECK({single, renamed}, 0);
        address = 11'h601;
        tick;
        `CHECK({bytes, nibbles, pairs}, 0);
        finish;
    end
endmodule
