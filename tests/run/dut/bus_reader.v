// Turns tm9616 on, reads its status byte, and writes that to column 0 of its memory.
// Each bus cycle is six clocks of 100 ns.
module bus_reader (
    input  wire       clk,
    input  wire       rst,
    output wire       res_n,
    output wire       cs_n,
    output reg        wr_n,
    output reg        rd_n,
    output reg        a0,
    output reg  [7:0] d_out,
    output reg        d_oe,
    input  wire [7:0] d_in
);
  localparam FIRST = 10, READ = FIRST + 2, LAST = READ + 3;

  reg [2:0] phase;
  reg [4:0] step;
  reg [7:0] status;

  assign res_n = step < 1 || step > 5;
  assign cs_n  = 1'b0;

  always @(posedge clk) begin
    if (rst) begin
      {phase, step, a0, d_out, d_oe, status} <= 0;
      {wr_n, rd_n} <= 2'b11;
    end else if (step <= LAST) begin
      phase <= phase == 5 ? 0 : phase + 1;
      step  <= step + (phase == 5);
      if (phase == 1) begin
        a0   <= step == LAST;
        d_oe <= step != READ;
        case (step)
          FIRST: d_out <= 8'h20;
          FIRST + 1: d_out <= 8'h0C;
          READ + 1: d_out <= 8'h40;
          READ + 2: d_out <= 8'h80;
          default: d_out <= status;
        endcase
      end
      wr_n <= !(step >= FIRST && step != READ && (phase == 3 || phase == 4));
      rd_n <= !(step == READ && (phase == 3 || phase == 4));
      if (!rd_n) status <= d_in;
    end
  end
endmodule
