#include "check/board/board_spec.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/file.h"
#include "core/text.h"

#define ALL_PINS "all"
/* Far beyond any cable, but it catches "ms" typed for "ns". */
#define MAX_DELAY_PS (10 * PS_PER_US)
/* A supply has a rise time too. */
#define MAX_EDGE_PS (100 * PS_PER_S)

const char *const PROPERTY_KEYS[] = {"routed", "delay", "return", "jitter", "rise", "fall", NULL};

static bool scan_index(const char **cursor, unsigned long *index)
{
    char *end;

    *cursor += strspn(*cursor, " ");
    if (!isdigit((unsigned char)**cursor)) {
        return false;
    }
    *index = strtoul(*cursor, &end, 10);
    *cursor = end + strspn(end, " ");
    return true;
}

/* "[3]" or "[7:2]". */
static bool scan_slice(const char *cursor, unsigned long *first, unsigned long *last)
{
    if (*cursor++ != '[' || !scan_index(&cursor, first)) {
        return false;
    }
    *last = *first;
    if (*cursor == ':') {
        cursor++;
        if (!scan_index(&cursor, last)) {
            return false;
        }
    }
    return strcmp(cursor, "]") == 0;
}

static bool refuse_name(const struct panel *panel, const char *name, struct origin origin,
                        struct error *error)
{
    char names[CAUSE_SIZE] = "";

    panel_list_bits(panel, panel->all_pins, names, sizeof names);
    return FAIL_AT(error, origin, "%s has no pin '%s'; use %s, or " ALL_PINS, panel->id, name,
                   names);
}

/* Finds the bits in a sample of "all", "DE", "R", "R[3]" or "R[7:2]". */
static bool parse_pins(const struct panel *panel, const char *text, struct origin origin,
                       uint64_t *bits, struct error *error)
{
    int length = (int)strcspn(text, "[");
    char name[NAME_SIZE];
    unsigned long first;
    unsigned long last;

    text_format(name, sizeof name, "%.*s", length, text);
    const struct pin *pin = panel_find_pin(panel, name);
    if (!pin) {
        *bits = panel->all_pins;
        return text_same(text, ALL_PINS) || refuse_name(panel, name, origin, error);
    }
    *bits = pin->mask;
    if (text[length] == '\0') {
        return true;
    }
    if (!scan_slice(text + length, &first, &last)) {
        return FAIL_AT(error, origin, "'%s' must be written like %s[0] or %s[3:0]", text, pin->name,
                       pin->name);
    }
    if (first >= pin->bits || last >= pin->bits) {
        return FAIL_AT(error, origin, "%s: the last bit of %s is %u", text, pin->name,
                       pin->bits - 1);
    }
    unsigned low = (unsigned)(first < last ? first : last);
    unsigned high = (unsigned)(first < last ? last : first);
    *bits = bit_range(lowest_bit(pin->mask) + low, high - low + 1);
    return true;
}

static bool parse_time(const struct setting *given, const char *text, int64_t max_ps,
                       int64_t *time_ps, struct error *error)
{
    const struct field field = {given->key, DIMENSION_TIME, .max = max_ps};

    *time_ps = 0;
    return strcmp(text, "0") == 0 || field_parse(&field, text, given->origin, time_ps, error);
}

/* "1ns", "1ns..1.4ns", or "1..1.4ns" with one unit for both. */
static bool parse_range(const struct setting *given, int64_t max_ps, struct delay *range,
                        struct error *error)
{
    static const char NUMBER[] = "0123456789. ";
    const char *dots = strstr(given->value, "..");
    const char *high = dots ? dots + 2 + strspn(dots + 2, " ") : given->value;
    char low[CAUSE_SIZE];

    text_format(low, sizeof low, "%.*s", dots ? (int)(dots - given->value) : 0, given->value);
    if (low[0] != '\0' && low[strspn(low, NUMBER)] == '\0') {
        text_append(low, sizeof low, "%s", high + strspn(high, NUMBER));
    }
    if (!parse_time(given, high, max_ps, &range->max_ps, error) ||
        !parse_time(given, dots ? low : high, max_ps, &range->min_ps, error)) {
        return false;
    }
    return range->min_ps <= range->max_ps ||
           FAIL_AT(error, given->origin, "%s: the range %s must go from least to most", given->key,
                   given->value);
}

/* The setting's key names the pins. */
static bool put(struct board_spec *spec, enum property property, const struct setting *given,
                struct error *error)
{
    struct delay range;
    uint64_t bits;

    if (!parse_pins(spec->panel, given->key, given->origin, &bits, error) ||
        !parse_range(given, property >= PROPERTY_RISE ? MAX_EDGE_PS : MAX_DELAY_PS, &range,
                     error)) {
        return false;
    }
    int breadth = __builtin_popcountll(bits);
    spec->given[property] |= bits;
    for (; bits; bits &= bits - 1) {
        int *narrowest = &spec->breadth[property][lowest_bit(bits)];

        if (*narrowest == 0 || breadth <= *narrowest) {
            *narrowest = breadth;
            spec->values[property][lowest_bit(bits)] = range;
        }
    }
    return true;
}

static bool put_node(struct board_spec *spec, enum property property, const char *pins,
                     const struct node *value, struct error *error)
{
    return node_expect(value, NODE_TEXT, error) &&
           put(spec, property, &(struct setting){pins, value->text, value->origin}, error);
}

/* A map of properties, or just a delay. */
static bool read_pin(struct board_spec *spec, const struct node *pin, struct error *error)
{
    if (pin->kind != NODE_MAP) {
        return put_node(spec, PROPERTY_DELAY, pin->key, pin, error);
    }
    uint64_t bits;
    if (!parse_pins(spec->panel, pin->key, pin->origin, &bits, error) ||
        !node_expect_keys(pin, PROPERTY_KEYS, error)) {
        return false;
    }
    for (const struct node *member = pin->first; member; member = member->next) {
        enum property property = (enum property)text_find(PROPERTY_KEYS, member->key);

        if (!put_node(spec, property, pin->key, member, error)) {
            return false;
        }
    }
    return true;
}

static bool read_sdf(struct board_spec *spec, const struct node *sdf,
                     const struct settings *choices, struct error *error)
{
    char path[PATH_SIZE];

    if (!node_expect(sdf, NODE_TEXT, error) ||
        !path_beside(path, sdf->origin.file, sdf->text, error)) {
        return FAIL_ABOUT(error, sdf->origin, sdf->key);
    }
    if (sdf->text[0] == '\0' || !path_exists(path)) {
        return FAIL_AT(error, sdf->origin, "sdf: there is no file %s", path);
    }
    spec->has_sdf = true;
    return routed_read(spec, path, choices, error) || FAIL_ABOUT(error, sdf->origin, sdf->key);
}

static bool read_file(struct board_spec *spec, const char *path, const struct settings *choices,
                      struct error *error)
{
    static const char *const KEYS[] = {"format", "pins", "ports", "sdf", NULL};
    const struct node *root = document_load(&spec->arena, path, error);

    if (!root || !document_check_format(root, BOARD_FORMAT, error) ||
        !node_expect_keys(root, KEYS, error)) {
        return false;
    }
    const struct node *pins = node_find(root, "pins");
    const struct node *ports = node_find(root, "ports");
    const struct node *sdf = node_find(root, "sdf");

    if (!pins && !sdf && !ports) {
        return FAIL_AT(error, root->origin, "a board file needs 'pins' or 'sdf'");
    }
    if ((ports && !settings_put_node(&spec->ports, &spec->arena, ports, error)) ||
        (sdf && !read_sdf(spec, sdf, choices, error)) ||
        (pins && !node_expect(pins, NODE_MAP, error))) {
        return false;
    }
    for (const struct node *pin = pins ? pins->first : NULL; pin; pin = pin->next) {
        if (!read_pin(spec, pin, error)) {
            return false;
        }
    }
    return true;
}

static bool read_flags(struct board_spec *spec, enum property property,
                       const struct settings *flags, struct error *error)
{
    memset(spec->breadth, 0, sizeof spec->breadth);
    for (size_t i = 0; i < flags->count; i++) {
        if (!put(spec, property, &flags->items[i], error)) {
            return false;
        }
    }
    return true;
}

bool board_spec_read(struct board_spec *spec, const struct board_settings *settings,
                     const struct panel *panel, const struct settings *choices, struct error *error)
{
    *spec = (struct board_spec){.panel = panel_variant(panel, choices, error)};
    return spec->panel &&
           (!settings->file.value || read_file(spec, settings->file.value, choices, error)) &&
           read_flags(spec, PROPERTY_DELAY, &settings->delays, error) &&
           read_flags(spec, PROPERTY_JITTER, &settings->jitters, error);
}

void board_spec_free(struct board_spec *spec)
{
    panel_free(spec->panel);
    arena_free(&spec->arena);
}
