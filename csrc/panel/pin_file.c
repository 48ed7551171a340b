#include "panel/pin_file.h"

#include "core/text.h"
#include "panel/choice.h"
#include "panel/row_file.h"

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

static bool read_mask(const struct panel *panel, struct pin *pin, const struct node *node,
                      struct error *error)
{
    const struct role *role = find_role(panel->protocol, node, error);
    int64_t bits = role ? role->bits : 0;

    if (!role || !read_pin_bits(panel, role, node, &bits, error)) {
        return false;
    }
    bool is_low_aligned = panel->protocol->low_aligned_pins & BIT(role->first_bit);

    pin->role = role;
    pin->bits = (unsigned)bits;
    pin->mask =
        bit_range(role->first_bit + (is_low_aligned ? 0 : role->bits - pin->bits), pin->bits);
    return true;
}

static void read_levels(struct pin *pin, const struct node *node, struct mistakes *mistakes)
{
    static const char *const LEVELS[] = {"high", "low", NULL};
    static const struct field ACTIVE = {"active", .choices = LEVELS};
    static const char *const PULLS[] = {"none", "up", "down", NULL};
    static const struct field PULL = {"pull", .choices = PULLS};
    int64_t active_low = false;
    int64_t pull = PULL_NONE;

    mistakes_note(mistakes, field_read(&ACTIVE, node, &active_low, &mistakes->next));
    mistakes_note(mistakes, field_read(&PULL, node, &pull, &mistakes->next));
    pin->active_low = active_low;
    pin->pull = (enum pull)pull;
}

static bool add_pin(struct panel *panel, const struct pin *pin, struct origin origin,
                    struct error *error)
{
    if (panel_find_pin(panel, pin->name)) {
        return FAIL_AT(error, origin, "there is already a pin called %s", pin->name);
    }
    if (panel->all_pins & bit_range(pin->role->first_bit, pin->role->bits)) {
        return FAIL_AT(error, origin, "%s already has the role '%s'",
                       panel_pin_name(panel, pin->mask), pin->role->name);
    }
    panel->pins[panel->pin_count++] = *pin;
    panel->all_pins |= pin->mask;
    panel->active_low_pins |= pin->active_low ? pin->mask : 0;
    return true;
}

static void read_pin(struct panel *panel, const struct node *node, struct mistakes *mistakes)
{
    static const char *const KEYS[] = {"name", "role", "bits", "active", "pull", "when", NULL};
    struct error *error = &mistakes->next;
    struct pin pin = {0};
    struct condition when;

    if (!mistakes_note_keys(mistakes, node, KEYS)) {
        return;
    }
    bool has_name = mistakes_note(mistakes, read_identifier(node, "name", &pin.name, error));
    bool has_mask = mistakes_note(mistakes, read_mask(panel, &pin, node, error));

    read_levels(&pin, node, mistakes);
    if (mistakes_note(mistakes, condition_read(panel, node, &when, error)) && has_name &&
        has_mask && condition_holds(when, panel)) {
        mistakes_note(mistakes, add_pin(panel, &pin, node->origin, error));
    }
}

bool read_pins(struct panel *panel, struct mistakes *mistakes)
{
    struct error *error = &mistakes->next;
    const struct node *list = node_require(panel->document, "pins", NODE_LIST, error);
    size_t before = mistakes->count;

    if (!mistakes_note(mistakes, list)) {
        return false;
    }
    panel->pin_count = 0;
    panel->all_pins = 0;
    panel->active_low_pins = 0;
    for (const struct node *node = list->first; node; node = node->next) {
        read_pin(panel, node, mistakes);
    }
    /* A pin with a mistake may be the one that has the role. */
    if (mistakes->count > before) {
        return false;
    }
    for (const struct role *role = panel->protocol->roles; role->name; role++) {
        if (role->required && !(panel->all_pins & bit_range(role->first_bit, role->bits))) {
            mistakes_note(mistakes,
                          FAIL_AT(error, list->origin, "no pin has the role '%s'", role->name));
        }
    }
    return mistakes->count == before;
}
