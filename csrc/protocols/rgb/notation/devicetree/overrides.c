#include "protocols/rgb/notation/devicetree/overrides.h"

#include <string.h>

#include "protocols/rgb/notation/devicetree/values.h"

/* Their paths agree as far up as both are known. */
static bool may_be_same(const struct dt_node *a, const struct dt_node *b)
{
    while (a->parent && b->parent && !a->elsewhere && !b->elsewhere &&
           strcmp(a->name, b->name) == 0) {
        a = a->parent;
        b = b->parent;
    }
    return (a->elsewhere && !dt_is_within(b, a)) || (b->elsewhere && !dt_is_within(a, b));
}

/* Clocks, buses and cameras have properties of the same names as a timing's. */
static bool is_device(const struct dt_node *node)
{
    static const char *const HINTS[] = {"clk", "clock", "osc",  "xtal",   "pll",  "cpu",
                                        "i2c", "spi",   "uart", "serial", "timer"};
    const char *name = node->elsewhere ? node->elsewhere : node->name;
    bool has_more = node->children || node->values[DT_OTHER].data || node->values[DT_STATUS].data ||
                    node->values[DT_COMPATIBLE].data;

    for (size_t i = 0; i < COUNT_OF(HINTS); i++) {
        has_more = has_more || strcasestr(name, HINTS[i]);
    }
    return has_more && !strcasestr(name, "timing");
}

static bool would_change(const struct dt_value *override, const struct dt_value *value)
{
    bool is_earlier = override->place && value->place && override->place < value->place;
    bool is_equal =
        override->data && value->data
            ? override->size == value->size && memcmp(override->data, value->data, value->size) == 0
            : override->data == value->data;

    return (override->data || override->place) && !is_earlier && !is_equal;
}

static bool is_rival(const struct dt_node *other, const struct dt_node *node,
                     enum dt_property property)
{
    if (!would_change(&other->values[property], &node->values[property]) || dt_is_whole(other) ||
        !may_be_same(other, node)) {
        return false;
    }
    if (property == DT_NATIVE_MODE) {
        return !other->children || !dt_is_whole(other->children) || other->elsewhere;
    }
    if (property == DT_WIDTH || property == DT_HEIGHT) {
        return !other->values[DT_COMPATIBLE].data && !dt_child(other, "display-timings");
    }
    return property > DT_DOUBLECLK || !is_device(other);
}

/* `node` may be NULL. */
static bool check_node(const struct dt_tree *tree, const struct dt_node *node,
                       enum dt_property first, enum dt_property last, struct error *error)
{
    for (const struct dt_node *other = tree->root; node && other; other = dt_next(other)) {
        for (enum dt_property property = first; property <= last; property++) {
            if (is_rival(other, node, property)) {
                return FAIL_AT(error, dt_origin(tree, other, property),
                               "cannot tell whether this %s, of %s, overrides that of %s; give the "
                               "file that places both nodes, and --include for what it includes",
                               dt_property_name(property), dt_path_of(other).text,
                               dt_path_of(node).text);
            }
        }
    }
    return true;
}

bool dt_check_overrides(const struct dt_tree *tree, const struct dt_choice *choice,
                        struct error *error)
{
    const struct dt_node *timing = choice->timing;
    const struct dt_node *list = choice->is_by_name ? NULL : dt_list_of(timing);
    const struct dt_node *sized = dt_is_zephyr(timing) ? timing->parent : NULL;

    return check_node(tree, timing, DT_CLOCK, DT_DOUBLECLK, error) &&
           check_node(tree, list, DT_NATIVE_MODE, DT_NATIVE_MODE, error) &&
           check_node(tree, sized, DT_WIDTH, DT_HEIGHT, error) &&
           check_node(tree, dt_panel_info(timing), DT_INVERT_PXL_CLK, DT_SYNC_EDGE, error);
}
