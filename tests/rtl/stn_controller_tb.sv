// The controller's packing, greys, registers and DISP, in four-state simulation, on 8x2 pixels.
module stn_controller_tb;
  localparam int FrameClocks = (3 * 3 + 4) * 3;
  localparam logic [3:0] Gap = 2, Commit = 8, Status = 9;

  logic clk_i = 0, rst_ni = 0, enable_i = 0;
  logic driving_o, frame_o, underrun_o;
  logic reg_write_i = 0;
  logic [3:0] reg_address_i = 0;
  logic [12:0] reg_data_i = 0, reg_data_o;
  logic pixel_valid_i = 0, pixel_ready_o, pixel_sof_i;
  logic [23:0] pixel_rgb_i;
  logic lcd_frm_o, lcd_load_o, lcd_cp_o, lcd_disp_o;
  logic [7:0] lcd_d_o;

  stn_controller #(
      .FifoDepthLog2(2), .Divider(3), .CpHigh(2), .Gap(4), .LoadHigh(2),
      .Bytes(3), .Rows(2), .Lines(3), .DarkFrames(2)
  ) u_controller (.*);

  initial forever #5 clk_i = !clk_i;

  // Row 1 counts through the eight solid colours; row 2 is a flat grey of level 4.
  logic [3:0] pixel = 0;
  assign pixel_sof_i = pixel == 0;
  assign pixel_rgb_i = pixel[3] ? 24'h444444 : {{8{pixel[2]}}, {8{pixel[1]}}, {8{pixel[0]}}};
  always @(posedge clk_i) if (pixel_valid_i && pixel_ready_o) pixel <= pixel + 1'b1;

  logic [23:0] shifted, row_1, row_2;
  int line, clocks, lit;

  always @(negedge lcd_cp_o) shifted <= {shifted[15:0], lcd_d_o};
  always @(negedge lcd_load_o) begin
    line = lcd_frm_o ? 1 : line + 1;
    if (line == 1) row_1 = shifted;
    if (line == 2) row_2 = shifted;
  end
  always @(negedge clk_i) begin
    if (rst_ni && ^{lcd_frm_o, lcd_load_o, lcd_cp_o, lcd_disp_o, lcd_d_o} === 1'bx)
      $fatal(1, "a pin is unknown");
    if (rst_ni && lcd_disp_o && !driving_o) $fatal(1, "DISP is high with the clocks stopped");
  end

  task automatic want(input string what, input int seen, input int wanted);
    if (seen !== wanted) $fatal(1, "%s: 'h%0h, and not 'h%0h", what, seen, wanted);
  endtask

  task automatic poke(input logic [3:0] address, input logic [12:0] data);
    reg_address_i = address;
    reg_data_i    = data;
    reg_write_i   = 1;
    @(negedge clk_i) reg_write_i = 0;
  endtask

  // Leaves the length of the last in `clocks`.
  task automatic pass_frames(input int frames);
    repeat (frames) begin
      clocks = 0;
      do @(negedge clk_i) clocks++; while (!frame_o);
    end
  endtask

  // With the stream dry, a frame has one underrun. Only the clock after it can show the flag.
  task automatic clear_throughout_a_frame;
    int flagged;
    flagged = 0;
    repeat (FrameClocks) begin
      poke(Status, 1);
      flagged += 32'(underrun_o);
    end
    want("underruns that outlast a clear in their clock", flagged, 1);
  endtask

  initial #100000 $fatal(1, "the test never ended");

  initial begin
    @(negedge clk_i) {rst_ni, pixel_valid_i} = 2'b11;
    repeat (10) @(negedge clk_i);
    want("idle pins", 32'({driving_o, lcd_frm_o, lcd_load_o, lcd_cp_o, lcd_disp_o, lcd_d_o}), 0);
    enable_i = 1;
    pass_frames(2);
    want("DISP in the second dark frame", 32'(lcd_disp_o), 0);
    pass_frames(1);
    want("DISP after it", 32'(lcd_disp_o), 1);
    repeat (15) begin
      pass_frames(1);
      want("a frame", clocks, FrameClocks);
      want("row 1", 32'(row_1), 32'o01234567);
      lit += row_2[10];
    end
    want("frames with the grey dot lit", lit, 4);
    want("the flag", 32'(underrun_o), 0);

    pixel_valid_i = 0;
    pass_frames(2);
    want("a frame with no pixels", clocks, FrameClocks);
    want("its row 1", 32'(row_1), 0);
    want("the flag", 32'(underrun_o), 1);
    clear_throughout_a_frame;
    pass_frames(1);
    want("the flag once the clears stop", 32'(underrun_o), 1);
    pixel_valid_i = 1;
    pass_frames(2);
    want("row 1 once they are back", 32'(row_1), 32'o01234567);
    poke(Status, 1);
    want("STATUS once cleared", 32'(reg_data_o), 0);

    poke(Gap, 6);
    want("GAP", 32'(reg_data_o), 6);
    poke(Commit, 1);
    pass_frames(3);
    want("a frame with COMMIT under DISP", clocks, FrameClocks);
    want("COMMIT while it waits", 32'(reg_data_o), 1);
    enable_i = 0;
    pass_frames(1);
    want("DISP after the last frame", 32'(lcd_disp_o), 0);
    for (clocks = 0; driving_o; clocks++) @(negedge clk_i);
    want("two dark frames, the second with the new gap", clocks, 2 * FrameClocks + 3 * 2);
    $display("passed");
    $finish;
  end
endmodule
