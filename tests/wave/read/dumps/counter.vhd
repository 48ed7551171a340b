-- ghdl.vcd is a dump of this. Its edges are a few femtoseconds off the picosecond.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity counter is
end entity;

architecture test of counter is
  signal a_clock : std_logic := 'L';
  signal count : unsigned(1 downto 0) := "00";
begin
  count <= count + 1 after 3 fs when rising_edge(a_clock);

  process
  begin
    for edge in 1 to 6 loop
      wait for 2499990 fs;
      a_clock <= not a_clock;
    end loop;
    wait;
  end process;
end architecture;
