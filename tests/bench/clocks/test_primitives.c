/* Each clock primitive against its vendor's formula, which every case spells out. */
#include <math.h>
#include <stdlib.h>

#include "bench/clocks/retune.h"
#include "core/text.h"
#include "support/harness.h"

enum {
    MAX_PARAMETERS = 16,
    TEXT_SIZE = 512,
};

#define NEARLY 1e-9

/* A primitive on one input clock. It is written as "MODULE NAME=VALUE,NAME=VALUE". */
struct circuit {
    char text[TEXT_SIZE];
    struct parameter parameters[MAX_PARAMETERS];
    struct generator generator;
    struct clock_shape input;
    struct clock_tree tree;
    struct error error;
};

static bool give_input(const void *context, struct clock_tap tap, struct clock_shape *shape)
{
    (void)tap;
    *shape = *(const struct clock_shape *)context;
    return true;
}

/* The first value of a name counts, so that a fix can be put in front. */
static void read_parameters(struct circuit *circuit, char *list)
{
    struct cell *cell = &circuit->generator.cell;

    cell->parameters = circuit->parameters;
    for (char *name = strtok(list, ","); name; name = strtok(NULL, ",")) {
        char *value = strchr(name, '=');

        *value++ = '\0';
        value += *value == '"';
        value[strcspn(value, "\"")] = '\0';
        circuit->parameters[cell->parameter_count++] =
            (struct parameter){name + strspn(name, " "), value, strtod(value, NULL)};
    }
}

static struct circuit *circuit_of(const char *primitive, double input_mhz)
{
    static struct circuit circuit;

    memset(&circuit, 0, sizeof circuit);
    text_format(circuit.text, sizeof circuit.text, "%s ", primitive);

    char *list = strchr(circuit.text, ' ');

    *list++ = '\0';
    list[larger((int64_t)strlen(list) - 1, 0)] = '\0';
    circuit.generator.cell = (struct cell){.module = circuit.text, .path = "u", .place = "top.v:1"};
    circuit.generator.source = (struct clock_tap){.kind = TAP_INPUT, .input = "clk"};
    read_parameters(&circuit, list);
    circuit.input.period_ps = fraction_divide(fraction_of(PS_PER_US, 1), fraction_near(input_mhz));
    circuit.input.rise_ps = fraction_of(0, 1);
    circuit.input.duty = fraction_of(1, 2);
    circuit.tree.generators = &circuit.generator;
    circuit.tree.input_clock = give_input;
    circuit.tree.context = &circuit.input;
    return &circuit;
}

static bool take_clock(struct circuit *circuit, uint32_t output, struct clock_shape *shape)
{
    struct clock_tap tap = {.kind = TAP_GENERATOR, .bit = output};

    return clock_tree_shape(&circuit->tree, tap, shape, &circuit->error);
}

static struct clock_shape must_take(struct circuit *circuit, uint32_t output)
{
    struct clock_shape shape;

    ck_assert_msg(take_clock(circuit, output, &shape), "%s", circuit->error.cause);
    return shape;
}

static const struct frequency_range *vco_of(const struct circuit *circuit)
{
    return &circuit->tree.nodes[0].synthesis.loop[LOOP_VCO];
}

struct rate_case {
    const char *primitive;
    double input_mhz;
    uint32_t output;
    double mhz;
    double vco_mhz; /* 0 if it has none that is known */
};

#define ICE40_25 "DIVR=0,DIVF=66,DIVQ=5"
#define ECP5_550 "CLKI_DIV=2,CLKFB_DIV=11,CLKOP_DIV=4,CLKOS_DIV=20"
#define GOWIN_129 "IDIV_SEL=4,FBDIV_SEL=23,ODIV_SEL=4,DYN_SDIV_SEL=4"
#define MMCM_630 "CLKFBOUT_MULT_F=31.5,DIVCLK_DIVIDE=5,CLKOUT0_DIVIDE_F=25"
#define ALTERA_50 "altera_pll reference_clock_frequency=50.0 MHz"

static const struct rate_case RATES[] = {
    {"SB_PLL40_CORE " ICE40_25, 12, 0, 12.0 * 67 / 32, 12 * 67},
    {"SB_PLL40_PAD DIVR=1,DIVF=52,DIVQ=4", 24, 0, 24.0 * 53 / 2 / 16, 24.0 * 53 / 2},
    {"SB_PLL40_2_PAD " ICE40_25, 12, 1, 12.0 * 67 / 32, 12 * 67},
    {"SB_PLL40_2F_CORE PLLOUT_SELECT_PORTB=GENCLK_HALF," ICE40_25, 12, 1, 12.0 * 67 / 64, 12 * 67},
    {"SB_PLL40_2F_PAD FEEDBACK_PATH=DELAY,DIVF=3,DIVQ=4", 12, 0, 12 * 4, 12 * 4 * 16},
    {"SB_PLL40_CORE FEEDBACK_PATH=PHASE_AND_DELAY,PLLOUT_SELECT=SHIFTREG_0deg,DIVF=1,DIVQ=3", 12, 0,
     12 * 2, 12 * 2 * 4 * 8},
    {"PLL_B " ICE40_25, 12, 0, 12.0 * 67 / 32, 12 * 67},
    {"SB_HFOSC", 1, 0, 48, 0},
    {"HSOSC CLKHF_DIV=0b11", 1, 0, 48.0 / 8, 0},
    {"SB_LFOSC", 1, 0, 0.01, 0},
    {"LSOSC", 1, 0, 0.01, 0},
    {"EHXPLLL CLKI_DIV=3,CLKFB_DIV=4,CLKOP_DIV=37", 12, 0, 12.0 / 3 * 4, 12.0 / 3 * 4 * 37},
    {"EHXPLLL " ECP5_550, 25, 1, 25.0 / 2 * 11 * 4 / 20, 25.0 / 2 * 11 * 4},
    {"EHXPLLL FEEDBK_PATH=INT_OS,CLKOS_DIV=20,CLKOP_DIV=8", 25, 0, 25.0 * 20 / 8, 25 * 20},
    {"OSCG DIV=12", 1, 0, 310.0 / 12, 0},
    {"CLKDIVF DIV=3.5", 70, 0, 70 / 3.5, 0},
    {"rPLL IDIV_SEL=2,FBDIV_SEL=0,ODIV_SEL=48", 27, 0, 27.0 / 3, 27.0 / 3 * 48},
    {"rPLL " GOWIN_129, 27, 2, 27.0 * 24 / 5 / 4, 27.0 * 24 / 5 * 4},
    {"PLL " GOWIN_129, 27, 3, 27.0 * 24 / 5 / 3, 27.0 * 24 / 5 * 4},
    {"rPLL CLKOUT_BYPASS=true," GOWIN_129, 27, 0, 27, 27.0 * 24 / 5 * 4},
    {"PLLVR IDIV_SEL=3,FBDIV_SEL=54,ODIV_SEL=2", 27, 0, 27.0 * 55 / 4, 27.0 * 55 / 4 * 2},
    {"OSC FREQ_DIV=10,DEVICE=GW1NR-9", 1, 0, 250.0 / 10, 0},
    {"OSC FREQ_DIV=10,DEVICE=GW1N-4", 1, 0, 210.0 / 10, 0},
    {"OSCH FREQ_DIV=10", 1, 0, 240.0 / 10, 0},
    {"OSCZ", 1, 0, 250.0 / 100, 0},
    {"CLKDIV DIV_MODE=3.5", 70, 0, 70 / 3.5, 0},
    {"MMCME2_BASE " MMCM_630, 100, 0, 100 * 31.5 / 5 / 25, 100 * 31.5 / 5},
    {"MMCME2_ADV CLKFBOUT_MULT_F=9,CLKOUT0_DIVIDE_F=35.75", 100, 0, 100 * 9 / 35.75, 100 * 9},
    {"PLLE2_BASE CLKFBOUT_MULT=10,CLKOUT0_DIVIDE=8", 100, 0, 100.0 * 10 / 8, 100 * 10},
    {"PLLE2_ADV CLKFBOUT_MULT=12,CLKOUT5_DIVIDE=36", 100, 5, 100.0 * 12 / 36, 100 * 12},
    {"PLL_BASE CLKFBOUT_MULT=13,CLKOUT0_DIVIDE=2", 48, 0, 48.0 * 13 / 2, 48 * 13},
    {"PLL_BASE CLK_FEEDBACK=CLKOUT0,CLKFBOUT_MULT=2,CLKOUT0_DIVIDE=5", 50, 0, 50 * 2, 50 * 2 * 5},
    {"DCM_SP CLKFX_MULTIPLY=25,CLKFX_DIVIDE=3", 12, 4, 12.0 * 25 / 3, 0},
    {"DCM_SP CLKDV_DIVIDE=2.5", 50, 3, 50 / 2.5, 0},
    {"DCM CLKIN_DIVIDE_BY_2=TRUE", 50, 2, 50.0 / 2 * 2, 0},
    {"DCM_CLKGEN CLKFX_MULTIPLY=63,CLKFX_DIVIDE=125,CLKFXDV_DIVIDE=4", 50, 1, 50.0 * 63 / 125 / 4,
     0},
    {"BUFR BUFR_DIVIDE=5", 125, 0, 125.0 / 5, 0},
    {"altpll clk0_multiply_by=41,clk0_divide_by=44", 27, 0, 27.0 * 41 / 44, 0},
    {"altpll clk2_multiply_by=1159,clk2_divide_by=750", 48, 2, 48.0 * 1159 / 750, 0},
    {ALTERA_50 ",output_clock_frequency1=24.576000 MHz", 50, 1, 24.576, 0},
    {ALTERA_50 ",output_clock_frequency0=30 MHz", 25, 0, 30.0 * 25 / 50, 0},
};

START_TEST(a_rate_follows_the_formula)
{
    const struct rate_case *example = &RATES[_i];
    struct circuit *circuit = circuit_of(example->primitive, example->input_mhz);

    ck_assert_double_eq_tol(clock_shape_mhz(must_take(circuit, example->output)), example->mhz,
                            NEARLY);
    ck_assert_double_eq_tol(vco_of(circuit)->mhz, example->vco_mhz, NEARLY);
}
END_TEST

static bool has_rate_case(const char *module)
{
    for (size_t i = 0; i < COUNT_OF(RATES); i++) {
        if (strcmp(circuit_of(RATES[i].primitive, 1)->text, module) == 0) {
            return true;
        }
    }
    return false;
}

START_TEST(every_primitive_has_a_case)
{
    static const struct primitive *const FAMILIES[] = {ICE40_CLOCKS, ECP5_CLOCKS, GOWIN_CLOCKS,
                                                       XILINX_CLOCKS, INTEL_CLOCKS};
    char modules[TEXT_SIZE];
    char *rest;

    for (size_t i = 0; i < COUNT_OF(FAMILIES); i++) {
        for (const struct primitive *primitive = FAMILIES[i]; primitive->modules; primitive++) {
            text_copy(modules, sizeof modules, primitive->modules);
            for (char *module = strtok_r(modules, " ", &rest); module;
                 module = strtok_r(NULL, " ", &rest)) {
                ck_assert_msg(has_rate_case(module), "%s has no case", module);
            }
        }
    }
}
END_TEST

struct phase_case {
    const char *primitive;
    double input_mhz;
    uint32_t output;
    double late_ns; /* after the input, give or take periods */
    double duty;
};

static const struct phase_case PHASES[] = {
    {"SB_PLL40_CORE FDA_RELATIVE=10," ICE40_25, 12, 0, 10 * 0.15, 0.5},
    {"SB_PLL40_2F_CORE FEEDBACK_PATH=PHASE_AND_DELAY,PLLOUT_SELECT_PORTB=SHIFTREG_90deg,DIVQ=3", 25,
     1, 40.0 / 4, 0.5},
    {"SB_PLL40_CORE FEEDBACK_PATH=DELAY,FDA_FEEDBACK=2,DIVQ=5", 25, 0, -2 * 0.15, 0.5},
    {"EHXPLLL CLKOP_DIV=20,CLKOP_CPHASE=9,CLKOS_DIV=20,CLKOS_CPHASE=14,CLKOS_FPHASE=4", 25, 1,
     (14 - 9 + 4.0 / 8) * 2, 0.5},
    {"rPLL PSDA_SEL=0011,DUTYDA_SEL=0100,ODIV_SEL=16", 25, 1, 40 * 3 * 22.5 / 360, 4.0 / 16},
    {"rPLL PSDA_SEL=0011,DYN_DA_EN=true,ODIV_SEL=16", 25, 1, 0, 0.5},
    {"MMCME2_BASE CLKFBOUT_MULT_F=10,CLKOUT1_DIVIDE=40,CLKOUT1_PHASE=-90,CLKOUT1_DUTY_CYCLE=0.3",
     100, 1, -40.0 / 4, 0.3},
    {"PLLE2_BASE CLKFBOUT_MULT=10,CLKFBOUT_PHASE=90,CLKOUT0_DIVIDE=40", 100, 0, -10.0 / 4, 0.5},
    {"DCM_SP", 25, 1, 40.0 / 4, 0.5},
    {"DCM_SP CLKOUT_PHASE_SHIFT=FIXED,PHASE_SHIFT=32", 25, 0, 40.0 * 32 / 256, 0.5},
    {"DCM_SP PHASE_SHIFT=32", 25, 0, 0, 0.5},
    {"BUFR BUFR_DIVIDE=5", 125, 0, 0, 2.0 / 5},
    {"altpll clk1_divide_by=2,clk1_phase_shift=-3000,clk1_duty_cycle=40", 50, 1, -3, 0.4},
    {ALTERA_50 ",output_clock_frequency0=25 MHz,phase_shift0=5000 ps,duty_cycle0=25", 50, 0, 5,
     0.25},
};

START_TEST(a_phase_and_a_duty_follow_the_formula)
{
    const struct phase_case *example = &PHASES[_i];
    struct clock_shape shape =
        must_take(circuit_of(example->primitive, example->input_mhz), example->output);
    double error_ps = fraction_value(shape.rise_ps) - example->late_ns * PS_PER_NS;

    ck_assert_double_eq_tol(remainder(error_ps, fraction_value(shape.period_ps)), 0, NEARLY);
    ck_assert_double_eq_tol(fraction_value(shape.duty), example->duty, NEARLY);
}
END_TEST

static const struct {
    const char *primitive;
    const char *cause;
} REFUSALS[] = {
    {"SB_PLL40_CORE", "the SB_PLL40_CORE u at top.v:1: DIVQ is not set, so it is 0, and must be"},
    {"SB_PLL40_CORE FEEDBACK_PATH=EXTERNAL,DIVQ=1", "FEEDBACK_PATH=\"EXTERNAL\" is not modelled"},
    {"SB_PLL40_CORE PLLOUT_SELECT=SHIFTREG_0deg,SHIFTREG_DIV_MODE=1,DIVQ=1", "SHIFTREG_DIV_MODE"},
    {"EHXPLLL DPHASE_SOURCE=ENABLED", "DPHASE_SOURCE=\"ENABLED\" is not modelled"},
    {"rPLL DYN_IDIV_SEL=true", "DYN_IDIV_SEL=\"true\" is not modelled"},
    {"rPLL ODIV_SEL=6", "ODIV_SEL=\"6\""},
    {"rPLL DYN_SDIV_SEL=3", "DYN_SDIV_SEL is 3, and must go in steps of 2"},
    {"MMCME2_BASE CLKFBOUT_MULT_F=10.1", "must go in steps of 0.125"},
    {"MMCME2_ADV SS_EN=TRUE", "SS_EN=\"TRUE\" is not modelled"},
    {"DCM_SP CLKOUT_PHASE_SHIFT=VARIABLE", "CLKOUT_PHASE_SHIFT=\"VARIABLE\" is not modelled"},
    {"altpll m=12", "the advanced form"},
    {"altpll clk0_phase_shift=soon", "clk0_phase_shift=\"soon\" cannot be read as a number"},
    {ALTERA_50, "an output with no frequency"},
};

START_TEST(what_is_illegal_or_not_modelled_is_refused_by_name)
{
    struct circuit *circuit = circuit_of(REFUSALS[_i].primitive, 25);
    struct clock_shape shape;

    ck_assert(!take_clock(circuit, 0, &shape));
    ck_assert_contains(circuit->error.cause, REFUSALS[_i].cause);
}
END_TEST

static struct circuit *with_changes(const char *primitive, double input_mhz, const char *changes)
{
    size_t length = strcspn(primitive, " ");
    char text[TEXT_SIZE];

    ck_assert_str_ne(changes, "");
    text_format(text, sizeof text, "%.*s %s%s%s", (int)length, primitive, changes,
                primitive[length] ? "," : "", primitive + length);
    return circuit_of(text, input_mhz);
}

/* Each can make that rate to within half a per cent. */
static const struct rate_case RETUNINGS[] = {
    {"SB_PLL40_PAD " ICE40_25, 12, 0, 33, 0},
    {"SB_HFOSC", 1, 0, 24, 0},
    {"EHXPLLL " ECP5_550, 25, 0, 33.33, 0},
    {"EHXPLLL " ECP5_550, 25, 1, 9, 0},
    {"OSCG DIV=12", 1, 0, 31, 0},
    {"rPLL IDIV_SEL=2,FBDIV_SEL=0,ODIV_SEL=48", 27, 0, 33, 0},
    {"rPLL " GOWIN_129, 27, 2, 9, 0},
    {"CLKDIV DIV_MODE=2", 125, 0, 25, 0},
    {"MMCME2_BASE " MMCM_630, 100, 0, 33.3, 0},
    {"PLLE2_BASE CLKFBOUT_MULT=10,CLKOUT0_DIVIDE=8", 100, 0, 25.175, 0},
    {"DCM_SP CLKFX_MULTIPLY=25,CLKFX_DIVIDE=3", 12, 4, 33, 0},
    {"altpll clk0_multiply_by=41,clk0_divide_by=44", 27, 0, 33, 0},
    {ALTERA_50 ",output_clock_frequency0=30 MHz", 50, 0, 9, 0},
};

START_TEST(new_parameters_give_the_rate_and_are_legal)
{
    const struct rate_case *example = &RETUNINGS[_i];
    struct circuit *circuit = circuit_of(example->primitive, example->input_mhz);
    double mhz = clock_shape_mhz(must_take(circuit, example->output));
    unsigned outputs = 1U << example->output;
    struct retuning retuning =
        retune_rate(&circuit->tree.nodes[0], outputs, outputs, example->mhz / mhz);

    circuit = with_changes(example->primitive, example->input_mhz, retuning.changes);
    ck_assert_double_eq_tol(clock_shape_mhz(must_take(circuit, example->output)), example->mhz,
                            example->mhz * 0.005);
    for (enum loop_part part = 0; part < LOOP_PARTS; part++) {
        const struct frequency_range *range = &circuit->tree.nodes[0].synthesis.loop[part];

        ck_assert_double_ge(range->mhz, range->usual_least);
        ck_assert_double_le(range->mhz, range->usual_most);
    }
}
END_TEST

/* Output 1 of each has a period of 40 ns. */
static const char *const SHIFTABLE[] = {
    "EHXPLLL CLKOP_DIV=20,CLKOS_DIV=20",
    "rPLL ODIV_SEL=16",
    "MMCME2_BASE CLKFBOUT_MULT_F=40,CLKOUT0_DIVIDE_F=40,CLKOUT1_DIVIDE=40",
    "altpll",
    "altera_pll reference_clock_frequency=25 MHz,output_clock_frequency0=25 MHz,"
    "output_clock_frequency1=25 MHz",
};

START_TEST(a_new_phase_lies_in_the_window)
{
    const struct phase_window window = {12000, 18000, 40000};
    struct circuit *circuit = circuit_of(SHIFTABLE[_i], 25);

    must_take(circuit, 1);

    struct retuning retuning = retune_phase(&circuit->tree.nodes[0], 1, 0, window);

    circuit = with_changes(SHIFTABLE[_i], 25, retuning.changes);

    double late_ps = fraction_value(must_take(circuit, 1).rise_ps) -
                     fraction_value(must_take(circuit, 0).rise_ps);

    ck_assert_double_eq_tol(remainder(late_ps - 15000, window.period_ps), 0, 3000);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, a_rate_follows_the_formula, RATES);
    tcase_add_test(tests, every_primitive_has_a_case);
    ADD_LOOP(tests, a_phase_and_a_duty_follow_the_formula, PHASES);
    ADD_LOOP(tests, what_is_illegal_or_not_modelled_is_refused_by_name, REFUSALS);
    ADD_LOOP(tests, new_parameters_give_the_rate_and_are_legal, RETUNINGS);
    ADD_LOOP(tests, a_new_phase_lies_in_the_window, SHIFTABLE);
}
