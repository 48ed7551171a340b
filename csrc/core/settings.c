#include "core/settings.h"

#include <string.h>

#include "core/text.h"

enum {
    BOUND_SIZE = 40,
    MAX_VALUES = 2000,
};

const char *const FLAG_CHOICES[] = {"false", "true", NULL};

const struct setting *settings_find(const struct settings *settings, const char *key)
{
    for (size_t i = 0; i < settings->count; i++) {
        if (text_same(settings->items[i].key, key)) {
            return &settings->items[i];
        }
    }
    return NULL;
}

void settings_remove(struct settings *settings, const char *key)
{
    const struct setting *found = settings_find(settings, key);

    if (found) {
        size_t place = (size_t)(found - settings->items);

        memmove(&settings->items[place], found + 1, (--settings->count - place) * sizeof *found);
    }
}

bool settings_put(struct settings *settings, struct setting setting, struct error *error)
{
    const struct setting *earlier = settings_find(settings, setting.key);

    if (earlier) {
        settings->items[earlier - settings->items] = setting;
        return true;
    }
    if (settings->count == MAX_SETTINGS) {
        return FAIL_AT(error, setting.origin, "more than %d settings", MAX_SETTINGS);
    }
    settings->items[settings->count++] = setting;
    return true;
}

bool settings_put_pair(struct settings *settings, struct arena *arena, const char *pair,
                       struct origin origin, struct error *error)
{
    size_t key_length = strcspn(pair, "= ");
    const char *equals = pair + key_length + strspn(pair + key_length, " ");

    if (key_length == 0 || *equals != '=') {
        return FAIL_AT(error, origin, "'%s' must be written NAME=VALUE", pair);
    }
    const char *key = arena_text(arena, pair, key_length);
    const char *value = equals + 1 + strspn(equals + 1, " ");
    if (!key) {
        return FAIL_MEMORY(error);
    }
    return settings_put(settings, (struct setting){key, value, origin}, error);
}

static bool put_entry(struct settings *settings, struct arena *arena, const struct node *node,
                      struct error *error)
{
    if (node->kind != NODE_MAP) {
        return node_expect(node, NODE_TEXT, error) &&
               settings_put_pair(settings, arena, node->text, node->origin, error);
    }
    for (const struct node *member = node->first; member; member = member->next) {
        struct setting setting = {member->key, member->text, member->origin};

        if (!node_expect(member, NODE_TEXT, error) || !settings_put(settings, setting, error)) {
            return false;
        }
    }
    return true;
}

bool settings_put_node(struct settings *settings, struct arena *arena, const struct node *node,
                       struct error *error)
{
    if (node->kind != NODE_LIST) {
        return put_entry(settings, arena, node, error);
    }
    for (const struct node *item = node->first; item; item = item->next) {
        if (!put_entry(settings, arena, item, error)) {
            return false;
        }
    }
    return true;
}

bool value_list_add(struct value_list *list, struct arena *arena, struct setting setting,
                    struct error *error)
{
    if (list->count == MAX_VALUES) {
        return FAIL_AT(error, setting.origin, "%s: more than %d", setting.key, MAX_VALUES);
    }
    struct setting *items = arena_alloc(arena, (list->count + 1) * sizeof *items);
    if (!items) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < list->count; i++) {
        items[i] = list->items[i];
    }
    items[list->count] = setting;
    *list = (struct value_list){items, list->count + 1};
    return true;
}

static bool parse_choice(const struct field *field, const char *text, int64_t *value,
                         struct error *error)
{
    static const char *const OTHER_FLAGS[] = {"no", "yes", "off", "on", "0", "1", NULL};
    char choices[CAUSE_SIZE];
    int index = text_find(field->choices, text);

    if (index < 0 && field->choices == FLAG_CHOICES) {
        /* The spellings come in pairs, and -1 stays -1. */
        index = text_find(OTHER_FLAGS, text) % 2;
    }
    if (index < 0) {
        text_join(choices, sizeof choices, field->choices);
        return FAIL(error, "'%s' is not one of: %s", text, choices);
    }
    *value = index;
    return true;
}

static void format_bound(char *text, enum dimension dimension, int64_t bound)
{
    static const char *const UNIT_NAMES[] = {
        [DIMENSION_NONE] = "",      [DIMENSION_FREQUENCY] = "MHz", [DIMENSION_CLOCKS] = "clk",
        [DIMENSION_LINES] = "line", [DIMENSION_RATIO] = "%",
    };

    if (dimension == DIMENSION_TIME) {
        units_format_time(text, BOUND_SIZE, bound);
        return;
    }
    const struct unit *unit = unit_find(UNIT_NAMES[dimension]);

    unit = unit ? unit : &UNIT_NONE;
    text_format(text, BOUND_SIZE, "%.15g%s", (double)bound / (double)unit->scale, unit->name);
}

static bool parse_number(const struct field *field, const char *text, int64_t *value,
                         struct error *error)
{
    char min[BOUND_SIZE];
    char max[BOUND_SIZE];

    if (!units_parse(text, field->dimension, value, error)) {
        return false;
    }
    if (*value < field->min || *value > field->max) {
        format_bound(min, field->dimension, field->min);
        format_bound(max, field->dimension, field->max);
        return FAIL(error, "%s is out of range; it must be from %s to %s", text, min, max);
    }
    return true;
}

bool field_parse(const struct field *field, const char *text, struct origin origin, int64_t *value,
                 struct error *error)
{
    bool ok = field->choices ? parse_choice(field, text, value, error)
                             : parse_number(field, text, value, error);

    return ok || FAIL_ABOUT(error, origin, field->name);
}

bool field_read(const struct field *field, const struct node *map, int64_t *value,
                struct error *error)
{
    if (!field->required && !node_find(map, field->name)) {
        return true;
    }
    const struct node *member = node_require(map, field->name, NODE_TEXT, error);
    return member && field_parse(field, member->text, member->origin, value, error);
}

bool setting_read(const struct setting *setting, const struct field *fields, int64_t *values,
                  struct error *error)
{
    char names[CAUSE_SIZE] = "";

    for (size_t i = 0; fields[i].name; i++) {
        if (text_same(fields[i].name, setting->key)) {
            return field_parse(&fields[i], setting->value, setting->origin, &values[i], error);
        }
        text_list_add(names, sizeof names, fields[i].name);
    }
    return FAIL_AT(error, setting->origin, "unknown setting '%s'; the settings here are: %s",
                   setting->key, names[0] ? names : "none");
}

bool settings_read(const struct settings *settings, const struct field *fields, int64_t *values,
                   struct error *error)
{
    for (size_t i = 0; i < settings->count; i++) {
        if (!setting_read(&settings->items[i], fields, values, error)) {
            return false;
        }
    }
    return true;
}
