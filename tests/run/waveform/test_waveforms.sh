#!/usr/bin/env bash
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/../dut/common.sh"

SMALL=$DUTS/small.yaml

# rows SAMPLES_A_CLOCK FORMAT: three frames for small.yaml, one line a sample, through an awk printf
# format that takes the time in seconds, DCLK, HS, VS, DE and a colour.
rows() {
    awk -v each="$1" -v format="$2" 'BEGIN {
        for (sample = 0; sample < each * 24 * 14 * 3.2; sample++) {
            cycle = int(sample / each) + 24 * 13
            x = cycle % 24
            y = int(cycle / 24) % 14
            printf format "\n", sample / each / 1e6, (sample / each % 1 < 0.5), (x >= 2), (y >= 1),
                (x >= 4 && x < 20 && y >= 3 && y < 11), x % 2
        }
    }'
}

saleae() {
    echo "Time [s],${2:-DCLK,HS,VS,DE,R}"
    rows "$1" '%.9f,%d,%d,%d,%d,%d'
}

# vcd HEADER: the same as a dump, with the ids c, h, v, d and r.
vcd() {
    echo "$1"
    # shellcheck disable=SC2016  # VCD's own.
    echo '$enddefinitions $end'
    rows 2 '%.9f %dc %dh %dv %dd %dr' | awk '{ $1 = sprintf("#%.0f", $1 * 1e9) } 1' OFS='\n'
}

# scope NAME ID=SIGNAL...
scope() {
    local pair
    echo "\$scope module $1 \$end"
    for pair in "${@:2}"; do echo "\$var wire 1 ${pair%%=*} ${pair#*=} \$end"; done
}
NS="\$timescale 1ns \$end"
UP="\$upscope \$end"
PINS=(c=lcd_clk h=lcd_hs v=lcd_vs d=lcd_de r=lcd_r r=lcd_g r=lcd_b)

test_live_dumped_and_converted_give_the_same_measurements() {
    cat >bench.v <<'END'
`timescale 1ns / 1ps
module bench;
  reg clk = 0, rst_n = 0;
  vga_bars dut(.clk(clk), .rst_n(rst_n));
  always #20 clk = !clk;
  initial begin
    $dumpfile("dump.vcd");
    $dumpvars(1, clk, dut.clk, dut.rst_n, dut.vga_hs, dut.vga_vs, dut.vga_de, dut.vga_r, dut.vga_g, dut.vga_b);
    #640 rst_n = 1;
    #17500000 $finish;
  end
endmodule
END
    local design=$SOURCE_DIR/sim/examples/vga_bars.v
    iverilog -o bench bench.v "$design"
    vvp -n bench >/dev/null
    vcd2fst dump.vcd dump.fst >/dev/null
    exits 1 panelsim sim tcg084 "$design" --clock clk=25MHz --reset rst_n=0 --frames 1 --out live
    failing_rows_are live/report.json TVs
    exits 1 panelsim check tcg084 dump.vcd --frames 1 --out vcd
    exits 1 panelsim check tcg084 dump.fst --frames 1 --out fst
    gzip -1 dump.vcd
    exits 1 panelsim check tcg084 - --frames 1 --out piped <dump.vcd.gz
    for way in vcd fst piped; do
        json_is $way/report.json '[.frames, .checks]' "$(jq -c '[.frames, .checks]' live/report.json)"
        same_pixels $way/frame.png live/frame.png
    done
}

test_a_vhdl_design_dumped_by_ghdl() {
    ghdl -a "$DUTS/small.vhd"
    ghdl --elab-run small --vcd=small.vcd
    exits 0 panelsim check "$SMALL" small.vcd
    json_is $REPORT '[.frames, .pins.HS, .pins.R]' '[3,"hsync_n","rgb[2]"]'
    row_is $REPORT hold .seen_min 500
}

test_the_outermost_scope_with_the_pins_is_chosen() {
    vcd "$NS $(scope tb c=clk) $(scope a "${PINS[@]}") $(scope core c=clk v=hs h=vs d=de) $UP $UP $UP" >one.vcd
    exits 0 panelsim check "$SMALL" one.vcd
    has out "Pins of small, in tb.a:"
    exits 1 panelsim check "$SMALL" one.vcd --scope core
    exits 0 panelsim check "$SMALL" one.vcd --scope core --map HS=a.lcd_hs --map VS=TB.A.CORE.HS
    exits 0 panelsim check "$SMALL" one.vcd --list-signals --scope a.core
    equals "$(xargs <out)" "tb.a.core.clk tb.a.core.hs tb.a.core.vs tb.a.core.de"

    vcd "$NS $(scope a "${PINS[@]}") $UP $(scope b "${PINS[@]:0:3}" x=lcd_de "${PINS[@]:4}") $UP" >two.vcd
    exits 2 panelsim check "$SMALL" two.vcd
    has err "two.vcd: the pins could be in a or in b; choose one, as in --scope a"
}

test_a_dump_with_no_usable_unit_names_the_flag() {
    vcd "$(scope tb "${PINS[@]}") $UP" >none.vcd
    vcd "\$timescale 1s \$end $(scope tb "${PINS[@]}") $UP" >second.vcd
    for file in none.vcd second.vcd; do
        exits 2 panelsim check "$SMALL" $file
        has err --timescale
        exits 0 panelsim check "$SMALL" $file --timescale 1ns
    done
}

test_a_window_and_a_reset_leave_out_what_is_wrong() {
    # HS has a stray pulse at 34 us, and the reset lasts until 40 us.
    vcd "$NS $(scope tb "${PINS[@]}" n=rst_n) $UP" |
        awk '/^#/ { now = substr($0, 2) + 0 } now == 34000 && /h$/ { $0 = "0h" } 1
             /^#/ { print (now >= 40000) "n" }' >glitch.vcd
    exits 0 panelsim check "$SMALL" glitch.vcd
    has out "design in reset ~rst_n"
    exits 1 panelsim check "$SMALL" glitch.vcd --reset rst_n=none
    exits 0 panelsim check "$SMALL" glitch.vcd --reset rst_n=none --from 40us
    exits 3 panelsim check "$SMALL" glitch.vcd --to 200us
    exits 3 panelsim check "$SMALL" glitch.vcd --reset rst_n=1
}

test_a_sample_rate_does_not_make_a_dumps_reset_the_panels() {
    local bus="\$var wire 8 w count \$end"
    vcd "$NS $(scope tb "${PINS[@]}" n=reset) $bus $UP" | sed 's/^#0$/#0\n0n/' >dump.vcd
    exits 1 panelsim check afv800480 dump.vcd --resolution 24MHz
    json_is $REPORT .pins.RESET null
    has out "design in reset reset"
    has out "sample period is 41.667 ns"

    # On the cable, where there are only single bits, it is the panel's.
    sed -i 's/[$]var wire 8 w count [$]end//' dump.vcd
    exits 3 panelsim check afv800480 dump.vcd --resolution 24MHz
    json_is $REPORT '[.causes[].cause]' '["RESET keeps the panel from running"]'
    has out "Take RESET high"
}

test_a_clock_that_runs_alone_points_to_the_reset() {
    vcd "$NS $(scope tb "${PINS[@]}") $UP" | sed -E 's/^[01]([hvdr])$/0\1/' >held.vcd
    exits 3 panelsim check "$SMALL" held.vcd
    json_is $REPORT '[.causes[].cause]' '["Only DCLK moves"]'
    has out "--reset"
}

test_with_no_de_colour_outside_the_picture_is_pointed_out() {
    local pins=(c=lcd_clk h=lcd_hs v=lcd_vs d=lcd_r d=lcd_g d=lcd_b) clock
    vcd "$NS $(scope tb "${pins[@]}") $UP" | grep -v '^[01]r$' >bar.vcd
    exits 0 panelsim check "$SMALL" bar.vcd
    lacks out displaced
    # The design lights clocks 4 to 19, so each of these panels misses one of them.
    for clock in 5:4 3:19; do
        sed "s/first_clock: 4/first_clock: ${clock%:*}/" "$SMALL" >moved.yaml
        exits 1 panelsim check moved.yaml bar.vcd
        has $REPORT "clock ${clock#*:} of line 3 has colour"
    done
}

test_names_with_a_path_in_them_are_matched() {
    vcd "$NS $(scope dut "${PINS[@]/=/=u_top/u_lcd/}") $UP" >paths.vcd
    exits 0 panelsim check "$SMALL" paths.vcd
    has out "DE u_top/u_lcd/lcd_de"
    exits 1 panelsim check "$SMALL" paths.vcd --map 'DE=~u_top/u_lcd/lcd_de'
}

test_a_bad_file_is_exit_2_and_a_cut_one_is_checked() {
    vcd "$NS $(scope tb "${PINS[@]}") $UP" >whole.vcd
    head -c $(($(stat -c %s whole.vcd) * 3 / 4)) whole.vcd >cut.vcd
    exits 0 panelsim check "$SMALL" cut.vcd
    has out "warning:"
    sed 's/^#500000$/#400000/' whole.vcd >backwards.vcd
    exits 2 panelsim check "$SMALL" backwards.vcd
    has err "backwards.vcd:$(grep -n '^#500000$' whole.vcd | cut -d: -f1):"
    test ! -e $REPORT
    : >empty.vcd
    exits 2 panelsim check "$SMALL" empty.vcd
    exits 2 panelsim check "$SMALL" "$SOURCE_DIR/sim/scenarios/images/card.png"
}

test_a_capture_decides_only_what_its_sample_period_allows() {
    saleae 20 >fine.csv
    exits 0 panelsim check "$SMALL" fine.csv --resolution 50ns --map G=R --map B=R
    has out "the mean of"
    # The hold is 500 ns, and its limit 400 ns.
    saleae 10 >coarse.csv
    exits 3 panelsim check "$SMALL" coarse.csv --resolution 100ns
    json_is $REPORT '[.checks[] | select(.status == "unresolved") | .id]' '["hold"]'
}

test_a_capture_of_the_syncs_alone() {
    saleae 4 'Channel 0,Channel 1,Channel 2,Channel 3,Channel 4' >channels.csv
    exits 2 panelsim check "$SMALL" channels.csv --to 10us
    has err "Channel 0, Channel 1"
    exits 0 panelsim check "$SMALL" channels.csv --map 'HS=Channel 1' --map 'VS=channel 2' \
        --map DCLK=none --map DE=none --resolution 250ns
    row_is $REPORT frame '[.status, .seen_min]' '["pass",14]'
    row_is $REPORT line '[.status, .reason]' '["skipped","DCLK is not connected"]'
}

test_an_ila_shows_counts_and_no_hold() {
    {
        echo 'Sample in Buffer,Sample in Window,TRIGGER,hs,vs,de,r'
        rows 1 '%f,%d,%d,%d,%d,%d' | awk -F, '{ $1 = NR - 1 "," NR - 1; $2 = 0 } 1' OFS=,
    } >ila.csv
    exits 2 panelsim check "$SMALL" ila.csv
    has err --clock
    exits 3 panelsim check "$SMALL" ila.csv --clock 1MHz
    row_is $REPORT back '[.status, .seen_min]' '["pass",4]'
    row_is $REPORT hold .status unresolved
}

test_a_scenario_file_can_name_a_waveform() {
    vcd "$NS $(scope tb "${PINS[@]}") $UP" >dump.vcd
    printf 'panel: %s\nwaveform: dump.vcd\nfrom: 10us\n' "$SMALL" >s.yaml
    exits 0 panelsim run s.yaml
}

run_tests
