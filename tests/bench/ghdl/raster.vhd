-- The timing of small.yaml. Nothing has a reset or an initial value.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity raster is
  generic (BACK : natural := 4);
  port (
    clk : in std_logic;
    hs, vs, de : out std_logic;
    column : out unsigned(4 downto 0));
end entity;

architecture rtl of raster is
  signal h : unsigned(4 downto 0);
  signal v : integer;
begin
  process (clk)
  begin
    if rising_edge(clk) then
      h <= h + 1;
      if h = 23 then
        h <= (others => '0');
        v <= v + 1;
        if v = 13 then
          v <= 0;
        end if;
      end if;
    end if;
  end process;

  hs <= '0' when h < 2 else '1';
  vs <= '0' when v < 1 else '1';
  de <= '1' when h >= BACK and h < BACK + 16 and v >= 3 and v < 11 else '0';
  column <= h - BACK;
end architecture;
