// The pads, buffers and flip-flops of iCE40.
module ice40_cells_tb;
    `include "bench.vh"

    reg d0 = 0, d1 = 0, enable = 1, drive = 0, forced = 0, outside = 0;
    reg [3:0] lut_inputs = 0;
    wire [3:0] pad;
    wire ddr_inverted, gated_pad, held_pad, pulled_pad, buffered, global_pad, lut;
    wire in_pad = outside;
    wire direct_in, rose, fell;
    wire [2:0] leds;
    wire [4:0] plain, enabled;
    integer changes = 0;

    genvar kind;
    generate
        for (kind = 0; kind < 4; kind = kind + 1) begin : outputs
            SB_IO #(.PIN_TYPE(6'b010001 + 4 * kind)) io (
                pad[kind], 1'b0, enable, 1'b0, clk, 1'b0, d0, d1, , );
        end
    endgenerate
    SB_IO #(6'b010001, 0, 1) negative (ddr_inverted, 1'b0, 1'b1, 1'b0, clk, 1'b0, 1'b1, 1'b0, , );
    SB_IO #(6'b101001) gated (gated_pad, 1'b0, 1'b1, 1'b0, clk, drive, d0, d1, , );
    SB_IO #(6'b111001) late (held_pad, 1'b0, 1'b1, 1'b0, clk, drive, d0, d1, , );
    SB_IO #(6'b101001, 1) pulled (pulled_pad, 1'b0, 1'b1, 1'b0, clk, drive, d0, d1, , );
    SB_IO #(6'b000000) sampled (in_pad, 1'b0, 1'b1, clk, 1'b0, 1'b0, 1'b0, 1'b0, rose, fell);
    SB_GB_IO #(6'b000001) clock_pad (
        in_pad, global_pad, 1'b0, 1'b1, 1'b0, 1'b0, 1'b0, 1'b0, 1'b0, direct_in, );
    SB_GB buffer (d0, buffered);
    SB_LUT4 #(16'h0804) table4 (lut, lut_inputs[0], lut_inputs[1], lut_inputs[2], lut_inputs[3]);
    SB_RGBA_DRV sinks (1'b1, enable, d0, d1, 1'b1, leds[0], leds[1], leds[2]);

    SB_DFF ff (plain[0], clk, d0);
    SB_DFFR ff_r (plain[1], clk, forced, d0);
    SB_DFFS ff_s (plain[2], clk, forced, d0);
    SB_DFFSR ff_sr (plain[3], clk, forced, d0);
    SB_DFFSS ff_ss (plain[4], clk, forced, d0);
    SB_DFFE ff_e (enabled[0], clk, enable, d0);
    SB_DFFER ff_er (enabled[1], clk, enable, forced, d0);
    SB_DFFES ff_es (enabled[2], clk, enable, forced, d0);
    SB_DFFESR ff_esr (enabled[3], clk, enable, forced, d0);
    SB_DFFESS ff_ess (enabled[4], clk, enable, forced, d0);

    always @(posedge pad[0] or negedge pad[0]) changes <= changes + 1;

    initial begin
        // From the top, the pads are: registered and inverted, direct, registered, DDR.
        #1 `CHECK({pad, plain, enabled}, {4'b1000, 10'b0});
        {d0, d1, outside} = 3'b111;
        #1 `CHECK({pad, buffered, global_pad, direct_in, leds}, {4'b1100, 3'b111, 3'b000});
        rise;
        `CHECK({pad, ddr_inverted, rose, fell, plain, enabled}, {4'b0111, 3'b010, 10'h3ff});
        {d1, outside} = 2'b00;
        fall;
        `CHECK({pad, ddr_inverted, rose, fell}, {4'b0110, 3'b110});
        {d0, enable} = 2'b00;
        rise;
        `CHECK({pad, ddr_inverted, leds, plain, enabled}, {4'b0011, 1'b0, 3'b111, 5'h00, 5'h1f});
        {d1, outside} = 2'b11;
        fall;
        `CHECK({pad[0], rose, fell}, 3'b001);

        // Only R and S act between edges, and the synchronous ones wait for the enable.
        forced = 1;
        #1 `CHECK({plain, enabled}, {5'b00100, 5'b11101});
        tick;
        `CHECK({plain, enabled}, {5'b10100, 5'b11101});
        enable = 1;
        tick;
        `CHECK(enabled, 5'b10100);

        `CHECK({gated_pad === 1'bz, held_pad === 1'bz, pulled_pad}, 3'b111);
        drive = 1;
        #1 `CHECK({gated_pad, held_pad === 1'bz, pulled_pad}, 3'b010);
        tick;
        `CHECK(held_pad, 1'b0);

        // Each half equals the one before it, and differs from its own last value: no glitch.
        for (i = 0; i < 4; i = i + 1) begin
            changes = 0;
            {d0, d1} = {d1, !d1};
            rise;
            `CHECK(changes, 0);
            fall;
            `CHECK(changes, 1);
        end

        for (i = 0; i < 16; i = i + 1) begin
            lut_inputs = i;
            #1 `CHECK(lut, i == 2 || i == 11);
        end
        finish;
    end
endmodule
