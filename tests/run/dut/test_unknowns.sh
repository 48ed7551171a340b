#!/usr/bin/env bash
# Pins that are X, undriven or driven twice; and the Icarus bench, which has four states.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/common.sh"

# on_both CODE STATUS ARGUMENT...: the status of `levels`.
on_both() {
    local simulator
    for simulator in verilator icarus; do
        small "$1" --simulator $simulator "${@:3}"
        row_is $REPORT levels .status "$2"
    done
}

test_an_x_fails_only_where_the_panel_samples_it() {
    small_design <<'END'
assign {dclk, hs, vs, de, r, g} = {clk, h, v, e, x[1:0]};
assign b = x == `AT ? 1'bx : x[2];
END
    on_both 1 fail -DAT=19
    has out "B is unknown or undriven"
    on_both 0 pass -DAT=20
}

test_what_nothing_drives_fails() {
    small_design "$TIMING_PORTS, output r, output g, output reg b" <<'END'
assign {dclk, hs, vs, de} = {clk, h, v, e};
`ifdef OPEN_INPUT
always @* b = x[2];
gate u(.a(x[0]), .y(r));
`else
assign r = x[0];
`endif
assign g = x[1];
endmodule
module gate(input a, input open, output y);
assign y = a & open;
END
    on_both 1 fail
    has out "B is unknown or undriven"
    on_both 1 fail -DOPEN_INPUT
    has out "R is unknown or undriven"
}

test_an_open_input_that_two_states_would_hide_needs_four() {
    small_design <<'END'
assign {dclk, hs, vs, de, g, b} = {clk, h, v, e, x[1:0]};
pick u(.a(x[2]), .y(r));
endmodule
module pick(input a, input [1:0] mode, output y);
assign y = mode == 1 ? ~a : a;
END
    small 1
    failing_rows_are $REPORT levels
    has out "because of the undriven u.mode"
    small 0 --simulator verilator
    row_is $REPORT levels .status skipped
    last_line_has "levels (the undriven u.mode at top.v:6 can reach a pin)"
}

test_a_read_beyond_a_memory_is_an_x() {
    small_design <<'END'
reg [2:0] palette[0:18];
integer i;
initial for (i = 0; i < 19; i = i + 1) palette[i] = i;
assign {dclk, hs, vs, de, r, g, b} = {clk, h, v, e, palette[x]};
END
    on_both 1 fail
}

test_two_drivers_need_four_states() {
    small_design <<'END'
assign {dclk, hs, vs, de, r, g, b} = {clk, h, v, e, x[2:0]};
assign b = y[0];
END
    small 1
    failing_rows_are $REPORT levels
    has out "because of the two drivers of b at top.v:1"
    small 3 --simulator verilator
    row_is $REPORT levels .status unseen
}

test_a_register_that_two_blocks_write_is_named() {
    small_design <<'END'
reg shade = 0;
always @(posedge clk) if (x[0]) shade <= 1;
always @(posedge clk) if (!x[0]) shade <= 0;
assign {dclk, hs, vs, de, r, g, b} = {clk, h, v, e, {3{shade}}};
END
    small 0
    last_line_has "shade (two always blocks write it"
}

test_icarus_starts_registers_as_verilator_does_or_unknown() {
    small_design "input rst, $TIMING_PORTS, output reg r, output g, output b" <<'END'
always @(posedge clk) r <= ~r;
assign {dclk, hs, vs, de, g, b} = {clk, h, v, e, x[1:0]};
END
    small 0 --simulator icarus
    small 1 --simulator icarus --reset rst=1
    causes_are $REPORT "missing-reset: levels"
    small 0 --simulator icarus --reset rst=1 --initial random
    small 2 --initial unknown
    has err "--simulator icarus"
}

test_icarus_takes_parameters_lists_and_memories_and_says_how_a_design_ended() {
    mkdir rtl
    printf '\xEF\xBB\xBFtop.v // the design\r\n+define+WIDE=1\r\n' >rtl/files.f
    printf '0\n7\n' >rtl/shades.hex
    small_design <<'END'
parameter END = 0;
reg [2:0] shades[0:1];
initial $readmemh("shades.hex", shades);
always @(posedge clk) if (y == 5 && END == 1) $finish; else if (y == 5 && END == 2) $fatal;
assign {dclk, hs, vs, de, r, g, b} = {clk, h, v, e, shades[x[`WIDE]]};
END
    mv top.v rtl
    local command=(panelsim sim "$DUTS/small.yaml" rtl/files.f -I "$DUTS" --clock clk=1MHz)
    exits 0 "${command[@]}"
    command+=(--simulator icarus)
    exits 0 "${command[@]}"
    exits 3 "${command[@]}" --param END=1
    has out "the design called \$finish"
    exits 2 "${command[@]}" --param END=2
    exits 2 "${command[@]}" --param NONE=2
    rm rtl/shades.hex
    exits 2 "${command[@]}"
    has err "\$readmem file 'shades.hex'"
}

test_a_design_in_icarus_gets_the_panels_answers() {
    inout_reader
    local simulator
    for simulator in verilator icarus; do
        exits 0 panelsim sim tm9616 top.v "$DUTS/bus_reader.v" --top top --clock clk=10MHz \
            --reset rst=1 --initial zero --time 1ms --simulator $simulator --out $simulator
    done
    cmp verilator/commands.log icarus/commands.log
    has icarus/commands.log read
}

run_tests
