// The RGB controller as a product would wire it: with a pattern generator, a power sequencer and
// straps. csrc/protocols/rgb/host.c is its host.
module rgb_harness (
    `include "harness_ports.svh"
);
  localparam int Bits = 13;
  localparam logic [7:0] AddressRun = 8'h80;
  localparam logic [7:0] AddressStraps = 8'h81;
  localparam logic [7:0] AddressSize = 8'h82;
  localparam logic [7:0] AddressPattern = 8'h83;
  localparam logic [7:0] AddressSeed = 8'h84;
  localparam logic [7:0] AddressMicrosecond = 8'h85;

  logic rst_n, write;
  logic [7:0] address;
  logic [31:0] data;

  assign rst_n = !reset_i;
  assign {write, address, data} = control_i[40:0];

  logic run_direct_q, run_power_q, use_pattern_q;
  logic [3:0] straps_q;
  logic [Bits-1:0] width_q, height_q;
  logic [2:0] pattern_q;
  logic [31:0] seed_q;
  logic [11:0] cycles_per_us_q;

  always_ff @(posedge clk0_i or negedge rst_n) begin
    if (!rst_n) begin
      {run_power_q, run_direct_q} <= '0;
      {use_pattern_q, pattern_q}  <= '0;
      straps_q                    <= '0;
    end else if (write) begin
      if (address == AddressRun) {run_power_q, run_direct_q} <= data[1:0];
      if (address == AddressPattern) {use_pattern_q, pattern_q} <= data[3:0];
      if (address == AddressStraps) straps_q <= data[3:0];
    end
  end

  always_ff @(posedge clk0_i) begin
    if (write) begin
      if (address == AddressSize) {height_q, width_q} <= {data[16+:Bits], data[0+:Bits]};
      if (address == AddressSeed) seed_q <= data;
      if (address == AddressMicrosecond) cycles_per_us_q <= data[11:0];
    end
  end

  logic pattern_valid, pattern_sof, ready;
  logic [23:0] pattern_rgb;

  pattern_generator #(
      .Bits(Bits)
  ) u_pattern (
      .clk_i    (clk0_i),
      .rst_ni   (rst_n),
      .enable_i (use_pattern_q),
      .pattern_i(pattern_q),
      .seed_i   (seed_q),
      .width_i  (width_q),
      .height_i (height_q),
      .valid_o  (pattern_valid),
      .ready_i  (ready),
      .sof_o    (pattern_sof),
      .rgb_o    (pattern_rgb)
  );

  logic backlight, signals_on, gate_high, analogue_supply, gate_low, panel_reset_n, supply;
  logic driving, frame, underrun;

  // From the right: supply, reset, gate low, analogue supply, gate high, signals, backlight.
  power_sequencer #(
      .Steps  (7),
      .WaitsUs({24'd100000, 24'd20000, 24'd10000, 24'd5000, 24'd5000, 24'd10000, 24'd10000})
  ) u_power (
      .clk_i          (clk0_i),
      .rst_ni         (rst_n),
      .cycles_per_us_i(cycles_per_us_q),
      .on_i           (run_power_q),
      .hold_i         (driving != signals_on),
      .step_o({backlight, signals_on, gate_high, analogue_supply, gate_low, panel_reset_n, supply})
  );

  // The host's stream counts only once the host has chosen its source.
  logic host_feeds;
  logic lcd_clk, lcd_hsync, lcd_vsync, lcd_de;
  logic [7:0] lcd_r, lcd_g, lcd_b;
  logic [Bits-1:0] read_data;

  assign host_feeds = !use_pattern_q && (run_direct_q || supply);

  rgb_controller #(
      .Bits(Bits)
  ) u_controller (
      .clk_i        (clk0_i),
      .rst_ni       (rst_n),
      .enable_i     (run_direct_q || signals_on),
      .driving_o    (driving),
      .frame_o      (frame),
      .underrun_o   (underrun),
      .reg_write_i  (write && address[7:4] == '0),
      .reg_address_i(address[3:0]),
      .reg_data_i   (data[Bits-1:0]),
      .reg_data_o   (read_data),
      .pixel_valid_i(host_feeds ? stream_i[24] : pattern_valid),
      .pixel_ready_o(ready),
      .pixel_sof_i  (host_feeds ? stream_i[25] : pattern_sof),
      .pixel_rgb_i  (host_feeds ? stream_i[23:0] : pattern_rgb),
      .lcd_clk_o    (lcd_clk),
      .lcd_hsync_o  (lcd_hsync),
      .lcd_vsync_o  (lcd_vsync),
      .lcd_de_o     (lcd_de),
      .lcd_r_o      (lcd_r),
      .lcd_g_o      (lcd_g),
      .lcd_b_o      (lcd_b)
  );

  // After the frame flag come a video DAC's blanking, which is never asked for, and DISP.
  assign pins_o = {
    frame, 23'b0, 1'b1, signals_on,
    backlight, gate_high, analogue_supply, gate_low, panel_reset_n, supply,
    straps_q, lcd_de, lcd_vsync, lcd_hsync, lcd_clk, lcd_r, lcd_g, lcd_b
  };
  assign undriven_o = '0;
  assign status_o = {60'b0, run_direct_q || supply, underrun, frame, ready && host_feeds};

  // Reading registers back is tested on the controller alone.
  logic unused;
  assign unused = ^read_data;
endmodule
