#!/usr/bin/env bash
# The limits of docs/limits.md: what is inside one is taken, and what is beyond it is refused by name.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/../run/dut/common.sh"

# repeat COUNT TEXT
repeat() {
    awk -v count="$1" -v text="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'
}

# refuses MESSAGE ARGUMENT...
refuses() {
    exits 2 panelsim "${@:2}"
    has err "$1"
}

test_yaml_size_and_nesting() {
    { cat "$DUTS/small.yaml"; repeat 100000 '# comment\n'; } >large.yaml
    exits 0 panelsim show large.yaml
    repeat 10000 '# comment\n' >>large.yaml
    refuses "large.yaml: larger than the limit of 1024 KiB" show large.yaml
    refuses "/dev/zero: larger than the limit" show /dev/zero
    echo "note: $(repeat 100000 '[')" >deep.yaml
    refuses "deep.yaml:1: " show deep.yaml
    has err 32
}

test_a_panel_has_96_rows_of_its_own() {
    sed '/^rows:/q' "$DUTS/small.yaml" >many.yaml
    seq -f '  - {id: t%g, quantity: clock.period, unit: ns, min: 1}' 96 >>many.yaml
    exits 0 panelsim timing many.yaml --json
    json_is out '[.checks[] | select(.id | startswith("t")) | .status] | [length, unique]' '[96,["pass"]]'
    echo '  - {id: extra, quantity: clock.period, unit: ns, min: 1}' >>many.yaml
    refuses "more than 96 rows" show many.yaml
}

test_scenario_folders_that_lead_back_to_themselves() {
    mkdir folder
    ln -s . folder/again
    refuses 16 run folder
}

test_panel_and_image_size() {
    sed 's/^width: 16/width: 4097/' "$DUTS/small.yaml" >wide.yaml
    refuses "wide.yaml:4: " show wide.yaml
    has err 4096
    # The start of a PNG of 10,000 by 10,000 pixels.
    printf '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x27\x10\0\0\x27\x10\x08\x02\0\0\0\x35\x2c\xf5\x70\0\0\0\0IDAT' >huge.png
    refuses "huge.png: " export "$DUTS/small.yaml" --image huge.png --fit scale -o wave.vcd
    has err 10000x10000
}

# dump DECLARATIONS_COMMAND...
dump() {
    # shellcheck disable=SC2016  # VCD's keywords start with $.
    { echo '$timescale 1ns $end'; "$@"; printf '\n$enddefinitions $end\n#0\n'; } >wave.vcd
}

# shellcheck disable=SC2016  # VCD's keywords start with $.
signals() {
    awk -v count="$1" 'BEGIN { while (count-- > 0) printf "$var wire 1 i%x s%x $end\n", count, count }'
}

# shellcheck disable=SC2016  # VCD's keywords start with $.
test_waveform_names_scopes_signals_and_time() {
    local list=(check tcg084 wave.vcd --list-signals)
    dump echo "\$var wire 1 ! $(repeat 60000 n) \$end"
    exits 0 panelsim "${list[@]}"
    dump echo "\$var wire 1 ! $(repeat 70000 n) \$end"
    refuses "wave.vcd:2: " "${list[@]}"
    dump repeat 1025 '$scope module m $end\n'
    refuses "wave.vcd:1026: " "${list[@]}"
    has err 1024
    dump signals 2000000
    refuses "54 MB" "${list[@]}"
    dump head -c 17000000 /dev/zero
    refuses "wave.vcd:2: the line is longer than 16 MB" "${list[@]}"
    exits 0 panelsim export "$DUTS/small.yaml" -o wave.vcd
    echo '#9000000000000000000' >>wave.vcd
    refuses "more than 26 days" check "$DUTS/small.yaml" wave.vcd
}

test_frames_time_and_clocks() {
    local design=(sim tcg084 "$SOURCE_DIR/sim/examples/vga_bars.v")
    refuses 100000 "${design[@]}" --clock clk=25MHz --frames 100001
    refuses "100000 s" "${design[@]}" --clock clk=25MHz --time 100001s
    refuses "2000MHz" "${design[@]}" --clock clk=2.001GHz
}

run_tests
