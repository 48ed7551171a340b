#include "check/board/sdf.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "check/board/sdf_syntax.h"
#include "core/text.h"

#define PAD_CELL "SB_IO"
#define MAX_ARC_PS (10 * PS_PER_US)

enum {
    VALUE_SIZE = 128,
};

struct reader {
    struct sdf *sdf;
    struct arena *arena;
    const char *path;
    struct error *error;
    double unit_ps;
    char divider;
    const char *instance; /* of the cell in hand, as written */
};

#define FAIL_ON(reader, item, ...) \
    FAIL_AT((reader)->error, ((struct origin){(reader)->path, (item)->line}), __VA_ARGS__)

static void join_words(const struct sdf_item *item, char *text)
{
    text[0] = '\0';
    for (; item && item->word; item = item->next) {
        text_append(text, VALUE_SIZE, "%s", item->word);
    }
}

static bool read_header(struct reader *reader, const struct sdf_item *root)
{
    const struct sdf_item *scale = sdf_find(root, "TIMESCALE");
    const struct sdf_item *divider = sdf_find(root, "DIVIDER");
    int64_t unit_ps = PS_PER_NS;
    char text[VALUE_SIZE];

    join_words(scale, text);
    if (scale && (!units_parse(text, DIMENSION_TIME, &unit_ps, reader->error) || unit_ps <= 0)) {
        return FAIL_ON(reader, scale, "'%s' is not a TIMESCALE, such as 1ps", text);
    }
    reader->unit_ps = (double)unit_ps;
    reader->divider = '.';
    if (divider && divider->word) {
        reader->divider = divider->word[0];
    }
    return true;
}

static char *copy_name(const struct reader *reader, const char *name, char *out)
{
    for (; *name; name++) {
        if (*name == '\\' && name[1]) {
            *out++ = *++name;
        } else {
            *out++ = (char)(*name == reader->divider ? '/' : *name);
        }
    }
    return out;
}

/* With no port, it is the instance's own name. */
static const char *full_name(const struct reader *reader, const char *port)
{
    char *name = arena_alloc(reader->arena, strlen(reader->instance) + strlen(port) + 2);

    if (name) {
        char *end = copy_name(reader, reader->instance, name);

        if (end > name && port[0]) {
            *end++ = '/';
        }
        copy_name(reader, port, end);
    }
    return name;
}

/* Widens the range by "(1)" or "(1:2:3)", in which any number may be left out. */
static bool read_value(struct reader *reader, const struct sdf_item *value, struct delay *range)
{
    char text[VALUE_SIZE];

    join_words(value->word ? value : value->first, text);
    for (char *cursor = text + strspn(text, ":"); *cursor; cursor += strspn(cursor, ":")) {
        char *start = cursor;
        double delay_ps = strtod(start, &cursor) * reader->unit_ps;

        if (cursor == start || !(delay_ps >= 0 && delay_ps <= (double)MAX_ARC_PS)) {
            return FAIL_ON(reader, value, "'%s' is not a delay from 0 to 10 us", text);
        }
        range->min_ps = smaller(range->min_ps, llround(delay_ps));
        range->max_ps = larger(range->max_ps, llround(delay_ps));
    }
    return true;
}

/* "CLK" or "(posedge CLK)". */
static const char *port_of(const struct sdf_item *item)
{
    if (!item || item->word) {
        return item ? item->word : NULL;
    }
    return item->first && item->first->next ? item->first->next->word : NULL;
}

static bool read_arc(struct reader *reader, const struct sdf_item *item)
{
    const struct sdf_item *from = item->first->next;
    const struct sdf_item *to = from ? from->next : NULL;
    struct delay delay = {INT64_MAX, INT64_MIN};

    for (const struct sdf_item *value = to ? to->next : NULL; value; value = value->next) {
        if (!read_value(reader, value, &delay)) {
            return false;
        }
    }
    if (!port_of(from) || !port_of(to) || delay.min_ps > delay.max_ps) {
        return FAIL_ON(reader, item, "%s needs two ports and a delay", item->first->word);
    }
    struct arc *arc = arena_alloc(reader->arena, sizeof *arc);
    if (!arc) {
        return FAIL_MEMORY(reader->error);
    }
    bool is_register = sdf_is(item, "IOPATH") && (!from->word || strstr(from->word, "CLK"));
    *arc = (struct arc){full_name(reader, port_of(from)),
                        full_name(reader, port_of(to)),
                        delay,
                        is_register,
                        reader->sdf->arcs,
                        NULL};
    reader->sdf->arcs = arc;
    reader->sdf->arc_count++;
    return (arc->from && arc->to) || FAIL_MEMORY(reader->error);
}

static bool read_arcs(struct reader *reader, const struct sdf_item *list)
{
    for (const struct sdf_item *item = list->first; item; item = item->next) {
        bool is_arc = sdf_is(item, "IOPATH") || sdf_is(item, "INTERCONNECT");

        if (sdf_is(item, "INCREMENT") || sdf_is(item, "PORT") || sdf_is(item, "DEVICE")) {
            return FAIL_ON(reader, item, "%s delays are not read; nextpnr writes none",
                           item->first->word);
        }
        if (is_arc ? !read_arc(reader, item) : !read_arcs(reader, item)) {
            return false;
        }
    }
    return true;
}

/* A pad's clock may be wired and not used. Only a setup check shows that a port has a register. */
static bool is_checked(const struct sdf_item *cell, const char *port)
{
    for (const struct sdf_item *check = sdf_find(cell, "TIMINGCHECK"); check; check = check->next) {
        const char *checked = sdf_is(check, "SETUPHOLD") ? port_of(check->first->next) : NULL;

        if (checked && strcmp(checked, port) == 0) {
            return true;
        }
    }
    return false;
}

static bool read_cell(struct reader *reader, const struct sdf_item *cell)
{
    const char *type = port_of(sdf_find(cell, "CELLTYPE"));
    const char *instance = port_of(sdf_find(cell, "INSTANCE"));

    reader->instance = instance ? instance : "";
    if (type && strcmp(type, PAD_CELL) == 0) {
        struct pad *pad = arena_alloc(reader->arena, sizeof *pad);
        const char *name = full_name(reader, "");

        if (!pad || !name) {
            return FAIL_MEMORY(reader->error);
        }
        *pad = (struct pad){name, is_checked(cell, PAD_DATA), is_checked(cell, PAD_ENABLE),
                            reader->sdf->pads};
        reader->sdf->pads = pad;
        reader->sdf->pad_count++;
    }
    return read_arcs(reader, cell);
}

bool sdf_read(struct sdf *sdf, struct arena *arena, const char *path, struct error *error)
{
    const struct sdf_item *root = sdf_load(arena, path, error);
    struct reader reader = {.sdf = sdf, .arena = arena, .path = path, .error = error};

    *sdf = (struct sdf){0};
    if (!root || !read_header(&reader, root)) {
        return false;
    }
    for (const struct sdf_item *item = root->first; item; item = item->next) {
        if (sdf_is(item, "CELL") && !read_cell(&reader, item)) {
            return false;
        }
    }
    return (sdf->pad_count > 0 && sdf->arc_count > 0) ||
           FAIL_IN(error, path,
                   "it has no routed " PAD_CELL " cell; only the SDF of nextpnr-ice40 is read");
}
