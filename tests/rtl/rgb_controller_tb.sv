// The controller's registers and stream recovery, in four-state simulation, on a 4x2 picture.
module rgb_controller_tb;
  localparam int FrameClocks = 8 * 5;
  localparam logic [3:0] HTotal = 1, Commit = 10, Status = 11;

  logic clk_i = 0, rst_ni = 0, enable_i = 0;
  logic driving_o, frame_o, underrun_o;
  logic reg_write_i = 0;
  logic [3:0] reg_address_i = 0;
  logic [12:0] reg_data_i = 0, reg_data_o;
  logic pixel_valid_i = 0, pixel_ready_o, pixel_sof_i = 0;
  logic [23:0] pixel_rgb_i = 0;
  logic lcd_clk_o, lcd_hsync_o, lcd_vsync_o, lcd_de_o;
  logic [7:0] lcd_r_o, lcd_g_o, lcd_b_o;

  rgb_controller #(
      .HTotal(8), .HSync(1), .HStart(2), .HActive(4),
      .VTotal(5), .VSync(1), .VStart(2), .VActive(2)
  ) u_controller (.*);

  initial forever #5 clk_i = !clk_i;

  logic [31:0] shown;  // the low digit of each of the last eight pixels
  int clocks;

  always @(negedge lcd_clk_o) begin
    if (lcd_de_o) shown <= {shown[27:0], lcd_b_o[3:0]};
    if (rst_ni && ^{lcd_hsync_o, lcd_vsync_o, lcd_de_o, lcd_r_o, lcd_g_o, lcd_b_o} === 1'bx)
      $fatal(1, "a pin is unknown");
  end

  task automatic check(input int seen, input int wanted, input string what);
    if (seen !== wanted) $fatal(1, "%s is 'h%0h, not 'h%0h", what, seen, wanted);
  endtask

  task automatic write(input logic [3:0] address, input logic [12:0] data);
    {reg_write_i, reg_address_i, reg_data_i} = {1'b1, address, data};
    @(negedge clk_i) reg_write_i = 0;
  endtask

  // A frame whose pixels count from 1.
  task automatic send(input int pixels);
    for (int i = 1; i <= pixels; i++) begin
      {pixel_valid_i, pixel_sof_i, pixel_rgb_i} = {1'b1, i == 1, 24'(i)};
      @(negedge clk_i) pixel_valid_i = 0;
    end
  endtask

  task automatic next_frame;
    clocks = 0;
    do @(negedge clk_i) clocks++; while (!frame_o);
  endtask

  // With the stream dry, a frame has one underrun. Only the clock after it can show the flag.
  task automatic clear_throughout_a_frame;
    int flagged;
    flagged = 0;
    repeat (FrameClocks) begin
      write(Status, 1);
      flagged += 32'(underrun_o);
    end
    check(flagged, 1, "the count of underruns that outlast a clear in their clock");
  endtask

  initial begin
    #100000 $fatal(1, "the test never ended");
  end

  initial begin
    @(negedge clk_i) rst_ni = 1;
    send(8);
    send(11);
    send(5);
    send(8);
    send(8);
    check(32'({driving_o, lcd_clk_o, lcd_hsync_o}), 0, "an idle pin");
    enable_i = 1;
    next_frame;
    next_frame;
    check(clocks, FrameClocks, "the frame");
    check(shown, 'h12345678, "a whole picture");
    next_frame;
    check(shown, 'h12345678, "a picture with pixels to spare");
    check(32'(underrun_o), 0, "the flag");
    next_frame;
    check(shown, 'h12345000, "a short picture");
    check(clocks, FrameClocks, "the frame with the underrun");
    next_frame;
    check(shown, 'h12345678, "the picture after it");
    check(32'(underrun_o), 1, "the flag");
    write(Status, 1);
    check(32'(reg_data_o), 0, "STATUS once cleared");
    next_frame;
    clear_throughout_a_frame;

    write(HTotal, 9);
    check(32'(reg_data_o), 9, "H_TOTAL");
    next_frame;
    next_frame;
    check(clocks, FrameClocks, "the frame before COMMIT");
    write(Commit, 1);
    check(32'(reg_data_o), 1, "COMMIT while it waits");
    next_frame;
    check(clocks, FrameClocks - 1, "the rest of the frame with COMMIT");
    enable_i = 0;
    clocks = 0;
    while (driving_o) @(negedge clk_i) clocks++;
    check(clocks, 9 * 5, "the last frame");
    $display("passed");
    $finish;
  end
endmodule
