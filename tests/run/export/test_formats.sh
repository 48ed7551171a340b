#!/usr/bin/env bash
# Each format, read by the tool that it is meant for.
# shellcheck source=tests/run/export/common.sh
source "$(dirname "$0")/common.sh"

test_every_panels_waveform_passes_the_check_and_shows_the_image() {
    local panel
    for panel in tcg084:640x480:sr afv800480:800x480:vcd kcg062:640x240:csv wf35:320x240:fst; do
        IFS=: read -r panel size format <<<"$panel"
        convert -size "$size" xc:cyan -fill red +antialias -draw 'rectangle 3,5 90,40' in.png
        exits 0 panelsim export "$panel" --image in.png -o "w.$format"
        exits 0 panelsim check "$panel" "w.$format" --expect in.png --json
        row_is out picture .status pass
    done
}

test_every_waveform_format_passes_the_check_for_every_protocol() {
    local panel format
    make_tiny_wf35
    for panel in "$RGB" "$STN" tm9616 tiny.yaml; do
        for format in vcd fst csv sr; do
            exits 0 panelsim export "$panel" --frames 2 -o "w.$format"
            exits 0 panelsim check "$panel" "w.$format" --json
            json_is out .frames 2
        done
    done
}

test_one_frame_passes_the_check_in_either_mode() {
    local mode
    for mode in de sync; do
        exits 0 panelsim export "$RGB" --bench outputs=$mode -o w.vcd
        exits 0 panelsim check "$RGB" w.vcd --set mode=$mode --json
        json_is out .frames 1
    done
}

test_a_memh_holds_the_words_that_arithmetic_gives() {
    exits 0 panelsim export "$RGB" --pattern border -o v.memh
    equals "$(words_of v.memh)" "$(border_words)"
    header_is v.memh format 1
    header_is v.memh clock '1000000 Hz'
    header_is v.memh layout 'DE=5 VS=4 HS=3 R=2 G=1 B=0'
    header_is v.memh words 336
}

test_a_range_is_that_part_of_the_whole() {
    exits 0 panelsim export "$RGB" --pattern border --frames 2..2 --lines 3..4 --format memh
    equals "$(words_of out)" "$(border_words | sed -n '73,120p')"

    # A frame of the small STN panel is 8 * (6 * 4 + 6) clocks, and its greys change.
    exits 0 panelsim export "$STN" --pattern gradient --frames 4 -o all.memh
    exits 0 panelsim export "$STN" --pattern gradient --frames 2..3 --format memh
    equals "$(words_of out)" "$(words_of all.memh | tail -n 480)"

    exits 0 panelsim export tm9616 --frames 4 -o all.memh
    exits 0 panelsim export tm9616 --frames 3..3 -o last.memh
    equals "$(words_of last.memh)" "$(words_of all.memh | tail -n "$(words_of last.memh | wc -l)")"
    # A page is two commands and 96 bytes, and WR is bit 10.
    exits 0 panelsim export tm9616 --frames 3..3 --lines 1..1 --run-bits 8 --format memh
    equals "$(grep -c '^...[89AB]..$' out)" 98
}

test_a_mif_and_a_coe_hold_the_same_words() {
    exits 0 panelsim export "$RGB" --pattern border -o v.mif
    has v.mif 'DEPTH = 336; WIDTH = 6;'
    # srec_cat reads only whole bytes.
    exits 0 panelsim export "$RGB" --pattern border --run-bits 2 -o v.mif
    exits 0 panelsim export "$RGB" --pattern border --run-bits 2 -o v.memh
    exits 0 srec_cat v.mif -mif -o v.bin -binary
    equals "$(od -An -v -w1 -tx1 v.bin | tr -d ' ' | tr a-f A-F)" "$(words_of v.memh)"

    exits 0 panelsim export "$RGB" --pattern border -o v.coe
    equals "$(grep -v '^;' v.coe | tr -d '\n')" \
        "memory_initialization_radix=16;memory_initialization_vector=$(border_words | paste -sd ,);"
}

test_sigrok_returns_the_right_samples() {
    local word wanted
    exits 0 panelsim export "$RGB" --pattern border --lines 14 -o v.sr
    exits 0 sigrok-cli -i v.sr --show
    has out 'Samplerate: 2000000 Channels: 7 - B: logic - G: logic - R: logic - DCLK: logic - HS:'
    # The clock goes in as bit 3, high and then low.
    wanted=$(border_words | while read -r word; do
        word=$((16#$word >> 3 << 4 | (16#$word & 7)))
        printf ' %02x\n %02x\n' $((word | 8)) $word
    done)
    exits 0 sigrok-cli -i v.sr -O binary -o samples
    equals "$(tail -c 672 samples | od -An -v -w1 -tx1)" "$wanted"
}

test_sigrok_reads_a_session_of_several_chunks() {
    exits 0 panelsim export afv800480 --timing duty=40% --lines 200 -o v.sr
    exits 0 sigrok-cli -i v.sr --show
    has out "Samplerate: $((5 * 33300000))"
    has out "Logic sample count: $((200 * 1056 * 5))"
}

test_gtkwave_finds_the_same_changes_in_the_fst_as_in_the_vcd() {
    exits 0 panelsim export tm9616 -o v.fst
    exits 0 panelsim export tm9616 -o v.vcd
    exits 0 fst2vcd -e v.fst
    has out 'clock: 50000000 Hz'
    has v.vcd 'format: 1 panel: tm9616'
    equals "$(grep '^[#01b]' out | sort)" "$(grep '^[#01b]' v.vcd | sort)"
}

test_a_csv_has_a_row_for_each_edge() {
    exits 0 panelsim export "$RGB" --pattern border --lines 3..3 --format csv
    has out 'Time [s],DE,VS,HS,DCLK,R,G,B 0.000000000000,0,1,0,1,0,0,0 0.000000500000,0,1,0,0,0,0,0'
    has out '0.000004000000,1,1,1,1,1,1,1'
    equals "$(grep -c '^0' out)" 49
}

test_a_csv_is_still_exact_once_a_spreadsheet_has_saved_it() {
    exits 0 panelsim export "$RGB" -o w.csv
    sed 's/,/";"/g; s/.*/"&"/' w.csv >saved.csv
    exits 0 panelsim check "$RGB" saved.csv --json
    row_is out hold '[.status, .seen_min]' '["pass",500]'
}

test_signatures_are_gzips_crc_of_the_pictures_bytes() {
    local colour
    # tcg084 has six bits a colour, so full on is FC.
    for colour in 777 770 077 070 707 700 007 000; do
        colour=${colour//0/\\x00}
        repeated 80 "${colour//7/\\xFC}"
    done >row
    exits 0 panelsim export tcg084 --format crc
    has out "frame 0 $(for _ in {1..480}; do echo row; done | xargs cat | gzip_crc)"
    has out "row 479 $(gzip_crc <row)"

    exits 0 panelsim export afv800480 --image "$SOURCE_DIR/sim/scenarios/images/card.png" --format crc
    has out "frame 0 $(convert "$SOURCE_DIR/sim/scenarios/images/card.png" -depth 8 rgb:- | gzip_crc)"

    # The border's second row: three dots on, 42 off and three on.
    exits 0 panelsim export "$STN" --pattern border --format crc
    has out "row 1 $(printf '\xE0\0\0\0\0\x07' | gzip_crc)"

    # The border's upper page: the top dot is bit 0.
    exits 0 panelsim export tm9616 --pattern border --format crc
    has out "row 0 $({ printf '\xFF' && repeated 94 '\x01' && printf '\xFF'; } | gzip_crc)"

    make_tiny_wf35
    convert -size 4x2 xc:red red.png
    exits 0 panelsim export tiny.yaml --image red.png --set width=16 --bench pixel_format=565 --format crc
    has out "frame 0 $(repeated 8 '\xF8\x00' | gzip_crc)"
}

test_gcc_compiles_the_c_and_finds_the_datasheets_figures() {
    exits 0 panelsim export tcg084 -o v.c
    echo '_Static_assert(LCD_H_TOTAL == 800 && LCD_V_TOTAL == 525 && LCD_ROWS == 480, "");' >>v.c
    exits 0 panelsim export kcg062 --frames 2 -o stn.c
    echo '_Static_assert(LCD_BYTES == 240 && sizeof lcd_row_crcs == 2 * 240 * 4, "");' >>stn.c
    exits 0 gcc -std=c11 -Wall -Wextra -Wpedantic -Werror -c v.c stn.c
}

test_firmware_that_follows_the_c_table_draws_the_picture() {
    convert -size 96x16 xc:black -fill white +antialias -draw 'circle 30,8 30,2' in.png
    exits 0 panelsim export tm9616 --image in.png -o table.c
    exits 0 gcc -std=c99 -Wall -Wextra -Wpedantic -Werror -I. "$SOURCE_DIR/tests/run/export/play_table.c"
    ./a.out >pins.vcd
    exits 0 panelsim check tm9616 pins.vcd --expect in.png --json
    row_is out picture .status pass
}

test_each_format_gives_the_same_bytes_every_time() {
    local format
    for format in vcd fst csv sr memh mif coe rom c crc player bench; do
        exits 0 panelsim export tm9616 --pattern noise --format $format -o first
        TZ=Asia/Tokyo LC_ALL=C.UTF-8 exits 0 panelsim export tm9616 --pattern noise --format $format
        cmp first out || fail "$format differs"
    done
}

test_a_clock_gets_a_legal_timing_or_nothing() {
    exits 0 panelsim export afv800480 --clock 27MHz --timing hfront=40 --lines 1 -o v.memh
    header_is v.memh clock '27000000 Hz'
    header_is v.memh words $((46 + 800 + 40))
    exits 1 panelsim export "$RGB" --clock 2MHz -o fast.memh
    has err 'fails fclk'
    [[ ! -e fast.memh ]] || fail "an illegal timing was exported"
    exits 0 panelsim export "$RGB" --clock 2MHz --unchecked -o fast.memh
}

test_mistakes_are_named() {
    local flags message
    while IFS='|' read -r flags message; do
        read -ra flags <<<"$flags"
        exits 2 panelsim export tcg084 "${flags[@]}"
        has err "$message"
    done <<'END'
--format gif|there is no format 'gif'; the formats are: vcd, fst
-o v.bin|give --format
-o v.rom|rom is the commands for a bus panel
-o v.vcd --run-bits 4|--run-bits does not apply to the format vcd
-o v.c --lines 4|--lines does not apply to the format c
-o v.vcd --lines 500..525|a frame has lines 0..524
-o v.vcd --lines 4 --frames 2|--lines is part of one frame
-o v.vcd --frames 3..2|ends before it starts
-o v.vcd --frames 0|frames
-o v.vcd --image none.png|there is no file none.png
-o v.vcd --image a.png --pattern bars|not both
-o v.vcd --bench retime=1|has no 'retime'
-o none/v.vcd|none/v.vcd: cannot write: No such file
-o . --format vcd|cannot write: Is a directory
END
    equals "$(echo *)" 'err out'
}

run_tests
