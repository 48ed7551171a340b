// The raster of tests/run/dut/small.yaml on `clk`. Red is the level of `other`, a clock of its own.
module two_clocks (
    input  wire clk,
    input  wire other,
    input  wire rst,
    output wire dclk,
    output reg  hs,
    output reg  vs,
    output reg  de,
    output reg  r,
    output reg  g,
    output reg  b
);
  reg [4:0] h;
  reg [3:0] v;

  assign dclk = clk;

  always @(posedge clk) begin
    h <= rst || h == 23 ? 0 : h + 1;
    v <= rst ? 13 : h != 23 ? v : v == 13 ? 0 : v + 1;
    {hs, vs, de} <= {h >= 2, v >= 1, h >= 4 && h < 20 && v >= 3 && v < 11};
    {r, g, b} <= {other, h[0], v[0]};
  end
endmodule
