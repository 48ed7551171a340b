#include "bench/verilator/inspection.h"

#include <inttypes.h>
#include <string.h>

#include "bench/harness.h"
#include "bench/verilator/netlist/nets.h"
#include "core/text.h"

static void add_wiring(struct cone *cone, const struct outline *outline,
                       const struct wiring *wiring, uint64_t pins)
{
    for (uint64_t left = wiring->connected & pins; left; left &= left - 1) {
        struct wire wire = wiring->wires[lowest_bit(left)];

        if (wire.signal != WIRE_CONSTANT) {
            struct signal_origin origin = outline->origins[wire.signal];

            cone_add(cone, origin.variable,
                     origin.is_whole ? (struct bit_span){wire.bit, 1}
                                     : (struct bit_span){0, origin.variable->width});
        }
    }
}

bool inspection_grow(struct cone *cone, const struct build *build, const struct harness_plan *plan,
                     uint64_t pins, struct error *error)
{
    if (!cone_open(cone, &build->netlist, error)) {
        return false;
    }
    add_wiring(cone, &build->outline, &plan->pins, pins);
    add_wiring(cone, &build->outline, &plan->enables, pins);
    return cone_grow(cone, error) && cells_grow(&build->cells, cone, error);
}

bool inspection_has_feed(const struct cone *cone, const struct outline *outline,
                         const struct feed *feed)
{
    const struct variable *port = outline->origins[feed->port.signal].variable;
    const bool *bits = cone_bits(cone, port);

    return bits && bits[port->is_divisible ? feed->port.bit : 0];
}

void hazard_describe(char *hazard, const struct netlist *netlist, const char *what,
                     const struct ast *node)
{
    char location[HAZARD_SIZE];

    if (node && hazard[0] == '\0') {
        ast_locate(&netlist->tree, node, location, sizeof location);
        text_format(hazard, HAZARD_SIZE, "%s at %s", what, location);
    }
}

static void describe_net(char *hazard, const struct netlist *netlist, const char *what,
                         const struct variable *net)
{
    char words[HAZARD_SIZE];

    text_format(words, sizeof words, "%s %s", what, netlist_inner_path(netlist, net->path));
    hazard_describe(hazard, netlist, words, net->node);
}

static int64_t count_undriven(const struct cone *cone, const struct variable *variable)
{
    int64_t count = 0;

    for (int64_t bit = 0; bit < variable->width; bit++) {
        count += net_bit_is_undriven(cone, variable, bit);
    }
    return count;
}

/* The signal by which the harness can drive single bits of a variable, or NULL. */
static const struct signal *signal_to_drive(const struct outline *outline,
                                            const struct variable *variable)
{
    bool has_plain_bits = variable->is_divisible && ast_is(variable->type, "basicdtype");

    for (size_t i = 0; has_plain_bits && i < outline->signals.count; i++) {
        const struct signal *signal = &outline->signals.signals[i];

        if (outline->origins[i].variable == variable && signal->direction == SIGNAL_INTERNAL) {
            return signal;
        }
    }
    return NULL;
}

/* `unknown` gets the first source of an X that a twin can follow. */
static void inspect_net(const struct inspection *inspection, const struct variable *net,
                        struct dut_hazards *hazards, char *unknown)
{
    const struct cone *cone = &inspection->cone;
    const struct netlist *netlist = cone->netlist;

    if (net_is_contended(cone, net)) {
        describe_net(hazards->contention, netlist, "the two drivers of", net);
    } else if (net_floats_inside(netlist, net) && !netlist->is_partial) {
        describe_net(hazards->contention, netlist, "the tristate net", net);
    } else if (net_lacks_elements(net) && net->direction == SIGNAL_INTERNAL) {
        describe_net(hazards->unknown, netlist, "the undriven elements of", net);
    } else if (count_undriven(cone, net) > 0) {
        bool can_drive = signal_to_drive(&inspection->build->outline, net) != NULL;

        if (can_drive) {
            describe_net(unknown, netlist, "the undriven", net);
        }
        /* Logic may treat all zeros and all ones alike, as `mode == 1` does. */
        if (!can_drive || !variable_is_top_port(netlist, net)) {
            describe_net(hazards->unknown, netlist, "the undriven", net);
        }
    }
    if (net_has_two_writers(cone, net)) {
        text_copy(hazards->two_writers, HAZARD_SIZE, netlist_inner_path(netlist, net->path));
    }
}

bool inspection_open(struct inspection *inspection, const struct build *build,
                     const struct build_request *request, struct dut_hazards *hazards,
                     struct error *error)
{
    const struct netlist *netlist = &build->netlist;
    const struct cone *cone = &inspection->cone;
    char unknown[HAZARD_SIZE] = "";

    *hazards = (struct dut_hazards){0};
    inspection->build = build;
    if (!inspection_grow(&inspection->cone, build, request->harness, request->judged_pins, error)) {
        return false;
    }
    for (const struct variable *net = netlist->variables; net; net = net->next) {
        if (cone_bits(cone, net)) {
            inspect_net(inspection, net, hazards, unknown);
        }
    }
    hazard_describe(hazards->delay, netlist, "the # delay",
                    cone->delay ? cone->delay : netlist->wait);
    hazard_describe(unknown, netlist, ast_has_digit(cone->unknown, 'x') ? "the X" : "the index",
                    cone->unknown);
    inspection->is_timed = hazards->delay[0] != '\0' && !request->ignores_delays;
    hazard_describe(inspection->net_delay, netlist, "the # delay",
                    inspection->is_timed ? cone->net_delay : NULL);
    inspection->has_twin = unknown[0] != '\0' && !netlist->foreign;
    text_copy(hazards->twinned, HAZARD_SIZE, inspection->has_twin ? unknown : "");
    if (!inspection->has_twin && hazards->unknown[0] == '\0') {
        text_copy(hazards->unknown, HAZARD_SIZE, unknown);
    }
    return true;
}

void inspection_close(struct inspection *inspection)
{
    cone_close(&inspection->cone);
    *inspection = (struct inspection){0};
}

static void write_unknown_bit(FILE *stream, struct signal_list signals, const struct signal *signal,
                              int64_t bit)
{
    fputs("  assign ", stream);
    harness_write_path(stream, signals, signal);
    if (signal->has_range) {
        fprintf(stream, "[%" PRId64 "]",
                signal->right + (signal->left < signal->right ? -bit : bit));
    }
    fputs(" = 1'bx;\n", stream);
}

void inspection_write_undriven(const struct inspection *inspection, FILE *stream)
{
    const struct outline *outline = &inspection->build->outline;
    const struct cone *cone = &inspection->cone;

    for (const struct variable *net = cone->netlist->variables; net && inspection->has_twin;
         net = net->next) {
        const struct signal *signal =
            count_undriven(cone, net) > 0 ? signal_to_drive(outline, net) : NULL;

        for (int64_t bit = 0; signal && bit < net->width; bit++) {
            if (net_bit_is_undriven(cone, net, bit)) {
                write_unknown_bit(stream, outline->signals, signal, bit);
            }
        }
    }
}
