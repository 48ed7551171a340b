/* player and bench: SystemVerilog that needs no other file. */
#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "core/text.h"
#include "run/export/format.h"
#include "run/export/signature.h"
#include "run/export/verilog.h"

/* Defines BUILTIN_FILES from the modules in rtl that an export uses. */
#include "vector_rtl.inc"

struct port_name verilog_pin(const struct verilog *verilog, uint64_t bits)
{
    struct port_name name;

    layout_identifier(name.text, sizeof name.text, "lcd_",
                      panel_pin_name(verilog->vectors->panel, bits));
    return name;
}

void verilog_declare_pins(const struct verilog *verilog, const char *before, const char *after)
{
    for (size_t i = 0; i < verilog->vectors->layout.count; i++) {
        const struct pin *pin = verilog->vectors->layout.fields[i].pin;

        fputs(before, verilog->stream);
        if (pin->bits > 1) {
            fprintf(verilog->stream, "[%u:0] ", pin->bits - 1);
        }
        fprintf(verilog->stream, "%s%s\n", verilog_pin(verilog, pin->mask).text, after);
    }
}

void verilog_join_pins(const struct verilog *verilog, const char *suffix)
{
    const struct layout *layout = &verilog->memory.layout;

    for (size_t i = 0; i < layout->count; i++) {
        fprintf(verilog->stream, "%s%s%s", i ? ", " : "{",
                verilog_pin(verilog, layout->fields[i].pin->mask).text, suffix);
    }
    fputc('}', verilog->stream);
}

static bool write_word(void *context, int64_t address, uint64_t word)
{
    const struct verilog *verilog = context;

    return fprintf(verilog->stream, "    rom[%" PRId64 "] = %u'h%" PRIX64 ";\n", address,
                   verilog->memory.bits, word) > 0;
}

static void write_clock(const struct verilog *verilog)
{
    const struct vectors *vectors = verilog->vectors;

    fprintf(verilog->stream,
            "  // On an FPGA, put the vendor's DDR output register in this module's place.\n"
            "  clock_forwarder u_clock (\n"
            "      .clk_i, .rst_ni, .enable_i(1'b1), .invert_i(1'b%d), .clk_o(%s_o));\n\n",
            vectors->clock_is_inverted, verilog_pin(verilog, vectors->clock_pin).text);
}

static bool write_player(const struct verilog *verilog, struct error *error)
{
    const struct memory *memory = &verilog->memory;
    FILE *stream = verilog->stream;

    fprintf(stream, "\n// Plays the vectors from the end of the reset.\nmodule %s_player (\n",
            verilog->stem);
    verilog_declare_pins(verilog, "    output logic ", "_o,");
    fprintf(stream,
            "    input logic clk_i,\n    input logic rst_ni\n);\n"
            "  logic [%u:0] rom[%" PRId64 "], word_q;\n  logic [%d:0] address;\n"
            "  logic unused_playing;\n\n"
            "  always_ff @(posedge clk_i) word_q <= rom[address];\n\n"
            "  vector_player #(\n"
            "      .PinBits(%u), .RunBits(%u), .Words(%" PRId64 "), .LoopWord(%" PRId64
            "), .IdlePins(%u'h%" PRIX64 ")\n  ) u_player (\n"
            "      .clk_i, .rst_ni, .run_i(1'b1), .playing_o(unused_playing),\n"
            "      .rom_address_o(address), .rom_data_i(word_q),\n      .pins_o(",
            memory->bits - 1, memory->words,
            63 - __builtin_clzll((uint64_t)larger(memory->words - 1, 1)), memory->layout.bits,
            memory->run_bits, memory->words, memory->loop_word, memory->layout.bits,
            layout_pack(&memory->layout, verilog->vectors->idle_level));
    verilog_join_pins(verilog, "_o");
    fputs("));\n\n", stream);
    if (verilog->vectors->clock_pin) {
        write_clock(verilog);
    }
    fputs("  initial begin\n", stream);

    bool ok = memory_play(memory, (struct word_sink){write_word, (void *)verilog}, error);
    fputs("  end\nendmodule\n", stream);
    return ok;
}

static bool is_used(const struct vectors *vectors, const char *file)
{
    if (strstr(file, "_signature")) {
        return strcmp(file, vectors->source->signature_file) == 0;
    }
    return vectors->clock_pin || !strstr(file, "clock");
}

/* Each module is guarded, so that two exports can be compiled together. */
static void write_module(FILE *stream, const struct builtin_file *file)
{
    int length = (int)strcspn(file->name, ".");

    fprintf(stream, "`ifndef PANELSIM_HAS_%.*s\n`define PANELSIM_HAS_%.*s\n", length, file->name,
            length, file->name);
    fwrite(file->bytes, 1, file->size, stream);
    fputs("`endif\n", stream);
}

static void write_library(const struct verilog *verilog)
{
    fputs("\n// Define PANELSIM_RTL if you also compile panelsim's rtl folder.\n"
          "`ifndef PANELSIM_RTL\n",
          verilog->stream);
    for (size_t i = 0; i < COUNT_OF(BUILTIN_FILES); i++) {
        if (is_used(verilog->vectors, BUILTIN_FILES[i].name)) {
            write_module(verilog->stream, &BUILTIN_FILES[i]);
        }
    }
    fputs("`endif\n", verilog->stream);
}

static bool write_modules(const struct export_job *job, bool has_bench, struct error *error)
{
    const struct vectors *vectors = job->vectors;
    unsigned run_bits = job->run_bits == NOT_CHOSEN ? BEST_RUN_BITS : (unsigned)job->run_bits;
    struct verilog verilog = {.stream = job->stream, .vectors = vectors};
    struct header header;

    if (!protocol_offers(vectors->panel, vectors->source->write_probe, "probe", error) ||
        !memory_plan(&verilog.memory, vectors, run_bits, error)) {
        return false;
    }
    layout_identifier(verilog.stem, sizeof verilog.stem,
                      isalpha((unsigned char)vectors->panel->id[0]) ? "" : "lcd_",
                      vectors->panel->id);
    header_start(&header, vectors);
    memory_describe(&verilog.memory, &header);
    signature_describe(vectors, &header);
    header_write(&header, "// ", job->stream);
    if (has_bench && !verilog_write_bench(&verilog, error)) {
        return false;
    }
    verilog_write_probe(&verilog);
    write_library(&verilog);
    return write_player(&verilog, error);
}

bool export_player(const struct export_job *job, struct error *error)
{
    return write_modules(job, false, error);
}

bool export_bench(const struct export_job *job, struct error *error)
{
    return write_modules(job, true, error);
}
