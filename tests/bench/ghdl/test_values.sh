#!/usr/bin/env bash
# The ports of a VHDL design, the values that it starts with, and those that are no levels.
# shellcheck source=tests/bench/ghdl/common.sh
source "$(dirname "$0")/common.sh"

test_ports_of_each_type() {
    design 'clk : in bit; dclk : out bit; hs : buffer std_logic; vs : inout std_logic;
        de : out boolean; r : out integer range 0 to 7; g : out signed(0 to 1);
        b : out std_ulogic_vector(3 downto 2); gain : in natural range 1 to 7;
        pick : in bit_vector(0 to 1); lit : in boolean' <<'END'
signal clock, h, e : std_logic;
begin
u : entity work.raster port map (clock, h, vs, e, x);
clock <= to_stdulogic(clk); dclk <= clk; hs <= h; de <= e = '1';
r <= (to_integer(x) * gain) mod 8;
g <= x(0) & '0' when pick(0) = '1' else "01";
b <= "10" when lit else "01";
END
    picture 'x * 3 % 8 >= 4' 'x % 2' 1
    vhdl 0 --tie gain=3 --tie pick=2 --tie lit=1 --expect expected.png
    picture 'x % 8 >= 4' 0 0
    vhdl 0 --expect expected.png
}

test_a_signal_inside_can_be_a_pin() {
    design 'clk : in std_logic; dclk, hs, vs : out std_logic' <<'END'
begin
dclk <= clk;
copies : for i in 0 to 1 generate
  signal tint : unsigned(4 downto 0);
begin
  tint <= x + i;
end generate;
u : entity work.raster port map (clk, hs, vs, open, x);
END
    picture 'x % 2' '1 - x % 2' 1
    vhdl 0 --map DE=u.de --map 'R=X[0]' --map 'G=copies(1).tint[0]' --map B=1 --expect expected.png
}

test_what_has_no_initial_value_starts_at_zero() {
    cat >kinds.vhd <<END
$IEEE
package kinds is
  subtype pair is unsigned(1 downto 0);
  type phase is (idle, busy);
  type grid is array (natural range <>, boolean range <>) of pair;
  type state is record count : pair; mode : phase; n : integer range 3 downto -3; end record;
end;
END
    design <<END
signal cells : work.kinds.grid(0 to 1, false to true);
signal now, later : work.kinds.state;
signal inverse : std_logic;
begin $PLAIN
inverse <= not clk;
process (clk)
  variable count, spare : work.kinds.pair;
begin
  if rising_edge(clk) then
    count := count + 1;
    r <= count(1);
    cells(1, true) <= cells(1, true) + 1;
    now <= later;
  end if;
end process;
process (now) begin later <= now; later.count <= now.count + 1; end process;
g <= cells(1, true)(1);
b <= now.count(0) when now.n = 0 else '0';
END
    # A line has 24 clocks, and the picture starts at the fourth.
    picture 'int(x / 2) % 2' 'int(x / 2) % 2' 'x % 2'
    vhdl 0 kinds.vhd --expect expected.png
    vhdl 3 kinds.vhd --initial unknown --time 1ms
    last_line_has "A register lacks a reset"
}

test_a_register_that_the_reset_misses_shows() {
    design "rst : in std_logic; $PORTS" <<END
signal key : unsigned(31 downto 0);
begin $PLAIN
process (clk) begin if rising_edge(clk) then key <= key; end if; end process;
r <= '0' when key = 0 else '1'; g <= rst; b <= '0';
END
    picture 0 0 0
    vhdl 1 --reset rst=1 --expect expected.png
    has out "reset"
    vhdl 0 --reset rst=1 --expect expected.png --initial zero
}

test_an_index_out_of_range_is_an_error_unless_it_was_random() {
    design "rst : in std_logic; $PORTS" 'LAST : natural := 31' <<END
signal key : unsigned(29 downto 0);
constant ROW : std_logic_vector(0 to LAST) := (others => '0');
begin $PLAIN
process (clk) begin if rising_edge(clk) then key <= resize(x, 30); end if; end process;
r <= ROW(to_integer(key)); g <= '0'; b <= '0';
END
    vhdl 0 --reset rst=1
    has out "registers started at zero, as a value left its range otherwise"
    vhdl 2 --param LAST=15
    has err "out of bounds (0 to 15) at top.vhd:8"
}

test_an_integer_that_leaves_its_range_wraps_as_in_synthesis() {
    design <<END
signal third, spare : natural range 0 to 2;
signal tilt : integer range -2 to 1;
begin $PLAIN
third <= to_integer(x) when x < 16 else 0;
with third select r <= '0' when 0, '1' when 1 | 2;
process (x)
  variable behind : natural;
begin
  behind := to_integer(x) - 8;
  g <= '0';
  if behind > 1000 then g <= '1'; end if;
  tilt <= to_integer(x);
end process;
process (tilt, third) begin
  case third is
    when 0 | 1 => b <= '0';
    when 2 => case tilt is when -2 => b <= '1'; when others => b <= '0'; end case;
  end case;
end process;
END
    # Two bits hold 3, which no choice covers, so r takes the last, and b keeps its level.
    picture 'x % 4 > 0' 'x < 8' 'x % 4 >= 2'
    vhdl 0 --expect expected.png
    last_line_has "the range at top.vhd:12 (left, and taken to wrap as in synthesis)"
}

test_what_is_no_level_fails_where_the_panel_samples_it() {
    design "$PORTS" "AT : natural := 15; LEVEL : natural := 0" <<END
constant LEVELS : std_logic_vector := "UXZ-HL";
begin $PLAIN r <= '0'; g <= '0';
b <= LEVELS(LEVEL) when x = AT else '0';
END
    for level in 0 1 2 3; do
        vhdl 1 --param LEVEL=$level
        failing_rows_are $REPORT levels
    done
    vhdl 0 --param AT=16
    picture 0 0 'x == 15'
    vhdl 0 --param LEVEL=4 --expect expected.png
    design <<<"begin $PLAIN process (x) begin r <= x(0); g <= x(1); end process;"
    vhdl 1
    has out "B is unknown or undriven"
}

test_the_design_is_the_one_that_synthesis_builds() {
    design <<END
signal tint : std_logic;
begin $PLAIN
process (tint) begin r <= x(0); end process;
g <= '0'
-- synthesis translate_off
  or '1'
-- synthesis translate_on
;
b <= '0';
END
    picture 'x % 2' 0 0
    vhdl 0 --expect expected.png
}

test_choices_need_to_cover_only_zeros_and_ones() {
    local list
    for list in x all; do
        design <<END
begin $PLAIN
with x(0) select r <= '1' when '0', '0' when '1';
with x(1 downto 0) select g <= '1' when "01", '0' when "00" | "10" | "11";
process ($list) begin
  case x(2) is when '0' => b <= '0'; when '1' => b <= '1'; end case;
end process;
END
        picture '1 - x % 2' 'x % 4 == 1' 'x % 8 >= 4'
        vhdl 0 --expect expected.png
    done
    design <<<"begin $PLAIN g <= '0'; b <= '0'; with x = 0 select r <= '1' when true;"
    vhdl 2
    has err "top.vhd:4: no choice"
}

test_what_the_design_prints_is_kept_short() {
    design "$PORTS" "STOPS : boolean := false" <<END
signal never : unsigned(3 downto 0);
begin $PLAIN r <= '0'; g <= '0';
b <= '1' when never = x else '0';
process (clk) begin report "tick"; assert not STOPS or x /= 9 severity failure; end process;
END
    vhdl 0
    has err "top.vhd:7:@0ms:(report note): tick"
    lacks err metavalue
    equals "$(grep -c tick err)" 40
    vhdl 2 --param STOPS=true
    has err "the design stopped: top.vhd:7:@12500ns:(assertion failure)"
}

test_a_panel_drives_the_inputs() {
    design 'pclk_i, hs_i, vs_i, de_i, r_i, g_i, b_i : in std_logic;
        dclk, hs, vs, de, r, g, b : out std_logic' <<'END'
begin
dclk <= pclk_i;
process (pclk_i) begin
  if falling_edge(pclk_i) then
    (hs, vs, de, r, g, b) <= std_logic_vector'(hs_i, vs_i, de_i, r_i, g_i, b_i) after 500 ns;
  end if;
end process;
END
    exits 0 panelsim sim "$DUTS/small.yaml" top.vhd --drive "$DUTS/small.yaml" --expect input
}

# Turns tm9616 on, reads its status byte, and writes that to column 0, as bus_reader.v does.
test_a_read_comes_back_on_an_inout() {
    design 'clk : in std_logic; lcd_rst_n, lcd_cs_n, lcd_wr_n, lcd_rd_n, lcd_dc : out std_logic;
        lcd_db : inout std_logic_vector(7 downto 0)' 'HOG : boolean := false' <<'END'
signal phase : natural range 0 to 5;
signal step : natural range 0 to 16;
signal status : std_logic_vector(7 downto 0);
begin
process (clk) begin
  if rising_edge(clk) and step < 16 then
    phase <= (phase + 1) mod 6;
    step <= step + phase / 5;
    if step = 12 and phase = 4 then status <= lcd_db; end if;
  end if;
end process;
lcd_cs_n <= '0';
lcd_rst_n <= '0' when step >= 1 and step <= 5 else '1';
lcd_dc <= '1' when step >= 15 else '0';
lcd_wr_n <= '0' when step >= 10 and step /= 12 and (phase = 3 or phase = 4) else '1';
lcd_rd_n <= '0' when step = 12 and (phase = 3 or phase = 4) else '1';
lcd_db <= x"20" when step = 10 else x"0C" when step = 11 else x"40" when step = 13 else
  x"80" when step = 14 else "ZZZZZZZZ" when step = 12 and not HOG else status;
END
    exits 0 panelsim sim tm9616 top.vhd --clock clk=10MHz --time 100us
    row_is $REPORT tACC8 '[.status, .seen_min]' '["pass",200]'
    equals "$(convert panelsim-out/frame.png -crop 1x8+0+0 -depth 8 gray:- | od -An -tx1 | tr -d ' ')" \
        00000000ff000000
    exits 1 panelsim sim tm9616 top.vhd --clock clk=10MHz --time 100us --param HOG=true
    row_is $REPORT protocol .status fail
}

run_tests
