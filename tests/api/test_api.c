#include <panelsim.h>

#include "support/harness.h"

static void assert_error(struct panelsim *sim, const char *part)
{
    ck_assert_int_eq(panelsim_finish(sim), PANELSIM_ERROR);
    ck_assert(panelsim_is_done(sim));
    ck_assert_contains(panelsim_error(sim), part);
    ck_assert_contains(panelsim_report_text(sim), part);
    ck_assert(!panelsim_report_json(sim) && !panelsim_picture(sim));
    panelsim_free(sim);
}

START_TEST(keeps_the_first_error)
{
    struct panelsim *sim = panelsim_new("nothing");

    panelsim_set_pin(sim, "WR", 0);
    panelsim_write_command(sim, 0);
    assert_error(sim, "no panel or panel file is called 'nothing'");

    sim = panelsim_new("tm9616");
    panelsim_set_pin(sim, "RS", 0);
    panelsim_delay_ns(sim, -1);
    assert_error(sim, "tm9616 has no pin 'RS'; its pins are: CS, WR");

    panelsim_write_data(NULL, 0);
    panelsim_set_pin(NULL, "D", 0);
    assert_error(NULL, "out of memory");
}
END_TEST

#define ASSERT_REFUSED(panel, calls, part)          \
    do {                                            \
        struct panelsim *sim = panelsim_new(panel); \
        calls;                                      \
        assert_error(sim, part);                    \
    } while (0)

START_TEST(refuses_misuse)
{
    const uint32_t pixel = 0;

    ASSERT_REFUSED("tm9616", panelsim_set_option(sim, "width", "16"), "unknown setting 'width'");
    ASSERT_REFUSED("wf35", panelsim_set_option(sim, "width", "7"), "not one of: 8, 9");
    ASSERT_REFUSED("wf35", panelsim_set_option(sim, "width", NULL), "NULL");
    ASSERT_REFUSED("wf35", (panelsim_delay_us(sim, 1), panelsim_set_frames(sim, 1)), "before");
    ASSERT_REFUSED("wf35", panelsim_write_data(sim, 0x100), "does not fit the 8 bits of DB");
    ASSERT_REFUSED("wf35", panelsim_write_array8(sim, NULL, 1), "NULL");
    ASSERT_REFUSED("wf35", panelsim_expect_pixels(sim, &pixel, 1), "320x240");
    ASSERT_REFUSED("wf35", panelsim_expect_png(sim, "missing.png"), "missing.png");
    ASSERT_REFUSED("wf35", panelsim_delay_ms(sim, INT64_MAX), "too long");
    ASSERT_REFUSED("wf35", (panelsim_advance_to_ps(sim, 9), panelsim_advance_to_ps(sim, 8)),
                   "back");
    ASSERT_REFUSED("wf35", (panelsim_finish(sim), panelsim_delay_us(sim, 1)), "after");
    ASSERT_REFUSED("wf35", panelsim_set_pin_at(sim, 99, 0), "panelsim_find_pin");
    ASSERT_REFUSED("wf35", panelsim_set_waves(sim, "lxt"), "not one of: vcd, fst");
    ASSERT_REFUSED("wf35", panelsim_set_waves(sim, "vcd"), "needs the folder");
    ASSERT_REFUSED("wf35", panelsim_set_board(sim, "missing.yaml"), "missing.yaml");
    ASSERT_REFUSED("wf35", panelsim_waive(sim, "tAS", " "), "give the reason");
    ASSERT_REFUSED("wf35", panelsim_waive(sim, "tAS", NULL), "NULL");
    ASSERT_REFUSED("wf35", panelsim_waive(sim, "tXY", "why not"), "has no row 'tXY'");
    ASSERT_REFUSED("wf35", (panelsim_delay_us(sim, 1), panelsim_set_strict(sim, true)), "before");
    ASSERT_REFUSED("tcg084", panelsim_write_command(sim, 0), "has no bus");
    ASSERT_REFUSED("tcg084", panelsim_set_pin(sim, "R", 64), "6 bits");
    ASSERT_REFUSED("tcg084", (panelsim_delay_ns(sim, 1), panelsim_set_pin(sim, "CK", 1)),
                   "CK is not connected");
}
END_TEST

START_TEST(words_skip_the_edges_and_keep_the_waits)
{
    const uint16_t pixels[] = {0xF800, 0x001F};
    const uint32_t columns[] = {0, 0, 0, 1};
    struct panelsim *sim = panelsim_new("wf35");

    panelsim_set_option(sim, "width", "16");
    panelsim_write_command(sim, 0x2A);
    panelsim_write_array32(sim, columns, COUNT_OF(columns));
    panelsim_write_command(sim, 0x2C);
    panelsim_write_array16(sim, pixels, COUNT_OF(pixels));
    panelsim_write_command(sim, 0x2E);
    ck_assert_uint_eq(panelsim_read_data(sim), 0xF800);
    ck_assert_int_eq(panelsim_time_ps(sim), 9 * 26000 + 110000);
    panelsim_write_command(sim, 0x11);
    panelsim_delay_us(sim, 4999);
    panelsim_write_command(sim, 0x00);
    ck_assert_int_eq(panelsim_finish(sim), PANELSIM_FAIL);
    ck_assert_str_eq(panelsim_row_status(sim, "command.wait"), "fail");
    ck_assert_str_eq(panelsim_row_status(sim, "tPWLW"), "skipped");
    ck_assert(!panelsim_row_status(sim, "nothing"));
    ck_assert_contains(panelsim_report_text(sim), "word-level calls have no edges");
    ck_assert_contains(panelsim_report_json(sim), "\"verdict\": \"fail\"");
    ck_assert_uint_eq(panelsim_picture(sim)[1], 0x0000FF);
    panelsim_free(sim);
}
END_TEST

START_TEST(words_stop_after_the_frames_wanted)
{
    struct panelsim *sim = panelsim_new("tm9616");
    uint32_t written = 0;

    panelsim_set_frames(sim, 2);
    ck_assert_uint_eq(panelsim_read_status(sim), 0x10);
    while (!panelsim_is_done(sim) && written < 10000) {
        panelsim_write_data(sim, written++ & 0xFF);
    }
    /* The address wraps after nine pages of 102 bytes. */
    ck_assert_uint_eq(written, 2 * 9 * 102 + 1);
    panelsim_free(sim);
}
END_TEST

START_TEST(a_read_is_wrong_until_the_access_time)
{
    struct panelsim *sim = panelsim_new("tm9616");

    panelsim_delay_us(sim, 1);
    panelsim_set_pin(sim, "RD", 0);
    panelsim_delay_ps(sim, 139999);
    ck_assert_uint_eq(panelsim_get_pin(sim, "D"), 0xEF);
    panelsim_delay_ps(sim, 1);
    ck_assert_uint_eq(panelsim_get_pin(sim, "D"), 0x10);
    ck_assert_uint_eq(panelsim_get_pin(sim, "WR"), 1);
    panelsim_free(sim);
}
END_TEST

START_TEST(a_pulse_with_no_delay_lasts_as_long_as_a_pin_call)
{
    const int64_t times_ps[] = {0, 119999, 120000};
    struct panelsim *sim = panelsim_new("tm9616");

    panelsim_set_pin_time_ps(sim, times_ps[_i]);
    panelsim_set_pin(sim, "D", 0);
    panelsim_delay_us(sim, 1);
    panelsim_set_pin(sim, "WR", 0);
    panelsim_set_pin(sim, "WR", 0x40);
    ck_assert_str_eq(panelsim_row_status(sim, "tCCLW"), _i < 2 ? "fail" : "pass");
    panelsim_free(sim);
}
END_TEST

/* A bench may give an instant twice, as before and after it evaluates its design. */
START_TEST(a_level_that_is_given_again_moves_no_edge)
{
    const uint32_t high = 1;
    const uint32_t low = 0;
    struct panelsim *sim = panelsim_new("tm9616");

    panelsim_sample(sim, 0, "WR", &high, 1);
    panelsim_sample(sim, 1000000, "WR", &high, 1);
    panelsim_sample(sim, 1000000, "WR", &low, 1);
    panelsim_sample(sim, 1120000, "WR", &high, 1);
    ck_assert_str_eq(panelsim_row_status(sim, "tCCLW"), "pass");
    panelsim_free(sim);
}
END_TEST

/* tm9616 by its pins. The data is set up for 320 ns, and held for 130. */
static void send(struct panelsim *sim, bool is_data, uint32_t byte)
{
    panelsim_set_pin(sim, "A0", is_data);
    panelsim_set_pin(sim, "D", byte);
    panelsim_delay_ns(sim, 120);
    panelsim_set_pin(sim, "WR", 0);
    panelsim_delay_ns(sim, 200);
    panelsim_set_pin(sim, "WR", 1);
    panelsim_delay_ns(sim, 130);
}

static void reset_for(struct panelsim *sim, int64_t width_ns)
{
    panelsim_set_pin(sim, "RESET", 0);
    panelsim_delay_ns(sim, width_ns);
    panelsim_set_pin(sim, "RESET", 1);
    panelsim_delay_us(sim, 2);
}

static void fill(struct panelsim *sim, int bytes, uint32_t byte)
{
    for (int i = 0; i < bytes; i++) {
        if (i % 96 == 0) {
            send(sim, false, 0x40 + (uint32_t)i / 96);
            send(sim, false, 0x80);
        }
        send(sim, true, byte);
    }
}

static const struct {
    int first_reset_ns;
    int second_reset_ns;
    int bytes;
    int bytes_spoilt;
    const char *row;
    const char *for_driver;
    const char *for_bench;
} ENDS[] = {
    {2000, 0, 192, 0, "picture", "pass", "pass"}, {2000, 0, 191, 0, "picture", "fail", "unseen"},
    {2000, 0, 192, 5, "picture", "fail", "pass"}, {2000, 0, 192, 0, "tRW", "pass", "pass"},
    {1999, 0, 192, 0, "tRW", "fail", "unseen"},   {1999, 2000, 192, 0, "tRW", "pass", "pass"},
    {2000, 0, 0, 0, "picture", "fail", "unseen"},
};

START_TEST(a_driver_is_seen_whole_and_a_bench_may_be_cut_off)
{
    static const uint32_t BLACK[96 * 16];

    for (int is_bench = 0; is_bench < 2; is_bench++) {
        struct panelsim *sim = panelsim_new("tm9616");

        panelsim_expect_pixels(sim, BLACK, COUNT_OF(BLACK));
        if (is_bench) {
            panelsim_advance_to_ps(sim, 0);
        }
        reset_for(sim, ENDS[_i].first_reset_ns);
        if (ENDS[_i].second_reset_ns) {
            reset_for(sim, ENDS[_i].second_reset_ns);
        }
        send(sim, false, 0x20);
        send(sim, false, 0x0C);
        fill(sim, ENDS[_i].bytes, 0x00);
        fill(sim, ENDS[_i].bytes_spoilt, 0xFF);
        ck_assert_str_eq(panelsim_row_status(sim, ENDS[_i].row),
                         is_bench ? ENDS[_i].for_bench : ENDS[_i].for_driver);
        panelsim_free(sim);
    }
}
END_TEST

enum {
    RIGHT_BIAS = 0x16,
    WRONG_BIAS = 0x13, /* which warns */
    BLANK = 0x08,
    DISPLAY_ON = 0x0C,
};

/* By words, and with no reset. */
static void set_up_and_clear(struct panelsim *sim, uint8_t bias, uint8_t display)
{
    const uint8_t commands[] = {0x21, bias, 0xC0, 0x20, display};

    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        panelsim_write_command(sim, commands[i]);
    }
    for (int i = 0; i < 2 * 102; i++) {
        panelsim_write_data(sim, 0);
    }
}

static const struct {
    uint8_t bias;
    uint8_t display;
    bool is_strict;
    bool is_waived;
    enum panelsim_verdict verdict;
    const char *says;
} POLICIES[] = {
    {RIGHT_BIAS, DISPLAY_ON, true, false, PANELSIM_PASS,
     "pass, 1 frame. Unchecked: bus timing (word-level calls have no edges); picture (none"},
    {WRONG_BIAS, DISPLAY_ON, false, false, PANELSIM_PASS, "tm9616: pass"},
    {WRONG_BIAS, DISPLAY_ON, true, false, PANELSIM_FAIL, "a warning fails"},
    {WRONG_BIAS, DISPLAY_ON, true, true, PANELSIM_PASS, "protocol (waived: other glass)"},
    {RIGHT_BIAS, BLANK, false, false, PANELSIM_FAIL, "never turned on"},
    {RIGHT_BIAS, BLANK, false, true, PANELSIM_PASS, "protocol (waived: other glass)"},
};

START_TEST(a_run_may_be_strict_and_a_row_waived)
{
    struct panelsim *sim = panelsim_new("tm9616");

    panelsim_set_strict(sim, POLICIES[_i].is_strict);
    if (POLICIES[_i].is_waived) {
        panelsim_waive(sim, "protocol", "other glass");
    }
    set_up_and_clear(sim, POLICIES[_i].bias, POLICIES[_i].display);
    ck_assert_int_eq(panelsim_finish(sim), POLICIES[_i].verdict);
    ck_assert_int_eq(panelsim_finish(sim), POLICIES[_i].verdict);
    ck_assert_contains(panelsim_report_text(sim), POLICIES[_i].says);
    panelsim_free(sim);
}
END_TEST

START_TEST(words_clash_with_a_read_pin_that_is_left_low)
{
    struct panelsim *sim = panelsim_new("tm9616");

    panelsim_set_pin(sim, "RD", (uint32_t)_i);
    set_up_and_clear(sim, RIGHT_BIAS, DISPLAY_ON);
    ck_assert_int_eq(panelsim_finish(sim), _i ? PANELSIM_PASS : PANELSIM_FAIL);
    ck_assert_int_eq(strstr(panelsim_report_text(sim), "RD is stuck low") == NULL, _i);
    panelsim_free(sim);
}
END_TEST

START_TEST(a_driver_that_never_lights_the_backlight_fails)
{
    struct panelsim *sim = panelsim_new("wf35");

    panelsim_set_pin(sim, "BL_E", (uint32_t)_i);
    panelsim_write_command(sim, 0x29);
    ck_assert_int_eq(panelsim_finish(sim), _i ? PANELSIM_PASS : PANELSIM_FAIL);
    panelsim_free(sim);
}
END_TEST

/* In a read of 200 ns, whose answer is valid from 140 ns until 10 ns after its end. */
static const struct {
    int first_ns;
    int last_ns;
    const char *says;
} LOOKS[] = {
    {0, 0, "before the chip's access time"},
    {0, 139, "before the chip's access time"},
    {0, 299, NULL},
    {140, 140, NULL},
    {209, 209, NULL},
    {210, 210, "after the read has ended"},
};

START_TEST(warns_of_an_answer_that_is_taken_only_while_invalid)
{
    struct panelsim *sim = panelsim_new("tm9616");

    panelsim_delay_us(sim, 1);
    for (int time_ns = 0; time_ns < 2 * 450; time_ns++) {
        int phase_ns = time_ns % 450;

        panelsim_set_pin(sim, "RD", phase_ns >= 200);
        if (phase_ns >= LOOKS[_i].first_ns && phase_ns <= LOOKS[_i].last_ns) {
            panelsim_get_pin(sim, "D");
        }
        panelsim_delay_ns(sim, 1);
    }
    send(sim, false, 0x00);
    ck_assert_str_eq(panelsim_row_status(sim, "protocol"), LOOKS[_i].says ? "warn" : "pass");
    if (LOOKS[_i].says) {
        ck_assert_contains(panelsim_report_json(sim), LOOKS[_i].says);
    }
    panelsim_free(sim);
}
END_TEST

/* VGA at 25 MHz with a back porch of 32 or 33 lines, of which tcg084 takes only the first. */
START_TEST(takes_the_pins_of_an_rgb_panel)
{
    struct panelsim *sim = panelsim_new("tcg084");

    panelsim_set_frames(sim, 1);

    int clock = panelsim_find_pin(sim, "CK");
    for (int cycle = 520 * 800; !panelsim_is_done(sim); cycle++) {
        int x = cycle % 800 - 144;
        int y = cycle / 800 % 525 - 34 - _i;

        panelsim_set_pin_at(sim, clock, 1);
        panelsim_set_pin(sim, "HSYNC", cycle % 800 >= 96);
        panelsim_set_pin(sim, "VSYNC", cycle / 800 % 525 >= 2);
        panelsim_set_pin(sim, "ENAB", x >= 0 && x < 640 && y >= 0 && y < 480);
        panelsim_set_pin(sim, "R", x == 1 ? 63 : 0);
        panelsim_delay_ns(sim, 20);
        panelsim_set_pin_at(sim, clock, 0);
        panelsim_delay_ns(sim, 20);
    }
    ck_assert_int_eq(panelsim_finish(sim), _i ? PANELSIM_FAIL : PANELSIM_PASS);
    ck_assert_str_eq(panelsim_row_status(sim, "TVs"), _i ? "fail" : "pass");
    ck_assert_uint_eq(panelsim_picture(sim)[panelsim_width(sim) + 1], 0xFF0000);
    panelsim_free(sim);
}
END_TEST

/* A 25 MHz clock is inside tcg084's limits, and a 50 MHz one is not. */
START_TEST(samples_start_the_trace_and_keep_their_times)
{
    const int64_t start_ps = 5000000;
    const int64_t half_period_ps = _i ? 10000 : 20000;
    struct panelsim *sim = panelsim_new("tcg084");

    for (uint32_t edge = 0; edge < 100; edge++) {
        const uint32_t values[] = {edge % 2, 1, 1, 63};

        panelsim_sample(sim, start_ps + edge * half_period_ps, "CK, HSYNC VSYNC  R", values, 4);
    }
    ck_assert_int_eq(panelsim_time_ps(sim), start_ps + 99 * half_period_ps);
    ck_assert_str_eq(panelsim_row_status(sim, "fCK"), _i ? "fail" : "pass");
    ck_assert_str_eq(panelsim_row_status(sim, "levels"), "pass");
    panelsim_free(sim);
}
END_TEST

START_TEST(refuses_a_sample_that_does_not_fit)
{
    static const uint32_t VALUES[] = {0, 64};
    struct panelsim *sim = panelsim_new("tcg084");

    panelsim_sample(sim, 0, "CK", VALUES, 2);
    assert_error(sim, "2 values for the 1 pins 'CK'");

    sim = panelsim_new("tcg084");
    panelsim_sample(sim, 0, "CK R", VALUES, 2);
    assert_error(sim, "0x40 does not fit the 6 bits of R");

    sim = panelsim_new("tcg084");
    panelsim_sample(sim, 10, "CK", VALUES, 1);
    panelsim_sample(sim, 9, "CK", VALUES, 1);
    assert_error(sim, "time cannot go back");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, keeps_the_first_error);
    tcase_add_test(tests, refuses_misuse);
    tcase_add_test(tests, words_skip_the_edges_and_keep_the_waits);
    tcase_add_test(tests, words_stop_after_the_frames_wanted);
    tcase_add_test(tests, a_read_is_wrong_until_the_access_time);
    tcase_add_loop_test(tests, a_pulse_with_no_delay_lasts_as_long_as_a_pin_call, 0, 3);
    tcase_add_test(tests, a_level_that_is_given_again_moves_no_edge);
    ADD_LOOP(tests, a_driver_is_seen_whole_and_a_bench_may_be_cut_off, ENDS);
    ADD_LOOP(tests, a_run_may_be_strict_and_a_row_waived, POLICIES);
    tcase_add_loop_test(tests, words_clash_with_a_read_pin_that_is_left_low, 0, 2);
    tcase_add_loop_test(tests, a_driver_that_never_lights_the_backlight_fails, 0, 2);
    ADD_LOOP(tests, warns_of_an_answer_that_is_taken_only_while_invalid, LOOKS);
    tcase_add_loop_test(tests, takes_the_pins_of_an_rgb_panel, 0, 2);
    tcase_add_loop_test(tests, samples_start_the_trace_and_keep_their_times, 0, 2);
    tcase_add_test(tests, refuses_a_sample_that_does_not_fit);
}
