// altsyncram, and the latencies that Intel's FIFO user guide gives.
module intel_memories_tb;
    `include "bench.vh"

    reg [3:0] address = 0;
    reg [15:0] data = 0;
    reg [1:0] bytes = 2'b11;
    reg write = 0, read = 0, enable = 1, stall = 0, clear = 0;
    wire [15:0] single, registered, rom, dual_a;
    wire [7:0] simple, dual_b;

    altsyncram #(.operation_mode("SINGLE_PORT"), .width_a(16), .widthad_a(4), .width_byteena_a(2))
        single_port (
            write, 1'b0, read, 1'b1, data, 1'b0, address, 1'b0, clk, 1'b1, enable, 1'b1, 1'b1, 1'b1,
            clear, 1'b0, bytes, 1'b1, stall, 1'b0, single, , );
    altsyncram #(
        .operation_mode("single_port"), .width_a(16), .widthad_a(4), .outdata_reg_a("clock0"),
        .outdata_aclr_a("CLEAR0"), .clock_enable_input_a("BYPASS"),
        .read_during_write_mode_port_a("OLD_DATA")
    ) with_register (
        write, 1'b0, 1'b1, 1'b1, data, 1'b0, address, 1'b0, clk, 1'b1, enable, 1'b1, 1'b1, 1'b1,
        clear, 1'b0, 1'b1, 1'b1, 1'b0, 1'b0, registered, , );
    altsyncram #(.operation_mode("ROM"), .width_a(16), .widthad_a(4)) read_only (
        write, 1'b0, 1'b1, 1'b1, data, 1'b0, address, 1'b0, clk, 1'b1, 1'b1, 1'b1, 1'b1, 1'b1,
        1'b0, 1'b0, 1'b1, 1'b1, 1'b0, 1'b0, rom, , );
    altsyncram #(
        .operation_mode("DUAL_PORT"), .width_a(16), .widthad_a(4), .width_b(8), .widthad_b(5)
    ) simple_dual (
        write, 1'b0, 1'b1, read, data, 8'b0, address, {address, 1'b1}, clk, !clk, 1'b1, 1'b1, 1'b1,
        1'b1, 1'b0, 1'b0, 1'b1, 1'b1, 1'b0, 1'b0, , simple, );
    altsyncram #(.width_a(16), .widthad_a(4), .width_b(8), .widthad_b(5), .address_reg_b("CLOCK0"))
        true_dual (
            1'b0, write, 1'b1, 1'b1, 16'b0, data[7:0], address, {address, 1'b1}, clk, 1'b1, 1'b1,
            1'b1, 1'b1, 1'b1, 1'b0, 1'b0, 1'b1, 1'b1, 1'b0, 1'b0, dual_a, dual_b, );

    // Bit 0 of a FIFO's number is its output register, and bit 1 is show-ahead.
    reg push = 0, pop = 0, flush = 0;
    wire [3:0] empty, full, almost_empty, almost_full;
    wire [31:0] popped;
    wire [7:0] used;

    genvar kind;
    generate
        for (kind = 0; kind < 4; kind = kind + 1) begin : fifos
            scfifo #(
                .lpm_width(8), .lpm_widthu(2), .lpm_numwords(4), .almost_empty_value(2),
                .almost_full_value(3), .add_ram_output_register(kind % 2 ? "ON" : "OFF"),
                .lpm_showahead(kind / 2 ? "ON" : "OFF")
            ) fifo (
                data[7:0], clk, push, pop, clear, flush, popped[8*kind+:8], , used[2*kind+:2],
                full[kind], empty[kind], almost_full[kind], almost_empty[kind]);
        end
    endgenerate

    wire [15:0] crossed;
    wire [7:0] halved;
    wire [2:0] read_used, write_used;
    wire read_full, write_full, read_empty, write_empty, halved_empty;

    dcfifo #(.lpm_width(16), .lpm_widthu(3), .add_usedw_msb_bit("ON"), .rdsync_delaypipe(4),
             .wrsync_delaypipe(4))
        crossing (
            data, clk, clk, clear, pop, push, , read_full, write_full, read_empty, write_empty,
            read_used, write_used, crossed);
    dcfifo_mixed_widths #(16, 2, 8, 3, "ON", "ON", "ON", 1, 1, 5) halving (
        data, clk, clk, clear, pop, push, , , , halved_empty, , , , halved);

    initial begin
        #1 {address, data, write, read} = {4'd5, 16'h1234, 2'b11};
        rise;
        `CHECK({single, registered, simple, dual_a, dual_b}, 64'h1234_0000_00_0000_34);
        fall;
        `CHECK(simple, 8'h12);
        {data, bytes} = {16'habcd, 2'b10};
        tick;
        `CHECK({single, registered, dual_a}, 48'hab34_0000_3400);
        {address, write, read} = {4'd6, 2'b00};
        tick;
        `CHECK({single, registered}, 32'hab34_1234);
        {address, read, stall} = {4'd5, 2'b11};
        tick;
        `CHECK({single, registered, rom, dual_a}, 64'h0000_0000_0000_cd00);
        {stall, enable} = 2'b00;
        tick;
        `CHECK({single, registered}, 32'h0000_0000);
        enable = 1;
        tick;
        `CHECK({single, registered}, 32'hab34_abcd);
        clear = 1;
        #1 `CHECK({single, registered}, 32'hab34_0000);
        clear = 0;

        // Six words are offered, and four fit.
        for (i = 1; i <= 9; i = i + 1) begin
            {data, push} = {i[7:0] + 8'h80, i[7:0], i <= 6};
            tick;
            `CHECK(empty, {i < 3, i < 2, i < 2, 1'b0});
            `CHECK({full, almost_full, almost_empty}, {{4{i >= 4}}, {4{i >= 3}}, {4{i < 2}}});
            `CHECK({used, popped}, {{4{i < 4 ? i[1:0] : 2'd0}}, 7'b0, i >= 3, 7'b0, i >= 2, 16'b0});
            `CHECK({write_empty, write_full, read_empty, read_full}, {1'b0, i >= 4, i < 4, i >= 7});
            `CHECK(write_used, i > 5 ? 4 : i - 1);
            `CHECK({read_used, halved_empty}, {i < 5 ? 3'd0 : i > 8 ? 3'd4 : i[2:0] - 3'd4, i < 5});
        end
        pop = 1;
        for (i = 1; i <= 6; i = i + 1) begin
            `CHECK(halved, i % 2 ? (i + 1) / 2 : 8'h80 + i / 2);
            tick;
            `CHECK({empty, full, read_empty, read_full}, {{4{i >= 4}}, 4'b0, i >= 4, 1'b0});
            `CHECK({write_full, write_empty}, {i < 3, i >= 6});
            `CHECK({popped[15:0], crossed[7:0]}, {3{i < 4 ? i[7:0] : 8'd4}});
            if (i < 4) `CHECK(popped[31:16], {2{i[7:0] + 8'd1}});
        end

        {push, pop} = 2'b10;
        repeat (3) tick;
        {push, flush} = 2'b01;
        tick;
        `CHECK({empty, used, read_empty}, {4'hf, 8'h00, 1'b0});
        clear = 1;
        #1 `CHECK({read_empty, write_empty, halved_empty}, 3'b111);
        finish;
    end
endmodule
