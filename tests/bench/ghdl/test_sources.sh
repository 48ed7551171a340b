#!/usr/bin/env bash
# VHDL as people have it: in any order, in either standard, among other files, and with mistakes.
# shellcheck source=tests/bench/ghdl/common.sh
source "$(dirname "$0")/common.sh"

BLACK="r <= '0'; g <= '0'; b <= '0';"

test_files_come_in_any_order_and_names_in_any_case() {
    echo "package Sizes is constant BACK : natural; end;" >sizes.vhd
    echo "package body SIZES is constant BACK : natural := 4; end;" >body.vhdl
    CLAUSES='library video; use video.sizes.all;' design "${PORTS^^}" <<'END'
component Raster generic (BACK : natural := 5);
  port (clk : in std_logic; hs, vs, de : out std_logic; column : out unsigned(4 downto 0));
end component;
begin
u : raster generic map (back) port map (clk, hs, vs, de, x);
dclk <= clk; r <= x(0); g <= x(1); b <= x(2);
END
    picture 'x % 2' 'int(x / 2) % 2' 'int(x / 4) % 2'
    vhdl 0 body.vhdl sizes.vhd --expect expected.png
    has out "run on GHDL"
    files 0 sizes.vhd "$RASTER" body.vhdl top.vhd --simulator ghdl --top TOP --expect expected.png
    sed -i 's/:= 4/:= 3/' body.vhdl
    vhdl 1 body.vhdl sizes.vhd
    failing_rows_are $REPORT back
}

test_the_standard_is_found_by_trying() {
    picture 'x % 2' 0 0
    CLAUSES='use ieee.std_logic_unsigned.all;' design <<END
signal force, default : std_logic_vector(4 downto 0);
begin $PLAIN force <= std_logic_vector(x) + 2; r <= force(0) after 1ns; g <= '0'; b <= '0';
END
    vhdl 0 --expect expected.png
    design <<END
begin $PLAIN /* 2008 */ process (all) begin r <= x(0) when de else '0'; end process;
g <= '0'; b <= '0';
END
    vhdl 0 --expect expected.png
    sed -i 's/g <= /gg <= /' top.vhd
    vhdl 2
    has err 'top.vhd:5: no declaration for "gg"'
}

test_a_file_is_taken_as_editors_save_it() {
    design <<<"begin $PLAIN $BLACK"
    {
        printf '\xEF\xBB\xBF-- caf\xE9 \xD6\xD0\x85\xCE\xC4 "\r\n'
        sed 's/$/\r/' top.vhd | head -c -2
    } >'my top.vhd'
    cp 'my top.vhd' before
    files 0 'my top.vhd' "$RASTER"
    cmp before 'my top.vhd'
}

test_the_top_is_found_among_benches_and_spare_parts() {
    design <<<"begin $PLAIN $BLACK"
    cat >others.vhd <<'END'
entity bench is end;
architecture a of bench is begin dut : entity work.top port map (clk => nonsense); end;
entity blink is port (clk : in bit; led : out bit); end;
architecture a of blink is begin led <= clk and and; end;
END
    vhdl 0 others.vhd
    has out "in top:"
    sed 's/top/second/g' top.vhd >second.vhd
    vhdl 2 second.vhd
    has err "any of top, second could be the top entity; choose it with --top"
    vhdl 0 second.vhd --top second
    vhdl 2 --top third
    has err "there is no entity third. The entities are: top, raster"
}

test_a_folder_stands_for_what_the_top_needs_of_it() {
    design <<<"begin $PLAIN $BLACK"
    mkdir -p project/rtl project/old
    mv top.vhd project
    cp "$RASTER" project/rtl
    sed 's/top/older/g; s/\bclk\b/clock/g' project/top.vhd >project/old/older.vhd
    echo 'entity ( is "' >project/old/broken.vhd
    echo 'module glbl; endmodule' >project/old/glbl.v
    files 0 project
    has out "in top:"
    sed 's/h = 23/h = 22/' "$RASTER" >short.vhd
    files 1 project short.vhd
    row_is $REPORT line .seen_min 23
}

test_two_versions_of_an_entity_are_refused() {
    design <<<"begin $PLAIN $BLACK"
    cp "$RASTER" copy.vhd
    vhdl 0 copy.vhd
    sed -i 's/h = 23/h = 24/' copy.vhd
    vhdl 2 copy.vhd
    has err "raster is also defined, in another way, at copy.vhd:14"
}

test_generics_of_each_type() {
    design "$PORTS" "Back : natural; LIT : boolean := false; NAME : string := \"\";
        MASK : unsigned(0 to 3) := x\"0\"; LEVEL : std_logic := '0'; GAIN : real := 0.0" <<'END'
begin
u : entity work.raster generic map (BACK) port map (clk, hs, vs, de, x);
dclk <= clk;
r <= LEVEL when LIT and GAIN = 2.0 else '0';
g <= '1' when NAME = "a ""b""; --" else '0';
b <= MASK(to_integer(x(1 downto 0)));
END
    picture 1 1 'x % 4 == 1 || x % 4 == 3'
    vhdl 0 --param BACK=4 --param lit=true --param 'NAME=a "b"; --' --param MASK=5 \
        --param LEVEL=1 --param GAIN=2 --expect expected.png
    vhdl 2
    has err "top has generics with no value; give --param Back=VALUE"
    vhdl 2 --param BACK=4 --param MASK=0x1F
    has err "does not fit in its 4 bits"
    vhdl 2 --param BACK=4 --param MASK=0101
    has err "write it as 0xA or 0b1010"
    vhdl 2 --param 'BACK=4; x'
    has err "'4; x' is not a value of natural"
    vhdl 2 --param FRONT=4
    has err "top has no generic FRONT. Its generics are: Back, LIT"
}

test_a_file_that_the_design_reads_is_found_beside_it() {
    CLAUSES='use std.textio.all;' design <<END
impure function load return bit_vector is
  file source : text open read_mode is "row.txt";
  variable text_line : line;
  variable row : bit_vector(0 to 31);
begin
  readline(source, text_line); read(text_line, row(0 to 15)); return row;
end;
constant ROW : bit_vector(0 to 31) := load;
begin $PLAIN r <= to_stdulogic(ROW(to_integer(x))); g <= '0'; b <= '0';
END
    mkdir rtl
    mv top.vhd rtl
    files 2 rtl/top.vhd "$RASTER"
    has err "the design's file 'row.txt' is not in the working folder"
    echo 1110000000000000 >rtl/row.txt
    picture 'x < 3' 0 0
    files 0 rtl/top.vhd "$RASTER" --expect expected.png
}

test_a_design_in_one_language_ignores_files_in_the_other() {
    design <<<"begin $PLAIN $BLACK"
    echo 'module tint(input a, output y); assign y = a; endmodule' >tint.v
    vhdl 0 tint.v
    design <<END
component tint port (a : in std_logic; y : out std_logic); end component;
begin $PLAIN t : tint port map (x(0), r); g <= '0'; b <= '0';
END
    vhdl 2 tint.v
    has err "tint, at top.vhd:5: it is Verilog, in tint.v"
    has err "give that file to 'panelsim check'"
    small_design "$TIMING_PORTS, output r, output g, output b" <<<'assign {dclk, hs, vs, de, r, g, b} = {clk, h, v, e, x[2:0]};'
    small 0 "$RASTER" --list-signals
    has out "top.e"
    small_design <<<'syncs u(clk, hs, vs, de); assign dclk = clk;'
    sed s/raster/syncs/g "$RASTER" >syncs.vhd
    small 2 syncs.vhd
    has err "syncs, at top.v:3: it is VHDL, in syncs.vhd"
}

test_ghdl_must_be_installed() {
    design <<<"begin $PLAIN $BLACK"
    exits 2 env PATH="$BUILD_DIR" panelsim sim "$DUTS/small.yaml" top.vhd "$RASTER" --clock clk=1MHz
    has err "cannot run ghdl"
    has err "Install it"
}

run_tests
