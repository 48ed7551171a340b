#!/usr/bin/env bash
# What an export does to the disk and to memory, above all when it goes wrong.
# shellcheck source=tests/run/export/common.sh
source "$(dirname "$0")/common.sh"

with_old_file() {
    mkdir -p folder
    echo precious >folder/v
}

only_the_old_file_is_there() {
    equals "$(ls -A folder)" v
    equals "$(cat folder/v)" precious
}

limited() (
    ulimit -f 1
    exec "$@"
)

test_a_disk_that_fills_leaves_the_old_file_and_no_other() {
    local format
    with_old_file
    for format in vcd fst csv sr memh mif coe c crc player bench; do
        exits 2 limited panelsim export tm9616 --pattern noise --frames 40 --format $format -o folder/v
        has err 'folder/v: cannot write: File too large'
        only_the_old_file_is_there
    done
}

test_a_full_device_stops_a_long_export_at_once() {
    local format
    for format in vcd csv sr; do
        exits 2 timeout 60 panelsim export afv800480 --pattern noise --frames 100000 --format $format -o /dev/full
        has err 'No space left on device'
    done
    [[ -c /dev/full ]] || fail "the device was replaced"
}

has_written() {
    (($(awk '/^wchar/ {print $2}' "/proc/$1/io") > 1000000))
}

test_an_interrupted_export_leaves_the_old_file_and_no_other() {
    local signal code signals=(INT TERM HUP)
    with_old_file
    # Only a file with no name goes when the program is killed outright.
    [[ $(stat -f -c %T .) == @(ext2/ext3|tmpfs|xfs|btrfs) ]] && signals+=(KILL)
    for signal in "${signals[@]}"; do
        # A job in the background would otherwise ignore Ctrl-C.
        env --default-signal panelsim export afv800480 --frames 1000 --format vcd -o folder/v &
        until has_written $!; do
            kill -0 $!
            sleep 0.01
        done
        kill -s "$signal" $!
        code=0
        wait $! 2>/dev/null || code=$?
        equals $code $((128 + $(kill -l "$signal")))
        only_the_old_file_is_there
    done
}

test_an_error_after_the_file_is_opened_leaves_the_old_one() {
    with_old_file
    exits 2 panelsim export "$RGB" --format rom -o folder/v
    only_the_old_file_is_there
}

test_a_file_that_is_replaced_keeps_its_links_and_its_mode() {
    with_old_file
    chmod 600 folder/v
    ln -s folder/v 'a "link".memh'
    exits 0 panelsim export "$RGB" -o 'a "link".memh'
    header_is folder/v words 336
    equals "$(stat -c %a folder/v) $(ls -A folder)" '600 v'
}

test_an_export_goes_down_a_pipe() {
    panelsim export "$RGB" --format sr | exits 0 panelsim check "$RGB" -
    panelsim export "$RGB" --format fst 2>err | cat >out || true
    has err 'it needs a file'
}

peak_kb() {
    command time -f %M -o peak panelsim export tcg084 --unchecked "$@" -o /dev/null
    cat peak
}

test_ten_times_the_frames_takes_the_same_memory() {
    local format one ten
    # A sanitizer holds on to what is freed.
    export ASAN_OPTIONS=$ASAN_OPTIONS:quarantine_size_mb=0
    for format in vcd fst sr memh; do
        one=$(peak_kb --format $format --frames 2)
        ten=$(peak_kb --format $format --frames 20)
        ((ten < one + 2048 && ten < 65536)) || fail "$format takes $one kB, and then $ten kB"
    done
}

test_the_back_porches_make_up_for_what_timing_gives() {
    # VSYNC changes after the line has begun, so the 34 lines of TVs start one later.
    exits 0 panelsim export tcg084 --clock 25MHz --timing vdelay=500 --timing vsync=2 --lines 0..0 -o a.vcd
    has a.vcd "vsync=2 vback=33"
    # thb is 46, with the pulse.
    exits 0 panelsim export afv800480 --clock 27MHz --timing hsync=6 --lines 0..0 -o b.vcd
    has b.vcd "hsync=6 hback=40"
    exits 1 panelsim export afv800480 --clock 27MHz --timing hback=1 --lines 0..0 -o c.vcd
}

test_a_pin_whose_name_cannot_be_a_ports_asks_for_one() {
    sed 's/name: DE,/name: DE-1,/' "$SOURCE_DIR/tests/run/dut/small.yaml" >p.yaml
    exits 2 panelsim export p.yaml --format sdc -o a.sdc
    has err "give the port's name with --map DE-1=PORT"
    exits 0 panelsim export p.yaml --format sdc --map DE-1=lcd_de -o a.sdc
    has a.sdc get_ports
}

run_tests
