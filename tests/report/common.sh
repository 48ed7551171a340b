# shellcheck shell=bash
# What the tests of reports share.
# shellcheck source=tests/support/cli.sh
source "$(dirname "${BASH_SOURCE[0]}")/../support/cli.sh"

# shellcheck disable=SC2034  # The tests use these.
SMALL=$SOURCE_DIR/tests/run/dut/small.yaml REPORT=panelsim-out/report.json PAGE=panelsim-out/report.html

# Three right frames for small.yaml, in the scope $SCOPE. Red is on in every third column.
small_dump() {
    SCOPE=${SCOPE:-top} awk 'BEGIN {
        print "$timescale 1ns $end\n$scope module " ENVIRON["SCOPE"] " $end"
        split("clk hs vs de r g b", names)
        for (i = 1; i <= 7; i++) print "$var wire 1 " i " " names[i] " $end"
        print "$upscope $end\n$enddefinitions $end"
        for (cycle = 24 * 13; cycle < 24 * 14 * 4.2; cycle++) {
            x = cycle % 24
            y = int(cycle / 24) % 14
            printf "#%d\n11\n%d2\n%d3\n", cycle * 1000, (x >= 2), (y >= 1)
            printf "%d4\n%d5\n06\n07\n", (x >= 4 && x < 20 && y >= 3 && y < 11), (x % 3 == 1)
            printf "#%d\n01\n", cycle * 1000 + 500
        }
    }'
}

# Text that would be markup or a format if it were written as it is.
HOSTILE=$'<img/src=x/onerror=f()>"\'&amp;]]>%s'

# hostile_panel FILE: small.yaml with such text wherever a panel file takes it, and a row with the
# longest id there can be, which small_dump fails.
hostile_panel() {
    local quoted
    quoted=$(jq -n --arg text "$HOSTILE"$'\xc2\x9b31m' '$text' --ascii-output)
    {
        cat "$SMALL"
        echo "  - {id: $(printf 'w%.0s' {1..47}), quantity: enable.width, unit: clk, max: 15,"
        echo "     measured: $quoted, section: $quoted, note: $quoted}"
        printf '%s: %s\n' part "$quoted" maker "$quoted" datasheet "$quoted"
    } >"$1"
}
