# shellcheck shell=bash
# What the tests of VHDL designs share.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../run/dut/common.sh"

RASTER=$SOURCE_DIR/tests/bench/ghdl/raster.vhd
IEEE='library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;'
PORTS='clk : in std_logic; dclk, hs, vs, de, r, g, b : out std_logic'
# shellcheck disable=SC2034  # The tests use it.
PLAIN='u : entity work.raster port map (clk, hs, vs, de, x); dclk <= clk;'

# design [PORTS [GENERICS]] <ARCHITECTURE: writes top.vhd, with a signal x for raster.vhd's column.
# The architecture's text starts on line 4. CLAUSES go before the entity.
design() {
    {
        echo "$IEEE ${CLAUSES:-}"
        echo "entity top is ${2:+generic ($2);} port (${1:-$PORTS}); end;"
        echo "architecture rtl of top is signal x : unsigned(4 downto 0);"
        cat
        echo "end;"
    } >top.vhd
}

# files CODE ARGUMENT...: against small.yaml, at 1 MHz.
files() {
    exits "$1" panelsim sim "$DUTS/small.yaml" --clock clk=1MHz "${@:2}"
}

# vhdl CODE ARGUMENT...: the same with top.vhd and raster.vhd.
vhdl() {
    files "$1" top.vhd "$RASTER" "${@:2}"
}

# picture RED GREEN BLUE: writes expected.png, from three expressions in the column x.
picture() {
    awk "BEGIN {
        print \"P3 16 8 1\"
        for (y = 0; y < 8; y++) for (x = 0; x < 16; x++) print ($1), ($2), ($3)
    }" | convert ppm:- PNG24:expected.png
}
