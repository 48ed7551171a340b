/* Sets up rtl/vectors/bus_signature.sv for a panel. */
#include <inttypes.h>

#include "protocols/bus/export/export.h"

/* Pages share the command that sets the column, so the first page's own number marks a frame. */
static uint32_t frame_command(const struct script *script)
{
    size_t step = script_frame_step(script);

    while (script->format != PIXEL_FORMAT_PAGES && script->steps[step + 1].op != OP_PIXELS) {
        step++;
    }
    return (uint32_t)script->steps[step].value;
}

void bus_write_probe(const struct verilog *verilog)
{
    const struct bus_plan *plan = verilog->vectors->plan;
    const struct raster *raster = &verilog->vectors->raster;

    fprintf(verilog->stream,
            "  bus_signature #(\n      .Bytes(%u), .Rows(%" PRId64 "), .RowWords(%" PRId64
            "), .FrameCommand(8'h%02" PRIX32 ")\n  ) u_signature (\n",
            raster->word_bytes, raster->rows, raster->row_words, frame_command(&plan->script));
    verilog_write_asserted(verilog, "      .write_i(", BUS_SELECT, true, "");
    if (bus_kind_of(plan->panel) != BUS_8080) {
        verilog_write_asserted(verilog, " && ", BUS_ENABLE, true, "");
    }
    verilog_write_asserted(verilog, " && ", BUS_WRITE, true, "),\n");
    verilog_write_asserted(verilog, "      .rs_i(", BUS_ADDRESS, true, "),\n");
    fprintf(verilog->stream, "      .data_i(%u'(%s_i)),\n", raster->word_bytes * CHANNEL_BITS,
            verilog_pin(verilog, BUS_DATA).text);
}
