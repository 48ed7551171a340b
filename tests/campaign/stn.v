// Stripes for a 320x240 colour STN, from 25 MHz: a clock is 40 ns. kinds.txt sets its parameters.
`timescale 1ns / 1ps
`ifndef LOAD
`define LOAD lcd_load
`endif
`define BUS lcd_d

module top #(
    parameter HIGH = 2, PERIOD = 5, PULSES = 240, DATA_AT = 0,
    parameter LOAD_AT = 1210, LOAD_WIDTH = 3, FRM_AT = 0, TOTAL = 1400, LINES = 240,
    parameter CLOCK_DELAY = 0, DATA_DELAY = 0, INVERT_FRM = 0, DEAD_FRM = 0, X_IN_BLANKING = 0,
    // A slip in one line of one frame, or of every frame if FRAME is negative.
    parameter LINE = 0, FRAME = -1, EXTRA_CLOCKS = 0, DROP_PULSE = -1, X_AT = -1
) (
    input clk,
    input rst,
    output lcd_cp,
    output `LOAD,
    output lcd_frm,
    output [7:0] lcd_d
);
  reg [11:0] h = 0, v = LINES - 1, frame = 0;
  reg [8:0] pulse = 0;
  reg [2:0] phase = 0;
  reg [7:0] data = 0;
  reg cp = 0, load = 0, frm = 0;

  wire slips = v == LINE && (FRAME < 0 || frame == FRAME);
  wire line_ends = h == TOTAL - 1 + (slips ? EXTRA_CLOCKS : 0);
  wire is_shifting = pulse < PULSES;

  always @(posedge clk) begin
    h <= line_ends ? 0 : h + 1;
    phase <= line_ends || phase == PERIOD - 1 ? 0 : phase + 1;
    if (line_ends) pulse <= 0;
    else if (phase == PERIOD - 1) pulse <= pulse + 1;
    if (line_ends) v <= v == LINES - 1 ? 0 : v + 1;
    if (line_ends && v == LINES - 1) frame <= frame + 1;
    if (rst) {h, v, frame, pulse, phase} <= {12'd0, LINES[11:0] - 12'd1, 24'd0};
    cp <= is_shifting && phase < HIGH && !(slips && pulse == DROP_PULSE);
    load <= h >= LOAD_AT && h < LOAD_AT + LOAD_WIDTH;
    if (h == FRM_AT) frm <= v == (FRM_AT == 0 ? 0 : LINES - 1);
    if (phase == DATA_AT) begin
      if (X_AT >= 0 && slips && pulse == X_AT) data <= 8'bx;
      else data <= is_shifting ? pulse[7:0] : X_IN_BLANKING ? 8'bx : 8'b0;
    end
  end

  `include "pins.vh"
  assign #CLOCK_DELAY lcd_cp = cp;
  assign `LOAD = load;
  assign lcd_frm = DEAD_FRM ? 1'b0 : frm ^ INVERT_FRM[0];
endmodule
