#include "chips/traffic.h"
#include "protocols/bus/lockstep.h"
#include "run/scenario.h"
#include "support/harness.h"

#define MHZ MILLIHERTZ_PER_MHZ

static struct panel *variant_of(const char *name, const char *key, const char *value)
{
    static struct panel *base;
    static struct panel *variant;
    struct settings settings = {{{key, value, {0}}}, key != NULL};
    struct error error;

    panel_free(variant);
    panel_free(base);
    base = must_open(name);
    variant = panel_variant(base, &settings, &error);
    ck_assert_msg(variant, "%s", error.cause);
    return variant;
}

static struct bus_timing timing_at(const struct panel *panel, int64_t millihertz)
{
    struct bus_timing timing = bus_timing_typical(panel);

    timing.field[BUS_HOST_MILLIHERTZ] = millihertz;
    return timing;
}

/* Each is a datasheet's time over the clock's period, rounded up. */
static const struct {
    const char *panel;
    const char *bus;
    int64_t millihertz;
    int64_t phases[BUS_PHASES];
} FASTEST[] = {
    {"tm9616", NULL, 100 * MHZ, {12, 12, 45 - 12, 14, 45 - 14, 0}},
    {"tm9616", NULL, 100 * MHZ + 1, {13, 13, 46 - 13, 15, 46 - 15, 0}},
    {"tm9616", NULL, 1 * MHZ, {1, 1, 1, 1, 1, 0}},
    /* CS must stay high for 9 system clocks, one of which is the gap itself. */
    {"wf35", "8080", 1000 * MHZ, {2, 12, 26 - 12, 36, 110 - 36, 90 - 1}},
    /* The strobes last 1.5 and 3.5 system clocks, and the pauses 1.5 and 9. */
    {"wf35", "6800-e", 1000 * MHZ, {2, 15, 15, 38, 90, 90 - 15 - 2}},
};

START_TEST(the_solver_gives_the_least_that_the_rows_allow)
{
    const char *bus = FASTEST[_i].bus;
    const struct panel *panel = variant_of(FASTEST[_i].panel, bus ? "bus" : NULL, bus);
    struct bus_timing timing = timing_at(panel, FASTEST[_i].millihertz);
    const struct row *broken[MAX_ROWS];

    bus_timing_solve(&timing, panel);
    for (size_t phase = 0; phase < BUS_PHASES; phase++) {
        ck_assert_int_eq(timing.field[BUS_FAST_PHASES + phase], FASTEST[_i].phases[phase]);
    }
    ck_assert_uint_eq(bus_timing_broken_rows(&timing, panel, broken), 0);
}

START_TEST(the_solver_makes_up_for_a_chosen_phase_and_names_what_it_cannot)
{
    const struct panel *panel = variant_of("tm9616", NULL, NULL);
    struct bus_timing timing = timing_at(panel, 100 * MHZ);
    const struct row *broken[MAX_ROWS];

    timing.field[BUS_FAST_PHASES + BUS_PHASE_WRITE_HOLD] = 10;
    timing.field[BUS_FAST_PHASES + BUS_PHASE_READ_STROBE] = 13;
    bus_timing_solve(&timing, panel);
    ck_assert_int_eq(timing.field[BUS_FAST_PHASES + BUS_PHASE_WRITE_STROBE], 45 - 10);
    ck_assert_uint_eq(bus_timing_broken_rows(&timing, panel, broken), 1);
    ck_assert_str_eq(broken[0]->id, "tACC8");
}

START_TEST(a_clock_whose_counts_do_not_fit_is_impossible)
{
    /* Two periods of the reference are 200 us, or 20,000 clocks. */
    const struct panel *panel = variant_of("wf35", "ref", "10kHz");
    struct bus_timing timing = timing_at(panel, 100 * MHZ);
    const struct row *broken[MAX_ROWS];

    bus_timing_solve(&timing, panel);
    ck_assert_uint_eq(bus_timing_broken_rows(&timing, panel, broken), 2);
    ck_assert_str_eq(broken[0]->id, "fMCLK");
    ck_assert_str_eq(broken[1]->id, "cycle.prelock");
}

START_TEST(the_pll_stays_within_its_rows)
{
    const struct panel *panel = variant_of("wf35", NULL, NULL);
    struct pll pll = pll_choose(panel, bus_chip_wiring(panel), 100 * MHZ);

    /* 10 and 20 would give 100 MHz too, from a VCO that is too slow. */
    ck_assert_int_eq(pll.multiplier, 30);
    ck_assert_int_eq(pll.divider, 3);
    pll = pll_choose(panel, bus_chip_wiring(panel), NOT_CHOSEN);
    ck_assert_int_eq(pll_system_millihertz(&pll), 110 * MHZ);
    panel = variant_of("wf35", "ref", "51MHz");
    ck_assert(!pll_choose(panel, bus_chip_wiring(panel), 100 * MHZ).is_used);
}

/* From the datasheet's table of pixel formats. */
static const struct {
    enum pixel_format format;
    int64_t count;
    uint32_t words[4];
} WORDS[] = {
    {PIXEL_FORMAT_8, 9, {0x12, 0x34, 0x56, 0xFC}},
    {PIXEL_FORMAT_12, 6, {0x123, 0x456, 0xFC0, 0x084}},
    {PIXEL_FORMAT_16, 5, {0x1234, 0x56FC, 0x0084, 0xFFFF}},
    {PIXEL_FORMAT_565, 3, {2 << 11 | 13 << 5 | 10, 31 << 11 | 16, 0xFFFF}},
    {PIXEL_FORMAT_18, 3, {4 << 12 | 13 << 6 | 21, 63 << 12 | 33, 0x3FFFF}},
    {PIXEL_FORMAT_24, 3, {0x123456, 0xFC0084, 0xFFFFFF}},
    {PIXEL_FORMAT_9, 6, {4 << 3 | 1, 5 << 6 | 21, 63 << 3, 33}},
};

START_TEST(pixels_are_packed_as_the_datasheet_shows)
{
    uint32_t pixels[] = {0x123456, 0xFC0084, 0xFFFFFF};
    const struct image picture = {3, 1, pixels};

    ck_assert_int_eq(pixel_word_count(WORDS[_i].format, 3), WORDS[_i].count);
    for (int64_t i = 0; i < smaller(WORDS[_i].count, 4); i++) {
        ck_assert_uint_eq(pixel_word_at(WORDS[_i].format, &picture, i), WORDS[_i].words[i]);
    }
}

START_TEST(what_lies_beyond_the_picture_is_black_and_not_compared)
{
    uint32_t pixels[] = {WHITE, 0, WHITE};

    ck_assert_uint_eq(pixel_word_at(PIXEL_FORMAT_16, &(struct image){3, 1, pixels}, 4), 0xFF00);
    ck_assert_uint_eq(pixel_word_mask(PIXEL_FORMAT_16, &(struct image){3, 1, pixels}, 4), 0xFF00);
    ck_assert_uint_eq(pixel_word_at(PIXEL_FORMAT_PAGES, &(struct image){1, 3, pixels}, 0), 0x05);
    ck_assert_uint_eq(pixel_word_mask(PIXEL_FORMAT_PAGES, &(struct image){1, 3, pixels}, 0), 0x07);
}

START_TEST(the_rom_starts_an_ssd1963_as_its_datasheet_says)
{
    static const uint32_t ROM[] = {
        0x90000000, 0x70000001, 0x60000000 + 100, 0x70000000, 0x60000001,        0x100000E2,
        0x2000001D, 0x20000002, 0x20000004,       0x100000E0, 0x20000001,        0x60000000 + 100,
        0x100000E0, 0x20000003, 0x90000001,       0x10000001, 0x60000000 + 5000,
    };
    struct traffic traffic = {.panel = variant_of("wf35", NULL, NULL)};
    struct bus_timing timing = bus_timing_typical(traffic.panel);
    struct script script;
    struct error error;

    bus_timing_solve(&timing, traffic.panel);
    traffic.timing = &timing.field[BUS_CHIP_FIELDS];
    traffic.pll = timing.pll;
    ck_assert(traffic_write(&traffic, &script, &error));
    for (size_t i = 0; i < COUNT_OF(ROM); i++) {
        ck_assert_uint_eq(script_step_instruction(script.steps[i]), ROM[i]);
    }
}

/* A command, two words of the picture and a read; every phase has its own length. */
static struct bus_model small_model(const char *bus)
{
    static uint32_t pixels[] = {0x123456};
    static const struct image PICTURE = {1, 1, pixels};
    static const struct script SCRIPT = {
        {{OP_COMMAND, 0x2C}, {OP_PIXELS, 2}, {OP_READ_DUMMY, 0}, {OP_REPEAT, 0}},
        4,
        PIXEL_FORMAT_8,
    };
    static const struct bus_timing TIMING = {.field = {[BUS_SLOW_PHASES] = 1, 2, 1, 3, 1, 2}};

    return bus_model_start(variant_of("wf35", "bus", bus), &TIMING,
                           script_cursor_start(&SCRIPT, &PICTURE, 1));
}

static const struct {
    const char *bus;
    uint64_t pin;
    const char *wave;
} WAVES[] = {
    {"8080", BUS_SELECT, "--__________________-"},
    {"8080", BUS_ADDRESS, "______---------------"},
    {"8080", BUS_WRITE, "---__--__-__---------"},
    {"8080", BUS_READ, "----------------___--"},
    {"8080", BIT(2), "zz----____---zzzzzzzz"},
    {"6800-e", BUS_SELECT, "--__________________-"},
    {"6800-e", BUS_ENABLE, "___--__--_--____---__"},
    {"6800-e", BUS_DIRECTION, "_____________--------"},
    {"6800-cs", BUS_SELECT, "---__--__-__----___--"},
    {"6800-cs", BUS_ENABLE, "---------------------"},
};

START_TEST(the_pins_follow_the_phases)
{
    struct bus_model model = small_model(WAVES[_i].bus);
    uint64_t pin = WAVES[_i].pin;
    char wave[64] = "";
    size_t length = 0;

    for (const struct bus_stretch *it; (it = bus_model_next(&model, false));) {
        memset(wave + length,
               it->undriven & pin ? 'z'
               : it->level & pin  ? '-'
                                  : '_',
               (size_t)it->cycles);
        length += (size_t)it->cycles;
    }
    ck_assert_str_eq(wave, WAVES[_i].wave);
}

/* The design is the model again, whose first word of the picture is one clock late. */
START_TEST(the_lockstep_lets_a_design_wait_only_when_it_is_excused)
{
    static struct result result;
    struct bus_model design = small_model("8080");
    static struct annotations annotations;
    struct bus_lockstep lockstep = bus_lockstep_start(design, &annotations);
    const struct bus_stretch *it;

    for (int stretch = 0; (it = bus_model_next(&design, stretch == 4)); stretch++) {
        uint64_t flags = LOCKSTEP_START | (stretch == 4 ? LOCKSTEP_STARVED : 0);

        for (int64_t i = 0; i < it->cycles; i++) {
            bus_lockstep_step(&lockstep, (struct sample){0, it->level | flags, it->undriven}, _i);
        }
    }
    ck_assert(!bus_lockstep_step(&lockstep, (struct sample){0}, _i));
    result = (struct result){0};
    lockstep_report(&lockstep.outcome, design.panel, &result);
    ck_assert_int_eq(result.checks[0].status, _i ? STATUS_PASS : STATUS_FAIL);
    ck_assert_str_eq(result.checks[0].reason, _i ? "" : "in cycle 6, CS is 1 and the model has 0");
}

static const char *const PANELS[] = {"tm9616", "wf35"};

/* As in an exported waveform, nothing drives the data during a read. */
START_TEST(what_the_model_plays_passes_as_a_dump)
{
    static struct scenario scenario;
    struct panel *panel = must_open(PANELS[_i]);
    struct image picture;
    struct error error;

    scenario_defaults(&scenario);
    scenario.panel = panel;
    struct model_request request = scenario_model(&scenario);

    ck_assert(model_picture(&request, &picture, &error));

    struct check_config config = {
        .panel = panel, .connected = panel->all_pins, .expected = &picture};
    struct checker *checker = checker_new(&config, &error);
    void *plan = model_plan_new(&request, &error);
    ck_assert_ptr_nonnull(plan);
    ck_assert(panel->protocol->model->play(&(struct model_play){&request, plan, &picture, 2},
                                           checker_input(checker), &error));
    model_plan_free(&request, plan);

    const struct result *result = checker_finish(checker);
    ck_assert_int_eq(result_verdict(result), VERDICT_PASS);
    ck_assert_str_eq(ids_with(result, STATUS_WARN), "");
    ck_assert_int_eq(must_find(result, "picture")->count, 2);
    checker_free(checker);
    image_free(&picture);
    panel_free(panel);
}

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, the_solver_gives_the_least_that_the_rows_allow, FASTEST);
    tcase_add_test(tests, the_solver_makes_up_for_a_chosen_phase_and_names_what_it_cannot);
    tcase_add_test(tests, a_clock_whose_counts_do_not_fit_is_impossible);
    tcase_add_test(tests, the_pll_stays_within_its_rows);
    ADD_LOOP(tests, pixels_are_packed_as_the_datasheet_shows, WORDS);
    tcase_add_test(tests, what_lies_beyond_the_picture_is_black_and_not_compared);
    tcase_add_test(tests, the_rom_starts_an_ssd1963_as_its_datasheet_says);
    ADD_LOOP(tests, the_pins_follow_the_phases, WAVES);
    ADD_LOOP(tests, what_the_model_plays_passes_as_a_dump, PANELS);
    tcase_add_loop_test(tests, the_lockstep_lets_a_design_wait_only_when_it_is_excused, 0, 2);
}
