#include "bench/harness.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "core/text.h"

/* The wire that stands for signal N is called sN, and always counts its bits down to 0. */
struct writer {
    FILE *stream;
    struct signal_list signals;
    const struct harness_plan *plan;
};

static bool wiring_has(const struct wiring *wiring, int64_t signal)
{
    for (uint64_t left = wiring->connected; left; left &= left - 1) {
        if (wiring->wires[lowest_bit(left)].signal == signal) {
            return true;
        }
    }
    return false;
}

static bool is_port(const struct signal *signal)
{
    return signal->direction != SIGNAL_INTERNAL && signal->kind == SIGNAL_LOGIC;
}

/* A name may have brackets of its own, as in a netlist; an element has its array beside it. */
static size_t length_without_index(struct signal_list list, const struct signal *signal)
{
    size_t length = strcspn(signal->name, "[");

    for (const struct signal *array = list.signals; array < signal; array++) {
        if (array->kind == SIGNAL_OTHER && strcmp(array->scope, signal->scope) == 0 &&
            strncmp(array->name, signal->name, length) == 0 && array->name[length] == '\0') {
            return length;
        }
    }
    return strlen(signal->name);
}

/* Each part is escaped, but for the index of a generate block or an array. */
void harness_write_scope(FILE *stream, const char *scope)
{
    const char *part = scope + strcspn(scope, ".");

    fputs("dut", stream);
    while (*part) {
        int name = (int)strcspn(part + 1, ".[");
        int index = (int)strcspn(part + 1 + name, ".");

        fprintf(stream, ".\\%.*s %.*s", name, part + 1, index, part + 1 + name);
        part += 1 + name + index;
    }
}

void harness_write_path(FILE *stream, struct signal_list signals, const struct signal *signal)
{
    size_t length = length_without_index(signals, signal);

    harness_write_scope(stream, signal->scope);
    fprintf(stream, ".\\%.*s %s", (int)length, signal->name, signal->name + length);
}

static void write_wires(const struct writer *writer)
{
    const struct harness_plan *plan = writer->plan;

    for (int64_t i = 0; i < (int64_t)writer->signals.count; i++) {
        const struct signal *signal = &writer->signals.signals[i];
        bool is_watched = wiring_has(&plan->pins, i) || wiring_has(&plan->enables, i) ||
                          wiring_has(&plan->status, i);

        if (!is_port(signal) && !is_watched) {
            continue;
        }
        fprintf(writer->stream, "  wire [%" PRId64 ":0] s%" PRId64, signal_width(signal) - 1, i);
        if (!is_port(signal)) {
            fputs(" = ", writer->stream);
            harness_write_path(writer->stream, writer->signals, signal);
        }
        fputs(";\n", writer->stream);
    }
}

static bool is_number(const char *value)
{
    const char *tick = strchr(value, '\'');
    const char *digits = value + (value[0] == '-');

    if (tick) {
        return digits + strspn(digits, "0123456789") == tick && tick[1] != '\0' &&
               tick[1 + strspn(tick + 1, "sShHdDoO0123456789abcdefABCDEF_")] == '\0';
    }
    return isdigit((unsigned char)digits[0]) && digits[strspn(digits, "0123456789_.")] == '\0';
}

void parameter_format(const char *value, char *text, size_t size)
{
    size_t length = strlen(value);
    bool is_quoted = length >= 2 && value[0] == '"' && value[length - 1] == '"';

    if (is_number(value)) {
        text_copy(text, size, value);
        return;
    }
    if (strncmp(value, "0x", 2) == 0 && value[2] &&
        !value[2 + strspn(value + 2, "0123456789abcdefABCDEF_")]) {
        text_format(text, size, "'h%s", value + 2);
        return;
    }
    text_copy(text, size, "\"");
    for (size_t i = is_quoted; i + is_quoted < length; i++) {
        text_append(text, size, strchr("\"\\\n", value[i]) ? "\\%03o" : "%c", value[i]);
    }
    text_append(text, size, "\"");
}

static void write_instance(const struct writer *writer, const char *top,
                           const struct settings *params)
{
    const char *separator = "";
    char value[PATH_SIZE];

    fprintf(writer->stream, "  \\%s %s", top, params->count ? "#(" : "");
    for (size_t i = 0; i < params->count; i++) {
        parameter_format(params->items[i].value, value, sizeof value);
        fprintf(writer->stream, ".\\%s (%s)%s", params->items[i].key, value,
                i + 1 < params->count ? ", " : ") ");
    }
    fputs("dut (", writer->stream);
    for (size_t i = 0; i < writer->signals.count; i++) {
        if (is_port(&writer->signals.signals[i])) {
            fprintf(writer->stream, "%s\n      .\\%s (s%zu)", separator,
                    writer->signals.signals[i].name, i);
            separator = ",";
        }
    }
    fputs(");\n", writer->stream);
}

static void write_source(FILE *stream, const struct feed *feed)
{
    fputs(feed->port.inverted ? "~" : "", stream);
    switch (feed->source) {
    case FEED_CLOCK:
        fprintf(stream, "clk%u_i", feed->index);
        break;
    case FEED_RESET:
        fputs("reset_i", stream);
        break;
    case FEED_STREAM:
        fprintf(stream, "stream_i[%u]", feed->index);
        break;
    case FEED_PANEL:
        fprintf(stream, "panel_i[%u]", feed->index);
        break;
    default:
        fputs("1'b0", stream);
    }
}

static void write_input(const struct writer *writer, int64_t index, int64_t width)
{
    fprintf(writer->stream, "  assign s%" PRId64 " = {", index);
    for (int64_t bit = width - 1; bit >= 0; bit--) {
        const struct feed *feed = harness_find_feed(writer->plan, index, (uint32_t)bit);

        write_source(writer->stream, feed ? feed : &(struct feed){0});
        fputs(bit > 0 ? ", " : "};\n", writer->stream);
    }
}

static void write_inout(FILE *stream, const struct feed *feed)
{
    bool can_float = feed->source == FEED_PANEL ||
                     (feed->source == FEED_STREAM && feed->index < CONTROL_STREAM_FLOATS);

    fprintf(stream, "  assign s%" PRId64 "[%" PRIu32 "] = ", feed->port.signal, feed->port.bit);
    if (feed->source == FEED_PANEL) {
        fprintf(stream, "control_i[%u] ? ", feed->index);
    } else if (can_float) {
        fprintf(stream, "!control_i[%u] ? ", CONTROL_STREAM_FLOATS + feed->index);
    }
    write_source(stream, feed);
    fputs(can_float ? " : 1'bz;\n" : ";\n", stream);
}

static void write_feeds(const struct writer *writer)
{
    const struct harness_plan *plan = writer->plan;

    for (size_t i = 0; i < writer->signals.count; i++) {
        const struct signal *signal = &writer->signals.signals[i];

        if (is_port(signal) && signal->direction == SIGNAL_INPUT) {
            write_input(writer, (int64_t)i, signal_width(signal));
        }
    }
    for (const struct feed *feed = plan->feeds; feed < plan->feeds + plan->feed_count; feed++) {
        if (writer->signals.signals[feed->port.signal].direction == SIGNAL_INOUT) {
            write_inout(writer->stream, feed);
        }
    }
}

static struct wire wire_at(const struct wiring *wiring, int bit)
{
    return wiring->connected & BIT(bit) ? wiring->wires[bit]
                                        : (struct wire){WIRE_CONSTANT, 0, false};
}

/* Whole slices, where it can, because Verilator moves those in one step. */
static void write_word(FILE *stream, const char *name, const struct wiring *wiring)
{
    fprintf(stream, "  assign %s = {", name);
    for (int top = SAMPLE_BITS - 1; top >= 0;) {
        struct wire wire = wire_at(wiring, top);
        int count = 1;

        for (; count <= top; count++) {
            struct wire next = wire_at(wiring, top - count);

            if (next.signal != wire.signal || next.inverted != wire.inverted ||
                (wire.signal != WIRE_CONSTANT && next.bit + (uint32_t)count != wire.bit)) {
                break;
            }
        }
        fputs(wire.inverted ? "~" : "", stream);
        if (wire.signal == WIRE_CONSTANT) {
            fprintf(stream, "%d'b0", count);
        } else {
            fprintf(stream, "s%" PRId64 "[%" PRIu32 "-:%d]", wire.signal, wire.bit, count);
        }
        top -= count;
        fputs(top >= 0 ? ", " : "};\n", stream);
    }
}

static void write_undriven(const struct writer *writer)
{
    const struct harness_plan *plan = writer->plan;

    fputs("  wire [63:0] enables;\n", writer->stream);
    write_word(writer->stream, "enables", &plan->enables);
    fprintf(writer->stream, "  assign undriven_o = ~enables & 64'h%" PRIx64,
            plan->enables.connected);
    for (uint64_t left = plan->pins.connected; left; left &= left - 1) {
        struct wire wire = plan->pins.wires[lowest_bit(left)];

        if (wire.signal != WIRE_CONSTANT &&
            writer->signals.signals[wire.signal].direction == SIGNAL_INOUT) {
            fprintf(writer->stream, "\n      | {63'b0, s%" PRId64 "[%" PRIu32 "] === 1'bz} << %u",
                    wire.signal, wire.bit, lowest_bit(left));
        }
    }
    fputs(";\n", writer->stream);
}

/* Writes the name of a wire in sim/primitives/common/panelsim_clocks.v. */
static void write_inside(FILE *stream, const struct generator *generator, const char *name)
{
    char scope[PATH_SIZE];

    text_format(scope, sizeof scope, ".%s." CLOCKS_INSTANCE, generator->cell.path);
    harness_write_scope(stream, scope);
    fprintf(stream, ".%s", name);
}

static void feed_clock(FILE *stream, const struct generator *generator, const char *name, int clock)
{
    fputs("  assign ", stream);
    write_inside(stream, generator, name);
    if (clock == NO_CLOCK) {
        fputs(" = 1'b0;\n", stream);
    } else {
        fprintf(stream, " = clk%d_i;\n", clock);
    }
}

static void write_generator(FILE *stream, const struct dut *dut, const struct generator *generator,
                            const struct generator_feed *feed)
{
    char name[sizeof "made9"];

    for (int i = 0; i < GENERATOR_OUTPUTS; i++) {
        text_format(name, sizeof name, "made%d", i);
        feed_clock(stream, generator, name, feed->clocks[i]);
    }
    feed_clock(stream, generator, "lock_clock", feed->lock_clock);
    fputs("  assign ", stream);
    write_inside(stream, generator, "lock_cycles");
    fprintf(stream, " = %" PRId64 ";\n  assign ", feed->lock_cycles);
    write_inside(stream, generator, "has_gate");
    fprintf(stream, " = 1'b%d;\n  assign ", !feed->is_held_by_bench);
    write_inside(stream, generator, "is_fed");
    fputs(" = ", stream);
    if (generator->source.kind == TAP_GENERATOR) {
        write_inside(stream, &dut->generators[generator->source.generator], "runs");
    } else {
        fputs("1'b1", stream);
    }
    fputs(";\n", stream);
}

static void write_status_bit(FILE *stream, const struct generator *generator, const char *name,
                             uint64_t bit)
{
    fputs("\n      | {63'b0, ", stream);
    write_inside(stream, generator, name);
    fprintf(stream, "} << %u", lowest_bit(bit));
}

static void write_status(FILE *stream, const struct dut *dut, const struct harness_plan *plan)
{
    fputs("  wire [63:0] port_status;\n", stream);
    write_word(stream, "port_status", &plan->status);
    fputs("  wire [63:0] status = port_status", stream);
    for (size_t i = 0; i < dut->generator_count; i++) {
        write_status_bit(stream, &dut->generators[i], "runs", STATUS_RUNS(i));
        if (plan->generators[i].lock_clock != NO_CLOCK) {
            write_status_bit(stream, &dut->generators[i], "locked", STATUS_LOCKED(i));
        }
    }
    fputs(";\n", stream);
}

static void write_pins(FILE *stream, const struct harness_plan *plan)
{
    if (!plan->made_pins) {
        write_word(stream, "pins_o", &plan->pins);
        return;
    }
    fputs("  wire [63:0] own_pins;\n", stream);
    write_word(stream, "own_pins", &plan->pins);
    fprintf(stream, "  assign pins_o = own_pins | (clk%d_i ? 64'h%" PRIx64 " : 64'h0);\n",
            plan->made_pins_clock, plan->made_pins);
}

void harness_write_body(FILE *stream, const struct dut *dut, const struct settings *params,
                        const struct harness_plan *plan)
{
    struct writer writer = {stream, dut->signals, plan};

    write_wires(&writer);
    write_instance(&writer, dut->top, params);
    write_feeds(&writer);
    for (size_t i = 0; i < dut->generator_count; i++) {
        write_generator(stream, dut, &dut->generators[i], &plan->generators[i]);
    }
    write_pins(stream, plan);
    write_status(stream, dut, plan);
    write_undriven(&writer);
}
