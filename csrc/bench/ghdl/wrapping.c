/*
 * A simulator stops when an integer leaves its range. Synthesis gives it whole bits, and drops
 * those that overflow. These edits do the same, for a design that has stopped so.
 */
#include "bench/ghdl/design.h"
#include "bench/ghdl/types.h"

/* The nearest one before the target, or else the port. */
static struct item find_declaration(const struct vhdl_unit *unit, struct token *target)
{
    for (struct token *token = target - 1; token >= unit->body.first; token--) {
        struct item item = token_is(token, target->word) ? item_at(token) : (struct item){0};
        struct token *first = token;

        while (item.name && token_is(first - 1, ",")) {
            first -= 2;
        }
        if (item.name && token_is_any(first - 1, "signal variable")) {
            return item;
        }
    }
    return item_find(unit->primary->body.first, "port", target->word);
}

static void wrap_assignment(struct vhdl *vhdl, const struct vhdl_unit *unit, struct token *target)
{
    struct item item = find_declaration(unit, target);
    struct type type = item.name ? type_in(vhdl, unit, item.type) : (struct type){0};
    const char *bounds = type.kind == TYPE_INTEGER ? type_bounds(&vhdl->pool, type) : NULL;

    for (struct token *before = target + 1; bounds && token_is_any(before, "<= := else ,");) {
        struct token *after = token_find(before + 1, "when after ;");

        if (!token_is_any(before + 1, "unaffected transport")) {
            token_add(&vhdl->pool, before, SUPPORT "wrap(");
            token_add(&vhdl->pool, after - 1, pool_format(&vhdl->pool, ", %s)", bounds));
        }
        before = token_find(after, "else , ;");
    }
}

static void replace(struct phrase phrase, const char *text)
{
    FOR_EACH_TOKEN(token, phrase)
    {
        token->replacement = token == phrase.first ? text : "";
    }
}

static void widen(struct vhdl *vhdl, const struct vhdl_unit *unit, struct item item)
{
    struct type type = item.name ? type_in(vhdl, unit, item.type) : (struct type){0};
    struct phrase range = type.constraint;
    bool is_plain = type.kind == TYPE_INTEGER && range.first < range.end &&
                    token_is_any(type.mark.first, "integer natural positive");
    const char *bounds = is_plain ? type_bounds(&vhdl->pool, type) : NULL;

    /* The names of one declaration share its type. */
    if (!bounds || type.mark.first->replacement) {
        return;
    }
    struct token *middle = token_find(range.first, "to downto");

    type.mark.first->replacement = "integer";
    middle->replacement = "to";
    replace((struct phrase){range.first + 1, middle},
            pool_format(&vhdl->pool, SUPPORT "lowest_in_bits(%s)", bounds));
    replace((struct phrase){middle + 1, range.end},
            pool_format(&vhdl->pool, SUPPORT "highest_in_bits(%s)", bounds));
}

static void wrap_unit(struct vhdl *vhdl, const struct vhdl_unit *unit)
{
    FOR_EACH_OUTER_TOKEN(token, unit->body)
    {
        if (token->is_target && token_is_any(token + 1, "<= :=")) {
            wrap_assignment(vhdl, unit, token);
        }
    }
}

static void widen_unit(struct vhdl *vhdl, const struct vhdl_unit *unit)
{
    FOR_EACH_OUTER_TOKEN(token, unit->body)
    {
        if (token_is_any(token, "signal variable")) {
            widen(vhdl, unit, item_at(token));
        } else if (token_is(token, "port") && token[1].span) {
            FOR_EACH_PORT(port, token)
            {
                widen(vhdl, unit, port);
            }
        }
    }
}

void vhdl_wrap_integers(struct vhdl_design *design)
{
    static void (*const PASSES[])(struct vhdl *, const struct vhdl_unit *) = {wrap_unit,
                                                                              widen_unit};

    for (size_t i = 0; i < COUNT_OF(PASSES); i++) {
        FOR_EACH_UNIT(unit, &design->vhdl)
        {
            if (unit->is_needed && unit->file->rank != RANK_SHIPPED) {
                PASSES[i](&design->vhdl, unit);
            }
        }
    }
}
