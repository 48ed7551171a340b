// bus_controller with an exported v.rom for tm9616, and a signature block on its pins. The macros
// are the lines of its header.
`timescale 1ns / 1ps
module rom_bench;
  logic clk = 0, rst_n = 0, valid, ready, sof, CS, WR, RD, A0, RESET;
  logic [7:0] D;
  logic [23:0] rgb;
  logic [31:0] frame_crc, row_crc;
  logic [15:0] frames;
  int x = 0, y = 0;

  assign valid = rst_n;
  assign sof = x == 0 && y == 0;
  assign rgb = {24{x == 0 || x == 95 || y == 0 || y == 15}};
  always @(posedge clk) begin
    if (valid && ready) begin
      x <= (x + 1) % 96;
      if (x == 95) y <= (y + 1) % 16;
    end
  end

  bus_controller #(.RomFile("v.rom"), .DataBits(`DataBits), .CountBits(`CountBits)) u_controller (
      .clk_i(clk), .rst_ni(rst_n), .run_i(1'b1), .mode_i(2'(`mode_i)), .format_i(3'(`format_i)),
      .slow_timing_i(`slow_timing_i), .fast_timing_i(`fast_timing_i),
      .cycles_per_us_i(12'(`cycles_per_us_i)), .width_i(10'(`width_i)), .height_i(10'(`height_i)),
      .rom_write_i(1'b0), .transfer_valid_i(1'b0),
      .pixel_valid_i(valid), .pixel_ready_o(ready), .pixel_sof_i(sof), .pixel_rgb_i(rgb),
      .lcd_cs_no(CS), .lcd_wr_no(WR), .lcd_rd_no(RD), .lcd_rs_o(A0), .lcd_data_o(D),
      .lcd_reset_no(RESET));

  bus_signature #(.Rows(2), .RowWords(96), .FrameCommand(8'h40)) u_signature (
      .clk_i(clk), .rst_ni(rst_n), .write_i(!CS && !WR), .rs_i(A0), .data_i(D),
      .select_i(16'd1), .selected_crc_o(row_crc), .frame_crc_o(frame_crc), .frames_o(frames));

  initial repeat (100000) #10 clk = !clk;
  initial begin
    $dumpfile("pins.vcd");
    $dumpvars(0, rst_n, CS, WR, RD, A0, RESET, D);
    #45 rst_n = 1;
    wait (frames == 2);
    #1500 $display("frames %0d, the last %h, with row 1 %h", frames, frame_crc, row_crc);
    $finish;
  end
endmodule
