/* Xilinx 7 series and Spartan-6. */
#include "bench/clocks/primitive.h"

enum {
    FEEDBACK_OUTPUT = 7,
    MAX_DIVISOR = 128,
    DEGREES = 360,
    DCM_SHIFT_STEPS = 256,
};

enum dcm_output {
    CLK0,
    CLK90,
    CLK2X,
    CLKDV,
    CLKFX
};

/* What sets the three kinds of PLL apart. */
struct loop {
    size_t outputs;
    bool is_fractional;
    const char *input_period;
    double usual_multiplier;
    double most_input_divisor;
    double least_vco;
    double most_vco;
    double most_vco_of_slowest_grade;
    double least_detector;
};

static const struct loop MMCM = {7, true, "CLKIN1_PERIOD", 5, 106, 600, 1600, 1200, 10};
static const struct loop PLLE2 = {6, false, "CLKIN1_PERIOD", 5, 56, 800, 2133, 1600, 19};
static const struct loop PLL_BASE = {6, false, "CLKIN_PERIOD", 1, 52, 400, 1080, 1000, 19};

#define FRACTIONAL_STEP 0.125

static void read_input_period(struct synthesis *pll, const char *name)
{
    double period_ns = fraction_value(read_real(pll, name, 0, 0, MILLION));

    pll->stated_input_mhz = period_ns > 0 ? THOUSAND / period_ns : 0;
}

static struct fraction read_divisor(struct synthesis *pll, const struct loop *loop, size_t output)
{
    bool is_fractional = loop->is_fractional && output == 0;
    struct knob knob =
        knob_named(name_with("CLKOUT%zu_DIVIDE%s", output, is_fractional ? "_F" : "").text, 1,
                   MAX_DIVISOR, is_fractional ? FRACTIONAL_STEP : 1);

    return read_knob(pll, &pll->outputs[output].divider, knob, 1);
}

static struct fraction read_turns(struct synthesis *pll, const char *port)
{
    return fraction_scale(read_real(pll, name_with("%s_PHASE", port).text, 0, -DEGREES, DEGREES), 1,
                          DEGREES);
}

static void make_output(struct synthesis *pll, size_t output, struct fraction vco,
                        struct fraction divisor)
{
    struct parameter_name port = name_with("CLKOUT%zu", output);
    struct made_clock *clock = make_clock(pll, output, port.text, fraction_divide(vco, divisor));
    /* Whole eighths of the VCO's period can be had. */
    double step = DEGREES * FRACTIONAL_STEP / fraction_value(divisor);

    clock->duty = read_real(pll, name_with("%s_DUTY_CYCLE", port.text).text, 0.5, 0.001, 0.999);
    clock->phase = knob_named(name_with("%s_PHASE", port.text).text, 0, DEGREES, step);
    clock->lag = fraction_subtract(clock->lag, pll->outputs[FEEDBACK_OUTPUT].lag);
    shift_clock(clock, read_turns(pll, port.text));
}

static void work_out_loop(struct synthesis *pll, const struct loop *loop)
{
    struct knob multiplier_knob = loop->is_fractional
                                      ? knob_named("CLKFBOUT_MULT_F", 2, 64, FRACTIONAL_STEP)
                                      : knob_named("CLKFBOUT_MULT", 1, 64, 1);
    struct fraction multiplier =
        read_knob(pll, &pll->knobs[0], multiplier_knob, loop->usual_multiplier);
    struct knob input_knob = knob_named("DIVCLK_DIVIDE", 1, loop->most_input_divisor, 1);
    struct fraction detector =
        fraction_of(1, read_knob(pll, &pll->knobs[1], input_knob, 1).numerator);
    struct fraction vco = fraction_multiply(detector, multiplier);
    struct made_clock *feedback = make_clock(pll, FEEDBACK_OUTPUT, "CLKFBOUT", detector);

    if (read_choice(pll, "CLK_FEEDBACK", "CLKFBOUT CLKOUT0") == 1) {
        vco = fraction_multiply(vco, read_divisor(pll, loop, 0));
    }
    read_fixed(pll, "CLKOUT4_CASCADE", "FALSE");
    read_fixed(pll, "SS_EN", "FALSE");
    read_input_period(pll, loop->input_period);
    set_loop(pll, LOOP_VCO, vco, loop->least_vco, loop->most_vco);
    pll->loop[LOOP_VCO].usual_most = loop->most_vco_of_slowest_grade;
    set_loop(pll, LOOP_PHASE_DETECTOR, detector, loop->least_detector, 550);
    /* The loop undoes the shift of its feedback, which makes every other output that much earlier.
     */
    shift_clock(feedback, read_turns(pll, "CLKFBOUT"));
    for (size_t i = 0; i < loop->outputs; i++) {
        make_output(pll, i, vco, read_divisor(pll, loop, i));
    }
    feedback->lag = fraction_of(0, 1);
}

static void work_out_mmcm(struct synthesis *pll)
{
    work_out_loop(pll, &MMCM);
}

static void work_out_plle2(struct synthesis *pll)
{
    work_out_loop(pll, &PLLE2);
}

static void work_out_pll_base(struct synthesis *pll)
{
    work_out_loop(pll, &PLL_BASE);
}

static struct fraction read_synthesiser(struct synthesis *dcm, double most)
{
    struct fraction multiplier =
        read_knob(dcm, &dcm->knobs[0], knob_named("CLKFX_MULTIPLY", 2, most, 1), 4);

    read_input_period(dcm, "CLKIN_PERIOD");
    return fraction_divide(
        multiplier, read_knob(dcm, &dcm->knobs[1], knob_named("CLKFX_DIVIDE", 1, most, 1), 1));
}

static void work_out_dcm(struct synthesis *dcm)
{
    struct fraction input = fraction_of(1, 1 + read_choice(dcm, "CLKIN_DIVIDE_BY_2", "FALSE TRUE"));
    struct fraction divisor =
        read_knob(dcm, &dcm->outputs[CLKDV].divider, knob_named("CLKDV_DIVIDE", 1.5, 16, 0.5), 2);
    bool is_shifted = read_choice(dcm, "CLKOUT_PHASE_SHIFT", "NONE FIXED") == 1;
    struct knob shift = knob_named("PHASE_SHIFT", 1 - DCM_SHIFT_STEPS, DCM_SHIFT_STEPS - 1, 1);

    read_fixed(dcm, "CLKDV_DIVIDE",
               "1.5 2 2.5 3 3.5 4 4.5 5 5.5 6 6.5 7 7.5 8 9 10 11 12 13 14 15 16");
    make_clock(dcm, CLK0, "CLK0", input);
    shift_clock(make_clock(dcm, CLK90, "CLK90", input), fraction_of(1, 4));
    make_clock(dcm, CLK2X, "CLK2X", fraction_scale(input, 2, 1));
    make_clock(dcm, CLKDV, "CLKDV", fraction_divide(input, divisor));
    make_clock(dcm, CLKFX, "CLKFX", fraction_multiply(input, read_synthesiser(dcm, 32)));
    for (size_t i = CLK0; is_shifted && i <= CLKFX; i++) {
        struct made_clock *clock = &dcm->outputs[i];

        clock->lag =
            fraction_add(clock->lag, fraction_scale(read_knob(dcm, &clock->phase, shift, 0), 1,
                                                    DCM_SHIFT_STEPS));
    }
}

static void work_out_clkgen(struct synthesis *dcm)
{
    struct fraction ratio = read_synthesiser(dcm, 256);
    struct knob knob = knob_named("CLKFXDV_DIVIDE", 2, 32, 2);

    read_fixed(dcm, "SPREAD_SPECTRUM", "NONE");
    read_fixed(dcm, knob.name, "2 4 8 16 32");
    make_clock(dcm, 0, "CLKFX", ratio);
    make_clock(dcm, 1, "CLKFXDV",
               fraction_divide(ratio, read_knob(dcm, &dcm->outputs[1].divider, knob, 2)));
}

static void work_out_bufr(struct synthesis *divider)
{
    struct knob knob = {"BUFR_DIVIDE", 1, 8, 1, KNOB_QUOTED, ""};
    int64_t divisor = larger(1, read_choice(divider, knob.name, "BYPASS 1 2 3 4 5 6 7 8"));
    struct made_clock *clock = make_clock(divider, 0, "O", fraction_of(1, divisor));

    /* An odd division is low for one input cycle more than it is high. */
    clock->duty = divisor > 1 ? fraction_of(divisor / 2, divisor) : clock->duty;
    clock->divider = knob;
}

const struct primitive XILINX_CLOCKS[] = {
    {"MMCME2_BASE MMCME2_ADV", PRIMITIVE_PLL, work_out_mmcm},
    {"PLLE2_BASE PLLE2_ADV", PRIMITIVE_PLL, work_out_plle2},
    {"PLL_BASE", PRIMITIVE_PLL, work_out_pll_base},
    {"DCM_SP DCM", PRIMITIVE_PLL, work_out_dcm},
    {"DCM_CLKGEN", PRIMITIVE_PLL, work_out_clkgen},
    {"BUFR", PRIMITIVE_DIVIDER, work_out_bufr},
    {0},
};
