#!/usr/bin/env bash
# A run that cannot finish ends cleanly: no pass, no stale or partial file, no stray process.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/../run/dut/common.sh"

BARS=$SOURCE_DIR/sim/examples/vga_bars.v
FLAGS=(--clock clk=25.175MHz --reset rst_n=0 --param V_BACK=32)

# All that `interrupt` starts inherits a mark.
marked_processes() {
    grep -lsxzF "TEST_MARK=$PWD" /proc/[0-9]*/environ || true
}

# eventually COMMAND...: the bound only ends a test that would hang.
eventually() {
    local try
    for ((try = 0; try < 1200; try++)); do
        ! "$@" || return 0
        sleep 0.05
    done
    fail "'$*' never came true"
}

nothing_is_left_running() {
    [[ -z $(marked_processes) ]]
}

no_partial_files() {
    equals "$(find . -name '*.part')" ""
}

test_a_full_disk_is_an_error_and_leaves_no_old_verdict() {
    exits 0 panelsim run --filter tcg084/typical
    (
        ulimit -f 4
        exits 2 panelsim run --filter tcg084/typical
    )
    cat out err >both
    has both "cannot write: File too large"
    equals "$(grep -rlE '"verdict": *"pass"' panelsim-out)" ""
    no_partial_files
    exits 2 sh -c 'panelsim list >/dev/full'
    has err "cannot write to standard output"
}

test_an_unwritable_folder_or_cache_is_named() {
    touch file
    exits 2 panelsim sim tcg084 "$BARS" "${FLAGS[@]}" --out file/out
    has err "file: cannot create this folder"
    PANELSIM_CACHE=$PWD/file/cache exits 2 panelsim sim tcg084 "$BARS" "${FLAGS[@]}"
    has err PANELSIM_CACHE
}

test_a_missing_tool_is_named() {
    exits 2 env PATH=/nowhere PANELSIM_CACHE=cache "$BUILD_DIR/panelsim" sim tcg084 "$BARS" "${FLAGS[@]}"
    has err "cannot run verilator"
}

test_an_earlier_report_outlives_bad_usage_but_not_a_failed_run() {
    exits 0 panelsim sim tcg084 "$BARS" "${FLAGS[@]}"
    exits 2 panelsim sim tcg084 missing.v "${FLAGS[@]}"
    json_is $REPORT .verdict pass
    echo 'module broken(' >broken.v
    exits 2 panelsim sim tcg084 broken.v "${FLAGS[@]}"
    equals "$(ls panelsim-out)" ""
}

test_a_run_never_writes_over_the_picture_that_it_is_given() {
    exits 0 panelsim sim tcg084 "$BARS" "${FLAGS[@]}"
    cp panelsim-out/frame.png before.png
    exits 2 panelsim sim tcg084 "$BARS" "${FLAGS[@]}" --expect panelsim-out/frame.png
    has err "would write over panelsim-out/frame.png"
    echo '{panel: tcg084, image: panelsim-out/frame.png}' >again.yaml
    exits 2 panelsim run again.yaml
    has err "again.yaml:1: image: the run would write over"
    cmp before.png panelsim-out/frame.png
}

# interrupt SIGNAL READY_COMMAND ARGUMENT...: signals the program alone, once the command succeeds.
interrupt() {
    local code=0
    env --default-signal TEST_MARK="$PWD" panelsim "${@:3}" >out 2>err &
    eventually "$2"
    kill "-$1" $!
    wait $! 2>/dev/null || code=$?
    equals "$code" $((128 + $(kill -l "$1")))
    eventually nothing_is_left_running
    no_partial_files
    equals "$(find panelsim-out -type f -name 'report.*')" ""
}

compiler_has_started() {
    [[ -e started ]]
}

test_an_interrupted_build_takes_its_compilers_with_it() {
    local signal
    mkdir bin
    printf '#!/bin/sh\nsleep 600 &\ntouch started\nwait\n' >bin/g++
    chmod +x bin/g++
    for signal in INT KILL; do
        rm -f started
        PATH=$PWD/bin:$PATH PANELSIM_CACHE=$PWD/cache \
            interrupt $signal compiler_has_started sim tcg084 "$BARS" "${FLAGS[@]}"
    done
}

dump_is_open() {
    local process
    for process in $(marked_processes); do
        [[ -z $(find "${process%environ}fd" -lname '*/panelsim-out/*' 2>/dev/null) ]] || return 0
    done
    return 1
}

test_an_interrupted_run_leaves_no_partial_dump() {
    interrupt INT dump_is_open sim tcg084 "$BARS" "${FLAGS[@]}" --frames 1000 --waves=fst
}

test_two_runs_share_a_cache_in_a_folder_with_spaces() {
    local name pids=()
    mkdir 'my design'
    cp "$BARS" 'my design/vga bars.v'
    for name in one two; do
        PANELSIM_CACHE="$PWD/my cache" panelsim sim tcg084 'my design/vga bars.v' "${FLAGS[@]}" \
            --out "out $name" >"$name.log" 2>&1 &
        pids+=($!)
    done
    exits 0 wait "${pids[0]}"
    exits 0 wait "${pids[1]}"
    equals "$(cat one.log two.log | grep -c 'Building the design')" 1
    same_pixels 'out one/frame.png' 'out two/frame.png'
}

run_tests
