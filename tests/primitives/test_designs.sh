#!/usr/bin/env bash
# The models in a user's design, and the files that its memories start with.
# shellcheck source=tests/run/dut/common.sh
source "$(dirname "$0")/../run/dut/common.sh"

# mif FILE BYTE: row n of the picture has the bytes n and BYTE.
mif() {
    mkdir -p "$(dirname "$1")"
    {
        echo 'WIDTH=8; DEPTH=16; ADDRESS_RADIX=UNS; DATA_RADIX=UNS; CONTENT BEGIN'
        for row in {0..7}; do
            echo "$((2 * row)) : $row $2;"
        done
        echo 'END;'
    } >"$1"
}

# picture BYTE: writes what roms.v should draw from such a file.
picture() {
    local x y green=(0 0 0 0 0x5555 0x3333 0x0f0f 0xff00)
    {
        echo 'P3 16 8 1'
        for y in {0..7}; do
            for x in {0..15}; do
                echo $((($1 << 8 | y) >> x & 1)) $((green[y] >> x & 1)) $((x < 8))
            done
        done
    } | convert ppm:- PNG24:picture.png
}

# roms CODE ARGUMENT...: the design is in project/rtl/ip, and is given as a folder.
roms() {
    mkdir -p project/rtl/ip
    cp "$SOURCE_DIR/tests/primitives/roms.v" "$DUTS/small.vh" project/rtl/ip
    exits "$1" panelsim sim "$DUTS/small.yaml" project/rtl --clock clk_pin=1MHz "${@:2}"
}

test_roms_show_their_picture_on_the_fast_path() {
    mif project/rtl/ip/red.mif 201
    picture 201
    roms 0 --expect picture.png
    json_is $REPORT .notes '[]'

    mif project/rtl/ip/red.mif 77
    roms 1 --expect picture.png
    failing_rows_are $REPORT picture
    picture 77
    roms 0 --expect picture.png --simulator icarus
}

test_a_pad_that_floats_fails() {
    mif red.mif 201
    roms 1 --param FLOATS=1
    has out "B is unknown or undriven"
}

test_the_file_is_found_as_quartus_would() {
    local icarus=(--expect picture.png --simulator icarus)
    picture 5
    roms 2 "${icarus[@]}"
    has err "core.memory at roms.v:25: its init_file './red.mif' is not in the working folder"

    mif project/red.mif 5
    roms 0 "${icarus[@]}"

    mkdir project/data
    mv project/red.mif project/data/RED.MIF
    touch project/lcd.qpf
    roms 0 "${icarus[@]}" --param FILE=D:/lcd/red.mif

    mif project/simulation/red.mif 6
    roms 2 "${icarus[@]}"
    has err "which differ; give the right one's folder with --include"
    roms 0 "${icarus[@]}" --include project/data

    mif project/red.mif 5
    mif project/rtl/ip/red.mif 6
    roms 0 "${icarus[@]}"
}

test_a_fault_in_the_file_has_its_line() {
    printf ':0100000011EE\r\n:0100010011EE\r\n' >red.hex
    roms 2 --param FILE=red.hex
    has err "red.hex:2: this record's checksum is wrong"
}

test_ises_memories_are_known_by_the_numbers_in_their_names() {
    mkdir -p project/ipcore_dir
    small_design <<'END'
wire [3:0] column = x - 4;
wire [3:0] nibble;
wire [2:0] row = y - 3;
wire [15:0] red;
assign {dclk, hs, vs, de} = {clk, h, v, e};
wire [3:0] next = column + 1;
BLK_MEM_GEN_V7_3 #(
    .C_MEM_TYPE(3), .C_HAS_ENA(0), .C_LOAD_INIT_FILE(1), .C_INIT_FILE_NAME("red.mif"),
    .C_WRITE_WIDTH_A(16), .C_READ_WIDTH_A(16), .C_ADDRA_WIDTH(3), .C_WRITE_DEPTH_A(8),
    .C_FAMILY("spartan6"), .C_USE_ECC(`ECC)
) reds (.CLKA(clk), .ADDRA(row), .DOUTA(red), .ENA(), .S_AXI_BID());
RAMB16_S1_S18 #(.INIT_00(128'hff00_0f0f_3333_5555_0000_0000_0000_0000)) greens (
    .CLKA(clk), .ENA(1'b1), .ADDRA({row, next}), .DOA(g));
RAMB16_S4 #(.INIT_00(32'h2222_2222)) blues (.CLK(clk), .EN(1'b1), .ADDR(next), .DO(nibble));
assign {r, b} = {red[column], nibble[1]};
END
    mv top.v project
    local row command=(panelsim sim "$DUTS/small.yaml" project -I "$DUTS" --clock clk=1MHz)
    exits 2 "${command[@]}" -DECC=0
    has err "file 'red.mif' is not in"
    for row in {0,1}{0,1}{0,1}; do
        printf '1100100100000%s\r\n' "$row"
    done >project/ipcore_dir/red.mif
    picture 201
    exits 0 "${command[@]}" -DECC=0 --expect picture.png
    json_is $REPORT .notes '[]'
    exits 0 "${command[@]}" -DECC=0 --expect picture.png --simulator icarus
    exits 2 "${command[@]}" -DECC=1
    has err "not modelled: error correction"
}

test_a_mode_that_is_not_modelled_is_refused() {
    small_design "$TIMING_PORTS, output r, output g, output b" <<'END'
assign {hs, vs, de, r, g, b} = {h, v, e, x[2:0]};
altddio_out forward (.datain_h(1'b1), .datain_l(1'b0), .outclock(clk), .dataout(dclk), .oe(`OE));
END
    small 2 -DOE=e
    has err "not modelled: an output enable (oe)"
    small 0 -DOE=1 --simulator icarus
}

run_tests
