// Colour bars in standard VGA timing, as many designs have it. On tcg084 the picture lands a line
// low, because that panel wants one line less of back porch.
module vga_bars #(
    parameter V_BACK = 33
) (
    input  wire       clk,
    input  wire       rst_n,
    output reg        vga_hs,
    output reg        vga_vs,
    output reg        vga_de,
    output reg  [3:0] vga_r,
    output reg  [3:0] vga_g,
    output reg  [3:0] vga_b
);
  localparam V_SYNC_START = 525 - V_BACK - 2;

  reg [9:0] x, y;

  wire       visible = x < 640 && y < 480;
  wire [9:0] bar = x / 10'd80;

  always @(posedge clk) begin
    if (!rst_n) begin
      x <= 0;
      y <= 480;
      {vga_hs, vga_vs, vga_de} <= 3'b110;
      {vga_r, vga_g, vga_b} <= 0;
    end else begin
      x <= x == 799 ? 10'd0 : x + 10'd1;
      if (x == 799) y <= y == 524 ? 10'd0 : y + 10'd1;
      vga_hs <= !(x >= 656 && x < 752);
      if (x == 656) vga_vs <= !(y >= V_SYNC_START - 1 && y < V_SYNC_START + 1);
      vga_de <= visible;
      {vga_r, vga_g, vga_b} <= visible ? {{4{!bar[1]}}, {4{!bar[2]}}, {4{!bar[0]}}} : 12'd0;
    end
  end
endmodule
module top(input clk, input rst_n, output dclk, vga_hs, vga_vs, vga_de, output [3:0] vga_r, vga_g, vga_b); wire [3:0] r0; vga_bars #(32) u(clk,rst_n,vga_hs,vga_vs,vga_de,r0,vga_g,vga_b);
assign dclk=clk;
assign vga_r=r0;
endmodule
