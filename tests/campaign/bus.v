// Sets a 96x16 ST7579 up and fills it, from 50 MHz: a clock is 20 ns. kinds.txt sets its parameters.
`timescale 1ns / 1ps
`define BUS lcd_d

module top #(
    // Within a write, in clocks from the change of A0.
    parameter FALL = 8, RISE = 18, CYCLE = 26, DATA_AT = 0,
    parameter RESET_LOW = 150, RECOVERY = 150, HAS_RESET_PULSE = 1,
    parameter CLOCK_DELAY = 0, DATA_DELAY = 0, X_WHEN_IDLE = 0,
    parameter DISPLAY_ON = 8'h0C, ON_AS_DATA = 0, DESELECTED = 0, PAGES = 2,
    // A slip in one write.
    parameter SHORT_WRITE = -1, X_WRITE = -1
) (
    input clk,
    input rst,
    output lcd_rst_n,
    output lcd_cs_n,
    output lcd_wr_n,
    output lcd_a0,
    output [7:0] lcd_d
);
  localparam SET_UP = 5, PAGE = 98, WRITES = SET_UP + PAGES * PAGE;
  localparam START = 10 + RESET_LOW + RECOVERY - FALL;

  reg [11:0] age = 0, index = 0;
  reg [7:0] phase = 0, data = 0, word;
  reg reset_n = 1, wr_n = 1, a0 = 0;

  wire [11:0] column = (index - SET_UP) % PAGE, page = (index - SET_UP) / PAGE;
  wire is_busy = age == START && index < WRITES;
  wire is_pixel = index >= SET_UP && column >= 2;

  always @* begin
    case (index)
      0: word = 8'h21;
      1: word = 8'h16;
      2: word = 8'hC0;
      3: word = 8'h20;
      4: word = DISPLAY_ON;
      default: word = column == 0 ? 8'h40 | page : column == 1 ? 8'h80 : index;
    endcase
  end

  always @(posedge clk) begin
    if (age < START) age <= age + 1;
    if (is_busy) phase <= phase == CYCLE - 1 ? 0 : phase + 1;
    if (is_busy && phase == CYCLE - 1) index <= index + 1;
    if (rst) {age, index, phase} <= 0;
    reset_n <= !(HAS_RESET_PULSE && age >= 10 && age < 10 + RESET_LOW);
    wr_n <= !(is_busy && phase >= (index == SHORT_WRITE ? RISE - 2 : FALL) && phase < RISE);
    if (is_busy && phase == 0) a0 <= is_pixel || (ON_AS_DATA && index == 4);
    if (is_busy && phase == DATA_AT) data <= X_WRITE >= 0 && index == X_WRITE ? 8'bx : word;
    if (X_WHEN_IDLE && index == WRITES) data <= 8'bx;
  end

  `include "pins.vh"
  assign #CLOCK_DELAY lcd_wr_n = wr_n;
  assign {lcd_rst_n, lcd_cs_n, lcd_a0} = {reset_n, DESELECTED[0], a0};
endmodule
