# shellcheck shell=bash
# What the tests of users' designs and waveforms share.
# shellcheck source=tests/support/cli.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../support/cli.sh"

DUTS=$SOURCE_DIR/tests/run/dut
# shellcheck disable=SC2034  # The tests use it.
REPORT=panelsim-out/report.json

# sim CODE ARGUMENT...: top.v, with raster.v, against afv800480.
sim() {
    local code=$1
    shift
    exits "$code" panelsim sim afv800480 top.v "$DUTS/raster.v" --top top "$@"
}

# Writes raster.png, the picture that raster.v draws.
raster_picture() {
    awk 'BEGIN {
        print "P3 800 480 255"
        for (y = 0; y < 480; y++) for (x = 0; x < 800; x++) print x % 256, y % 256, (x + y) % 256
    }' | convert ppm:- PNG24:raster.png
}

# Writes top.v: bus_reader.v with an inout bus. With HOG it never lets go.
inout_reader() {
    cat >top.v <<'END'
module top #(parameter HOG = 0) (input clk, input rst, output lcd_rst_n, output lcd_cs_n,
           output lcd_wr_n, output lcd_rd_n, output lcd_dc, inout [7:0] lcd_db);
  wire [7:0] out;
  wire drives;
  assign lcd_db = drives || HOG ? out : 8'hzz;
  bus_reader u(clk, rst, lcd_rst_n, lcd_cs_n, lcd_wr_n, lcd_rd_n, lcd_dc, out, drives, lcd_db);
endmodule
END
}

# shellcheck disable=SC2034  # The tests use it.
TIMING_PORTS='output dclk, output hs, output vs, output de'

# small_design [PORTS] <BODY: writes top.v, with the raster of small.vh.
small_design() {
    {
        echo "module top(input clk, ${1:-$TIMING_PORTS, output r, output g, output b});"
        echo '`include "small.vh"'
        cat
        echo endmodule
    } >top.v
}

# small CODE ARGUMENT...: top.v against small.yaml, at 1 MHz.
small() {
    exits "$1" panelsim sim "$DUTS/small.yaml" top.v -I "$DUTS" --top top --clock clk=1MHz "${@:2}"
}

last_line_has() {
    [[ $(tail -n 1 out) == *"$1"* ]] || fail "the last line does not have '$1'"
}
