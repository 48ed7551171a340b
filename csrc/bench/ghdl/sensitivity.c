/* Synthesis ignores a sensitivity list, so logic with no clock is made to follow all that it reads.
 */
#include "bench/ghdl/design.h"

static bool is_clocked(struct phrase list, struct phrase body)
{
    FOR_EACH_TOKEN(token, body)
    {
        bool is_clock = strstr(token->word, "clk") || strstr(token->word, "clock");

        if (token_is_any(token, "rising_edge falling_edge event stable") ||
            (is_clock && phrase_find(list, token->word))) {
            return true;
        }
    }
    return false;
}

static bool declares(struct phrase phrase, const char *classes, const char *name)
{
    FOR_EACH_OUTER_TOKEN(token, phrase)
    {
        struct item first = token_is_any(token, classes) ? item_at(token) : (struct item){0};

        if (first.name && phrase_find((struct phrase){first.name, first.colon}, name)) {
            return true;
        }
    }
    return false;
}

static bool is_signal(const struct vhdl_unit *unit, struct phrase body, const char *name)
{
    struct item port = item_find(unit->primary->body.first, "port", name);

    return port.name ? strcmp(port.mode, "out") != 0
                     : declares((struct phrase){unit->body.first, body.first}, "signal", name);
}

static void complete(struct pool *pool, const struct vhdl_unit *unit, struct phrase process)
{
    struct phrase list = token_inside(process.first + 1);
    struct phrase body = {list.end + 1, process.end};

    if (phrase_find(list, "all") || is_clocked(list, body)) {
        return;
    }
    FOR_EACH_TOKEN(token, body)
    {
        const char *name = token->word;

        /* One that the process also writes could make it run for ever. */
        if (token->is_name && !token_is_any(token - 1, ". ' for") &&
            phrase_find(body, name) == token && !phrase_has_target(body, name) &&
            is_signal(unit, body, name) && !declares(body, "variable constant", name)) {
            token_add(pool, list.end - 1, pool_format(pool, ", %s", token->text));
        }
    }
}

void vhdl_complete_sensitivity(struct vhdl_design *design)
{
    FOR_EACH_UNIT(unit, &design->vhdl)
    {
        for (struct token *token = unit->body.first; unit->is_needed && token < unit->body.end;
             token++) {
            if (token_is(token, "process") && token[1].span > 1) {
                complete(&design->vhdl.pool, unit, process_at(token));
            }
        }
    }
}
