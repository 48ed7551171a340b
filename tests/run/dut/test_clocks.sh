#!/usr/bin/env bash
# Designs whose clocks come from vendors' primitives, or from cores that are stood in for.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/common.sh"

PINS="$TIMING_PORTS, output r, output g, output b"

# board_top [INPUTS] <BODY: writes top.v. The body makes `clk` from `osc`, and drives dclk.
board_top() {
    {
        echo "module top(input osc, ${1:+$1, }$PINS);"
        echo 'wire clk, locked;'
        cat
        echo '`include "small.vh"'
        echo 'assign {hs, vs, de, r, g, b} = {h, v, e, x[2:0]};'
        echo endmodule
    } >top.v
}

# board CODE RATE ARGUMENT...: the panel takes 22.5 to 25.5 MHz, and 8 ns of setup and of hold.
board() {
    sed -e 's/clock: 1MHz/clock: 25MHz/; s/min: 0.9, max: 1.02/min: 22.5, max: 25.5/' \
        -e 's/min: 400}/min: 8}\n  - {id: setup, quantity: data.setup, unit: ns, min: 8}/' \
        "$DUTS/small.yaml" >fast.yaml
    exits "$1" panelsim sim fast.yaml top.v -I "$DUTS" --top top --clock "osc=$2" "${@:3}"
}

rate_is() {
    row_is $REPORT fclk '.seen_min * 100 | round' "$1"
}

# Makes each change of the first cause's "Set NAME=VALUE, NAME=VALUE on ..." in top.v.
apply_fix() {
    local change changes
    changes=$(jq -r '.causes[0].fix | capture("[Ss]et (?<list>.*) on the ").list' $REPORT)
    [[ -n $changes ]] || fail "the fix sets no parameter"
    for change in ${changes//,/}; do
        sed -i -E "s/\.${change%%=*}\([^)]*\)/.${change%%=*}(${change#*=})/" top.v
    done
}

gowin_top() {
    board_top <<END
rPLL #(.IDIV_SEL($1), .FBDIV_SEL($2), .ODIV_SEL($3), .FCLKIN("27"), .CLKOUT_DLY_STEP(0))
  pll (.CLKIN(osc), .CLKOUT(clk), .LOCK(locked), .RESET(), .CLKOUTD());
ODDR forward (.CLK(clk), .D0(1'b1), .D1(1'b0), .Q0(dclk));
END
}

test_the_tree_is_in_every_report() {
    local tree='27 MHz, rPLL x8/9, 24 MHz, ODDR, DCLK'
    gowin_top 8 7 32
    board 0 27MHz
    rate_is 2400
    has out "$tree"
    has panelsim-out/report.html "$tree"
    json_is $REPORT .clocks "[\"$tree\"]"
    row_is $REPORT VCO .seen_min $((24 * 32))
    board 0 28MHz
    last_line_has "the input of rPLL (28 MHz, where it expects 27)"
}

test_every_bench_makes_the_same_clock() {
    gowin_top 8 7 32
    for flag in --simulator=icarus --systemc --forever; do
        board 0 27MHz $flag
        rate_is 2400
        row_is $REPORT hold '.seen_min * 10 | round' $((5000 / 24))
    done
    json_is $REPORT .holds_forever true
}

test_a_wrong_rate_gets_parameters_that_work() {
    gowin_top 2 3 16
    board 1 27MHz
    rate_is 3600
    causes_are $REPORT 'clock-rate: fclk'
    apply_fix
    board 0 27MHz
}

test_a_vco_out_of_range_gets_parameters_that_work() {
    board_top <<'END'
SB_PLL40_PAD #(.DIVR(0), .DIVF(31), .DIVQ(4), .FILTER_RANGE(3'b001))
  pll (.PACKAGEPIN(osc), .PLLOUTGLOBAL(clk), .RESETB(1'b1), .BYPASS(1'b0));
SB_IO #(.PIN_TYPE(6'b010000)) pad (.PACKAGE_PIN(dclk), .OUTPUT_CLK(clk), .D_OUT_0(1'b1), .D_OUT_1(1'b0));
END
    board 1 12MHz
    causes_are $REPORT 'pll-range: VCO'
    row_is $REPORT VCO .seen_min $((12 * 32))
    apply_fix
    board 0 12MHz
    rate_is 2400
}

test_a_wrong_phase_gets_one_that_works() {
    board_top <<'END'
wire back;
MMCME2_BASE #(.CLKFBOUT_MULT_F(10.0), .CLKOUT0_DIVIDE_F(40.0), .CLKOUT1_DIVIDE(40), .CLKOUT1_PHASE(225.0))
  pll (.CLKIN1(osc), .CLKFBIN(back), .CLKFBOUT(back), .CLKOUT0(clk), .CLKOUT1(dclk));
END
    board 1 100MHz
    causes_are $REPORT 'clock-phase: setup'
    # The panel samples at 225 + 180 degrees of 40 ns, and the pins move at 360.
    row_is $REPORT setup .seen_min 5
    apply_fix
    board 0 100MHz
}

test_a_ddr_output_that_launches_on_the_wrong_edge_is_told_to_swap() {
    board_top <<'END'
assign clk = osc;
ODDRX1F forward (.SCLK(clk), .D0(1'b0), .D1(1'b1), .Q(dclk));
END
    board 1 25MHz
    has out "swap the two data inputs of the ODDRX1F at top.v:4"
    sed -i "s/D0(1'b0), .D1(1'b1)/D0(1'b1), .D1(1'b0)/" top.v
    board 0 25MHz
}

test_a_chain_locks_in_turn() {
    board_top <<'END'
wire fast, first_locked, quick;
EHXPLLL first (.CLKI(osc), .CLKOP(fast), .CLKFB(fast), .LOCK(first_locked));
defparam first.CLKFB_DIV = 4, first.CLKOP_DIV = 6;
EHXPLLL #(.CLKI_DIV(2), .CLKOP_DIV(12), .PLLRST_ENA("ENABLED"))
  second (.CLKI(fast), .CLKOP(quick), .CLKFB(quick), .RST(!first_locked), .LOCK(locked));
CLKDIVF #(.DIV("2.0")) half (.CLKI(quick), .RST(!locked), .CDIVX(clk));
assign dclk = clk;
END
    board 0 24MHz
    json_is $REPORT '.clocks[0]' \
        '24 MHz, EHXPLLL x4, 96 MHz, EHXPLLL x1/2, 48 MHz, CLKDIVF x1/2, 24 MHz, DCLK'
    row_is $REPORT fclk '.tightest.from_ps >= 100e6' true
}

test_nothing_is_judged_before_lock() {
    board_top <<'END'
altpll pll (.inclk({1'b0, osc}), .clk(clk), .locked(locked));
defparam pll.clk0_divide_by = 2, pll.inclk0_input_frequency = 20000, pll.width_clock = 1,
  pll.lpm_hint = "CBX_MODULE_PREFIX=pll";
assign dclk = locked ? clk : osc;
END
    board 0 50MHz
    rate_is 2500
}

test_a_held_pll_is_named() {
    board_top 'input rst_n' <<'END'
DCM_SP dcm (.CLKIN(osc), .RST(!rst_n), .CLKDV(clk), .LOCKED(locked));
assign dclk = clk;
END
    board 3 50MHz --time 1ms
    json_is $REPORT '[.causes[].kind]' '["pll-held"]'
    has out "--reset rst_n=0"
    board 0 50MHz --reset rst_n=0

    sed -i s/rst_n/reset/ top.v
    board 3 50MHz --time 1ms
    has out "--reset reset=0"
    lacks out "reset=1"

    sed -i 's/input reset/input [1:3] key/; s/reset/key[1]/' top.v
    board 3 50MHz --time 1ms
    has out "give --reset key[1]=0"
    board 0 50MHz --reset 'key[1]=0'
}

test_a_pll_gives_no_edge_while_the_reset_holds_it() {
    board_top 'input rst_n, input other' <<'END'
DCM_SP dcm (.CLKIN(osc), .RST(`HOLD), .CLKDV(clk), .LOCKED(locked));
reg saw_reset = 0;
always @(posedge clk) saw_reset <= saw_reset || !rst_n;
assign dclk = clk && !saw_reset;
END
    local way
    for way in --simulator=verilator --simulator=icarus --systemc; do
        board 0 50MHz --reset rst_n=0,3us '-DHOLD=!rst_n' "$way"
        rate_is 2500
    done
    board 0 50MHz --reset rst_n=0,3us '-DHOLD=!rst_n^other'
    board 3 50MHz --reset rst_n=0,3us -DHOLD=other --time 1ms
    board 3 50MHz --reset rst_n=0,3us -DHOLD=rst_n --time 1ms
    json_is $REPORT '[.causes[].kind]' '["pll-held"]'
}

test_an_oscillator_needs_no_clock() {
    cat >top.v <<END
module top($PINS);
wire clk;
SB_HFOSC #(.CLKHF_DIV("0b01")) oscillator (.CLKHFPU(1'b1), .CLKHFEN(1'b1), .CLKHF(clk));
\`include "small.vh"
assign {dclk, hs, vs, de, r, g, b} = {clk, h, v, e, x[2:0]};
endmodule
END
    exits 1 panelsim sim "$DUTS/small.yaml" top.v -I "$DUTS"
    rate_is 2400
    json_is $REPORT '.unchecked | index("the tolerance of SB_HFOSC (10% either way)") != null' true
}

test_a_mode_that_is_not_modelled_is_refused() {
    gowin_top 8 7 32
    sed -i 's/.FCLKIN/.DYN_FBDIV_SEL("true"), &/' top.v
    board 2 27MHz
    has err 'the rPLL pll at top.v:4: DYN_FBDIV_SEL="true" is not modelled'
}

test_a_model_replaces_only_an_empty_module() {
    gowin_top 8 7 32
    echo 'module ODDR(input CLK, D0, D1, output Q0); endmodule' >cells.v
    board 0 27MHz cells.v
    echo 'module ODDR(input CLK, D0, D1, output Q0); assign Q0 = !CLK; endmodule' >cells.v
    board 1 27MHz cells.v
    row_is $REPORT hold .seen_min 0
}

test_all_that_is_missing_is_named_at_once() {
    board_top 'output led' <<'END'
wire tint;
clk_wiz_0 wizard (.clk_in1(osc), .clk_out1(clk), .locked(locked), .reset(1'b0));
gate g0 (.a(locked), .y(tint));
uart u0 (.clk(osc), .tx(led));
assign dclk = clk && tint;
END
    board 2 100MHz
    has err "clk_wiz_0, at top.v:4: add --clock clk_wiz_0.clk_out1=RATE"
    has err "gate, at top.v:5: add its file"
    echo 'module gate(input a, output y); assign y = a; endmodule' >gate.v
    board 0 100MHz gate.v --clock clk_wiz_0.clk_out1=23MHz
    rate_is 2300
    last_line_has "clk_wiz_0 (stood in for)"
    last_line_has "uart (missing"
    board 1 100MHz gate.v --clock clk_wiz_0.clk_out1=50MHz
    has out "Generate clk_wiz_0 again, with clk_out1 at 25 MHz"
    board 2 100MHz gate.v --clock clk_wiz_0.clk_out2=25MHz
    has err "the design connects no such port"
}

test_an_open_drain_passes_with_its_pull_up() {
    small_design "$PINS" <<'END'
assign {dclk, hs, de, r, g, b} = {clk, h, e, x[2:0]};
assign vs = v ? 1'bz : 1'b0;
END
    small 1
    json_is $REPORT '[.causes[].kind]' '["open-drain"]'
    has out "add --pull VS=1"
    small 0 --pull VS=1
    small 2 --pull VS=2
}

run_tests
