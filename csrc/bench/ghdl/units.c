#include "bench/ghdl/units.h"

#include <strings.h>

#define STATEMENT_STARTS "; begin then else loop => generate select postponed"

/* If a unit's heading starts here, returns its "is". */
static struct token *read_heading(struct token *token, struct vhdl_unit *unit)
{
    bool is_body = token_is(token, "package") && token_is(token + 1, "body");
    bool has_entity =
        token_is_any(token, "architecture configuration") && token_is(token + 2, "of");
    struct token *last = has_entity ? token_last_name(token + 3) : token + 1 + is_body;

    if (!token_is(token - 1, ";") || !token_is(last + 1, "is") ||
        !(has_entity || token_is_any(token, "entity package context"))) {
        return NULL;
    }
    unit->name = token_is(token, "configuration") ? token + 1 : last;
    if (has_entity) {
        unit->kind = token_is(token, "architecture") ? UNIT_ARCHITECTURE : UNIT_CONFIGURATION;
    } else if (token_is(token, "package")) {
        unit->kind = is_body ? UNIT_BODY : UNIT_PACKAGE;
    } else {
        unit->kind = token_is(token, "entity") ? UNIT_ENTITY : UNIT_CONTEXT;
    }
    return last + 1;
}

static struct token *statement_before(struct token *token)
{
    token--;
    while (!token_is(token - 1, ";")) {
        token--;
    }
    return token;
}

static struct token *start_of_clauses(struct token *heading, const struct token *limit)
{
    while (heading > limit && token_is_any(statement_before(heading), "library use context")) {
        heading = statement_before(heading);
    }
    return heading;
}

struct phrase process_at(struct token *start)
{
    struct token *last = start + 1;

    while (last->word[0] != '\0' && !token_is(last, "process")) {
        last++;
    }
    return (struct phrase){start, last};
}

static void mark_names(struct phrase phrase)
{
    FOR_EACH_TOKEN(token, phrase)
    {
        token->is_target = token->is_name;
    }
}

static void mark_targets(struct token *start)
{
    bool is_labelled = token_is(start - 1, ":");
    struct token *after = start;

    if (token_is_any(start, "port generic return assert report if elsif while when case") ||
        !(is_labelled || token_is_any(start - 1, STATEMENT_STARTS))) {
        return;
    }
    after = start->is_name ? token_last_name(start) + 1 : start;
    while (after->span > 0 || (token_is(after, ".") && after[1].is_name)) {
        after += after->span > 0 ? after->span + 1 : 2;
    }
    if (token_is(after, "<=") || (token_is(after, ":=") && !is_labelled)) {
        mark_names((struct phrase){start, start->is_name ? start + 1 : after});
    } else if (token_is(after, ";") && start->is_name && !is_labelled) {
        mark_names((struct phrase){start + 1, after});
    }
}

static struct instance *read_instance(struct vhdl *vhdl, struct vhdl_unit *unit,
                                      struct token *label)
{
    bool has_kind = token_is_any(label + 2, "entity component configuration");
    struct token *name = token_last_name(label + 2 + has_kind);

    if (!token_is(label + 1, ":") || !token_is_any(label - 1, "; begin generate =>") ||
        !name->is_name || !(has_kind || token_is(name + 2, "map"))) {
        return NULL;
    }
    struct instance *instance = pool_alloc(&vhdl->pool, sizeof *instance);
    struct token *port = token_find(name, "port ;");

    if (instance) {
        *instance = (struct instance){.parent = unit,
                                      .label = label,
                                      .name = name,
                                      .port_map = port[2].span && port->is_name ? port + 2 : NULL,
                                      .end = token_find(name, ";")};
    }
    return instance;
}

static void read_body(struct vhdl *vhdl, struct vhdl_unit *unit)
{
    struct instance **tail = &unit->instances;
    const struct token *process_end = unit->body.first;

    FOR_EACH_OUTER_TOKEN(token, unit->body)
    {
        if (token >= process_end && token_is(token, "process")) {
            struct phrase process = process_at(token);

            FOR_EACH_TOKEN(inner, process)
            {
                inner->is_in_process = true;
            }
            process_end = process.end + 1;
        }
        mark_targets(token);
        if (unit->kind == UNIT_ARCHITECTURE) {
            *tail = read_instance(vhdl, unit, token);
            tail = *tail ? &(*tail)->next : tail;
        }
    }
}

static void close_unit(struct vhdl *vhdl, struct vhdl_unit *unit, struct token *end)
{
    unit->whole.end = end;
    while (end > unit->body.first && !token_is(end, "end")) {
        end--;
    }
    unit->body.end = token_is(end, "end") ? end : unit->whole.end;
    read_body(vhdl, unit);
}

static void read_units(struct vhdl *vhdl, const struct vhdl_file *file)
{
    struct vhdl_unit **tail = &vhdl->units;
    struct vhdl_unit *open = NULL;

    while (*tail) {
        tail = &(*tail)->next;
    }
    FOR_EACH_TOKEN(token, file->tokens)
    {
        struct vhdl_unit found = {.file = file};
        struct token *is = read_heading(token, &found);
        /* A package may be inside another unit. One that is made from a generic one has no end. */
        bool is_nested =
            is && open && token_is(token, "package") && !token_is(open->body.first, "new") &&
            !token_is(statement_before(start_of_clauses(token, open->body.first)), "end");

        *tail = is && !is_nested ? pool_alloc(&vhdl->pool, sizeof found) : NULL;
        if (!*tail) {
            continue;
        }
        found.whole.first = open ? start_of_clauses(token, open->body.first) : file->tokens.first;
        found.body.first = is + 1;
        if (open) {
            close_unit(vhdl, open, found.whole.first);
        }
        open = *tail;
        *open = found;
        tail = &open->next;
    }
    if (open) {
        close_unit(vhdl, open, file->tokens.end);
    }
}

bool vhdl_add_file(struct vhdl *vhdl, const char *path, enum file_rank rank, struct error *error)
{
    struct vhdl_file **tail = &vhdl->files;
    struct vhdl_file *file = pool_alloc(&vhdl->pool, sizeof *file);

    if (!file) {
        return FAIL_MEMORY(error);
    }
    *file = (struct vhdl_file){.path = pool_format(&vhdl->pool, "%s", path), .rank = rank};
    if (!tokens_read(&vhdl->pool, path, &file->tokens, error)) {
        return false;
    }
    while (*tail) {
        tail = &(*tail)->next;
    }
    *tail = file;
    read_units(vhdl, file);
    return !vhdl->pool.is_broken || FAIL_MEMORY(error);
}

static bool is_secondary(const struct vhdl_unit *unit)
{
    return unit->kind == UNIT_ARCHITECTURE || unit->kind == UNIT_BODY;
}

/* One in its own file comes first. */
static struct vhdl_unit *find_primary(const struct vhdl *vhdl, const struct vhdl_unit *secondary)
{
    struct vhdl_unit *best = NULL;

    FOR_EACH_UNIT(unit, vhdl)
    {
        if (is_secondary(unit) || !token_is(unit->name, secondary->name->word)) {
            continue;
        }
        if (unit->file == secondary->file) {
            return unit;
        }
        best = !best || unit->file->rank > best->file->rank ? unit : best;
    }
    return best;
}

void vhdl_link(struct vhdl *vhdl)
{
    FOR_EACH_UNIT(unit, vhdl)
    {
        unit->primary = is_secondary(unit) ? find_primary(vhdl, unit) : unit;
    }
}

bool unit_is_stub(const struct vhdl *vhdl, const struct vhdl_unit *unit)
{
    FOR_EACH_UNIT(other, vhdl)
    {
        if (other != unit && other->primary == unit && !token_is(other->body.end - 1, "begin")) {
            return false;
        }
    }
    return unit->kind == UNIT_ENTITY;
}

static int standing(const struct vhdl *vhdl, const struct vhdl_unit *unit)
{
    return unit_is_stub(vhdl, unit) ? -1 : (int)unit->file->rank;
}

struct vhdl_unit *vhdl_find(const struct vhdl *vhdl, const char *name)
{
    struct vhdl_unit *best = NULL;

    FOR_EACH_UNIT(unit, vhdl)
    {
        if (!is_secondary(unit) && strcasecmp(unit->name->word, name) == 0 &&
            (!best || standing(vhdl, unit) > standing(vhdl, best))) {
            best = unit;
        }
    }
    return best;
}
