#!/usr/bin/env bash
# Seeded properties of whole runs.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/../run/dut/common.sh"

test_any_legal_timing_passes() {
    local panel
    for panel in tcg084 afv800480 kcg062 tm9616 wf35 ab101 jc4827 vga640x480 \
        "$SOURCE_DIR/sim/examples/rk043.yaml"; do
        echo "{panel: '$panel', design: model, random_timing: true, repeat: 4, seed: 2718}" >legal.yaml
        exits 0 panelsim run legal.yaml -j1
        has out "4 passed, 0 failed"
    done
}

test_an_export_comes_back_as_it_went() {
    local seed hfront formats=(vcd fst csv sr)
    for seed in {1..12}; do
        RANDOM=$seed
        hfront=$((4 + RANDOM % 7))
        convert -seed "$seed" -size 16x8 xc: +noise Random -channel RGB -threshold 50% PNG24:in.png
        exits 0 panelsim export "$DUTS/small.yaml" --image in.png --timing "hfront=$hfront" --frames 2 \
            --format "${formats[seed % 4]}" -o wave
        exits 0 panelsim check "$DUTS/small.yaml" wave --expect in.png
        row_is $REPORT line '[.seen_min, .seen_max]' "[$((20 + hfront)),$((20 + hfront))]"
        row_is $REPORT picture .status pass
    done
}

# same_on_any_threads CODE COMMAND...
same_on_any_threads() {
    local threads
    for threads in 1 2; do
        PANELSIM_THREADS=$threads exits "$@" --json --out reports
        jq 'del(.seconds)' out >reports/report.json
        rm -rf reports/{report.html,junit.xml} "on$threads"
        mv reports "on$threads"
    done
    diff -r on1 on2 || fail "the threads change the results of $*"
}

test_the_number_of_threads_changes_nothing() {
    local design=(tcg084 "$SOURCE_DIR/sim/examples/vga_bars.v" --clock clk=25.175MHz --reset rst_n=0)
    same_on_any_threads 1 panelsim sim "${design[@]}"
    same_on_any_threads 1 panelsim sim "${design[@]}" --time 20.001ms
    exits 0 panelsim export tcg084 --pattern noise --lines 0..99 -o wave.vcd
    gzip -1 -k wave.vcd
    same_on_any_threads 3 panelsim check tcg084 wave.vcd
    same_on_any_threads 3 panelsim check tcg084 wave.vcd.gz
    head -c -50000 wave.vcd.gz >cut.gz
    same_on_any_threads 3 panelsim check tcg084 cut.gz
    has err "the file is cut off"
}

test_the_number_of_workers_changes_nothing() {
    local jobs
    for jobs in 1 3; do
        exits 0 panelsim run --filter 'tm9616/*' --jobs $jobs --json
        jq 'del(.. | .seconds?)' out >"on$jobs.json"
    done
    exits 0 cmp on1.json on3.json
}

run_tests
