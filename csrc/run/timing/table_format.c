#include "run/timing/timing_table.h"

#include <ctype.h>
#include <inttypes.h>

#include "core/text.h"

const char *const TIMING_FORMATS[] = {"table", "modeline", "dts", "verilog", "c", NULL};

static bool is_video_mode(enum timing_table_format format)
{
    return format == TIMING_MODELINE || format == TIMING_DTS;
}

bool timing_table_suits(const struct timing_table *table, enum timing_table_format format,
                        struct error *error)
{
    const struct timing_solver *solver = table->panel->protocol->solver;

    if (is_video_mode(format) && !solver->write_mode) {
        return FAIL(error, "a %s describes an RGB panel; for %s, use table, verilog or c",
                    TIMING_FORMATS[format], table->panel->id);
    }
    return !is_video_mode(format) || !table->mode_obstacle ||
           FAIL(error, "a %s cannot hold %s", TIMING_FORMATS[format], table->mode_obstacle);
}

static void write_entry(FILE *stream, const struct timing_table *table, size_t index,
                        enum timing_table_format format)
{
    const char *meaning = table->entries[index].meaning;
    int64_t value = table->entries[index].value;
    char name[NAME_SIZE];

    text_copy(name, sizeof name, table->entries[index].name);
    for (char *letter = name; format != TIMING_TEXT && *letter; letter++) {
        *letter = (char)toupper((unsigned char)*letter);
    }
    if (format == TIMING_VERILOG) {
        fprintf(stream, "localparam LCD_%-18s = %10" PRId64 ";  // %s\n", name, value, meaning);
    } else if (format == TIMING_C) {
        fprintf(stream, "#define LCD_%-18s %10" PRId64 " /* %s */\n", name, value, meaning);
    } else {
        fprintf(stream, "  %-18s %10" PRId64 "  %s\n", name, value, meaning);
    }
}

void timing_table_write(FILE *stream, const struct timing_table *table,
                        enum timing_table_format format)
{
    char heading[2 * NAME_SIZE];

    text_format(heading, sizeof heading, "Timing for %s", table->panel->id);
    if (table->refresh_hz > 0) {
        text_append(heading, sizeof heading, ", at %.2f frames a second", table->refresh_hz);
    }
    if (format != TIMING_MODELINE) {
        fprintf(stream, format == TIMING_TEXT ? "%s:\n" : "/* %s. */\n", heading);
    }
    if (is_video_mode(format)) {
        table->panel->protocol->solver->write_mode(stream, table, format);
        return;
    }
    for (size_t i = 0; i < table->count; i++) {
        write_entry(stream, table, i, format);
    }
}

json_t *json_of_timing_table(const struct timing_table *table)
{
    json_t *object = json_object();

    for (size_t i = 0; i < table->count; i++) {
        json_object_set_new(object, table->entries[i].name, json_integer(table->entries[i].value));
    }
    json_object_set_new(object, "refresh_hz",
                        table->refresh_hz > 0 ? json_of_number(table->refresh_hz) : json_null());
    return object;
}
