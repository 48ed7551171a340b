// A raster whose pixel is {x, y, x + y}. kinds.txt sets its parameters and macros.
`timescale 1ns / 1ps
`ifndef CLOCK
`define CLOCK lcd_clk
`endif
`ifndef HS
`define HS lcd_hs
`endif
`ifndef VS
`define VS lcd_vs
`endif
`define BUS lcd_b

module top #(
    parameter WIDTH = 800, HSYNC = 20, HSTART = 46, HTOTAL = 1056,
    parameter HEIGHT = 480, VSYNC = 10, VSTART = 23, VTOTAL = 525,
    parameter CLOCK_DELAY = 0, DATA_DELAY = 0, REGISTER_DELAY = 0,
    parameter INVERT_CLOCK = 0, INVERT_HS = 0, INVERT_VS = 0, INVERT_DE = 0, SWAP_COLOURS = 0,
    parameter COLOUR_LAG = 0, DEAD_DE = 0, BACKLIGHT = 1, X_IN_BLANKING = 0,
    // A slip in one line of one frame, or of every frame if FRAME is negative.
    parameter LINE = 0, FRAME = -1, DROP_DE_AT = -1, X_AT = -1, EXTRA_CLOCKS = 0
) (
    input clk,
    input rst,
    output `CLOCK,
    output `HS,
    output `VS,
`ifndef NO_DE
    output lcd_de,
`endif
`ifndef NO_COLOURS
    output [7:0] lcd_r,
    output [7:0] lcd_g,
    output [7:0] lcd_b,
`endif
    output lcd_bl,
    output led
);
`ifdef NO_COLOURS
  wire [7:0] lcd_r, lcd_g, lcd_b;
`endif
`ifdef NO_DE
  wire lcd_de;
`endif
  reg [11:0] h = 0, v = VTOTAL - 1, frame = 0;
  reg [23:0] blinker = 0, colour = 0;
  reg hs = 1, vs = 1, de = 0;

  wire [11:0] x = h - HSTART, y = v - VSTART;
  wire [7:0] column = x - COLOUR_LAG, sum = column + y;
  wire is_visible = x < WIDTH && y < HEIGHT;
  wire slips = y == LINE && (FRAME < 0 || frame == FRAME);
  wire line_ends = h == HTOTAL - 1 + (slips ? EXTRA_CLOCKS : 0);

  always @(posedge clk) begin
    h <= line_ends ? 0 : h + 1;
    if (line_ends) v <= v == VTOTAL - 1 ? 0 : v + 1;
    if (line_ends && v == VTOTAL - 1) frame <= frame + 1;
    if (rst) {h, v, frame} <= {12'd0, VTOTAL[11:0] - 12'd1, 12'd0};
    blinker <= blinker + 1;
    hs <= #REGISTER_DELAY h >= HSYNC;
    vs <= #REGISTER_DELAY v >= VSYNC;
    de <= #REGISTER_DELAY is_visible && !(slips && x == DROP_DE_AT);
    if (X_AT >= 0 && slips && x == X_AT) colour <= #REGISTER_DELAY 24'bx;
    else if (is_visible) colour <= #REGISTER_DELAY {column, y[7:0], sum};
    else colour <= #REGISTER_DELAY X_IN_BLANKING ? 24'bx : 24'b0;
  end

  wire [7:0] data = SWAP_COLOURS ? colour[23:16] : colour[7:0];
  `include "pins.vh"
  assign #DATA_DELAY {lcd_r, lcd_g} = {SWAP_COLOURS ? colour[7:0] : colour[23:16], colour[15:8]};
  assign #DATA_DELAY {`HS, `VS} = {hs ^ INVERT_HS[0], vs ^ INVERT_VS[0]};
  assign #DATA_DELAY lcd_de = DEAD_DE ? 1'b0 : de ^ INVERT_DE[0];
  assign #CLOCK_DELAY `CLOCK = clk ^ INVERT_CLOCK[0];
  assign lcd_bl = BACKLIGHT;
  assign led = blinker[23];
endmodule
