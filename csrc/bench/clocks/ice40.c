/* Lattice iCE40: TN1251, and the UltraPlus data sheet. */
#include <string.h>

#include "bench/clocks/primitive.h"

enum {
    FINE_STEP_PS = 150,
    MAX_FINE_STEPS = 15,
    HFOSC_MHZ = 48,
    LFOSC_KHZ = 10,
};

enum feedback_path {
    SIMPLE,
    DELAY,
    PHASE_AND_DELAY
};
enum selection {
    GENCLK,
    GENCLK_HALF,
    SHIFTREG_0,
    SHIFTREG_90
};

static int64_t read_fine_delay(struct synthesis *pll, const char *which)
{
    read_fixed(pll, name_with("DELAY_ADJUSTMENT_MODE_%s", which).text, "FIXED");
    /* The first step is there at 0, like the other delays of the chip that are left out. */
    return FINE_STEP_PS * read_whole(pll, name_with("FDA_%s", which).text, 0, 0, MAX_FINE_STEPS);
}

static void make_port(struct synthesis *pll, size_t output, const char *selector,
                      struct fraction generated, int64_t shift_divisor)
{
    int selection = read_choice(pll, selector, "GENCLK GENCLK_HALF SHIFTREG_0deg SHIFTREG_90deg");
    int64_t divisor = selection == GENCLK ? 1 : selection == GENCLK_HALF ? 2 : shift_divisor;
    const char *port = strcmp(selector, "PLLOUT_SELECT") == 0 ? "PLLOUT"
                       : output == 0                          ? "PLLOUTA"
                                                              : "PLLOUTB";
    struct made_clock *clock = make_clock(pll, output, port, fraction_scale(generated, 1, divisor));

    if (selection == SHIFTREG_90) {
        shift_clock(clock, fraction_of(1, 4));
    }
    if (selection >= SHIFTREG_0 && shift_divisor != 4) {
        clock->unmodelled = "a SHIFTREG output with a SHIFTREG_DIV_MODE other than 0";
    }
}

/* Returns GENCLK's ratio. */
static struct fraction work_out_loop(struct synthesis *pll, int path, int64_t shift_divisor)
{
    struct knob *knobs = pll->knobs;
    int64_t divf =
        read_knob(pll, &knobs[0], knob_named("DIVF", 0, path == SIMPLE ? 127 : 63, 1), 0).numerator;
    int64_t divq = read_knob(pll, &knobs[1], knob_named("DIVQ", 1, 6, 1), 0).numerator;
    int64_t divr = read_knob(pll, &knobs[2], knob_named("DIVR", 0, 15, 1), 0).numerator;
    int64_t in_loop = path == PHASE_AND_DELAY ? shift_divisor : 1;
    struct fraction vco =
        fraction_of((divf + 1) * (path == SIMPLE ? 1 : in_loop << divq), divr + 1);

    set_loop(pll, LOOP_VCO, vco, 533, 1066);
    set_loop(pll, LOOP_PHASE_DETECTOR, fraction_of(1, divr + 1), 10, 133);
    return fraction_scale(vco, 1, INT64_C(1) << divq);
}

static void work_out_pll(struct synthesis *pll)
{
    static const int64_t SHIFT_DIVISORS[] = {4, 7, 5};
    int path = read_choice(pll, "FEEDBACK_PATH", "SIMPLE DELAY PHASE_AND_DELAY");
    int64_t shift_divisor = SHIFT_DIVISORS[read_choice(pll, "SHIFTREG_DIV_MODE", "0 1 3")];
    struct fraction generated = work_out_loop(pll, path, shift_divisor);
    int64_t advance_ps = path == SIMPLE ? 0 : read_fine_delay(pll, "FEEDBACK");

    if (strstr(pll->cell->module, "_2") || strcmp(pll->cell->module, "PLL_B") == 0) {
        make_port(pll, 0, "PLLOUT_SELECT_PORTA", generated, shift_divisor);
        make_port(pll, 1, "PLLOUT_SELECT_PORTB", generated, shift_divisor);
    } else {
        make_port(pll, 0, "PLLOUT_SELECT", generated, shift_divisor);
    }
    pll->outputs[0].delay_ps = read_fine_delay(pll, "RELATIVE") - advance_ps;
    pll->outputs[0].phase = knob_named("FDA_RELATIVE", 0, MAX_FINE_STEPS, 1);
    pll->outputs[1].delay_ps = -advance_ps;
}

static void work_out_hfosc(struct synthesis *oscillator)
{
    struct knob knob = {"CLKHF_DIV", 0, 3, 1, KNOB_BITS, "0b"};
    int64_t power = read_knob(oscillator, &oscillator->knobs[0], knob, 0).numerator;

    make_clock(oscillator, 0, "CLKHF", fraction_of(HFOSC_MHZ, INT64_C(1) << power));
    oscillator->tolerance = "10% either way";
}

static void work_out_lfosc(struct synthesis *oscillator)
{
    make_clock(oscillator, 0, "CLKLF", fraction_of(LFOSC_KHZ, THOUSAND));
    oscillator->tolerance = "10% either way";
}

const struct primitive ICE40_CLOCKS[] = {
    {"SB_PLL40_CORE SB_PLL40_PAD SB_PLL40_2_PAD SB_PLL40_2F_CORE SB_PLL40_2F_PAD PLL_B",
     PRIMITIVE_PLL, work_out_pll},
    {"SB_HFOSC HSOSC", PRIMITIVE_OSCILLATOR, work_out_hfosc},
    {"SB_LFOSC LSOSC", PRIMITIVE_OSCILLATOR, work_out_lfosc},
    {0},
};
