#!/usr/bin/env bash
# Verilog as it is handed to a vendor's tool: in folders, and not quite by the standard.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/../../run/dut/common.sh"

ASSIGNMENTS='assign {dclk, hs, vs, de, r, g, b} = {clk, h, v, e, x[2:0]};'

# folder CODE ARGUMENT...: all of the folder project.
folder() {
    exits "$1" panelsim sim "$DUTS/small.yaml" project -I "$DUTS" --clock clk=1MHz "${@:2}"
}

test_a_port_may_be_declared_twice() {
    small_design "$TIMING_PORTS, output r, output g, output b," <<'END'
reg hs = 1, vs, de;
wire r = x[0];
always @(posedge clk) {hs, vs, de} <= {h, v, e};
assign {dclk, g, b} = {clk, x[2:1]};
END
    cp top.v before.v
    small 0
    small 0 --simulator icarus
    exits 0 cmp top.v before.v
    sed -i 's/^assign/asign/' top.v
    small 2
    has err "top.v:6:"
}

test_names_that_systemverilog_reserves_are_taken() {
    small_design <<END
wire logic = h, bit = v, final = e;
${ASSIGNMENTS/h, v, e/logic, bit, final}
END
    small 0
}

test_a_folder_gives_its_top_and_what_that_needs() {
    mkdir -p project/{rtl,sim,old}
    small_design <<<"inner i(.a(h), .y(hs)); ${ASSIGNMENTS/hs, /unused, }"
    sed -i 's/^inner/wire unused; &/' top.v
    mv top.v project/rtl
    echo '`define LEVEL(a) (a)' >project/defines.v
    echo 'module inner(input a, output y); assign y = `LEVEL(a); endmodule' >project/rtl/parts.v
    echo "module bench; top t(); initial \$stop; endmodule" >project/sim/bench.v
    echo 'module blink(input clk, output led); inner i(clk, led); endmodule' >project/old/blink.v
    echo 'module draft(input a); not Verilog at all' >project/old/draft.v
    folder 0
    has out "in top:"
}

test_a_file_may_be_both_listed_and_included() {
    echo 'module inner(input a, output y); assign y = a; endmodule' >inner.v
    small_design <<<"wire sync; inner i(h, sync); ${ASSIGNMENTS/h, v/sync, v}"
    sed -i '1i `include "inner.v"' top.v
    small 0 inner.v
}

test_a_forgotten_module_is_not_taken_for_a_vendors_cell() {
    small_design <<<"wire sync; MUX2 m(sync, h, h, v); ${ASSIGNMENTS/h, v/sync, v}"
    small 2
    has err "MUX2, at top.v:3: add its file"
    sed -i 's/(sync, h, h, v)/(.O(sync), .I0(h), .I1(h), .S0(v))/' top.v
    small 0
}

test_a_vendors_library_in_the_folder_yields_to_the_models() {
    mkdir -p project/sim
    small_design <<<"wire sync; IBUF pad(.O(sync), .I(h)); ${ASSIGNMENTS/h, v/sync, v}"
    mv top.v project
    echo 'module IBUF(output O, input I); assign O = !I; endmodule' >project/sim/cells.v
    folder 1
    local cell
    for cell in OBUF TBUF BUFG DQCE ODDR IDDR DFFE LUT{2..5} SP SDP DP DPB; do
        echo "module $cell(output O); assign O = 0; endmodule"
    done >>project/sim/cells.v
    folder 0
    folder 1 project/sim/cells.v --top top
}

test_readmem_files_are_found_wherever_they_were_on_the_authors_machine() {
    mkdir -p project/{rtl,data,fonts,old}
    small_design <<END
reg [7:0] one [0:0], two [0:0];
initial \$readmemh({"../../src/", "one.mem"}, one);
initial \$readmemh("D:/lcd/TWO.mem", two);
wire sync = h && {one[0], two[0]} == 16'h1234;
${ASSIGNMENTS/h, v/sync, v}
END
    mv top.v project/rtl
    echo 12 >project/data/one.mem
    folder 2
    has err "\$readmem file 'D:/lcd/TWO.mem' is not in"
    echo 34 >project/fonts/two.mem
    folder 0
    folder 0 --simulator icarus
    echo 35 >project/old/two.mem
    folder 2
    has err "which differ"
    folder 0 --include project/fonts
}

test_the_last_word_of_a_readmem_file_needs_no_line_end() {
    small_design <<END
reg [7:0] words [0:1];
reg [7:0] sparse [int];
initial \$readmemh("words.mem", words, 0, 1);
initial \$readmemh("words.mem", sparse);
wire sync = h && {words[0], words[1], sparse[1]} == 24'h123434;
${ASSIGNMENTS/h, v/sync, v}
END
    printf '12\n34' >words.mem
    small 0
    lacks err Warning
    printf '12\n?4' >words.mem
    small 2
    has err "words.mem:"
}

run_tests
