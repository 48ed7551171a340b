/* The module that watches a panel's pins and says whether they carry the exported picture. */
#include <inttypes.h>

#include "run/export/signature.h"
#include "run/export/verilog.h"

void verilog_write_asserted(const struct verilog *verilog, const char *before, uint64_t pin,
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

static void write_match(const struct verilog *verilog)
{
    const struct vectors *vectors = verilog->vectors;

    int64_t count = vectors->source->frames_differ ? vectors->frames.count : 1;

    fputs("  assign match_o = ", verilog->stream);
    for (int64_t i = 0; i < count; i++) {
        fprintf(verilog->stream, "%sframe_crc_o == 32'h%08" PRIX32, i ? "\n      || " : "",
                signature_of_frame(vectors, vectors->frames.first + i));
    }
    fputs(";\n", verilog->stream);
}

void verilog_write_probe(const struct verilog *verilog)
{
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
    verilog->vectors->source->write_probe(verilog);
    fputs("      .*\n  );\n\n", verilog->stream);
    write_match(verilog);
    fputs("endmodule\n", verilog->stream);
}
