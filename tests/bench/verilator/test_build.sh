#!/usr/bin/env bash
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/../../run/dut/common.sh"

# top LINE...: a top module with the usual ports, round the given lines.
top() {
    printf '%s\n' 'module top(input clk, input rst, output hs, output vs, output de);' "$@" endmodule >top.v
}
RASTER='raster u(.clk(clk), .rst(rst), .hs(hs), .vs(vs), .de(de));'
FLAGS=(--clock clk=33.3MHz --reset rst=1)

test_a_locale_that_is_not_installed_is_no_obstacle() {
    top "$RASTER"
    LC_ALL=xx_XX PANELSIM_CACHE=$PWD/cache sim 0 "${FLAGS[@]}"
}

test_a_design_that_cannot_be_built_gets_advice() {
    echo 'interface link; logic hs; endinterface module top(input clk, link l); endmodule' >top.v
    sim 2 --clock clk=1MHz
    has err "a module that makes the interface"
    top "$RASTER"
    iconv -t UTF-16 top.v >wide.v
    sim 2 wide.v "${FLAGS[@]}"
    has err "wide.v is in UTF-16"
    top 'assign hs = ;'
    sim 2 "${FLAGS[@]}"
    has err "top.v:2:"
    PATH=$BUILD_DIR exits 2 panelsim sim afv800480 top.v "${FLAGS[@]}"
    has err "cannot run verilator"
}

test_a_design_that_never_makes_a_frame_ends_and_names_the_dead_pin() {
    top 'raster u(.clk(clk), .rst(rst), .hs(hs), .vs(vs));' 'assign de = 0;'
    sim 3 --clock clk=26.4MHz --reset rst=1 --set mode=de
    row_is $REPORT thd '[.status, .reason]' '["unseen","DE never moves"]'
    has $REPORT "the design made 0 of 2 frames in 1 s"
    has out "cause DE is dead"
}

test_a_forgotten_reset_gets_a_hint() {
    echo 'module top(input clk, input rst_n, output de); assign de = 0; endmodule' >top.v
    sim 3 --clock clk=33.3MHz --time 1ms
    has out "add --reset rst_n=0"
}

test_a_register_with_no_reset_fails_with_its_seed() {
    top 'reg [19:0] stretch;' 'reg [19:0] age;' 'wire whole;' \
        'raster u(.clk(clk), .rst(rst), .hs(hs), .vs(vs), .de(whole));' \
        'always @(posedge clk) age <= whole ? age + 1 : 0;' \
        'always @(posedge clk) if (age == 999) stretch <= 0;' \
        'assign de = whole && !(stretch != 0 && age == 799);'
    sim 0 "${FLAGS[@]}" --initial zero
    sim 1 "${FLAGS[@]}" --seed 42
    has out "cause A register lacks a reset"
    has out "--seed 42"
}

test_start_up_frames_can_be_skipped() {
    top 'reg [20:0] age;' 'wire whole;' \
        'always @(posedge clk) age <= rst ? 0 : age + !age[20];' \
        'raster u(.clk(clk), .rst(rst), .hs(hs), .vs(vs), .de(whole));' \
        'assign de = whole && age != 100000;'
    sim 1 "${FLAGS[@]}"
    lacks out "lacks a reset"
    sim 0 "${FLAGS[@]}" --skip 1
    json_is $REPORT .frames 2
    row_is $REPORT thd .count 960
}

test_finish_and_stop_are_no_pass() {
    # shellcheck disable=SC2016  # These are Verilog's.
    top "$RASTER" 'integer n = 0;' 'always @(posedge clk) begin n <= n + 1;' \
        'if (n == 0) $display("hello");' 'if (n == 700000) begin $finish; $finish; end end'
    sim 3 "${FLAGS[@]}" --json
    json_is out '[.verdict, .frames]' '["inconclusive",1]'
    has err "called \$finish"
    has err hello
    top "$RASTER" "always @(posedge de) \$fatal(1, \"broken\");"
    sim 2 "${FLAGS[@]}"
    has err broken
    test ! -e $REPORT
}

test_parameters_macros_includes_lists_and_memories() {
    mkdir -p 'my design/entêtes' lists
    cat >'my design/top.v' <<'END'
`include "back.vh"
module top #(parameter FILE = "", parameter EXTRA = 0) (input clk, output hs, output vs, output de);
  reg [7:0] do [0:0];
  initial $readmemh(FILE, do);
  raster #(`BACK + `MORE + EXTRA) u(.clk(clk), .rst(do[0] != 8'h5A), .hs(hs), .vs(vs), .de(de));
endmodule
END
    echo 5A >'my design/key.hex'
    echo '`define BACK 20' >'my design/entêtes/back.vh'
    cp "$DUTS/raster.v" lists
    echo raster.v >lists/files.f
    local command=(panelsim sim afv800480 'my design/top.v' lists/files.f -I 'my design/entêtes'
        --clock clk=33.3MHz --frames 1 --define MORE=4 --param EXTRA=2 --verilator-flag -Wno-WIDTH)
    export PANELSIM_CACHE=$PWD/cache

    # Two at once share the cache, and only one of them builds.
    "${command[@]}" --param FILE=key.hex --out other >other.txt 2>&1 &
    exits 0 "${command[@]}" --param FILE=key.hex
    wait $!
    equals "$(cat err other.txt | grep -c Building)" 1

    touch 'my design/top.v'
    exits 0 "${command[@]}" --param FILE=key.hex
    lacks err Building
    echo '`define BACK 21' >'my design/entêtes/back.vh'
    exits 1 "${command[@]}" --param FILE=key.hex
    row_is $REPORT thb .seen_min 47
    rm 'my design/key.hex'
    exits 2 "${command[@]}" --param FILE=key.hex
    has err "\$readmem file 'key.hex' is not in"
}

test_a_header_of_dpi_code_is_part_of_the_build() {
    mkdir 'c côde #1'
    # shellcheck disable=SC2016  # This is Verilog's.
    top 'import "DPI-C" function int back();' 'initial $display("back %0d", back());' "$RASTER"
    printf '#include "back.h"\nint back(void) { return BACK; }\n' >'c côde #1/back.c'
    local back
    for back in 26 27; do
        echo "#define BACK $back" >'c côde #1/back.h'
        sim 3 'c côde #1/back.c' "${FLAGS[@]}" --time 1us
        has err "back $back"
    done
}

test_a_scenario_file_puts_a_design_in_a_regression() {
    mkdir project
    cp "$SOURCE_DIR/sim/examples/vga_bars.v" project
    cat >project/vga.yaml <<'END'
panel: tcg084
files: [vga_bars.v]
top: vga_bars
clock: {clk: 25.175MHz}
reset: rst_n=0
scenarios:
  - {name: standard, fails: TVs}
  - {name: mended, param: [V_BACK=32], map: {ENAB: vga_de}}
END
    exits 0 panelsim run project
    row_is panelsim-out/vga/standard/report.json TVs .seen_min 35
    printf 'panel: tcg084\ntop: vga_bars\n' >s.yaml
    exits 2 panelsim run s.yaml
    has err "s.yaml:2: 'top' does not apply to a shipped design"
}

run_tests
