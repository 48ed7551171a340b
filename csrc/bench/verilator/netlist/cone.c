#include "bench/verilator/netlist/cone.h"

#include <stdlib.h>

#include "core/text.h"

enum {
    VISIT_KEY_SIZE = 64,
    WIDEST_INDEX = 31,
};

#define ALL_BITS ((struct bit_span){0, INT32_MAX})

struct cone_entry {
    const struct variable *variable;
    bool *needed;
    bool *followed;
    bool is_pending;
    struct cone_entry *next_pending;
};

/* A node of the tree, in one of the instances that share it. */
struct occurrence {
    const struct ast *node;
    const struct scope *scope;
};

enum visit {
    VISIT_GUARDS,
    VISIT_CALL,
};

static void need(struct cone *cone, struct occurrence at, struct bit_span bits);
static void need_guards(struct cone *cone, struct occurrence statement);

static void note(const struct ast **first, const struct ast *node)
{
    *first = *first ? *first : node;
}

static bool is_first_visit(struct cone *cone, struct occurrence at, enum visit purpose)
{
    char key[VISIT_KEY_SIZE];

    text_format(key, sizeof key, "%p %p %d", (const void *)at.node, (const void *)at.scope,
                purpose);
    if (json_object_get(cone->visited, key)) {
        return false;
    }
    cone->lacks_memory |= json_object_set_new_nocheck(cone->visited, key, json_true()) != 0;
    return !cone->lacks_memory;
}

static struct bit_span overlap(struct bit_span a, struct bit_span b)
{
    int64_t low = larger(a.low, b.low);

    return (struct bit_span){low, smaller(a.low + a.count, b.low + b.count) - low};
}

static struct bit_span moved(struct bit_span bits, int64_t distance)
{
    return (struct bit_span){bits.low + distance, bits.count};
}

void cone_add(struct cone *cone, const struct variable *variable, struct bit_span bits)
{
    struct cone_entry *entry = &cone->entries[variable->index];
    size_t size = (size_t)variable->width * sizeof(bool);

    bits = overlap(variable->is_divisible ? bits : ALL_BITS, (struct bit_span){0, variable->width});
    if (!entry->variable && bits.count > 0) {
        entry->needed = arena_alloc(&cone->arena, size);
        entry->followed = arena_alloc(&cone->arena, size);
        entry->variable = entry->needed && entry->followed ? variable : NULL;
        cone->lacks_memory |= !entry->variable;
    }
    for (int64_t bit = bits.low; entry->variable && bit < bits.low + bits.count; bit++) {
        if (!entry->needed[bit] && !entry->is_pending) {
            entry->is_pending = true;
            entry->next_pending = cone->pending;
            cone->pending = entry;
        }
        entry->needed[bit] = true;
    }
}

static bool opens_scope(const struct ast *node)
{
    return node->class == AST_FUNCTION || (node->class == AST_BLOCK && ast_text(node, AST_NAME)[0]);
}

static struct occurrence below(const struct cone *cone, struct occurrence at,
                               const struct ast *child)
{
    const struct scope *inner = child && opens_scope(child) ? scope_child(cone->netlist, at.scope,
                                                                          ast_text(child, AST_NAME))
                                                            : NULL;

    return (struct occurrence){child, inner ? inner : at.scope};
}

static struct occurrence above(struct occurrence at)
{
    bool leaves_scope = opens_scope(at.node) && at.scope->parent;

    return (struct occurrence){at.node->parent, leaves_scope ? at.scope->parent : at.scope};
}

static void need_operand(struct cone *cone, struct occurrence at, int index, struct bit_span bits)
{
    need(cone, below(cone, at, ast_operand(at.node, index)), bits);
}

/* In a pattern, a constant's x or z stands for any value. */
static void need_children(struct cone *cone, struct occurrence at, struct bit_span bits)
{
    bool has_patterns = at.node->class == AST_PATTERN_TEST || at.node->class == AST_CASE_ITEM;

    FOR_EACH_CHILD(child, at.node)
    {
        if (!has_patterns || child->class != AST_CONSTANT) {
            need(cone, below(cone, at, child), bits);
        }
    }
}

/* Notes an index that has more values than there are places. */
static void need_index(struct cone *cone, struct occurrence at, int64_t places)
{
    const struct ast *index = ast_operand(at.node, 1);

    if (index && index->class != AST_CONSTANT) {
        int64_t values = (int64_t)BIT(smaller(netlist_width(cone->netlist, index), WIDEST_INDEX));

        note(&cone->unknown, values > places ? at.node : NULL);
        need_operand(cone, at, 1, ALL_BITS);
    }
}

static void need_select(struct cone *cone, struct occurrence at, struct bit_span bits)
{
    int64_t low = 0;
    bool is_fixed = ast_number(ast_operand(at.node, 1), &low);

    need_operand(cone, at, 0, is_fixed ? moved(bits, low) : ALL_BITS);
    need_index(cone, at, netlist_width(cone->netlist, at.node->first));
}

static void need_element(struct cone *cone, struct occurrence at, struct bit_span bits)
{
    struct index_range range;

    type_range(type_of(&cone->netlist->types, at.node->first), &range);
    need_operand(cone, at, 0, bits);
    need_index(cone, at, index_range_size(range));
}

/* A function's arguments have no drivers, so that one call brings in none of another's. */
static void need_call(struct cone *cone, struct occurrence at)
{
    const struct scope *function = scope_resolve_call(cone->netlist, at.scope, at.node);

    need_children(cone, at, ALL_BITS);
    if (!function || function_is_imported(function)) {
        note(&cone->hidden, at.node);
        return;
    }
    FOR_EACH_CHILD(node, function->node)
    {
        const struct variable *local =
            scope_variable(cone->netlist, function, ast_text(node, AST_NAME));

        if (node->class == AST_VARIABLE && local && local->direction != SIGNAL_INTERNAL) {
            cone_add(cone, local, ALL_BITS);
        }
    }
}

static void need_reference(struct cone *cone, struct occurrence at, struct bit_span bits)
{
    const struct variable *variable = scope_resolve(cone->netlist, at.scope, at.node);

    if (variable) {
        cone_add(cone, variable, bits);
    }
}

static void need_whole(struct cone *cone, struct occurrence at)
{
    enum ast_class class = at.node->class;

    if (class == AST_TIME || class == AST_WAIT ||
        (class == AST_DELAY && delay_takes_time(at.node))) {
        note(&cone->delay, at.node);
    }
    if (class == AST_TIME || class == AST_WAIT ||
        (class == AST_FOREIGN && process_of(at.node)->class != AST_INITIAL)) {
        note(&cone->hidden, at.node);
    }
    if (class != AST_IDLE && class != AST_VARIABLE) {
        need_children(cone, at, ALL_BITS);
    }
}

static void need_operation(struct cone *cone, struct occurrence at, struct bit_span bits)
{
    switch (at.node->class) {
    case AST_CONCATENATION:
        need_operand(cone, at, 0, moved(bits, -netlist_width(cone->netlist, at.node->last)));
        need_operand(cone, at, 1, bits);
        break;
    case AST_CONDITION:
        need_operand(cone, at, 0, ALL_BITS);
        need_operand(cone, at, 1, bits);
        need_operand(cone, at, 2, bits);
        break;
    case AST_BITWISE:
    case AST_EXTENSION:
        need_children(cone, at, bits);
        break;
    case AST_CARRY:
        need_children(cone, at, (struct bit_span){0, bits.low + bits.count});
        break;
    default:
        need_whole(cone, at);
    }
}

static void need(struct cone *cone, struct occurrence at, struct bit_span bits)
{
    if (!at.node) {
        return;
    }
    bits = overlap(bits, (struct bit_span){0, netlist_width(cone->netlist, at.node)});
    if (bits.count <= 0) {
        return;
    }
    switch (at.node->class) {
    case AST_REFERENCE:
        need_reference(cone, at, bits);
        break;
    case AST_CONSTANT:
        note(&cone->unknown, ast_has_digit(at.node, 'x') ? at.node : NULL);
        break;
    case AST_SELECT:
        need_select(cone, at, bits);
        break;
    case AST_ELEMENT:
        need_element(cone, at, bits);
        break;
    case AST_CALL:
        need_call(cone, at);
        break;
    default:
        need_operation(cone, at, bits);
    }
}

static bool is_process(const struct ast *node)
{
    return node->class == AST_ALWAYS || node->class == AST_INITIAL || node->class == AST_FUNCTION;
}

const struct ast *process_of(const struct ast *statement)
{
    const struct ast *node = statement;

    while (node && !is_process(node)) {
        node = node->parent;
    }
    return node ? node : statement;
}

static bool is_guard(const struct ast *node)
{
    return node->class >= AST_REFERENCE || node->class == AST_SENSITIVITY ||
           (node->class == AST_FOREIGN && ast_text(node, AST_TYPE)[0] != '\0');
}

/* The expressions that decide whether the statements directly in this one run. */
static void need_conditions(struct cone *cone, struct occurrence at)
{
    FOR_EACH_CHILD(child, at.node)
    {
        bool is_pattern = at.node->class == AST_CASE_ITEM && child->class == AST_CONSTANT;

        if (is_guard(child) && !is_pattern) {
            need(cone, below(cone, at, child), ALL_BITS);
        } else if (at.node->class == AST_CASE || at.node->class == AST_WHILE) {
            need_conditions(cone, below(cone, at, child));
        }
    }
}

/* Each jump out of a block decides whether the rest of it runs. */
static void need_jumps(struct cone *cone, struct occurrence at)
{
    if (at.node->class == AST_JUMP) {
        need_conditions(cone, at);
        need_guards(cone, at);
    }
    FOR_EACH_CHILD(child, at.node)
    {
        need_jumps(cone, below(cone, at, child));
    }
}

/* Whether it can hold its process up, itself or in a task. A nonblocking assignment does not. */
static bool can_wait(struct cone *cone, struct occurrence at)
{
    enum ast_class class = at.node->class;

    if (class == AST_WAIT || (class == AST_DELAY && delay_takes_time(at.node))) {
        note(&cone->delay, at.node);
        return true;
    }
    if (ast_is(at.node, "taskref")) {
        return cone->netlist->wait != NULL;
    }
    FOR_EACH_CHILD(child, at.node)
    {
        if (class != AST_NONBLOCKING && class != AST_CONTINUOUS &&
            can_wait(cone, below(cone, at, child))) {
            return true;
        }
    }
    return false;
}

static void need_guards(struct cone *cone, struct occurrence statement)
{
    if (process_of(statement.node) == statement.node) {
        return;
    }
    for (struct occurrence at = above(statement); is_first_visit(cone, at, VISIT_GUARDS);
         at = above(at)) {
        need_conditions(cone, at);
        if (at.node->class == AST_JUMP_BLOCK) {
            need_jumps(cone, at);
        }
        if (at.node->class == AST_FOREIGN) {
            note(&cone->hidden, at.node);
        }
        if (is_process(at.node)) {
            /* Where a process has got to depends on all of it, and is in no variable. */
            if (can_wait(cone, at)) {
                note(&cone->hidden, at.node);
                need_children(cone, at, ALL_BITS);
            }
            return;
        }
    }
}

/* What a task writes outside itself depends on when it is called, and with what. */
static void need_callers(struct cone *cone, const struct scope *function)
{
    for (const struct call_site *site = function->callers; site; site = site->next) {
        struct occurrence call = {site->node, site->scope};

        if (is_first_visit(cone, call, VISIT_CALL)) {
            need_children(cone, call, ALL_BITS);
            need_guards(cone, call);
            if (site->scope->function) {
                need_callers(cone, site->scope->function);
            }
        }
    }
}

static void need_timing(struct cone *cone, struct occurrence owner)
{
    const struct ast *delay = ast_child(owner.node, "delay");
    const struct ast *event = ast_child(owner.node, "sentree");

    if (event || delay_takes_time(delay)) {
        bool is_on_net = owner.node->class == AST_CONTINUOUS || owner.node->class == AST_VARIABLE;

        note(&cone->delay, owner.node);
        note(&cone->net_delay, is_on_net ? owner.node : NULL);
        note(&cone->hidden, event);
        need(cone, below(cone, owner, event ? event : delay), ALL_BITS);
    }
}

/* When a driver acts, and where. */
static void need_control(struct cone *cone, const struct variable *variable,
                         const struct driver_of_bits *driver)
{
    struct occurrence statement = {driver->statement, driver->scope};

    for (const struct ast *select = driver->target; select && select->first;
         select = select->first) {
        need_operand(cone, (struct occurrence){select, driver->scope}, 1, ALL_BITS);
    }
    need_timing(cone, statement);
    need_guards(cone, statement);
    if (driver->scope->function && !variable->scope->function) {
        need_callers(cone, driver->scope->function);
    }
}

static void follow(struct cone *cone, const struct variable *variable,
                   const struct driver_of_bits *driver, struct bit_span bits)
{
    struct bit_span written = overlap(bits, driver->bits);
    struct bit_span taken =
        driver->is_exact ? moved(written, driver->offset - driver->bits.low) : ALL_BITS;

    if (written.count <= 0) {
        return;
    }
    if (driver->source_port) {
        cone_add(cone, driver->source_port, taken);
    } else {
        need(
            cone,
            (struct occurrence){driver->source ? driver->source : driver->statement, driver->scope},
            taken);
    }
    need_control(cone, variable, driver);
}

static void follow_entry(struct cone *cone, struct cone_entry *entry)
{
    const struct variable *variable = entry->variable;

    need_timing(cone, (struct occurrence){variable->node, variable->scope});
    note(&cone->hidden, variable->is_read_first ? variable->node : NULL);
    for (int64_t bit = 0; bit < variable->width; bit++) {
        struct bit_span run = {bit, 0};

        for (; bit < variable->width && entry->needed[bit] && !entry->followed[bit]; bit++) {
            entry->followed[bit] = true;
            run.count++;
        }
        for (const struct driver_of_bits *driver = variable->drivers; driver && run.count > 0;
             driver = driver->next) {
            follow(cone, variable, driver, run);
        }
    }
}

bool cone_grow(struct cone *cone, struct error *error)
{
    const struct netlist *netlist = cone->netlist;

    for (const struct variable *any = netlist->variables; any && netlist->is_partial;
         any = any->next) {
        cone_add(cone, any, ALL_BITS);
    }
    while (cone->pending) {
        struct cone_entry *entry = cone->pending;

        cone->pending = entry->next_pending;
        entry->is_pending = false;
        follow_entry(cone, entry);
    }
    return !cone->lacks_memory || FAIL_MEMORY(error);
}

const bool *cone_bits(const struct cone *cone, const struct variable *variable)
{
    const struct cone_entry *entry = &cone->entries[variable->index];

    return entry->variable ? entry->needed : NULL;
}

bool cone_open(struct cone *cone, const struct netlist *netlist, struct error *error)
{
    *cone = (struct cone){
        .netlist = netlist,
        .entries = calloc(netlist->variable_count + 1, sizeof *cone->entries),
        .visited = json_object(),
    };
    return (cone->entries && cone->visited) || FAIL_MEMORY(error);
}

void cone_close(struct cone *cone)
{
    free(cone->entries);
    json_decref(cone->visited);
    arena_free(&cone->arena);
    *cone = (struct cone){0};
}
