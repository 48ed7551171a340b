`define WIDE
`ifdef WIDE
module top #(parameter W = 8, H = "a\"b") (input clk, output [W-1:0] r, g, output hs,);
`else
module top (clk, r, g, hs);
`endif
  reg [W-1:0] r = 0, g;
  wire hs = 1'b1;
  (* keep *) pll #(.M(4)) u (.in(clk), .out(), .*), v [1:0] (clk, , hs);
  defparam u.D = 2, v.D = 3;
  generate if (W > 1) begin : named
    \odd.name  w (hs);
  end endgenerate
  always @(*) g = r; /* done */
endmodule : top
package p; endpackage
