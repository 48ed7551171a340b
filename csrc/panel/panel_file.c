/* Reads a panel file, all but its rows. */
#include "panel/panel.h"

#include <stdlib.h>

#include "core/text.h"
#include "panel/choice.h"
#include "panel/row_file.h"

enum {
    PANEL_FORMAT = 1,
};

static const struct role *find_role(const struct protocol *protocol, const struct node *pin_node,
                                    struct error *error)
{
    const struct node *node = node_require(pin_node, "role", NODE_TEXT, error);
    char names[CAUSE_SIZE] = "";

    if (!node) {
        return NULL;
    }
    for (const struct role *role = protocol->roles; role->name; role++) {
        if (text_same(role->name, node->text)) {
            return role;
        }
        text_list_add(names, sizeof names, role->name);
    }
    error_set(error, node->origin, "unknown role '%s'; the %s protocol has: %s", node->text,
              protocol->name, names);
    return NULL;
}

/* `bits` is a number, or the name of a setting whose choices are numbers. */
static bool read_pin_bits(const struct panel *panel, const struct role *role,
                          const struct node *pin_node, int64_t *bits, struct error *error)
{
    const struct field width = {"bits", DIMENSION_NONE, .min = 1, .max = role->bits};
    const struct node *node = node_find(pin_node, width.name);
    int choice = node ? choice_find(panel->protocol, node->text) : -1;

    if (choice < 0 || !panel->protocol->choices[choice].choices) {
        return field_read(&width, pin_node, bits, error);
    }
    if (panel->choices[choice] == NOT_CHOSEN) {
        return FAIL_AT(error, node->origin, "bits: 'settings' gives no %s", node->text);
    }
    return field_parse(&width, panel->protocol->choices[choice].choices[panel->choices[choice]],
                       node->origin, bits, error);
}

static bool read_pin_shape(const struct panel *panel, struct pin *pin, const struct node *node,
                           struct error *error)
{
    static const char *const LEVELS[] = {"high", "low", NULL};
    static const struct field ACTIVE = {"active", .choices = LEVELS};
    static const char *const PULLS[] = {"none", "up", "down", NULL};
    static const struct field PULL = {"pull", .choices = PULLS};
    const struct role *role = pin->role;
    bool is_low_aligned = panel->protocol->low_aligned_pins & BIT(role->first_bit);
    int64_t bits = role->bits;
    int64_t active_low = false;
    int64_t pull = PULL_NONE;

    if (!read_pin_bits(panel, role, node, &bits, error) ||
        !field_read(&ACTIVE, node, &active_low, error) || !field_read(&PULL, node, &pull, error)) {
        return false;
    }
    pin->bits = (unsigned)bits;
    pin->mask =
        bit_range(role->first_bit + (is_low_aligned ? 0 : role->bits - pin->bits), pin->bits);
    pin->active_low = active_low;
    pin->pull = (enum pull)pull;
    return true;
}

static bool read_pin(struct panel *panel, const struct node *node, struct error *error)
{
    static const char *const KEYS[] = {"name", "role", "bits", "active", "pull", "when", NULL};
    struct pin pin = {0};
    struct condition when;

    if (!node_expect_keys(node, KEYS, error) || !read_identifier(node, "name", &pin.name, error)) {
        return false;
    }
    pin.role = find_role(panel->protocol, node, error);
    if (!pin.role || !read_pin_shape(panel, &pin, node, error) ||
        !condition_read(panel, node, &when, error)) {
        return false;
    }
    if (!condition_holds(when, panel)) {
        return true;
    }
    if (panel_find_pin(panel, pin.name)) {
        return FAIL_AT(error, node->origin, "there is already a pin called %s", pin.name);
    }
    if (panel->all_pins & pin.mask) {
        return FAIL_AT(error, node->origin, "%s already has the role '%s'",
                       panel_pin_name(panel, pin.mask), pin.role->name);
    }
    panel->pins[panel->pin_count++] = pin;
    panel->all_pins |= pin.mask;
    panel->active_low_pins |= pin.active_low ? pin.mask : 0;
    return true;
}

static bool read_pins(struct panel *panel, struct error *error)
{
    const struct node *list = node_require(panel->document, "pins", NODE_LIST, error);

    if (!list) {
        return false;
    }
    panel->pin_count = 0;
    panel->all_pins = 0;
    panel->active_low_pins = 0;
    for (const struct node *node = list->first; node; node = node->next) {
        if (!read_pin(panel, node, error)) {
            return false;
        }
    }
    for (const struct role *role = panel->protocol->roles; role->name; role++) {
        if (role->required && !(panel->all_pins & bit_range(role->first_bit, role->bits))) {
            return FAIL_AT(error, list->origin, "no pin has the role '%s'", role->name);
        }
    }
    return true;
}

static bool read_fields(struct panel *panel, const char *key, const struct field *fields,
                        int64_t *values, struct error *error)
{
    const struct node *map = node_find(panel->document, key);
    struct settings settings = {0};

    if (map && !settings_put_node(&settings, &panel->arena, map, error)) {
        return false;
    }
    if (!settings_read(&settings, fields, values, error)) {
        return false;
    }
    if (!settings_require(&settings, fields, (struct origin){0}, error)) {
        return FAIL_ABOUT(error, panel_origin(panel, key), key);
    }
    return true;
}

static bool read_heading(struct panel *panel, struct error *error)
{
    static const struct field WIDTH = {"width", DIMENSION_NONE, 1, MAX_PANEL_SIDE, NULL, true};
    static const struct field HEIGHT = {"height", DIMENSION_NONE, 1, MAX_PANEL_SIDE, NULL, true};
    const struct node *root = panel->document;
    const char *protocol;

    bool ok = read_identifier(root, "id", &panel->id, error) &&
              node_text(root, "part", panel->id, &panel->part, error) &&
              node_text(root, "maker", "", &panel->maker, error) &&
              node_text(root, "datasheet", "", &panel->datasheet, error) &&
              node_text(root, "note", "", &panel->note, error) &&
              node_text(root, "protocol", NULL, &protocol, error) &&
              field_read(&WIDTH, root, &panel->width, error) &&
              field_read(&HEIGHT, root, &panel->height, error);
    if (!ok) {
        return false;
    }
    panel->protocol = protocol_find(protocol, error);
    return panel->protocol || FAIL_ABOUT(error, panel_origin(panel, "protocol"), NULL);
}

static bool read_panel(struct panel *panel, struct error *error)
{
    static const char *const KEYS[] = {
        "format", "id",   "part",      "maker",   "datasheet", "note", "protocol", "width",
        "height", "pins", "interface", "typical", "symbols",   "rows", "settings", NULL,
    };

    if (!document_check_format(panel->document, PANEL_FORMAT, error) ||
        !node_expect_keys(panel->document, KEYS, error) || !read_heading(panel, error)) {
        return false;
    }
    const struct protocol *protocol = panel->protocol;
    for (size_t i = 0; i < MAX_FIELDS; i++) {
        panel->choices[i] = NOT_CHOSEN;
    }
    return read_fields(panel, "settings", protocol->choices, panel->choices, error) &&
           read_pins(panel, error) &&
           read_fields(panel, "interface", protocol->interface, panel->interface, error) &&
           read_fields(panel, "typical", protocol->timing, panel->typical, error) &&
           read_rows(panel, error) && protocol->validate(panel, error);
}

struct panel *panel_parse(const char *file, const char *bytes, size_t size, struct error *error)
{
    struct panel *panel = calloc(1, sizeof *panel);

    if (!panel) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    panel->document = document_parse(&panel->arena, file, bytes, size, error);
    if (!panel->document || !read_panel(panel, error)) {
        panel_free(panel);
        return NULL;
    }
    return panel;
}

static bool choose(struct panel *panel, const struct settings *settings, struct error *error)
{
    for (size_t i = 0; settings && panel->protocol->choices[i].name; i++) {
        const struct field *field = &panel->protocol->choices[i];
        const struct setting *setting = settings_find(settings, field->name);

        if (setting && !choice_is_offered(panel, field->name)) {
            return FAIL_AT(error, setting->origin, "%s has no setting '%s'", panel->id,
                           field->name);
        }
        if (setting &&
            !field_parse(field, setting->value, setting->origin, &panel->choices[i], error)) {
            return false;
        }
    }
    for (struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        row->is_ruled_out = !condition_holds(row->when, panel);
    }
    return read_pins(panel, error) && panel->protocol->validate(panel, error);
}

struct panel *panel_variant(const struct panel *panel, const struct settings *settings,
                            struct error *error)
{
    struct panel *variant = malloc(sizeof *variant);

    if (!variant) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    *variant = *panel;
    variant->arena = (struct arena){0};
    if (!choose(variant, settings, error)) {
        panel_free(variant);
        return NULL;
    }
    return variant;
}
