#!/usr/bin/env bash
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../../support/cli.sh"
# shellcheck source=tests/run/timing/modes.sh
source "$(dirname "$0")/modes.sh"

SMALL=$SOURCE_DIR/tests/run/dut/small.yaml

test_every_notation_survives_a_round_trip() {
    local format bits levels=(low high) edges=(falling rising) wanted clock
    for format in modeline dts dpi_timings dtparam esp-idf ltdc drm display_timing; do
        clock=()
        [[ $format != ltdc ]] || clock=(--clock 9MHz)
        for bits in {0,1}\ {0,1}\ {0,1}\ {0,1}; do
            panelsim timing "${MODE[@]}" --hsync-active "${levels[${bits:0:1}]}" \
                --vsync-active "${levels[${bits:2:1}]}" --de-active "${levels[${bits:4:1}]}" \
                --drive-edge "${edges[${bits:6:1}]}" --format $format >mode
            # What a notation does not hold comes back as the commonest.
            case $format in
            modeline) wanted="${bits:0:3} 1 1" ;;
            dpi_timings) wanted="${bits:0:3} 1 ${bits:6:1}" ;;
            *) wanted=$bits ;;
            esac
            reads_as "$wanted" --mode mode "${clock[@]}"
            reads_as "$wanted" --mode "$(<mode)" "${clock[@]}"
        done
    done
}

test_a_line_of_an_xorg_log_is_read() {
    local line='[    21.5] (II) modeset(0): Modeline "480x272"x56.3    9.00  480 488 492 535  272 277 287 299 +hsync -vsync (16.8 kHz eP)'
    reads_as '1 0 1 1' --mode "$line"
    reads_as '1 0 1 1' --modeline "$line"
    printf '%s\r\n' '[ 21.4] (II) Printing DDC gathered Modelines:' "$line" "${line/21.5/30.0}" >Xorg.0.log
    reads_as '1 0 1 1' --mode Xorg.0.log
    echo '[ 31.0] (II) Modeline "640x480"x59.9 25.18 640 656 752 800 480 490 492 525 interlace (31.5 kHz e)' >>Xorg.0.log
    is_refused "--display: 480x272 (line 2), 640x480 (line 4)" --mode Xorg.0.log
    reads_as '1 0 1 1' --mode Xorg.0.log --display 480x272
    has err "of 2 modes, 480x272 (line 2) was taken"
    is_refused "Xorg.0.log:4: cannot check a mode with 'interlace'" --mode Xorg.0.log --display 4
    is_refused "--display 800x600 names no mode here" --mode Xorg.0.log --display 800x600
    reads_as '0 1 1 1' --mode $'xrandr --newmode "a b" 9 480 488 492 535\n 272 277 287 299 +VSync'
}

test_the_firmware_timings_of_a_raspberry_pi_are_read() {
    local timings='480 0 8 4 43 272 1 5 10 12 0 0 0 60 0 9000000 3'
    reads_as '1 0 1 1' --mode "hdmi_timings=$timings"
    has err "there is no dpi_output_format"
    # 0x30215, in decimal: both syncs and the clock are inverted.
    printf '%s\n' "#dpi_timings=${timings/480/800}" "hdmi_timings ${timings/480/640}" dpi_mode=87 \
        "dpi_timings=$timings # mine" dpi_output_format=197141 '[none]' dpi_mode=4 '[all]' >config.txt
    reads_as '0 1 1 0' --mode config.txt
    has err "DE's polarity"
    printf '%s\n' '[pi4]' dpi_output_format=0x17 '[pi3]' dpi_mode=82 '[pi2]' dpi_output_format=0x117 >>config.txt
    is_refused "all (line 2), pi4 (line 10), pi3 (line 12)" --mode config.txt
    reads_as '1 0 1 1' --mode config.txt --display pi4
    reads_as '0 1 1 0' --mode config.txt --display all
    is_refused "config.txt:12: the firmware uses the timings only with dpi_mode=87" --mode config.txt --display pi3
    is_refused "config.txt:14: cannot check a mode with combined syncs" --mode config.txt --display pi2
    reads_as '1 0 1 1' --mode "dpi_timings=$timings"$'\ndpi_output_format=0x7017\ninclude more.txt'
    has err "Unchecked: the include on line 3"
    has err "that disable pins (not applied)"
    is_refused "takes 17 numbers, not 16" --mode "dpi_timings=${timings% 3}"
    is_refused "interlaced is not 0" --mode "dpi_timings=${timings/60 0/60 1}"
    is_refused "pixel_freq must be a whole number, not '9MHz'" --mode "dpi_timings=${timings/9000000/9MHz}"
}

test_the_overlay_of_a_raspberry_pi_is_read() {
    printf '%s\n' dtparam=hfp=99 dtoverlay=vc4-kms-dpi-generic,hactive=480,hfp=8,hsync=4,hbp=43 \
        dtparam=vactive=272,vfp=5,vbp=12,rgb888 dtparam=clock-frequency=9000000,vsync-invert,pixclk-invert \
        dtoverlay=another dtparam=hbp=99 >config.txt
    reads_as '1 0 1 0' --mode config.txt
    has err "so the overlay's default: vsync."
    is_refused "de-invert takes no value" --mode dtoverlay=vc4-kms-dpi-generic,de-invert=off
    is_refused "only 98 characters" --mode "$(sed -n 2p config.txt),vactive=272,vfp=5,vbp=12,clock-frequency=9000000"
}

test_flags_give_a_mode_or_override_one() {
    reads_as '1 0 0 0' "${MODE[@]}" --hsync-active high --de-active low --drive-edge falling
    reads_as '0 1 1 1' --mode '12 480 488 492 500 272 277 287 299 -hsync -vsync' \
        --hback 43 --clock 9MHz --vsync-active high
    is_refused "also needs --clock, --hfront, --hsync, --height" --width 480 --hback 43
    is_refused "--drive-edge" "${MODE[@]}" --drive-edge up
    exits 0 panelsim timing afv800480 --hfront 16
    has out "--drive-edge (not given)"
    exits 1 panelsim timing afv800480 --hfront 15 --json
    json_is out '.causes[0].fix' "Use a horizontal front porch of 16 clocks, not 15. Set --hfront to 16."
}

test_what_a_mode_leaves_open_is_in_the_last_line() {
    panelsim timing afv800480 --format ltdc >ltdc.c
    exits 0 panelsim timing afv800480 --mode ltdc.c
    tail -n 1 out >last
    has last "--clock (not given)"
    exits 0 panelsim timing afv800480 --mode ltdc.c --clock 30MHz
    lacks out "not given"
    exits 1 panelsim timing afv800480 --mode ltdc.c --clock 65MHz --json
    json_is out '.causes[0].fix' "Use a clock of 33.3 MHz. Set --clock to 33.3MHz."
    is_refused "also needs --clock" --mode ltdc.c
}

# fix_is FORMAT FIX FLAG...: for the small panel's timing with these flags, in that notation.
fix_is() {
    panelsim timing --clock 1MHz --width 16 --hfront 4 --hsync 1 --hback 3 \
        --height 8 --vfront 3 --vsync 1 --vback 2 "${@:3}" --format "$1" >mode 2>err
    exits 1 panelsim timing "$SMALL" --mode mode --json
    json_is out '.causes[0].fix | sub("^.*\\. Set"; "Set")' "Set $2."
}

test_a_fix_names_the_users_own_fields() {
    fix_is esp-idf "hsync_back_porch to 3" --hback 4
    fix_is dts "hback-porch to <3>" --hback 4
    fix_is dtparam "hbp to 3" --hback 4
    fix_is dpi_timings "h_back_porch to 3" --hback 4
    fix_is display_timing "the typical hback_porch to 3" --hback 4
    fix_is drm "htotal to 24" --hback 4
    fix_is ltdc "AccumulatedHBP to 3, AccumulatedActiveW to 19, TotalWidth to 23" --hback 4

    fix_is esp-idf "pclk_active_neg to 0" --drive-edge falling
    fix_is ltdc "PCPolarity to LTDC_PCPOLARITY_IPC" --drive-edge falling
    fix_is dpi_timings "dpi_output_format to 0x70017" --drive-edge falling
    fix_is dtparam "pixclk-invert to be left out" --drive-edge falling
    fix_is drm "bus_flags to DRM_BUS_FLAG_DE_HIGH | DRM_BUS_FLAG_PIXDATA_DRIVE_POSEDGE" --drive-edge falling

    fix_is dpi_timings "h_sync_polarity to 1" --hsync-active high
    fix_is ltdc "DEPolarity to LTDC_DEPOLARITY_AL" --de-active low
}

test_a_part_that_a_flag_overrides_is_mended_in_the_flag() {
    exits 1 panelsim timing "$SMALL" --mode '1 16 20 21 30 8 11 12 15' --hback 5 --json
    json_is out '.causes[0].fix | sub("^.*\\. Set"; "Set")' \
        "Set the modeline to '1 16 20 21 30 8 11 12 14 -hsync -vsync', --hback to 3."
}

test_with_no_panel_nothing_looks_like_a_verdict() {
    exits 2 panelsim timing "${MODE[@]}"
    has err "timing needs a PANEL, or else a mode and a --format"
    is_refused "timing needs a PANEL" --clock 9MHz
    is_refused "--strict needs a PANEL" "${MODE[@]}" --strict
    is_refused "--display needs a --mode" afv800480 --display a
    is_refused "missing.c" --mode missing.c
    is_refused "found no mode in a notation that is known" --mode 'a plain sentence'
    is_refused "only one of" --mode 'a b' --modeline 'a b'
    is_refused "kcg062 is not one" kcg062 --hback 3
}

run_tests
