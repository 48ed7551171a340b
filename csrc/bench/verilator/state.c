#include "bench/verilator/state.h"

#include <stdlib.h>
#include <string.h>

#include "bench/verilator/liveness.h"
#include "bench/verilator/netlist/nets.h"
#include "core/text.h"

#define INSTANCE_PATH "panelsim_harness.dut"

enum {
    MAX_STATE_BYTES = 1 << 20,
};

struct watch {
    const struct cone *cone;
    struct recurrence *recurrence;
    bool *is_found; /* for each variable */
};

/* Nets count too, as a loop of them is a latch. A function's locals last only for a call. */
static bool is_state(const struct cone *cone, const struct variable *variable)
{
    if (!cone_bits(cone, variable) || variable->scope->function) {
        return false;
    }
    for (const struct driver_of_bits *driver = variable->drivers; driver; driver = driver->next) {
        if (driver->kind != DRIVER_INITIAL && driver->statement->class != AST_PORT) {
            return true;
        }
    }
    return false;
}

static void inspect_feeds(const struct cone *cone, const struct outline *outline,
                          const struct harness_plan *plan, struct dut *dut)
{
    for (const struct feed *feed = plan->feeds; feed < plan->feeds + plan->feed_count; feed++) {
        bool is_outside = feed->source == FEED_STREAM || feed->source == FEED_PANEL;

        if (is_outside && inspection_has_feed(cone, outline, feed)) {
            text_format(dut->unprovable, HAZARD_SIZE, "it takes %s from outside",
                        outline->signals.signals[feed->port.signal].name);
        }
    }
}

/* Only the first of two twins would be watched, and they differ in each X. */
static void inspect_unknowns(const struct cone *cone, char *unprovable)
{
    const struct netlist *netlist = cone->netlist;

    hazard_describe(unprovable, netlist, "an X can reach it from the code", cone->unknown);
    for (const struct variable *net = netlist->variables; net; net = net->next) {
        for (int64_t bit = 0; bit < net->width; bit++) {
            hazard_describe(unprovable, netlist, "an X can reach it from the undriven net",
                            net_bit_is_undriven(cone, net, bit) ? net->node : NULL);
        }
    }
}

bool state_find(struct cone *cone, const struct build *build, const struct build_request *request,
                struct dut *dut, struct error *error)
{
    const struct netlist *netlist = &build->netlist;

    dut->unprovable[0] = '\0';

    if (!inspection_grow(cone, build, request->harness, request->proved_pins, error)) {
        return false;
    }
    dut->proof_clocks = liveness_clocks_in(build, request->harness, cone);
    inspect_feeds(cone, &build->outline, request->harness, dut);
    if (!request->ignores_delays) {
        hazard_describe(dut->unprovable, netlist, "without --delays ignore it has the # delay",
                        cone->delay);
    }
    hazard_describe(dut->unprovable, netlist, "it has a state that cannot be read", cone->hidden);
    inspect_unknowns(cone, dut->unprovable);
    if (netlist->is_partial) {
        text_copy(dut->unprovable, HAZARD_SIZE, "not every name in the design could be followed");
    }
    return true;
}

void state_write_settings(const struct cone *cone, FILE *stream)
{
    fputs("`verilator_config\n", stream);
    for (const struct variable *variable = cone->netlist->variables; variable;
         variable = variable->next) {
        const char *module = ast_text(variable->scope->module, AST_SOURCE_NAME);
        const char *name = ast_text(variable->node, AST_SOURCE_NAME);

        /* Verilator has encoded all that is no letter or digit in these. */
        if (is_state(cone, variable) && !strpbrk(module, "\"\\\n") && !strpbrk(name, "\"\\\n")) {
            fprintf(stream, "public_flat_rd -module \"%s\" -var \"%s\"\n", module, name);
        }
    }
}

static uint8_t mask_of_byte(const struct cone *cone, const struct variable *variable, size_t byte)
{
    const bool *bits = cone_bits(cone, variable);
    unsigned mask = variable->is_divisible ? 0 : UINT8_MAX;

    for (size_t bit = 0; variable->is_divisible && bit < BYTE_BITS; bit++) {
        size_t index = byte * BYTE_BITS + bit;

        mask |= index < (size_t)variable->width && bits[index] ? 1U << bit : 0;
    }
    return (uint8_t)mask;
}

static void watch_signal(void *context, const struct design_signal *signal)
{
    struct watch *watch = context;
    const struct netlist *netlist = watch->cone->netlist;
    const char *instance = strstr(signal->scope, INSTANCE_PATH);
    char path[PATH_SIZE];

    if (!instance) {
        return;
    }
    text_format(path, sizeof path, "%s%s.%s", netlist->top->path, instance + strlen(INSTANCE_PATH),
                signal->name);

    const struct variable *variable = table_get(netlist->by_path, path);
    if (!variable || !is_state(watch->cone, variable) ||
        signal->size * signal->elements > MAX_STATE_BYTES) {
        return;
    }
    watch->is_found[variable->index] = true;
    for (size_t byte = 0; byte < signal->size * signal->elements; byte++) {
        recurrence_add(watch->recurrence, (const uint8_t *)signal->value + byte,
                       mask_of_byte(watch->cone, variable, byte % signal->size));
    }
}

bool state_watch(const struct cone *cone, const struct design *design,
                 struct recurrence *recurrence, char *unprovable, struct error *error)
{
    const struct netlist *netlist = cone->netlist;
    struct watch watch = {cone, recurrence, calloc(netlist->variable_count + 1, sizeof(bool))};

    if (!watch.is_found) {
        return FAIL_MEMORY(error);
    }
    design->list_signals(watch_signal, &watch);
    for (const struct variable *variable = netlist->variables; variable;
         variable = variable->next) {
        if (is_state(cone, variable) && !watch.is_found[variable->index]) {
            text_format(unprovable, HAZARD_SIZE, "its variable %s cannot be read",
                        netlist_inner_path(netlist, variable->path));
        }
    }
    free(watch.is_found);
    return true;
}
