/* sdc and xdc: a forwarded clock and output delays, in commands that both have. */
#include <inttypes.h>
#include <string.h>

#include "run/export/format.h"
#include "run/export/output_delays.h"
#include "run/export/ports.h"

#define USUAL_SOURCE "clk"
#define PIN_DIVIDERS "/|"
#define NAME_CHARACTERS \
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.[]:~" PIN_DIVIDERS

/* The design's clock, from --clock [~]NAME[=RATE]. */
struct source_clock {
    char name[PORT_NAME_SIZE];
    struct clock_rate rate;
    bool is_inverted; /* on its way to the panel's clock */
};

struct constraints {
    FILE *stream;
    struct board_spec spec;
    struct source_clock source;
    struct output_delays outputs;
    struct port_names ports;
    const char *clock_name;
};

static double in_ns(int64_t time_ps)
{
    return (double)time_ps / (double)PS_PER_NS;
}

static bool read_source(struct source_clock *source, const char *given, struct error *error)
{
    const char *text = given ? given : USUAL_SOURCE;
    bool is_rate = text[0] >= '0' && text[0] <= '9';
    const char *name = is_rate ? USUAL_SOURCE : text + (text[0] == '~');
    const char *equals = strchr(text, '=');
    size_t length = strcspn(name, "=");

    *source = (struct source_clock){.rate.duty = CLOCK_EVEN_DUTY, .is_inverted = text[0] == '~'};
    if (length == 0 || length >= sizeof source->name || strspn(name, NAME_CHARACTERS) != length) {
        return FAIL(error, "--clock: '%s' must be a port or a cell's pin, as in clk=25MHz", text);
    }
    memcpy(source->name, name, length);
    return (!is_rate && !equals) ||
           clock_rate_parse(equals ? equals + 1 : text, &source->rate, error) ||
           FAIL_ABOUT(error, (struct origin){0}, "--clock");
}

/* An inverter on the board stands between the port and the panel's clock. */
static bool port_is_inverted(const struct constraints *constraints)
{
    return (constraints->ports.inverted & constraints->outputs.clock) != 0;
}

static bool samples_on_rise(const struct constraints *constraints)
{
    return constraints->outputs.samples_on_rise != port_is_inverted(constraints);
}

static int64_t port_high_cycles(const struct constraints *constraints)
{
    const struct output_delays *outputs = &constraints->outputs;

    return port_is_inverted(constraints) ? outputs->divider - outputs->high_cycles
                                         : outputs->high_cycles;
}

/* A clock inside the design, such as a PLL's, is one that the analyser derives itself. */
static void write_clocks(const struct constraints *constraints)
{
    const struct output_delays *outputs = &constraints->outputs;
    const struct source_clock *source = &constraints->source;
    FILE *stream = constraints->stream;
    bool is_pin = strpbrk(source->name, PIN_DIVIDERS) != NULL;
    double period_ns = in_ns(PS_MILLIHERTZ) / (double)outputs->source.millihertz;

    if (!is_pin) {
        fputs("\n# Leave this one out if your constraints have the clock already.\n", stream);
        fprintf(stream, "create_clock -period %.3f -waveform {0 %.3f} [get_ports {%s}]\n",
                period_ns, period_ns * (double)outputs->source.duty / (double)MILLION,
                source->name);
    }
    fprintf(stream, "\ncreate_generated_clock -name %s -source [get_%s {%s}] ",
            constraints->clock_name, is_pin ? "pins" : "ports", source->name);
    if (outputs->divider == 1) {
        fprintf(stream, "-divide_by 1%s", source->is_inverted ? " -invert" : "");
    } else {
        fprintf(stream, "-edges {1 %" PRId64 " %" PRId64 "}", 1 + 2 * port_high_cycles(constraints),
                1 + 2 * outputs->divider);
    }
    fprintf(stream, " [get_ports {%s}]\n", constraints->ports.of[lowest_bit(outputs->clock)]);
}

static void write_multicycle(const struct constraints *constraints)
{
    const struct output_delays *outputs = &constraints->outputs;
    int64_t high = port_high_cycles(constraints);
    int64_t lead = samples_on_rise(constraints) ? outputs->divider - high : high;

    fprintf(constraints->stream,
            "\n# The outputs change once in %" PRId64 " cycles, %" PRId64
            " before the edge that takes them.\n"
            "set_multicycle_path %" PRId64 " -setup -start -to [get_clocks %s]\n"
            "set_multicycle_path %" PRId64 " -hold -start -to [get_clocks %s]\n",
            outputs->divider, lead, lead, constraints->clock_name, outputs->divider - 1,
            constraints->clock_name);
}

static struct delay delay_of_wire(const struct constraints *constraints,
                                  const struct output_delay *output, unsigned bit)
{
    const struct delay *delays = constraints->spec.values[PROPERTY_DELAY];
    const struct delay *jitters = constraints->spec.values[PROPERTY_JITTER];
    unsigned clock = lowest_bit(constraints->outputs.clock);
    int64_t jitter_ps = jitters[bit].max_ps + jitters[clock].max_ps;

    return (struct delay){
        delays[bit].min_ps - delays[clock].max_ps - jitter_ps - output->hold_ps,
        delays[bit].max_ps - delays[clock].min_ps + jitter_ps + output->setup_ps,
    };
}

/* One port may drive several pins, and must then suit them all. */
static struct delay delay_of_port(const struct constraints *constraints, const char *port)
{
    const struct output_delays *outputs = &constraints->outputs;
    struct delay widest = {INT64_MAX, INT64_MIN};

    for (const struct output_delay *output = outputs->items;
         output < outputs->items + outputs->count; output++) {
        for (uint64_t left = output->pins; left; left &= left - 1) {
            struct delay delay = delay_of_wire(constraints, output, lowest_bit(left));

            if (strcmp(constraints->ports.of[lowest_bit(left)], port) == 0) {
                widest.min_ps = smaller(widest.min_ps, delay.min_ps);
                widest.max_ps = larger(widest.max_ps, delay.max_ps);
            }
        }
    }
    return widest;
}

static void write_delay(const struct constraints *constraints, const char *corner, int64_t delay_ps,
                        uint64_t bits)
{
    fprintf(constraints->stream, "set_output_delay -clock %s%s -%s %.3f [get_ports {",
            constraints->clock_name, samples_on_rise(constraints) ? "" : " -clock_fall", corner,
            in_ns(delay_ps));
    for (; bits; bits &= bits - 1) {
        fprintf(constraints->stream, "%s%s", constraints->ports.of[lowest_bit(bits)],
                bits & (bits - 1) ? " " : "}]\n");
    }
}

/* Bits that have the same delays share their two commands. */
static void write_bits(const struct constraints *constraints, uint64_t bits)
{
    while (bits) {
        struct delay delay = delay_of_port(constraints, constraints->ports.of[lowest_bit(bits)]);
        uint64_t alike = 0;

        for (uint64_t left = bits; left; left &= left - 1) {
            struct delay other =
                delay_of_port(constraints, constraints->ports.of[lowest_bit(left)]);

            if (other.min_ps == delay.min_ps && other.max_ps == delay.max_ps) {
                alike |= BIT(lowest_bit(left));
            }
        }
        write_delay(constraints, "max", delay.max_ps, alike);
        write_delay(constraints, "min", delay.min_ps, alike);
        bits &= ~alike;
    }
}

static void write_pin(const struct constraints *constraints, const struct pin *pin)
{
    const struct output_delays *outputs = &constraints->outputs;
    uint64_t bits = 0;

    for (uint64_t left = pin->mask; left; left &= left - 1) {
        bits |= constraints->ports.of[lowest_bit(left)][0] ? BIT(lowest_bit(left)) : 0;
    }
    for (const struct output_delay *output = outputs->items;
         output < outputs->items + outputs->count; output++) {
        if (output->pins & bits) {
            fprintf(constraints->stream, "\n# %s: setup %.3f and hold %.3f, from %s.\n", pin->name,
                    in_ns(output->setup_ps), in_ns(output->hold_ps),
                    output->basis[0] ? output->basis : "no row");
            write_bits(constraints, bits);
        }
    }
}

static bool write_all(struct constraints *constraints, struct error *error)
{
    const struct panel *panel = constraints->spec.panel;
    const struct output_delays *outputs = &constraints->outputs;

    constraints->clock_name = panel_pin_name(panel, outputs->clock);
    if (constraints->ports.of[lowest_bit(outputs->clock)][0] == '\0') {
        return FAIL(error, "%s must come from a port of the design", constraints->clock_name);
    }
    if (constraints->source.is_inverted && outputs->divider > 1) {
        return FAIL(error, "--clock: ~ is for a clock that is forwarded, not one that is divided");
    }
    fprintf(constraints->stream,
            "# Output constraints for %s, from panelsim %s. Times are in ns.\n", panel->id,
            PANELSIM_VERSION);
    fputs(constraints->spec.given[PROPERTY_DELAY]
              ? "# max = setup + (the pin's delay - the clock's) at its most + jitter\n"
                "# min = -hold + (the pin's delay - the clock's) at its least - jitter\n"
              : "# No delays were given (see --board), so every trace is taken to be as long.\n",
          constraints->stream);
    write_clocks(constraints);
    if (outputs->divider > 1) {
        write_multicycle(constraints);
    }
    for (size_t i = 0; i < panel->pin_count; i++) {
        write_pin(constraints, &panel->pins[i]);
    }
    return true;
}

static bool find_delays(struct output_delays *outputs, const struct model_request *request,
                        struct clock_rate source, struct error *error)
{
    const struct protocol *protocol = request->panel->protocol;
    const struct vector_source *exports = protocol->vectors;

    if (!exports || !exports->find_output_delays || !protocol->link) {
        return FAIL(error, "%s has no clock to constrain its pins by%s", request->panel->id,
                    protocol->link ? "; check it with --board instead" : "");
    }
    outputs->source = source;
    return exports->find_output_delays(outputs, request, error);
}

bool export_constraints(const struct export_job *job, struct error *error)
{
    struct constraints constraints = {.stream = job->stream};
    bool ok = board_spec_read(&constraints.spec, job->board, job->request.panel, job->request.set,
                              error) &&
              read_source(&constraints.source, job->clock, error) &&
              find_delays(&constraints.outputs, &job->request, constraints.source.rate, error) &&
              port_names_find(&constraints.ports, &constraints.spec, job->map, error) &&
              write_all(&constraints, error);

    board_spec_free(&constraints.spec);
    return ok;
}
