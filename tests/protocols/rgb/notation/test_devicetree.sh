#!/usr/bin/env bash
# Devicetrees: which numbers are taken from one, and what is refused.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../../../support/cli.sh"

# afv800480's typical timing, on one line. Its clock may be up to 50 MHz.
SIZE='hactive = <800>; vactive = <480>;'
ACROSS='hfront-porch = <210>; hsync-len = <20>; hback-porch = <26>;'
DOWN='vfront-porch = <22>; vsync-len = <10>; vback-porch = <13>;'
COUNTS="$ACROSS $DOWN hsync-active = <0>; vsync-active = <0>;"
BLANK="$SIZE $COUNTS"
GOOD="clock-frequency = <33300000>; $BLANK"
FAST="clock-frequency = <65000000>; $BLANK"
PANEL="/ { p: panel { t: panel-timing { $GOOD }; }; };"

# board LINE...
board() {
    printf '%s\n' "$@" >board.dts
}

# gives CODE [ARGUMENT]...: checks board.dts, with the report in out.
gives() {
    exits "$1" panelsim timing afv800480 --mode board.dts --json "${@:2}"
}

is_good() {
    gives 0 "$@"
    json_is out .timing.clock_hz 33300000
}

is_fast() {
    gives 1 "$@"
    json_is out .timing.clock_hz 65000000
}

# is_refused TEXT [ARGUMENT]...
is_refused() {
    gives 2 "${@:2}"
    has err "$1"
    lacks err panelsim-
}

# last_line_has TEXT
last_line_has() {
    tail -n 1 err >last
    has last "$1"
}

fix_has() {
    jq -r '.causes[0].fix' out >fix
    has fix "$1"
}

test_a_lone_node_and_bare_properties_are_read() {
    board "panel-timing { $GOOD };"
    is_good
    board "$GOOD"
    is_good
    exits 0 panelsim timing afv800480 --mode "$GOOD"
    board "panel-timing { $GOOD };" "panel-timing { $FAST };"
    is_refused "board.dts:2: dtc says: Duplicate node name"
}

test_a_later_override_wins() {
    board "$PANEL" '&t { clock-frequency = <65000000>; };'
    is_fast
    fix_has "Set clock-frequency to <33300000>."
    board "$PANEL" '&{/panel/panel-timing} { clock-frequency = <65000000>; };'
    is_fast
    board "$PANEL" '&p { panel-timing { clock-frequency = <65000000>; }; };'
    is_fast
    board "&{/} { panel { panel-timing { $GOOD }; }; };"
    is_good
}

test_what_is_deleted_is_gone() {
    board "$PANEL" '&t { /delete-property/ hback-porch; };'
    is_refused "board.dts:2: this timing has no hback-porch"
    board "$PANEL" '/delete-node/ &p;' "/ { other { panel-timing { $FAST }; }; };"
    is_fast
    board "$PANEL" '&p { /delete-node/ panel-timing; };'
    is_refused "no node has a timing"
}

test_macros_expressions_and_conditions_are_worked_out() {
    board '#define MHZ(n) ((n) * 1000000)' '#if FAST' '#define CLOCK MHZ(65)' '#else' \
        '#define CLOCK (MHZ(333) / 10)' '#endif' "panel-timing { clock-frequency = <CLOCK>; $BLANK };"
    is_good
    has out "'#if FAST' on line 2 of board.dts tests a macro that is not defined"
    is_fast --define FAST=1
    board "panel-timing { clock-frequency = <26400000 33300000 65000000>; $BLANK };"
    is_good
    has out "the typical value was checked"
}

test_both_kinds_of_include_are_followed() {
    mkdir 'my boards' headers
    echo '#define CLOCK 65000000' >headers/clock.h
    printf '#include <clock.h>\n/include/ "panel.dtsi"\n&t { clock-frequency = <CLOCK>; };\n' \
        >'my boards/base.dtsi'
    echo "$PANEL" >'my boards/panel.dtsi'
    board '/dts-v1/;' '#include "my boards/base.dtsi"'
    is_fast --include headers
    is_refused "my boards/base.dtsi:3: clock-frequency must be known, and CLOCK is not defined"
    is_refused "nowhere: --include needs a folder" --include nowhere
}

test_a_fragment_is_read_and_the_last_line_says_what_is_missing() {
    board '#include "../../soc.dtsi"' '#include <dt-bindings/gpio/gpio.h>' '/include/ "pins.dtsi"' \
        '&i2c1 { clock-frequency = <I2C_FAST>; gpios = <&gpio1 PIN(2, 3)>; };' \
        '&osc { clock-frequency = <24000000>; };' '/delete-node/ &spare;' \
        "&lcdif { display { panel-timing { $GOOD }; }; };"
    is_good
    last_line_has "changes by ../../soc.dtsi and 1 more (not found)"
    board '#include <dt-bindings/gpio/gpio.h>' "$PANEL"
    is_good
    lacks err "(not found)"
    board "$PANEL" 'TWEAK(t)'
    is_good
    last_line_has "changes by the macro TWEAK (not defined)"
}

test_a_condition_that_a_missing_file_may_decide_is_refused() {
    local test
    for test in '#ifdef FAST' '#if SPEED == 2' '#if defined(A) && !defined(B)' $'#if 1 && \\\n FAST'; do
        board '#include "options.h"' "$PANEL" "$test" '&t { clock-frequency = <65000000>; };' '#endif'
        is_refused "board.dts:3: '${test%%$'\n'*}' may change the timing"
    done
    is_fast --define FAST
    is_good --undefine FAST
    board '#include "options.h"' '#ifndef CLOCK' '#define CLOCK 33300000' '#endif' \
        "panel-timing { clock-frequency = <CLOCK>; $BLANK };"
    is_refused "board.dts:2: '#ifndef CLOCK'"
    board '#include "options.h"' 'panel-timing { clock-frequency = <' '#ifdef FAST' 65000000 '#else' \
        33300000 '#endif' ">; $BLANK };"
    is_refused "board.dts:3: '#ifdef FAST'"
}

test_a_condition_that_cannot_matter_is_let_be() {
    board '#include "options.h"' '#ifndef GUARD' '#define GUARD' "$PANEL" '#ifdef CAMERA' \
        '&csi { status = "okay"; };' '#endif' '#if 0' '&t { hactive = <1>; };' '#endif' '#endif'
    is_good
    board '#include "options.h"' '#ifndef LANES' '#define LANES 4' '#endif' "$PANEL" \
        '&p { dsi,lanes = <LANES>; };'
    is_good
    printf '#if LANES == 4\n&t { hactive = <640>; };\n#endif\n' >>board.dts
    is_refused "board.dts:2: '#ifndef LANES'"
}

test_an_override_that_cannot_be_placed_is_refused() {
    board "$PANEL" '&other { clock-frequency = <65000000>; };'
    is_refused "board.dts:2: cannot tell whether this clock-frequency, of &other, overrides"
    board "$PANEL" '&other { /delete-property/ hsync-active; };'
    is_refused "board.dts:2: cannot tell whether this hsync-active"
    board "$PANEL" '&lcd { panel-timing { clock-frequency = <65000000>; }; };'
    is_refused "board.dts:2: &lcd/panel-timing has only part of a timing"
    board "&lcd { display-timings { a { $GOOD }; b: b { $FAST }; }; };" '&list { native-mode = <&b>; };'
    is_refused "board.dts:2: cannot tell whether this native-mode"
    board "&lcd { display-timings { native-mode = <&base>; a { $GOOD }; }; };"
    is_refused "board.dts:1: the native timing is &base, whose values are not here"
    is_good --display a
    board "panel-timing { $GOOD" '#include "more.dtsi"' '};'
    is_refused "board.dts:1: part of panel-timing is more.dtsi, which is missing"
}

test_the_native_timing_is_named_or_else_first() {
    board "display-timings { a { $GOOD }; second: b { $FAST }; };"
    is_good
    has out "took the timing display-timings/a; --display takes another: b"
    is_fast --display b
    is_fast --display second
    board "display-timings { native-mode = <&second>; a { $GOOD }; second: b { $FAST }; };"
    is_fast
    is_refused "no display or timing is called 'c'; --display takes a, b" --display c
}

test_a_disabled_display_is_taken_only_by_name() {
    board "/ { bus { status = \"disabled\"; lvds { panel-timing { $GOOD }; }; };" \
        "lcd { status = \"okay\"; panel-timing { $FAST }; }; };"
    is_fast
    has out "--display takes another: lvds (disabled)"
    is_good --display lvds
    board "$PANEL" '&p { status = "disabled"; };'
    is_refused "board.dts:2: /panel is disabled, so its timing is not in use"
    is_good --display panel
    board "$PANEL" '&p { status = STATE; };'
    is_refused "board.dts:2: status must be known, and STATE is not defined"
}

test_of_several_displays_the_last_line_says_which_was_taken() {
    board "/ { hdmi { panel-timing { ${FAST/<800>/<1024>} }; };" "lcd@1 { panel-timing { $GOOD }; };" \
        "lvds { panel-timing { $FAST }; }; };"
    is_good
    last_line_has "other displays (lcd@1 was taken; see --display hdmi)"
    gives 3 --strict
    is_fast --display /lvds
    is_good --display lcd
    lacks err "other displays"
}

test_an_overlay_is_applied_as_source_and_compiled() {
    board '/dts-v1/; /plugin/; / {' \
        "fragment@0 { target = <&lcd>; __overlay__ { t: panel-timing { $GOOD }; }; };" \
        'fragment@1 { target = <&lcd>; __overlay__ { panel-timing { hfront-porch = <200>; }; }; };' \
        'fragment@2 { target = <&t>; __overlay__ { vfront-porch = <20>; }; };' \
        'fragment@3 { target = <&t>; __dormant__ { clock-frequency = <65000000>; }; };' \
        '__overrides__ { hactive = <&t>, "hactive:0"; }; };'
    dtc -q -@ -o board.dtbo board.dts
    dtc -q -o decompiled.dts board.dtbo -I dtb
    local file
    for file in board.dts board.dtbo decompiled.dts; do
        exits 0 panelsim timing afv800480 --mode $file --json
        json_is out '.timing | [.clock_hz, .h_front, .v_front]' '[33300000,200,20]'
        last_line_has "the overlay's parameters (its defaults were taken)"
    done
}

test_a_blob_is_read_and_a_damaged_one_refused() {
    board "/dts-v1/; / { display-timings { native-mode = <&b>; a { $GOOD }; b: b { $FAST }; }; };"
    dtc -q -o board.dtb board.dts
    exits 1 panelsim timing afv800480 --dts board.dtb --json
    json_is out .timing.clock_hz 65000000
    head -c 100 board.dtb >cut.dtb
    exits 2 panelsim timing afv800480 --mode cut.dtb
    has err "cut.dtb: this compiled devicetree is damaged or cut short"
}

# tilcdc INFO PROPERTIES
tilcdc() {
    board "panel { compatible = \"ti,tilcdc,panel\"; panel-info { $1 };" \
        "display-timings { a { $GOOD ${2-} }; }; };"
}

test_tilcdc_takes_its_edges_from_panel_info() {
    tilcdc 'sync-ctrl = <1>; sync-edge = <0>;' 'pixelclk-active = <0>; de-active = <0>;'
    is_good
    tilcdc 'sync-ctrl = <1>; sync-edge = <0>; invert-pxl-clk;' 'pixelclk-active = <1>;'
    gives 1
    fix_has "Set invert-pxl-clk to absent."
    tilcdc 'sync-ctrl = <1>; sync-edge = <1>;'
    gives 1
    fix_has "Set sync-edge to <0>."
    is_good --set mode=de
    tilcdc 'sync-ctrl = <0>; sync-edge = <0>;'
    gives 1
    fix_has "Set sync-ctrl to <1>, sync-edge to <0>."
}

test_a_fix_for_the_syncs_edge_leaves_the_data_alone() {
    board "$GOOD pixelclk-active = <1>; syncclk-active = <0>;"
    gives 1
    fix_has "Set syncclk-active to <1>."
}

# zephyr LABEL WIDTH PROPERTIES
zephyr() {
    board "&$1 { width = <$2>; height = <480>;" \
        "display-timings { compatible = \"zephyr,panel-timing\"; $COUNTS $3 }; };"
}

test_zephyr_takes_the_size_from_the_parent() {
    zephyr lcdif 800 'clock-frequency = <DT_FREQ_K(33300)>; de-active = <1>; pixelclk-active = <1>;'
    is_good
    # Zephyr, unlike dtc, lets a property follow a child.
    board 'display: &lcdif { width = <800>;' \
        "display-timings { clock-frequency = <33300000>; $COUNTS }; height = <480>; };"
    is_good
    zephyr lcdif 640 'clock-frequency = <33300000>;'
    gives 1
    fix_has "Set width to <800>"
    zephyr lcdif 800 ''
    gives 0
    last_line_has "the clock (there is no clock-frequency)"
    sed -i 's/width = <800>;//' board.dts
    is_refused "board.dts:1: the timing's parent has no width"
}

test_zephyrs_ltdc_driver_reverses_two_polarities() {
    zephyr ltdc 800 'clock-frequency = <33300000>; de-active = <0>; pixelclk-active = <0>;'
    is_good
    zephyr ltdc 800 'clock-frequency = <33300000>; de-active = <1>; pixelclk-active = <1>;'
    gives 1
    fix_has "Set de-active to <0>, pixelclk-active to <0>."
    sed -i s/ltdc/zephyr_lcd_controller/ board.dts
    is_good
    last_line_has "the driver (an STM32's reverses two polarities"
}

test_a_zephyr_overlay_compiles_and_comes_back() {
    exits 0 panelsim timing tcg084 --clock 26.5MHz --json
    mv out found.json
    panelsim timing tcg084 --clock 26.5MHz --format zephyr >app.overlay
    echo '/dts-v1/; / { lcdif: lcd { }; }; /include/ "app.overlay"' | dtc -q -o app.dtb
    equals "$(fdtget app.dtb /lcd width /lcd/display-timings clock-frequency | xargs)" "640 26500000"
    exits 0 panelsim timing tcg084 --mode app.overlay --json
    json_is out .timing "$(jq -c .timing found.json)"
}

test_a_mistake_is_named_with_its_line() {
    board '' 'panel-timing {' 'width-mm = <5>' "de-active = <0>; $GOOD };"
    is_refused "board.dts:3: a ';' is missing"
    board '' "panel-timing { $GOOD"
    is_refused "board.dts:2: this node is never closed"
    board "$PANEL" '};'
    is_refused "board.dts:2: this '}' closes nothing"
    board "$PANEL" '&t { hactive = <(800 +)>; };'
    is_refused "board.dts:2: dtc says: syntax error"
    board "$PANEL" '&t { hactive = <1 2>; };'
    is_refused "board.dts:2: hactive must be <N> or <MIN TYP MAX>"
    board "$PANEL" '&t { interlaced; };'
    is_refused "board.dts:2: cannot check a timing that is interlaced"
    board "$PANEL" '#error choose a panel'
    is_refused "board.dts:2: cpp says: #error choose a panel"
    board "$PANEL" '/include/ "board.dts"'
    is_refused "nested more than 64 deep"
}

test_a_file_is_read_however_it_was_saved() {
    board "#define CLOCK \\" 65000000 "$PANEL" '&t { clock-frequency = <CLOCK>; }; // café'
    sed 's/$/\r/' board.dts | iconv -f UTF-8 -t UTF-16 >saved.dts
    mv saved.dts board.dts
    is_fast
}

test_nothing_is_left_behind_and_a_missing_tool_is_named() {
    mkdir scratch tools
    board '#include "../../../a/soc.dtsi"' "$PANEL"
    TMPDIR=$PWD/scratch is_good
    equals "$(ls -A scratch)" ""
    exits 2 env PATH="$PWD/tools" "$BUILD_DIR/panelsim" timing afv800480 --mode board.dts
    has err "cannot run cpp"
}

run_tests
