/* Sets up rtl/vectors/stn_signature.sv for a panel. */
#include <inttypes.h>

#include "protocols/stn/export/export.h"

void stn_write_probe(const struct verilog *verilog)
{
    bool is_narrow = (verilog->vectors->pins & STN_DATA) == STN_NARROW_DATA;

    if (verilog->vectors->pins & STN_M) {
        fprintf(verilog->stream, "  logic unused_m;\n  assign unused_m = %s_i;\n\n",
                verilog_pin(verilog, STN_M).text);
    }
    fprintf(verilog->stream, "  stn_signature #(\n      .Rows(%" PRId64 ")\n  ) u_signature (\n",
            verilog->vectors->raster.rows);
    verilog_write_asserted(verilog, "      .shift_i(", STN_CLOCK, false, "),\n");
    verilog_write_asserted(verilog, "      .load_i(", STN_LOAD, false, "),\n");
    verilog_write_asserted(verilog, "      .frame_i(", STN_FRAME, false, "),\n");
    verilog_write_asserted(verilog, "      .display_i(", STN_DISPLAY, true, "),\n");
    fprintf(verilog->stream,
            is_narrow ? "      .data_i({%s_i, 4'b0}),\n" : "      .data_i(%s_i),\n",
            verilog_pin(verilog, STN_DATA).text);
}
