/* What a monitor makes of designs that are right in unusual ways, and of the usual faults. */
#include "core/text.h"
#include "support/vga_wave.h"

static const struct {
    const char *knobs;
    const char *fails;
    const char *warns;
    const char *cause; /* the first's headline */
} CASES[] = {
    {"clock=25MHz", "", "", NULL},
    {"clock=25.2MHz", "", "", NULL},
    /* The line counter may step at the first pixel, or at the front porch. */
    {"vdelay=144", "", "", NULL},
    {"vdelay=-16", "", "", NULL},
    /* Half a pixel is 19.86 ns. */
    {"lag=19861ps", "", "", NULL},
    {"held=3ms", "", "", NULL},
    {"blanking=lit dac=1", "", "", NULL},
    {"blanking=unknown dac=1", "", "", NULL},
    {"sampled=5ns", "", "", NULL},
    {"unexpected=1 hstart=146", "", "blank.right",
     "The picture lies 2 pixels to the right, partly in the blanking"},
    {"unexpected=1 clock=25MHz vtotal=521 vstart=31", "", "lines, blank.top",
     "A frame has 521 lines, and the mode 525"},
    {"hstart=146", "picture", "blank.right", "The picture is right, but 2 pixels to the right"},
    {"unexpected=1 hstart=104", "blank.left", "",
     "The picture lies 40 pixels to the left, partly in the blanking"},
    {"blanking=lit", "blank.left, blank.right, blank.top, blank.bottom", "",
     "There is colour in the blanking"},
    {"clock=27MHz", "fH, tHS, fV, tVS", "", "The pixel clock is too fast"},
    {"clock=24.9MHz", "fH", "", "The pixel clock is too slow"},
    {"unexpected=1 htotal=832", "fH, fV", "blank.left", "Lines are too long"},
    {"hsync=64", "tHS", "", "The pulse of HSYNC is too short"},
    {"vsync=3", "tVS", "", "The pulse of VSYNC is too long"},
    {"vtotal=540", "fV, lines", "", "A frame has 540 lines, and the mode 525"},
    {"unexpected=1 frames=2 high=vsync", "tVS", "blank.top", "VSYNC is inverted"},
    {"unexpected=1 high=hsync", "tHS, blank.left", "", "HSYNC is inverted"},
    {"frames=3 stop=vsync at=600", "fV", "", "VSYNC is not steady in frame 1, line 1051"},
    {"frames=3 stop=hsync at=600", "fH", "", "HSYNC is not steady in frame 1, line 74"},
};

static const struct result *checked(const char *knobs)
{
    struct panel *panel = must_open("vga640x480");
    char text[CAUSE_SIZE];

    text_format(text, sizeof text, "%s%s", VGA640_WAVE, knobs);

    const struct result *result = check_vga_wave(panel, text);

    panel_free(panel);
    return result;
}

START_TEST(a_design_gets_its_rows_and_its_cause)
{
    const struct result *result = checked(CASES[_i].knobs);

    ck_assert_str_eq(ids_with(result, STATUS_FAIL), CASES[_i].fails);
    ck_assert_str_eq(ids_with(result, STATUS_WARN), CASES[_i].warns);
    ck_assert_str_eq(ids_with(result, STATUS_UNSEEN), "");
    ck_assert_str_eq(ids_with(result, STATUS_UNRESOLVED), "");
    ck_assert_str_eq(result->cause_count > 0 ? result->causes[0].headline : "",
                     CASES[_i].cause ? CASES[_i].cause : "");
}
END_TEST

START_TEST(one_cause_stands_for_all_that_a_wrong_cable_or_mode_breaks)
{
    const struct result *result = checked("swap_syncs=1 frames=4");

    ck_assert_uint_eq(result->cause_count, 1);
    ck_assert_str_eq(result->causes[0].headline, "The syncs are swapped");
    result = checked(VGA1024_WAVE);
    ck_assert_uint_eq(result->cause_count, 1);
    ck_assert_str_eq(result->causes[0].headline, "The design makes the mode of vga1024x768");
}
END_TEST

START_TEST(an_inverted_sync_adds_nothing_to_a_shift_in_the_other_direction)
{
    const struct result *result = checked("unexpected=1 high=hsync vstart=36");

    ck_assert_uint_eq(result->cause_count, 2);
    ck_assert_str_eq(result->causes[1].headline,
                     "The picture lies 1 line low, partly in the blanking");
}
END_TEST

START_TEST(a_coarse_capture_judges_the_syncs_and_leaves_the_picture_open)
{
    const struct result *result = checked("sampled=41667ps");

    ck_assert_str_eq(ids_with(result, STATUS_FAIL), "");
    ck_assert_str_eq(ids_with(result, STATUS_WARN), "");
    ck_assert_str_eq(ids_with(result, STATUS_UNRESOLVED), "picture");
    ck_assert_str_eq(ids_with(checked("sampled=41667ps hsync=64"), STATUS_FAIL), "tHS");
}
END_TEST

START_TEST(syncs_that_both_stop_make_no_bare_pass)
{
    ck_assert_contains(checked("frames=3 stop=syncs at=1060")->condition, "the syncs stop");
    ck_assert_int_eq(result_verdict(checked("frames=2 stop=vsync at=-9")), VERDICT_INCONCLUSIVE);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, a_design_gets_its_rows_and_its_cause, CASES);
    tcase_add_test(tests, one_cause_stands_for_all_that_a_wrong_cable_or_mode_breaks);
    tcase_add_test(tests, an_inverted_sync_adds_nothing_to_a_shift_in_the_other_direction);
    tcase_add_test(tests, a_coarse_capture_judges_the_syncs_and_leaves_the_picture_open);
    tcase_add_test(tests, syncs_that_both_stop_make_no_bare_pass);
}
