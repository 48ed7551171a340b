/* The design's signals as the module lists them, and the wires that it is to make to them. */
#include <stdlib.h>

#include "bench/ghdl/ghdl.h"
#include "bench/ghdl/link.h"
#include "core/output.h"
#include "core/text.h"

enum {
    DECIMAL = 10,
};

#define FOR_EACH_SIGNAL(each, list)                             \
    for (struct signal * (each) = (struct signal *)(list).data; \
         (each) && (each) < (struct signal *)((list).data + (list).size); (each)++)

static bool is_hook(const struct signal *hook, const char *prefix, int number)
{
    return strncmp(hook->name, prefix, strlen(prefix)) == 0 &&
           strtol(hook->name + strlen(prefix), NULL, DECIMAL) == number;
}

/* The first of its name, or NULL. */
static const struct signal *find_hook(const struct ghdl_dut *ghdl, const char *prefix, int number)
{
    FOR_EACH_SIGNAL(hook, ghdl->hooks)
    {
        if (is_hook(hook, prefix, number)) {
            return hook;
        }
    }
    return NULL;
}

static const struct signal *find_port_hook(const struct ghdl_dut *ghdl, const char *prefix,
                                           const char *name)
{
    int number = 0;

    FOR_EACH_PORT(port, ghdl->design.top->body.first)
    {
        if (text_same(port.name->word, name)) {
            return find_hook(ghdl, prefix, number);
        }
        number++;
    }
    return NULL;
}

static int32_t take_index(char **fields)
{
    const char *field = strsep(fields, "\t");

    return field ? (int32_t)strtol(field, NULL, DECIMAL) : 0;
}

static void take_line(struct ghdl_dut *ghdl, char *fields, int64_t line)
{
    struct pool *pool = &ghdl->design.vhdl.pool;
    struct signal signal = {.net = line};

    signal.left = take_index(&fields);
    signal.right = take_index(&fields);
    signal.has_range = signal.left != 0 || signal.right != 0;

    const char *below_top = strsep(&fields, "\t");

    signal.scope = pool_format(pool, "%s%s", ghdl->dut.top, below_top ? below_top : "");
    signal.name = pool_format(pool, "%s", fields ? fields : "");
    bytes_add(strncmp(signal.name, HOOK, strlen(HOOK)) == 0 ? &ghdl->hooks : &ghdl->signals,
              &signal, sizeof signal);
}

/* A port keeps the spelling of its declaration, and an integer has the bits that its range needs.
 */
static void describe_port(const struct ghdl_dut *ghdl, struct signal *signal)
{
    struct item port = item_find(ghdl->design.top->body.first, "port", signal->name);

    /* Those inside are spelled so too, or the case of a flag would choose between them. */
    signal->name = port.name ? port.name->text : signal->name;
    if (!port.name || strcmp(signal->scope, ghdl->dut.top) != 0) {
        return;
    }
    const struct signal *bits = find_port_hook(ghdl, HOOK_BITS, signal->name);

    signal->scope = "";
    signal->direction = strcmp(port.mode, "inout") == 0 ? SIGNAL_INOUT : SIGNAL_OUTPUT;
    signal->direction = item_is_input(port) ? SIGNAL_INPUT : signal->direction;
    if (bits) {
        signal->left = (int32_t)signal_width(bits) - 1;
        signal->has_range = signal->left > 0;
    }
}

bool ghdl_take_signals(struct ghdl_dut *ghdl, char *list, struct error *error)
{
    struct vhdl *vhdl = &ghdl->design.vhdl;

    ghdl->dut.top = ghdl->design.top->name->text;
    for (int64_t line = 0; list && *list; line++) {
        take_line(ghdl, strsep(&list, "\n"), line);
    }
    FOR_EACH_SIGNAL(signal, ghdl->signals)
    {
        describe_port(ghdl, signal);
    }
    FOR_EACH_UNIT(unit, vhdl)
    {
        FOR_EACH_INSTANCE(instance, unit)
        {
            instance->is_elaborated = find_hook(ghdl, HOOK_STAND_IN, instance->stand_in) != NULL;
        }
    }
    ghdl->dut.signals = (struct signal_list){(const struct signal *)ghdl->signals.data,
                                             ghdl->signals.size / sizeof(struct signal)};
    return !(ghdl->signals.is_broken || ghdl->hooks.is_broken || vhdl->pool.is_broken) ||
           FAIL_MEMORY(error);
}

static void write_wire(FILE *stream, struct ghdl_wire wire)
{
    fwrite(&wire, sizeof wire, 1, stream);
}

static void write_outputs(FILE *stream, struct signal_list signals, const struct wiring *wiring,
                          enum ghdl_role role)
{
    for (uint64_t left = wiring->connected; left; left &= left - 1) {
        struct wire wire = wiring->wires[lowest_bit(left)];
        int64_t line =
            wire.signal == WIRE_CONSTANT ? WIRE_CONSTANT : signals.signals[wire.signal].net;

        write_wire(stream, (struct ghdl_wire){.signal = line,
                                              .role = role,
                                              .bit = wire.bit,
                                              .index = lowest_bit(left),
                                              .inverted = wire.inverted});
    }
}

static bool write_feeds(FILE *stream, const struct ghdl_dut *ghdl, const struct harness_plan *plan,
                        struct error *error)
{
    static const enum ghdl_role ROLES[] = {[FEED_CONSTANT] = GHDL_CONSTANT,
                                           [FEED_CLOCK] = GHDL_CLOCK,
                                           [FEED_RESET] = GHDL_RESET,
                                           [FEED_STREAM] = GHDL_STREAM,
                                           [FEED_PANEL] = GHDL_PANEL};

    for (const struct feed *feed = plan->feeds; feed < plan->feeds + plan->feed_count; feed++) {
        const struct signal *port = &ghdl->dut.signals.signals[feed->port.signal];
        bool is_inout = port->direction == SIGNAL_INOUT;
        const struct signal *driven =
            is_inout ? find_port_hook(ghdl, HOOK_DRIVE, port->name) : port;

        if (!driven) {
            return FAIL(error, "the inout %s cannot be driven, as it is not of std_logic",
                        port->name);
        }
        write_wire(stream, (struct ghdl_wire){.signal = driven->net,
                                              .role = ROLES[feed->source],
                                              .bit = feed->port.bit,
                                              .index = feed->index,
                                              .inverted = feed->port.inverted,
                                              .drives_inout = is_inout});
    }
    return true;
}

/* For every instance of the core. */
static void feed_hooks(FILE *stream, const struct ghdl_dut *ghdl, const char *prefix, int number,
                       struct ghdl_wire wire)
{
    FOR_EACH_SIGNAL(hook, ghdl->hooks)
    {
        if (is_hook(hook, prefix, number)) {
            wire.signal = hook->net;
            write_wire(stream, wire);
        }
    }
}

static void write_generator(FILE *stream, const struct ghdl_dut *ghdl, size_t index,
                            const struct generator_feed *feed)
{
    const struct recipe *recipe = ghdl->design.recipe;
    int first = vhdl_find_core(&ghdl->design, ghdl->dut.generators[index].cell.module);
    const int *clock = feed->clocks;

    for (int i = 0; i < (int)recipe->core_count; i++) {
        if (vhdl_find_core(&ghdl->design, recipe->cores[i].module) == first) {
            feed_hooks(stream, ghdl, HOOK_CLOCK, i,
                       (struct ghdl_wire){.role = *clock == NO_CLOCK ? GHDL_CONSTANT : GHDL_CLOCK,
                                          .index = (uint32_t)larger(*clock, 0)});
            clock++;
        }
    }
    feed_hooks(stream, ghdl, HOOK_LOCK, first,
               (struct ghdl_wire){.role = GHDL_LOCK,
                                  .index = (uint32_t)larger(feed->lock_clock, 0),
                                  .cycles = feed->lock_cycles});
    feed_hooks(stream, ghdl, HOOK_LOCK, first,
               (struct ghdl_wire){.role = GHDL_STATUS, .index = lowest_bit(STATUS_LOCKED(index))});
    write_wire(stream, (struct ghdl_wire){.signal = WIRE_CONSTANT,
                                          .role = GHDL_STATUS,
                                          .index = lowest_bit(STATUS_RUNS(index)),
                                          .inverted = true});
}

/* From before time 0, so that an input that is tied high is never seen low. */
static void set_input(struct ghdl_dut *ghdl, const struct harness_plan *plan, int64_t index)
{
    const struct signal *port = &ghdl->dut.signals.signals[index];
    size_t width = (size_t)signal_width(port);
    char *bits = pool_alloc(&ghdl->design.vhdl.pool, width + 1);

    for (size_t bit = 0; bits && bit < width; bit++) {
        const struct feed *feed = harness_find_feed(plan, index, (uint32_t)bit);
        bool is_high = feed && feed->port.inverted != (feed->source == FEED_RESET);

        bits[width - 1 - bit] = is_high ? '1' : '0';
    }
    if (bits) {
        vhdl_set_input(&ghdl->design, port->name, bits);
    }
}

bool ghdl_write_wires(struct ghdl_dut *ghdl, const struct harness_plan *plan, struct error *error)
{
    struct signal_list signals = ghdl->dut.signals;
    struct wiring pins = plan->pins;
    struct output output;

    if (!output_open(&output, ghdl->wires, error)) {
        return false;
    }
    pins.connected &= ~plan->made_pins;
    write_outputs(output.stream, signals, &pins, GHDL_PIN);
    for (uint64_t left = plan->made_pins; left; left &= left - 1) {
        write_wire(output.stream, (struct ghdl_wire){.signal = WIRE_CONSTANT,
                                                     .role = GHDL_MADE_PIN,
                                                     .bit = lowest_bit(left),
                                                     .index = (uint32_t)plan->made_pins_clock});
    }
    write_outputs(output.stream, signals, &plan->enables, GHDL_ENABLE);
    write_outputs(output.stream, signals, &plan->status, GHDL_STATUS);
    for (size_t i = 0; i < ghdl->dut.generator_count; i++) {
        write_generator(output.stream, ghdl, i, &plan->generators[i]);
    }
    for (size_t i = 0; i < signals.count; i++) {
        if (signals.signals[i].direction == SIGNAL_INPUT) {
            set_input(ghdl, plan, (int64_t)i);
        }
    }
    if (!write_feeds(output.stream, ghdl, plan, error)) {
        output_abandon(&output);
        return false;
    }
    return output_commit(&output, error);
}
