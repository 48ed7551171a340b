/* Which of the design's clocks, from inputs and from cores, can reach which pins. */
#include <strings.h>

#include "bench/ghdl/design.h"

static uint64_t pins_of_input(const struct vhdl_design *design, const struct dut *dut,
                              const struct harness_plan *plan, const struct feed *feed)
{
    const char *name = dut->signals.signals[feed->port.signal].name;
    struct item port = item_find(design->top->body.first, "port", name);

    return vhdl_reached_pins(design, design->top, port.name->word, dut, plan);
}

static uint64_t pins_of_port(const struct vhdl_design *design, const struct instance *instance,
                             const struct dut *dut, const struct harness_plan *plan,
                             const char *port)
{
    uint64_t pins = 0;

    FOR_EACH_ASSOCIATION(link, &design->vhdl, instance)
    {
        struct shown name = association_show(link);
        bool is_it = port ? strcasecmp(name.text, port) == 0 : stand_in_locks(instance, link);

        if (is_it) {
            pins |= vhdl_reached_pins(design, instance->parent->primary, link.actual.first->word,
                                      dut, plan);
        }
    }
    return pins;
}

/* From that port of every instance; with no port, from their locks. */
static uint64_t pins_of_core(const struct vhdl_design *design, const struct dut *dut,
                             const struct harness_plan *plan, const char *module, const char *port)
{
    uint64_t pins = 0;

    FOR_EACH_UNIT(unit, &design->vhdl)
    {
        FOR_EACH_INSTANCE(instance, unit)
        {
            if (instance->is_elaborated && strcasecmp(instance->name->word, module) == 0) {
                pins |= pins_of_port(design, instance, dut, plan, port);
            }
        }
    }
    return pins;
}

/* A bit for each output of the generator that can reach one of the pins. */
static unsigned outputs_behind(const struct vhdl_design *design, const struct dut *dut,
                               const struct harness_plan *plan, const char *module, uint64_t pins)
{
    const struct core_clock *core;
    unsigned outputs = 0;

    for (size_t i = 0; (core = recipe_core_clock(design->recipe, module, i)); i++) {
        outputs |= pins_of_core(design, dut, plan, module, core->port) & pins ? 1U << i : 0;
    }
    return outputs;
}

void vhdl_find_live_clocks(const struct vhdl_design *design, struct dut *dut,
                           const struct build_request *request)
{
    const struct harness_plan *plan = request->harness;

    for (size_t i = 0; i < dut->generator_count; i++) {
        struct generator *generator = &dut->generators[i];
        const char *module = generator->cell.module;

        /* The pins that are only watched may turn out to be the panel's. */
        generator->live_outputs = outputs_behind(design, dut, plan, module, UINT64_MAX);
        generator->is_awaited = pins_of_core(design, dut, plan, module, NULL) != 0;
    }
    dut->idle_clocks = 0;
    for (const struct feed *feed = plan->feeds; feed < plan->feeds + plan->feed_count; feed++) {
        if (dut->generator_count > 0 && feed->source == FEED_CLOCK &&
            !pins_of_input(design, dut, plan, feed)) {
            dut->idle_clocks |= 1U << feed->index;
        }
    }
}

/* An input's clock may well run a core's reset, so the cores come first. */
struct clock_route vhdl_route(const struct vhdl_design *design, const struct dut *dut,
                              const struct harness_plan *plan, unsigned pin)
{
    struct clock_route route = {.has_logic = true};
    int count = 0;

    for (size_t i = 0; i < dut->generator_count; i++) {
        unsigned outputs =
            outputs_behind(design, dut, plan, dut->generators[i].cell.module, BIT(pin));

        count += __builtin_popcount(outputs);
        if (outputs) {
            route.tap = (struct clock_tap){TAP_GENERATOR, NULL, i, lowest_bit(outputs), false};
        }
    }
    for (const struct feed *feed = plan->feeds; feed < plan->feeds + plan->feed_count; feed++) {
        if (route.tap.kind != TAP_GENERATOR && feed->source == FEED_CLOCK &&
            (pins_of_input(design, dut, plan, feed) & BIT(pin))) {
            route.tap = (struct clock_tap){TAP_INPUT, dut->signals.signals[feed->port.signal].name,
                                           0, feed->port.bit, false};
            count++;
        }
    }
    return count == 1 ? route : (struct clock_route){0};
}
