// The STN controller, and a register that enables it. csrc/protocols/stn/host.c is its host.
module stn_harness (
    `include "harness_ports.svh"
);
  localparam int Bits = 13;
  localparam logic [7:0] AddressEnable = 8'h80;

  logic rst_n, write, enable_q;
  logic [7:0] address;

  assign rst_n = !reset_i;
  assign {write, address} = control_i[40:32];

  always_ff @(posedge clk0_i or negedge rst_n) begin
    if (!rst_n) enable_q <= 1'b0;
    else if (write && address == AddressEnable) enable_q <= control_i[0];
  end

  logic ready, driving, frame, underrun;
  logic lcd_frm, lcd_load, lcd_cp, lcd_disp;
  logic [7:0] lcd_d;
  logic [Bits-1:0] read_data;

  // Until the host has taken charge, its stream is whatever the inputs started at.
  logic feeds;
  assign feeds = enable_q || driving;

  stn_controller #(
      .Bits(Bits)
  ) u_controller (
      .clk_i        (clk0_i),
      .rst_ni       (rst_n),
      .enable_i     (enable_q),
      .driving_o    (driving),
      .frame_o      (frame),
      .underrun_o   (underrun),
      .reg_write_i  (write && address[7:4] == '0),
      .reg_address_i(address[3:0]),
      .reg_data_i   (control_i[Bits-1:0]),
      .reg_data_o   (read_data),
      .pixel_valid_i(stream_i[24] && feeds),
      .pixel_ready_o(ready),
      .pixel_sof_i  (stream_i[25]),
      .pixel_rgb_i  (stream_i[23:0]),
      .lcd_frm_o    (lcd_frm),
      .lcd_load_o   (lcd_load),
      .lcd_cp_o     (lcd_cp),
      .lcd_disp_o   (lcd_disp),
      .lcd_d_o      (lcd_d)
  );

  assign pins_o = {frame, 51'b0, lcd_disp, lcd_frm, lcd_load, lcd_cp, lcd_d};
  assign undriven_o = '0;
  assign status_o = {61'b0, underrun, frame, ready && feeds};

  // Reading registers back is tested on the controller alone.
  logic unused;
  assign unused = ^read_data;
endmodule
