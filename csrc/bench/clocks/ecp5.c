/* Lattice ECP5. */
#include "bench/clocks/primitive.h"

enum {
    OUTPUTS = 4,
    MAX_DIVISOR = 128,
    FINE_STEPS = 8,
    OSCG_MHZ = 310,
};

static const char *const PORTS[OUTPUTS] = {"CLKOP", "CLKOS", "CLKOS2", "CLKOS3"};

static int64_t read_divisor(struct synthesis *pll, struct knob *place, const char *port)
{
    return read_knob(pll, place, knob_named(name_with("%s_DIV", port).text, 1, MAX_DIVISOR, 1), 1)
        .numerator;
}

/* In periods of the VCO. */
static struct fraction read_phase(struct synthesis *pll, size_t output, int64_t divisor)
{
    struct knob knob =
        knob_named(name_with("%s_CPHASE", PORTS[output]).text, 0, MAX_DIVISOR - 1, 1);
    int64_t coarse = read_knob(pll, &pll->outputs[output].phase, knob, 0).numerator;
    int64_t fine =
        read_whole(pll, name_with("%s_FPHASE", PORTS[output]).text, 0, 0, FINE_STEPS - 1);

    return fraction_of((coarse - divisor + 1) * FINE_STEPS + fine, FINE_STEPS);
}

static void work_out_pll(struct synthesis *pll)
{
    size_t feedback =
        (size_t)read_choice(pll, "FEEDBK_PATH",
                            "CLKOP CLKOS CLKOS2 CLKOS3 INT_OP INT_OS INT_OS2 INT_OS3") %
        OUTPUTS;
    int64_t multiplier = read_divisor(pll, &pll->knobs[0], "CLKFB");
    int64_t input_divisor = read_divisor(pll, &pll->knobs[2], "CLKI");
    int64_t loop_divisor = read_divisor(pll, &pll->knobs[1], PORTS[feedback]);
    struct fraction loop_phase = read_phase(pll, feedback, loop_divisor);
    struct fraction vco = fraction_of(multiplier * loop_divisor, input_divisor);

    read_fixed(pll, "DPHASE_SOURCE", "DISABLED");
    set_loop(pll, LOOP_VCO, vco, 400, 800);
    /* The data sheet's least is 10 MHz, but designs are known to lock from this one. */
    set_loop(pll, LOOP_PHASE_DETECTOR, fraction_of(1, input_divisor), 3.125, 400);
    for (size_t i = 0; i < OUTPUTS; i++) {
        struct made_clock *clock = &pll->outputs[i];
        int64_t divisor = read_divisor(pll, &clock->divider, PORTS[i]);
        char letter = (char)('A' + i);

        make_clock(pll, i, PORTS[i], fraction_scale(vco, 1, divisor));
        /* The loop keeps the output that is fed back in phase with the input. */
        clock->lag =
            fraction_divide(fraction_subtract(read_phase(pll, i, divisor), loop_phase), vco);
        read_fixed(pll, name_with("OUTDIVIDER_MUX%c", letter).text,
                   name_with("DIV%c", letter).text);
    }
    pll->outputs[feedback].divider = (struct knob){0};
}

static void work_out_oscg(struct synthesis *oscillator)
{
    struct fraction divisor = read_knob(oscillator, &oscillator->knobs[0],
                                        knob_named("DIV", 2, MAX_DIVISOR, 1), MAX_DIVISOR);

    make_clock(oscillator, 0, "OSC", fraction_of(OSCG_MHZ, divisor.numerator));
}

static void work_out_clkdivf(struct synthesis *divider)
{
    make_clock(divider, 0, "CDIVX",
               fraction_divide(fraction_of(1, 1), read_real(divider, "DIV", 2, 2, 3.5)));
}

const struct primitive ECP5_CLOCKS[] = {
    {"EHXPLLL", PRIMITIVE_PLL, work_out_pll},
    {"OSCG", PRIMITIVE_OSCILLATOR, work_out_oscg},
    {"CLKDIVF", PRIMITIVE_DIVIDER, work_out_clkdivf},
    {0},
};
