/* Sets up rtl/vectors/rgb_signature.sv for a panel. */
#include <inttypes.h>

#include "protocols/rgb/export/export.h"

static void write_colours(const struct verilog *verilog)
{
    fputs("      .rgb_i({", verilog->stream);
    for (unsigned channel = CHANNELS; channel-- > 0;) {
        uint64_t mask = verilog->vectors->pins & bit_range(channel * CHANNEL_BITS, CHANNEL_BITS);
        int missing = CHANNEL_BITS - __builtin_popcountll(mask);

        if (mask) {
            fprintf(verilog->stream, "%s_i%s", verilog_pin(verilog, mask).text,
                    missing ? ", " : "");
        }
        if (missing) {
            fprintf(verilog->stream, "%d'b0", missing);
        }
        fputs(channel ? ", " : "}),\n", verilog->stream);
    }
}

void rgb_write_probe(const struct verilog *verilog)
{
    const struct vectors *vectors = verilog->vectors;
    const struct raster *raster = &vectors->raster;
    const int64_t *field = ((const struct rgb_plan *)vectors->plan)->video.later_timing.field;

    if (vectors->clock_pin) {
        fputs("  logic unused_clk;\n  assign unused_clk = clk_i;\n\n", verilog->stream);
    }
    fprintf(verilog->stream,
            "  rgb_signature #(\n      .Rows(%" PRId64 "), .GapClocks(%" PRId64 ")", raster->rows,
            raster->line_cycles);
    if (!(vectors->pins & ~vectors->unused_pins & RGB_ENABLE)) {
        fprintf(verilog->stream,
                ", .FirstClock(%" PRId64 "), .FirstLine(%" PRId64 "), .Columns(%" PRId64 ")",
                field[RGB_HSYNC_CLOCKS] + field[RGB_HBACK_CLOCKS], raster->first_row_line,
                raster->row_words);
    }
    /* A monitor has no clock pin, so clk_i must be the pixel clock. */
    fprintf(verilog->stream, "\n  ) u_signature (\n      .clk_i(%s%s_i),\n",
            vectors->clock_is_inverted ? "" : "!",
            vectors->clock_pin ? verilog_pin(verilog, RGB_CLOCK).text : "clk");
    verilog_write_asserted(verilog, "      .hsync_i(", RGB_HSYNC, false, "),\n");
    verilog_write_asserted(verilog, "      .vsync_i(", RGB_VSYNC, false, "),\n");
    verilog_write_asserted(verilog, "      .enable_i(", RGB_ENABLE, false, "),\n");
    write_colours(verilog);
}
