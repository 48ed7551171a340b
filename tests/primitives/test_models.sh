#!/usr/bin/env bash
# Each model of a vendor's cell against its documented behaviour, in four states.
# shellcheck source=tests/support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# bench FAMILY KIND
bench() {
    local models=$SOURCE_DIR/sim/primitives benches=$SOURCE_DIR/tests/primitives
    exits 0 iverilog -g2005 -o bench -I "$benches" -I "$models/$1" -y "$models/$1" \
        -y "$models/common" "$benches/$1_$2_tb.v"
    exits 0 vvp -n bench
    has out passed
}

for family in ice40 ecp5 gowin xilinx intel; do
    for kind in cells memories; do
        eval "test_${family}_$kind() { bench $family $kind; }"
    done
done

run_tests
