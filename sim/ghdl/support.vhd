-- What the copies of a design call. It must be both VHDL-93 and VHDL-2008.
library ieee;
use ieee.std_logic_1164.all;

package panelsim_support is
  subtype logic is std_ulogic;
  constant LOW : logic := '0';

  -- For a bit with no initial value. The run's seed is 0 for zeros, and negative for unknowns.
  function start_level return std_ulogic;

  function nearest_zero(left, right : integer) return integer;
  function bits_for(left, right : integer) return positive;

  -- The range of those bits, and a number cut down to them.
  function lowest_in_bits(left, right : integer) return integer;
  function highest_in_bits(left, right : integer) return integer;
  function wrap(number, left, right : integer) return integer;

  -- The number, as wide as the range.
  function fit_bits(number : bit_vector; left, right : integer) return bit_vector;
  function fit_logic(number : bit_vector; left, right : integer) return std_logic_vector;
end package;

library ieee;
use ieee.math_real.uniform;
use work.panelsim_run.SEED;

package body panelsim_support is
  shared variable first_seed : integer := SEED;
  shared variable second_seed : integer := 1;

  -- It is called pure so that any declaration may use it.
  function start_level return std_ulogic is
    variable drawn : real := 0.0;
  begin
    if SEED < 0 then
      return 'U';
    elsif SEED > 0 then
      uniform(first_seed, second_seed, drawn);
    end if;
    if drawn < 0.5 then
      return '0';
    end if;
    return '1';
  end function;

  function nearest_zero(left, right : integer) return integer is
  begin
    if (left <= 0 and right >= 0) or (left >= 0 and right <= 0) then
      return 0;
    elsif (left > 0) = (left < right) then
      return left;
    end if;
    return right;
  end function;

  function magnitude_bits(number : integer) return natural is
  begin
    if number < 0 then
      return magnitude_bits(-(number + 1));
    elsif number = 0 then
      return 0;
    end if;
    return 1 + magnitude_bits(number / 2);
  end function;

  function bits_for(left, right : integer) return positive is
    variable bits : natural := magnitude_bits(left);
  begin
    if magnitude_bits(right) > bits then
      bits := magnitude_bits(right);
    end if;
    if left < 0 or right < 0 or bits = 0 then
      return bits + 1;
    end if;
    return bits;
  end function;

  function highest_in_bits(left, right : integer) return integer is
    constant BITS : natural := bits_for(left, right) - boolean'pos(left < 0 or right < 0);
  begin
    if BITS = 31 then
      return integer'high;
    end if;
    return 2 ** BITS - 1;
  end function;

  function lowest_in_bits(left, right : integer) return integer is
  begin
    if left < 0 or right < 0 then
      return -highest_in_bits(left, right) - 1;
    end if;
    return 0;
  end function;

  function wrap(number, left, right : integer) return integer is
    variable low, high : integer;
  begin
    if (left <= number and number <= right) or (right <= number and number <= left) then
      return number;
    end if;
    low := lowest_in_bits(left, right);
    high := highest_in_bits(left, right);
    if low <= number and number <= high then
      return number;
    elsif high = integer'high then
      return number + high + 1;
    end if;
    return (number - low) mod (high - low + 1) + low;
  end function;

  function fit_bits(number : bit_vector; left, right : integer) return bit_vector is
    constant GIVEN : bit_vector(number'length - 1 downto 0) := number;
    variable fitted : bit_vector(abs (left - right) downto 0);
  begin
    for i in GIVEN'range loop
      if i < fitted'length then
        fitted(i) := GIVEN(i);
      else
        assert GIVEN(i) = '0'
          report "a --param does not fit in its " & integer'image(fitted'length) & " bits"
          severity failure;
      end if;
    end loop;
    return fitted;
  end function;

  function fit_logic(number : bit_vector; left, right : integer) return std_logic_vector is
  begin
    return to_stdlogicvector(fit_bits(number, left, right));
  end function;
end package body;
