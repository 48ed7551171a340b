/* What a run on a bus ends with: its verdict, and what a pass says that it leaves out. */
#include "check/policy.h"
#include "core/text.h"
#include "support/bus_wave.h"

/* The wf35 has 2x1 pixels here, and the tm9616 2x8. */
#define PLL "cE2 d1D d02 d04 cE0 d01 wait=100us cE0 d03 "
#define SIZE "cB0 d20 d0 d0 d1 d0 d0 d0 "
#define TIMING "cE6 d01 d0A d3C cB4 d0 d9 d0*6 cB6 d0 d9 d0*5 "
#define FORMAT "cF0 d0 "
#define ON "c29 "
#define WINDOW "c2A d0 d0 d0 d1 c2B d0*4 "
#define DRAW WINDOW "c2C d1*6 "
#define SET_UP PLL SIZE TIMING FORMAT ON
#define TM_DRIVE "c21 c16 cC0 c20 "
#define TM_DRAW "c40 c80 d1 d2 "
#define NO_PICTURE "picture (none expected)"
#define NO_SET_UP "the chip's set-up (not in the trace); "

struct ending {
    const char *panel;
    const char *script;
    enum verdict verdict;
    bool is_conditional; /* a strict run does not pass */
    const char *unchecked;
};

/* Each ends alike from a live host and from a dump, with a reset pulse and with none. */
static const struct ending SET_UPS[] = {
    {"wf35", "expect=10101*2 " SET_UP DRAW, VERDICT_PASS, false, ""},
    {"wf35", PLL SIZE TIMING FORMAT DRAW ON, VERDICT_PASS, false, NO_PICTURE},
    {"wf35", PLL SIZE TIMING FORMAT DRAW, .verdict = VERDICT_FAIL},
    {"wf35", PLL SIZE TIMING ON DRAW, .verdict = VERDICT_FAIL},
    {"wf35", PLL TIMING FORMAT ON DRAW, .verdict = VERDICT_FAIL},
    {"wf35", SET_UP "c2C d1*6", .verdict = VERDICT_FAIL},
    /* Blank glass is white, and that is no picture of white. */
    {"wf35", "expect=FFFFFF*2 " PLL SIZE TIMING FORMAT WINDOW "c2C dFF*6", .verdict = VERDICT_FAIL},
    /* A soft reset undoes the display-on. */
    {"wf35", SET_UP "c01 wait=5ms " SIZE TIMING FORMAT DRAW, .verdict = VERDICT_FAIL},
    {"wf35", "BL_E=0@0ns " SET_UP DRAW, .verdict = VERDICT_FAIL},
    {"wf35", "BL_E=0@0ns " SET_UP, .verdict = VERDICT_INCONCLUSIVE},
    {"wf35", "BL_E=0@0ns " SET_UP DRAW "BL_E=1@1us", VERDICT_PASS, false, NO_PICTURE},
    /* The host may still be on its way to display-on. */
    {"wf35", PLL SIZE TIMING, .verdict = VERDICT_INCONCLUSIVE},
    {"wf35", SET_UP "cE6 d0F dFF dFF " DRAW, .verdict = VERDICT_FAIL},
    {"wf35", SET_UP "cE6 d0F dFF dFF " DRAW "c28", .verdict = VERDICT_FAIL},
    {"wf35", SET_UP "cB4 d0 d0 d0*6 " DRAW, .verdict = VERDICT_FAIL},
    /* An orderly shutdown is no fault. */
    {"wf35", SET_UP DRAW "cE0 d00 c28 BL_E=0@1us", VERDICT_PASS, true,
     "the screen (blank at the end); " NO_PICTURE},
    {"wf35", PLL SIZE FORMAT ON DRAW, VERDICT_PASS, true,
     "the glass's timing (B4, B6, E6 never sent); " NO_PICTURE},
    {"wf35", SET_UP "cE6 d01 dFF dFF " DRAW, VERDICT_PASS, true,
     "a pixel clock of 12.5 MHz (outside the glass's known range); " NO_PICTURE},
    {"wf35", SET_UP "cB0 d20 d40 d0 d1 d0 d0 d0 " DRAW, VERDICT_PASS, true,
     "the type of glass (B0 selects serial RGB); " NO_PICTURE},
    {"wf35", SET_UP "c2A d0*4 c2B d0*4 c2C d1*3", VERDICT_PASS, false,
     "1 pixel (never written); " NO_PICTURE},
    {"wf35", SET_UP DRAW "c99", VERDICT_PASS, true, "some commands (not the chip's); " NO_PICTURE},
    {"tm9616", "expect=1,2 " TM_DRIVE "c0C " TM_DRAW, VERDICT_PASS, false, ""},
    {"tm9616", "expect=1,2 " TM_DRIVE TM_DRAW, .verdict = VERDICT_FAIL},
    {"tm9616", TM_DRIVE TM_DRAW, .verdict = VERDICT_FAIL},
};

static const struct ending PARTS[] = {
    /* A capture may begin anywhere: in the drawing, in the set-up, or where the PLL restarts. */
    {"wf35", "source=wires " DRAW, VERDICT_PASS, true, NO_SET_UP NO_PICTURE},
    {"wf35", "source=wires " SIZE TIMING DRAW, VERDICT_PASS, true, NO_SET_UP NO_PICTURE},
    {"wf35", "source=wires " PLL DRAW, VERDICT_PASS, true, NO_SET_UP NO_PICTURE},
    {"wf35", "source=wires " DRAW PLL SIZE DRAW, VERDICT_PASS, true, NO_SET_UP NO_PICTURE},
    {"tm9616", "source=wires c20 " TM_DRAW, VERDICT_PASS, true, NO_SET_UP NO_PICTURE},
    {"tm9616", "source=wires c21 cC0 c20 " TM_DRAW, VERDICT_PASS, true, NO_SET_UP NO_PICTURE},
    /* A live host has no past, unless it leaves all of the set-up to another. */
    {"wf35", DRAW, VERDICT_PASS, true, NO_SET_UP NO_PICTURE},
    {"wf35", SIZE TIMING DRAW, .verdict = VERDICT_FAIL},
    {"tm9616", "c20 " TM_DRAW, .verdict = VERDICT_FAIL},
    {"tm9616", "c20 c0C " TM_DRAW, VERDICT_PASS, true,
     "the drive voltage (never set); " NO_PICTURE},
    {"wf35", "without=RS " DRAW, VERDICT_PASS, true,
     "commands (not decoded without all of RS); RS (not connected); " NO_PICTURE},
    {"wf35", "without=RS BL_E=0@0ns " DRAW, .verdict = VERDICT_INCONCLUSIVE},
    /* A backlight's timer may outlast the frames wanted. */
    {"wf35", "frames=1 BL_E=0@0ns " SET_UP DRAW DRAW DRAW DRAW DRAW,
     .verdict = VERDICT_INCONCLUSIVE},
    {"wf35", "frames=1 " PLL SIZE TIMING FORMAT DRAW DRAW DRAW DRAW DRAW, .verdict = VERDICT_FAIL},
};

static void assert_ending(const struct ending *ending, const char *prefix)
{
    static struct result result;
    bool is_colour = strcmp(ending->panel, "wf35") == 0;
    struct panel *panel = must_open_resized(ending->panel, 2, is_colour ? 1 : 8, NULL, NULL);
    char script[PATH_SIZE];
    char unchecked[PATH_SIZE] = "";
    struct error error;

    text_format(script, sizeof script, "%s%s", prefix, ending->script);
    result = *check_bus_wave(panel, script);
    panel_free(panel);
    ck_assert_msg(result_verdict(&result) == ending->verdict, "%s: %s; %s", script,
                  verdict_name(result_verdict(&result)), must_find(&result, "protocol")->reason);
    if (ending->verdict != VERDICT_PASS) {
        return;
    }
    for (size_t i = 0; i < result.unchecked_count; i++) {
        text_append(unchecked, sizeof unchecked, "%s%s", i ? "; " : "", result.unchecked[i]);
    }
    ck_assert_str_eq(unchecked, ending->unchecked);
    ck_assert(policy_apply(&(struct policy){.is_strict = true}, &result, &error));
    ck_assert_int_eq(result_verdict(&result) != VERDICT_PASS, ending->is_conditional);
}

START_TEST(a_run_that_holds_the_set_up_starts_from_power_on)
{
    assert_ending(&SET_UPS[_i], "");
    assert_ending(&SET_UPS[_i], "source=wires ");
    assert_ending(&SET_UPS[_i], "reset=100us wait=2us ");
}
END_TEST

START_TEST(a_part_of_a_run_is_judged_on_what_it_shows)
{
    assert_ending(&PARTS[_i], "");
}
END_TEST

START_TEST(a_panel_file_can_have_serial_glass)
{
    struct panel *panel =
        must_open_resized("wf35", 2, 1, "  chip:", "  serial_glass: true\n  chip:");

    assert_bus_case(panel, &(struct bus_case){SET_UP DRAW, .warns = "protocol"});
    assert_bus_case(panel,
                    &(struct bus_case){SET_UP "cB0 d20 d40 d0 d1 d0 d0 d0 " DRAW, .warns = ""});
    panel_free(panel);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, a_run_that_holds_the_set_up_starts_from_power_on, SET_UPS);
    ADD_LOOP(tests, a_part_of_a_run_is_judged_on_what_it_shows, PARTS);
    tcase_add_test(tests, a_panel_file_can_have_serial_glass);
}
