#!/usr/bin/env bash
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../../support/cli.sh"

VGA='Modeline "640x480" 25.175 640 656 752 800 480 490 492 525 -hsync -vsync'

# dts PROPERTY...: writes afv800480's typical timing to mode.dts, with these properties after it.
dts() {
    cat >mode.dts <<END
#include "board.dtsi"
/ {
    #address-cells = <1>;
    model = "a { board; }";
    clock { clock-frequency = <24000000>; };
    panel: panel {
        panel-timing { // typical
            clock-frequency = <26400000 33300000 46800000>;
            hactive = <0x320>; vactive = <480>;
            hfront-porch = <210>; hsync-len = <20>; /* hback-porch = <46>; */
            hback-porch = <(26)>;
            vfront-porch = <22>; vsync-len = <10>; vback-porch = <13>;
            $*
        };
    };
};
END
}

test_each_porch_is_in_the_middle_of_its_range() {
    exits 0 panelsim timing afv800480 --clock 27MHz --json
    # thfp is 16 to 354, thpw 1 to 40, tvfp 7 to 147 and tvpw 1 to 20; thb is 46 and tvb 23.
    json_is out '.timing | [.h_front, .h_sync, .h_sync + .h_back, .v_front, .v_sync, .v_sync + .v_back]' \
        '[185,20,46,77,10,23]'
    test ! -e panelsim-out
    # 30 us are 810 clocks at 27 MHz, and a line may have 850.
    exits 0 panelsim timing tcg084 --clock 27MHz --json
    json_is out '.timing | [.h_total, .v_sync + .v_back, .h_front > 0]' '[830,34,true]'
}

test_an_impossible_clock_names_its_rows_and_prints_no_timing() {
    exits 1 panelsim timing tcg084 --clock 28MHz --json
    failing_rows_are out fCK
    json_is out .timing null
    exits 1 panelsim timing afv800480 --clock 65MHz --format verilog
    has err "the rows that fail make it impossible"
    has err "Tdsu fail"
    test ! -s out
    # Two clocks are 167 ns, and three make the line too long.
    exits 1 panelsim timing kcg062 --clock 12MHz --json
    failing_rows_are out tCCL
}

test_bus_and_stn_counts_follow_from_the_rows() {
    exits 0 panelsim timing tm9616 --clock 50MHz --json
    # 120, 450 and 140 ns, in clocks of 20 ns.
    json_is out '.timing | [.setup, .write_strobe + .write_hold, .read_strobe >= 7]' '[6,23,true]'
    exits 0 panelsim timing wf35 --clock 100MHz --json
    json_is out '.timing | [.slow_write_strobe + .slow_write_hold, .pll_wait_us]' '[20,100]'
    exits 0 panelsim timing kcg062 --clock 25MHz --json
    json_is out '.timing | [.divider, (.refresh_hz | round)]' '[5,75]'
    exits 2 panelsim timing kcg062 --format dts
}

test_every_format_suits_its_real_consumer() {
    local panel
    for panel in tcg084 afv800480 kcg062 tm9616 wf35; do
        panelsim timing $panel --format c >timing.h
        echo 'int main(void) { return LCD_CLOCK_HZ < 1000000; }' |
            gcc -Wall -Werror -include timing.h -x c - -o program
        ./program
        panelsim timing $panel --format verilog >timing.vh
        printf 'module m;\n`include "timing.vh"\nendmodule\n' >m.v
        iverilog -g2001 -o m m.v
    done
    for panel in tcg084 afv800480; do
        exits 0 panelsim timing $panel --clock 26.5MHz --json
        mv out found.json
        echo "/dts-v1/; / { $(panelsim timing $panel --clock 26.5MHz --format dts) };" | dtc -q -o mode.dtb
        equals "$(fdtget mode.dtb /panel-timing pixelclk-active)" 1
        dtc -q -I dtb -O dts -o mode.dts mode.dtb
        exits 0 panelsim timing $panel --dts mode.dts --json
        json_is out .timing "$(jq -c .timing found.json)"
        exits 0 panelsim timing $panel --modeline "$(panelsim timing $panel --dts mode.dts --format modeline)" --json
        json_is out .timing "$(jq -c .timing found.json)"
    done
}

test_a_modeline_is_checked() {
    exits 1 panelsim timing tcg084 --modeline "$VGA" --json
    row_is out TVs '[.status, .seen_min]' '["fail",35]'
    row_is out The .seen_min 48
    exits 0 panelsim timing tcg084 --modeline $'# from cvt\nvga 25.175 640 656 752 800 480 491 493 525' --out o
    row_is o/report.json TVs .status pass
    exits 1 panelsim timing tcg084 --modeline '25.175 640 656 752 800 480 491 493 525 +HSync' --json
    row_is out THp .seen_min 704
    exits 1 panelsim timing afv800480 --modeline "$VGA" --json
    row_is out thd .seen_min 640
    exits 2 panelsim timing tcg084 --modeline "$VGA interlace"
    exits 2 panelsim timing tcg084 --modeline '25 640 600 752 800 480 490 492 525'
    has err "600 is less than the position before it"
}

test_a_devicetree_is_checked() {
    dts 'pixelclk-active = <1>; hsync-active = <0>;'
    exits 0 panelsim timing afv800480 --dts mode.dts
    has out "taken to suit the panel: vsync-active, de-active"
    dts 'pixelclk-active = <0>;'
    exits 1 panelsim timing afv800480 --dts mode.dts --json
    row_is out Tdhd .seen_min 0
    dts 'pixelclk-active = <1>; syncclk-active = <0>;'
    exits 1 panelsim timing afv800480 --dts mode.dts
    dts 'hback-porch = <46>;'
    exits 1 panelsim timing afv800480 --dts mode.dts --json
    row_is out thb .seen_min 66
    exits 0 panelsim timing afv800480 --dts mode.dts --set mode=de
    dts 'hsync-len = <PULSE>;'
    exits 2 panelsim timing afv800480 --dts mode.dts
    has err "mode.dts:13: hsync-len must be"
}

# is_mended PANEL MODELINE HEADLINE FIX [ARGUMENT]...: the mode fails, and the one in the fix passes.
is_mended() {
    exits 1 panelsim timing "$1" --modeline "$2" --json "${@:5}"
    json_is out '[.causes[].cause] | join("; ")' "$3"
    jq -r '.causes[0].fix' out >fix
    has fix "$4"
    json_is out '.causes | tostring | test("design|pipeline|counter|colours")' false
    exits 0 panelsim timing "$1" --modeline "$(cut -d "'" -f 2 fix)" "${@:5}"
}

test_a_mode_that_fails_is_given_one_that_passes() {
    is_mended afv800480 '33.3 640 850 870 896 480 502 512 525' \
        "The mode is 640 wide, and the panel 800" "Use a picture of 800x480. Set the modeline to" --set mode=de
    is_mended afv800480 "$VGA" "The mode is 640 wide, and the panel 800" "Use a clock of 33.3 MHz"
    is_mended afv800480 '65 800 1010 1030 1056 480 502 512 525' "DCLK is too fast" "33.3 MHz"
    # thfp is at least 16.
    is_mended afv800480 '33.3 800 804 824 850 480 502 512 525' \
        "The mode's blanking does not suit the panel" "horizontal front porch of 16 clocks, not 4"
    is_mended tcg084 "$VGA" "The vertical back porch is 1 line too long" "of 32 lines, not 33"
    is_mended tcg084 '25.175 640 656 752 800 480 491 493 525 +HSync' "The mode inverts HSYNC" \
        "Make HSYNC active low"
}

test_a_panel_with_no_rows_for_its_porches_still_gets_them() {
    # Pixel 1 is at clock 4 of line 3, and the pulses are 1 long.
    sed '/line.back/d; s/placement: either/placement: sync/' "$SOURCE_DIR/tests/run/dut/small.yaml" >p.yaml
    is_mended p.yaml '1 16 20 21 26 8 11 12 13' "The back porches put the picture out of place" \
        "Use back porches of 3 clocks and 2 lines, not 5 and 1."
}

test_a_mode_on_the_sampling_edge_fails_with_no_hold_row() {
    local panel=$SOURCE_DIR/sim/examples/rk043.yaml
    panelsim timing "$panel" --format dts | sed 's/pixelclk-active = <1>/pixelclk-active = <0>/' >mode.dts
    exits 1 panelsim timing "$panel" --dts mode.dts --json
    causes_are out "launch-edge: sampling.edge"
    json_is out '.causes[0].fix' "Drive the pins as the clock rises. Set pixelclk-active to <1>."
    sed -i 's/pixelclk-active = <0>/pixelclk-active = <1>/' mode.dts
    exits 0 panelsim timing "$panel" --dts mode.dts
}

test_the_limits_of_sync_mode_apply_unless_the_panel_is_known_to_be_in_de_mode() {
    local mode='42 1024 1184 1204 1344 600 612 615 635 -hsync -vsync'
    exits 1 panelsim timing ab101 --mode "$mode"
    has out 'DCLK is too slow'
    has out 'the pins allow mode=sync'
    exits 0 panelsim timing ab101 --mode "$mode" --set mode=de
    # This one has no strap, and a mode pulses DE.
    mode='9 480 482 523 525 272 274 284 286 -hsync -vsync'
    exits 0 panelsim timing jc4827 --mode "$mode"
    exits 1 panelsim timing jc4827 --mode '9 480 488 489 539 272 274 284 286 -hsync -vsync'
    has out "'9 480 488 490 540 272 274 284 286 -hsync -vsync'"
    exits 1 panelsim timing jc4827 --mode "$mode" --set mode=sync
    has out "'9 480 488 492 531 272 280 284 292 -hsync -vsync'"
}

run_tests
