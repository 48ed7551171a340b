#include "protocols/rgb/notation/c_source/condition.h"

#include "protocols/rgb/notation/c_source/expression.h"

struct test {
    const struct c_condition *condition;
    struct c_macros *macros;
    const char *unknown; /* the first name that leaves it open */
};

struct c_span c_take_line(struct c_span *rest)
{
    struct c_span line = {rest->first, rest->first};

    while (line.end < rest->end && (line.end == line.first || !line.end->starts_line)) {
        line.end++;
    }
    rest->first = line.end;
    return line;
}

static bool names_users_macro(const struct c_macros *macros, struct c_span line)
{
    for (; line.first < line.end; line.first++) {
        const struct c_macro *macro = table_get(macros->latest, line.first->text);

        if (macro && macro->is_from_user) {
            return true;
        }
    }
    return false;
}

bool c_condition_is_by_user(const struct c_macros *macros, struct c_span rest)
{
    int64_t depth = 0;

    do {
        struct c_span line = c_take_line(&rest);
        const char *directive = c_is(line, 0, "#") ? c_peek(line, 1) : "";

        depth += c_is_among(directive, C_OPENERS) - c_is_among(directive, "endif");
        if (depth == 1 && c_is_among(directive, C_OPENERS " elif") &&
            names_users_macro(macros, line)) {
            return true;
        }
    } while (depth > 0 && rest.first < rest.end);
    return false;
}

/* Notes the name if a header that is missing, or an undecided #if, could define it. */
static bool is_defined(struct test *test, const char *name)
{
    const struct c_macro *macro = table_get(test->macros->latest, name);
    bool is_known =
        macro ? c_branch_holds(macro->branch, test->condition->outer) : test->condition->is_by_user;

    if (!is_known && !test->unknown) {
        test->unknown = name;
    }
    return macro && !macro->is_undefined;
}

static bool replace_defined(struct test *test, struct c_span line, struct c_tokens *out,
                            struct error *error)
{
    bool ok = true;

    while (ok && line.first < line.end) {
        struct c_token token = *line.first++;

        if (strcmp(token.text, "defined") == 0) {
            bool is_bracketed = c_take(&line, "(");

            token.text = is_defined(test, c_peek(line, 0)) ? "1" : "0";
            line.first += line.first < line.end;
            line.first += is_bracketed && c_is(line, 0, ")");
        } else if (c_is_name(token.text)) {
            is_defined(test, token.text);
        }
        ok = c_tokens_add(out, test->macros->store, token, error);
    }
    return ok;
}

static bool evaluate(struct test *test, struct c_span line, bool *holds, struct error *error)
{
    struct c_tokens replaced = {0};
    struct c_tokens expanded = {0};
    struct error ignored;
    int64_t value;

    if (!replace_defined(test, line, &replaced, error) ||
        !c_macros_expand(test->macros, c_span_of(&replaced), test->condition->outer, &expanded,
                         error)) {
        return false;
    }
    for (size_t i = 0; i < expanded.count; i++) {
        if (c_is_name(expanded.items[i].text)) {
            is_defined(test, expanded.items[i].text);
            expanded.items[i].text = "0";
        }
    }
    if (!c_evaluate(c_span_of(&expanded), NULL, &value, &ignored) && !test->unknown) {
        test->unknown = c_peek(line, 0);
    }
    *holds = value != 0;
    return true;
}

/* `#ifndef NAME`, and then `#define NAME` with no value. */
static bool is_guard(struct c_span line, struct c_span next)
{
    return c_take(&next, "#") && c_take(&next, "define") && c_peek(line, 0)[0] != '\0' &&
           c_take(&next, c_peek(line, 0)) && next.first == next.end;
}

bool c_condition_enter(struct c_condition *condition, struct c_macros *macros, struct c_span rest,
                       struct error *error)
{
    struct c_span line = c_take_line(&rest);
    const struct c_token *directive = line.first + 1;
    struct test test = {condition, macros, NULL};
    bool holds = true;

    condition->is_skipping = condition->is_done;
    if (condition->is_done) {
        return true;
    }
    line.first += 2;
    if (c_is_among(directive->text, "ifdef ifndef")) {
        bool wants_it = c_is_among(directive->text, "ifdef");

        holds = is_defined(&test, c_peek(line, 0)) == wants_it;
        test.unknown = !wants_it && is_guard(line, c_take_line(&rest)) ? NULL : test.unknown;
    } else if (!c_is_among(directive->text, "else") && !evaluate(&test, line, &holds, error)) {
        return false;
    }
    condition->is_skipping = !test.unknown && !holds;
    condition->is_done = !test.unknown && holds;

    bool follows_open_arm = condition->branch != condition->outer;
    if (!test.unknown && !follows_open_arm) {
        return true;
    }
    struct c_branch *branch = arena_alloc(&macros->store->arena, sizeof *branch);

    if (!branch) {
        return FAIL_MEMORY(error);
    }
    *branch = follows_open_arm
                  ? *condition->branch
                  : (struct c_branch){condition->outer, directive->origin, test.unknown};
    condition->branch = branch;
    return true;
}
