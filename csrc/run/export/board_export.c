/* `export --format board`: a board file that stands alone, with what its SDF gave written out. */
#include <string.h>

#include "check/board/board_spec.h"
#include "core/text.h"
#include "run/export/format.h"

static void append_time(char *text, int64_t time_ps)
{
    text_append(text, CAUSE_SIZE, "%.15gns", (double)time_ps / (double)PS_PER_NS);
}

static void describe_wire(const struct board_spec *spec, unsigned bit, char *text)
{
    text[0] = '\0';
    for (size_t property = 0; property < PROPERTIES; property++) {
        struct delay range = spec->values[property][bit];

        if (!(spec->given[property] & BIT(bit))) {
            continue;
        }
        text_list_add(text, CAUSE_SIZE, PROPERTY_KEYS[property]);
        text_append(text, CAUSE_SIZE, ": ");
        if (range.min_ps != range.max_ps) {
            append_time(text, range.min_ps);
            text_append(text, CAUSE_SIZE, "..");
        }
        append_time(text, range.max_ps);
    }
}

static void write_pin(const struct board_spec *spec, const struct pin *pin, FILE *stream)
{
    char first[CAUSE_SIZE];
    char text[CAUSE_SIZE];
    char name[NAME_SIZE];
    bool is_uniform = true;

    describe_wire(spec, lowest_bit(pin->mask), first);
    for (uint64_t left = pin->mask; left; left &= left - 1) {
        describe_wire(spec, lowest_bit(left), text);
        is_uniform = is_uniform && strcmp(text, first) == 0;
    }
    for (uint64_t left = pin->mask; left; left = is_uniform ? 0 : left & (left - 1)) {
        describe_wire(spec, lowest_bit(left), text);
        panel_describe_bit(spec->panel, left, name, sizeof name);
        if (text[0] != '\0') {
            fprintf(stream, "  %s: {%s}\n", is_uniform ? pin->name : name, text);
        }
    }
}

static bool write_spec(const struct board_spec *spec, FILE *stream, struct error *error)
{
    uint64_t given = 0;

    for (size_t property = 0; property < PROPERTIES; property++) {
        given |= spec->given[property];
    }
    if (!given) {
        return FAIL(error, "there are no delays to write; give --board or --delay");
    }
    fprintf(stream, "format: %d\npins:\n", BOARD_FORMAT);
    for (size_t i = 0; i < spec->panel->pin_count; i++) {
        write_pin(spec, &spec->panel->pins[i], stream);
    }
    return true;
}

bool export_board(const struct export_job *job, struct error *error)
{
    struct board_spec spec;
    bool ok = board_spec_read(&spec, job->board, job->request.panel, job->request.set, error) &&
              write_spec(&spec, job->stream, error);

    board_spec_free(&spec);
    return ok;
}
