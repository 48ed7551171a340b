#include "support/rgb_wave.h"

#define SETUP_AND_HOLD "Thst, Thhd, Tvst, Tvhd, Tesu, Tehd, Tdsu, Tdhd"

static const struct {
    const char *wave;
    const char *fails;
    const char *unresolved;
    const char *passes; /* one row that must */
} CASES[] = {
    {AFV_WAVE "rate=33.3MHz sampled=1ns", "", "", "Tcwh"},
    /* 8 ns is the limit, so 10 ns is one sample from it, and 12 ns and 4 ns are two. */
    {AFV_WAVE "period=36ns sampled=2ns data_lead=10ns", "", "Tdsu", "fclk"},
    {AFV_WAVE "period=36ns sampled=2ns data_lead=12ns", "", "", "Tdsu"},
    {AFV_WAVE "period=36ns sampled=2ns data_lead=6ns", "", "Tdsu", "Tdhd"},
    {AFV_WAVE "period=36ns sampled=2ns data_lead=4ns", "Tdsu", "", "Tdhd"},
    /* Single periods are 20 or 30 ns, and only their mean can tell. */
    {AFV_WAVE "rate=46.79MHz sampled=10ns", "", SETUP_AND_HOLD ", Tcwh", "fclk"},
    {AFV_WAVE "rate=46.81MHz sampled=10ns", "fclk", SETUP_AND_HOLD ", Tcwh", "Tcoh"},
    {AFV_WAVE "rate=33.3MHz sampled=10ns de_width=801", "thd", SETUP_AND_HOLD ", Tcwh", "thb"},
    /* DE changes 3 ns before the falling edge, which is often in the same sample. */
    {AFV_WAVE "rate=33.3MHz sampled=10ns de_lead=3ns", "",
     SETUP_AND_HOLD ", Tcwh, thd, thb, picture", "th"},
    /* Too slow for the clock, but not for the syncs. */
    {AFV_WAVE "rate=33.3MHz sampled=41667ps", "",
     SETUP_AND_HOLD ", Tcoh, fclk, Tcwh, th, thd, thpw, thb, thfp, picture", "tv"},
    {AFV_WAVE "rate=33.3MHz sampled=41667ps vsync=1 vtotal=509", "tv, tvfp",
     SETUP_AND_HOLD ", Tcoh, fclk, Tcwh, th, thd, thpw, thb, thfp, picture", "tvpw"},
    {AFV_WAVE "rate=27MHz sampled=41667ps absent=clock vtotal=650 set.mode=de", "", "", "tv"},
    {AFV_WAVE "rate=27MHz sampled=41667ps absent=clock vtotal=651 set.mode=de", "tv", "", "tvd"},
};

START_TEST(a_capture_decides_what_it_can_and_no_more)
{
    struct panel *panel = must_open("afv800480");
    const struct result *result = check_rgb_wave(panel, CASES[_i].wave);

    ck_assert_str_eq(ids_with(result, STATUS_FAIL), CASES[_i].fails);
    ck_assert_str_eq(ids_with(result, STATUS_UNRESOLVED), CASES[_i].unresolved);
    ck_assert_str_eq(status_name(must_find(result, CASES[_i].passes)->status), "pass");
    panel_free(panel);
}
END_TEST

START_TEST(a_pulse_lost_between_two_samples_fails_no_row)
{
    struct panel *panel = must_open("afv800480");
    const struct result *result =
        check_rgb_wave(panel, AFV_WAVE "period=21400ps high=8600ps sampled=10ns");

    ck_assert_str_eq(ids_with(result, STATUS_FAIL), "");
    ck_assert_contains(must_find(result, "thd")->reason, "may have lost pulses");
    panel_free(panel);
}
END_TEST

/* Each is beyond its limit, and would seem within it if the lost pulses were not there. */
static const struct {
    const char *wave;
    const char *row;
} MISCOUNTED[] = {
    {AFV_WAVE "vtotal=660 sampled=650ns", "tv"},
    {AFV_WAVE "period=21400ps high=8600ps hsync=41 sampled=10ns", "thpw"},
};

START_TEST(a_pulse_lost_between_two_samples_passes_no_count)
{
    struct panel *panel = must_open("afv800480");
    const struct check *row =
        must_find(check_rgb_wave(panel, MISCOUNTED[_i].wave), MISCOUNTED[_i].row);

    ck_assert_str_eq(status_name(row->status), "unresolved");
    panel_free(panel);
}
END_TEST

/* HS lasts 0.6 us, and the gap in DE 7.7 us. */
static const struct {
    const char *wave;
    const char *fails;
    const char *says;
} SLOW[] = {
    {AFV_WAVE "sampled=1us", "", "lost pulses of HS"},
    {AFV_WAVE "sampled=10us set.mode=de frames=2", "", "lost pulses of DE"},
    /* A pulse of one clock may start in the sample of its edge, and end before the next. */
    {AFV_WAVE "period=25165ps hsync=1 hsync_lead=8ns sampled=10ns", "", "lost pulses of HS"},
    {AFV_WAVE "sampled=500ns vtotal=651", "tv, tvfp", ""},
    {AFV_WAVE "sampled=5us set.mode=de vtotal=660", "tv", ""},
};

START_TEST(lines_are_counted_only_if_no_pulse_can_be_lost)
{
    struct panel *panel = must_open("afv800480");
    const struct result *result = check_rgb_wave(panel, SLOW[_i].wave);

    ck_assert_str_eq(ids_with(result, STATUS_FAIL), SLOW[_i].fails);
    ck_assert_contains(must_find(result, "tv")->reason, SLOW[_i].says);
    panel_free(panel);
}
END_TEST

#define AFV(knobs) "afv800480", AFV_WAVE knobs
#define TCG(knobs) "tcg084", TCG_WAVE knobs
#define CLOCKLESS "absent=clock sampled=100ns last=1400000 "
#define LINES_ONLY "absent=clock sampled=10ns last=40000 "

static const struct {
    const char *panel;
    const char *wave;
    const char *row;
    enum status status;
    const char *says;
} ROWS[] = {
    /* A line is 32 samples, so its gap of 0.4 us is never seen. One of 0.3 us is illegal. */
    {TCG("de_width=790 sampled=1us"), "TVd", STATUS_UNRESOLVED, "lost pulses of ENAB"},
    {TCG("de_width=800 sampled=300ns"), "TVd", STATUS_FAIL, ""},
    {TCG("de_width=790 sampled=1us vtotal=561"), "TV", STATUS_FAIL, ""},
    {TCG("de_width=2 htotal=801 sampled=1us"), "TVd", STATUS_UNRESOLVED, "lost pulses of ENAB"},

    {TCG("de=every_line de_width=790 sampled=1us frames=2"), "TVd", STATUS_UNRESOLVED,
     "lost every gap in ENAB"},

    /* With no clock to see, controls that all stop may be a design that was switched off. */
    {AFV(CLOCKLESS "stop=syncs de=low at=600000"), "tv", STATUS_PASS, ""},
    {AFV(CLOCKLESS "absent=clock_and_syncs stop=de at=700000"), "tv", STATUS_PASS, ""},
    {AFV(CLOCKLESS "absent=clock_and_syncs stop=de at=700000"), "tvd", STATUS_PASS, ""},
    {AFV(CLOCKLESS "stop=vsync at=600000"), "tv", STATUS_FAIL, "had not ended"},
    {AFV(CLOCKLESS "stop=de at=600000 set.mode=de"), "tv", STATUS_FAIL, "had not ended"},

    /* 862 clocks at 46.8 MHz last 18.42 us, and 1200 at 26.4 MHz last 45.45 us. */
    {AFV(LINES_ONLY "htotal=862 rate=46.8MHz"), "th", STATUS_SKIPPED, "not connected"},
    {AFV(LINES_ONLY "htotal=862 rate=47MHz"), "th", STATUS_FAIL, "too short"},
    {AFV(LINES_ONLY "htotal=859 rate=46.8MHz set.mode=de"), "th", STATUS_FAIL, "too short"},
    {AFV(LINES_ONLY "htotal=1200 rate=26.4MHz"), "th", STATUS_SKIPPED, "not connected"},
    {AFV(LINES_ONLY "htotal=1200 rate=26.3MHz"), "th", STATUS_FAIL, "too long"},
    {AFV("period=10ns sampled=41667ps last=40000"), "th", STATUS_FAIL, "at its fastest"},
    {AFV(LINES_ONLY "stop=hsync at=30000 last=100000"), "th", STATUS_FAIL, "too long"},
    {AFV(LINES_ONLY "stop=syncs de=low at=30000 last=100000"), "th", STATUS_SKIPPED, ""},
    /* 850 clocks at 22.66 MHz last 37.51 us. */
    {TCG(LINES_ONLY "period=47100ps"), "TH", STATUS_FAIL, "too long"},

    /* One edge of VS shares a sample with HS and the other does not, as the line grows. */
    {AFV("absent=clock sampled=41667ps vsync=20 vdelay=-1 htotal=868 new_htotal=972 last=480000 "
         "first=-1735"),
     "tvpw", STATUS_PASS, ""},

    /* Cycle 27344 takes pixel 1, and the colours are unknown until 10 ns before its edge. */
    {TCG("blur=data until=27343 data_lead=10ns sampled=16ns last=30000"), "levels",
     STATUS_UNRESOLVED, "either may have come first"},
    {TCG("blur=data until=27344 sampled=4ns last=30000"), "levels", STATUS_FAIL, "unknown"},
};

START_TEST(a_row_fails_only_if_the_capture_leaves_no_doubt)
{
    struct panel *panel = must_open(ROWS[_i].panel);
    const struct check *row = must_find(check_rgb_wave(panel, ROWS[_i].wave), ROWS[_i].row);

    ck_assert_str_eq(status_name(row->status), status_name(ROWS[_i].status));
    ck_assert_contains(row->reason, ROWS[_i].says);
    panel_free(panel);
}
END_TEST

START_TEST(a_pin_whose_gaps_may_be_lost_is_not_called_dead)
{
    struct panel *panel = must_open("tcg084");
    const struct result *result =
        check_rgb_wave(panel, TCG_WAVE "de=every_line de_width=790 sampled=1us frames=2");

    ck_assert_int_eq(result_verdict(result), VERDICT_INCONCLUSIVE);
    ck_assert_uint_eq(result->cause_count, 0);
    /* The shortest legal gap, of 10 clocks, cannot hide between these samples. */
    result = check_rgb_wave(panel, TCG_WAVE "de=high sampled=100ns frames=2");
    ck_assert_str_eq(result->causes[0].headline, "ENAB is dead");
    panel_free(panel);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, a_capture_decides_what_it_can_and_no_more, CASES);
    ADD_LOOP(tests, lines_are_counted_only_if_no_pulse_can_be_lost, SLOW);
    ADD_LOOP(tests, a_pulse_lost_between_two_samples_passes_no_count, MISCOUNTED);
    tcase_add_test(tests, a_pin_whose_gaps_may_be_lost_is_not_called_dead);
    ADD_LOOP(tests, a_row_fails_only_if_the_capture_leaves_no_doubt, ROWS);
    tcase_add_test(tests, a_pulse_lost_between_two_samples_fails_no_row);
}
