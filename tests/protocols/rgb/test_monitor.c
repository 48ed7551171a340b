#include <stdio.h>

#include "support/rgb_wave.h"

struct wave_case {
    const char *panel;
    const char *wave;
    enum verdict verdict;
    const char *fails;
    const char *row; /* and what its reason, or else a note, must say */
    const char *says;
};

#define AFV(knobs) "afv800480", AFV_WAVE knobs
#define TCG(knobs) "tcg084", TCG_WAVE knobs
#define PASSES VERDICT_PASS, ""
#define INCONCLUSIVE VERDICT_INCONCLUSIVE, ""

static const struct wave_case CASES[] = {
    /* Where the trace starts and ends changes nothing. */
    {AFV("first=200123 frames=2"), PASSES, NULL, NULL},
    {AFV("first=200123 frames=2 set.mode=de"), PASSES, NULL, NULL},
    {AFV("first=200123 frames=2 set.mode=sync de=low"), PASSES, NULL, NULL},
    {AFV("first=5 frames=2"), PASSES, NULL, NULL},
    {AFV("first=24333 set.mode=de"), PASSES, NULL, NULL},
    {AFV("last=700500"), PASSES, NULL, NULL},
    {TCG("first=200345 frames=2"), PASSES, NULL, NULL},
    {TCG("first=50 frames=2"), PASSES, NULL, NULL},
    {TCG("vdelay=20 first=5 frames=2"), PASSES, NULL, NULL},
    {AFV("vdelay=-515 first=-600 frames=2"), PASSES, NULL, NULL},
    {AFV("last=300000"), INCONCLUSIVE, "tv", "too short"},
    {TCG("first=100000 last=110000"), INCONCLUSIVE, "TVs", "VSYNC never moves"},
    /* A few idle lines at the end are no stall. */
    {AFV("htotal=1200 stop=syncs at=650000 last=654000"), PASSES, NULL, NULL},

    /* VS falls where the design's counter wraps, which need not be with HS. */
    {AFV("vdelay=46"), PASSES, NULL, NULL},
    {AFV("vdelay=-210"), PASSES, NULL, NULL},
    {AFV("vdelay=-1 first=-5"), PASSES, NULL, NULL},

    /* The timing changes where frame 1 begins. Its pulse is 2 lines, and each frame 510 or 515. */
    {TCG("vdelay=-10 vtotal=515 htotal=850 new_htotal=770 frames=2"), PASSES, NULL, NULL},
    {AFV("vtotal=510 htotal=1200 new_htotal=862 frames=2 set.mode=de"), PASSES, NULL, NULL},
    {AFV("vtotal=509 htotal=1200 new_htotal=862 frames=2 set.mode=de"), VERDICT_FAIL, "tv", NULL,
     NULL},
    /* VS keeps its lead over HS, so its pulse of one line ends in a line of the new length. */
    {AFV("vsync=1 vdelay=-16 htotal=1200 new_htotal=862 last=1070000"), PASSES, NULL, NULL},
    {AFV("vsync=1 vsync_extra=-1 vdelay=-16 htotal=1200 new_htotal=862 last=640000"), VERDICT_FAIL,
     "tvpw", NULL, NULL},

    /* Modes. */
    {AFV("hstart=66 vstart=33"), VERDICT_FAIL, "thb, tvb", NULL, "harmless in DE mode"},
    {AFV("hstart=66 vstart=33 set.mode=de"), PASSES, "thb", "DE mode ignores"},
    {AFV("hstart=66 vstart=33 strap=mode tie_high=mode"), PASSES, "tvb", "DE mode ignores"},
    {AFV("hstart=66 vstart=33 strap=mode"), VERDICT_FAIL, "thb, tvb, picture", NULL, NULL},
    {AFV("hstart=47 set.mode=sync de=low"), VERDICT_FAIL, "picture", "thb", "never pulses"},
    {AFV("de_lead=1ns"), VERDICT_FAIL, "Tesu", NULL, "harmless in SYNC mode"},
    {AFV("de_lead=1ns set.mode=sync"), PASSES, "Tesu", "SYNC mode ignores"},
    {AFV("hsync_lead=1ns blur=vsync set.mode=de"), PASSES, NULL, NULL},
    {AFV("de=high set.mode=sync"), PASSES, NULL, NULL},
    {AFV("de=low flip=de at=5000 set.mode=sync"), PASSES, "thb", "never pulses"},
    {AFV("de=low flip=de at=24334 until=30000 set.mode=sync"), VERDICT_FAIL, "thd, thfp, tvd, tvfp",
     NULL, NULL},
    /* The first pulse of DE ends in the line after its own. */
    {AFV("hstart=300 set.mode=sync"), VERDICT_FAIL, "thb, thfp, picture", NULL, NULL},
    {AFV("de=every_line set.mode=sync"), PASSES, "tvd", "every line"},
    {AFV("de=every_line"), VERDICT_FAIL, "tvd, tvb, tvfp, picture", NULL, NULL},
    {AFV("de=low"), PASSES, NULL, "DE never moves, so this result holds in SYNC mode only"},
    {AFV("de=low flip=de until=-2000"), PASSES, NULL, "DE never pulses, so this result holds in"},
    {AFV("stop=syncs"), PASSES, NULL, "DE mode only"},
    {AFV("absent=syncs"), PASSES, "thpw", "HS is not connected"},
    {AFV("absent=de"), PASSES, "thd", "DE is not connected"},
    {AFV("strap=mode set.mode=de"), PASSES, NULL, "overrides MODE"},
    {TCG("de=low hstart=200"), PASSES, "The", "ENAB never pulses"},
    {TCG("de=low hstart=201"), VERDICT_FAIL, "picture", NULL, NULL},
    {TCG("de=every_line"), PASSES, "TVs", "every line"},
    {TCG("de=every_line vstart=35"), VERDICT_FAIL, "picture", NULL, NULL},
    {TCG("de=high hstart=200"), VERDICT_FAIL, "Tep", "Tep", "had not ended"},

    /* Straps. */
    {AFV("strap=mirror_x tie_high=mirror_x"), PASSES, NULL, NULL},
    {AFV("strap=mirror_x"), VERDICT_FAIL, "picture", NULL, NULL},
    {AFV("strap=mirror_y tie_high=mirror_y"), VERDICT_FAIL, "picture", NULL, NULL},
    {TCG("strap=mirror_x tie_high=mirror_x"), VERDICT_FAIL, "picture", NULL, NULL},
    {TCG("strap=mirror_y tie_high=mirror_y"), PASSES, NULL, NULL},
    {AFV("flip=bit16 strap=six_bit tie_high=six_bit"), PASSES, NULL, NULL},
    {AFV("flip=bit16 strap=six_bit"), VERDICT_FAIL, "picture", NULL, NULL},
    {TCG("flip=bit16"), PASSES, NULL, NULL},

    /* Pins that are dead, or die. */
    {AFV("stop=clock"), INCONCLUSIVE, "th", "DCLK never moves"},
    {AFV("de=low set.mode=de"), INCONCLUSIVE, "thd", "DE never moves"},
    {AFV("stop=vsync"), INCONCLUSIVE, "tvpw", "VS never moves"},
    {AFV("frames=2 stop=clock at=600000 last=610000"), VERDICT_FAIL, "fclk", "fclk",
     "had not ended"},
    {AFV("frames=2 stop=clock at=555000 last=556000"), PASSES, NULL, NULL},
    {AFV("absent=data"), INCONCLUSIVE, "picture", "no colour pin"},
    {AFV("frames=2 stop=hsync at=600000"), VERDICT_FAIL, "th, thb", "th", "had not ended"},
    {AFV("frames=3 stop=de at=1100000 set.mode=de"), VERDICT_FAIL, "tv", NULL, NULL},
    {AFV("frames=3 stop=de at=1100000"), VERDICT_FAIL, "tvd", NULL, NULL},
    {TCG("frames=3 stop=vsync at=500000"), VERDICT_FAIL, "TV", NULL, NULL},

    /* Unknown levels. */
    {AFV("blur=syncs until=-2100"), PASSES, NULL, NULL},
    {AFV("blur=clock until=-2100"), PASSES, NULL, NULL},
    /* C104 to C119 of row 1, which would be pixels if ENAB did not rise after them. */
    {TCG("hsync=20 hstart=140 blur=data at=27324 until=27339"), PASSES, NULL, NULL},
    {TCG("hsync=20 hstart=124 de=low blur=data at=27324 until=27324"), VERDICT_FAIL,
     "levels, picture", NULL, NULL},
    {TCG("de=every_line blur=data until=-1"), PASSES, NULL, NULL},
    {TCG("absent=vsync blur=data at=27400 until=27400"), VERDICT_FAIL, "levels", NULL, NULL},
    {AFV("blur=de"), VERDICT_FAIL, "levels", "levels", "DE is unknown"},
    {AFV("blur=hsync at=5000 until=5000"), VERDICT_FAIL, "levels", "levels", "HS is unknown"},
    {AFV("blur=clock"), VERDICT_FAIL, "levels", "levels", "DCLK is unknown"},
    {AFV("blur=mirror_y strap=mirror_y"), VERDICT_FAIL, "levels", "levels", "UD is unknown"},

    /* The clock misses 400 cycles near the end of a frame that is skipped. */
    {AFV("frames=2 skip=1 blur=clock at=553960 until=554359"), PASSES, NULL, NULL},

    {AFV("long_line=100"), PASSES, NULL, "th: line 100 of frame 0 lasts 1057 clocks"},
};

START_TEST(a_waveform_gets_its_verdict)
{
    const struct wave_case *test = &CASES[_i];
    struct panel *panel = must_open(test->panel);
    const struct result *result = check_rgb_wave(panel, test->wave);

    ck_assert_msg(strcmp(ids_with(result, STATUS_FAIL), test->fails) == 0, "'%s' fails '%s'",
                  test->wave, ids_with(result, STATUS_FAIL));
    ck_assert_msg(result_verdict(result) == test->verdict, "'%s' is %s; unseen: %s", test->wave,
                  verdict_name(result_verdict(result)), ids_with(result, STATUS_UNSEEN));
    if (test->says) {
        const char *text = test->row ? must_find(result, test->row)->reason : notes_of(result);

        ck_assert_contains(text, test->says);
    }
    panel_free(panel);
}
END_TEST

START_TEST(a_change_on_the_sampling_edge_comes_after_it)
{
    struct panel *panel = must_open("afv800480");
    const struct result *result = check_rgb_wave(panel, AFV_WAVE "data_lead=30ns");

    ck_assert_str_eq(ids_with(result, STATUS_FAIL), "Tdhd");
    ck_assert_double_eq(must_find(result, "Tdhd")->seen_min, 0);
    ck_assert_double_eq(must_find(result, "Tdhd")->margin, -8);
    ck_assert_double_eq(must_find(result, "Tdsu")->seen_min, 30);
    panel_free(panel);
}
END_TEST

START_TEST(a_violation_has_its_time_frame_and_line)
{
    struct panel *panel = must_open("afv800480");
    const struct result *result =
        check_rgb_wave(panel, AFV_WAVE "htotal=1200 long_line=100 first=-1 batch=7");
    const struct check *th = must_find(result, "th");

    ck_assert_int_eq(th->violations, 1);
    ck_assert_int_eq(th->first.place.frame, 0);
    ck_assert_int_eq(th->first.place.line, 100);
    /* Cycle 0 starts two periods into the trace. */
    ck_assert_int_eq(th->first.span.from_ps, INT64_C(30000) * (2 + 100 * 1200));
    ck_assert_int_eq(th->first.span.to_ps, INT64_C(30000) * (2 + 101 * 1200 + 1));
    ck_assert_double_eq(th->margin, -1);
    ck_assert_int_eq(result->frames, 1);
    panel_free(panel);
}
END_TEST

START_TEST(notes_name_the_right_rows_after_two_cases_are_merged)
{
    struct panel *panel = must_open("afv800480");

    panel->rows[1].id = panel->rows[0].id;
    ck_assert_str_eq(notes_of(check_rgb_wave(panel, AFV_WAVE "de_lead=1ns")),
                     "harmless in SYNC mode (--set mode=sync): Tesu\n");
    panel_free(panel);
}
END_TEST

START_TEST(one_short_period_fails_among_good_ones)
{
    struct panel *panel = must_open("afv800480");
    const struct result *result = check_script(
        panel, "0ns DCLK=0; 10ns DCLK=1; 25ns DCLK=0; 40ns DCLK=1; 50683ps DCLK=0; 61366ps DCLK=1;"
               "76366ps DCLK=0; 91366ps DCLK=1");

    ck_assert_str_eq(ids_with(result, STATUS_FAIL), "fclk");
    ck_assert_int_eq(must_find(result, "fclk")->first.span.to_ps, 61366);
    panel_free(panel);
}
END_TEST

enum {
    STEADY_CYCLES = 40,
    SCRIPT_SIZE = 8192,
    SHORT_PS = 28000,
    USUAL_PS = 32000,
    LONG_PS = 36000,
};

struct clock_script {
    char text[SCRIPT_SIZE];
    int time_ps;
};

static void add_cycles(struct clock_script *script, int count, int period_ps, int high_ps)
{
    for (int i = 0; i < count; i++) {
        size_t used = strlen(script->text);

        snprintf(script->text + used, sizeof script->text - used, "%dps DCLK=1; %dps DCLK=0;",
                 script->time_ps, script->time_ps + high_ps);
        script->time_ps += period_ps;
    }
}

/* Tcwh is 40 to 60 %, which is 12.8 to 19.2 ns of a period of 32 ns. */
static const struct {
    int high_ps;
    const char *fails;
    int violations;
} ODD_PULSES[] = {
    {12799, "Tcwh", 1},
    {12800, "", 0},
    {19200, "", 0},
    {19201, "Tcwh", 1},
};

/*
 * The odd pulse moves a fall by 3.2 ns, so the periods round it are 28.8 and 35.2 ns. Both longer
 * and shorter ones have passed by then, and only its duty sets it apart from a usual cycle.
 */
START_TEST(one_odd_duty_is_judged_among_periods_that_have_passed)
{
    struct panel *panel = must_open("afv800480");
    struct clock_script script = {.text = "0ns DCLK=0;", .time_ps = SHORT_PS / 2};
    int high_ps = ODD_PULSES[_i].high_ps;

    add_cycles(&script, STEADY_CYCLES, SHORT_PS, SHORT_PS / 2);
    add_cycles(&script, STEADY_CYCLES, LONG_PS, LONG_PS / 2);
    add_cycles(&script, STEADY_CYCLES, USUAL_PS, USUAL_PS / 2);
    add_cycles(&script, 1, USUAL_PS, high_ps);
    add_cycles(&script, STEADY_CYCLES, USUAL_PS, USUAL_PS / 2);

    const struct result *result = check_script(panel, script.text);
    const struct check *duty = must_find(result, "Tcwh");
    double seen = high_ps < USUAL_PS / 2 ? duty->seen_min : duty->seen_max;

    ck_assert_str_eq(ids_with(result, STATUS_FAIL), ODD_PULSES[_i].fails);
    ck_assert_int_eq(duty->violations, ODD_PULSES[_i].violations);
    ck_assert_double_eq_tol(seen, 100.0 * high_ps / USUAL_PS, 1e-4);
    panel_free(panel);
}
END_TEST

START_TEST(nothing_is_judged_while_the_panel_is_in_reset)
{
    struct panel *panel = must_open("afv800480");
    const struct result *result = check_script(
        panel, "0ns RESET=0 DCLK=0; 1ns DCLK=1; 2ns DCLK=0; 3ns DCLK=1; 4ns DCLK=0; 2000us RESET=1;"
               "2000015ns DCLK=1; 2000030ns DCLK=0; 2000045ns DCLK=1");

    ck_assert_int_eq(must_find(result, "fclk")->status, STATUS_PASS);
    ck_assert_int_eq(must_find(result, "Trst")->status, STATUS_PASS);
    result = check_script(panel, "0ns RESET=0; 500ns RESET=1");
    ck_assert_int_eq(must_find(result, "Trst")->status, STATUS_UNSEEN);
    result = check_script(panel, "0ns RESET=0 DCLK=0; 15ns DCLK=1; 30ns DCLK=0; 45ns DCLK=1");
    ck_assert_contains(must_find(result, "fclk")->reason, "RESET keeps the panel from running");
    panel_free(panel);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, a_waveform_gets_its_verdict, CASES);
    tcase_add_test(tests, a_change_on_the_sampling_edge_comes_after_it);
    tcase_add_test(tests, a_violation_has_its_time_frame_and_line);
    tcase_add_test(tests, notes_name_the_right_rows_after_two_cases_are_merged);
    tcase_add_test(tests, one_short_period_fails_among_good_ones);
    ADD_LOOP(tests, one_odd_duty_is_judged_among_periods_that_have_passed, ODD_PULSES);
    tcase_add_test(tests, nothing_is_judged_while_the_panel_is_in_reset);
}
