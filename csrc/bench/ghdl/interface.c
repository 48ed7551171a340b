/* The top entity's generics and ports. GHDL runs that entity itself, with no harness round it. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>

#include "bench/ghdl/design.h"
#include "bench/ghdl/types.h"
#include "check/map/expression.h"
#include "core/text.h"

enum {
    BINARY = 2,
};

static const char *boolean_value(const char *given)
{
    static const char *const WORDS[] = {"false", "true", "0", "1", NULL};
    int found = text_find(WORDS, given);

    return found < 0 ? NULL : WORDS[found % 2];
}

static const char *bit_value(const char *given)
{
    static const char *const WORDS[] = {"'0'", "'1'", "0", "1", NULL};
    int found = text_find(WORDS, given);

    return found < 0 ? NULL : WORDS[found % 2];
}

static const char *integer_value(struct pool *pool, const char *given)
{
    bool is_negative = given[0] == '-';
    uint64_t value;
    size_t bits;

    if (!number_parse(given + is_negative, &value, &bits) || value > INT32_MAX) {
        return NULL;
    }
    return pool_format(pool, "%s%" PRIu64, is_negative ? "-" : "", value);
}

static const char *string_value(struct pool *pool, const char *given)
{
    size_t length = strlen(given);
    bool is_quoted = length >= 2 && given[0] == '"' && given[length - 1] == '"';
    const char *text = "";

    for (size_t i = is_quoted; i + is_quoted < length; i++) {
        unsigned char letter = (unsigned char)given[i];

        text = isprint(letter) && letter != '"'
                   ? pool_format(pool, "%s%c", text, letter)
                   : pool_format(pool, "%s\" & character'val(%d) & \"", text, letter);
    }
    return pool_format(pool, "\"%s\"", text);
}

/* As VHDL writes them, or as a number. Bare ones and zeros could be either, and are refused. */
static const char *bits_of(struct pool *pool, const char *given)
{
    bool is_hexadecimal = tolower((unsigned char)given[0]) == 'x';
    const char *quote = given + is_hexadecimal;
    size_t digits =
        *quote == '"' ? strspn(quote + 1, is_hexadecimal ? "0123456789abcdefABCDEF" : "01") : 0;
    const char *text = "";
    uint64_t value;
    size_t bits;

    if (digits > 0 && strcmp(quote + 1 + digits, "\"") == 0) {
        return given;
    }
    if (!number_parse(given, &value, &bits) || (strlen(given) > 1 && !given[strspn(given, "01")])) {
        return NULL;
    }
    for (size_t bit = 0; bit == 0 || bit < bits || value > 0; bit++, value >>= 1) {
        text = pool_format(pool, "%d%s", (int)(value & 1), text);
    }
    return pool_format(pool, "\"%s\"", text);
}

static const char *vector_value(struct pool *pool, struct type type, const char *given)
{
    const char *bits = bits_of(pool, given);
    const char *bounds = type.is_constrained ? type_bounds(pool, type) : NULL;

    if (!bits || !bounds) {
        return bits;
    }
    return pool_format(pool, "%s(" SUPPORT "%s(%s, %s))", phrase_text(pool, type.mark),
                       type.kind == TYPE_BIT_VECTOR ? "fit_bits" : "fit_logic", bits, bounds);
}

/* A real, a time, or a literal of an enumeration. */
static const char *plain_value(struct pool *pool, struct type type, const char *given)
{
    size_t digits = strspn(given, "-0123456789._");
    bool is_real = token_is(type.mark.first, "real");

    for (const char *letter = given + (given[0] == '-'); *letter; letter++) {
        if (!isalnum((unsigned char)*letter) && !strchr("._ ", *letter)) {
            return NULL;
        }
    }
    if (is_real) {
        return pool_format(pool, "%.*s%s%s", (int)digits, given, strchr(given, '.') ? "" : ".0",
                           given + digits);
    }
    return given[0] ? pool_format(pool, "%.*s %s", (int)digits, given, given + digits) : NULL;
}

static const char *generic_value(struct pool *pool, struct type type, const char *given)
{
    switch (type.kind) {
    case TYPE_LOGIC:
    case TYPE_BIT:
        return bit_value(given);
    case TYPE_BOOLEAN:
        return boolean_value(given);
    case TYPE_INTEGER:
        return integer_value(pool, given);
    case TYPE_STRING:
        return string_value(pool, given);
    case TYPE_LOGIC_VECTOR:
    case TYPE_BIT_VECTOR:
        return vector_value(pool, type, given);
    default:
        return plain_value(pool, type, given);
    }
}

static bool set_generic(struct vhdl_design *design, const struct setting *given,
                        struct error *error)
{
    struct pool *pool = &design->vhdl.pool;
    struct token *body = design->top->body.first;
    struct item generic = item_find(body, "generic", given->key);
    char names[CAUSE_SIZE / 2] = "";

    if (!generic.name) {
        for (generic = item_first(body, "generic"); generic.name; generic = item_next(generic)) {
            text_list_add(names, sizeof names, generic.name->text);
        }
        return FAIL_AT(error, given->origin, "--param: %s has no generic %s. Its generics are: %s",
                       design->top->name->text, given->key, names[0] ? names : "none");
    }
    struct type type = type_in(&design->vhdl, design->top, generic.type);
    const char *value = generic_value(pool, type, given->value);
    bool is_vector = type.kind == TYPE_LOGIC_VECTOR || type.kind == TYPE_BIT_VECTOR;

    if (!value) {
        return FAIL_AT(error, given->origin, "--param %s: '%s' is not a value of %s%s", given->key,
                       given->value, phrase_text(pool, generic.type),
                       is_vector ? "; write it as 0xA or 0b1010" : "");
    }
    item_set_value(pool, generic, value);
    return true;
}

static bool is_given(const struct settings *params, const char *name)
{
    for (size_t i = 0; i < params->count; i++) {
        if (text_same(params->items[i].key, name)) {
            return true;
        }
    }
    return false;
}

bool vhdl_set_generics(struct vhdl_design *design, struct error *error)
{
    const struct settings *params = &design->recipe->params;
    char flags[CAUSE_SIZE / 2] = "";

    for (size_t i = 0; i < params->count; i++) {
        if (!set_generic(design, &params->items[i], error)) {
            return false;
        }
    }
    for (struct item generic = item_first(design->top->body.first, "generic"); generic.name;
         generic = item_next(generic)) {
        if (!item_has_value(generic) && !is_given(params, generic.name->word)) {
            text_append(flags, sizeof flags, " --param %s=VALUE", generic.name->text);
        }
    }
    return flags[0] == '\0' ||
           FAIL_AT(error, unit_origin(design->top, design->top->name),
                   "%s has generics with no value; give%s", design->top->name->text, flags);
}

static void hook_port(struct vhdl_design *design, const struct vhdl_unit *architecture,
                      struct item port, int number)
{
    struct pool *pool = &design->vhdl.pool;
    struct type type = type_in(&design->vhdl, design->top, port.type);
    const char *bounds = type.kind == TYPE_INTEGER ? type_bounds(pool, type) : NULL;

    if (bounds) {
        token_add(pool, architecture->body.first - 1,
                  pool_format(pool,
                              "signal " HOOK_BITS "%d : bit_vector(1 to " SUPPORT "bits_for(%s));",
                              number, bounds));
    }
    if (type.is_resolved && strcmp(port.mode, "inout") == 0) {
        token_add(pool, architecture->body.first - 1,
                  pool_format(pool, "signal " HOOK_DRIVE "%d : %s := %s;", number,
                              phrase_text(pool, port.type),
                              type.kind == TYPE_LOGIC ? "'Z'" : "(others => 'Z')"));
        token_add(pool, architecture->body.end - 1,
                  pool_format(pool, "%s <= " HOOK_DRIVE "%d;", port.name->text, number));
    }
}

void vhdl_hook_ports(struct vhdl_design *design)
{
    FOR_EACH_UNIT(unit, &design->vhdl)
    {
        int number = 0;

        if (unit->kind != UNIT_ARCHITECTURE || unit->primary != design->top) {
            continue;
        }
        FOR_EACH_PORT(port, design->top->body.first)
        {
            hook_port(design, unit, port, number++);
        }
    }
}

void vhdl_set_input(struct vhdl_design *design, const char *port, const char *bits)
{
    struct pool *pool = &design->vhdl.pool;
    struct item item = item_find(design->top->body.first, "port", port);
    struct type type = type_in(&design->vhdl, design->top, item.type);
    const char *value = NULL;

    if (type.kind == TYPE_LOGIC_VECTOR || type.kind == TYPE_BIT_VECTOR) {
        value = pool_format(pool, "\"%s\"", bits);
    } else if (type.kind == TYPE_INTEGER) {
        /* Zero may be out of its range, and then it keeps the value that it has. */
        value = strchr(bits, '1') ? pool_format(pool, "%lld", strtoll(bits, NULL, BINARY)) : NULL;
    } else if (type.kind == TYPE_LOGIC || type.kind == TYPE_BIT || type.kind == TYPE_BOOLEAN) {
        value = generic_value(pool, type, bits);
    }
    if (value) {
        item_set_value(pool, item, value);
    }
}
