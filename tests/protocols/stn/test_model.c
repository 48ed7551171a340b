#include "protocols/stn/model/model.h"
#include "run/scenario.h"
#include "support/harness.h"

#define HZ INT64_C(1000)
#define KHZ (1000 * HZ)

static struct stn_timing solve(const struct panel *panel, int64_t kilohertz, int64_t hertz,
                               struct stn_breaches *breaches)
{
    struct stn_timing timing = stn_timing_typical(panel);
    struct error error = {0};

    timing.field[STN_MILLIHERTZ] = kilohertz * KHZ;
    timing.field[STN_FRAME_MILLIHERTZ] = hertz * HZ;
    ck_assert_msg(stn_timing_solve(&timing, panel, breaches, &error), "%s", error.cause);
    return timing;
}

static const struct {
    int64_t kilohertz;
    int64_t hertz;
    int64_t divider;
    int64_t gap;
    const char *obstacle;
} SOLUTIONS[] = {
    /* A line is clock / (240 x rate) cycles: 1388.9 here. */
    {25000, 75, 5, 1389 - 1200, NULL},
    /* 2857.1 cycles; and 1785.7, which must round down to reach 70 Hz. */
    {48000, 70, 11, 2857 - 2640, NULL},
    {30000, 70, 7, 1785 - 1680, NULL},
    /* 1302.1 must round up to stay within 80 Hz. */
    {25000, 80, 5, 1303 - 1200, NULL},
    {10000, 75, 2, 556 - 480, NULL},
    /* 1202 cycles would leave a gap of 92 ns after five a byte, so four it is. */
    {21636, 75, 4, 1202 - 960, NULL},
    /* Two cycles are 166.7 ns, and three are too slow. */
    {12000, 75, 2, 667 - 480, "tCCL"},
    /* Three cycles cannot be split into two halves of 80 ns. */
    {15000, 75, 3, 833 - 720, "tWCLL"},
};

START_TEST(the_solver_finds_a_divider_and_a_gap_or_the_row_in_the_way)
{
    struct panel *panel = must_open("kcg062");
    struct stn_breaches breaches;
    struct stn_timing timing =
        solve(panel, SOLUTIONS[_i].kilohertz, SOLUTIONS[_i].hertz, &breaches);

    ck_assert_int_eq(timing.field[STN_DIVIDER_CYCLES], SOLUTIONS[_i].divider);
    ck_assert_int_eq(timing.field[STN_GAP_CYCLES], SOLUTIONS[_i].gap);
    ck_assert_uint_eq(breaches.warnings, 0);
    ck_assert_uint_eq(breaches.failures, SOLUTIONS[_i].obstacle != NULL);
    if (SOLUTIONS[_i].obstacle) {
        ck_assert_str_eq(breaches.failed[0]->id, SOLUTIONS[_i].obstacle);
    }
    panel_free(panel);
}
END_TEST

START_TEST(a_clock_too_slow_for_any_waveform_is_an_error)
{
    struct panel *panel = must_open("kcg062");
    struct stn_timing timing = stn_timing_typical(panel);
    struct stn_breaches breaches;
    struct error error = {0};

    timing.field[STN_MILLIHERTZ] = 4320 * KHZ;
    ck_assert(!stn_timing_solve(&timing, panel, &breaches, &error));
    ck_assert_contains(error.cause, "a line is 240 cycles");
    panel_free(panel);
}
END_TEST

START_TEST(each_level_is_lit_its_share_of_frames_and_of_neighbours)
{
    for (uint32_t level = 0; level < 16; level++) {
        for (int64_t start = 0; start < 15; start++) {
            uint32_t in_time = 0;
            uint32_t in_row = 0;

            for (int64_t i = 0; i < 15; i++) {
                in_time += stn_dot_is_lit(level << 4, i, start, 3, 1);
                in_row += stn_dot_is_lit(level << 4 | 15, start, i, 3, 1);
            }
            ck_assert_uint_eq(in_time, level);
            ck_assert_uint_eq(in_row, level);

            bool is_lit = stn_dot_is_lit(level << 4, start, 0, 0, 0);
            bool has_lit_neighbour = stn_dot_is_lit(level << 4, start, 1, 0, 0) ||
                                     stn_dot_is_lit(level << 4, start, 0, 1, 0);
            ck_assert(level > 6 || !is_lit || !has_lit_neighbour);
        }
    }
}
END_TEST

START_TEST(eight_pixels_go_into_three_bytes_red_first)
{
    /* 100 010 001 111 000 110 011 101 */
    uint32_t pixels[16] = {0xFF0000, 0x00FF00, 0x0000FF, WHITE, 0, 0xFFFF00, 0x00FFFF, 0xFF00FF};
    const struct image picture = {8, 2, pixels};
    const struct stn_video video = {
        .timing = {{[STN_LINES] = 2,
                    [STN_DIVIDER_CYCLES] = 2,
                    [STN_HIGH_CYCLES] = 1,
                    [STN_GAP_CYCLES] = 2,
                    [STN_LOAD_CYCLES] = 1},
                   .packing = {.bits = 8, .dots = 3},
                   .words = 3,
                   .rows = 2},
        .picture = &picture,
        .frames = 1,
    };
    /* DISP is 0x800, FRM 0x400, LOAD 0x200 and CP 0x100. */
    const uint64_t expected[] = {0xD88, 0xC88, 0xDF1, 0xCF1, 0xD9D, 0xC9D, 0xE9D, 0xC9D, 0x900};
    struct stn_model model;
    struct cycle_stream stream = stn_model_start(&model, &video);
    const uint64_t *cycles;

    ck_assert_uint_eq(stream.next(stream.context, &cycles), 16);
    ck_assert_mem_eq(cycles, expected, sizeof expected);
    ck_assert_uint_eq(stream.next(stream.context, &cycles), 0);
}
END_TEST

/* The monitor shares no arithmetic with the solver, so it is a witness to it. */
START_TEST(what_the_model_plays_with_a_random_timing_passes)
{
    static struct scenario scenario;
    struct panel *panel = must_open("kcg062");
    struct error error = {0};
    struct image picture;

    scenario_defaults(&scenario);
    scenario.panel = panel;
    scenario.picture.pattern = PATTERN_BARS;
    scenario.seed = _i;
    scenario.model.has_random_timing = true;
    struct model_request request = scenario_model(&scenario);

    ck_assert(model_picture(&request, &picture, &error));

    struct check_config config = {.panel = panel, .connected = STN_PINS, .expected = &picture};
    struct checker *checker = checker_new(&config, &error);
    void *plan = model_plan_new(&request, &error);
    ck_assert_ptr_nonnull(plan);
    ck_assert(panel->protocol->model->play(&(struct model_play){&request, plan, &picture, 1},
                                           checker_input(checker), &error));
    model_plan_free(&request, plan);

    const struct result *result = checker_finish(checker);
    ck_assert_str_eq(ids_with(result, STATUS_FAIL), "");
    ck_assert_str_eq(ids_with(result, STATUS_WARN), "");
    ck_assert_int_eq(result_verdict(result), VERDICT_PASS);
    ck_assert_int_eq(result->frames, 1);
    checker_free(checker);
    image_free(&picture);
    panel_free(panel);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, the_solver_finds_a_divider_and_a_gap_or_the_row_in_the_way, SOLUTIONS);
    tcase_add_test(tests, a_clock_too_slow_for_any_waveform_is_an_error);
    tcase_add_test(tests, each_level_is_lit_its_share_of_frames_and_of_neighbours);
    tcase_add_test(tests, eight_pixels_go_into_three_bytes_red_first);
    tcase_add_loop_test(tests, what_the_model_plays_with_a_random_timing_passes, 0, 30);
}
