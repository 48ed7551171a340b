#include "run/export/header.h"

#include <inttypes.h>
#include <string.h>

#include "core/text.h"

void header_add(struct header *header, const char *key, const char *format, ...)
{
    char value[CAUSE_SIZE];
    va_list arguments;

    va_start(arguments, format);
    text_vformat(value, sizeof value, format, arguments);
    va_end(arguments);
    text_append(header->text, sizeof header->text, "%s: %s\n", key, value);
}

static void add_range(struct header *header, const char *key, struct range range)
{
    header_add(header, key, "%" PRId64 "..%" PRId64, range.first, range.first + range.count - 1);
}

static void add_picture(struct header *header, const struct model_request *request)
{
    if (request->picture->image.value) {
        header_add(header, "picture", "an image");
    } else if (request->picture->pattern == PATTERN_NOISE) {
        header_add(header, "picture", "noise, seed %" PRId64, request->seed);
    } else {
        header_add(header, "picture", "%s", PATTERN_NAMES[request->picture->pattern]);
    }
}

static void add_choices(struct header *header, const struct panel *panel)
{
    char text[CAUSE_SIZE] = "";

    for (size_t i = 0; panel->protocol->choices[i].name; i++) {
        const struct field *field = &panel->protocol->choices[i];
        int64_t value = panel->choices[i];

        if (value != NOT_CHOSEN && field->choices) {
            text_append(text, sizeof text, " %s=%s", field->name, field->choices[value]);
        } else if (value != NOT_CHOSEN && field->dimension == DIMENSION_FREQUENCY) {
            text_append(text, sizeof text, " %s=%.12gMHz", field->name,
                        (double)value / (double)MILLIHERTZ_PER_MHZ);
        }
    }
    if (text[0] != '\0') {
        header_add(header, "set", "%s", text + 1);
    }
}

static void add_clock(struct header *header, const struct vectors *vectors)
{
    header_add(header, "clock", "%.13g Hz",
               (double)vectors->rate.millihertz / (double)MILLIHERTZ_PER_HZ);
    if (vectors->clock_pin) {
        header_add(header, "edge", "the pins change as %s %s",
                   panel_pin_name(vectors->panel, vectors->clock_pin),
                   vectors->clock_is_inverted ? "falls" : "rises");
    }
}

static void add_active_levels(struct header *header, const struct vectors *vectors)
{
    struct layout low = layout_of(vectors->panel, vectors->active_low & vectors->pins);
    char names[CAUSE_SIZE] = "";

    for (size_t i = 0; i < low.count; i++) {
        text_list_add(names, sizeof names, low.fields[i].pin->name);
    }
    if (low.count > 0) {
        header_add(header, "active low", "%s", names);
    }
}

void header_start(struct header *header, const struct vectors *vectors)
{
    text_copy(header->text, sizeof header->text, VECTORS_TITLE "\n");
    header_add(header, "format", "%d", VECTORS_FORMAT);
    header_add(header, "panel", "%s", vectors->panel->id);
    add_choices(header, vectors->panel);
    add_picture(header, &vectors->request);
    add_range(header, "frames", vectors->frames);
    if (vectors->lines.count > 0) {
        add_range(header, "lines", vectors->lines);
    }
    add_clock(header, vectors);
    /* The timing's own first word is the clock again. */
    header_add(header, "timing", "%s", strchr(vectors->timing, ' ') + 1);
    add_active_levels(header, vectors);
}

void header_add_layout(struct header *header, const struct layout *layout)
{
    char text[CAUSE_SIZE];

    layout_describe(layout, text, sizeof text);
    header_add(header, "layout", "%s", text);
}

void header_add_signals(struct header *header, const struct layout *layout)
{
    char text[CAUSE_SIZE] = "";

    for (size_t i = 0; i < layout->count; i++) {
        const struct pin *pin = layout->fields[i].pin;

        text_append(text, sizeof text, pin->bits > 1 ? " %s[%u:0]" : " %s", pin->name,
                    pin->bits - 1);
    }
    header_add(header, "signals", "%s", text + 1);
}

void header_write(const struct header *header, const char *mark, FILE *stream)
{
    for (const char *line = header->text; *line;) {
        size_t length = strcspn(line, "\n");

        fprintf(stream, "%s%.*s\n", mark, (int)length, line);
        line += length + (line[length] != '\0');
    }
}
