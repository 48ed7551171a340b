#!/usr/bin/env bash
# Monochrome panels, buses of four bits, the M pin, and dots that are put on the bus wrongly.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../../support/cli.sh"

# panel BITS DOTS: writes small.yaml, of 32x4 pixels.
panel() {
    local clocks=$((32 * $2 / $1))
    cat >small.yaml <<END
protocol: stn
width: 32
height: 4
pins:
  - {name: FLM, role: frame}
  - {name: CL1, role: load}
  - {name: CL2, role: clock}
  - {name: M, role: m}
  - {name: D, role: data, bits: $1}
typical: {clock: 1MHz, rate: 1kHz}
rows:
  - {id: n, quantity: line.clocks, unit: clk, min: $clocks, max: $clocks}
  - {id: tDF, quantity: m.delay, unit: ns, min: -300, max: 300}
END
}

# dump BITS DOTS [NAME=VALUE]...: writes dump.vcd, and the picture that it means as meant.png. The
# dot sent in place p is the awk expression `from`, and M is `m` of the frame and the line.
dump() {
    local setting options=(-v "bits=$1" -v "dots=$2") from=p m='frame % 2'
    for setting in frames=4 delay=0 lines=4 hold=500 "${@:3}"; do
        case $setting in
        from=*) from=${setting#*=} ;;
        m=*) m=${setting#*=} ;;
        *) options+=(-v "$setting") ;;
        esac
    done
    awk "${options[@]}" '
    function lit(p, y) { return p >= 0 && (p * p * p * 7 + p * 3 + y * 29) % 101 < 50 }
    BEGIN {
        print "P3 32 4 1" >"meant.ppm"
        for (i = 0; i < 32 * 4 * 3; i++) print lit(int(i % 96 * dots / 3), int(i / 96)) >"meant.ppm"
        print "$timescale 1ns $end $scope module tb $end $var wire " bits " d lcd_d $end"
        print "$var wire 1 f flm $end $var wire 1 l cl1 $end $var wire 1 c cl2 $end"
        print "$var wire 1 m lcd_m $end $upscope $end $enddefinitions $end #0 0f 0l 0c 0m b0 d"
        for (count = lines - 1; count <= lines * (frames + 1); count++) {
            frame = int(count / lines)
            line = count % lines
            for (p = 0; p < 32 * dots; time += 1000) {
                for (word = ""; length(word) < bits; p++) word = word lit('"$from"', line)
                print "#" time + hold, "b" word, "d #" time + 500, "1c", (line == 0) "f #" time + 1000, "0c"
            }
            print "#" time + 500, "1l"
            if (delay < 0) print "#" time + 1000 + delay, ('"$m"') "m"
            print "#" time + 1000, "0l"
            if (delay >= 0) print "#" time + 1000 + delay, ('"$m"') "m"
            time += 2000
        }
    }' >dump.vcd
    convert meant.ppm meant.png
}

# checked CODE BITS DOTS [NAME=VALUE]...
checked() {
    panel "$2" "$3"
    dump "${@:2}"
    exits "$1" panelsim check small.yaml dump.vcd --expect meant.png --out report
}

test_each_packing_gives_its_picture() {
    local packing
    for packing in '4 1' '8 1' '4 3' '8 3'; do
        # shellcheck disable=SC2086  # Two words.
        checked 0 $packing
        same_pixels report/frame.png meant.png
    done
}

test_the_model_plays_each_packing() {
    local packing
    for packing in '4 1' '8 1' '4 3'; do
        # shellcheck disable=SC2086  # Two words.
        checked 0 $packing
        exits 0 panelsim export small.yaml --image meant.png -o model.vcd
        exits 0 panelsim check small.yaml model.vcd --expect meant.png
        exits 0 panelsim check small.yaml dump.vcd --golden model.vcd
        exits 0 panelsim timing small.yaml
    done
}

# mispacked BITS DOTS FROM HEADLINE
mispacked() {
    checked 1 "$1" "$2" "from=$3"
    json_is report/report.json '[.causes[].cause] | join("; ")' "$4"
}

test_dots_in_the_wrong_order_get_their_cause() {
    mispacked 4 1 'p + 3 - p % 4 * 2' 'The data bus is reversed'
    mispacked 8 3 'p + 7 - p % 8 * 2' 'The data bus is reversed'
    mispacked 4 1 'p + 7 - p % 8 * 2' 'The dots of each byte are in reverse order'
    mispacked 8 1 '(p % 8 < 4 ? p + 4 : p - 4)' 'The halves of each byte are swapped'
    mispacked 8 3 '(p % 16 < 8 ? p + 8 : p - 8)' 'Each two bytes are swapped'
    mispacked 8 1 'p + 24 - int(p / 8) * 16' 'The bytes of each 32-bit word are in reverse order'
    mispacked 8 3 'p + 16 - int(p % 24 / 8) * 16' \
        'The three bytes of each eight pixels are in reverse order'
    mispacked 8 3 'p - p % 24 + p % 8 * 3 + int(p % 24 / 8)' \
        'Each byte holds one colour of eight pixels'
    mispacked 8 3 'p - 8' 'The data is one shift clock late'
    mispacked 8 3 'p + 8' 'The data is one shift clock early'
    mispacked 8 3 'p * 5 % 96' ''
}

test_another_packing_shows_in_the_length_of_a_line() {
    panel 8 3
    dump 8 1
    exits 1 panelsim check small.yaml dump.vcd --expect meant.png --out report
    causes_are report/report.json 'mispacked-data: n > picture'
    has out 'Put eight colour dots in each, so that a line has 12.'
}

test_a_file_with_few_rows_still_gets_those_that_no_panel_can_do_without() {
    checked 1 4 1 lines=3
    has out 'fails frame.lines, picture. A frame has 3 lines, and the panel 4 rows'
    checked 1 4 1 hold=0
    causes_are report/report.json 'launch-edge: sampling.edge'
    checked 0 4 1 hold=1
    has out 'Unchecked: setup and hold (not known for this panel)'
    sed -i 's/bits: 4/bits: 8/' small.yaml
    exits 2 panelsim show small.yaml
    has err 'small.yaml:12: these clocks cannot fill a line, which takes 12 in colour'
}

test_m_must_change_close_to_the_latch() {
    checked 0 4 1 delay=300
    checked 0 4 1 delay=-300
    checked 1 4 1 delay=301
    failing_rows_are report/report.json tDF
    checked 1 4 1 delay=-301
    failing_rows_are report/report.json tDF
}

test_m_must_drive_each_row_both_ways() {
    checked 0 4 1 'm=int(count / 3) % 2' frames=70
    checked 1 4 1 'm=line % 2'
    causes_are report/report.json 'direct-voltage: m.balance'
    checked 1 4 1 m=1
    failing_rows_are report/report.json m.balance
    # High in three frames of four, so the surplus grows by one in two.
    checked 0 4 1 'm=frame % 4 > 0' frames=120
    checked 1 4 1 'm=frame % 4 > 0' frames=140
    checked 3 4 1 'm=line % 2' frames=2
}

test_a_loop_that_would_harm_the_glass_is_refused() {
    panel 4 1
    exits 2 panelsim export small.yaml --frames 3 -o loop.memh
    has err 'a multiple of 2 frames'
    exits 0 panelsim export small.yaml --format player -o player.sv
    exits 0 verilator --lint-only --top-module small_probe player.sv
}

test_the_shipped_controller_is_for_colour_alone() {
    panel 4 1
    echo 'panel: small.yaml' >run.yaml
    exits 2 panelsim run run.yaml
    has err "give 'design: model'"
    echo 'design: model' >>run.yaml
    exits 0 panelsim run run.yaml
}

run_tests
