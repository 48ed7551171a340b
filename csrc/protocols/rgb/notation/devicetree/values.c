#include "protocols/rgb/notation/devicetree/values.h"

#include <inttypes.h>
#include <string.h>

enum {
    CELL_SIZE = 4,
    RANGE_SIZE = 3 * CELL_SIZE,
};

/* The bits of a mode's `style`. */
enum {
    IS_ZEPHYR = 1 << 0,
    IS_LTDC = 1 << 1,
    IS_TILCDC = 1 << 2,
    HAS_SYNCCLK = 1 << 3,
    LACKS_SYNC_CTRL = 1 << 4,
    DATA_ON_FALL = 1 << 5,
    SYNCS_ON_FALL = 1 << 6,
    /* A mode has one edge for all its pins. This is the one that it was given. */
    SHOWN_ON_FALL = 1 << 7,
};

static const enum mode_part PARTS[] = {
    [DT_CLOCK] = MODE_CLOCK_HZ,
    [DT_HACTIVE] = MODE_WIDTH,
    [DT_VACTIVE] = MODE_HEIGHT,
    [DT_HFRONT] = MODE_HFRONT,
    [DT_HSYNC] = MODE_HSYNC,
    [DT_HBACK] = MODE_HBACK,
    [DT_VFRONT] = MODE_VFRONT,
    [DT_VSYNC] = MODE_VSYNC,
    [DT_VBACK] = MODE_VBACK,
    [DT_HSYNC_ACTIVE] = MODE_HSYNC_HIGH,
    [DT_VSYNC_ACTIVE] = MODE_VSYNC_HIGH,
    [DT_DE_ACTIVE] = MODE_DE_HIGH,
    [DT_PIXELCLK_ACTIVE] = MODE_DRIVE_ON_RISE,
};

struct slot {
    const struct dt_node *node;
    enum dt_property property;
};

static const struct dt_value *value_of(struct slot slot)
{
    return &slot.node->values[slot.property];
}

bool dt_is_zephyr(const struct dt_node *timing)
{
    return timing->parent &&
           (dt_has_string(&timing->values[DT_COMPATIBLE], "zephyr,panel-timing") ||
            (!timing->values[DT_HACTIVE].data && timing->parent->values[DT_WIDTH].data));
}

static bool is_ltdc(const struct dt_node *timing)
{
    return dt_is_zephyr(timing) &&
           (dt_has_string(&timing->parent->values[DT_COMPATIBLE], "st,stm32-ltdc") ||
            dt_has_label(timing->parent, "ltdc"));
}

/* The panel's node, or NULL. One that is elsewhere has its `compatible` there. */
static const struct dt_node *tilcdc_panel(const struct dt_node *timing)
{
    const struct dt_node *panel = timing->parent ? timing->parent->parent : NULL;
    const struct dt_value *compatible = panel ? &panel->values[DT_COMPATIBLE] : NULL;
    bool is_tilcdc =
        panel && (compatible->data ? dt_has_string(compatible, "ti,tilcdc,panel")
                                   : panel->elsewhere && dt_child(panel, "panel-info"));

    return is_tilcdc ? panel : NULL;
}

static bool may_be_tilcdc(const struct dt_node *timing)
{
    const struct dt_node *panel = timing->parent ? timing->parent->parent : NULL;

    return panel && !panel->values[DT_COMPATIBLE].data && dt_child(panel, "panel-info");
}

const struct dt_node *dt_panel_info(const struct dt_node *timing)
{
    const struct dt_node *panel = tilcdc_panel(timing);

    return panel ? dt_child(panel, "panel-info") : NULL;
}

static enum dt_property spelling_of(enum dt_property property, bool is_zephyr)
{
    if (is_zephyr && (property == DT_HACTIVE || property == DT_VACTIVE)) {
        return property == DT_HACTIVE ? DT_WIDTH : DT_HEIGHT;
    }
    return property;
}

static struct slot slot_of(const struct dt_node *timing, enum dt_property property)
{
    enum dt_property spelling = spelling_of(property, dt_is_zephyr(timing));

    return (struct slot){spelling == property ? timing : timing->parent, spelling};
}

static int64_t typical(struct slot slot)
{
    return dt_cell(value_of(slot), value_of(slot)->size == RANGE_SIZE);
}

bool dt_is_whole(const struct dt_node *timing)
{
    for (enum dt_property property = DT_HACTIVE; property <= DT_VBACK; property++) {
        if (!value_of(slot_of(timing, property))->data) {
            return false;
        }
    }
    return true;
}

bool dt_has_size(const struct dt_node *timing, int64_t width, int64_t height)
{
    return typical(slot_of(timing, DT_HACTIVE)) == width &&
           typical(slot_of(timing, DT_VACTIVE)) == height;
}

bool dt_check_known(const struct dt_tree *tree, const struct dt_node *node,
                    enum dt_property property, struct error *error)
{
    const struct dt_place *place = node->values[property].place;

    if (!place || !place->unknown) {
        return true;
    }
    if (property == DT_UNREAD) {
        return FAIL_AT(error, dt_origin(tree, node, place->origin.line ? property : DT_NODE),
                       "part of %s is %s, which is missing; give it with --include or --define",
                       dt_path_of(node).text, place->unknown);
    }
    return FAIL_AT(error, place->origin,
                   "%s must be known, and %s is not defined; give it with --include or --define",
                   dt_property_name(property), place->unknown);
}

/* The value is NOT_CHOSEN if there is none. */
static bool read_number(const struct dt_tree *tree, struct slot slot, int64_t *number,
                        struct error *error)
{
    const struct dt_value *value = value_of(slot);
    bool may_be_range = slot.property <= DT_VBACK;

    *number = value->data ? typical(slot) : NOT_CHOSEN;
    return dt_check_known(tree, slot.node, slot.property, error) &&
           (!value->data || value->size == CELL_SIZE ||
            (may_be_range && value->size == RANGE_SIZE) ||
            FAIL_AT(error, dt_origin(tree, slot.node, slot.property), "%s must be <N>%s",
                    dt_property_name(slot.property), may_be_range ? " or <MIN TYP MAX>" : ""));
}

/* For a <1> in either, Zephyr's driver sets the bit that Linux's sets for a <0>. */
static bool is_reversed(const struct video_mode *mode, enum dt_property property)
{
    return (mode->style & IS_LTDC) && (property == DT_DE_ACTIVE || property == DT_PIXELCLK_ACTIVE);
}

static bool read_parts(const struct dt_tree *tree, const struct dt_node *timing,
                       struct video_mode *mode, struct error *error)
{
    bool has_range = false;

    for (enum dt_property property = 0; property <= DT_PIXELCLK_ACTIVE; property++) {
        struct slot slot = slot_of(timing, property);
        const char *name = dt_property_name(slot.property);
        int64_t number;

        if (!read_number(tree, slot, &number, error)) {
            return false;
        }
        has_range = has_range || value_of(slot)->size == RANGE_SIZE;
        if (number != NOT_CHOSEN) {
            video_mode_set(mode, PARTS[property], is_reversed(mode, property) ? !number : number);
        } else if (property > DT_VBACK || (property == DT_CLOCK && dt_is_zephyr(timing))) {
            mode->unstated[PARTS[property]] = name;
        } else {
            return FAIL_AT(error, dt_origin(tree, slot.node, slot.property), "%s has no %s",
                           slot.node == timing ? "this timing" : "the timing's parent", name);
        }
    }
    if (has_range) {
        video_mode_remark(mode, "of each range, the typical value was checked");
    }
    return true;
}

/* The driver ignores de-active, pixelclk-active and syncclk-active. */
static bool read_tilcdc(const struct dt_tree *tree, const struct dt_node *timing,
                        struct video_mode *mode, bool *syncs_on_fall, struct error *error)
{
    const struct dt_node *info = dt_panel_info(timing);
    int64_t control;
    int64_t edge;

    mode->style |= IS_TILCDC;
    video_mode_set(mode, MODE_DE_HIGH, 1);
    video_mode_remark(mode, "tilcdc takes its clock edges from panel-info, not pixelclk-active, "
                            "and its DE is always active high");
    if (mode->unstated[MODE_HSYNC_HIGH] || mode->unstated[MODE_VSYNC_HIGH]) {
        video_mode_caveat(mode, "a sync with no polarity (tilcdc makes it active high)");
    }
    if (!info) {
        mode->unstated[MODE_DRIVE_ON_RISE] = "panel-info";
        return true;
    }
    if (!dt_check_known(tree, info, DT_UNREAD, error) ||
        !read_number(tree, (struct slot){info, DT_SYNC_CTRL}, &control, error) ||
        !read_number(tree, (struct slot){info, DT_SYNC_EDGE}, &edge, error)) {
        return false;
    }
    video_mode_set(mode, MODE_DRIVE_ON_RISE, !info->values[DT_INVERT_PXL_CLK].data);
    mode->style |= control == 0 ? LACKS_SYNC_CTRL : 0;
    *syncs_on_fall = edge == NOT_CHOSEN ? mode->launch_on_fall : edge != 0;
    /* With no control, the syncs change on the edge that the data do not. */
    *syncs_on_fall = control == 0 ? !mode->launch_on_fall : *syncs_on_fall;
    return true;
}

/* The mode's edge is still the one that pixelclk-active gives. */
static bool read_edges(const struct dt_tree *tree, const struct dt_node *timing, bool needs_fall,
                       struct video_mode *mode, struct error *error)
{
    bool syncs_on_fall = needs_fall;
    int64_t syncclk;

    if (tilcdc_panel(timing)) {
        mode->launch_on_fall = needs_fall;
        if (!read_tilcdc(tree, timing, mode, &syncs_on_fall, error)) {
            return false;
        }
    } else if (mode->style & IS_LTDC) {
        video_mode_remark(mode,
                          "Zephyr's driver for the STM32 LTDC reverses the binding: <0> makes "
                          "DE active high, and drives the pins as the clock rises");
    } else if (read_number(tree, (struct slot){timing, DT_SYNCCLK_ACTIVE}, &syncclk, error)) {
        if (may_be_tilcdc(timing)) {
            video_mode_caveat(mode, "panel-info (no compatible says that this is for tilcdc)");
        }
        mode->style |= syncclk == NOT_CHOSEN ? 0 : HAS_SYNCCLK;
        syncs_on_fall = syncclk == NOT_CHOSEN ? needs_fall : syncclk == 0;
    } else {
        return false;
    }
    mode->style |= (mode->launch_on_fall ? DATA_ON_FALL : 0) | (syncs_on_fall ? SYNCS_ON_FALL : 0);
    if (syncs_on_fall != needs_fall && mode->launch_on_fall == needs_fall && !mode->ignores_syncs) {
        mode->launch_on_fall = syncs_on_fall;
        video_mode_remark(mode, "the syncs are driven on the wrong edge; every pin is shown as if "
                                "it were driven there");
    }
    mode->style |= mode->launch_on_fall ? SHOWN_ON_FALL : 0;
    return true;
}

bool dt_read_values(const struct dt_tree *tree, const struct dt_node *timing,
                    struct video_mode *mode, struct error *error)
{
    bool needs_fall = mode->launch_on_fall;

    for (enum dt_property property = DT_INTERLACED; property <= DT_DOUBLECLK; property++) {
        if (timing->values[property].data) {
            return FAIL_AT(error, dt_origin(tree, timing, property),
                           "cannot check a timing that is %s", dt_property_name(property));
        }
    }
    mode->style = dt_is_zephyr(timing) ? IS_ZEPHYR : 0;
    mode->style |= is_ltdc(timing) ? IS_LTDC : 0;
    if (mode->style == IS_ZEPHYR && dt_has_label(timing->parent, "zephyr_lcd_controller") &&
        !timing->parent->values[DT_COMPATIBLE].data) {
        video_mode_caveat(mode, "the driver (an STM32's reverses two polarities; call it &ltdc)");
    }
    mode->notation = dt_is_zephyr(timing) ? &zephyr_notation : &dts_notation;
    return dt_check_known(tree, timing, DT_UNREAD, error) &&
           read_parts(tree, timing, mode, error) &&
           read_edges(tree, timing, needs_fall, mode, error) &&
           (mode->unstated[MODE_CLOCK_HZ] || video_mode_validate(mode, error) ||
            FAIL_ABOUT(error, dt_origin(tree, timing, DT_NODE), NULL));
}

int64_t dt_value_in(const struct video_mode *mode, enum dt_property property)
{
    return video_mode_get(mode, PARTS[property]);
}

static void spell_number(struct mode_fields *fields, enum dt_property property, int64_t number)
{
    mode_fields_add(fields, dt_property_name(property), "<%" PRId64 ">", number);
}

static void spell_edges(const struct video_mode *mode, struct mode_fields *fields)
{
    uint64_t style = mode->style;
    bool is_as_read = mode->launch_on_fall == ((style & SHOWN_ON_FALL) != 0);
    bool data_on_fall = is_as_read ? (style & DATA_ON_FALL) != 0 : mode->launch_on_fall;
    bool syncs_on_fall = is_as_read ? (style & SYNCS_ON_FALL) != 0 : mode->launch_on_fall;

    if (style & IS_TILCDC) {
        bool is_controlled = !is_as_read || !(style & LACKS_SYNC_CTRL);

        mode_fields_add(fields, dt_property_name(DT_INVERT_PXL_CLK), "%s",
                        data_on_fall ? "present" : "absent");
        spell_number(fields, DT_SYNC_CTRL, is_controlled);
        /* A value that has no effect yet is given again with the control. */
        spell_number(fields, DT_SYNC_EDGE, is_controlled ? syncs_on_fall : NOT_CHOSEN);
        return;
    }
    spell_number(fields, DT_PIXELCLK_ACTIVE, data_on_fall == is_reversed(mode, DT_PIXELCLK_ACTIVE));
    if (style & HAS_SYNCCLK) {
        spell_number(fields, DT_SYNCCLK_ACTIVE, !syncs_on_fall);
    }
}

void dt_spell(const struct video_mode *mode, struct mode_fields *fields)
{
    enum dt_property last = mode->style & IS_TILCDC ? DT_VSYNC_ACTIVE : DT_DE_ACTIVE;

    for (enum dt_property property = 0; property <= last; property++) {
        int64_t number = dt_value_in(mode, property);

        spell_number(fields, spelling_of(property, mode->style & IS_ZEPHYR),
                     is_reversed(mode, property) ? !number : number);
    }
    spell_edges(mode, fields);
}
