#!/usr/bin/env bash
# Faults that no datasheet row covers, and what a pass must say that it left out.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/../../run/dut/common.sh"

# dump [NAME=VALUE]...: writes dump.vcd, which is legal for small.yaml unless a value is changed.
# The colour fills `left` to `right` and `top` to `bottom`, counted from pixel 1, and changes `hold`
# ns after the sampling edge. The backlight's PWM starts in frame `lit`.
dump() {
    local setting options=()
    for setting in frames=3 left=0 right=16 top=0 bottom=8 hold=500 lit=0 "$@"; do
        options+=(-v "$setting")
    done
    awk "${options[@]}" 'BEGIN {
        print "$timescale 1ns $end $scope module tb $end"
        count = split("clk hs vs de r g b bl", pins)
        for (i = 1; i <= count; i++) print "$var wire 1 " pins[i] " lcd_" pins[i] " $end"
        print "$upscope $end $enddefinitions $end"
        for (cycle = 24 * 13; cycle < 24 * 14 * (frames + 1.3); cycle++) {
            x = cycle % 24 - 4
            y = int(cycle / 24) % 14 - 3
            on = x >= left && x < right && y >= top && y < bottom
            print "#" cycle * 1000 - 500, "0clk"
            print "#" cycle * 1000 - 500 + hold, on "r", on "g", on "b"
            print "#" cycle * 1000, "1clk", (x >= -2) "hs", (y >= -2) "vs"
            print (x >= 0 && x < 16 && y >= 0 && y < 8) "de", (cycle >= 24 * 14 * (lit + 1) && x == 5) "bl"
        }
    }' >dump.vcd
}

# panel [SED_SCRIPT]: writes panel.yaml, which is small.yaml with a backlight and a MODE strap.
panel() {
    sed -e 's/^pins:/&\n  - {name: BL, role: backlight}\n  - {name: MODE, role: de_mode, pull: up}/' \
        -e "${1:-}" "$DUTS/small.yaml" >panel.yaml
}

# ends CODE TEXT [ARGUMENT]...: checks dump.vcd, whose last line must have the text.
ends() {
    exits "$1" panelsim check panel.yaml dump.vcd "${@:3}"
    tail -n 1 out >last
    has last "$2"
}

BY_SYNCS=(--map DE=none --set mode=sync)

test_a_picture_that_is_plainly_out_of_place_fails() {
    panel
    dump left=2 right=18
    ends 1 "The picture lands 2 pixels to the right" "${BY_SYNCS[@]}"
    failing_rows_are $REPORT position
    ends 0 "position (waived: meant)" "${BY_SYNCS[@]}" --waive position=meant
    # Black bars at the sides do not hide that all eight rows are there.
    dump left=3 right=12 top=-1 bottom=7
    ends 1 "The picture lands 1 line high" "${BY_SYNCS[@]}"
}

test_a_de_that_nothing_obeys_or_checks_does_not_hide_the_position() {
    panel 's/placement: either/placement: sync/'
    dump top=1 bottom=9
    ends 1 "The picture lands 1 line low"
}

test_borders_and_colour_in_the_blanking_are_legal() {
    panel '/line.back/d'
    dump left=3 right=12 top=2 bottom=6
    ends 0 PASS "${BY_SYNCS[@]}" --strict
    dump left=-4 right=20 top=-3 bottom=11
    ends 0 PASS "${BY_SYNCS[@]}" --strict
    dump right=18
    ends 0 PASS "${BY_SYNCS[@]}" --strict
    # A border on the left and colour that runs on at the right, or else a narrow picture astray.
    dump left=5 right=18
    ends 0 "position (colour falls outside the picture; give --expect)" "${BY_SYNCS[@]}"
}

test_a_pass_names_the_colours_that_it_did_not_see() {
    dump
    for script in '' '/data.hold/d'; do
        panel "$script"
        ends 0 "colours (not connected)" --map R=none --map G=none --map B=none
        ends 3 INCONCLUSIVE --map R=none --map G=none --map B=none --strict
        ends 0 "G (not connected)" --map G=none
    done
}

test_a_pass_in_one_mode_only_names_the_strap() {
    dump
    panel
    ends 0 "MODE (must be strapped low, against its pull-up)" --map DE=0
    ends 3 INCONCLUSIVE --map DE=0 --strict
    ends 0 PASS --map DE=0 --map MODE=0 --strict
    ends 0 PASS --map HS=1 --map VS=1 --strict
    lacks last MODE
    panel 's/pull: up/pull: down/'
    ends 0 "MODE (must be strapped high, against its pull-down)" --map HS=1 --map VS=1
    panel 's/, pull: up//'
    ends 0 "MODE (must be strapped low)" --map DE=0
}

test_a_backlight_may_be_late_or_dimmed_but_not_off() {
    panel
    dump frames=20 lit=10
    ends 0 "PASS small, 11 frames" --frames 2
    dump frames=20 lit=30
    ends 3 "16 frames: unseen: backlight. The backlight is off" --frames 2
    ends 0 "PASS small, 2 frames" --frames 2 --map BL=none
    panel 's/role: backlight/&, active: low/'
    ends 0 "PASS small, 2 frames" --frames 2
    ends 3 "The backlight is off" --map BL=1
}

test_a_panel_in_standby_is_not_judged_and_shows_nothing() {
    panel 's/name: BL, role: backlight/name: DISP, role: display/'
    dump
    ends 0 "PASS small, 3 frames" --map DISP=1
    ends 3 "DISP keeps the panel from running" --map DISP=0
    # Until it wakes the panel, this design has no DE and syncs that flutter.
    cat >top.v <<'END'
module top(input clk, output dclk, hs, vs, de, r, g, b, lcd_disp);
  `include "small.vh"
  reg [2:0] frames = 0;
  always @(posedge clk) if (frame_ends && !lcd_disp) frames <= frames + 1;
  assign lcd_disp = frames[2];
  assign {hs, vs, de} = lcd_disp ? {h, v, e} : {x[1:0], 1'b0};
  assign {dclk, r, g, b} = {clk, {3{e}}};
endmodule
END
    exits 0 panelsim sim panel.yaml top.v -I "$DUTS" --top top --clock clk=1MHz
    exits 1 panelsim sim panel.yaml top.v -I "$DUTS" --top top --clock clk=1MHz --map DISP=1
    sed -i 's/ && !lcd_disp//; s/frames.2./frames[0]/' top.v
    exits 3 panelsim sim panel.yaml top.v -I "$DUTS" --top top --clock clk=1MHz
    last_line_has "DISP keeps the panel from running"
}

test_a_design_that_its_reset_holds_is_not_judged_by_one_pulse() {
    small_design "input btn_rst, $TIMING_PORTS" <<'END'
reg sync = 1;
always @(posedge clk) sync <= btn_rst && h;
assign {dclk, hs, vs, de} = {clk, sync, v || !btn_rst, 1'b0};
END
    small 3 --time 10ms
    has out 'btn_rst may be a reset; if it is one, add --reset btn_rst=0'
}

test_one_colour_passes_without_setup_and_hold() {
    panel
    dump
    ends 0 "data setup and hold (not exercised" --map R=1 --map G=0 --map B=0 --strict
    row_is $REPORT hold .status skipped
    dump right=0
    ends 0 "colours (always black)"
    ends 3 INCONCLUSIVE --strict
}

test_data_on_the_sampling_edge_needs_no_hold_row_to_fail() {
    panel '/data.hold/d'
    dump hold=0
    ends 1 "launches R, G and B on the edge of DCLK that the panel samples"
    failing_rows_are $REPORT sampling.edge
    ends 3 "unresolved: sampling.edge" --resolution 10ns
    ends 0 PASS --resolution 100ns
    # A twentieth of the period is 50 ns.
    dump hold=49
    ends 3 "unresolved: sampling.edge"
    dump hold=50
    ends 0 PASS
    # A panel's own row has the last word.
    panel 's/min: 400/min: 0/'
    dump hold=0
    ends 0 PASS
}

run_tests
