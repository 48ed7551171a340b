#include "run/export/ports.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "check/map/match.h"
#include "core/text.h"

enum {
    MAX_PORTS = 256,
    MAX_PORT_BIT = 1023,
};

#define WORD_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_'"

struct port_list {
    struct signal signals[MAX_PORTS];
    size_t count;
};

static bool add_port(struct port_list *list, const char *name, int32_t top_bit, struct error *error)
{
    for (size_t i = 0; i < list->count; i++) {
        if (strcmp(list->signals[i].name, name) == 0) {
            return true;
        }
    }
    if (list->count == MAX_PORTS || strlen(name) >= PORT_NAME_SIZE / 2) {
        return FAIL(error, "the ports' names are too many or too long");
    }
    list->signals[list->count] = (struct signal){
        "", name, top_bit, 0, top_bit > 0, SIGNAL_LOGIC, SIGNAL_OUTPUT, (int64_t)list->count};
    list->count++;
    return true;
}

/* A name that stands alone is as wide as its pin. */
static bool declare(struct port_list *list, struct board_spec *spec, const struct setting *given,
                    struct error *error)
{
    const struct pin *pin = panel_find_pin(spec->panel, given->key);
    int32_t top_bit = pin && !strchr(given->value, '{') ? (int32_t)pin->bits - 1 : 0;

    for (const char *cursor = given->value; *cursor;) {
        size_t length = strspn(cursor, WORD_CHARACTERS);
        const char *name = arena_text(&spec->arena, cursor, length);

        if (!name) {
            return FAIL_MEMORY(error);
        }
        bool is_name = (isalpha((unsigned char)name[0]) || name[0] == '_') && !strchr(name, '\'');
        if (is_name &&
            !add_port(list, name, cursor[length] == '[' ? MAX_PORT_BIT : top_bit, error)) {
            return false;
        }
        cursor += length ? length : 1;
    }
    return true;
}

/* Later settings replace earlier ones. */
static bool gather(struct settings *all, const struct board_spec *spec, const struct settings *map,
                   struct error *error)
{
    bool ok = true;

    for (size_t i = 0; ok && i < spec->panel->pin_count; i++) {
        const char *name = spec->panel->pins[i].name;

        ok = settings_put(all, (struct setting){name, name, {0}}, error);
    }
    for (size_t i = 0; ok && i < spec->ports.count; i++) {
        ok = settings_put(all, spec->ports.items[i], error);
    }
    for (size_t i = 0; ok && i < map->count; i++) {
        ok = settings_put(all, map->items[i], error);
    }
    return ok;
}

/* A port is named after its pin unless it is given, but a pin's name may have '.' or '-' in it. */
static bool check_own_names(const struct settings *all, const struct panel *panel,
                            struct error *error)
{
    char flags[CAUSE_SIZE / 2] = "";

    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        const char *name = pin->name;
        bool is_word = !isdigit((unsigned char)name[0]) && !name[strspn(name, WORD_CHARACTERS)];

        if (!is_word && settings_find(all, name)->value == name) {
            text_append(flags, sizeof flags, " --map %s=PORT", name);
        }
    }
    return flags[0] == '\0' ||
           FAIL(error, "not every pin's name can be a port's; give the port's name with%s", flags);
}

bool port_names_find(struct port_names *names, struct board_spec *spec, const struct settings *map,
                     struct error *error)
{
    struct pin_slots slots = pin_slots_of_panel(spec->panel, &(struct settings){0});
    struct settings all = {0};
    struct port_list list = {0};
    struct match match;
    bool ok = gather(&all, spec, map, error) && check_own_names(&all, spec->panel, error);

    for (size_t i = 0; ok && i < all.count; i++) {
        ok = declare(&list, spec, &all.items[i], error);
    }
    const struct match_request request = {.slots = &slots,
                                          .signals = {list.signals, list.count},
                                          .side = MATCH_OUTPUTS,
                                          .map = &all,
                                          .flag = "--map"};
    if (!ok || !match_pins(&request, &match, error)) {
        return false;
    }
    memset(names, 0, sizeof *names);
    for (uint64_t left = match.wiring.connected; left; left &= left - 1) {
        unsigned bit = lowest_bit(left);
        const struct wire *wire = &match.wiring.wires[bit];

        if (wire->signal != WIRE_CONSTANT) {
            const struct signal *port = &list.signals[wire->signal];

            text_copy(names->of[bit], PORT_NAME_SIZE, port->name);
            if (port->has_range) {
                text_append(names->of[bit], PORT_NAME_SIZE, "[%" PRIu32 "]", wire->bit);
            }
            names->inverted |= wire->inverted ? BIT(bit) : 0;
        }
    }
    return true;
}
