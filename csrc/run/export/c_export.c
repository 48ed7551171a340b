/* c: the timing and the signatures, and for a bus panel all that firmware has to send. */
#include <inttypes.h>

#include "run/export/format.h"
#include "run/export/signature.h"

enum {
    /* Of a line of numbers. */
    LINE_COLUMNS = 96,
    DIGITS_IN_BYTE = 2,
    CRC_DIGITS = 8,
};

static const char STEP_TYPES[] =
    "\nenum lcd_operation {\n"
    "    LCD_OP_COMMAND,   /* write the value with the address pin low */\n"
    "    LCD_OP_DATA,      /* write it with the address pin high */\n"
    "    LCD_OP_PIXELS,    /* write the next so many of lcd_picture as data */\n"
    "    LCD_OP_WAIT,      /* at least so many microseconds */\n"
    "    LCD_OP_RESET,     /* 1 asserts the pin, and 0 releases it */\n"
    "    LCD_OP_BACKLIGHT, /* 1 is on */\n"
    "    LCD_OP_SPEED      /* 0 is the slow timing, and 1 the fast */\n"
    "};\n\n"
    "struct lcd_step {\n"
    "    uint8_t operation;\n"
    "    uint32_t value;\n"
    "};\n\n";

static void write_number(FILE *stream, int64_t index, uint32_t value, unsigned digits)
{
    int64_t per_line = LINE_COLUMNS / (digits + (unsigned)sizeof " 0x");

    fprintf(stream, "%s 0x%0*" PRIX32 ",", index % per_line ? "" : "\n   ", (int)digits, value);
}

/* The script's last step only goes back to the start of the frame. */
static void write_steps(FILE *stream, const struct script *script)
{
    fputs(STEP_TYPES, stream);
    fprintf(
        stream,
        "#define LCD_STEPS %zu\n#define LCD_FRAME_STEP %zu /* from here on, they draw a frame */\n"
        "\nconst struct lcd_step lcd_steps[LCD_STEPS] = {\n",
        script->count - 1, script_frame_step(script));
    for (size_t i = 0; i + 1 < script->count; i++) {
        struct script_step step = script->steps[i];

        fprintf(stream, "    {LCD_OP_%s, ", script_op_name(step.op));
        fprintf(stream, step.op <= OP_DATA ? "0x%02" PRIX64 "},\n" : "%" PRId64 "},\n", step.value);
    }
    fputs("};\n", stream);
}

static void write_picture(FILE *stream, const struct vectors *vectors)
{
    static const char *const TYPES[] = {NULL, "uint8_t", "uint16_t", "uint32_t"};
    const struct raster *raster = &vectors->raster;

    fprintf(stream,
            "\n#ifndef LCD_NO_PICTURE\nconst %s lcd_picture[1UL * LCD_ROWS * LCD_ROW_WORDS] = {",
            TYPES[raster->word_bytes]);
    for (int64_t row = 0; row < raster->rows; row++) {
        for (int64_t i = 0; i < raster->row_words; i++) {
            write_number(stream, i, vectors->source->row_word(vectors, 0, row, i),
                         raster->word_bytes * DIGITS_IN_BYTE);
        }
    }
    fputs("\n};\n#endif\n", stream);
}

static void write_signatures(FILE *stream, const struct vectors *vectors)
{
    const struct range *frames = &vectors->frames;

    fprintf(stream,
            "\n#define LCD_FRAMES %" PRId64 "\n#define LCD_ROWS %" PRId64
            "\n#define LCD_ROW_WORDS %" PRId64 "\n\nconst uint32_t lcd_frame_crcs[LCD_FRAMES] = {",
            frames->count, vectors->raster.rows, vectors->raster.row_words);
    for (int64_t i = 0; i < frames->count && !ferror(stream); i++) {
        write_number(stream, i, signature_of_frame(vectors, frames->first + i), CRC_DIGITS);
    }
    fputs("\n};\n\nconst uint32_t lcd_row_crcs[LCD_FRAMES][LCD_ROWS] = {", stream);
    for (int64_t i = 0; i < frames->count && !ferror(stream); i++) {
        fputc('{', stream);
        for (int64_t row = 0; row < vectors->raster.rows; row++) {
            write_number(stream, row, signature_of_row(vectors, frames->first + i, row),
                         CRC_DIGITS);
        }
        fputs(i + 1 < frames->count ? "\n}, " : "\n}", stream);
    }
    fputs("};\n", stream);
}

bool export_c(const struct export_job *job, struct error *error)
{
    const struct vectors *vectors = job->vectors;
    struct header header;

    (void)error;
    header_start(&header, vectors);
    header_add_signals(&header, &vectors->layout);
    signature_describe(vectors, &header);
    fputs("/*\n", job->stream);
    header_write(&header, " * ", job->stream);
    fputs(" */\n#include <stdint.h>\n\n", job->stream);
    timing_table_write(job->stream, &vectors->table, TIMING_C);
    write_signatures(job->stream, vectors);
    if (vectors->script) {
        write_steps(job->stream, vectors->script);
        write_picture(job->stream, vectors);
    }
    return true;
}
