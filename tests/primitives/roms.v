// Draws three ROMs on small.yaml, through DDR and tristate pads. Pixel n is word n of each.
module roms #(
    parameter FILE = ".\\red.mif",
    parameter FLOATS = 0
) (
    input  clk_pin,
    output dclk, hs, vs, de, r, g, b
);
    wire clk;
    `include "small.vh"

    wire [6:0] pixel = {y[2:0] - 3'd3, x[3:0] - 4'd4};
    wire [31:0] green;
    wire [15:0] blue;
    wire red;

    SB_GB_IO #(.PIN_TYPE(6'b000001)) clock_pad (.PACKAGE_PIN(clk_pin), .GLOBAL_BUFFER_OUTPUT(clk));
    ODDR2 forward (.Q(dclk), .C0(clk), .C1(!clk), .D0(1'b1), .D1(1'b0));
    SB_IO #(.PIN_TYPE(6'b010100)) timing[2:0] (
        .PACKAGE_PIN({hs, vs, de}), .OUTPUT_CLK(clk), .D_OUT_0({h, v, e}));

    // The file has bytes, and the port that reads has bits.
    generate
        if (1) begin : core
            altsyncram memory (.clock0(clk), .address_b(pixel), .q_b(red));
            defparam memory.operation_mode = "DUAL_PORT", memory.address_reg_b = "CLOCK0",
                memory.width_a = 8, memory.widthad_a = 4, memory.widthad_b = 7,
                memory.numwords_a = 16, memory.init_file = FILE, memory.init_file_layout = "PORT_A";
        end
    endgenerate
    // An unsized row, and zeros in the top rows, can each lead Verilator astray.
    pROM #(.BIT_WIDTH(1), .INIT_RAM_00(0), .INIT_RAM_01(256'hff00_0f0f_3333_5555 << 64)) rom (
        .DO(green), .AD({7'd2, pixel}), .CLK(clk), .CE(1'b1));
    RAMB18E1 #(.READ_WIDTH_A(1), .INIT_02({8{16'h00ff}})) block (
        .DOADO(blue), .ADDRARDADDR({7'd4, pixel}), .CLKARDCLK(clk), .ENARDEN(1'b1));

    OBUF red_pad (.O(r), .I(red));
    OBUF green_pad (.O(g), .I(green[0]));
    OBUFT blue_pad (.O(b), .I(blue[0]), .T(FLOATS && x == 9));
endmodule
