/* Intel. Quartus chooses the counters for what these ask, so their VCO is not known. */
#include <math.h>

#include "bench/clocks/primitive.h"

enum {
    MAX_TERM = 1 << 30,
    /* Of the terms that a fix tries. */
    MAX_SIMPLE_TERM = 128,
    PHASE_STEPS = 16,
    MAX_MHZ = 2000,
};

static void read_duty(struct synthesis *pll, struct made_clock *clock, const char *name)
{
    clock->duty = fraction_of(read_whole(pll, name, 50, 1, 99), 100);
}

static void read_phase(struct synthesis *pll, struct made_clock *clock, const char *name,
                       const char *unit)
{
    double period_ps = MILLION / (pll->input_mhz * fraction_value(clock->ratio));
    struct knob knob = knob_named(name, -MAX_TERM, MAX_TERM, 0);

    knob.form = KNOB_QUOTED;
    knob.affix = unit;
    clock->delay_ps = llround(fraction_value(read_knob(pll, &clock->phase, knob, 0)));
    clock->phase.least = 0;
    clock->phase.most = period_ps;
    clock->phase.step = fmax(1, round(period_ps / PHASE_STEPS));
}

static void work_out_altpll(struct synthesis *pll)
{
    int64_t period_ps = read_whole(pll, "inclk0_input_frequency", 0, 0, MAX_TERM);

    if (read_whole(pll, "m", 0, 0, MAX_TERM) != 0) {
        synthesis_refuse(pll, "the advanced form, which gives the counters (m), is not modelled");
    }
    pll->stated_input_mhz = period_ps > 0 ? MILLION / (double)period_ps : 0;
    for (size_t i = 0; i < GENERATOR_OUTPUTS; i++) {
        struct parameter_name multiplier = name_with("clk%zu_multiply_by", i);
        struct parameter_name divisor = name_with("clk%zu_divide_by", i);
        struct fraction ratio = fraction_of(read_whole(pll, multiplier.text, 1, 1, MAX_TERM),
                                            read_whole(pll, divisor.text, 1, 1, MAX_TERM));
        struct made_clock *clock = make_clock(pll, i, name_with("clk[%zu]", i).text, ratio);

        clock->divider = knob_named(divisor.text, 1, MAX_SIMPLE_TERM, 1);
        clock->multiplier = knob_named(multiplier.text, 1, MAX_SIMPLE_TERM, 1);
        read_duty(pll, clock, name_with("clk%zu_duty_cycle", i).text);
        read_phase(pll, clock, name_with("clk%zu_phase_shift", i).text, "");
    }
}

static struct fraction read_frequency(struct synthesis *pll, struct knob *place, const char *name)
{
    struct knob knob = knob_named(name, 0, MAX_MHZ, 0);

    knob.form = KNOB_QUOTED;
    knob.affix = " MHz";

    struct fraction mhz = read_knob(pll, place, knob, 0);

    place->least = 1;
    place->step = 0.25;
    return mhz;
}

static void work_out_altera_pll(struct synthesis *pll)
{
    struct knob unused;
    struct fraction reference = read_frequency(pll, &unused, "reference_clock_frequency");

    if (reference.numerator == 0) {
        synthesis_refuse(pll, "reference_clock_frequency is not set");
    }
    pll->stated_input_mhz = fraction_value(reference);
    for (size_t i = 0; i < GENERATOR_OUTPUTS; i++) {
        struct fraction mhz = read_frequency(pll, &pll->outputs[i].divider,
                                             name_with("output_clock_frequency%zu", i).text);
        struct made_clock *clock =
            make_clock(pll, i, name_with("outclk[%zu]", i).text,
                       mhz.numerator > 0 ? fraction_divide(mhz, reference) : fraction_of(1, 1));

        clock->unmodelled = mhz.numerator > 0 ? NULL : "an output with no frequency";
        read_duty(pll, clock, name_with("duty_cycle%zu", i).text);
        read_phase(pll, clock, name_with("phase_shift%zu", i).text, " ps");
    }
}

const struct primitive INTEL_CLOCKS[] = {
    {"altpll", PRIMITIVE_PLL, work_out_altpll},
    {"altera_pll", PRIMITIVE_PLL, work_out_altera_pll},
    {0},
};
