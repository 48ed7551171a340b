-- noise.v, for GHDL.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity noise is
  port (
    clk, rst   : in  std_logic;
    hs, vs, de : out boolean;
    r, g, b    : out unsigned(7 downto 0));
end entity;

architecture rtl of noise is
  signal h       : natural range 0 to 1055;
  signal v       : natural range 0 to 524;
  signal state   : unsigned(31 downto 0);
  signal colour  : unsigned(23 downto 0);
  signal visible : boolean;
begin
  visible <= h >= 46 and h < 846 and v >= 23 and v < 503;
  r <= colour(23 downto 16);
  g <= colour(15 downto 8);
  b <= colour(7 downto 0);

  process (clk)
    variable mixed : unsigned(31 downto 0);
  begin
    if rising_edge(clk) then
      h <= (h + 1) mod 1056;
      if rst = '1' then
        h <= 0;
        v <= 524;
      elsif h = 1055 then
        v <= (v + 1) mod 525;
      end if;

      colour <= (others => '0');
      if v = 0 then
        state <= to_unsigned(1, 32);
      elsif visible then
        mixed := state xor shift_left(state, 13);
        mixed := mixed xor shift_right(mixed, 17);
        state <= mixed xor shift_left(mixed, 5);
        colour <= state(31 downto 8);
      end if;

      hs <= rst = '1' or h >= 20;
      vs <= rst = '1' or v >= 10;
      de <= rst = '0' and visible;
    end if;
  end process;
end architecture;
