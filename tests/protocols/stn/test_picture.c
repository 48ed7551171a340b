#include "core/text.h"
#include "support/stn_wave.h"

/* A corner of the panel is enough, and is quick. The frames stay at 75.76 Hz. */
static const struct result *check(const char *knobs)
{
    struct panel *panel = must_open("kcg062");
    char text[CAUSE_SIZE];

    panel->width = 128;
    panel->height = 16;
    text_format(text, sizeof text, "blank_bytes=0 %s", knobs);

    const struct result *result = check_stn_wave(panel, text);
    panel_free(panel);
    return result;
}

static const struct {
    const char *knobs;
    enum status status;
    const char *reason;
} PICTURES[] = {
    /* Anyone's dither. */
    {"picture=ramp frames=90 dither=carry", STATUS_PASS, "tolerance for greys is 10 %"},
    {"picture=noise frames=100 dither=carry", STATUS_PASS, "over 90 frames the worst dot"},
    /* Its worst value is 80, which is 31.4 % and is shown as 2/5. */
    {"picture=noise frames=90 dither=ratios", STATUS_PASS, "8.6 % of full scale"},
    /* Its worst is 255, shown as 15/16. Ninety frames are not a whole number of its cycles. */
    {"picture=noise frames=90 dither=pwm", STATUS_PASS, "6.3 % of full scale"},
    {"picture=ramp frames=16 dither=pwm", STATUS_PASS, "over 16 frames"},
    {"picture=ramp frames=20 dither=ordered", STATUS_PASS, "worst area"},
    {"picture=ramp frames=90 dither=random", STATUS_PASS, "4x4 pixels"},
    {"picture=noise frames=20 dither=ordered", STATUS_UNRESOLVED, "too much detail"},
    {"picture=noise frames=90 dither=random", STATUS_UNRESOLVED, "too much detail"},
    /* Too few frames are neither a pass nor a failure. */
    {"picture=ramp frames=1 dither=pwm", STATUS_UNSEEN, "too few frames to judge greys: 1"},
    {"picture=ramp frames=2 dither=unison", STATUS_UNSEEN, "too few frames"},
    {"picture=noise frames=3 dither=pwm", STATUS_UNSEEN, "too few frames"},
    {"picture=noise frames=14 dither=carry", STATUS_UNSEEN, "too few frames"},
    {"picture=ramp frames=20 dither=random", STATUS_UNSEEN, "too few frames"},
    {"picture=grey frames=40 fault=dim", STATUS_UNSEEN, "too few frames"},
    /* But a dot that should be full on or off shows a fault at once. */
    {"picture=ramp frames=2 fault=swap", STATUS_FAIL, "at x=0 y=0"},
    {"picture=solid frames=16 dither=pwm", STATUS_FAIL, "wrong"},
    /* Wrong greys. */
    {"picture=grey frames=90 fault=dim", STATUS_FAIL, "2048 pixels are wrong"},
    {"picture=ramp frames=90 fault=dot", STATUS_FAIL, "1 pixel is wrong; the first, at x=9 y=5"},
    {"picture=noise frames=90 fault=shift", STATUS_FAIL, "tolerance for greys is 10 %"},
    {"picture=ramp frames=15 dither=none", STATUS_FAIL, "wrong"},
    {"picture=grey frames=90 stop=d3", STATUS_FAIL, "wrong"},
    {"picture=grey frames=20 dither=ordered fault=dim", STATUS_FAIL, "wrong"},
    /* Five levels are up to 12.5 % off. */
    {"picture=ramp frames=16 dither=coarse", STATUS_FAIL, "wrong"},
    {"picture=ramp frames=16 dither=coarse set.grey_tolerance=13%", STATUS_PASS, "is 13 %"},
    /* 15/16 is drawn as 239, and 16 in 255 is 6.2745 %. */
    {"picture=ramp frames=32 dither=pwm set.grey_tolerance=6.2745%", STATUS_PASS, ""},
    {"picture=ramp frames=32 dither=pwm set.grey_tolerance=6.2744%", STATUS_FAIL, ""},
};

START_TEST(pictures_are_judged_whatever_the_dither)
{
    const struct check *row = must_find(check(PICTURES[_i].knobs), "picture");

    ck_assert_msg(row->status == PICTURES[_i].status, "'%s' is %s: %s", PICTURES[_i].knobs,
                  status_name(row->status), row->reason);
    ck_assert_contains(row->reason, PICTURES[_i].reason);
}
END_TEST

static const struct {
    const char *knobs;
    enum status status;
    const char *reason;
} FLICKERS[] = {
    /* A sixteenth of 75.76 Hz, and a half. */
    {"picture=grey frames=48 dither=unison", STATUS_WARN, "beats at 4.73 Hz"},
    {"picture=none frames=4 beating=256", STATUS_WARN, "x=0 y=0 beats at 37.9 Hz"},
    /* Half of 104 Hz is too fast to see. */
    {"picture=none frames=30 beating=256 line=40us", STATUS_PASS, ""},
    {"picture=grey frames=20 dither=unison", STATUS_SKIPPED, "too few frames"},
    {"picture=grey frames=48 dither=pwm", STATUS_PASS, "more than 25 % at up to 50 Hz"},
    {"picture=ramp frames=90 dither=ratios", STATUS_PASS, ""},
    {"picture=grey frames=90 dither=random", STATUS_PASS, ""},
    /* A picture that changes, and changes back, does not beat. */
    {"picture=none frames=90 stop=data at=300ms until=600ms", STATUS_PASS, ""},
};

START_TEST(only_a_visible_beat_warns)
{
    const struct check *row = must_find(check(FLICKERS[_i].knobs), "flicker");

    ck_assert_msg(row->status == FLICKERS[_i].status, "'%s' is %s at %g %%: %s", FLICKERS[_i].knobs,
                  status_name(row->status), row->seen_max, row->reason);
    ck_assert_contains(row->reason, FLICKERS[_i].reason);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, pictures_are_judged_whatever_the_dither, PICTURES);
    ADD_LOOP(tests, only_a_visible_beat_warns, FLICKERS);
}
