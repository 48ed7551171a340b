// The bus controller with its ROM and settings open to writes. csrc/protocols/bus/host.c is its host.
module bus_harness (
    `include "harness_ports.svh"
);
  localparam int CountBits = 12;
  localparam int Phases = 6;
  localparam logic [7:0] AddressPhases = 8'h80;
  localparam logic [7:0] AddressRun = 8'h90;
  localparam logic [7:0] AddressMode = 8'h91;
  localparam logic [7:0] AddressFormat = 8'h92;
  localparam logic [7:0] AddressSize = 8'h93;
  localparam logic [7:0] AddressMicrosecond = 8'h94;
  localparam logic [7:0] AddressInvert = 8'h95;

  logic rst_n, write;
  logic [7:0] address;
  logic [31:0] data;

  assign rst_n = !reset_i;
  assign {write, address, data} = control_i[40:0];

  logic [2*Phases*CountBits-1:0] timings_q;
  logic [1:0] mode_q;
  logic [2:0] format_q;
  logic [9:0] width_q, height_q;
  logic [11:0] cycles_per_us_q;
  logic [5:0] invert_q;  // for panels whose pins are active at the other level
  logic run_q, playing, started_q;

  always_ff @(posedge clk0_i or negedge rst_n) begin
    if (!rst_n) begin
      {run_q, started_q} <= '0;
    end else begin
      started_q <= playing;
      if (write && address == AddressRun) run_q <= data[0];
    end
  end

  always_ff @(posedge clk0_i) begin
    if (write) begin
      for (int i = 0; i < 2 * Phases; i++) begin
        if (address == AddressPhases + 8'(i)) begin
          timings_q[i*CountBits+:CountBits] <= data[CountBits-1:0];
        end
      end
      if (address == AddressMode) mode_q <= data[1:0];
      if (address == AddressFormat) format_q <= data[2:0];
      if (address == AddressSize) {height_q, width_q} <= {data[25:16], data[9:0]};
      if (address == AddressMicrosecond) cycles_per_us_q <= data[11:0];
      if (address == AddressInvert) invert_q <= data[29:24];
    end
  end

  logic starved, pixel_ready, transfer_ready, read_valid;
  logic cs_n, wr_n, rd_n, rs, drive, reset_n, backlight;
  logic [23:0] read_data, bus_data;

  bus_controller #(
      .DataBits    (24),
      .CountBits   (CountBits),
      .RomDepthLog2(7)
  ) u_controller (
      .clk_i           (clk0_i),
      .rst_ni          (rst_n),
      .run_i           (run_q),
      .playing_o       (playing),
      .starved_o       (starved),
      .mode_i          (mode_q),
      .slow_timing_i   (timings_q[Phases*CountBits+:Phases*CountBits]),
      .fast_timing_i   (timings_q[0+:Phases*CountBits]),
      .cycles_per_us_i (cycles_per_us_q),
      .format_i        (format_q),
      .width_i         (width_q),
      .height_i        (height_q),
      .rom_write_i     (write && !address[7]),
      .rom_address_i   (address[6:0]),
      .rom_data_i      (data),
      .pixel_valid_i   (stream_i[24]),
      .pixel_ready_o   (pixel_ready),
      .pixel_sof_i     (stream_i[25]),
      .pixel_rgb_i     (stream_i[23:0]),
      .transfer_valid_i(1'b0),
      .transfer_ready_o(transfer_ready),
      .transfer_read_i (1'b0),
      .transfer_rs_i   (1'b0),
      .transfer_data_i ('0),
      .read_valid_o    (read_valid),
      .read_data_o     (read_data),
      .lcd_cs_no       (cs_n),
      .lcd_wr_no       (wr_n),
      .lcd_rd_no       (rd_n),
      .lcd_rs_o        (rs),
      .lcd_drive_o     (drive),
      .lcd_data_o      (bus_data),
      .lcd_data_i      (panel_i[23:0]),
      .lcd_reset_no    (reset_n),
      .lcd_backlight_o (backlight)
  );

  assign pins_o = {
    started_q, starved, 32'b0, {backlight, reset_n, rd_n, wr_n, rs, cs_n} ^ invert_q, bus_data
  };
  assign undriven_o = {40'b0, {24{!drive}}};
  assign status_o = {32'b0, read_data, 6'b0, read_valid, pixel_ready};

  // The transfer port is tested on the controller alone.
  logic unused;
  assign unused = transfer_ready;
endmodule
