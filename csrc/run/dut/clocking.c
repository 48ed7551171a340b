/* Decides which clocks the bench makes for a design with PLLs, and what it waits for. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "check/board/links.h"
#include "core/text.h"
#include "run/dut/attempt.h"

/* The longest that an iCE40 takes. Others take up to some milliseconds, which changes no row. */
#define LOCK_PS (50 * PS_PER_US)

enum {
    /* Enough for a reset that lock releases to have been seen, even by a slow clock. */
    LEAST_LOCK_CYCLES = 16,
};

/* The design's inputs as --clock gives them. The tree outlasts the bench's renumbering. */
struct input_clocks {
    struct clock_tree tree;
    struct {
        const char *name;
        struct wire port;
        struct clock_shape shape;
    } inputs[HARNESS_CLOCKS];
    size_t count;
};

static int find_input(const struct input_clocks *clocks, struct clock_tap tap)
{
    for (size_t i = 0; tap.kind == TAP_INPUT && i < clocks->count; i++) {
        if (clocks->inputs[i].port.bit == tap.bit &&
            strcmp(clocks->inputs[i].name, tap.input) == 0) {
            return (int)i;
        }
    }
    return NO_CLOCK;
}

static bool input_clock(const void *context, struct clock_tap tap, struct clock_shape *shape)
{
    const struct input_clocks *clocks = context;
    int input = find_input(clocks, tap);

    if (input != NO_CLOCK) {
        *shape = clocks->inputs[input].shape;
        *shape = clocks->inputs[input].port.inverted ? clock_shape_inverted(*shape) : *shape;
    }
    return input != NO_CLOCK;
}

static struct input_clocks *open_tree(struct dut_attempt *attempt)
{
    const struct dut_wiring *wiring = attempt->wiring;
    struct input_clocks *clocks = calloc(1, sizeof *clocks);

    if (!clocks) {
        return NULL;
    }
    attempt->clocks = &clocks->tree;
    clocks->tree.generators = attempt->dut->generators;
    clocks->tree.recipe = &wiring->dut->recipe;
    clocks->tree.input_clock = input_clock;
    clocks->tree.context = clocks;
    clocks->count = wiring->bench.clock_count;
    for (size_t i = 0; i < wiring->harness.feed_count; i++) {
        const struct feed *feed = &wiring->harness.feeds[i];

        if (feed->source == FEED_CLOCK) {
            clocks->inputs[feed->index].name = wiring->signals.signals[feed->port.signal].name;
            clocks->inputs[feed->index].port = feed->port;
            clocks->inputs[feed->index].shape = wiring->bench.shapes[feed->index];
        }
    }
    return clocks;
}

static uint64_t clock_pin(const struct panel *panel)
{
    struct links links;

    links_find(&links, panel);
    return links.clock;
}

/* For a compiler that cannot follow a pin: the one clock that the generators make, if it is one. */
static struct clock_route only_made_clock(const struct dut *dut)
{
    struct clock_route route = {.has_logic = true};
    int count = 0;

    for (size_t i = 0; i < dut->generator_count; i++) {
        unsigned outputs = dut->generators[i].live_outputs;

        count += __builtin_popcount(outputs);
        route.tap = outputs ? (struct clock_tap){TAP_GENERATOR, NULL, i, lowest_bit(outputs), false}
                            : route.tap;
    }
    return count == 1 ? route : (struct clock_route){0};
}

static struct clock_route route_of_any(const struct dut_attempt *attempt, uint64_t pins)
{
    const struct compiler *compiler = attempt->simulator->compiler;
    const struct dut_wiring *wiring = attempt->wiring;
    struct clock_route route = {0};

    pins &= wiring->connected & ~wiring->stand_ins;
    if (!compiler->route) {
        return pins ? only_made_clock(attempt->dut) : route;
    }
    for (; pins && route.tap.kind == TAP_NONE; pins &= pins - 1) {
        route = compiler->route(attempt->dut, &wiring->harness, lowest_bit(pins));
    }
    return route;
}

/* The syncs come first, as the colours may pass through a memory on another clock. */
struct clock_route clocking_launch_route(const struct dut_attempt *attempt)
{
    const struct panel *panel = attempt->panel;
    uint64_t pins = panel->protocol->signal_pins & ~clock_pin(panel);
    struct clock_route route = route_of_any(attempt, pins & ~panel_data_pins(panel));

    return route.tap.kind != TAP_NONE ? route : route_of_any(attempt, pins);
}

struct clock_route clocking_pin_route(const struct dut_attempt *attempt)
{
    uint64_t pin = clock_pin(attempt->panel);

    if (pin & attempt->wiring->stand_ins) {
        struct clock_tap tap = clocking_launch_route(attempt).tap;

        tap.inverted = false;
        return (struct clock_route){.tap = tap};
    }
    return route_of_any(attempt, pin);
}

/* Clocks that reach no pin are not made. */
static void keep_inputs(struct dut_wiring *wiring, unsigned kept)
{
    int numbers[HARNESS_CLOCKS] = {0};
    struct dut_bench_plan *bench = &wiring->bench;
    size_t count = 0;

    for (size_t i = 0; i < bench->clock_count; i++) {
        numbers[i] = kept >> i & 1 ? (int)count : NO_CLOCK;
        bench->clocks[count] = bench->clocks[i];
        bench->shapes[count] = bench->shapes[i];
        count += kept >> i & 1;
    }
    bench->clock_count = count;
    for (size_t i = 0; i < wiring->harness.feed_count; i++) {
        struct feed *feed = &wiring->harness.feeds[i];

        if (feed->source == FEED_CLOCK) {
            feed->source = numbers[feed->index] == NO_CLOCK ? FEED_CONSTANT : FEED_CLOCK;
            feed->index = (unsigned)larger(numbers[feed->index], 0);
        }
    }
}

static bool same_shape(struct clock_shape a, struct clock_shape b)
{
    return memcmp(&a, &b, sizeof a) == 0;
}

/* Gives the number of the bench's clock of that shape, which may be a new one. */
static bool add_clock(struct dut_bench_plan *bench, struct clock_shape shape, int *number,
                      struct error *error)
{
    size_t index = 0;

    while (index < bench->clock_count && !same_shape(bench->shapes[index], shape)) {
        index++;
    }
    if (index == HARNESS_CLOCKS) {
        return FAIL(error, "more than %d different clocks can reach the pins", HARNESS_CLOCKS);
    }
    bench->shapes[index] = shape;
    bench->clocks[index] = clock_shape_rate(shape);
    bench->clock_count += index == bench->clock_count;
    *number = (int)index;
    return true;
}

static bool feed_generator(struct dut_attempt *attempt, size_t index, struct error *error)
{
    const struct generator *generator = &attempt->dut->generators[index];
    struct generator_feed *feed = &attempt->wiring->harness.generators[index];
    struct clock_shape shape;

    feed->lock_clock = NO_CLOCK;
    for (uint32_t i = 0; i < GENERATOR_OUTPUTS; i++) {
        struct clock_tap tap = {TAP_GENERATOR, NULL, index, i, false};

        feed->clocks[i] = NO_CLOCK;
        if ((generator->live_outputs >> i & 1) &&
            (!clock_tree_shape(attempt->clocks, tap, &shape, error) ||
             !add_clock(&attempt->wiring->bench, shape, &feed->clocks[i], error))) {
            return false;
        }
    }
    return !generator->is_awaited || clock_tree_add(attempt->clocks, index, error);
}

/* A clock that is let go may start with a short pulse, so one that can stop is waited for too. */
static void await_generator(struct dut_attempt *attempt, size_t index)
{
    const struct generator *generator = &attempt->dut->generators[index];
    struct generator_feed *feed = &attempt->wiring->harness.generators[index];
    struct dut_bench_plan *bench = &attempt->wiring->bench;

    if (!attempt->clocks->nodes[index].is_known || bench->clock_count == 0 ||
        (!generator->is_awaited && !generator->can_stop)) {
        return;
    }
    feed->lock_clock =
        generator->live_outputs ? feed->clocks[lowest_bit(generator->live_outputs)] : 0;
    if (generator->is_awaited) {
        struct clock_rate rate = bench->clocks[feed->lock_clock];

        feed->lock_cycles = larger(LEAST_LOCK_CYCLES, clock_cycles_in(rate, LOCK_PS));
        bench->lock_ps += clock_time_of(rate, feed->lock_cycles + 2);
    }
    bench->awaited |= STATUS_LOCKED(index);
}

/*
 * A gate and a lock counter that can be cleared cost time at every edge. Neither is needed if the
 * reset alone holds the one generator, and all the clocks are that generator's.
 */
static bool bench_can_hold(const struct dut_attempt *attempt)
{
    const struct dut_wiring *wiring = attempt->wiring;
    const struct harness_plan *plan = &wiring->harness;
    struct clock_tap hold = attempt->dut->generators[0].hold;
    bool is_held_by_reset = false;

    if (attempt->dut->generator_count != 1 || hold.kind != TAP_INPUT || wiring->dut->drive.value) {
        return false;
    }
    for (const struct feed *feed = plan->feeds; feed < plan->feeds + plan->feed_count; feed++) {
        if (feed->source == FEED_CLOCK) {
            return false;
        }
        is_held_by_reset |=
            feed->source == FEED_RESET && feed->port.bit == hold.bit &&
            feed->port.inverted == hold.inverted &&
            strcmp(wiring->signals.signals[feed->port.signal].name, hold.input) == 0;
    }
    return is_held_by_reset;
}

static void name_stand_in(struct dut_attempt *attempt, struct clock_tap tap)
{
    struct dut_wiring *wiring = attempt->wiring;
    struct pin_table *table = wiring->table;

    if (tap.kind == TAP_GENERATOR) {
        clock_tree_name(attempt->clocks, tap, wiring->stand_in_name, sizeof wiring->stand_in_name);
    } else {
        text_copy(wiring->stand_in_name, sizeof wiring->stand_in_name, tap.input);
    }
    for (size_t i = 0; i < table->count; i++) {
        if (strcmp(table->rows[i].pin, panel_pin_name(attempt->panel, wiring->stand_ins)) == 0) {
            text_printable(table->rows[i].signal, sizeof table->rows[i].signal,
                           wiring->stand_in_name);
        }
    }
}

/* With no clock output, the panel's clock is the one that launches the other pins. */
static bool feed_stand_in(struct dut_attempt *attempt, struct clock_tap tap, struct error *error)
{
    struct dut_wiring *wiring = attempt->wiring;
    const char *pin = panel_pin_name(attempt->panel, wiring->stand_ins);
    struct clock_shape shape;

    if (tap.kind == TAP_NONE) {
        return FAIL(error,
                    "no output is %s, and no one clock was found behind the other pins; name it "
                    "with --map %s=SIGNAL",
                    pin, pin);
    }
    tap.inverted = false;
    if (!clock_tree_shape(attempt->clocks, tap, &shape, error) ||
        !add_clock(&wiring->bench, shape, &wiring->stand_in_clock, error)) {
        return false;
    }
    wiring->harness.made_pins = wiring->stand_ins;
    wiring->harness.made_pins_clock = wiring->stand_in_clock;
    name_stand_in(attempt, tap);
    return true;
}

static bool feed_generators(struct dut_attempt *attempt, struct error *error)
{
    const struct dut *dut = attempt->dut;
    struct dut_wiring *wiring = attempt->wiring;
    struct clock_tap launch = clocking_launch_route(attempt).tap;

    /* A stimulus goes by the first clock. */
    keep_inputs(wiring, wiring->dut->drive.value ? UINT_MAX : ~dut->idle_clocks);
    for (size_t i = 0; i < dut->generator_count; i++) {
        if (!feed_generator(attempt, i, error)) {
            return false;
        }
    }
    if (wiring->stand_ins && !wiring->is_only_surveyed && !feed_stand_in(attempt, launch, error)) {
        return false;
    }
    for (size_t i = 0; i < dut->generator_count; i++) {
        await_generator(attempt, i);
    }
    wiring->bench.reset_stops_clocks = bench_can_hold(attempt);
    wiring->harness.generators[0].is_held_by_bench = wiring->bench.reset_stops_clocks;
    return true;
}

static void add_branch(const struct dut_attempt *attempt, const struct clock_route *route,
                       const char *end)
{
    struct pin_table *table = attempt->wiring->table;
    char line[SIGNAL_TEXT_SIZE] = "";

    if (table->clock_count < MAX_CLOCK_LINES) {
        clock_tree_describe(attempt->clocks, route->tap, line, sizeof line);
        text_append(line, sizeof line, "%s%s, %s",
                    route->tap.inverted && !route->has_logic ? ", inverted" : "", route->steps,
                    end);
        text_printable(table->clocks[table->clock_count++], SIGNAL_TEXT_SIZE, line);
    }
}

static void describe_tree(const struct dut_attempt *attempt)
{
    const struct dut *dut = attempt->dut;
    struct clock_route route = clocking_pin_route(attempt);
    bool is_made = route.tap.kind == TAP_GENERATOR;
    char name[SIGNAL_TEXT_SIZE];

    if (is_made ? attempt->clocks->nodes[route.tap.generator].is_known : route.steps[0] != '\0') {
        add_branch(attempt, &route, panel_pin_name(attempt->panel, clock_pin(attempt->panel)));
    }
    for (size_t i = 0; i < dut->generator_count; i++) {
        for (unsigned left = dut->generators[i].live_outputs; left; left &= left - 1) {
            struct clock_route other = {.tap = {TAP_GENERATOR, NULL, i, lowest_bit(left), false}};

            if (!is_made || route.tap.generator != i || route.tap.bit != other.tap.bit) {
                clock_tree_name(attempt->clocks, other.tap, name, sizeof name);
                add_branch(attempt, &other, name);
            }
        }
    }
}

static bool has_vendor_cell(const struct dut *dut)
{
    for (size_t i = 0; i < dut->cell_count; i++) {
        if (!cell_parameter(&dut->cells[i], STAND_IN_PARAMETER)) {
            return true;
        }
    }
    return dut->generator_count > 0;
}

bool clocking_plan(struct dut_attempt *attempt, struct error *error)
{
    if (!has_vendor_cell(attempt->dut)) {
        return true;
    }
    if (!open_tree(attempt)) {
        return FAIL_MEMORY(error);
    }
    if (attempt->dut->generator_count > 0 && !feed_generators(attempt, error)) {
        return FAIL_ABOUT(error, attempt->run->scenario->origin, NULL);
    }
    describe_tree(attempt);
    return true;
}
