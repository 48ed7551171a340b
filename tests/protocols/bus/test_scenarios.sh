#!/usr/bin/env bash
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../../support/cli.sh"

REPORT=panelsim-out/s/report.json
PANELS=$SOURCE_DIR/csrc/panels

# run_lines CODE LINE...
run_lines() {
    local code=$1
    shift
    printf '%s\n' "$@" >s.yaml
    exits "$code" panelsim run s.yaml
}

# refused MESSAGE PANEL LINE...: the last line is to blame.
refused() {
    local message=$1 panel=$2
    shift 2
    run_lines 2 "panel: $panel" "$@"
    has err "s.yaml:$(($# + 1)): $message"
}

# A 7x5 RGB panel that differs from the shipped ones in its edge and its polarities.
write_small_tft() {
    cat >tft.yaml <<'END'
id: tft
protocol: rgb
width: 7
height: 5
pins:
  - {name: CK, role: clock}
  - {name: HS, role: hsync}
  - {name: VS, role: vsync}
  - {name: DE, role: enable}
  - {name: R, role: red}
  - {name: G, role: green}
  - {name: B, role: blue}
interface: {sampling_edge: rising, placement: sync, first_clock: 5, first_line: 3}
typical: {clock: 5.3MHz, hsync: 2, hback: 3, hfront: 4, vsync: 1, vback: 2, vfront: 2}
rows:
  - {id: hold, quantity: data.hold, unit: ns, min: 90}
  - {id: hs, quantity: hsync.width, unit: clk, min: 2, max: 2}
  - {id: line, quantity: line.clocks, unit: clk, min: 16, max: 16}
  - {id: frame, quantity: frame.lines, unit: line, min: 10, max: 10}
END
}

test_the_bridge_takes_every_pixel_format() {
    local format
    write_small_tft
    for format in 8 9 12 16 565 18 24; do
        run_lines 0 'panel: wf35' 'set: {width: 24}' 'timing: {clock: 76.9MHz}' \
            "bench: {output: tft.yaml, pixel_format: $format}"
        row_is $REPORT rgb.picture '[.status, .count]' '["pass",2]'
        row_is $REPORT cycle.ww .status pass
    done
}

test_a_bridged_run_fails_on_either_side() {
    write_small_tft
    run_lines 1 'panel: wf35' 'timing: {hfront: 5, pll_wait: 20us}' 'bench: {output: tft.yaml}'
    failing_rows_are $REPORT 'pll.wait rgb.line'
}

# At 5 MHz the output's data is held for 100 ns, of which its row wants 90.
test_each_side_of_a_bridge_has_a_board_of_its_own() {
    local bridged=('panel: wf35' 'timing: {clock: 10MHz, pixel_clock: 5MHz}')
    local summary='.board | [.delays, .undelayed, .spare_skew_ps, .row]'
    write_small_tft
    echo 'pins: {all: 1ns}' >bus.yaml
    echo 'pins: {CK: 12ns, R: 1ns, G: 1ns}' >rgb.yaml
    run_lines 0 "${bridged[@]}" 'board: bus.yaml' 'bench: {output: tft.yaml}'
    json_is $REPORT "$summary" '[true,"the pins of tft",10000,"rgb.hold"]'
    run_lines 1 "${bridged[@]}" 'bench: {output: tft.yaml, output_board: rgb.yaml}'
    failing_rows_are $REPORT rgb.hold
    json_is $REPORT "$summary" '[true,"the pins of wf35, B",-2000,"rgb.hold"]'
}

test_another_glass_on_the_same_chip_needs_only_a_file() {
    sed -e 's/^width: 96/width: 51/; s/^height: 16/height: 21/; s/top_bit: d0/top_bit: d7/' \
        -e 's/first_column: 0/first_column: 9/; s/first_row: 0/first_row: 5/' \
        -e 's/role: reset, active: low/role: reset/' "$PANELS/tm9616.yaml" >mono.yaml
    run_lines 0 'panel: mono.yaml' 'frames: 2'
    row_is $REPORT readback .count $((2 * (1 + 3 * 51)))
    sed -e 's/^width: 320/width: 33/; s/^height: 240/height: 7/; /^typical:/,/^$/d' \
        "$PANELS/wf35.yaml" >colour.yaml
    run_lines 0 'panel: colour.yaml' 'frames: 2' 'set: {width: 16}'
    row_is $REPORT readback .count $((5 + 2 * (33 * 7 * 3 + 1) / 2))
}

test_the_fastest_timing_sits_on_the_limits() {
    local row
    run_lines 0 'panel: tm9616' 'timing: {clock: 200MHz}'
    for row in tAW8 tCYC8 tCCLW tACC8; do
        row_is $REPORT $row .margin 0
    done
}

test_a_host_that_never_lets_go_of_the_bus_fails() {
    run_lines 1 'panel: tm9616' "design: $BUILD_DIR/tests/faults/fault_bus_never_lets_go.so"
    row_is $REPORT protocol .status fail
    row_is $REPORT lockstep .reason "in cycle 0, D is driven and the model has let go of it"
}

test_an_input_register_needs_a_clock_more_of_the_read_strobe() {
    local design="design: $BUILD_DIR/tests/faults/fault_bus_input_register.so"
    run_lines 1 'panel: tm9616' "$design"
    failing_rows_are $REPORT readback
    has out "the first, the status, is EF and should be 10"
    run_lines 0 'panel: tm9616' "$design" 'timing: {read_strobe: 8}'
}

test_settings_that_cannot_work_are_refused() {
    refused "pixel_format: the bus is too narrow" wf35 'bench: {pixel_format: 565}'
    refused "pixel_format: this chip has only one" tm9616 'bench: {pixel_format: 8}'
    refused "read_rows: the picture has fewer rows" tm9616 'bench: {read_rows: 17}'
    refused "mistake: it cannot be made" wf35 'bench: {mistake: no_dummy_read}'
    refused "stalls: this needs a design" wf35 'design: model' 'bench: {stalls: 10%}'
    refused "pll_wait: this panel's chip has no use" tm9616 'timing: {pll_wait: 1ms}'
    refused "a random timing keeps what is given, and that breaks tAW8" tm9616 \
        'random_timing: true' 'timing: {setup: 0}'
    refused "the bridge needs an RGB panel" wf35 'design: bridge'
    refused "output: this needs the design bridge" wf35 'design: model' 'bench: {output: tcg084}'
    refused "output: this is not an RGB panel" wf35 'bench: {output: tm9616}'
    refused "output: the bridge stands in for an SSD1963" tm9616 'bench: {output: tcg084}'
    refused "output_board: this needs an 'output'" wf35 'bench: {output_board: b.yaml}'
    refused "output_board: there is no file" wf35 'bench: {output: tcg084, output_board: b.yaml}'
    refused "read_rows: the bridge cannot be read" wf35 'bench: {output: tcg084, read_rows: 1}'
}

run_tests
