#include "run/timing/timing_table.h"

#include <ctype.h>
#include <inttypes.h>

#include "core/text.h"

static const char *const PLAIN_FORMATS[] = {TIMING_TEXT, TIMING_VERILOG, TIMING_C, NULL};

static bool is_video_mode(const char *format)
{
    return text_find(PLAIN_FORMATS, format) < 0;
}

bool timing_table_suits(const struct timing_table *table, const char *format, struct error *error)
{
    const struct timing_solver *solver = table->solver;
    char formats[CAUSE_SIZE / 2];

    if (!is_video_mode(format)) {
        return true;
    }
    text_join(formats, sizeof formats, PLAIN_FORMATS);
    for (size_t i = 0; solver && solver->notation_name(i); i++) {
        if (text_same(format, solver->notation_name(i))) {
            return !table->mode_obstacle ||
                   FAIL(error, "--format %s cannot hold %s", format, table->mode_obstacle);
        }
        text_list_add(formats, sizeof formats, solver->notation_name(i));
    }
    return FAIL(error, "--format must be one of %s for this kind of panel, not '%s'", formats,
                format);
}

static void write_entry(FILE *stream, const struct timing_table *table, size_t index,
                        const char *format)
{
    const char *meaning = table->entries[index].meaning;
    int64_t value = table->entries[index].value;
    char name[NAME_SIZE];

    text_copy(name, sizeof name, table->entries[index].name);
    for (char *letter = name; !text_same(format, TIMING_TEXT) && *letter; letter++) {
        *letter = (char)toupper((unsigned char)*letter);
    }
    if (text_same(format, TIMING_VERILOG)) {
        fprintf(stream, "localparam LCD_%-18s = %10" PRId64 ";  // %s\n", name, value, meaning);
    } else if (text_same(format, TIMING_C)) {
        fprintf(stream, "#define LCD_%-18s %10" PRId64 " /* %s */\n", name, value, meaning);
    } else {
        fprintf(stream, "  %-18s %10" PRId64 "  %s\n", name, value, meaning);
    }
}

void timing_table_write(FILE *stream, const struct timing_table *table, const char *format)
{
    char heading[2 * NAME_SIZE];

    text_format(heading, sizeof heading, "Timing for %s",
                table->panel ? table->panel->id : "a mode");
    if (table->refresh_hz > 0) {
        text_append(heading, sizeof heading, ", at %.2f frames a second", table->refresh_hz);
    }
    if (is_video_mode(format)) {
        table->solver->write_mode(stream, table, format, heading);
        return;
    }
    fprintf(stream, text_same(format, TIMING_TEXT) ? "%s:\n" : "/* %s. */\n", heading);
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
