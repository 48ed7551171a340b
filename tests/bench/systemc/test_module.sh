#!/usr/bin/env bash
# The panel as an sc_module. tm9616 answers after 140 ns, and lets go 100 ns after a read.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../../support/cli.sh"

PATH=$BUILD_DIR/tests:$PATH
SMALL=$SOURCE_DIR/tests/run/dut/small.yaml
REPORT=run/report.json
FS=1 PS=1000 NS=1000000
export SYSTEMC_DISABLE_COPYRIGHT_MESSAGE=1

build_the_example() {
    build_with_library c++ -std=c++17 "$SOURCE_DIR/sim/examples/systemc_platform.cpp" \
        -I "$SOURCE_DIR/sim/systemc/include" -o platform -lsystemc
}

test_the_example() {
    build_the_example
    exits 0 ./platform 140 run
    has out "The status is 00010000."
    row_is $REPORT tCYC8 .seen_min 450
    awk 'BEGIN {
        print "P2 96 16 1"
        for (y = 0; y < 16; y++) for (x = 0; x < 96; x++) print (int(x / 8) + int(y / 8)) % 2
    }' | convert pgm:- wanted.png
    same_pixels run/frame.png wanted.png

    exits 1 ./platform 139.998 run
    has out "The status is XXXXXXXX."
    failing_rows_are $REPORT tACC8
    row_is $REPORT tACC8 .margin -0.002
}

test_a_bus_on_its_limits_passes_at_any_resolution() {
    for resolution in $FS $PS $NS; do
        exits 0 module_cases "$resolution" resolved 140 100
        has out "read 00010000 0 driven 01010101"
        row_is $REPORT tOH8 .seen_min 100
    done
}

test_both_sides_drive() {
    exits 1 module_cases $PS resolved 140 60
    has out "read 00010000 0 driven XXXXXXXX"
    failing_rows_are $REPORT tOH8
    row_is $REPORT tOH8 .margin -40
}

test_a_two_state_host() {
    exits 0 module_cases $PS split 140 100
    has out " 10 driven"
    exits 1 module_cases $PS split 139 99
    has out " ef driven"
    failing_rows_are $REPORT "tACC8 tOH8"
}

test_a_raster_with_signals_of_every_type() {
    awk 'BEGIN {
        print "P3 16 8 1"
        for (y = 0; y < 8; y++) for (x = 0; x < 16; x++) print x % 2, y % 2, (x > y)
    }' | convert ppm:- wanted.png
    for resolution in $FS $NS; do
        exits 0 module_cases "$resolution" raster "$SMALL" none
        lacks out "ended at 1 ms"
        row_is $REPORT hold .seen_min 450
        same_pixels run/frame.png wanted.png
    done
    exits 1 module_cases $PS raster "$SMALL" early
    row_is $REPORT fclk .seen_max 50
}

test_unknown_and_undriven_levels_reach_the_panel() {
    exits 1 module_cases $PS raster "$SMALL" x
    row_is $REPORT levels '.reason | test("unknown")' true
    exits 1 module_cases $PS raster "$SMALL" z
    row_is $REPORT levels '.reason | test("undriven")' true
}

test_mistakes_are_systemc_errors() {
    exits 1 module_cases $PS raster "$SMALL" name
    has out "lcd: small has no pin 'CLK'"
    exits 1 module_cases $PS raster "$SMALL" width
    has out "lcd: B has 1 wire, and its signal has 2"
    exits 1 module_cases $PS raster nothing none
    has out "Error: panelsim: lcd:"
    has out nothing
}

run_tests
