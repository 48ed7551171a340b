-- Xilinx's buffers and DDR outputs, for designs whose sources lack them.

library ieee;
use ieee.std_logic_1164.all;

entity BUFG is
  port (
    O : out std_ulogic;
    I : in std_ulogic);
end entity;

architecture model of BUFG is
begin
  O <= to_x01(I);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity IBUF is
  generic (
    CAPACITANCE, IBUF_DELAY_VALUE, IFD_DELAY_VALUE, IOSTANDARD : string := "";
    IBUF_LOW_PWR : boolean := true);
  port (
    O : out std_ulogic;
    I : in std_ulogic);
end entity;

architecture model of IBUF is
begin
  O <= to_x01(I);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity IBUFG is
  generic (
    CAPACITANCE, IBUF_DELAY_VALUE, IFD_DELAY_VALUE, IOSTANDARD : string := "";
    IBUF_LOW_PWR : boolean := true);
  port (
    O : out std_ulogic;
    I : in std_ulogic);
end entity;

architecture model of IBUFG is
begin
  O <= to_x01(I);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity OBUF is
  generic (
    CAPACITANCE, IOSTANDARD, SLEW : string := "";
    DRIVE : integer := 12);
  port (
    O : out std_ulogic;
    I : in std_ulogic);
end entity;

architecture model of OBUF is
begin
  O <= to_x01(I);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity OBUFT is
  generic (
    CAPACITANCE, IOSTANDARD, SLEW : string := "";
    DRIVE : integer := 12);
  port (
    O : out std_ulogic;
    I, T : in std_ulogic);
end entity;

architecture model of OBUFT is
begin
  with to_x01(T) select O <= to_x01(I) when '0', 'Z' when '1', 'X' when others;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity IOBUF is
  generic (
    CAPACITANCE, IOSTANDARD, SLEW : string := "";
    DRIVE : integer := 12;
    IBUF_DELAY_VALUE, IFD_DELAY_VALUE : string := "";
    IBUF_LOW_PWR : boolean := true);
  port (
    O : out std_ulogic;
    IO : inout std_ulogic;
    I, T : in std_ulogic);
end entity;

architecture model of IOBUF is
begin
  with to_x01(T) select IO <= to_x01(I) when '0', 'Z' when '1', 'X' when others;
  O <= to_x01(IO);
end architecture;

-- D1 while C is high, then D2. "SAME_EDGE" samples both on the rising edge.
library ieee;
use ieee.std_logic_1164.all;

entity ODDR is
  generic (
    DDR_CLK_EDGE : string := "OPPOSITE_EDGE";
    INIT : bit := '0';
    SRTYPE : string := "SYNC");
  port (
    Q : out std_ulogic := to_stdulogic(INIT);
    C, CE, D1, D2 : in std_ulogic;
    R, S : in std_ulogic := '0');
end entity;

architecture model of ODDR is
begin
  process (C, R, S)
    variable held : std_ulogic := to_stdulogic(INIT);
  begin
    if SRTYPE = "ASYNC" or rising_edge(C) or falling_edge(C) then
      if R = '1' then
        Q <= '0';
        held := '0';
      elsif S = '1' then
        Q <= '1';
        held := '1';
      elsif CE = '1' and rising_edge(C) then
        Q <= D1;
        held := D2;
      elsif CE = '1' and falling_edge(C) and DDR_CLK_EDGE = "SAME_EDGE" then
        Q <= held;
      elsif CE = '1' and falling_edge(C) then
        Q <= D2;
      end if;
    end if;
  end process;
end architecture;

-- D0 after C0 rises, and D1 after C1. DDR_ALIGNMENT "C0" samples both on C0.
library ieee;
use ieee.std_logic_1164.all;

entity ODDR2 is
  generic (
    DDR_ALIGNMENT : string := "NONE";
    INIT : bit := '0';
    SRTYPE : string := "SYNC");
  port (
    Q : out std_ulogic := to_stdulogic(INIT);
    C0, C1 : in std_ulogic;
    CE : in std_ulogic := '1';
    D0, D1 : in std_ulogic;
    R, S : in std_ulogic := '0');
end entity;

architecture model of ODDR2 is
begin
  assert DDR_ALIGNMENT /= "C1" report "DDR_ALIGNMENT C1 of ODDR2 is not modelled" severity failure;

  process (C0, C1, R, S)
    variable held : std_ulogic := to_stdulogic(INIT);
  begin
    if SRTYPE = "ASYNC" or rising_edge(C0) or rising_edge(C1) then
      if R = '1' then
        Q <= '0';
        held := '0';
      elsif S = '1' then
        Q <= '1';
        held := '1';
      elsif CE = '1' and rising_edge(C0) then
        Q <= D0;
        held := D1;
      elsif CE = '1' and rising_edge(C1) and DDR_ALIGNMENT = "C0" then
        Q <= held;
      elsif CE = '1' and rising_edge(C1) then
        Q <= D1;
      end if;
    end if;
  end process;
end architecture;
