-- Three frames for small.yaml.
library ieee;
use ieee.std_logic_1164.all;

entity small is
end entity;

architecture behaviour of small is
  signal pclk : std_logic := '0';
  signal hsync_n, vsync_n, de : std_logic;
  signal rgb : std_logic_vector(2 downto 0);

  function level(condition : boolean) return std_logic is
  begin
    if condition then
      return '1';
    end if;
    return '0';
  end function;
begin
  process
    variable x, y : natural;
  begin
    for cycle in 24 * 13 to 24 * 14 * 4 loop
      x := cycle mod 24;
      y := cycle / 24 mod 14;
      wait for 500 ns;
      pclk <= '1';
      hsync_n <= level(x >= 2);
      vsync_n <= level(y >= 1);
      de <= level(x >= 4 and x < 20 and y >= 3 and y < 11);
      rgb <= (others => level(x mod 2 = 1));
      wait for 500 ns;
      pclk <= '0';
    end loop;
    wait;
  end process;
end architecture;
