#!/usr/bin/env bash
# Faults in what users bring to `check` and `sim`.
# shellcheck source=tests/report/common.sh
source "$(dirname "$0")/../../report/common.sh"

test_check_names_an_inverted_pin() {
    small_dump >dump.vcd
    exits 1 panelsim check "$SMALL" dump.vcd --map 'HS=~hs'
    causes_are $REPORT 'inverted-pin: back'
    has out "cause HS is inverted"
    has out "fails back. HS is inverted"
}

test_the_board_is_blamed_only_for_what_it_breaks() {
    small_dump >dump.vcd
    exits 1 panelsim check "$SMALL" dump.vcd --delay DCLK=150ns
    causes_are $REPORT 'board-delays: hold'
    has out "hold passes at the design's pins, and misses by 50 ns at the panel's."
    sed 's/min: 400/min: 600/' "$SMALL" >slow.yaml
    exits 1 panelsim check slow.yaml dump.vcd --delay DCLK=150ns
    causes_are $REPORT ''
}

test_a_dump_with_no_usable_timescale_names_the_flag() {
    small_dump | sed 1d >none.vcd
    small_dump | sed '1s/1ns/1s/' >icarus.vcd
    exits 2 panelsim check "$SMALL" none.vcd
    has err "it has no \$timescale; say what one step of its time is with --timescale"
    exits 2 panelsim check "$SMALL" icarus.vcd
    has err "its \$timescale is 1 s, as when a design has no \`timescale"
    has err "--timescale"
    exits 0 panelsim check "$SMALL" icarus.vcd --timescale 1ns
    causes_are $REPORT ''
}

test_standard_vga_lands_a_line_low_and_the_fix_passes() {
    local flags=("$SOURCE_DIR/sim/examples/vga_bars.v" --clock clk=25.175MHz --reset rst_n=0)
    exits 1 panelsim sim tcg084 "${flags[@]}"
    has out "TVs is 35, which includes the sync pulse of 2, and must be 34."
    has out "The picture lands 1 line low. fix Use a vertical back porch of 32 lines, not 33."
    exits 0 panelsim sim tcg084 "${flags[@]}" --param V_BACK=32
}

# The clock's delay leaves 0.2 ns too little of Tdh, which the design itself meets by 10 ns.
test_wires_that_really_delay_are_blamed_and_the_fix_passes() {
    [[ -f $BUILD_DIR/lib/panelsim/systemc/kernel.so ]] || return 0
    local flags=("$SOURCE_DIR/sim/examples/vga_bars.v" --clock clk=25MHz --reset rst_n=0
        --param V_BACK=32 --delay all=1ns --frames 1 --systemc)
    exits 1 panelsim sim tcg084 "${flags[@]}" --delay CK=11.2ns
    causes_are $REPORT 'board-delays: Tdh THc Tes'
    has out "Allow 0.2 ns more for Tdh in the design, or take that much delay"
    exits 0 panelsim sim tcg084 "${flags[@]}" --delay CK=11ns
}

run_tests
