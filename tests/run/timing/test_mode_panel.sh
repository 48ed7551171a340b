#!/usr/bin/env bash
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../../support/cli.sh"
# shellcheck source=tests/run/timing/modes.sh
source "$(dirname "$0")/modes.sh"

MODELINE='9 480 488 492 535 272 277 287 299 -hsync -vsync'

# The counters start at pixel 1, as most people write them, so VSYNC does not change with HSYNC.
design() {
    cat >top.v <<'END'
module top #(parameter HFRONT = 8, HBACK = 43, VBACK = 12, HIGH = 0) (
    input clk, output lcd_clk, output reg hsync = 1, vsync = 1, de = 0, output reg [7:0] r, g, b);
  reg [9:0] x = 0, y = 0;
  wire ends = x == 480 + HFRONT + 4 + HBACK - 1;
  assign lcd_clk = clk;
  always @(posedge clk) begin
    x <= ends ? 0 : x + 1;
    if (ends) y <= y == 272 + 5 + 10 + VBACK - 1 ? 0 : y + 1;
    hsync <= (x >= 480 + HFRONT && x < 480 + HFRONT + 4) == HIGH;
    vsync <= !(y >= 277 && y < 287);
    de <= x < 480 && y < 272;
    {r, g, b} <= x < 480 && y < 272 ? {x[7:0], y[7:0], 8'hff} : 0;
  end
endmodule
END
}

test_two_commands_lead_from_a_mode_to_a_verdict() {
    design
    panelsim timing --mode "$MODELINE" --format panel >my.yaml 2>err
    exits 0 panelsim sim my.yaml top.v --clock clk=9MHz
    tail -n 1 out >last
    has last "setup and hold (not known for this panel)"
    lacks last warn
    exits 1 panelsim sim my.yaml top.v --clock clk=9MHz --param HBACK=42 --param HFRONT=9 --json
    row_is out h_start '[.status, .seen_min]' '["fail",46]'
}

# against CODE ROWS FLAG...: the mode with these changes, against the panel file that it made.
against() {
    exits "$1" panelsim timing my.yaml --mode "$MODELINE" "${@:3}" --json
    json_is out '[.checks[] | select(.status != "pass" and .id != "picture") | .id + " " + .status] | join(", ")' "$2"
}

test_no_other_timing_passes_silently() {
    local flag
    panelsim timing --mode "$MODELINE" --format panel >my.yaml 2>err
    against 0 ''
    against 0 '' --clock 9.089MHz
    against 0 '' --clock 8.911MHz
    against 0 'clock warn' --clock 9.1MHz
    against 0 'clock warn' --clock 8.11MHz
    against 1 'clock fail' --clock 9.91MHz
    against 1 'clock fail' --clock 8.09MHz
    against 1 'h_total fail' --hfront 9
    against 1 'v_total fail' --vfront 4
    against 1 'h_sync fail' --hsync 5 --hback 42
    against 1 'v_sync fail' --vsync 9 --vback 13
    against 1 'h_start fail' --hback 44 --hfront 7
    against 1 'v_start fail' --vback 13 --vfront 4
    for flag in --width=479 --height=271 --{h,v}sync-active=high --de-active=low --drive-edge=falling; do
        exits 1 panelsim timing my.yaml --mode "$MODELINE" "$flag"
    done
}

test_the_file_says_what_was_assumed() {
    exits 0 panelsim timing --mode "$MODELINE" --format panel
    has out "sampling_edge: falling # ASSUMED"
    has out "role: enable} # ASSUMED"
    lacks out "active: low} # ASSUMED"
    exits 0 panelsim timing --mode "$MODELINE" --de-active low --drive-edge falling --format panel
    has out "sampling_edge: rising placement"
    has out "role: enable, active: low} - "
    mv out my.yaml
    against 0 '' --de-active low --drive-edge falling
}

test_a_mode_with_no_porches_or_an_odd_clock_makes_a_good_file() {
    local mode
    for mode in '25.175 640 656 752 800 480 490 492 525 +hsync +vsync' '6.413793 64 64 65 65 32 32 33 33' \
        '148.5 64 70 80 90 32 33 34 35'; do
        panelsim timing --mode "$mode" --format panel >my.yaml 2>err
        exits 0 panelsim timing my.yaml --mode "$mode" --strict
    done
}

run_tests
