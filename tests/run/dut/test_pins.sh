#!/usr/bin/env bash
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/common.sh"

test_usual_names_need_no_map_and_the_picture_is_compared() {
    raster_picture
    cat >top.v <<'END'
module top(input clk, input rst_n, input [3:0] switches, output o_lcd_pclk, output o_hsync,
           output VSync_n, output lcdDE, output [7:0] vga_r, output [7:0] green_o, output [7:0] B);
  assign o_lcd_pclk = clk;
  raster u(clk, !rst_n, o_hsync, VSync_n, lcdDE, vga_r, green_o, B);
endmodule
END
    sim 0 --clock clk=33.3MHz --reset rst_n=0 --expect raster.png
    has out "DCLK o_lcd_pclk HS o_hsync VS VSync_n DE lcdDE R vga_r[7:0] G green_o[7:0] B B[7:0]"
    has out "inputs held at 0 (see --tie): switches"
    lacks out "drive no pin"
    has out "PASS afv800480, 2 frames"
    same_pixels panelsim-out/frame.png raster.png
    equals "$(xmllint --xpath 'count(//testcase[@name="Tdhd"])' panelsim-out/junit.xml)" 1
    equals "$(awk 'length > 100' out)" ""

    # Another frequency, duty or length of run is the same build.
    sim 1 --clock clk=50MHz,30% --reset rst_n=0 --frames 1 --json
    lacks err Building
    failing_rows_are out 'Thst Tvst Tesu Tdsu fclk Tcwh'
    json_is out '[.frames, .pins.HS, .pins.MODE]' '[1,"o_hsync",null]'
    row_is out Tdsu .seen_min 6
    sim 3 --clock clk=30ns --reset rst_n=0 --time 5ms
    row_is $REPORT Tcoh .seen_min 30
    row_is $REPORT tv .status unseen
}

test_two_candidates_or_none_stop_the_run() {
    cat >top.v <<'END'
module top(input clk, output lcd_hs, output vga_hs, output frame_pulse);
  assign vga_hs = lcd_hs;
`ifdef STUCK
  raster u(.clk(clk), .rst(1'b0), .hs(lcd_hs));
`else
  raster u(.clk(clk), .rst(1'b0), .hs(lcd_hs), .vs(frame_pulse));
`endif
endmodule
END
    sim 2 --clock clk=33.3MHz
    has err "HS could be any of: lcd_hs, vga_hs. Choose one, as in --map HS=lcd_hs"
    sim 2 --clock clk=33.3MHz --map HS=lcd_hs --set mode=sync -DSTUCK
    has err "no signal has a usual name for VS. The candidates are: vga_hs, frame_pulse. Add --map VS="
    test ! -e $REPORT
    # No clock output, no DE, no colours and no reset.
    sim 0 --clock clk=33.3MHz --map HS=lcd_hs --map VS=frame_pulse
    json_is $REPORT .pins.DCLK clk
    has out "outputs that drive no pin (see --map): vga_hs"
    row_is $REPORT Tdsu '[.status, .reason]' '["skipped","no colour pin is connected"]'
}

test_a_bus_that_is_too_wide_and_a_source_of_the_wrong_kind_are_named() {
    echo 'module top(input clk, output wr_n, output rs, output [15:0] lcd_data); endmodule' >top.v
    exits 2 panelsim sim wf35 top.v --clock clk=1MHz
    has err "lcd_data has 16 bits and DB has 8. Give the panel's width with --set"
    touch dump.vcd
    exits 2 panelsim sim wf35 dump.vcd --clock clk=1MHz
    has err "dump.vcd is a waveform; give it to 'panelsim check'"
}

test_pins_scattered_over_one_port_with_two_bits_a_colour() {
    raster_picture
    cat >top.v <<'END'
module top(input clk, input [1:0] key, output [7:0] uo);
  wire hs, vs;
  wire [7:0] r, g, b;
  raster u(.clk(clk), .rst(key[1]), .hs(hs), .vs(vs), .r(r), .g(g), .b(b));
  assign uo = {!hs, b[6], g[6], r[6], vs, b[7], g[7], r[7]};
endmodule
END
    sim 0 --clock clk=33.3MHz --reset 'key[1]=1' --expect raster.png --map 'HS=~uo[7]' \
        --map 'VS=uo[3]' --map 'R={uo[0],uo[4]}' --map 'G={uo[1], uo[5]}' --map 'B={uo[2],uo[6]}' \
        --map DE=u.de --map MODE=0
    json_is $REPORT '[.pins.R, .pins.HS, .pins.DE]' '["{uo[0],uo[4]}","~uo[7]","top.u.de"]'
    row_is $REPORT Tesu .reason "SYNC mode ignores DE"
}

test_fields_of_a_struct_or_an_interface_and_elements_of_an_array() {
    raster_picture
    cat >top.v <<'END'
typedef struct packed {logic hs, vs;} sync_t;
interface link_if(input pixel_clk); logic de; endinterface
module top(input clk, output sync_t sync, output [7:0] rgb [1:3], output spare);
  wire \net[2] ;
  link_if link(clk);
  assign sync.vs = \net[2] ;
  raster u(link.pixel_clk, 1'b0, sync.hs, \net[2] , link.de, rgb[1], rgb[2], rgb[3]);
endmodule
END
    sim 0 --clock clk=33.3MHz --expect raster.png --frames 1 --map HS=sync.hs --map 'VS=net[2]' \
        --map DE=link.de --map 'R=rgb[1]' --map 'G=rgb[2][7:2]' --map 'B=rgb[3]'
    json_is $REPORT '[.pins.HS, .pins.G]' '["top.sync.hs","top.rgb[2][7:2]"]'
    has out "outputs that drive no pin (see --map): spare"
}

test_de_alone_with_a_packed_pixel_two_clocks_and_an_active_high_reset() {
    raster_picture
    cat >top.v <<'END'
`timescale 1ns / 1ps
module top(input sys_clk, input pix_clk, input reset, input enable, output reg lcd_de,
           output reg [15:0] lcd_data);
  wire de;
  wire [7:0] r, g, b;
  reg [3:0] started;
  reg [2:0] too_narrow = 4'd9;
  always @(posedge sys_clk) started <= reset ? 0 : {started, enable};
  raster u(.clk(pix_clk), .rst(!started[3]), .de(de), .r(r), .g(g), .b(b));
  always @(posedge pix_clk) {lcd_de, lcd_data} <= {de, r[7:3], g[7:2], b[7:3]};
endmodule
END
    local flags=(--clock sys_clk=7MHz --clock pix_clk=33.3MHz --reset reset=1 --tie enable=1)
    sim 2 "${flags[@]}"
    has err "--map DCLK=SIGNAL"
    sim 0 "${flags[@]}" --map DCLK=pix_clk --expect raster.png
    json_is $REPORT '[.pins.R, .pins.G, .pins.B]' '["lcd_data[15:11]","lcd_data[10:5]","lcd_data[4:0]"]'
    row_is $REPORT thpw .status skipped
}

test_mistakes_in_flags_are_named() {
    echo 'module top(input clk, input [1:0] sel, output [3:0] o); endmodule' >top.v
    local flags cause
    while IFS='|' read -r flags cause; do
        # shellcheck disable=SC2086  # Several words.
        sim 2 $flags
        has err "$cause"
    done <<'END'
--frames 1|the design needs a clock, as in --clock clk=25.175MHz. Its inputs are: clk, sel
--clock clock=1MHz|there is no signal 'clock'
--clock clk=25|'25' is not a frequency
--clock o[0]=1MHz|o is not an input
--clock clk=1MHz --reset clk=0|clk is driven twice
--clock clk=1MHz --reset sel=0|sel has 2 bits
--clock clk=1MHz --tie sel=4|4 does not fit in 2 bits
--clock clk=1MHz --map HS=o|the pin has 1 bit and this has 4
--clock clk=1MHz --map HS=o[4]|o has no bit 4
--clock clk=1MHz --map HX=o[0]|there is no pin 'HX'
--clock clk=1MHz --map R.oe=o[0]|there is no pin 'R.oe'
--clock clk=1MHz --param N=1|Parameters from the command line were not found
--clock clk=1MHz --frames 1 --time 1ms|not both
--clock clk=1MHz nothing.v|there is no file nothing.v
END
    sim 0 --list-signals
    has out "sel[1:0] (input) o[3:0] (output)"
}

run_tests
