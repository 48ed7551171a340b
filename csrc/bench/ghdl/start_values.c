/*
 * What has no initial value is 'U' in VHDL, or its type's leftmost value, but 0 on an FPGA. So each
 * signal and variable that is assigned gets one. What nothing drives stays 'U'.
 */
#include "bench/ghdl/design.h"
#include "bench/ghdl/types.h"

#define START_CONSTANT HOOK "start_"

/* Zero, random or unknown, as the run asks. */
#define START_LEVEL SUPPORT "start_level"
#define ZERO_LEVEL SUPPORT "LOW"

enum {
    MAX_NESTING = 16,
};

struct starter {
    struct vhdl_design *design;
    struct pool *pool;
    const struct vhdl_unit *unit;
    const char *level;
    int depth;
};

static const char *value_of(struct starter starter, struct type type);

static const char *value_of_part(struct starter starter, struct phrase written)
{
    return value_of(starter, type_in(&starter.design->vhdl, starter.unit, written));
}

static const char *value_of_fields(struct starter starter, struct token *first, struct token **end)
{
    const char *values = NULL;

    for (struct item field = item_at(first); field.name; field = item_next(field)) {
        const char *value = value_of_part(starter, field.type);

        if (!value) {
            return NULL;
        }
        values = pool_format(starter.pool, "%s%s%s => %s", values ? values : "", values ? ", " : "",
                             field.name->text, value);
        *end = token_find(field.end + 1, ";");
    }
    return values ? pool_format(starter.pool, "(%s)", values) : NULL;
}

/*
 * The value of a record, or of an array's element, is a constant beside the type, because the names
 * that it needs may be visible only there.
 */
static const char *constant_for(struct starter starter, struct type type)
{
    bool is_far = type.owner->kind == UNIT_PACKAGE && type.owner != starter.unit->primary;
    struct token *name = type.declaration;
    struct token *end = token_find(name, ";");
    struct phrase subtype = {name, name + 1};
    const char *value = NULL;

    starter.unit = type.owner;
    starter.level = START_LEVEL;
    if (name->text[0] == '\\' || ++starter.depth > MAX_NESTING) {
        return NULL;
    }
    if (type.kind == TYPE_ARRAY) {
        subtype = (struct phrase){token_find(name, "of ;") + 1, end};
        value = value_of_part(starter, subtype);
    } else {
        value = value_of_fields(starter, name + 3, &end);
    }
    if (!value) {
        return NULL;
    }
    end->replacement = pool_format(starter.pool, "; constant " START_CONSTANT "%s : %s := %s;",
                                   name->word, phrase_text(starter.pool, subtype), value);
    return is_far ? pool_format(starter.pool, "work.%s." START_CONSTANT "%s",
                                type.owner->name->text, name->word)
                  : pool_format(starter.pool, START_CONSTANT "%s", name->word);
}

static const char *value_of_array(struct starter starter, struct type type)
{
    const char *value = type.is_constrained ? constant_for(starter, type) : NULL;
    struct token *before_index = type.declaration + 3;

    for (; value && token_is_any(before_index, "( ,");
         before_index = token_find(before_index + 1, ",")) {
        value = pool_format(starter.pool, "(others => %s)", value);
    }
    return value;
}

/* NULL if none can be written. */
static const char *value_of(struct starter starter, struct type type)
{
    struct pool *pool = starter.pool;
    const char *bounds = type.kind == TYPE_INTEGER ? type_bounds(pool, type) : NULL;

    switch (type.kind) {
    case TYPE_LOGIC:
        return starter.level;
    case TYPE_INTEGER:
        return bounds ? pool_format(pool, SUPPORT "nearest_zero(%s)", bounds) : NULL;
    case TYPE_BIT:
    case TYPE_BOOLEAN:
    case TYPE_SCALAR:
        return type.constraint.first < type.constraint.end
                   ? NULL
                   : pool_format(pool, "%s'left", phrase_text(pool, type.mark));
    case TYPE_LOGIC_VECTOR:
        return type.is_constrained ? pool_format(pool, "(others => %s)", starter.level) : NULL;
    case TYPE_BIT_VECTOR:
    case TYPE_STRING:
        return type.is_constrained ? "(others => '0')" : NULL;
    case TYPE_ARRAY:
        return value_of_array(starter, type);
    case TYPE_RECORD:
        return constant_for(starter, type);
    default:
        return NULL;
    }
}

/*
 * NULL if it is never assigned. What only concurrent statements assign is no register, but must
 * not be 'U' at time 0 either, when a clock may have its first edge. Of a port that they assign in
 * parts, a part may be undriven.
 */
static const char *level_of(const struct starter *starter, struct item item, bool is_port)
{
    const char *level = NULL;

    FOR_EACH_UNIT(unit, &starter->design->vhdl)
    {
        bool may_assign = unit->is_needed && (unit->primary == starter->unit->primary ||
                                              starter->unit->kind == UNIT_PACKAGE);

        for (struct token *token = unit->body.first; may_assign && token < unit->body.end;
             token++) {
            if (!token->is_target || !token_is(token, item.name->word)) {
                continue;
            }
            if (token->is_in_process) {
                return START_LEVEL;
            }
            level = is_port && token[1].span &&
                            !phrase_find((struct phrase){token, token_find(token, ";")}, "when")
                        ? level
                        : ZERO_LEVEL;
        }
    }
    return level;
}

static void start_item(struct starter starter, struct item item, bool is_port)
{
    if (item_has_value(item)) {
        return;
    }
    struct type type = type_in(&starter.design->vhdl, starter.unit, item.type);
    bool is_input = is_port && item_is_input(item);

    if (is_input) {
        starter.level = starter.unit == starter.design->top ? ZERO_LEVEL : NULL;
    } else {
        starter.level = level_of(&starter, item, is_port);
    }
    const char *value = starter.level ? value_of(starter, type) : NULL;

    if (value) {
        item_set_value(starter.pool, item, value);
    }
}

static void start_unit(struct starter starter)
{
    const struct vhdl_unit *unit = starter.unit;

    if (unit->kind == UNIT_ENTITY) {
        FOR_EACH_PORT(port, unit->body.first)
        {
            start_item(starter, port, true);
        }
    }
    FOR_EACH_OUTER_TOKEN(token, unit->body)
    {
        struct item first =
            token_is_any(token, "signal variable") ? item_at(token) : (struct item){0};

        for (struct token *name = first.name; name && name < first.colon; name += 2) {
            start_item(starter, item_at(name), false);
        }
    }
}

void vhdl_give_start_values(struct vhdl_design *design)
{
    FOR_EACH_UNIT(unit, &design->vhdl)
    {
        if (unit->is_needed && unit->file->rank != RANK_SHIPPED) {
            start_unit(
                (struct starter){.design = design, .pool = &design->vhdl.pool, .unit = unit});
        }
    }
}
