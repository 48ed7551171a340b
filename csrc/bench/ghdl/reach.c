/*
 * Follows a signal towards the pins, by names alone. All that a process writes is taken to depend
 * on all that it reads, and what cannot be followed is taken to reach a pin.
 */
#include <strings.h>

#include "bench/ghdl/design.h"

struct net {
    const struct vhdl_unit *entity;
    const char *name;
};

struct search {
    const struct vhdl_design *design;
    struct bytes nets;
    bool is_lost;
};

static struct net net_at(const struct search *search, size_t index)
{
    return ((const struct net *)search->nets.data)[index];
}

static size_t net_count(const struct search *search)
{
    return search->nets.size / sizeof(struct net);
}

/* With no entity, any will do. */
static bool has_net(const struct search *search, const struct vhdl_unit *entity, const char *name)
{
    for (size_t i = 0; i < net_count(search); i++) {
        struct net net = net_at(search, i);

        if ((!entity || net.entity == entity) && strcasecmp(net.name, name) == 0) {
            return true;
        }
    }
    return false;
}

static void add_net(struct search *search, const struct vhdl_unit *entity, const char *name)
{
    /* This is a package's signal, named in full. */
    search->is_lost |= strcmp(name, "work") == 0;
    if (strcmp(name, "open") != 0 && !has_net(search, entity, name)) {
        bytes_add(&search->nets, &(struct net){entity, name}, sizeof(struct net));
    }
}

static bool add_targets(struct search *search, struct net net, struct phrase statement)
{
    bool has_any = false;

    FOR_EACH_TOKEN(token, statement)
    {
        if (token->is_target) {
            add_net(search, net.entity, token->word);
            has_any = true;
        }
    }
    return has_any;
}

static void enter(struct search *search, struct net net, const struct instance *instance)
{
    FOR_EACH_ASSOCIATION(link, &search->design->vhdl, instance)
    {
        if (instance->stand_in || !phrase_find(link.actual, net.name)) {
            continue;
        }
        if (instance->entity && link.port.name) {
            add_net(search, instance->entity, link.port.name->word);
        } else {
            search->is_lost = true;
        }
    }
}

static void follow_statement(struct search *search, struct net net, struct phrase statement)
{
    struct token *first = statement.first;

    while (token_is_any(first, "is begin generate block")) {
        first++;
    }
    struct token *declaration = token_find(first, "signal variable component attribute port ;");

    bool is_harmless = declaration < statement.end || token_is_any(first, "assert end");

    if (phrase_find(statement, net.name)) {
        bool has_targets = add_targets(search, net, statement);

        search->is_lost |= (!has_targets && !is_harmless) || phrase_find(statement, "procedure");
    }
}

static void follow_inside(struct search *search, struct net net, const struct vhdl_unit *unit)
{
    const struct instance *instance = unit->instances;

    for (struct token *start = unit->body.first; start < unit->body.end;) {
        struct phrase statement = {start, token_find(start, "; process")};

        if (token_is(statement.end, "process")) {
            statement = process_at(statement.end);
            if (phrase_find(statement, net.name)) {
                add_targets(search, net, statement);
            }
        } else if (instance && instance->end <= statement.end) {
            enter(search, net, instance);
            instance = instance->next;
        } else {
            follow_statement(search, net, statement);
        }
        start = statement.end + 1;
    }
}

static void follow_outwards(struct search *search, struct net net, const struct vhdl_unit *unit)
{
    FOR_EACH_INSTANCE(instance, unit)
    {
        search->is_lost |= !instance->entity && !instance->stand_in;
        if (instance->entity != net.entity) {
            continue;
        }
        FOR_EACH_ASSOCIATION(link, &search->design->vhdl, instance)
        {
            if (link.port.name && token_is(link.port.name, net.name) && !item_is_input(link.port)) {
                add_net(search, unit->primary, link.actual.first->word);
            }
        }
    }
}

static bool is_global(const struct vhdl_unit *package, const char *name)
{
    FOR_EACH_OUTER_TOKEN(token, package->body)
    {
        if (token_is_any(token, "signal shared") &&
            phrase_find((struct phrase){token, token_find(token, ": ;")}, name)) {
            return true;
        }
    }
    return false;
}

static void follow(struct search *search, struct net net)
{
    FOR_EACH_UNIT(unit, &search->design->vhdl)
    {
        if (unit->is_needed && unit->kind == UNIT_PACKAGE) {
            search->is_lost |= is_global(unit, net.name);
        }
        if (!unit->is_needed || unit->kind != UNIT_ARCHITECTURE) {
            continue;
        }
        follow_outwards(search, net, unit);
        if (unit->primary == net.entity) {
            follow_inside(search, net, unit);
        }
    }
}

static uint64_t wires_reached(const struct search *search, const struct dut *dut,
                              const struct wiring *wiring)
{
    uint64_t reached = 0;

    for (uint64_t left = wiring->connected; left; left &= left - 1) {
        int64_t index = wiring->wires[lowest_bit(left)].signal;
        const struct signal *signal = index == WIRE_CONSTANT ? NULL : &dut->signals.signals[index];

        if (signal &&
            has_net(search, signal->scope[0] ? NULL : search->design->top, signal->name)) {
            reached |= BIT(lowest_bit(left));
        }
    }
    return reached;
}

uint64_t vhdl_reached_pins(const struct vhdl_design *design, const struct vhdl_unit *entity,
                           const char *name, const struct dut *dut, const struct harness_plan *plan)
{
    struct search search = {.design = design};

    add_net(&search, entity, name);
    for (size_t i = 0; i < net_count(&search) && !search.is_lost; i++) {
        follow(&search, net_at(&search, i));
    }
    bool reaches_all =
        search.is_lost || search.nets.is_broken || wires_reached(&search, dut, &plan->status);
    uint64_t pins =
        wires_reached(&search, dut, &plan->pins) | wires_reached(&search, dut, &plan->enables);

    bytes_free(&search.nets);
    return reaches_all ? UINT64_MAX : pins;
}
