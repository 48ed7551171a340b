#include "protocols/rgb/notation/c_source/assignments.h"

#include "core/table.h"
#include "core/text.h"

enum {
    /* No field of a mode is further into a list, and an image may have a million elements. */
    KEPT_ELEMENTS = 8,
};

#define UPDATES "+= -= *= /= %= &= |= ^= <<= >>= ++ --"

struct walk {
    struct c_span rest;
    struct c_store *store;
    struct error *error;
    json_t *variables; /* the latest declaration of each name */
    struct c_assignment **tail;
    struct c_assignment statement; /* what its assignments have in common */
    struct block {
        const struct c_token *brace;
        const struct c_token *control;
    } blocks[MAX_C_DEPTH];
    size_t depth;
    bool is_enum;
};

static bool read_braces(struct walk *walk, const char *path, int depth);

static struct block *innermost(struct walk *walk)
{
    return &walk->blocks[smaller((int64_t)walk->depth, MAX_C_DEPTH - 1)];
}

static bool add(struct walk *walk, const char *path, const struct c_token *first,
                struct c_span value)
{
    struct c_assignment *assignment = arena_alloc(&walk->store->arena, sizeof *assignment);
    const char *kept = arena_text(&walk->store->arena, path, strlen(path));

    if (!assignment || !kept) {
        return FAIL_MEMORY(walk->error);
    }
    *assignment = walk->statement;
    assignment->path = kept;
    assignment->first = first;
    assignment->value = value;
    assignment->block = innermost(walk)->brace;
    *walk->tail = assignment;
    walk->tail = &assignment->next;
    return true;
}

/* Steps up to the brace of `{`, `(type){` or `&(type){`, if one is next. */
static bool finds_braces(struct c_span *rest)
{
    struct c_span ahead = *rest;

    c_take(&ahead, "&");
    if (c_take(&ahead, "(")) {
        while (c_is_name(c_peek(ahead, 0)) || c_is_among(c_peek(ahead, 0), "[ ]")) {
            ahead.first++;
        }
        c_take(&ahead, ")");
    }
    if (!c_is(ahead, 0, "{")) {
        return false;
    }
    *rest = ahead;
    return true;
}

static bool read_element(struct walk *walk, const char *outer, size_t *position, int depth)
{
    const struct c_token *first = walk->rest.first;
    bool is_named = c_is_among(first->text, ". [");
    char path[C_PATH_SIZE];

    text_copy(path, sizeof path, outer);
    if (is_named) {
        c_take_path(&walk->rest, path, sizeof path);
        c_take(&walk->rest, "=");
    } else {
        text_append(path, sizeof path, "[%zu]", (*position)++);
    }
    if (finds_braces(&walk->rest)) {
        return read_braces(walk, path, depth + 1);
    }
    struct c_span value = {walk->rest.first, c_find_stop(walk->rest, ", ;")};

    walk->rest.first = value.end;
    return (!is_named && *position > KEPT_ELEMENTS) || add(walk, path, first, value);
}

static bool read_braces(struct walk *walk, const char *path, int depth)
{
    struct c_span *rest = &walk->rest;
    size_t position = 0;
    bool ok = true;

    if (depth == MAX_C_DEPTH) {
        return FAIL_AT(walk->error, rest->first->origin, "braces are nested more than %d deep",
                       MAX_C_DEPTH);
    }
    const struct c_token *brace = rest->first++;

    walk->statement.is_in_braces = true;
    while (ok && rest->first < rest->end && !c_is_among(rest->first->text, "} ) ] ;")) {
        ok = c_take(rest, ",") || read_element(walk, path, &position, depth);
    }
    /* What is cut off would be taken for zeros. */
    if (ok && rest->first == rest->end) {
        return FAIL_AT(walk->error, brace->origin, "this '{' is never closed");
    }
    c_take(rest, "}");
    return ok;
}

static bool read_assignment(struct walk *walk)
{
    struct c_span *rest = &walk->rest;
    const struct c_token *first = rest->first;
    char path[C_PATH_SIZE] = "";

    c_take_path(rest, path, sizeof path);
    if (!c_is_among(c_peek(*rest, 0), "= " UPDATES)) {
        return true;
    }
    walk->statement.is_in_braces = false;
    walk->statement.is_update = !c_is(*rest, 0, "=");
    rest->first++;

    bool has_braces = finds_braces(rest);
    if (has_braces && !strchr(path, '.')) {
        path[strcspn(path, "[")] = '\0';
        table_put(walk->variables, first->text, first);
    }
    walk->statement.variable = table_get(walk->variables, first->text);
    if (has_braces) {
        return read_braces(walk, path, 0);
    }
    /* The walk goes on inside the value, which may hold another assignment or an initialiser. */
    struct c_span value = {rest->first, rest->first};

    while (value.end < rest->end && !c_is_among(value.end->text, "; = {")) {
        value.end++;
    }
    value.end = c_find_stop(value, ",");
    return add(walk, path, first, value);
}

static void follow_structure(struct walk *walk, const struct c_token *token)
{
    struct c_assignment *statement = &walk->statement;

    if (c_is_among(token->text, "const constexpr enum")) {
        statement->is_constant = true;
        walk->is_enum = c_is_among(token->text, "enum");
    } else if (c_is_among(token->text, "if else")) {
        statement->control = token;
    } else if (c_is_among(token->text, "case default")) {
        statement->control = innermost(walk)->control = token;
    } else if (c_is_among(token->text, "{")) {
        walk->depth++;
        *innermost(walk) = (struct block){token, statement->control};
        statement->is_constant = walk->is_enum;
    } else if (c_is_among(token->text, "; }")) {
        walk->depth -= *token->text == '}' && walk->depth > 0;
        *statement = (struct c_assignment){.control = innermost(walk)->control};
        walk->is_enum = false;
    }
}

static bool read_next(struct walk *walk)
{
    struct c_span *rest = &walk->rest;
    const struct c_token *token = rest->first;

    /* An initialiser with no name, as in a call. */
    if (c_is(*rest, 0, "{") && c_is(*rest, 1, ".")) {
        walk->statement.variable = token;
        walk->statement.is_update = false;
        return read_braces(walk, "", 0);
    }
    follow_structure(walk, token);
    if (c_is_name(token->text) ||
        (c_is_among(token->text, ". ->") && c_is_name(c_peek(*rest, 1)))) {
        return read_assignment(walk);
    }
    rest->first++;
    return true;
}

bool c_find_assignments(struct c_span span, struct c_store *store,
                        const struct c_assignment **first, struct error *error)
{
    struct c_assignment *head = NULL;
    struct walk walk = {
        .rest = span, .store = store, .error = error, .variables = json_object(), .tail = &head};
    bool ok = true;

    while (ok && walk.rest.first < span.end) {
        ok = read_next(&walk);
    }
    json_decref(walk.variables);
    *first = head;
    return ok;
}
