/* Gives "others" to the choices that cover all that synthesis knows, but not all that GHDL does. */
#include "bench/ghdl/design.h"

/* A std_logic has more values than '0' and '1', and a widened integer more than its range. */
static bool may_have_more_values(const struct vhdl_design *design, struct token *start)
{
    const struct token *choice = token_find(start, "when") + 1;

    return design->recipe->wraps_integers || strpbrk(choice->word, "'\"");
}

/* Returns the "case" after the "end". */
static struct token *complete_case(struct vhdl_design *design, struct token *start)
{
    struct token *token = token_find(start + 1, "case others");
    bool has_others = false;

    while (token_is(token, "others") || (token_is(token, "case") && !token_is(token - 1, "end"))) {
        has_others |= token_is(token, "others");
        token = token_is(token, "case") ? complete_case(design, token) : token;
        token = token_find(token + 1, "case others");
    }
    if (!has_others && token_is(token, "case") && may_have_more_values(design, start)) {
        token_add(&design->vhdl.pool, token - 2, "when others => null;");
    }
    return token;
}

/* GHDL 2.0 crashes on "unaffected when others" in VHDL-2008. */
static void widen_last_choice(struct token *select, struct token *end)
{
    struct token *last = NULL;

    FOR_EACH_OUTER_TOKEN(token, ((struct phrase){select, end}))
    {
        last = token_is(token, "when") ? token : last;
    }
    if (last) {
        last->replacement = "when others";
        phrase_drop((struct phrase){last + 1, end});
    }
}

static void complete_unit(struct vhdl_design *design, const struct vhdl_unit *unit)
{
    FOR_EACH_OUTER_TOKEN(token, unit->body)
    {
        struct token *end = token_is(token, "select") ? token_find(token, "others ;") : token;

        if (token_is(token, "select") && token_is(end, ";") && !token->is_in_process &&
            may_have_more_values(design, token)) {
            widen_last_choice(token, end);
        } else if (token_is(token, "case") && token_is(token_find(token, "is generate"), "is")) {
            token = complete_case(design, token);
        }
    }
}

void vhdl_complete_choices(struct vhdl_design *design)
{
    FOR_EACH_UNIT(unit, &design->vhdl)
    {
        if (unit->is_needed && unit->file->rank != RANK_SHIPPED) {
            complete_unit(design, unit);
        }
    }
}
