// Typical afv800480 timing, for the designs in these tests to wrap. A pixel is {x, y, x + y}.
module raster #(
    parameter H_BACK = 26
) (
    input  wire       clk,
    input  wire       rst,
    output reg        hs = 1,
    output reg        vs = 1,
    output reg        de = 0,
    output reg  [7:0] r = 0,
    output reg  [7:0] g = 0,
    output reg  [7:0] b = 0
);
  reg [10:0] h = 0;
  reg [ 9:0] v = 524;

  wire [10:0] x = h - (20 + H_BACK);
  wire [9:0] y = v - 23;
  wire visible = x < 800 && y < 480;

  always @(posedge clk) begin
    if (rst) begin
      h <= 0;
      v <= 524;
      {hs, vs, de} <= 3'b110;
      {r, g, b} <= 0;
    end else begin
      h <= h == 1055 ? 0 : h + 1;
      if (h == 1055) v <= v == 524 ? 0 : v + 1;
      {hs, vs, de} <= {h >= 20, v >= 10, visible};
      {r, g, b} <= visible ? {x[7:0], y[7:0], x[7:0] + y[7:0]} : 0;
    end
  end
endmodule
