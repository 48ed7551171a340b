#!/usr/bin/env bash
# OpenSTA reads the constraints for a netlist in which each output leaves a flip-flop.
# shellcheck source=tests/check/board/common.sh
source "$(dirname "$0")/common.sh"

# A forwarded clock leaves 1 ns before the outputs, and a divided one with them.
FORWARDED='BUF forward (.A(clk), .Y(ck));'
DIVIDED='DFF divide (.C(clk), .D(d), .Q(ck));'

# analyse CLOCK_CELL FILE: leaves "PORT SETUP_SLACK HOLD_SLACK" for each output in out.
analyse() {
    cat >top.v <<END
module top (clk, d, ck, a, b, c, q);
  input clk, d;
  output ck, a, b, c;
  output [1:0] q;
  $1
  DFF fa (.C(clk), .D(d), .Q(a));
  DFF fb (.C(clk), .D(d), .Q(b));
  DFF fc (.C(clk), .D(d), .Q(c));
  DFF f0 (.C(clk), .D(d), .Q(q[0]));
  DFF f1 (.C(clk), .D(d), .Q(q[1]));
endmodule
END
    cat >run.tcl <<END
read_liberty {$HERE/tiny.lib}
read_verilog top.v
link_design top
read_sdc $2
set_propagated_clock [all_clocks]
foreach port {a b c q[0] q[1]} {
  foreach corner {max min} {
    set path [lindex [find_timing_paths -path_delay \$corner -to [get_ports \$port]] 0]
    set slack(\$corner) [format %.3f [expr [\$path slack] * 1e9]]
  }
  puts "\$port \$slack(max) \$slack(min)"
}
END
    exits 0 sta -no_init -no_splash -exit run.tcl </dev/null
    cat err >>out
    lacks out Warning
    lacks out Error
}

test_a_forwarded_clock_leaves_the_slack_that_the_rows_and_the_board_do() {
    cat >b.yaml <<'END'
ports: {DCLK: ck, HS: a, VS: b, DE: c, R: "q[1:0]", G: "{q[0],1'b0}", B: none}
pins:
  all: 1ns..1.5ns
  DCLK: {delay: 0.5ns..0.75ns, jitter: 50ps, routed: 9ns}
  G[7]: 3ns
END
    exits 0 panelsim export afv800480 --board b.yaml --clock clk=40MHz,45% -o a.sdc
    analyse "$FORWARDED" a.sdc
    # Setup: 11.25 - 1 - 8 - (1.5 - 0.5) - 0.05. Hold: 13.75 + 1 - 8 + (1 - 0.75) - 0.05.
    has out 'a 1.200 6.950 b 1.200 6.950 c 1.200 6.950'
    # q[0] is also G[7], which takes 1.5 ns longer.
    has out 'q[0] -0.300 6.950 q[1] 1.200 6.950'
}

TCG_PORTS=(--map CK=ck --map HSYNC=a --map VSYNC=b --map ENAB=c --map 'R=q[1:0]' --map G=0 --map B=0)

test_a_phase_row_becomes_a_setup_and_a_hold() {
    exits 0 panelsim export tcg084 "${TCG_PORTS[@]}" --clock clk=25MHz -o a.xdc
    analyse "$FORWARDED" a.xdc
    # 20 - 1 - 10 or 5, and 20 + 1 - 10.
    has out 'a 9.000 11.000 b 9.000 11.000 c 14.000 11.000 q[0] 14.000 11.000'
}

test_a_divided_pixel_clock_has_all_its_cycles() {
    exits 0 panelsim export tcg084 "${TCG_PORTS[@]}" --clock clk=100MHz --timing clock=25MHz \
        --delay ENAB=2ns -o a.sdc
    analyse "$DIVIDED" a.sdc
    has out 'a 10.000 10.000 b 10.000 10.000 c 13.000 12.000 q[0] 15.000 10.000'
}

test_an_stn_panel_is_constrained_by_its_timing() {
    exits 0 panelsim export kcg062 --map CP=ck --map LOAD=a --map FRM=b --map 'D={c,q[1:0]}' \
        --timing divider=5 --timing high=3 --timing gap=5 --timing load=2 --delay CP=4ns -o a.sdc
    analyse "$DIVIDED" a.sdc
    # With 40 ns a cycle, D has 120 - 60 and 80 - 60, and the clock's delay moves 4 across.
    has out 'q[0] 64.000 16.000'
    # LOAD may be 120 - 100 late, for tLDCR, and 160 - 100 early, for tCDLD.
    has out 'a 24.000 56.000'
    # FRM may be early by half of 120 - 30, for tFH.
    has out 'b 124.000 41.000'
}

test_an_inverter_on_the_board_leaves_an_uneven_clock_its_phases() {
    exits 0 panelsim export kcg062 --map 'CP=~ck' --map LOAD=a --map FRM=b --map 'D={c,q[1:0]}' \
        --timing divider=5 --timing high=3 -o a.sdc
    analyse "$DIVIDED" a.sdc
    # CP is still high for 120 ns and low for 80, and D needs 60 of each.
    has out 'q[0] 60.000 20.000'
}

test_the_clock_may_be_inverted_or_come_from_a_cell() {
    exits 0 panelsim export tcg084 --format xdc --clock '~u_oddr/C=25MHz'
    has out 'create_generated_clock -name CK -source [get_pins {u_oddr/C}] -divide_by 1 -invert'
    lacks out create_clock
    exits 0 panelsim export tcg084 --format sdc --map 'CK=~ck'
    lacks out -clock_fall
}

test_what_cannot_be_constrained_is_refused() {
    exits 2 panelsim export wf35 --format sdc
    has err 'wf35 has no clock'
    exits 2 panelsim export tcg084 --format sdc --clock clk=50MHz
    has err 'breaks fCK'
    exits 2 panelsim export tcg084 --format sdc --clock clk=75MHz --timing clock=25MHz
    has err 'even number'
    exits 2 panelsim export tcg084 --format sdc --clock 'a} ; exit {=25MHz'
    has err 'must be a port'
    exits 2 panelsim export tcg084 --format sdc --map 'ENAB=a}]; exit'
    exits 2 panelsim export tcg084 --format sdc --map CK=none
    has err 'CK must come from a port'
}

run_tests
