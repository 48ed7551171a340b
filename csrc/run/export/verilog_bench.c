/* The self-checking bench: a design, the probe on its pins, and the signatures that should come. */
#include <inttypes.h>

#include "run/export/signature.h"
#include "run/export/verilog.h"

/* An odd factor, so that no single wrong word can leave the sum as it was. */
#define SUM_FACTOR UINT64_C(0x100000001B3)

enum {
    /* After the last frame, for a dump to show the start of the next. */
    TAIL_ROWS = 3,
};

static const char USAGE[] =
    "`timescale 1ps / 1ps\n\n"
    "// Ends with PASS, or with FAIL and $fatal. +vcd=FILE also dumps the pins.\n"
    "// Define DUT as a module of your own that has the player's ports to check its picture.\n";

static const char CLOCK[] =
    "  // Each edge is at its exact time rounded down, so the clock does not drift.\n"
    "  always begin\n"
    "    owed += PeriodRest;\n"
    "    #(PeriodPs - HighPs + longint'(owed >= Millihertz)) clk = 1;\n"
    "    if (owed >= Millihertz) owed -= Millihertz;\n"
    "    #(HighPs) clk = 0;\n"
    "  end\n\n";

static const char CHECKS[] =
    "  always @(posedge row_valid) begin\n"
    "    #1;\n"
    "    if (row_crc !== row_crcs[frames%Frames*Rows+int'(row)]) begin\n"
    "      $display(\"FAIL: frame %0d, row %0d has the CRC %h, not %h\", frames, row, row_crc,\n"
    "               row_crcs[frames%Frames*Rows+int'(row)]);\n"
    "      $fatal(1);\n"
    "    end\n"
    "  end\n\n"
    "  always @(posedge frame_valid) begin\n"
    "    #2;\n"
    "    if (frame_crc !== frame_crcs[frames%Frames] || match !== 1'b1) begin\n"
    "      $display(\"FAIL: frame %0d has the CRC %h, not %h\", frames, frame_crc,\n"
    "               frame_crcs[frames%Frames]);\n"
    "      $fatal(1);\n"
    "    end\n"
    "    frames++;\n"
    "  end\n\n"
    "  initial begin\n"
    "    if ($value$plusargs(\"vcd=%s\", dump_name)) begin\n"
    "      $dumpfile(dump_name);\n"
    "      $dumpvars(1, u_design);\n"
    "    end\n"
    "    #1 rst_n = 0;\n"
    "    repeat (2) @(negedge clk);\n"
    "    #1 rst_n = 1;\n"
    "    // The player's first word comes out with the second clock.\n"
    "    @(negedge clk);\n"
    "    for (longint cycle = 0; cycle < Clocks + TailClocks || frames < Frames; cycle++) begin\n"
    "      @(negedge clk);\n"
    "      if (cycle < Clocks) sum = sum * SumFactor + 64'(pins);\n"
    "      if (cycle == Patience * (Clocks + TailClocks)) begin\n"
    "        $display(\"FAIL: only %0d of %0d frames came\", frames, Frames);\n"
    "        $fatal(1);\n"
    "      end\n"
    "    end\n"
    "`ifndef DUT\n"
    "    if (sum !== Sum) begin\n"
    "      $display(\"FAIL: the picture is right, but the pins round it are not as exported\");\n"
    "      $fatal(1);\n"
    "    end\n"
    "`endif\n"
    "    $display(\"PASS: %0d frame(s) of %0d rows\", Frames, Rows);\n"
    "    $finish(0);\n"
    "  end\n\n";

struct pin_sum {
    const struct layout *layout;
    uint64_t value;
};

static bool add_run(void *context, uint64_t level, int64_t cycles)
{
    struct pin_sum *sum = context;
    uint64_t word = layout_pack(sum->layout, level);

    for (int64_t i = 0; i < cycles; i++) {
        sum->value = sum->value * SUM_FACTOR + word;
    }
    return true;
}

static void write_declarations(const struct verilog *verilog, uint64_t sum)
{
    const struct vectors *vectors = verilog->vectors;

    fprintf(
        verilog->stream,
        "module %s_bench #(\n    parameter longint Patience = 4  // in lengths of the vectors\n);\n"
        "  localparam int Frames = %" PRId64 ", Rows = %" PRId64 ";\n"
        "  localparam longint Clocks = 64'd%" PRId64 ", TailClocks = 64'd%" PRId64 ";\n"
        "  localparam longint Millihertz = 64'd%" PRId64 ";\n"
        "  localparam longint PeriodPs = 64'd1000000000000000 / Millihertz;\n"
        "  localparam longint PeriodRest = 64'd1000000000000000 %% Millihertz;\n"
        "  localparam longint HighPs = 64'd%" PRId64 ";\n"
        "  // Over all the pins, in every clock.\n"
        "  localparam logic [63:0] SumFactor = 64'h%" PRIX64 ", Sum = 64'h%016" PRIX64 ";\n\n"
        "  logic clk = 0, rst_n = 1, row_valid, frame_valid, match;\n"
        "  logic [15:0] row;\n"
        "  logic [31:0] row_crc, frame_crc, row_crcs[Frames*Rows], frame_crcs[Frames];\n"
        "  logic [63:0] sum = 0;\n  longint owed = 0;\n  int frames = 0;\n  string dump_name;\n",
        verilog->stem, vectors->frames.count, vectors->raster.rows,
        vectors->stored.to - vectors->stored.from,
        (vectors->raster.first_row_line + TAIL_ROWS) * vectors->raster.line_cycles + 1,
        vectors->rate.millihertz, clock_start(vectors->rate, 0).fall.time_ps, SUM_FACTOR, sum);
    verilog_declare_pins(verilog, "  wire ", ";");
    fprintf(verilog->stream, "  wire [%u:0] pins = ", verilog->memory.layout.bits - 1);
    verilog_join_pins(verilog, "");
    fputs(";\n\n", verilog->stream);
}

static void connect_pins(const struct verilog *verilog, const char *suffix)
{
    for (size_t i = 0; i < verilog->vectors->layout.count; i++) {
        struct port_name name = verilog_pin(verilog, verilog->vectors->layout.fields[i].pin->mask);

        fprintf(verilog->stream, "      .%s%s(%s),\n", name.text, suffix, name.text);
    }
    fputs("      .clk_i(clk), .rst_ni(rst_n)", verilog->stream);
}

static void write_instances(const struct verilog *verilog)
{
    fprintf(verilog->stream,
            "`ifdef DUT\n  `DUT u_design (\n`else\n  %s_player u_design (\n`endif\n",
            verilog->stem);
    connect_pins(verilog, "_o");
    fprintf(verilog->stream, ");\n\n  %s_probe u_probe (\n", verilog->stem);
    connect_pins(verilog, "_i");
    fputs(",\n      .row_valid_o(row_valid), .row_o(row), .row_crc_o(row_crc),\n"
          "      .select_i(16'd0), .selected_crc_o(), .frames_o(),\n"
          "      .frame_valid_o(frame_valid), .frame_crc_o(frame_crc), .match_o(match));\n\n",
          verilog->stream);
}

static void write_signatures(const struct verilog *verilog)
{
    const struct vectors *vectors = verilog->vectors;
    int64_t rows = vectors->raster.rows;

    fputs("  initial begin\n", verilog->stream);
    for (int64_t i = 0; i < vectors->frames.count && !ferror(verilog->stream); i++) {
        int64_t frame = vectors->frames.first + i;

        fprintf(verilog->stream, "    frame_crcs[%" PRId64 "] = 32'h%08" PRIX32 ";\n", i,
                signature_of_frame(vectors, frame));
        for (int64_t row = 0; row < rows; row++) {
            fprintf(verilog->stream, "    row_crcs[%" PRId64 "] = 32'h%08" PRIX32 ";\n",
                    i * rows + row, signature_of_row(vectors, frame, row));
        }
    }
    fputs("  end\n", verilog->stream);
}

bool verilog_write_bench(const struct verilog *verilog, struct error *error)
{
    struct pin_sum sum = {&verilog->memory.layout, 0};

    if (!vectors_play_runs(verilog->vectors, verilog->vectors->stored,
                           (struct run_sink){add_run, &sum}, error)) {
        return false;
    }
    fputs(USAGE, verilog->stream);
    write_declarations(verilog, sum.value);
    write_instances(verilog);
    fputs(CLOCK, verilog->stream);
    fputs(CHECKS, verilog->stream);
    write_signatures(verilog);
    fputs("endmodule\n", verilog->stream);
    return true;
}
