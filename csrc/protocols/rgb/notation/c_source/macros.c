#include "protocols/rgb/notation/c_source/macros.h"

#include "core/text.h"

/* One use of a macro. */
struct call {
    struct c_macros *macros;
    struct c_macro *macro;
    struct origin origin;
    const struct c_branch *branch;
    struct c_span arguments;
};

bool c_macros_define(struct c_macros *macros, struct c_span line, const struct c_branch *branch,
                     struct error *error)
{
    struct c_macro *macro = arena_alloc(&macros->store->arena, sizeof *macro);

    if (!macro) {
        return FAIL_MEMORY(error);
    }
    macro->name = line.first++;
    macro->branch = branch;
    macro->has_parameters = c_is(line, 0, "(") && !line.first->follows_space;
    if (macro->has_parameters) {
        line.first++;
        macro->parameters = (struct c_span){line.first, c_find_stop(line, "")};
        line.first = macro->parameters.end;
        c_take(&line, ")");
    }
    macro->body = line;
    macro->has_rival = table_get(macros->latest, macro->name->text) != NULL;
    table_put(macros->latest, macro->name->text, macro);
    *(macros->last ? &macros->last->next : &macros->first) = macro;
    macros->last = macro;
    return true;
}

/* Code that uses a macro needs its only definition, unless that is there as a default. */
static bool is_settled(const struct c_macro *macro, const struct c_branch *branch)
{
    return c_branch_holds(macro->branch, branch) ||
           (!macro->has_rival && strcmp(macro->branch->unknown, macro->name->text) != 0);
}

/* False if the token is not a parameter. */
static bool find_argument(const struct call *call, const char *name, struct c_span *argument)
{
    struct c_span rest = call->arguments;

    for (struct c_span left = call->macro->parameters; left.first < left.end; left.first++) {
        if (c_is(left, 0, ",")) {
            rest.first = c_find_stop(rest, ",");
            c_take(&rest, ",");
        } else if (c_is(left, 0, "...") && strcmp(name, "__VA_ARGS__") == 0) {
            *argument = rest;
            return true;
        } else if (c_is(left, 0, name)) {
            *argument = (struct c_span){rest.first, c_find_stop(rest, ",")};
            return true;
        }
    }
    return false;
}

static bool paste(struct c_store *store, struct c_token *left, const char *right,
                  struct error *error)
{
    char text[2 * sizeof(struct shown)];

    text_format(text, sizeof text, "%s%s", left->text, right);
    left->text = arena_text(&store->arena, text, strlen(text));
    return left->text || FAIL_MEMORY(error);
}

static bool add_unexpanded(const struct call *call, struct c_span span, bool is_pasted,
                           struct c_tokens *out, struct error *error)
{
    struct c_store *store = call->macros->store;
    bool ok = true;

    if (is_pasted && out->count > 0 && span.first < span.end) {
        ok = paste(store, &out->items[out->count - 1], span.first++->text, error);
    }
    for (; ok && span.first < span.end; span.first++) {
        ok = c_tokens_add(
            out, store, (struct c_token){.text = span.first->text, .origin = call->origin}, error);
    }
    return ok;
}

static bool substitute(const struct call *call, struct c_tokens *out, struct error *error)
{
    bool ok = true;

    for (struct c_span body = call->macro->body; ok && body.first < body.end; body.first++) {
        bool is_pasted = c_peek(body, 1)[0] != '\0' && c_take(&body, "##");
        struct c_span piece = {body.first, body.first + 1};
        bool is_argument = find_argument(call, body.first->text, &piece);

        ok = is_argument && !is_pasted && !c_is(body, 1, "##")
                 ? c_macros_expand(call->macros, piece, call->branch, out, error)
                 : add_unexpanded(call, piece, is_pasted, out, error);
    }
    return ok;
}

static bool expand_call(const struct call *call, struct c_tokens *out, struct error *error)
{
    struct c_macros *macros = call->macros;
    struct c_tokens body = {0};

    /* A call counts as a token, so that macros which expand to nothing have a limit too. */
    if (macros->depth == MAX_C_DEPTH || ++macros->store->token_count > MAX_C_TOKENS) {
        return FAIL_AT(error, call->origin, "%s expands too far", call->macro->name->text);
    }
    macros->depth++;
    bool ok = substitute(call, &body, error);

    call->macro->was_used = true;
    call->macro->is_expanding = true;
    ok = ok && c_macros_expand(macros, c_span_of(&body), call->branch, out, error);
    call->macro->is_expanding = false;
    macros->depth--;
    return ok;
}

/* A call that a directive cuts short takes the rest of the span. */
static bool take_arguments(struct call *call, struct c_span *span)
{
    if (!call->macro->has_parameters) {
        return true;
    }
    if (!c_take(span, "(")) {
        return false;
    }
    call->arguments = (struct c_span){span->first, c_find_stop(*span, "")};
    span->first = call->arguments.end;
    c_take(span, ")");
    return true;
}

bool c_macros_expand(struct c_macros *macros, struct c_span span, const struct c_branch *branch,
                     struct c_tokens *out, struct error *error)
{
    bool ok = true;

    while (ok && span.first < span.end) {
        struct c_token token = *span.first++;
        struct c_macro *macro =
            c_is_name(token.text) ? table_get(macros->latest, token.text) : NULL;
        struct call call = {macros, macro, token.origin, branch, {0}};
        bool is_open = macro && !is_settled(macro, branch);

        if (macro && !is_open && !macro->is_undefined && !macro->is_expanding &&
            take_arguments(&call, &span)) {
            ok = expand_call(&call, out, error);
        } else {
            token.branch = is_open ? macro->branch : branch;
            ok = c_tokens_add(out, macros->store, token, error);
        }
    }
    return ok;
}
