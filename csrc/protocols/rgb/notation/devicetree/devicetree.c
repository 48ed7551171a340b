/* Linux's panel-timing node, alone or as one of a display-timings node's children. */
#include "protocols/rgb/notation/notation.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/text.h"
#include "protocols/rgb/notation/devicetree/dts_scan.h"

enum {
    MAX_DEPTH = 64,
    MAX_TIMINGS = 64,
    RANGE_CELLS = 3,
};

enum property {
    CLOCK,
    HACTIVE,
    VACTIVE,
    HFRONT,
    HSYNC,
    HBACK,
    VFRONT,
    VSYNC,
    VBACK,
    /* The rest may be left out. */
    HSYNC_ACTIVE,
    VSYNC_ACTIVE,
    DE_ACTIVE,
    PIXELCLK_ACTIVE,
    SYNCCLK_ACTIVE,
    /* These have no value, and no panel here takes them. */
    INTERLACED,
    DOUBLESCAN,
    DOUBLECLK,
    PROPERTIES,
};

static const char *const NAMES[PROPERTIES + 1] = {
    "clock-frequency", "hactive",      "vactive",         "hfront-porch",   "hsync-len",
    "hback-porch",     "vfront-porch", "vsync-len",       "vback-porch",    "hsync-active",
    "vsync-active",    "de-active",    "pixelclk-active", "syncclk-active", "interlaced",
    "doublescan",      "doubleclk",
};

static const enum mode_part PARTS[] = {
    MODE_CLOCK_HZ,   MODE_WIDTH,   MODE_HEIGHT,        MODE_HFRONT, MODE_HSYNC,
    MODE_HBACK,      MODE_VFRONT,  MODE_VSYNC,         MODE_VBACK,  MODE_HSYNC_HIGH,
    MODE_VSYNC_HIGH, MODE_DE_HIGH, MODE_DRIVE_ON_RISE,
};

/* Bits of a mode's `style`. */
enum {
    HAS_SYNCCLK = 1,
};

struct timing_node {
    struct dts_item head;
    struct dts_item properties[PROPERTIES]; /* `name` is NULL where one is not given */
};

struct devicetree {
    const char *path;
    struct timing_node open[MAX_DEPTH];
    size_t depth;
    struct timing_node timings[MAX_TIMINGS];
    size_t count;
    const char *native; /* as in "<&timing0>" */
};

static bool close_node(struct devicetree *tree, int64_t line, struct error *error)
{
    const struct timing_node *node = &tree->open[tree->depth];

    if (!node->properties[HACTIVE].name && !node->properties[HSYNC].name) {
        return true;
    }
    if (tree->count == MAX_TIMINGS) {
        return FAIL_AT(error, ((struct origin){tree->path, line}), "more than %d timings",
                       MAX_TIMINGS);
    }
    tree->timings[tree->count++] = *node;
    return true;
}

static bool take_item(struct devicetree *tree, struct dts_item item, struct error *error)
{
    struct origin origin = {tree->path, item.line};
    int property = text_find(NAMES, item.name);

    if (item.kind == DTS_NODE_OPEN) {
        if (tree->depth + 1 == MAX_DEPTH) {
            return FAIL_AT(error, origin, "nodes are nested more than %d deep", MAX_DEPTH);
        }
        tree->open[++tree->depth] = (struct timing_node){.head = item};
    } else if (item.kind == DTS_NODE_CLOSE) {
        if (tree->depth == 0 || item.name[0] != '\0') {
            return FAIL_AT(error, origin,
                           tree->depth ? "a ';' is missing" : "this '}' closes nothing");
        }
        bool ok = close_node(tree, item.line, error);
        tree->depth--;
        return ok;
    } else if (property >= 0) {
        tree->open[tree->depth].properties[property] = item;
    } else if (strcmp(item.name, "native-mode") == 0) {
        tree->native = item.value;
    }
    return true;
}

static bool find_timings(struct devicetree *tree, char *text, struct error *error)
{
    struct dts_scanner scanner = dts_scan_start(text);

    tree->open[0].head = (struct dts_item){DTS_NODE_OPEN, "", "", 1};
    for (struct dts_item item; (item = dts_scan_next(&scanner)).kind != DTS_END;) {
        if (!take_item(tree, item, error)) {
            return false;
        }
    }
    if (tree->depth > 0) {
        return FAIL_AT(error, ((struct origin){tree->path, tree->open[tree->depth].head.line}),
                       "this node is never closed");
    }
    /* The properties alone, with no node round them, are a timing too. */
    return close_node(tree, scanner.line, error);
}

static bool is_native(const struct devicetree *tree, const struct timing_node *node)
{
    const char *label = tree->native ? strchr(tree->native, '&') : NULL;
    size_t length = label ? strcspn(label + 1, "> ") : 0;

    return label && strncmp(node->head.name, label + 1, length) == 0 &&
           node->head.name[length] == ':';
}

static const struct timing_node *choose_timing(const struct devicetree *tree, struct error *error)
{
    char lines[CAUSE_SIZE / 2] = "";

    for (const struct timing_node *node = tree->timings; node < tree->timings + tree->count;
         node++) {
        if (tree->count == 1 || is_native(tree, node)) {
            return node;
        }
        text_append(lines, sizeof lines, "%s%" PRId64, lines[0] ? ", " : "", node->head.line);
    }
    if (tree->count == 0) {
        (void)FAIL_IN(error, tree->path, "no node has a timing, with hactive and hsync-len");
    } else {
        (void)FAIL_IN(error, tree->path,
                      "there are timings on lines %s; name one with native-mode, or give it alone",
                      lines);
    }
    return NULL;
}

/* Reads "<5>", or the middle of "<4 5 6>". */
static bool read_cells(const char *text, int64_t *value, bool *is_range)
{
    int64_t cells[RANGE_CELLS];
    size_t count = 0;
    char *end;

    if (*text != '<') {
        return false;
    }
    for (text += strspn(text, "<( \t\r\n"); count < RANGE_CELLS && *text >= '0' && *text <= '9';) {
        cells[count++] = strtoll(text, &end, 0);
        text = end + strspn(end, "uUlL");
        text += strspn(text, "<>(), \t\r\n");
    }
    *is_range = *is_range || count == RANGE_CELLS;
    *value = count > 0 ? cells[count / 2] : 0;
    return *text == '\0' && count % 2 == 1 && *value <= UINT32_MAX;
}

static bool read_values(const char *path, const struct timing_node *node, int64_t *values,
                        bool *has_range, struct error *error)
{
    for (enum property i = 0; i < PROPERTIES; i++) {
        const struct dts_item *item = &node->properties[i];
        struct origin origin = {path, item->name ? item->line : node->head.line};

        values[i] = NOT_CHOSEN;
        if (!item->name && i < HSYNC_ACTIVE) {
            return FAIL_AT(error, origin, "this timing has no %s", NAMES[i]);
        }
        if (item->name && i >= INTERLACED) {
            return FAIL_AT(error, origin, "cannot check a timing that is %s", NAMES[i]);
        }
        if (item->name && !read_cells(item->value, &values[i], has_range)) {
            return FAIL_AT(error, origin,
                           "%s must be <N> or <MIN TYP MAX> in plain numbers, not '%s'; if it uses "
                           "macros, run the file through cpp and dtc first",
                           NAMES[i], item->value);
        }
    }
    return true;
}

static bool apply_timing(const char *path, const struct timing_node *node, struct video_mode *mode,
                         struct error *error)
{
    /* 1 drives the data on the rising edge, for a panel that samples on the falling. */
    int64_t right_edge = !mode->launch_on_fall;
    int64_t values[PROPERTIES];
    bool has_range = false;

    if (!read_values(path, node, values, &has_range, error)) {
        return false;
    }
    for (enum property i = 0; i <= PIXELCLK_ACTIVE; i++) {
        if (values[i] == NOT_CHOSEN) {
            mode->unstated[PARTS[i]] = NAMES[i];
        } else {
            video_mode_set(mode, PARTS[i], values[i]);
        }
    }
    if (has_range) {
        video_mode_remark(mode, "of each range, the typical value was checked");
    }
    mode->style = values[SYNCCLK_ACTIVE] != NOT_CHOSEN ? HAS_SYNCCLK : 0;
    if (mode->style && (values[SYNCCLK_ACTIVE] != 0) != right_edge &&
        mode->launch_on_fall != right_edge) {
        mode->launch_on_fall = right_edge;
        video_mode_remark(
            mode,
            "syncclk-active is the wrong edge; every pin is shown as if it were driven there");
    }
    return video_mode_validate(mode, error) ||
           FAIL_ABOUT(error, ((struct origin){path, node->head.line}), NULL);
}

static bool read_tree(const struct mode_source *source, struct video_mode *mode,
                      struct error *error)
{
    struct devicetree tree = {.path = source->path};

    if (source->display) {
        return FAIL(error, "choose a devicetree's timing with native-mode, not --display");
    }
    char *text = strdup(source->text);

    if (!text) {
        return FAIL_MEMORY(error);
    }
    const struct timing_node *node =
        find_timings(&tree, text, error) ? choose_timing(&tree, error) : NULL;
    bool ok = node && apply_timing(source->path, node, mode, error);

    free(text);
    return ok;
}

static void spell(const struct video_mode *mode, struct mode_fields *fields)
{
    for (enum property i = 0; i <= PIXELCLK_ACTIVE; i++) {
        mode_fields_add(fields, NAMES[i], "<%" PRId64 ">", video_mode_get(mode, PARTS[i]));
    }
    if (mode->style & HAS_SYNCCLK) {
        mode_fields_add(fields, NAMES[SYNCCLK_ACTIVE], "<%d>", !mode->launch_on_fall);
    }
}

static void write_properties(FILE *stream, const struct video_mode *mode, bool with_size)
{
    for (enum property i = 0; i <= PIXELCLK_ACTIVE; i++) {
        if (with_size || (i != HACTIVE && i != VACTIVE)) {
            fprintf(stream, "\t%s = <%" PRId64 ">;\n", NAMES[i], video_mode_get(mode, PARTS[i]));
        }
    }
    fputs("};\n", stream);
}

static void write_linux(FILE *stream, const struct video_mode *mode, const char *heading)
{
    fprintf(stream, "/* %s. */\npanel-timing {\n", heading);
    write_properties(stream, mode, true);
}

static void write_zephyr(FILE *stream, const struct video_mode *mode, const char *heading)
{
    fprintf(stream, "/* %s. */\nwidth = <%" PRId64 ">;\nheight = <%" PRId64 ">;\n", heading,
            mode->timing.width, mode->timing.height);
    fputs("display-timings {\n\tcompatible = \"zephyr,panel-timing\";\n", stream);
    write_properties(stream, mode, false);
}

static bool is_linux(const struct mode_source *source)
{
    return strstr(source->text, NAMES[HSYNC]) != NULL;
}

static bool is_zephyr(const struct mode_source *source)
{
    return strstr(source->text, "zephyr,panel-timing") != NULL;
}

const struct notation dts_notation = {
    .name = "dts",
    .title = "a devicetree",
    .recognises = is_linux,
    .read = read_tree,
    .write = write_linux,
    .spell = spell,
};

const struct notation zephyr_notation = {
    .name = "zephyr",
    .title = "a Zephyr overlay",
    .recognises = is_zephyr,
    .read = read_tree,
    .write = write_zephyr,
    .spell = spell,
};
