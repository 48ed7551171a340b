/* The module that watches a panel's pins and says whether they carry the exported picture. */
#include <inttypes.h>

#include "protocols/bus/export/vectors.h"
#include "protocols/rgb/protocol.h"
#include "protocols/stn/protocol.h"
#include "run/export/signature.h"
#include "run/export/verilog.h"

/* Writes what is high while the pin is asserted, or `absent` if there is no such pin. */
static void write_asserted(const struct verilog *verilog, const char *before, uint64_t pin,
                           bool absent, const char *after)
{
    const struct vectors *vectors = verilog->vectors;

    if (vectors->pins & pin) {
        fprintf(verilog->stream, "%s%s%s_i%s", before, vectors->active_low & pin ? "!" : "",
                verilog_pin(verilog, pin).text, after);
    } else {
        fprintf(verilog->stream, "%s1'b%d%s", before, absent, after);
    }
}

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

static void write_rgb(const struct verilog *verilog)
{
    const struct vectors *vectors = verilog->vectors;
    const struct raster *raster = &vectors->raster;
    const int64_t *field = vectors->table.mode.timing.field;

    fprintf(verilog->stream,
            "  logic unused_clk;\n  assign unused_clk = clk_i;\n\n"
            "  rgb_signature #(\n      .Rows(%" PRId64 "), .GapClocks(%" PRId64 ")",
            raster->rows, raster->line_cycles);
    if (!(vectors->pins & ~vectors->unused_pins & RGB_ENABLE)) {
        fprintf(verilog->stream,
                ", .FirstClock(%" PRId64 "), .FirstLine(%" PRId64 "), .Columns(%" PRId64 ")",
                field[RGB_HSYNC_CLOCKS] + field[RGB_HBACK_CLOCKS], raster->first_row_line,
                raster->row_words);
    }
    fprintf(verilog->stream, "\n  ) u_signature (\n      .clk_i(%s%s_i),\n",
            vectors->clock_is_inverted ? "" : "!", verilog_pin(verilog, RGB_CLOCK).text);
    write_asserted(verilog, "      .hsync_i(", RGB_HSYNC, false, "),\n");
    write_asserted(verilog, "      .vsync_i(", RGB_VSYNC, false, "),\n");
    write_asserted(verilog, "      .enable_i(", RGB_ENABLE, false, "),\n");
    write_colours(verilog);
}

static void write_stn(const struct verilog *verilog)
{
    fprintf(verilog->stream, "  stn_signature #(\n      .Rows(%" PRId64 ")\n  ) u_signature (\n",
            verilog->vectors->raster.rows);
    write_asserted(verilog, "      .shift_i(", STN_CLOCK, false, "),\n");
    write_asserted(verilog, "      .load_i(", STN_LOAD, false, "),\n");
    write_asserted(verilog, "      .frame_i(", STN_FRAME, false, "),\n");
    write_asserted(verilog, "      .display_i(", STN_DISPLAY, true, "),\n");
    fprintf(verilog->stream, "      .data_i(%s_i),\n", verilog_pin(verilog, STN_DATA).text);
}

static void write_bus(const struct verilog *verilog, const struct bus_plan *plan)
{
    const struct raster *raster = &verilog->vectors->raster;

    fprintf(verilog->stream,
            "  bus_signature #(\n      .Bytes(%u), .Rows(%" PRId64 "), .RowWords(%" PRId64
            "), .FrameCommand(8'h%02" PRIX32 ")\n  ) u_signature (\n",
            raster->word_bytes, raster->rows, raster->row_words,
            script_frame_command(&plan->script));
    write_asserted(verilog, "      .write_i(", BUS_SELECT, true, "");
    if (bus_kind_of(plan->panel) != BUS_8080) {
        write_asserted(verilog, " && ", BUS_ENABLE, true, "");
    }
    write_asserted(verilog, " && ", BUS_WRITE, true, "),\n");
    write_asserted(verilog, "      .rs_i(", BUS_ADDRESS, true, "),\n");
    fprintf(verilog->stream, "      .data_i(%u'(%s_i)),\n", raster->word_bytes * CHANNEL_BITS,
            verilog_pin(verilog, BUS_DATA).text);
}

static void write_match(const struct verilog *verilog)
{
    const struct vectors *vectors = verilog->vectors;
    /* Only an STN panel's frames differ from each other. */
    int64_t count = vectors->panel->protocol == &stn_protocol ? vectors->frames.count : 1;

    fputs("  assign match_o = ", verilog->stream);
    for (int64_t i = 0; i < count; i++) {
        fprintf(verilog->stream, "%sframe_crc_o == 32'h%08" PRIX32, i ? "\n      || " : "",
                signature_of_frame(vectors, vectors->frames.first + i));
    }
    fputs(";\n", verilog->stream);
}

void verilog_write_probe(const struct verilog *verilog)
{
    const struct bus_plan *plan = bus_vectors_plan(verilog->vectors);

    fprintf(verilog->stream,
            "\n// Watches the pins. Give its outputs to a debug probe, or match_o to an LED.\n"
            "module %s_probe (\n    input logic clk_i,\n    input logic rst_ni,\n",
            verilog->stem);
    verilog_declare_pins(verilog, "    input logic ", "_i,");
    fputs("    output logic row_valid_o,\n"
          "    output logic [15:0] row_o,\n"
          "    output logic [31:0] row_crc_o,\n"
          "    input logic [15:0] select_i,  // a row\n"
          "    output logic [31:0] selected_crc_o,\n"
          "    output logic frame_valid_o,\n"
          "    output logic [31:0] frame_crc_o,\n"
          "    output logic [15:0] frames_o,\n"
          "    output logic match_o  // the latest frame was one of the exported ones\n);\n",
          verilog->stream);
    if (plan) {
        write_bus(verilog, plan);
    } else if (verilog->vectors->panel->protocol == &rgb_protocol) {
        write_rgb(verilog);
    } else {
        write_stn(verilog);
    }
    fputs("      .*\n  );\n\n", verilog->stream);
    write_match(verilog);
    fputs("endmodule\n", verilog->stream);
}
