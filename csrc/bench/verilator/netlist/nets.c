#include "bench/verilator/netlist/nets.h"

#include <string.h>

#include "bench/clocks/generator.h"

enum {
    MAX_PORT_DEPTH = 256,
};

static bool covers(const struct driver_of_bits *driver, int64_t bit)
{
    return bit >= driver->bits.low && bit < driver->bits.low + driver->bits.count;
}

/* The harness drives the top module's inputs and the generators' clocks, and a call a function's.
 */
static bool is_driven_unseen(const struct netlist *netlist, const struct variable *variable)
{
    return netlist->is_partial || variable->scope->function ||
           strcmp(ast_text(variable->scope->module, AST_SOURCE_NAME), CLOCKS_MODULE) == 0 ||
           (variable_is_top_port(netlist, variable) && variable->direction != SIGNAL_OUTPUT);
}

bool net_bit_is_undriven(const struct cone *cone, const struct variable *variable, int64_t bit)
{
    const bool *needed = cone_bits(cone, variable);
    const struct driver_of_bits *driver = variable->drivers;

    if (!needed || !needed[bit] || is_driven_unseen(cone->netlist, variable)) {
        return false;
    }
    while (driver && !covers(driver, bit)) {
        driver = driver->next;
    }
    return !driver;
}

bool net_lacks_elements(const struct variable *variable)
{
    struct index_range range;
    int64_t drivers = 0;

    if (!type_is_array(variable->type) || !type_range(variable->type, &range)) {
        return false;
    }
    for (const struct driver_of_bits *driver = variable->drivers; driver; driver = driver->next) {
        if (driver->element == ANY_ELEMENT || driver->kind != DRIVER_CONTINUOUS) {
            return false;
        }
        drivers++;
    }
    return drivers < index_range_size(range);
}

/* An inout that only listens drives nothing. */
static bool drives_outwards(const struct variable *port, int depth)
{
    for (const struct driver_of_bits *driver = port->drivers; driver; driver = driver->next) {
        bool is_port = driver->source_port && depth < MAX_PORT_DEPTH;

        if (driver->kind != DRIVER_OUTSIDE &&
            (!is_port || drives_outwards(driver->source_port, depth + 1))) {
            return true;
        }
    }
    return false;
}

static bool is_rival(const struct variable *variable, const struct driver_of_bits *driver)
{
    bool is_placed =
        driver->is_exact && (driver->element != ANY_ELEMENT || !type_is_array(variable->type));

    return is_placed && (driver->kind == DRIVER_CONTINUOUS || driver->kind == DRIVER_PROCEDURAL) &&
           (!driver->source_port || driver->source_port->direction == SIGNAL_OUTPUT ||
            drives_outwards(driver->source_port, 0));
}

static bool share_a_bit(const bool *needed, const struct variable *variable,
                        const struct driver_of_bits *a, const struct driver_of_bits *b)
{
    if (type_is_array(variable->type) && a->element != b->element) {
        return false;
    }
    for (int64_t bit = larger(a->bits.low, b->bits.low);
         bit < variable->width && covers(a, bit) && covers(b, bit); bit++) {
        if (needed[bit]) {
            return true;
        }
    }
    return false;
}

bool net_is_contended(const struct cone *cone, const struct variable *variable)
{
    const bool *needed = cone_bits(cone, variable);

    for (const struct driver_of_bits *a = variable->drivers; needed && a; a = a->next) {
        bool is_wire = a->kind == DRIVER_CONTINUOUS && is_rival(variable, a);

        for (const struct driver_of_bits *b = variable->drivers; is_wire && b; b = b->next) {
            if (a != b && is_rival(variable, b) && share_a_bit(needed, variable, a, b)) {
                return true;
            }
        }
    }
    return false;
}

static bool is_register_write(const struct driver_of_bits *driver)
{
    return driver->is_exact && driver->statement->class == AST_NONBLOCKING &&
           process_of(driver->statement)->class == AST_ALWAYS;
}

/* One process's drivers follow one another, so only the last of each is held against the rest. */
bool net_has_two_writers(const struct cone *cone, const struct variable *variable)
{
    const bool *needed = type_is_array(variable->type) ? NULL : cone_bits(cone, variable);

    for (const struct driver_of_bits *a = variable->drivers; needed && a; a = a->next) {
        const struct ast *process = process_of(a->statement);

        if (!is_register_write(a) || (a->next && process_of(a->next->statement) == process)) {
            continue;
        }
        for (const struct driver_of_bits *b = a->next; b; b = b->next) {
            if (is_register_write(b) && process_of(b->statement) != process &&
                share_a_bit(needed, variable, a, b)) {
                return true;
            }
        }
    }
    return false;
}

bool net_floats_inside(const struct netlist *netlist, const struct variable *variable)
{
    const struct variable *net = variable;

    for (int depth = 0; net->outer && depth < MAX_PORT_DEPTH; depth++) {
        net = net->outer;
    }
    return variable->can_float && !variable_is_top_port(netlist, net);
}
