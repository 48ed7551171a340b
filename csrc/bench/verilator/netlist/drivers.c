/* Gives each variable its drivers: the assignments, ports and calls that write it. */
#include <string.h>

#include "bench/verilator/netlist/netlist.h"

enum {
    /* Folds the indices of an array of several dimensions into one number. */
    ELEMENTS_IN_A_DIMENSION = 1 << 20,
    MAX_FOLDED_ELEMENT = INT32_MAX,
};

struct walk {
    struct netlist *netlist;
    struct scope *scope;
    enum driver_kind kind; /* of the process that it is in */
};

static void walk_node(struct walk walk, const struct ast *node);

static void walk_children(struct walk walk, const struct ast *node)
{
    FOR_EACH_CHILD(child, node)
    {
        walk_node(walk, child);
    }
}

static struct variable *must_resolve(struct walk walk, const struct ast *reference)
{
    struct variable *variable = scope_resolve(walk.netlist, walk.scope, reference);

    walk.netlist->is_partial |= !variable;
    return variable;
}

static void attach(struct netlist *netlist, struct variable *variable, struct driver_of_bits driver)
{
    struct driver_of_bits *kept = netlist_alloc(netlist, sizeof *kept);

    if (!kept) {
        return;
    }
    driver.is_exact = driver.is_exact && variable->is_divisible;
    driver.bits = driver.is_exact ? driver.bits : (struct bit_span){0, variable->width};
    driver.next = variable->drivers;
    *kept = driver;
    variable->drivers = kept;
}

/* The variable under some selects, and where they put the driver in it. */
static struct variable *locate(struct walk walk, const struct ast *target,
                               struct driver_of_bits *driver)
{
    if (target->class == AST_REFERENCE || !target->first) {
        return target->class == AST_REFERENCE ? must_resolve(walk, target) : NULL;
    }
    struct variable *variable = locate(walk, target->first, driver);
    int64_t index = 0;
    bool is_fixed = ast_number(target->first->next, &index) && index >= 0;

    if (target->class == AST_ELEMENT) {
        bool is_known = is_fixed && driver->element >= 0 && driver->element < MAX_FOLDED_ELEMENT;

        driver->element =
            is_known ? driver->element * ELEMENTS_IN_A_DIMENSION + index : ANY_ELEMENT;
    } else if (target->class == AST_SELECT && is_fixed) {
        driver->bits.low += index;
    } else {
        driver->is_exact = false;
    }
    for (const struct ast *operand = target->first->next; operand; operand = operand->next) {
        walk_node(walk, operand);
    }
    return variable;
}

/* Returns the variable that is written, unless there are several. */
static struct variable *drive(struct walk walk, const struct ast *target,
                              struct driver_of_bits driver)
{
    if (target->class == AST_CONCATENATION && target->first != target->last) {
        drive(walk, target->last, driver);
        driver.offset += netlist_width(walk.netlist, target->last);
        drive(walk, target->first, driver);
        return NULL;
    }
    driver.target = target;
    driver.bits.count = netlist_width(walk.netlist, target);

    struct variable *variable = locate(walk, target, &driver);
    if (variable) {
        driver.element =
            type_is_array(type_of(&walk.netlist->types, target)) ? ANY_ELEMENT : driver.element;
        attach(walk.netlist, variable, driver);
    }
    return variable;
}

static struct driver_of_bits driver_at(struct walk walk, const struct ast *statement)
{
    return (struct driver_of_bits){.kind = walk.kind, .statement = statement, .scope = walk.scope};
}

static void note_wait(struct walk walk, const struct ast *node)
{
    if (!walk.netlist->wait && (node->class == AST_WAIT || delay_takes_time(node))) {
        walk.netlist->wait = node;
    }
}

static void walk_assignment(struct walk walk, const struct ast *node)
{
    struct driver_of_bits driver = driver_at(walk, node);
    const struct ast *target = ast_operand(node, 1);

    if (!target) {
        return;
    }
    /* Newer Verilators spell out how a local starts, which is not the design's doing. */
    if (ast_is(node->first, "creset")) {
        return;
    }
    driver.kind = node->class == AST_CONTINUOUS ? DRIVER_CONTINUOUS : walk.kind;
    driver.source = node->first;
    driver.is_exact = true;
    walk.netlist->has_delayed_assign |= node->class == AST_CONTINUOUS && ast_child(node, "delay");
    walk_node(walk, node->first);
    drive(walk, target, driver);
    if (target->next && node->class == AST_BLOCKING) {
        walk_node(walk, target->next);
    }
}

static void drive_all_below(struct walk walk, const struct ast *node, struct driver_of_bits driver)
{
    if (node->class == AST_REFERENCE) {
        driver.element = ANY_ELEMENT;
        drive(walk, node, driver);
    }
    FOR_EACH_CHILD(child, node)
    {
        drive_all_below(walk, child, driver);
    }
}

static const struct ast *next_argument(const struct netlist *netlist, const struct scope *function,
                                       const struct ast *node)
{
    for (; node; node = node->next) {
        const char *name = ast_text(node, AST_NAME);
        const struct variable *local =
            node->class == AST_VARIABLE ? scope_variable(netlist, function, name) : NULL;

        if (local && local->direction != SIGNAL_INTERNAL &&
            strcmp(name, ast_text(function->node, AST_NAME)) != 0) {
            break;
        }
    }
    return node;
}

static void walk_call(struct walk walk, const struct ast *call)
{
    struct netlist *netlist = walk.netlist;
    struct scope *function = scope_resolve_call(netlist, walk.scope, call);
    struct call_site *site = netlist_alloc(netlist, sizeof *site);

    if (!function || !site) {
        netlist->is_partial = true;
        return;
    }
    *site = (struct call_site){call, walk.scope, function->callers};
    function->callers = site;
    netlist->foreign = function_is_imported(function) ? call : netlist->foreign;

    const struct ast *formal = next_argument(netlist, function, function->node->first);
    for (const struct ast *actual = call->first; actual && formal; actual = actual->next) {
        const struct variable *local =
            scope_variable(netlist, function, ast_text(formal, AST_NAME));

        if (local->direction != SIGNAL_INPUT && actual->first) {
            drive(walk, actual->first, driver_at(walk, call));
        } else {
            walk_children(walk, actual);
        }
        formal = next_argument(netlist, function, formal->next);
    }
}

/* A port has a name, or else a key that is its variable's position or address. */
static struct variable *port_variable(const struct netlist *netlist, const struct scope *instance,
                                      const struct ast *port)
{
    struct variable *named = scope_variable(netlist, instance, ast_text(port, AST_NAME));
    const char *key = ast_text(port, AST_PORT_KEY);

    for (const struct ast *node = instance->node->first; node && !named; node = node->next) {
        if (node->class == AST_VARIABLE && (strcmp(ast_text(node, AST_PORT_KEY), key) == 0 ||
                                            strcmp(ast_text(node, AST_ID), key) == 0)) {
            return scope_variable(netlist, instance, ast_text(node, AST_NAME));
        }
    }
    return named;
}

/* Each of an array of instances takes the whole expression, or its own part of a wider one. */
static void connect_port(struct walk walk, struct variable *inner, const struct ast *port,
                         int64_t place)
{
    struct driver_of_bits inward = driver_at(walk, port);
    struct driver_of_bits outward = inward;
    bool is_shared =
        netlist_width(walk.netlist, port->first) == netlist_width(walk.netlist, inner->node);

    inward.kind = inner->direction == SIGNAL_INPUT ? DRIVER_CONTINUOUS : DRIVER_OUTSIDE;
    inward.source = port->first;
    inward.is_exact = true;
    inward.bits.count = inner->width;
    inward.offset = is_shared ? 0 : place * inner->width;
    inward.element = ANY_ELEMENT;
    outward.kind = DRIVER_CONTINUOUS;
    outward.source_port = inner;
    outward.is_exact = instance_count(port->parent) == 1 && is_shared;
    if (inner->direction != SIGNAL_OUTPUT) {
        walk_node(walk, port->first);
        attach(walk.netlist, inner, inward);
    }
    if (inner->direction != SIGNAL_INPUT) {
        inner->outer = drive(walk, port->first, outward);
    }
}

static void connect_instance(struct walk walk, const struct scope *instance, const struct ast *node,
                             int64_t place)
{
    FOR_EACH_CHILD(port, node)
    {
        if (port->class != AST_PORT || !port->first) {
            continue;
        }
        struct variable *inner = port_variable(walk.netlist, instance, port);

        if (!inner) {
            walk.netlist->is_partial = true;
        } else if (inner->direction == SIGNAL_INTERNAL) {
            inner->interface = scope_resolve_interface(walk.netlist, walk.scope, port->first);
        } else {
            connect_port(walk, inner, port, place);
        }
    }
}

/* Kept out of the walk, which recurses, so that the name takes no room in its frames. */
static __attribute__((noinline)) struct scope *find_instance(struct walk walk,
                                                             const struct ast *node, int64_t place)
{
    char name[PATH_SIZE];

    instance_name(node, place, name, sizeof name);
    return scope_child(walk.netlist, walk.scope, name);
}

static void walk_instances(struct walk walk, const struct ast *node)
{
    for (int64_t place = 0; place < instance_count(node); place++) {
        struct scope *instance = find_instance(walk, node, place);

        if (!instance) {
            return;
        }
        connect_instance(walk, instance, node, place);
        walk_children((struct walk){walk.netlist, instance, DRIVER_CONTINUOUS}, instance->node);
    }
}

static void walk_scope(struct walk walk, const struct ast *node)
{
    const char *name = ast_text(node, AST_NAME);

    walk.scope = name[0] ? scope_child(walk.netlist, walk.scope, name) : walk.scope;
    walk.kind = node->class == AST_FUNCTION ? DRIVER_PROCEDURAL : walk.kind;
    if (walk.scope) {
        walk_children(walk, node);
    }
}

/* A parameter has its value inside its declaration, as an input with a default does. */
static void walk_declaration(struct walk walk, const struct ast *node)
{
    struct variable *variable = scope_variable(walk.netlist, walk.scope, ast_text(node, AST_NAME));
    struct driver_of_bits driver = driver_at(walk, node);

    driver.kind = DRIVER_INITIAL;
    driver.element = ANY_ELEMENT;
    FOR_EACH_CHILD(value, node)
    {
        if (variable && value->class >= AST_REFERENCE) {
            driver.source = value;
            attach(walk.netlist, variable, driver);
        }
    }
}

static void note_read(struct walk walk, const struct ast *reference)
{
    struct variable *variable = must_resolve(walk, reference);

    if (variable && variable->scope->function && !variable->drivers &&
        variable->direction != SIGNAL_INPUT && variable->direction != SIGNAL_INOUT) {
        variable->is_read_first = true;
    }
}

static void walk_statement(struct walk walk, const struct ast *node)
{
    switch (node->class) {
    case AST_INITIAL:
    case AST_ALWAYS:
        walk.kind = node->class == AST_INITIAL ? DRIVER_INITIAL : DRIVER_PROCEDURAL;
        walk_children(walk, node);
        break;
    case AST_DELAY:
    case AST_WAIT:
        note_wait(walk, node);
        walk_children(walk, node);
        break;
    case AST_PRESET:
        walk.kind = walk.kind == DRIVER_CONTINUOUS ? DRIVER_INITIAL : walk.kind;
        drive_all_below(walk, node, driver_at(walk, node));
        break;
    case AST_FOREIGN:
        walk.netlist->foreign = node;
        drive_all_below(walk, node, driver_at(walk, node));
        walk_children(walk, node);
        break;
    case AST_IDLE:
        break;
    default:
        walk_children(walk, node);
    }
}

static void walk_node(struct walk walk, const struct ast *node)
{
    switch (node->class) {
    case AST_BLOCK:
    case AST_FUNCTION:
        walk_scope(walk, node);
        break;
    case AST_VARIABLE:
        walk_declaration(walk, node);
        break;
    case AST_INSTANCE:
        walk_instances(walk, node);
        break;
    case AST_CONTINUOUS:
    case AST_BLOCKING:
    case AST_NONBLOCKING:
        walk_assignment(walk, node);
        break;
    case AST_CALL:
        walk_call(walk, node);
        break;
    case AST_REFERENCE:
        note_read(walk, node);
        break;
    default:
        walk_statement(walk, node);
    }
}

/* Not in a comparison, where z only stands for any value. */
static bool can_give_z(const struct ast *node)
{
    if (node->class == AST_TRISTATE || ast_has_digit(node, 'z')) {
        return true;
    }
    FOR_EACH_CHILD(child, node)
    {
        if (node->class != AST_PATTERN_TEST && can_give_z(child)) {
            return true;
        }
    }
    return false;
}

/* A net floats as far out as ports carry it. */
static void find_floating(struct netlist *netlist)
{
    for (struct variable *variable = netlist->variables; variable; variable = variable->next) {
        bool floats = false;

        for (const struct driver_of_bits *driver = variable->drivers; driver;
             driver = driver->next) {
            floats = floats || (driver->source && can_give_z(driver->source));
        }
        for (struct variable *net = variable; floats && net && !net->can_float; net = net->outer) {
            net->can_float = true;
        }
    }
}

void netlist_find_drivers(struct netlist *netlist)
{
    for (struct scope *package = netlist->packages; package; package = package->next_package) {
        walk_children((struct walk){netlist, package, DRIVER_INITIAL}, package->node);
    }
    walk_children((struct walk){netlist, netlist->top, DRIVER_CONTINUOUS}, netlist->top->node);
    find_floating(netlist);
}
