#include "bench/verilator/build/outline.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/text.h"

enum {
    MAX_TYPE_DEPTH = 64,
    MAX_WIDTH = 1 << 24,
    /* A longer array is a memory. */
    MAX_ELEMENTS = 32,
    /* Of one variable's fields and elements, and theirs. */
    MAX_PARTS = 256,
};

struct lister {
    const struct netlist *netlist;
    json_t *rows;
    int parts_left;
};

static bool is_element(const json_t *type, const char *element)
{
    return strcmp(netlist_text(type, "element"), element) == 0;
}

static int64_t number_of(const json_t *type, const char *key)
{
    return larger(INT32_MIN, smaller(strtol(netlist_text(type, key), NULL, 10), INT32_MAX));
}

static int64_t range_size(const json_t *type)
{
    return llabs(number_of(type, "left") - number_of(type, "right")) + 1;
}

static json_t *inner_type(const json_t *types, const json_t *type)
{
    return json_object_get(types, netlist_text(type, "sub_dtype_id"));
}

/* Follows typedefs and enums. */
static json_t *plain_type(const json_t *types, json_t *type)
{
    for (int depth = 0; depth < MAX_TYPE_DEPTH; depth++) {
        if (!is_element(type, "refdtype") && !is_element(type, "enumdtype") &&
            !is_element(type, "constdtype")) {
            break;
        }
        type = inner_type(types, type);
    }
    return type;
}

static int64_t width_of(const json_t *types, json_t *type, int depth);

static int64_t measure_members(const json_t *types, const json_t *type, int depth)
{
    const json_t *member;
    int64_t width = 0;
    size_t i;

    json_array_foreach (json_object_get(type, "members"), i, member) {
        int64_t bits = width_of(types, inner_type(types, member), depth + 1);

        if (bits == 0) {
            return 0;
        }
        width = is_element(type, "uniondtype") ? larger(width, bits) : width + bits;
    }
    return width;
}

static int64_t measure(const json_t *types, const json_t *type, int depth)
{
    static const char *const NOT_LOGIC[] = {"real",  "realtime", "shortreal", "string",
                                            "event", "chandle",  NULL};

    if (is_element(type, "basicdtype")) {
        return text_find(NOT_LOGIC, netlist_text(type, "name")) < 0 ? range_size(type) : 0;
    }
    if (is_element(type, "packarraydtype")) {
        return range_size(type) * width_of(types, inner_type(types, type), depth + 1);
    }
    return measure_members(types, type, depth);
}

/* The bits of a packed type, or 0 for any other. Each is measured only once. */
static int64_t width_of(const json_t *types, json_t *type, int depth)
{
    static const char KNOWN[] = "known width";

    type = plain_type(types, type);
    if (type && depth < MAX_TYPE_DEPTH && !json_object_get(type, KNOWN)) {
        /* A type that contains itself finds this. */
        json_object_set_new(type, KNOWN, json_integer(0));
        json_object_set_new(type, KNOWN,
                            json_integer(smaller(measure(types, type, depth), MAX_WIDTH)));
    }
    return json_integer_value(json_object_get(type, KNOWN));
}

/* Verilator gives each port that can float a variable such as PORT__en0 or PORT__strong__out1. */
static bool can_float(const json_t *variables, const char *port)
{
    size_t length = strlen(port);
    const json_t *variable;
    size_t i;

    json_array_foreach (variables, i, variable) {
        const char *name = netlist_text(variable, "name");

        if (strncmp(name, port, length) == 0 && !json_object_get(variable, "dir") &&
            (strstr(name, "__en") == name + length || strstr(name, "__strong") == name + length)) {
            return true;
        }
    }
    return false;
}

static enum signal_direction direction_of(const struct netlist *netlist, const json_t *variable)
{
    const char *direction = netlist_text(variable, "dir");

    if (strcmp(direction, "output") == 0) {
        return can_float(netlist->variables, netlist_text(variable, "name")) ? SIGNAL_INOUT
                                                                             : SIGNAL_OUTPUT;
    }
    if (strcmp(direction, "input") == 0) {
        return SIGNAL_INPUT;
    }
    return direction[0] ? SIGNAL_INOUT : SIGNAL_INTERNAL;
}

static void add_row(const struct lister *lister, const char *name, enum signal_direction direction,
                    json_t *type)
{
    bool has_range = is_element(type, "basicdtype") && json_object_get(type, "left");
    int64_t width = width_of(lister->netlist->types, type, 0);
    json_int_t left = has_range ? number_of(type, "left") : larger(width - 1, 0);
    json_int_t right = has_range ? number_of(type, "right") : 0;

    json_array_append_new(lister->rows, json_pack("[s, i, i, I, I, b]", name, direction,
                                                  width > 0 ? SIGNAL_LOGIC : SIGNAL_OTHER, left,
                                                  right, has_range || width > 1));
}

/* A signal inside the design, and then a struct's fields or a short array's elements. */
static void add_with_parts(struct lister *lister, const char *name, json_t *type)
{
    const json_t *types = lister->netlist->types;
    bool has_elements = is_element(type, "unpackarraydtype") && range_size(type) <= MAX_ELEMENTS;
    int64_t first = smaller(number_of(type, "left"), number_of(type, "right"));
    char part[PATH_SIZE];
    const json_t *member;
    size_t i;

    if (lister->parts_left-- <= 0) {
        return;
    }
    add_row(lister, name, SIGNAL_INTERNAL, type);
    json_array_foreach (json_object_get(type, "members"), i, member) {
        text_format(part, sizeof part, "%s.%s", name, netlist_text(member, "name"));
        add_with_parts(lister, part, plain_type(types, inner_type(types, member)));
    }
    for (int64_t index = first; has_elements && index < first + range_size(type); index++) {
        text_format(part, sizeof part, "%s[%" PRId64 "]", name, index);
        add_with_parts(lister, part, plain_type(types, inner_type(types, type)));
    }
}

static void add_variable(const struct netlist *netlist, const json_t *variable, json_t *outline)
{
    struct lister lister = {netlist, json_object_get(outline, "signals"), MAX_PARTS};
    const char *name = netlist_text(variable, "name");
    json_t *type = plain_type(netlist->types,
                              json_object_get(netlist->types, netlist_text(variable, "dtype_id")));
    enum signal_direction direction = direction_of(netlist, variable);

    if (direction != SIGNAL_INTERNAL) {
        add_row(&lister, name, direction, type);
        return;
    }
    bool is_verilators = !strchr(name, '.') || strstr(name, "__");
    if (is_verilators) {
        return;
    }
    if (!json_object_get(outline, "top")) {
        json_object_set_new(outline, "top", json_stringn(name, strcspn(name, ".")));
    }
    if (!json_object_get(variable, "param") && !json_object_get(variable, "localparam")) {
        add_with_parts(&lister, name, type);
    }
}

json_t *outline_new(const struct netlist *netlist, struct error *error)
{
    json_t *outline = json_pack("{s:O, s:[]}", "files", netlist->files, "signals");
    const json_t *variable;
    size_t i;

    if (!outline) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    json_array_foreach (netlist->variables, i, variable) {
        add_variable(netlist, variable, outline);
    }
    return outline;
}

static bool read_signal(json_t *row, struct arena *arena, struct signal *signal)
{
    const char *path;
    int direction;
    int kind;
    int has_range;

    if (json_unpack(row, "[s, i, i, i, i, b]", &path, &direction, &kind, &signal->left,
                    &signal->right, &has_range) != 0) {
        return false;
    }
    signal->direction = (enum signal_direction)direction;
    signal->kind = (enum signal_kind)kind;
    signal->has_range = has_range;

    const char *dot = signal->direction == SIGNAL_INTERNAL ? strrchr(path, '.') : NULL;
    const char *name = dot ? dot + 1 : path;
    signal->scope = arena_text(arena, path, dot ? (size_t)(dot - path) : 0);
    signal->name = arena_text(arena, name, strlen(name));
    return signal->scope && signal->name;
}

bool outline_signals(const json_t *outline, struct arena *arena, struct signal_list *list,
                     struct error *error)
{
    const json_t *rows = json_object_get(outline, "signals");
    struct signal *signals = arena_alloc(arena, json_array_size(rows) * sizeof *signals);

    if (!signals) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < json_array_size(rows); i++) {
        signals[i].net = (int64_t)i;
        if (!read_signal(json_array_get(rows, i), arena, &signals[i])) {
            return FAIL_MEMORY(error);
        }
    }
    *list = (struct signal_list){signals, json_array_size(rows)};
    return true;
}
