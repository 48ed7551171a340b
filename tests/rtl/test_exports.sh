#!/usr/bin/env bash
# The player, the signature blocks and the ROM, in the simulators and in Yosys.
# shellcheck source=tests/run/export/common.sh
source "$(dirname "$0")/../run/export/common.sh"

# bench_gives CODE PANEL FLAG...: the dump is pins.vcd.
bench_gives() {
    local code=$1
    shift
    exits 0 panelsim export "$@" --format bench -o bench.sv
    [[ -z ${EDIT:-} ]] || sed -i "$EDIT" bench.sv
    exits 0 iverilog -g2012 -o bench bench.sv
    exits "$code" vvp -n bench +vcd=pins.vcd
}

test_the_bench_passes_and_its_pins_pass_the_check() {
    local flags
    make_tiny_wf35
    while read -ra flags; do
        bench_gives 0 "${flags[@]}" --frames 2
        has out 'PASS: 2 frame(s)'
        exits 0 panelsim export "${flags[@]}" --frames 2 -o v.memh
        exits 0 panelsim check "${flags[0]}" pins.vcd --golden v.memh --json
        row_is out golden .status pass
    done <<END
$RGB --pattern noise
$RGB --run-bits 0 --timing duty=45%
$STN --pattern border
tm9616 --pattern noise
tiny.yaml --pattern noise --clock 2MHz
END
}

test_the_probe_follows_other_modes() {
    make_tiny_wf35
    bench_gives 0 "$RGB" --pattern noise --bench outputs=de --frames 2
    bench_gives 0 "$RGB" --pattern noise --bench outputs=sync --frames 2
    bench_gives 0 "$RGB" --pattern noise --bench invert_clock=1 --bench invert_enable=1 --unchecked
    bench_gives 0 "$STN" --pattern gradient --frames 3..6
    bench_gives 0 tiny.yaml --pattern noise --clock 2MHz --set bus=6800-e --set width=18
    bench_gives 0 tiny.yaml --pattern noise --clock 2MHz --set bus=6800-cs --set width=16
}

test_the_bench_fails_when_it_should() {
    # Word 4 * 24 + 5 is black, in row 1. Word 1 is in the sync pulses.
    EDIT="s/rom\[101\] = 6'h38/rom[101] = 6'h39/" bench_gives 1 "$RGB" --pattern border --run-bits 0
    has out 'FAIL: frame 0, row 1 has the CRC'
    EDIT="s/rom\[1\] = 6'h0/rom[1] = 6'h8/" bench_gives 1 "$RGB" --pattern border --run-bits 0
    has out 'the pins round it are not as exported'
    EDIT="s/run_i(1'b1)/run_i(1'b0)/" bench_gives 1 "$RGB"
    has out 'only 0 of 1 frames came'
}

test_the_bench_checks_another_design() {
    exits 0 panelsim export "$RGB" --pattern border --format bench -o bench.sv
    for pattern in border:0 bars:1; do
        exits 0 panelsim export "$RGB" --pattern "${pattern%:*}" --timing hfront=9 --format player
        sed 's/^module small_/module mine_/' out >mine.sv
        exits 0 iverilog -g2012 -DDUT=mine_player -s small_bench -o bench bench.sv mine.sv
        exits "${pattern#*:}" vvp -n bench
    done
}

test_an_export_compiles_with_another_and_with_the_rtl() {
    exits 0 panelsim export tm9616 --format player -o bus.sv
    exits 0 panelsim export "$RGB" --format player -o rgb.sv
    exits 0 iverilog -g2012 -o design bus.sv rgb.sv
    exits 0 iverilog -g2012 -DPANELSIM_RTL -o design rgb.sv "$SOURCE_DIR"/rtl/{common,vectors}/*.sv
}

test_icarus_replays_a_memh_through_the_player() {
    exits 0 panelsim export "$RGB" --pattern border --run-bits 3 -o v.memh
    cat >bench.sv <<END
module bench;
  localparam int Words = $(words_of v.memh | wc -l);
  logic clk = 0, rst_n = 0, playing;
  logic [8:0] rom[Words], word;
  logic [\$clog2(Words)-1:0] address;
  logic [5:0] pins;
  vector_player #(.PinBits(6), .RunBits(3), .Words(Words)) u_player (
      .clk_i(clk), .rst_ni(rst_n), .run_i(1'b1), .playing_o(playing), .rom_address_o(address),
      .rom_data_i(word), .pins_o(pins));
  initial \$readmemh("v.memh", rom, 0, Words - 1);
  initial repeat (2000) #5 clk = !clk;
  initial #22 rst_n = 1;
  always @(posedge clk) word <= rom[address];
  always @(posedge clk) if (playing) \$display("%h", pins);
endmodule
END
    exits 0 iverilog -g2012 -o bench bench.sv "$SOURCE_DIR/rtl/vectors/vector_player.sv"
    exits 0 vvp -n bench
    equals "$(head -n 672 out | tr a-f A-F)" "$(border_words && border_words)"
}

test_the_bus_controller_plays_the_rom_and_gives_its_signature() {
    # A phase of 300 clocks needs wider counters than the default.
    exits 0 panelsim export tm9616 --pattern border --timing turnaround=300 -o v.rom
    sed -En 's,^// (\w+_i|\w+Bits): ,`define \1 ,p' v.rom >header.sv
    has header.sv "fast_timing_i {9'd300,"
    exits 0 panelsim export tm9616 --pattern border -o v.memh --frames 2
    exits 0 iverilog -g2012 -o bench -s rom_bench header.sv \
        "$SOURCE_DIR/tests/run/export/rom_bench.sv" "$SOURCE_DIR"/rtl/*/*.sv
    exits 0 vvp -n bench
    { printf '\xFF' && repeated 94 '\x80' && printf '\xFF'; } >lower
    crc=$({ printf '\xFF' && repeated 94 '\x01' && printf '\xFF' && cat lower; } | gzip_crc)
    has v.rom "frame signature: $crc"
    has out "frames 2, the last ${crc,,}, with row 1 $(gzip_crc <lower | tr A-F a-f)"
    exits 0 panelsim check tm9616 pins.vcd --golden v.memh --json
    row_is out golden .status pass
}

test_verilator_and_yosys_take_the_player_and_the_probe() {
    local panel top
    for panel in "$RGB:small" "$STN:small_stn" tm9616:tm9616; do
        exits 0 panelsim export "${panel%:*}" --format player -o v.sv
        for top in "${panel##*:}"_{player,probe}; do
            exits 0 verilator --lint-only -Wall -Wno-DECLFILENAME -Wno-UNUSEDSIGNAL --top-module "$top" v.sv
        done
    done
    exits 0 yosys -q -p "read_verilog -sv -defer v.sv; synth_ice40 -top tm9616_player;
        select -assert-min 1 t:SB_RAM40_4K"
    exits 0 panelsim export "$RGB" --format bench -o v.sv
    exits 0 verilator --lint-only --timing v.sv
}

run_tests
