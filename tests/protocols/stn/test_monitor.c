#include "support/stn_wave.h"

#define EDGE_TIMES "trCP, tfCP, tr, tf"

static const struct result *check(const char *knobs)
{
    struct panel *panel = must_open("kcg062");
    const struct result *result = check_stn_wave(panel, knobs);

    panel_free(panel);
    return result;
}

static const char *const LEGAL[] = {
    "",
    "lines=247 blank_bytes=0",
    /* LOAD high while CP runs, and FRM high for nearly two lines. */
    "load_width=30us frm_setup=54us frm_hold=54us",
    /* Traces that start and end anywhere: in a pulse of CP, LOAD or FRM. */
    "frames=3 from=5000350ns to=33000400ns",
    "frames=2 from=164900ns",
    "frames=2 from=54900ns",
    "frames=2 from=165500ns to=26565100ns",
    "blur=all until=80us",
    /* The display comes on late and goes off early, and then the pins may do as they like. */
    "frames=3 disp_on=5ms",
    "frames=2 disp_off=20ms stop=strobes at=21ms to=90ms",
    "frames=2 disp_off=20ms blur=strobes at=21ms",
    /* A rest with the display off, from the middle of a line to the middle of another. */
    "frames=3 disp_on=9ms stop=strobes at=3000300ns until=8000300ns",
    /* A test bench that winds down. */
    "to=13465us",
    /* Nothing samples the data of a blank line. */
    "lines=242 blur=data at=13310100ns until=13420us",
    "sample=10ns",
};

START_TEST(legal_waveforms_pass)
{
    const struct result *result = check(LEGAL[_i]);

    ck_assert_msg(result_verdict(result) == VERDICT_PASS, "'%s' fails [%s], leaves [%s] [%s]",
                  LEGAL[_i], ids_with(result, STATUS_FAIL), ids_with(result, STATUS_UNSEEN),
                  ids_with(result, STATUS_UNRESOLVED));
    ck_assert_str_eq(ids_with(result, STATUS_WARN), "");
    ck_assert_str_eq(ids_with(result, STATUS_SKIPPED), EDGE_TIMES ", flicker");
}
END_TEST

static const struct {
    const char *knobs;
    const char *failures;
    const char *row;
    enum status status;
    const char *reason;
} FINDINGS[] = {
    /* An unbroken CP, with LOAD falling at three places in its period. */
    {"period=230ns high=115ns line=55200ns resume=100ns", "tCDLD", "tCDLD", STATUS_FAIL, ""},
    {"period=230ns high=115ns line=55200ns resume=15ns", "tLDCR", "tLDCR", STATUS_FAIL, ""},
    {"period=230ns high=115ns line=55200ns resume=-50ns", "tLDCR", "tLDCR", STATUS_FAIL, ""},
    /* Changes at the instant of an edge come after it. */
    {"data_lead=200ns", "tDH", "picture", STATUS_PASS, ""},
    {"frm_hold=0ns", "tFH", "picture", STATUS_PASS, ""},
    {"frm_lines=2 frames=2", "lines, picture", "fFRM", STATUS_PASS, ""},
    {"fault=dot", "picture", "picture", STATUS_FAIL, "1 pixel is wrong; the first, at x=9 y=5"},
    {"stop=strobes at=13350us to=20ms", "power.order", "power.order", STATUS_FAIL,
     "LOAD makes no pulse for 6.69 ms with DISP high, which puts DC on the glass"},
    {"stop=strobes until=1000300ns frames=2", "power.order", "power.order", STATUS_FAIL, "LOAD"},
    {"stop=strobes disp_on=5ms disp_off=5010us", "power.order", "tCCL", STATUS_UNSEEN,
     "CP never moves"},
    {"stop=cp", "cp.count, power.order, picture", "power.order", STATUS_FAIL, "CP makes no pulse"},
    {"stop=load", "power.order", "tWLPH", STATUS_UNSEEN, "LOAD never moves"},
    {"stop=frm frames=3", "power.order", "picture", STATUS_UNSEEN, "FRM never moves"},
    {"stop=frm", "", "power.order", STATUS_UNSEEN, "FRM never moves"},
    {"stop=frm at=1ms frames=3 absent=disp", "fFRM", "fFRM", STATUS_FAIL, "had not ended"},
    /* Frame 1 begins at 13.365 ms and may last 14.286 ms. LOAD falls at 27.61 and 27.665 ms. */
    {"stop=frm at=14ms frames=3 to=27.62ms", "", "fFRM", STATUS_PASS, ""},
    {"stop=frm at=14ms frames=3 to=27.67ms", "fFRM", "fFRM", STATUS_FAIL, "had not ended"},
    {"stop=frm at=14ms frames=3 to=28ms sample=100ns", "", "fFRM", STATUS_UNRESOLVED, "too coarse"},
    {"stop=disp", "", "picture", STATUS_UNSEEN, "DISP is never high"},
    {"stop=data picture=none", "", "tDS", STATUS_SKIPPED, "D never moves"},
    {"blur=frm", "levels", "levels", STATUS_FAIL, "FRM is unknown"},
    {"blur=cp at=1045100ns until=1045200ns", "levels", "levels", STATUS_FAIL, "CP is unknown"},
    {"blur=disp at=1ms until=1001us", "levels", "levels", STATUS_FAIL, "DISP is unknown"},
    {"to=5ms", "", "fFRM", STATUS_UNSEEN, "too short"},
    /* Only some pins are connected. */
    {"absent=disp", "", "power.order", STATUS_SKIPPED, "DISP is not connected"},
    {"absent=disp", "", "picture", STATUS_PASS, ""},
    {"absent=disp odd_time=1ms", "load.const", "load.const", STATUS_FAIL, ""},
    {"absent=disp stop=load at=14ms frames=4", "fFRM, load.const", "fFRM", STATUS_FAIL,
     "had not ended"},
    {"absent=disp stop=load at=14ms frames=2 to=14.2ms", "load.const", "load.const", STATUS_FAIL,
     "had not ended"},
    {"absent=cp disp_off=20ms stop=load at=20ms frames=4", "", "fFRM", STATUS_PASS, ""},
    {"absent=cp stop=load at=14ms frames=4", "fFRM, load.const, power.order", "fFRM", STATUS_FAIL,
     ""},
    {"absent=cp stop=load at=14ms frames=3 to=26.6ms", "load.const, power.order", "load.const",
     STATUS_FAIL, "had not ended"},
    /* The trace ends as a rest does, after CP has started and before LOAD has. */
    {"absent=disp stop=strobes at=14ms until=50000us to=50040us frames=4", "", "fFRM", STATUS_PASS,
     ""},
    {"absent=disp stop=strobes at=14ms until=50ms frames=6", "", "fFRM", STATUS_PASS, ""},
    {"absent=disp stop=load at=14ms until=50ms frames=5", "cp.count, lines, load.const",
     "load.const", STATUS_FAIL, ""},
    /* 240 pulses fit in 55 us only if their period is at most 55 us / 239, or 230.1 ns. */
    {"absent=cp odd_time=231ns", "load.const", "load.const", STATUS_FAIL, ""},
    {"absent=cp odd_time=230ns", "", "load.const", STATUS_SKIPPED, "CP is not connected"},
    {"absent=d3", "", "picture", STATUS_UNSEEN, "D[3] is not connected"},
    {"absent=data", "", "tDH", STATUS_SKIPPED, "D is not connected"},
    {"absent=cp", "", "lines", STATUS_PASS, ""},
    {"absent=but_frm line=70us", "fFRM", "lines", STATUS_SKIPPED, "LOAD is not connected"},
    /* Logic analysers. */
    {"sample=42ns", "", "tWCLH", STATUS_UNRESOLVED, "within one sample"},
    {"sample=42ns", "", "picture", STATUS_PASS, ""},
    {"sample=42ns", "", "load.const", STATUS_PASS, ""},
    {"sample=42ns", "", "tCCL", STATUS_PASS, "the mean"},
    {"sample=42ns odd_bytes=1", "cp.count", "cp.count", STATUS_FAIL, ""},
    {"sample=70ns data_lead=140ns", "", "tDS", STATUS_UNRESOLVED, ""},
    {"sample=70ns data_lead=60ns", "", "picture", STATUS_UNRESOLVED, "too coarse"},
    {"sample=40ns frm_hold=30ns line=55001ns frames=2", "", "tFH", STATUS_UNRESOLVED, ""},
    {"sample=130ns", "", "cp.count", STATUS_UNRESOLVED, "too coarse to show every"},
    {"sample=120ns", "", "fCP", STATUS_UNRESOLVED, "too coarse to show every CP pulse"},
    /* CP is too fast, but seems to last 3.5 us or more. */
    {"sample=500ns period=169ns high=85ns load_width=1us", "", "tCCL", STATUS_UNRESOLVED,
     "every CP pulse"},
    /* Row 1's first byte is taken at 110.4 us. */
    {"sample=70ns blur=data at=110100ns until=110395ns", "", "levels", STATUS_UNRESOLVED,
     "too coarse"},
    {"sample=10ns blur=data at=110100ns until=110480ns", "levels, picture", "levels", STATUS_FAIL,
     "unknown"},
    {"sample=210ns", "", "picture", STATUS_UNRESOLVED, "too coarse"},
    {"sample=330ns load_width=80ns frames=4", "", "power.order", STATUS_UNRESOLVED, "too coarse"},
};

START_TEST(each_fault_gets_its_finding_and_no_other)
{
    const struct result *result = check(FINDINGS[_i].knobs);
    const struct check *row = must_find(result, FINDINGS[_i].row);

    ck_assert_msg(strcmp(ids_with(result, STATUS_FAIL), FINDINGS[_i].failures) == 0,
                  "'%s' fails [%s]", FINDINGS[_i].knobs, ids_with(result, STATUS_FAIL));
    ck_assert_msg(row->status == FINDINGS[_i].status, "on '%s', %s is %s: %s", FINDINGS[_i].knobs,
                  row->id, status_name(row->status), row->reason);
    ck_assert_contains(row->reason, FINDINGS[_i].reason);
}
END_TEST

START_TEST(data_that_never_changes_passes_and_the_verdict_says_so)
{
    const struct result *result = check("stop=data picture=none frames=2");

    ck_assert_int_eq(result_verdict(result), VERDICT_PASS);
    ck_assert_contains(result->unchecked[0], "data setup and hold (not exercised");
}
END_TEST

START_TEST(one_odd_line_is_one_violation_at_its_place)
{
    const struct result *result = check("frames=2 odd_time=1us odd_bytes=1");
    const char *const rows[] = {"load.const", "cp.count"};

    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const struct check *row = must_find(result, rows[i]);

        ck_assert_int_eq(row->violations, 1);
        ck_assert_int_eq(row->first.place.frame, 0);
        ck_assert_int_eq(row->first.place.line, 7);
    }
}
END_TEST

START_TEST(rounded_edges_do_not_fail_a_spread_of_one_clock)
{
    /* CP's period is 200000.5 ps, and the second LOAD period is longer by just that. */
    struct panel *panel = must_open("kcg062");
    const struct result *result = check_script(
        panel, "0ns CP=0 LOAD=0; 100ns CP=1; 200ns CP=0; 300ns CP=1; 400ns CP=0; 500ns CP=1;"
               "600001ps CP=0; 700ns LOAD=1; 800ns LOAD=0; 1700ns LOAD=1; 1800ns LOAD=0;"
               "2900ns LOAD=1; 3000001ps LOAD=0");

    ck_assert_int_eq(must_find(result, "load.const")->status, STATUS_PASS);
    panel_free(panel);
}
END_TEST

/* LOAD may be silent for 120 us under DISP. Its first pulse is from 10 to 11 us. */
#define SILENCE_UNTIL(rise, fall)                                                        \
    "0ns DISP=1 FRM=0 CP=0 LOAD=0; 1us FRM=1 CP=1; 2us CP=0; 10us LOAD=1; 11us LOAD=0; " \
    "12us FRM=0; " rise " LOAD=1; " fall " LOAD=0"

static const struct {
    const char *script;
    enum status status;
    const char *reason;
} SILENCES[] = {
    {SILENCE_UNTIL("130us", "131us"), STATUS_PASS, ""},
    {SILENCE_UNTIL("130000001ps", "131000001ps"), STATUS_FAIL, "puts DC on the glass"},
    /* In a capture, one sample too long may be the analyser's doing, and two cannot be. */
    {"sampled=10ns " SILENCE_UNTIL("130010ns", "131010ns"), STATUS_UNRESOLVED, "too coarse"},
    {"sampled=10ns " SILENCE_UNTIL("130020ns", "131020ns"), STATUS_FAIL, "puts DC on the glass"},
};

START_TEST(a_silence_fails_only_beyond_the_resolution)
{
    struct panel *panel = must_open("kcg062");
    const struct check *row = must_find(check_script(panel, SILENCES[_i].script), "power.order");

    ck_assert_str_eq(status_name(row->status), status_name(SILENCES[_i].status));
    ck_assert_contains(row->reason, SILENCES[_i].reason);
    panel_free(panel);
}
END_TEST

START_TEST(a_glitch_in_a_skipped_frame_does_not_set_the_limit_of_the_spread)
{
    const struct result *result = check("frames=2 skip=1 flip=cp at=1000020ns until=1000030ns");

    ck_assert_double_eq(must_find(result, "load.const")->max, 200);
}
END_TEST

START_TEST(an_inverted_marker_is_named)
{
    const struct result *result = check("flip=frm");

    ck_assert_str_eq(ids_with(result, STATUS_FAIL), "lines");
    ck_assert_contains(notes_of(result), "FRM is high at most latches");
}
END_TEST

START_TEST(it_stops_at_the_frames_wanted_and_counts_only_those_shown)
{
    /* What goes wrong in the fourth frame is never reached. */
    const struct result *result = check("frames=5 wanted=2 disp_on=1ms stop=cp at=39.8ms");

    ck_assert_int_eq(result->frames, 2);
    ck_assert_int_eq(result_verdict(result), VERDICT_PASS);
}
END_TEST

START_TEST(it_gives_up_on_frames_that_never_come)
{
    const struct result *result = check("frames=1000 wanted=2 stop=frm period=20us high=10us "
                                        "line=5ms lines=240 absent=disp");

    /* One second is 200 of these lines. */
    ck_assert_int_le(must_find(result, "tWLPH")->count, 200);
    ck_assert_contains(must_find(result, "fFRM")->reason, "FRM never moves");
    ck_assert_contains(notes_of(result), "showed 0 of the 2 frames");
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, legal_waveforms_pass, LEGAL);
    ADD_LOOP(tests, each_fault_gets_its_finding_and_no_other, FINDINGS);
    tcase_add_test(tests, data_that_never_changes_passes_and_the_verdict_says_so);
    tcase_add_test(tests, one_odd_line_is_one_violation_at_its_place);
    tcase_add_test(tests, rounded_edges_do_not_fail_a_spread_of_one_clock);
    ADD_LOOP(tests, a_silence_fails_only_beyond_the_resolution, SILENCES);
    tcase_add_test(tests, a_glitch_in_a_skipped_frame_does_not_set_the_limit_of_the_spread);
    tcase_add_test(tests, an_inverted_marker_is_named);
    tcase_add_test(tests, it_stops_at_the_frames_wanted_and_counts_only_those_shown);
    tcase_add_test(tests, it_gives_up_on_frames_that_never_come);
}
