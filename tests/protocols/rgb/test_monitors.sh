#!/usr/bin/env bash
# A design for a VGA monitor, through each command.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/../../run/dut/common.sh"

# A pixel lasts DIVISOR clocks, and the colours come one clock after the syncs unless DIVISOR is 1.
design() {
    cat >top.v <<'END'
module top #(parameter DIVISOR = 1, BLANKS = 1) (input clk, output vga_hs, vga_vs, shown,
                                                 output [3:0] vga_r, vga_g, vga_b);
  reg [9:0] x = 0, y = 0;
  reg [2:0] phase = 0;
  reg [11:0] late = 0;
  wire [11:0] colour = shown || !BLANKS ? {x[3:0], y[3:0], 4'hF} : 0;
  always @(posedge clk) begin
    late <= colour;
    phase <= phase == DIVISOR - 1 ? 0 : phase + 1;
    if (phase == DIVISOR - 1) x <= x == 799 ? 0 : x + 1;
    if (phase == DIVISOR - 1 && x == 799) y <= y == 524 ? 0 : y + 1;
  end
  assign shown = x < 640 && y < 480;
  assign vga_hs = !(x >= 656 && x < 752);
  assign vga_vs = !(y >= 490 && y < 492);
  assign {vga_r, vga_g, vga_b} = DIVISOR == 1 ? colour : late;
endmodule
END
    awk 'BEGIN {
        print "P3 640 480 15"
        for (y = 0; y < 480; y++) for (x = 0; x < 640; x++) print x % 16, y % 16, 15
    }' | convert ppm:- PNG24:meant.png
}

test_any_clock_that_gives_the_right_times_gives_the_picture() {
    design
    exits 0 panelsim sim vga640x480 top.v --clock clk=25.2MHz --expect meant.png --strict
    same_pixels panelsim-out/frame.png meant.png
    exits 0 panelsim sim vga640x480 top.v --clock clk=50MHz --param DIVISOR=2 --expect meant.png
    exits 1 panelsim sim vga640x480 top.v --clock clk=27MHz
    last_line_has "The pixel clock is too fast"
    exits 1 panelsim sim vga800x600 top.v --clock clk=25MHz
    last_line_has "The design makes the mode of vga640x480"
    exits 1 panelsim sim tcg084 top.v --clock clk=25MHz --map ENAB=none
    has out "if this design drives a VGA monitor, check it against vga640x480"
}

test_colour_in_the_blanking_fails_unless_a_dac_removes_it() {
    design
    exits 1 panelsim sim vga640x480 top.v --clock clk=25MHz --param BLANKS=0
    last_line_has "There is colour in the blanking"
    exits 0 panelsim sim vga640x480 top.v --clock clk=25MHz --param BLANKS=0 --map BLANK_N=shown
}

test_the_model_and_the_controller_drive_a_monitor() {
    design
    exits 0 panelsim export vga640x480 --image meant.png -o model.vcd
    exits 0 panelsim check vga640x480 model.vcd --expect meant.png
    echo '{panel: vga800x600, random-timing: true}' >run.yaml
    exits 0 panelsim run run.yaml
}

test_a_mode_is_held_against_the_monitors_own() {
    exits 0 panelsim timing vga640x480 --modeline '25.2 640 656 752 800 480 490 492 525 -hsync -vsync'
    lacks out Unchecked
    exits 1 panelsim timing vga640x480 --modeline '31.5 640 664 704 832 480 489 492 520 -hsync -vsync'
    has out "'25.175 640 656 752 800 480 490 492 525 -hsync -vsync'"
    last_line_has 'The pixel clock is too fast'
    exits 0 panelsim timing vga1280x720 --format modeline
    has out '74.25 1280 1390 1430 1650 720 725 730 750 +hsync +vsync'
}

run_tests
