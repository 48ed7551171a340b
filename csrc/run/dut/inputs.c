/* The inputs of a user's design that the command line drives: clocks, resets and ties. */
#include "run/dut/wiring.h"

#include <string.h>

#include "bench/clocks/cores.h"
#include "check/map/name.h"
#include "core/text.h"

void name_list_add(struct name_list *list, const char *name)
{
    if (list->left_out > 0 || strlen(list->text) + strlen(name) + sizeof ", " > sizeof list->text) {
        list->left_out++;
    } else {
        text_list_add(list->text, sizeof list->text, name);
    }
}

bool dut_wiring_feed(struct dut_wiring *wiring, struct feed feed, struct error *error)
{
    struct harness_plan *harness = &wiring->harness;

    if (feed.port.signal == WIRE_CONSTANT) {
        return FAIL(error, "a constant is not one of the design's inputs");
    }
    const struct signal *port = &wiring->signals.signals[feed.port.signal];
    if (port->direction != SIGNAL_INPUT && port->direction != SIGNAL_INOUT) {
        return FAIL(error, "%s is not an input of the top module", port->name);
    }
    if (harness_find_feed(harness, feed.port.signal, feed.port.bit)) {
        return FAIL(error, "%s is driven twice", port->name);
    }
    if (harness->feed_count == MAX_FEEDS) {
        return FAIL(error, "more than %d input bits are driven", MAX_FEEDS);
    }
    harness->feeds[harness->feed_count++] = feed;
    wiring->taken[feed.port.signal] = true;
    return true;
}

static void list_inputs(struct signal_list signals, char *text, size_t size)
{
    text[0] = '\0';
    for (size_t i = 0; i < signals.count; i++) {
        if (signals.signals[i].direction == SIGNAL_INPUT) {
            text_list_add(text, size, signals.signals[i].name);
        }
    }
}

static bool find_port(const struct dut_wiring *wiring, const char *name, struct bundle *port,
                      struct error *error)
{
    char inputs[CAUSE_SIZE / 2];

    if (expression_parse(name, wiring->signals, "", 1, port, error)) {
        return true;
    }
    list_inputs(wiring->signals, inputs, sizeof inputs);
    text_append(error->cause, sizeof error->cause, ". The design's inputs are: %s",
                inputs[0] ? inputs : "none");
    return false;
}

static bool feed_one_bit(struct dut_wiring *wiring, const char *name, struct feed *feed,
                         struct error *error)
{
    struct bundle port;

    if (!find_port(wiring, name, &port, error)) {
        return false;
    }
    if (port.count != 1) {
        return FAIL(error, "%s has %zu bits; name one of them, as in %s[0]", name, port.count,
                    name);
    }
    port.wires[0].inverted ^= feed->port.inverted;
    feed->port = port.wires[0];
    return dut_wiring_feed(wiring, *feed, error);
}

static bool feed_clock(struct dut_wiring *wiring, const char *given, struct error *error)
{
    struct dut_bench_plan *bench = &wiring->bench;
    struct feed feed = {.source = FEED_CLOCK, .index = (unsigned)bench->clock_count};
    const char *equals = strchr(given, '=');
    char name[PATH_SIZE];

    if (core_clock_is_named(given)) {
        return true;
    }
    if (!equals) {
        return FAIL(error, "write the port and its frequency, as in clk=25.175MHz");
    }
    if (bench->clock_count == HARNESS_CLOCKS) {
        return FAIL(error, "a design can have at most %d clocks", HARNESS_CLOCKS);
    }
    text_format(name, sizeof name, "%.*s", (int)(equals - given), given);
    if (!clock_rate_parse(equals + 1, &bench->clocks[feed.index], error) ||
        !feed_one_bit(wiring, name, &feed, error)) {
        return false;
    }
    bench->shapes[bench->clock_count++] = clock_shape_of(bench->clocks[feed.index]);
    wiring->only_clock = feed.index == 0 ? feed.port : (struct wire){WIRE_CONSTANT, 0, false};
    return true;
}

static bool feed_reset(struct dut_wiring *wiring, const struct setting *given, struct error *error)
{
    static const char *const LEVELS[] = {"0", "1", "low", "high", NULL};
    static const struct field LENGTH = {"its length", DIMENSION_TIME, .min = 1,
                                        .max = 100 * PS_PER_S};
    const char *comma = strchr(given->value, ',');
    char word[NAME_SIZE];
    int64_t length_ps = 0;

    text_format(word, sizeof word, "%.*s", (int)strcspn(given->value, ","), given->value);

    int level = text_find(LEVELS, word);
    struct feed feed = {.port.inverted = level % 2 == 0, .source = FEED_RESET};

    if (level < 0) {
        return FAIL(error, "give the level at which the reset is active, 0 or 1");
    }
    if (comma && !field_parse(&LENGTH, comma + 1, (struct origin){0}, &length_ps, error)) {
        return false;
    }
    wiring->bench.reset_ps = larger(wiring->bench.reset_ps, length_ps);
    wiring->bench.has_reset = true;
    return feed_one_bit(wiring, given->key, &feed, error);
}

static bool feed_tie(struct dut_wiring *wiring, const struct setting *given, struct error *error)
{
    struct bundle port;
    uint64_t value;
    size_t bits;

    if (!find_port(wiring, given->key, &port, error)) {
        return false;
    }
    if (!number_parse(given->value, &value, &bits)) {
        return FAIL(error, "'%s' is not a number such as 5, 0xF0 or 3'b101", given->value);
    }
    if (port.count < SAMPLE_BITS && value >> port.count != 0) {
        return FAIL(error, "%s does not fit in %s", given->value,
                    count_show((int64_t)port.count, "bit").text);
    }
    for (size_t i = 0; i < port.count; i++) {
        struct feed feed = {.port = port.wires[i], .source = FEED_CONSTANT};

        feed.port.inverted ^= (value & BIT(i)) != 0;
        if (!dut_wiring_feed(wiring, feed, error)) {
            return false;
        }
    }
    return true;
}

static bool feed_all(struct dut_wiring *wiring, const char *flag, const struct settings *settings,
                     bool (*feed)(struct dut_wiring *, const struct setting *, struct error *),
                     struct error *error)
{
    char subject[CAUSE_SIZE];

    for (size_t i = 0; i < settings->count; i++) {
        const struct setting *given = &settings->items[i];

        if (!feed(wiring, given, error)) {
            text_format(subject, sizeof subject, "%s %s=%s", flag, given->key, given->value);
            return FAIL_ABOUT(error, given->origin, subject);
        }
    }
    return true;
}

static bool fail_for_clock(const struct dut *design, const char *inputs, struct error *error)
{
    struct name_list missing = {0};

    for (size_t i = 0; i < design->cell_count; i++) {
        if (cell_parameter(&design->cells[i], STAND_IN_PARAMETER)) {
            name_list_add(&missing, design->cells[i].module);
        }
    }
    return FAIL(error,
                "the design needs a clock, as in --clock clk=25.175MHz. Its inputs are: %s%s%s",
                inputs,
                missing.text[0]
                    ? ". If a missing module makes it, give --clock MODULE.PORT=RATE. Those are: "
                    : "",
                missing.text);
}

bool dut_wiring_feed_inputs(struct dut_wiring *wiring, struct error *error)
{
    const struct dut_options *dut = wiring->dut;
    char text[CAUSE_SIZE / 2];

    wiring->only_clock.signal = WIRE_CONSTANT;
    for (size_t i = 0; i < wiring->given->clocks.count; i++) {
        if (!feed_clock(wiring, wiring->given->clocks.items[i].value, error)) {
            text_format(text, sizeof text, "--clock %s", wiring->given->clocks.items[i].value);
            return FAIL_ABOUT(error, wiring->given->clocks.items[i].origin, text);
        }
    }
    /* A design with no input at all must make its own clock, with # delays. */
    list_inputs(wiring->signals, text, sizeof text);
    if (wiring->given->clocks.count == 0 && !dut->driving_panel &&
        wiring->design->generator_count == 0 && text[0] != '\0') {
        return fail_for_clock(wiring->design, text, error);
    }
    return feed_all(wiring, "--reset", &wiring->given->resets, feed_reset, error) &&
           feed_all(wiring, "--tie", &dut->ties, feed_tie, error);
}

/* A PLL that it resets shows its level more surely than its name does. */
static bool reset_level(const struct dut *design, const char *input, bool level_by_name)
{
    for (size_t i = 0; i < design->generator_count; i++) {
        struct clock_tap hold = design->generators[i].hold;

        if (hold.kind == TAP_INPUT && strcmp(hold.input, input) == 0) {
            return !hold.inverted;
        }
    }
    return level_by_name;
}

void dut_wiring_note_idle_inputs(struct dut_wiring *wiring)
{
    for (size_t i = 0; i < wiring->signals.count; i++) {
        const struct signal *signal = &wiring->signals.signals[i];
        bool active_level;

        if (signal->direction != SIGNAL_INPUT || wiring->taken[i]) {
            continue;
        }
        name_list_add(&wiring->idle_inputs, signal->name);
        if (name_is_reset(signal->name, &active_level)) {
            text_format(wiring->idle_reset, sizeof wiring->idle_reset,
                        "%s is named like a reset; if it is one, add --reset %s=%d", signal->name,
                        signal->name, reset_level(wiring->design, signal->name, active_level));
        } else if (wiring->idle_reset[0] == '\0' && !wiring->bench.has_reset &&
                   name_mentions_reset(signal->name)) {
            text_format(
                wiring->idle_reset, sizeof wiring->idle_reset,
                "%s may be a reset; if it is one, add --reset %s=0, or =1 if it is active high",
                signal->name, signal->name);
        }
    }
}
