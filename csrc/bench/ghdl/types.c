#include "bench/ghdl/types.h"

enum {
    /* Of subtypes; text that is not VHDL may have a circle of them. */
    MAX_DEPTH = 32,
};

static const struct {
    const char *names;
    enum type_kind kind;
    bool is_resolved;
} STANDARD_TYPES[] = {
    {"std_logic", TYPE_LOGIC, true},
    {"std_ulogic", TYPE_LOGIC, false},
    {"bit", TYPE_BIT, false},
    {"boolean", TYPE_BOOLEAN, false},
    {"integer natural positive", TYPE_INTEGER, false},
    {"real time character", TYPE_SCALAR, false},
    {"std_logic_vector unsigned signed ufixed sfixed", TYPE_LOGIC_VECTOR, true},
    {"std_ulogic_vector u_unsigned u_signed unresolved_unsigned unresolved_signed",
     TYPE_LOGIC_VECTOR, false},
    {"bit_vector", TYPE_BIT_VECTOR, false},
    {"string", TYPE_STRING, false},
};

/* The last one that comes before the use, if that is in the same unit. */
static struct token *find_in(const struct vhdl_unit *unit, const struct token *use, bool is_own)
{
    struct token *found = NULL;

    for (struct token *token = unit->body.first;
         token < unit->body.end && !(is_own && token >= use); token++) {
        if (token_is(token + 1, use->word) && token_is_any(token, "type subtype") &&
            token_is(token + 2, "is")) {
            found = token + 1;
        }
    }
    return found;
}

static bool mentions(const struct vhdl_unit *unit, const struct vhdl_unit *package)
{
    return phrase_find(unit->whole, package->name->word) ||
           phrase_find(unit->primary->whole, package->name->word);
}

static void find_declaration(const struct vhdl *vhdl, const struct vhdl_unit *unit,
                             const struct token *use, struct type *type)
{
    type->owner = unit;
    type->declaration = find_in(unit, use, true);
    if (!type->declaration && unit->primary != unit) {
        type->owner = unit->primary;
        type->declaration = find_in(unit->primary, use, false);
    }
    if (type->declaration) {
        return;
    }
    FOR_EACH_UNIT(package, vhdl)
    {
        /* What a generic package declares goes by the names of its instances. */
        bool may_have_it = package->kind == UNIT_PACKAGE && package->is_needed && package != unit &&
                           !token_is(package->body.first, "generic");
        struct token *found = may_have_it ? find_in(package, use, false) : NULL;

        if (found && (!type->declaration || mentions(unit, package))) {
            type->owner = package;
            type->declaration = found;
        }
    }
}

static void read_definition(struct token *definition, struct type *type)
{
    if (token_is(definition, "array")) {
        type->kind = TYPE_ARRAY;
        type->is_constrained = !phrase_find(token_inside(definition + 1), "<>");
    } else if (token_is(definition, "record")) {
        type->kind = TYPE_RECORD;
        type->is_constrained = true;
    } else if (token_is_any(definition, "( range")) {
        type->kind = TYPE_SCALAR;
    }
}

static struct type resolve(const struct vhdl *vhdl, const struct vhdl_unit *unit,
                           struct phrase written, int depth)
{
    struct token *first = written.first;
    bool has_resolution = first[1].is_name && !token_is_any(first + 1, "range register bus");
    struct token *name = token_last_name(first + has_resolution);
    struct type type = {0};

    for (size_t i = 0; i < COUNT_OF(STANDARD_TYPES); i++) {
        if (token_is_any(name, STANDARD_TYPES[i].names)) {
            type.kind = STANDARD_TYPES[i].kind;
            type.is_resolved = STANDARD_TYPES[i].is_resolved;
        }
    }
    if (type.kind == TYPE_UNKNOWN && name < written.end && depth < MAX_DEPTH) {
        find_declaration(vhdl, unit, name, &type);
    }
    if (type.declaration && token_is(type.declaration - 1, "subtype")) {
        struct phrase base = {type.declaration + 2, token_find(type.declaration, ";")};

        type = resolve(vhdl, type.owner, base, depth + 1);
    } else if (type.declaration) {
        read_definition(type.declaration + 2, &type);
    }
    type.mark = (struct phrase){first + has_resolution, name + 1};
    type.constraint = (struct phrase){name + 1, written.end};
    type.is_constrained |= name + 1 < written.end;
    return type;
}

struct type type_in(const struct vhdl *vhdl, const struct vhdl_unit *unit, struct phrase written)
{
    return resolve(vhdl, unit, written, 0);
}

const char *type_bounds(struct pool *pool, struct type type)
{
    struct phrase range = type.constraint;
    const char *mark = phrase_text(pool, type.mark);

    if (range.first >= range.end) {
        return pool_format(pool, "%s'low, %s'high", mark, mark);
    }
    range =
        range.first->span ? token_inside(range.first) : (struct phrase){range.first + 1, range.end};

    struct token *middle = token_find(range.first, "to downto ;");
    if (middle >= range.end) {
        return NULL;
    }
    return pool_format(pool, "%s, %s", phrase_text(pool, (struct phrase){range.first, middle}),
                       phrase_text(pool, (struct phrase){middle + 1, range.end}));
}
