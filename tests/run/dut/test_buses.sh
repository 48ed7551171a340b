#!/usr/bin/env bash
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/common.sh"

# Display on, and nothing else, is the status byte 10 (hex).
status_was_read() {
    row_is $REPORT tACC8 '[.status, .seen_min]' '["pass",200]'
    row_is $REPORT tOH8 .status pass
    equals "$(convert panelsim-out/frame.png -crop 1x8+0+0 -depth 8 gray:- | od -An -tx1 | tr -d ' ')" \
        00000000ff000000
}

test_a_bus_with_separate_in_out_and_enable_ports() {
    exits 0 panelsim sim tm9616 "$DUTS/bus_reader.v" --clock clk=10MHz --reset rst=1 --time 1ms
    json_is $REPORT '[.pins.D, .pins."D.in", .pins."D.oe", .pins.RESET]' '["d_out[7:0]","d_in[7:0]","d_oe","res_n"]'
    status_was_read
}

test_pins_named_after_a_part_and_a_late_start() {
    cat >top.v <<'END'
module top(input clk, output st7579_res_n, st7579_cs_n, st7579_wr_n, st7579_rd_n, st7579_a0,
           output [7:0] st7579_d_out, output st7579_d_oe, input [7:0] st7579_d_in,
           output ad7606_cs_n, ad7606_d_oe);
  reg [24:0] age = 0;
  wire waits = age < 17000000;
  always @(posedge clk) age <= age + waits;
  bus_reader u(clk, waits, st7579_res_n, st7579_cs_n, st7579_wr_n, st7579_rd_n, st7579_a0,
               st7579_d_out, st7579_d_oe, st7579_d_in);
endmodule
END
    local command=(panelsim sim tm9616 top.v "$DUTS/bus_reader.v" --clock clk=10MHz)
    exits 3 "${command[@]}"
    last_line_has "(see --time)"
    exits 0 "${command[@]}" --time 1.701s
    json_is $REPORT '[.pins.CS, .pins."D.oe"]' '["st7579_cs_n","st7579_d_oe"]'
    status_was_read
}

test_an_inout_bus() {
    inout_reader
    local command=(panelsim sim tm9616 top.v "$DUTS/bus_reader.v" --clock clk=10MHz --reset rst=1)
    exits 0 "${command[@]}"
    status_was_read
    exits 1 "${command[@]}" --param HOG=1
    row_is $REPORT protocol .status fail
}

test_a_bus_with_no_rd() {
    cat >top.v <<'END'
module top(input clk, input rst, output lcd_rst_n, output wr_n, output lcd_rs, output [7:0] data);
  bus_reader u(.clk(clk), .rst(rst), .res_n(lcd_rst_n), .wr_n(wr_n), .a0(lcd_rs), .d_out(data), .d_in(8'hFF));
endmodule
END
    local command=(panelsim sim tm9616 top.v "$DUTS/bus_reader.v" --reset rst=1 --map RD=1 --time 1ms)
    exits 0 "${command[@]}" --clock clk=10MHz
    row_is $REPORT tACC8 .status skipped
    exits 1 "${command[@]}" --clock clk=20MHz
    row_is $REPORT tCCLW '[.seen_min, .margin]' '[100,-20]'
}

test_video_drives_a_receiver() {
    cat >top.v <<'END'
module top(input i_pclk, input rst, input i_hs, input i_vs, input i_de, input [23:0] i_rgb,
           output reg o_hs, output reg o_vs, output reg o_de, output reg [23:0] o_rgb);
  always @(posedge i_pclk) {o_hs, o_vs, o_de, o_rgb} <= rst ? 27'h6000000 : {i_hs, i_vs, i_de, i_rgb};
endmodule
END
    sim 0 --drive afv800480 --reset rst=1 --image "$SOURCE_DIR/sim/scenarios/images/card.png" --expect input
    same_pixels panelsim-out/frame.png "$SOURCE_DIR/sim/scenarios/images/card.png"
    json_is $REPORT '[.pins."drive HS", .pins.DCLK]' '["i_hs","i_pclk"]'
    sim 1 --drive afv800480 --reset rst=1 --timing hsync=41 --timing hback=5
    failing_rows_are $REPORT thpw
}

test_bus_traffic_drives_a_repeater() {
    cat >top.v <<'END'
module top(input cs_n_i, input wr_n_i, input rs_i, input lcd_rst_n_i, input [7:0] db_i,
           output cs_n_o, output wr_n_o, output rs_o, output lcd_rst_n_o, output [7:0] db_o);
  assign {cs_n_o, wr_n_o, rs_o, lcd_rst_n_o, db_o} = {cs_n_i, wr_n_i, rs_i, lcd_rst_n_i, db_i};
endmodule
END
    exits 0 panelsim sim wf35 top.v --drive wf35 --pattern gradient --expect input
    row_is $REPORT picture .status pass
}

test_a_pixel_stream_drives_our_own_controller() {
    exits 0 panelsim sim afv800480 "$SOURCE_DIR"/rtl/{rgb,common}/*.sv --top rgb_controller \
        --clock clk_i=33.3MHz --reset rst_ni=0 --tie enable_i=1 --drive pixels --expect input
    json_is $REPORT '[.pins."drive READY", .pins."drive SOF"]' '["pixel_ready_o","pixel_sof_i"]'
    row_is $REPORT picture '[.status, .count]' '["pass",2]'
}

test_an_stn_design() {
    cat >top.v <<'END'
module top(input clk, input rst, output reg cl2, output reg cl1, output reg flm, output reg [7:0] ud);
  reg [9:0] h;
  reg [7:0] line;
  always @(posedge clk) begin
    h <= rst || h == 554 ? 0 : h + 1;
    line <= rst ? 239 : h != 554 ? line : line == 239 ? 0 : line + 1;
    cl2 <= !rst && h < 480 && !h[0];
    if (!h[0]) ud <= {8{h[1]}};
    cl1 <= !rst && h == 490;
    flm <= !rst && line == 0;
  end
endmodule
END
    exits 0 panelsim sim kcg062 top.v --clock clk=10MHz --reset rst=1
    json_is $REPORT '[.pins.CP, .pins.LOAD, .pins.FRM]' '["cl2","cl1","flm"]'
    row_is $REPORT tCDLD .seen_min 1200
}

run_tests
