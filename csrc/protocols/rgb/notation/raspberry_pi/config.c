#include "protocols/rgb/notation/raspberry_pi/config.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/text.h"
#include "protocols/rgb/notation/choice.h"

enum {
    MAX_FILTERS = 16,
    FIRMWARE_LINE = 98,
    OCTAL = 8,
    DECIMAL = 10,
    HEXADECIMAL = 16,
};

#define BLANKS " \t"

static void trim_end(char *text)
{
    size_t length = strcspn(text, "#");

    while (length > 0 && strchr(BLANKS, text[length - 1])) {
        length--;
    }
    text[length] = '\0';
}

/* A dtparam line belongs to the latest overlay. */
static void follow_overlays(struct config_walk *walk)
{
    struct config_line *line = &walk->line;
    bool is_overlay = strcmp(line->key, "dtoverlay") == 0;

    if (is_overlay) {
        walk->is_in_overlay = strncmp(line->value, PI_OVERLAY, strlen(PI_OVERLAY)) == 0 &&
                              strchr(",:", line->value[strlen(PI_OVERLAY)]);
    }
    line->is_for_overlay = walk->is_in_overlay && (is_overlay || strcmp(line->key, "dtparam") == 0);
}

static bool take_line(struct config_walk *walk, const char *text)
{
    struct config_line *line = &walk->line;
    size_t length = strcspn(text, "=" BLANKS);

    if (*text == '[') {
        text_format(line->filter, sizeof line->filter, "%.*s", (int)strcspn(text + 1, "]"),
                    text + 1);
        line->filter[text_same(line->filter, "all") ? 0 : strlen(line->filter)] = '\0';
        return false;
    }
    if (length == 0 || text_same(line->filter, "none") ||
        (walk->filter && line->filter[0] && strcmp(walk->filter, line->filter) != 0)) {
        return false;
    }
    text_format(line->key, sizeof line->key, "%.*s", (int)length, text);
    text_copy(line->value, sizeof line->value, text + length + strspn(text + length, "=" BLANKS));
    follow_overlays(walk);
    return true;
}

bool config_next(struct config_walk *walk)
{
    char text[CONFIG_LINE_SIZE];

    walk->cursor = walk->cursor ? walk->cursor : walk->source->text;
    walk->line.origin.file = walk->source->path;
    while (*walk->cursor) {
        const char *start = walk->cursor + strspn(walk->cursor, BLANKS);
        size_t length = strcspn(start, "\r\n");

        walk->cursor = mode_next_line(start);
        walk->line.origin.line++;
        text_format(text, sizeof text, "%.*s", (int)length, start);
        trim_end(text);
        walk->line.is_cut = strlen(text) > FIRMWARE_LINE;
        if (take_line(walk, text)) {
            return true;
        }
    }
    return false;
}

bool config_number(const char *text, size_t length, const char *name, int64_t *value,
                   struct error *error)
{
    bool is_hexadecimal = text[0] == '0' && (text[1] == 'x' || text[1] == 'X');
    char *end;

    *value = strtoll(text, &end, is_hexadecimal ? HEXADECIMAL : DECIMAL);
    if (text[0] == '0' && !is_hexadecimal && *value >= OCTAL) {
        return FAIL(error, "%s starts with a 0, so it could be octal; write it without", name);
    }
    return (length > 0 && end == text + length && *value >= 0 && *value <= UINT32_MAX) ||
           FAIL(error, "%s must be a whole number, not '%.*s'", name, (int)length, text);
}

bool config_has(const struct mode_source *source, bool (*matters)(const struct config_line *))
{
    for (struct config_walk walk = {.source = source}; config_next(&walk);) {
        if (matters(&walk.line)) {
            return true;
        }
    }
    return false;
}

struct filters {
    char names[MAX_FILTERS][NAME_SIZE];
    struct mode_choices choices;
};

static bool add_filter(struct filters *filters, const struct config_line *line, struct error *error)
{
    const char *name = line->filter[0] ? line->filter : "all";
    size_t count = filters->choices.count;

    if (line->is_cut) {
        return FAIL_AT(error, line->origin, "the firmware reads only %d characters of a line",
                       FIRMWARE_LINE);
    }
    for (size_t i = 0; i < count; i++) {
        if (strcmp(filters->names[i], name) == 0) {
            return true;
        }
    }
    if (count == MAX_FILTERS) {
        return FAIL_AT(error, line->origin, "more than %d filters change the mode", MAX_FILTERS);
    }
    text_copy(filters->names[count], NAME_SIZE, name);
    return mode_choices_add(&filters->choices,
                            (struct mode_choice){filters->names[count], line->origin, NULL}, error);
}

bool config_choose_filter(const struct mode_source *source,
                          bool (*matters)(const struct config_line *), char *filter,
                          struct video_mode *mode, struct error *error)
{
    struct filters filters = {0};
    int64_t include_line = 0;

    for (struct config_walk walk = {.source = source}; config_next(&walk);) {
        if (matters(&walk.line) && !add_filter(&filters, &walk.line, error)) {
            return false;
        }
        include_line = strcmp(walk.line.key, "include") == 0 ? walk.line.origin.line : include_line;
    }
    if (filters.choices.count == 0) {
        return FAIL(error, "no line sets a mode");
    }
    const struct mode_choice *choice = mode_choose(&filters.choices, source, mode, error);

    if (include_line > 0) {
        video_mode_caveat(mode, "the include on line %" PRId64 " (not followed)", include_line);
    }
    text_copy(filter, NAME_SIZE, choice && strcmp(choice->name, "all") != 0 ? choice->name : "");
    return choice != NULL;
}
