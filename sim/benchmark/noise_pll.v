// noise.v behind a PLL, as on a board: the lock releases the rest. With CAN_STOP, the button resets
// the PLL, so its clock is gated. 100 MHz x 41.625 / 5 / 25 is 33.3 MHz.
module noise_pll #(
    parameter CAN_STOP = 0
) (
    input  wire       clk,
    input  wire       rst,
    output wire       hs,
    output wire       vs,
    output wire       de,
    output wire [7:0] r,
    output wire [7:0] g,
    output wire [7:0] b
);
  wire feedback, made, pixel_clock, locked;

  MMCME2_BASE #(.CLKFBOUT_MULT_F(41.625), .DIVCLK_DIVIDE(5), .CLKOUT0_DIVIDE_F(25)) pll (
      .CLKIN1(clk), .RST(CAN_STOP && rst), .CLKFBIN(feedback), .CLKFBOUT(feedback),
      .CLKOUT0(made), .LOCKED(locked));
  BUFG buffer (.I(made), .O(pixel_clock));
  noise generator (pixel_clock, rst || !locked, hs, vs, de, r, g, b);
endmodule
