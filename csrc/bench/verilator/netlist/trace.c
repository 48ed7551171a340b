#include "bench/verilator/netlist/trace.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* Nets can form a loop. */
    MAX_STEPS = 4096,
    DIGIT_BITS = 4,
    HEXADECIMAL = 16,
};

struct tracer {
    const struct netlist *netlist;
    int steps_left;
};

static bool step(struct tracer *tracer, struct traced_bit *traced);
static bool trace_node(struct tracer *tracer, const struct scope *scope, const struct ast *node,
                       int64_t bit, struct traced_bit *traced);

/* Verilator makes an `initial` of a wire's constant value, and repeats it in the declaration. */
static bool is_only_a_constant(const struct variable *variable, const struct driver_of_bits *driver)
{
    const struct ast *statement = driver->statement;

    if (statement->parent->class != AST_INITIAL || statement->parent->first != statement ||
        !ast_is(driver->source, "const")) {
        return false;
    }
    for (const struct driver_of_bits *other = variable->drivers; other; other = other->next) {
        if (other != driver && other->statement != variable->node) {
            return false;
        }
    }
    return true;
}

const struct driver_of_bits *trace_driver(const struct variable *variable, int64_t bit)
{
    const struct driver_of_bits *found = NULL;

    for (const struct driver_of_bits *driver = variable->drivers; driver; driver = driver->next) {
        bool counts = driver->kind == DRIVER_CONTINUOUS || driver->kind == DRIVER_PROCEDURAL ||
                      is_only_a_constant(variable, driver);

        if (!counts || bit < driver->bits.low || bit >= driver->bits.low + driver->bits.count) {
            continue;
        }
        if (found && (found->kind == DRIVER_CONTINUOUS || driver->kind == DRIVER_CONTINUOUS)) {
            return NULL;
        }
        found = driver;
    }
    return found;
}

/* Returns the level of a bit that is constant, or -1. */
static int level_of(struct tracer *tracer, const struct scope *scope, const struct ast *node,
                    int64_t bit)
{
    struct traced_bit traced;
    bool is_traced = trace_node(tracer, scope, node, bit, &traced);

    while (is_traced && traced.variable) {
        is_traced = step(tracer, &traced);
    }
    return is_traced ? traced.inverted : -1;
}

static bool trace_constant(const struct ast *node, int64_t bit, struct traced_bit *traced)
{
    const char *digits = ast_hexadecimal(node);
    int64_t place = digits ? (int64_t)strlen(digits) - 1 - bit / DIGIT_BITS : -1;
    char digit[] = {(char)(place < 0 ? '0' : digits[place]), '\0'};

    *traced =
        (struct traced_bit){.inverted = strtol(digit, NULL, HEXADECIMAL) >> bit % DIGIT_BITS & 1};
    return digits != NULL;
}

/* An AND or an OR is a wire if one side has the level that lets the other through. */
static bool trace_gate(struct tracer *tracer, const struct scope *scope, const struct ast *node,
                       int64_t bit, struct traced_bit *traced)
{
    bool passing_level = ast_is(node, "and") || ast_is(node, "logand");

    FOR_EACH_CHILD(side, node)
    {
        int level = level_of(tracer, scope, side, bit);

        if (level == passing_level) {
            return trace_node(tracer, scope, side == node->first ? node->last : node->first, bit,
                              traced);
        }
        if (level >= 0) {
            *traced = (struct traced_bit){.inverted = level};
            return true;
        }
    }
    return false;
}

static bool is_all_zero(struct tracer *tracer, const struct scope *scope, const struct ast *node)
{
    for (int64_t bit = 0; bit < netlist_width(tracer->netlist, node); bit++) {
        if (level_of(tracer, scope, node, bit) != 0) {
            return false;
        }
    }
    return true;
}

static bool trace_operator(struct tracer *tracer, const struct scope *scope, const struct ast *node,
                           int64_t bit, struct traced_bit *traced)
{
    if (ast_is(node, "and") || ast_is(node, "or") || ast_is(node, "logand") ||
        ast_is(node, "logor")) {
        return trace_gate(tracer, scope, node, bit, traced);
    }
    if (ast_is(node, "not") || ast_is(node, "lognot")) {
        bool is_traced = trace_node(tracer, scope, node->first, bit, traced);

        traced->inverted = !traced->inverted;
        return is_traced;
    }
    if (ast_is(node, "replicate")) {
        return trace_node(tracer, scope, node->first,
                          bit % netlist_width(tracer->netlist, node->first), traced);
    }
    return ast_is(node, "redor") && is_all_zero(tracer, scope, node->first);
}

static bool trace_node(struct tracer *tracer, const struct scope *scope, const struct ast *node,
                       int64_t bit, struct traced_bit *traced)
{
    int64_t number = 0;

    *traced = (struct traced_bit){0};
    if (!node || --tracer->steps_left < 0) {
        return false;
    }
    switch (node->class) {
    case AST_REFERENCE:
        *traced = (struct traced_bit){scope_resolve(tracer->netlist, scope, node), bit, false};
        return traced->variable && !type_is_array(traced->variable->type);
    case AST_CONSTANT:
        return trace_constant(node, bit, traced);
    case AST_SELECT:
        return ast_number(ast_operand(node, 1), &number) && number >= 0 &&
               trace_node(tracer, scope, node->first, bit + number, traced);
    case AST_CONCATENATION:
        number = netlist_width(tracer->netlist, node->last);
        return bit < number ? trace_node(tracer, scope, node->last, bit, traced)
                            : trace_node(tracer, scope, node->first, bit - number, traced);
    case AST_EXTENSION:
        return bit >= netlist_width(tracer->netlist, node->first) ||
               trace_node(tracer, scope, node->first, bit, traced);
    case AST_CONDITION:
        number = level_of(tracer, scope, node->first, 0);
        return number >= 0 &&
               trace_node(tracer, scope, ast_operand(node, number ? 1 : 2), bit, traced);
    default:
        return trace_operator(tracer, scope, node, bit, traced);
    }
}

static bool step(struct tracer *tracer, struct traced_bit *traced)
{
    const struct driver_of_bits *driver = trace_driver(traced->variable, traced->bit);
    struct traced_bit next;

    if (!driver || driver->kind == DRIVER_PROCEDURAL || !driver->is_exact ||
        --tracer->steps_left < 0) {
        return false;
    }
    int64_t bit = traced->bit - driver->bits.low + driver->offset;

    if (driver->source_port) {
        next = (struct traced_bit){driver->source_port, bit, false};
    } else if (!trace_node(tracer, driver->scope, driver->source, bit, &next)) {
        return false;
    }
    next.inverted ^= traced->inverted;
    *traced = next;
    return true;
}

bool trace_step(const struct netlist *netlist, struct traced_bit *traced)
{
    return traced->variable && step(&(struct tracer){netlist, MAX_STEPS}, traced);
}

bool trace_is_zero(const struct netlist *netlist, const struct variable *variable)
{
    struct tracer tracer = {netlist, MAX_STEPS};
    struct traced_bit traced = {variable, 0, false};

    while (traced.variable) {
        if (!step(&tracer, &traced)) {
            return false;
        }
    }
    return !traced.inverted;
}
