#!/usr/bin/env bash
# What a VHDL design takes from its FPGA's vendor: clock cores, buffers, and units that are missing.
# shellcheck source=tests/bench/ghdl/common.sh
source "$(dirname "$0")/common.sh"

UNISIM='library unisim; use unisim.vcomponents.all;'

test_a_clock_is_not_asked_for_if_it_would_not_be_enough() {
    design <<'END'
component adc port (clk_out, data : out std_logic); end component;
signal pixel : std_logic;
begin
a : adc port map (pixel, r);
u : entity work.raster port map (pixel, hs, vs, de, x);
dclk <= pixel; g <= '0'; b <= '0';
END
    vhdl 2
    has err "adc, at top.vhd:7: add its VHDL file"
}

test_all_that_is_missing_is_named_at_once() {
    design "$PORTS; led : out std_logic" <<'END'
component clk_wiz port (clk_in : in std_logic; pixel_clk, spare_clk : out std_logic); end component;
component rom port (address : in unsigned; q : out std_logic); end component;
signal pixel, spare, tint : std_logic;
begin
w : clk_wiz port map (clk, pixel, spare);
u : entity work.raster port map (pixel, hs, vs, de, x);
m : rom port map (x, tint);
t : entity work.uart port map (clk => spare, tx => led);
never : if false generate n : entity work.ghost port map (y => g); end generate;
dclk <= pixel; r <= not tint; g <= '0'; b <= '0';
END
    vhdl 2
    has err "clk_wiz, at top.vhd:8: give --clock clk_wiz.pixel_clk=RATE rom, at top.vhd:10: add"
    lacks err uart
    lacks err ghost
    vhdl 0 --clock clk_wiz.pixel_clk=1MHz --map R=0
    last_line_has "rom, uart (missing, but no pin depends on it)"
    vhdl 2 --clock clk_wiz.clk_in=1MHz
    has err "w has no such output. It has: pixel_clk, spare_clk"
    vhdl 2 --clock pll.c0=1MHz
    has err "the design has no instance of pll"
}

test_a_core_gives_its_clock_and_then_its_lock() {
    CLAUSES=$UNISIM design <<'END'
signal raw, pixel, feedback, ready, waited, unused, h : std_logic;
begin
m : MMCME2_BASE generic map (CLKFBOUT_MULT_F => 10.0) port map (
  CLKIN1 => clk, CLKFBIN => feedback, CLKFBOUT => feedback, CLKOUT0 => raw, CLKOUT1 => unused,
  CLKOUT2 => open, LOCKED => ready, RST => '0');
f : BUFG port map (I => raw, O => pixel);
u : entity work.raster port map (pixel, h, vs, de, x);
process (pixel) begin if rising_edge(pixel) and ready = '0' then waited <= '1'; end if; end process;
dclk <= pixel; hs <= h when ready = '1' else 'X'; r <= waited; g <= '0'; b <= '0';
END
    vhdl 2
    has err "give --clock MMCME2_BASE.CLKOUT0=RATE"
    lacks err CLKOUT1
    picture 1 0 0
    vhdl 0 --clock mmcme2_base.clkout0=950kHz --expect expected.png
    row_is $REPORT fclk '.seen_min * 100 | round' 95
    vhdl 1 --clock MMCME2_BASE.CLKOUT0=1.1MHz
    failing_rows_are $REPORT fclk
}

test_a_wizards_wrapper_is_replaced() {
    cat >pll.vhd <<END
$IEEE library altera_mf; use altera_mf.all;
entity pll is port (inclk0 : in std_logic := '0'; c0 : out std_logic); end;
architecture syn of pll is
  signal wires : std_logic_vector(4 downto 0);
  component altpll port (clk : out std_logic_vector(4 downto 0)); end component;
begin
  c0 <= wires(0);
  altpll_component : altpll port map (clk => wires);
end;
END
    design <<'END'
signal pixel : std_logic;
begin
p : work.pll port map (clk, pixel);
u : raster port map (pixel, hs, vs, de, x);
dclk <= pixel; r <= '0'; g <= '0'; b <= '0';
END
    vhdl 2 pll.vhd
    has err "altpll, at pll.vhd:8: give --clock pll.c0=RATE"
    vhdl 0 pll.vhd --clock pll.c0=1MHz
}

test_ddr_outputs_forward_a_clock() {
    CLAUSES=$UNISIM design "$PORTS" "HIGH : std_logic := '1'; SIX : boolean := false" <<'END'
signal clock, inverse, low : std_logic;
begin
i : IBUFG generic map (IOSTANDARD => "LVCMOS33") port map (I => clk, O => clock);
u : entity work.raster port map (clock, hs, vs, de, x);
inverse <= not clock; low <= not HIGH;
series7 : if not SIX generate
  d : ODDR generic map (DDR_CLK_EDGE => "SAME_EDGE")
    port map (Q => dclk, C => clock, CE => '1', D1 => HIGH, D2 => low, R => '0', S => '0');
end generate;
spartan6 : if SIX generate
  d : ODDR2 port map (Q => dclk, C0 => clock, C1 => inverse, D0 => HIGH, D1 => low);
end generate;
o : OBUF port map (r, x(0)); g <= '0'; b <= '0';
END
    for is_six in false true; do
        vhdl 0 --param SIX=$is_six
        vhdl 1 --param SIX=$is_six --param HIGH=0
        row_is $REPORT hold .status fail
    done
}

test_with_no_clock_output_the_panel_gets_the_clock_of_the_syncs() {
    design 'clk : in std_logic; hs, vs, de, r, g, b : out std_logic' <<'END'
signal pixel, slow, tint : std_logic;
begin
w : entity work.clk_wiz port map (clk_in1 => clk, clk_out1 => slow, clk_out2 => pixel);
u : entity work.raster port map (pixel, hs, vs, de, x);
process (slow) begin if rising_edge(slow) then tint <= '1'; end if; end process;
r <= tint and x(0); g <= '0'; b <= '0';
END
    vhdl 2 --clock clk_wiz.clk_out2=950kHz
    has err "give --clock clk_wiz.clk_out1=RATE"
    vhdl 0 --clock clk_wiz.clk_out1=100kHz --clock clk_wiz.clk_out2=950kHz
    row_is $REPORT fclk '.seen_min * 100 | round' 95
}

run_tests
