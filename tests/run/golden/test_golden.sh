#!/usr/bin/env bash
# `check --golden`: captures that start anywhere, with and without faults.
# shellcheck source=tests/run/export/common.sh
source "$(dirname "$0")/../export/common.sh"

# golden_is PANEL CAPTURE STATUS [FLAG]...: against v.memh, whatever the other rows say.
golden_is() {
    panelsim check "$1" "$2" --golden "${GOLDEN:-v.memh}" --json "${@:4}" >out 2>err || (($? != 2)) ||
        fail "the check did not run"
    row_is out golden .status "$3"
}

reason_is() {
    row_is out golden .reason "$1"
}

# edited PROGRAM: clean.csv as c.csv, with an awk program run on its rows, whose time is `us`.
edited() {
    awk -F , -v OFS=, "/^[0-9]/ {us = \$1 * 1e6 + 1e-6; $1} 1" clean.csv >c.csv
}

# The columns are time, DE, VS, HS, DCLK, R, G, B. Frame 0 starts at 24 us, and frame 1 at 360 us.
export_rgb() {
    exits 0 panelsim export "$RGB" --pattern "$1" -o v.memh
    exits 0 panelsim export "$RGB" --pattern "$1" --frames 3 -o clean.csv
}

test_every_kind_of_export_can_be_the_golden_one() {
    local panel format
    for panel in "$RGB" "$STN" tm9616; do
        exits 0 panelsim export "$panel" --pattern noise --frames 2 -o c.vcd
        for format in memh mif coe vcd fst csv sr; do
            exits 0 panelsim export "$panel" --pattern noise --frames 2 -o "v.$format"
            GOLDEN=v.$format golden_is "$panel" c.vcd pass
        done
        exits 0 panelsim export "$panel" --pattern noise --frames 2 --seed 2 -o v.memh
        golden_is "$panel" c.vcd fail
    done
}

test_the_dump_of_an_earlier_run_can_be_the_golden_one_and_is_kept() {
    local dump=panelsim-out/waves.vcd
    echo '{panel: tm9616, pattern: border}' >s.yaml
    exits 0 panelsim run s.yaml --waves --out first
    mv first/s panelsim-out
    cp $dump before.vcd
    exits 0 panelsim export tm9616 --pattern border -o c.vcd
    GOLDEN=$dump golden_is tm9616 c.vcd pass
    exits 0 panelsim export tm9616 --pattern bars -o c.vcd
    GOLDEN=$dump golden_is tm9616 c.vcd fail
    exits 2 panelsim check tm9616 c.vcd --golden $dump --waves
    has err 'the run could write over this file'
    cmp before.vcd $dump
}

test_a_capture_may_start_and_end_anywhere() {
    local from
    for pattern in noise bars; do
        export_rgb $pattern
        for from in 0 23 25 101 130 300 359; do
            golden_is "$RGB" clean.csv pass --from ${from}us
            golden_is "$RGB" clean.csv pass --from ${from}us --to $((from + 40))us
        done
    done
}

# shellcheck disable=SC2016  # The dollars are awk's.
test_one_wrong_pixel_is_named() {
    local from
    export_rgb border
    # Frame 1, line 5, clock 9, which is sampled half a clock later.
    edited 'if (int(us) == 360 + 5 * 24 + 9) $7 = 1'
    for from in 0 200 370; do
        golden_is "$RGB" c.csv fail --from ${from}us
        reason_is 'G is 1 and the vectors have 0, at clock 9 of line 5, which is pixel 5 of row 2'
        row_is out golden .first_ps 489500000
    done
    exits 1 panelsim check "$RGB" c.csv --golden v.memh

}

# shellcheck disable=SC2016
test_a_stuck_pin_and_a_lost_clock_are_found_where_they_first_show() {
    export_rgb border
    edited '$8 = 1'
    golden_is "$RGB" c.csv fail --from 141us
    reason_is 'B is 1 and the vectors have 0, at clock 5 of line 5, which is pixel 1 of row 2'
    export_rgb bars
    edited 'if (int(us) == 24 + 6 * 24 + 22) $5 = 0'
    golden_is "$RGB" c.csv fail --from 60us
    reason_is 'HS is 0 and the vectors have 1, at clock 23 of line 6'
}

# shellcheck disable=SC2016
test_skipped_frames_are_not_compared() {
    exits 0 panelsim export "$RGB" --pattern border -o v.memh
    exits 0 panelsim export "$RGB" --pattern border --frames 6 -o clean.csv
    edited 'if (int(us) == 24 + 5 * 24 + 9) $7 = 1'
    golden_is "$RGB" c.csv fail
    golden_is "$RGB" c.csv pass --skip 1
    edited 'if (int(us) == 24 + 5 * 336 + 5 * 24 + 9) $7 = 1'
    golden_is "$RGB" c.csv fail --skip 1
}

test_later_frames_of_greys_match_their_own_vectors() {
    exits 0 panelsim export "$STN" --pattern noise --frames 2..3 -o v.memh
    exits 0 panelsim export "$STN" --pattern noise --frames 2..3 -o c.vcd
    golden_is "$STN" c.vcd pass
}

test_an_unknown_level_is_a_difference() {
    exits 0 panelsim export tm9616 --pattern border -o v.memh
    exits 0 panelsim export tm9616 --pattern border --format vcd
    sed 's/^b00000001 /b000000x1 /' out >c.vcd
    golden_is tm9616 c.vcd fail
    reason_is 'a pin is unknown or undriven, at write 11, word 1 after the command 0x80'
}

# shellcheck disable=SC2016
test_what_the_panel_ignores_is_no_difference() {
    export_rgb border
    edited 'if (!$2) $6 = 1; $1 = sprintf("%.12f", $1 * 1.01)'
    golden_is "$RGB" c.csv pass
}

test_a_few_pins_are_compared_and_no_clock_is_no_pass() {
    export_rgb noise
    cut -d , -f 1,3,4,5,6 clean.csv >c.csv
    golden_is "$RGB" c.csv pass
    has out '3 of their pins are not there'
    cut -d , -f 1-4 clean.csv >c.csv
    golden_is "$RGB" c.csv unseen
}

# shellcheck disable=SC2016
test_a_coarse_capture_is_not_failed() {
    export_rgb border
    edited 'if (int(us) == 489) $7 = 1'
    golden_is "$RGB" c.csv fail --resolution 100ns
    golden_is "$RGB" c.csv unresolved --resolution 500ns
    golden_is "$RGB" clean.csv pass --resolution 500ns
}

# shellcheck disable=SC2016
test_an_stn_byte_is_named() {
    exits 0 panelsim export "$STN" --pattern border -o v.memh
    exits 0 panelsim export "$STN" --pattern border --frames 3 -o clean.csv
    # After a gap of 6 us, a dark frame and one more: line 2, byte 5. The last column is D[0].
    edited 'if (int((us - 6 - 2 * 240 - 2 * 30) / 4) == 5) $NF = 0'
    golden_is "$STN" c.csv fail
    reason_is 'D is 0x06 and the vectors have 0x07, at byte 5 of line 2 of frame 0'
}

test_a_bus_is_compared_write_by_write_at_any_speed() {
    exits 0 panelsim export tm9616 --pattern noise -o v.memh
    exits 0 panelsim export tm9616 --pattern noise --clock 3MHz -o c.vcd
    golden_is tm9616 c.vcd pass
    row_is out golden .count $((8 + 2 * 98 + 1))
    golden_is tm9616 c.vcd pass --from 50us --to 70us

    exits 0 panelsim export tm9616 --pattern noise --timing contrast=137 -o c.vcd
    golden_is tm9616 c.vcd fail
    reason_is 'D is 0x89 and the vectors have 0x88, at write 5, the command 0x88'

    exits 0 panelsim export tm9616 --pattern noise --frames 2 -o c.vcd
    golden_is tm9616 c.vcd warn
    has out 'the vectors end, and 197 more writes follow'
}

test_the_shipped_controller_agrees_with_the_stored_vectors() {
    cat >s.yaml <<END
format: 1
panel: tcg084
pattern: bars
frames: 4
golden: $SOURCE_DIR/vectors/tcg084/bars.memh
END
    exits 0 panelsim run s.yaml
    row_is panelsim-out/s/report.json golden '[.status, .count >= 4 * 800 * 525]' '["pass",true]'
}

test_vectors_as_editors_save_them_are_the_same() {
    export_rgb noise
    { printf '\xEF\xBB\xBF\r\n' && sed '/^[0-9A-F]/y/ABCDEF/abcdef/; s/$/ \r/' v.memh; } >dos
    iconv -t UTF-16 v.memh >wide
    head -c -1 v.memh | gzip >packed
    for file in dos wide packed; do
        GOLDEN=$file golden_is "$RGB" clean.csv pass
    done
}

test_bad_vectors_are_refused() {
    local edit message
    export_rgb noise
    while IFS='|' read -r edit message; do
        sed "$edit" v.memh >bad
        exits 2 panelsim check "$RGB" clean.csv --golden bad
        has err "$message"
    done <<'END'
s/format: 1/format: 2/|bad:2: this is format 2
s/panel: small/panel: big/|bad:3: these vectors are for big, not small
s/ B=0/ B=1:0/|these are not the pins of small
40s/.*/G1/|bad:40: 'G1' is not a hexadecimal word of 6 bits
40s/.*/40/|bad:40: '40' is not a hexadecimal word of 6 bits
$d|it has 335 words
/words:/d|whole header
5a// lines: 0..3|only part of a frame
d|it is empty
END
    exits 0 panelsim export "$RGB" -o v.crc
    exits 2 panelsim check "$RGB" clean.csv --golden v.crc
    has err 'takes memh, mif, coe or a waveform'
    exits 0 panelsim export "$RGB" --lines 9 -o v.vcd
    exits 2 panelsim check "$RGB" clean.csv --golden v.vcd
    has err 'does not show a whole frame'
}

run_tests
