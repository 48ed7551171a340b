// A legal raster for small.yaml, for a module with the input clk to include.
reg [4:0] x = 0;
reg [3:0] y = 13;
wire line_ends = x == 23;
wire frame_ends = line_ends && y == 13;
wire h = x >= 2, v = y >= 1, e = x >= 4 && x < 20 && y >= 3 && y < 11;

always @(posedge clk) begin
  x <= line_ends ? 0 : x + 1;
  if (line_ends) y <= frame_ends ? 0 : y + 1;
end
