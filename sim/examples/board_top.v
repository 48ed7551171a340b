// vga_bars.v as it goes to an iCE40: a PLL makes the pixel clock from the board's 12 MHz, and a DDR
// output forwards it to the panel.
module board_top #(
    parameter V_BACK = 33,
    parameter DIVF = 66
) (
    input  wire       clk,
    output wire       lcd_clk,
    output wire       lcd_hs,
    output wire       lcd_vs,
    output wire       lcd_de,
    output wire [3:0] lcd_r,
    output wire [3:0] lcd_g,
    output wire [3:0] lcd_b
);
  wire pixel_clock, locked;

  SB_PLL40_PAD #(.DIVR(0), .DIVF(DIVF), .DIVQ(5), .FILTER_RANGE(1)) pll (
      .PACKAGEPIN(clk), .RESETB(1'b1), .BYPASS(1'b0), .PLLOUTGLOBAL(pixel_clock), .LOCK(locked));

  vga_bars #(.V_BACK(V_BACK)) bars (pixel_clock, locked, lcd_hs, lcd_vs, lcd_de, lcd_r, lcd_g, lcd_b);

  SB_IO #(.PIN_TYPE(6'b010000)) clock_pad (
      .PACKAGE_PIN(lcd_clk), .OUTPUT_CLK(pixel_clock), .D_OUT_0(1'b1), .D_OUT_1(1'b0));
endmodule
