/* Gowin LittleBee and Arora. */
#include <string.h>

#include "bench/clocks/primitive.h"
#include "core/text.h"

enum output {
    CLKOUT,
    CLKOUTP,
    CLKOUTD,
    CLKOUTD3
};

enum {
    PHASE_STEPS = 16,
    MAX_DIVISOR = 128,
};

/* The slower speed grade has the same range, but this much lower. */
#define SLOW_GRADE 0.8
#define VCO_DIVISORS "8 2 4 16 32 48 64 80 96 112 128"

/* The first whose name starts the parameter DEVICE counts. */
static const struct device {
    const char *name;
    double least_vco;
    double most_vco;
    int64_t oscillator;
} DEVICES[] = {
    {"GW2A", 500, 1250, 250},   {"GW1N-1S", 400, 1200, 240}, {"GW1N-1", 400, 900, 240},
    {"GW1NZ", 400, 800, 250},   {"GW1N-2", 400, 800, 250},   {"GW1NR-2", 400, 800, 250},
    {"GW1N-4", 400, 1000, 210}, {"GW1NR-4", 400, 1000, 210}, {"GW1NRF-4", 400, 1000, 210},
    {"GW1N", 400, 1200, 250},   {"", 400, 1250, 250},
};

static const struct device *read_device(const struct synthesis *synthesis)
{
    const struct parameter *given = cell_parameter(synthesis->cell, "DEVICE");
    const struct device *device = DEVICES;

    while (strncmp(given ? given->text : "", device->name, strlen(device->name)) != 0) {
        device++;
    }
    return device;
}

static bool read_flag(struct synthesis *pll, const char *name)
{
    return read_choice(pll, name, "false true") == 1;
}

static struct made_clock *make_output(struct synthesis *pll, enum output output, const char *port,
                                      struct fraction ratio)
{
    bool is_bypassed = read_flag(pll, name_with("%s_BYPASS", port).text);

    return make_clock(pll, output, port, is_bypassed ? fraction_of(1, 1) : ratio);
}

static void make_shifted(struct synthesis *pll, struct fraction ratio)
{
    struct made_clock *clock = make_output(pll, CLKOUTP, "CLKOUTP", ratio);
    struct knob phase = {"PSDA_SEL", 0, PHASE_STEPS - 1, 1, KNOB_BITS, ""};
    struct knob duty = {"DUTYDA_SEL", 2, PHASE_STEPS - 2, 1, KNOB_BITS, ""};

    /* Its ports then set both, and the model refuses them unless they are 0. */
    if (read_flag(pll, "DYN_DA_EN")) {
        return;
    }
    shift_clock(clock, fraction_scale(read_knob(pll, &clock->phase, phase, 0), 1, PHASE_STEPS));
    clock->duty = fraction_scale(read_knob(pll, &duty, duty, PHASE_STEPS / 2.0), 1, PHASE_STEPS);
}

static struct made_clock *make_divided(struct synthesis *pll, enum output output, const char *port,
                                       int64_t divisor)
{
    const struct made_clock *source =
        &pll->outputs[read_choice(pll, name_with("%s_SRC", port).text, "CLKOUT CLKOUTP")];
    struct made_clock *clock =
        make_output(pll, output, port, fraction_scale(source->ratio, 1, divisor));

    clock->lag = source->lag;
    return clock;
}

static void work_out_pll(struct synthesis *pll)
{
    const struct device *device = read_device(pll);
    struct knob *knobs = pll->knobs;
    int64_t feedback = read_knob(pll, &knobs[0], knob_named("FBDIV_SEL", 0, 63, 1), 0).numerator;
    int64_t input = read_knob(pll, &knobs[2], knob_named("IDIV_SEL", 0, 63, 1), 0).numerator;
    int64_t vco = read_knob(pll, &knobs[1], knob_named("ODIV_SEL", 2, MAX_DIVISOR, 2), 8).numerator;
    struct fraction ratio = fraction_of(feedback + 1, input + 1);
    struct knob slow = knob_named("DYN_SDIV_SEL", 2, MAX_DIVISOR, 2);

    read_fixed(pll, "ODIV_SEL", VCO_DIVISORS);
    read_fixed(pll, "DYN_IDIV_SEL", "false");
    read_fixed(pll, "DYN_FBDIV_SEL", "false");
    read_fixed(pll, "DYN_ODIV_SEL", "false");
    read_fixed(pll, "CLKFB_SEL", "internal");
    set_loop(pll, LOOP_VCO, fraction_scale(ratio, vco, 1), SLOW_GRADE * device->least_vco,
             device->most_vco);
    pll->loop[LOOP_VCO].usual_least = device->least_vco;
    set_loop(pll, LOOP_PHASE_DETECTOR, fraction_of(1, input + 1), 3, 500);
    pll->stated_input_mhz = fraction_value(read_real(pll, "FCLKIN", 0, 0, THOUSAND));
    make_output(pll, CLKOUT, "CLKOUT", ratio);
    make_shifted(pll, ratio);
    make_divided(pll, CLKOUTD, "CLKOUTD",
                 read_flag(pll, "CLKOUTD_BYPASS")
                     ? 1
                     : read_knob(pll, &pll->outputs[CLKOUTD].divider, slow, 2).numerator);
    /* It starts on a fall of its source. */
    shift_clock(make_divided(pll, CLKOUTD3, "CLKOUTD3", 3), fraction_of(1, 6));
}

static void work_out_oscillator(struct synthesis *oscillator)
{
    struct knob knob = knob_named("FREQ_DIV", 2, MAX_DIVISOR, 2);
    int64_t divisor = read_knob(oscillator, &oscillator->knobs[0], knob, 100).numerator;
    bool is_of_first_part = strcmp(oscillator->cell->module, "OSCH") == 0;

    make_clock(oscillator, 0, "OSCOUT",
               fraction_of(is_of_first_part ? 240 : read_device(oscillator)->oscillator, divisor));
}

static void work_out_clkdiv(struct synthesis *divider)
{
    struct knob knob = {"DIV_MODE", 2, 8, 0.5, KNOB_QUOTED, ""};

    read_fixed(divider, knob.name, "2 3.5 4 5 8");
    make_clock(divider, 0, "CLKOUT",
               fraction_divide(fraction_of(1, 1), read_knob(divider, &divider->knobs[0], knob, 2)));
}

const struct primitive GOWIN_CLOCKS[] = {
    {"rPLL PLLVR PLL", PRIMITIVE_PLL, work_out_pll},
    {"OSC OSCH OSCZ", PRIMITIVE_OSCILLATOR, work_out_oscillator},
    {"CLKDIV", PRIMITIVE_DIVIDER, work_out_clkdiv},
    {0},
};
