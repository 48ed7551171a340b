// The bus-to-RGB bridge with as much memory as an SSD1963. Its stream input is the bus's pins,
// which csrc/protocols/bridge/runner.c moves at any time.
module bridge_harness (
    `include "harness_ports.svh"
);
  logic lcd_clk, lcd_hsync, lcd_vsync, lcd_de;
  logic [7:0] lcd_r, lcd_g, lcd_b;

  bus_rgb_bridge #(
      .Width (864),
      .Height(480)
  ) u_bridge (
      .clk_i      (clk0_i),
      .rst_ni     (!reset_i && stream_i[28]),
      .bus_cs_ni  (stream_i[24]),
      .bus_wr_ni  (stream_i[26]),
      .bus_rs_i   (stream_i[25]),
      .bus_data_i (stream_i[23:0]),
      .lcd_clk_o  (lcd_clk),
      .lcd_hsync_o(lcd_hsync),
      .lcd_vsync_o(lcd_vsync),
      .lcd_de_o   (lcd_de),
      .lcd_r_o    (lcd_r),
      .lcd_g_o    (lcd_g),
      .lcd_b_o    (lcd_b)
  );

  assign pins_o = {36'b0, lcd_de, lcd_vsync, lcd_hsync, lcd_clk, lcd_r, lcd_g, lcd_b};
  assign undriven_o = '0;
  assign status_o = '0;
endmodule
