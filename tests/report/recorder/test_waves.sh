#!/usr/bin/env bash
# --waves, and the save files that ship.
# shellcheck source=tests/report/recorder/common.sh
source "$(dirname "$0")/common.sh"

test_the_flag_swallows_no_operand_and_the_dump_gives_the_same_report() {
    local format
    late_dump >fst
    exits 1 panelsim check --waves "$SMALL" --waves fst
    equals "$(changes $OUT/waves.vcd panel.DE)" "$(changes fst top.de | sed 's/ /000 /')"
    equals "$(changes $OUT/waves.vcd decoded.violation | grep back)" '1085000000 back'
    equals "$(changes $OUT/waves.vcd decoded.frame_number | cut -d' ' -f2 | tail -n 4 | xargs)" '0 1 2 3'
    save_file_fits $OUT/waves.gtkw $OUT/waves.vcd
    jq 'del(.checks[].first.window).checks' $REPORT >first.json
    for format in vcd fst; do
        exits 1 panelsim check "$SMALL" fst --waves=$format --out $format.out
        exits 1 panelsim check "$SMALL" $format.out/waves.$format
        equals "$(jq 'del(.checks[].first.window).checks' $REPORT)" "$(cat first.json)"
    done
    exits 2 panelsim check "$SMALL" fst --waves=ghw
    has err "waves: 'ghw' is not one of: true, false, vcd, fst, design"
    exits 1 panelsim check "$SMALL" fst --waves=design
    has out 'the dump has only the pins'
}

test_stn_pixels_are_counted_in_thirds() {
    printf '%s\n' "panel: $SOURCE_DIR/tests/run/export/small_stn.yaml" 'design: model' 'pattern: border' \
        'waves: true' >s.yaml
    exits 0 panelsim run s.yaml
    changes $OUT/s/waves.vcd decoded.pixel_x | cut -d' ' -f2 | xargs >columns
    has columns '0 2 5 8 10 13'
}

test_a_users_design_is_dumped_inside_and_out() {
    cat >top.v <<'VERILOG'
module counter (input clk, input rst, output reg [4:0] x, output reg [3:0] y);
  always @(posedge clk)
    if (rst) {x, y} <= 13;
    else begin
      x <= x == 23 ? 0 : x + 1;
      if (x == 23) y <= y == 13 ? 0 : y + 1;
    end
endmodule
module top (input clk, input rst, output hs, output vs, output de, output r, output g, output b);
  wire [4:0] x;
  wire [3:0] y;
  wire [69:0] wide = {x, 65'd0};
  reg [1:0] few[2:3];
  reg [7:0] memory[0:255];
  always @(posedge clk) few[3] <= x[1:0];
  counter u_count (.clk(clk), .rst(rst), .x(x), .y(y));
  assign {hs, vs, de} = {x >= 2, y >= 1, x >= 4 && x < 20 && y >= 3 && y < 11};
  wire [2:0] colour;
  for (genvar i = 0; i < 3; i++) begin : g_colour
    wire level = x[i];
    assign colour[i] = level;
  end
  assign {r, g, b} = colour;
endmodule
VERILOG
    exits 0 panelsim sim "$SMALL" top.v --top top --clock clk=1MHz --reset rst=1 --waves=design
    equals "$(changes $OUT/waves.vcd design.de | tail -n 30)" \
        "$(changes $OUT/waves.vcd panel.DE | tail -n 30)"
    local rise
    rise=$(changes $OUT/waves.vcd panel.DE | awk '$2 == 1 { print $1; exit }')
    value_is $OUT/waves.vcd design.u_count.x "$rise" 4
    value_is $OUT/waves.vcd design.u_count.y "$rise" 3
    value_is $OUT/waves.vcd 'design.few[3]' "$rise" 3
    value_is $OUT/waves.vcd 'design.g_colour[2].level' "$rise" 1
    grep -q '^b001000\{65\} ' $OUT/waves.vcd
    value_is $OUT/waves.vcd design.rst 0 1
    lacks $OUT/waves.vcd memory
    save_file_fits $OUT/waves.gtkw $OUT/waves.vcd
}

# The bus's host keeps a time of its own, which the design's own signals must share.
test_a_shipped_design_is_dumped_with_its_model() {
    printf '%s\n' 'panel: tm9616' 'frames: 1' >s.yaml
    exits 0 panelsim run s.yaml --waves=fst,design
    fst2vcd $OUT/s/waves.fst >waves.vcd
    changes waves.vcd panel.WR | tail -n 100 >strobes
    equals "$(wc -l <strobes)" 100
    equals "$(changes waves.vcd model.WR | tail -n 100)" "$(cat strobes)"
    equals "$(changes waves.vcd design.u_controller.lcd_wr_no | tail -n 100)" "$(cat strobes)"
}

test_the_shipped_save_files_are_up_to_date() {
    exits 0 "$SOURCE_DIR/scripts/save-files" --check
}

run_tests
