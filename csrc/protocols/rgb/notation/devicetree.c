/* Linux's panel-timing node, alone or as one of a display-timings node's children. */
#include "protocols/rgb/notation/video_mode.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/encoding.h"
#include "core/file.h"
#include "core/text.h"
#include "protocols/rgb/notation/dts_scan.h"

enum {
    MAX_SOURCE_SIZE = 16 << 20,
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

static const enum rgb_timing_field FIELDS[] = {
    [HFRONT] = RGB_HFRONT_CLOCKS, [HSYNC] = RGB_HSYNC_CLOCKS, [HBACK] = RGB_HBACK_CLOCKS,
    [VFRONT] = RGB_VFRONT_LINES,  [VSYNC] = RGB_VSYNC_LINES,  [VBACK] = RGB_VBACK_LINES,
};

static const uint64_t PINS[] = {
    [HSYNC_ACTIVE] = RGB_HSYNC,
    [VSYNC_ACTIVE] = RGB_VSYNC,
    [DE_ACTIVE] = RGB_ENABLE,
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

static void apply_polarities(const int64_t *values, struct video_mode *mode)
{
    /* 1 drives the data on the rising edge, for a panel that samples on the falling. */
    int64_t right_edge = !mode->launch_on_fall;

    for (enum property i = HSYNC_ACTIVE; i <= PIXELCLK_ACTIVE; i++) {
        if (values[i] == NOT_CHOSEN) {
            text_list_add(mode->assumed, sizeof mode->assumed, NAMES[i]);
        } else if (i == PIXELCLK_ACTIVE) {
            mode->launch_on_fall = values[i] == 0;
        } else {
            mode->active_low = (mode->active_low & ~PINS[i]) | (values[i] ? 0 : PINS[i]);
        }
    }
    if (values[SYNCCLK_ACTIVE] != NOT_CHOSEN && (values[SYNCCLK_ACTIVE] != 0) != right_edge &&
        mode->launch_on_fall != right_edge) {
        mode->launch_on_fall = right_edge;
        text_copy(
            mode->remark, sizeof mode->remark,
            "syncclk-active is the wrong edge; every pin is shown as if it were driven there");
    }
}

static bool apply_timing(const char *path, const struct timing_node *node, struct video_mode *mode,
                         struct error *error)
{
    int64_t values[PROPERTIES];
    bool has_range = false;

    if (!read_values(path, node, values, &has_range, error)) {
        return false;
    }
    mode->timing.field[RGB_MILLIHERTZ] = values[CLOCK] * MILLIHERTZ_PER_HZ;
    mode->timing.width = values[HACTIVE];
    mode->timing.height = values[VACTIVE];
    for (enum property i = HFRONT; i <= VBACK; i++) {
        mode->timing.field[FIELDS[i]] = values[i];
    }
    if (has_range) {
        text_copy(mode->remark, sizeof mode->remark,
                  "of each range, the typical value was checked");
    }
    apply_polarities(values, mode);
    return video_mode_validate(mode, error) ||
           FAIL_ABOUT(error, ((struct origin){path, node->head.line}), NULL);
}

bool devicetree_read(const char *path, struct video_mode *mode, struct error *error)
{
    struct devicetree tree = {.path = path};
    size_t size;
    char *bytes = file_read(path, MAX_SOURCE_SIZE, &size, error);
    char *text = bytes ? encoding_to_utf8(bytes, size, error) : NULL;
    const struct timing_node *node =
        text && find_timings(&tree, text, error) ? choose_timing(&tree, error) : NULL;
    bool ok = node && apply_timing(path, node, mode, error);

    free(bytes);
    free(text);
    return ok || FAIL_ABOUT(error, ((struct origin){path, 0}), NULL);
}

void devicetree_write(FILE *stream, const struct video_mode *mode)
{
    int64_t values[PROPERTIES] = {
        [CLOCK] = (mode->timing.field[RGB_MILLIHERTZ] + MILLIHERTZ_PER_HZ / 2) / MILLIHERTZ_PER_HZ,
        [HACTIVE] = mode->timing.width,
        [VACTIVE] = mode->timing.height,
        [PIXELCLK_ACTIVE] = !mode->launch_on_fall,
    };

    for (enum property i = HFRONT; i <= VBACK; i++) {
        values[i] = mode->timing.field[FIELDS[i]];
    }
    for (enum property i = HSYNC_ACTIVE; i <= DE_ACTIVE; i++) {
        values[i] = !(mode->active_low & PINS[i]);
    }
    fputs("panel-timing {\n", stream);
    for (enum property i = 0; i <= PIXELCLK_ACTIVE; i++) {
        fprintf(stream, "\t%s = <%" PRId64 ">;\n", NAMES[i], values[i]);
    }
    fputs("};\n", stream);
}
