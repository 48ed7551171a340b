#include "bench/verilator/route.h"

#include <string.h>

#include "core/text.h"

enum {
    MAX_VISITS = 4096,
    MAX_STAGES = 12, /* of cells and logic */
};

struct search {
    const struct build *build;
    const struct harness_plan *plan;
    int visits_left;
};

static bool follow(struct search *search, struct traced_bit traced, int stages,
                   struct clock_route *route);

static bool is_clock(const struct search *search, struct clock_tap tap)
{
    const struct harness_plan *plan = search->plan;

    for (size_t i = 0; tap.kind == TAP_INPUT && i < plan->feed_count; i++) {
        const struct feed *feed = &plan->feeds[i];

        if (feed->source == FEED_CLOCK && feed->port.bit == tap.bit &&
            strcmp(search->build->outline.signals.signals[feed->port.signal].name, tap.input) ==
                0) {
            return true;
        }
    }
    return tap.kind == TAP_GENERATOR;
}

static void add_step(struct clock_route *route, const char *step)
{
    const char *last = strrchr(route->steps, ' ');

    if (!last || strcmp(last + 1, step) != 0) {
        text_append(route->steps, sizeof route->steps, ", %s", step);
    }
}

static bool follow_references(struct search *search, const struct scope *scope,
                              const struct ast *node, int stages, struct clock_route *route)
{
    const struct variable *variable =
        node->class == AST_REFERENCE ? scope_resolve(&search->build->netlist, scope, node) : NULL;
    int64_t bit = 0;

    if (variable) {
        bool is_selected = node->parent->class == AST_SELECT && node->parent->first == node &&
                           ast_number(node->next, &bit) && bit >= 0;

        return follow(search, (struct traced_bit){variable, is_selected ? bit : 0, false}, stages,
                      route);
    }
    FOR_EACH_CHILD(child, node)
    {
        if (follow_references(search, scope, child, stages, route)) {
            return true;
        }
    }
    return false;
}

/* A register goes by its clock, and other logic by any of its inputs. */
static bool follow_logic(struct search *search, struct traced_bit traced, int stages,
                         struct clock_route *route)
{
    const struct driver_of_bits *driver = trace_driver(traced.variable, traced.bit);

    if (!driver) {
        return false;
    }
    if (driver->source_port) {
        return follow(search, (struct traced_bit){driver->source_port, 0, false}, stages + 1,
                      route);
    }
    const struct ast *process = process_of(driver->statement);
    const struct ast *edges = ast_child(process, "sentree");
    const struct ast *inputs =
        driver->kind == DRIVER_CONTINUOUS && driver->source ? driver->source : process;

    if (!follow_references(search, driver->scope,
                           edges && ast_find(edges, "varref") ? edges : inputs, stages, route)) {
        return false;
    }
    route->has_logic = true;
    add_step(route, "logic");
    return true;
}

/* Its clock is the input that gets one by the shortest way. */
static bool follow_cell(struct search *search, const struct cell *cell, int stages,
                        struct clock_route *route)
{
    const struct cells *cells = &search->build->cells;
    const struct scope *scope = cells->scopes[cell - cells->cells];

    for (int allowed = 0; allowed <= stages; allowed++) {
        FOR_EACH_CHILD(child, scope->node)
        {
            const struct variable *port =
                child->class == AST_VARIABLE
                    ? scope_variable(cells->netlist, scope, ast_text(child, AST_NAME))
                    : NULL;

            if (port && port->direction == SIGNAL_INPUT &&
                follow(search, (struct traced_bit){port, 0, false}, allowed, route)) {
                route->last_cell = cell;
                add_step(route, cell->module);
                return true;
            }
        }
    }
    return false;
}

static bool follow(struct search *search, struct traced_bit traced, int stages,
                   struct clock_route *route)
{
    const struct cells *cells = &search->build->cells;
    struct clock_tap tap = cells_tap(cells, traced);
    struct traced_bit next = traced;

    if (!traced.variable || --search->visits_left < 0) {
        return false;
    }
    if (is_clock(search, tap)) {
        *route = (struct clock_route){.tap = tap};
        return true;
    }
    const struct cell *cell = cells_around(cells, traced.variable->scope);

    if (!trace_step(cells->netlist, &next)) {
        return stages > 0 && (cell ? follow_cell(search, cell, stages - 1, route)
                                   : follow_logic(search, traced, stages - 1, route));
    }
    if (!follow(search, next, stages, route)) {
        return false;
    }
    /* A buffer is named, but not the generator, which the tap tells of. */
    if (cell && traced.variable->direction != SIGNAL_INPUT &&
        (route->tap.kind != TAP_GENERATOR ||
         cells_around(cells, cells->insides[route->tap.generator]) != cell)) {
        add_step(route, cell->module);
    }
    return true;
}

struct clock_route route_find(const struct build *build, const struct harness_plan *plan,
                              unsigned pin)
{
    struct search search = {build, plan, MAX_VISITS};
    struct wire wire = plan->pins.wires[pin];
    struct clock_route route = {0};

    if ((plan->pins.connected & BIT(pin)) && wire.signal != WIRE_CONSTANT) {
        struct signal_origin origin = build->outline.origins[wire.signal];

        follow(&search,
               (struct traced_bit){origin.variable, origin.is_whole ? wire.bit : 0, wire.inverted},
               MAX_STAGES, &route);
    }
    return route;
}
