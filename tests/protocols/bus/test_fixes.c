/*
 * A fix is a claim. Each case makes a fault, does what the fix says, and sees the cause's rows
 * pass.
 *
 * A script has one `#`, for which the faulty and the mended words stand in turn. The mended words
 * take their numbers from the fix, just after some words of it:
 *
 *   {100ns|at least }   the time there, added to 100 ns
 *   {bytes|(E6) with }  the bytes there, as data
 *   {count|Write }      the number there
 */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>

#include "core/text.h"
#include "report/terminal/margin_table.h"
#include "support/bus_wave.h"

struct remedy {
    const char *panel;
    const char *script;
    const char *faulty;
    const char *kind;
    const char *rows; /* as "those that show it > those that follow" */
    const char *says; /* a part of the fix */
    const char *mended;
    const char *left; /* the rows that a second fault still fails */
};

/* The wf35 has 2x1 pixels here, and the tm9616 2x8. */
#define TM(words) "tm9616", TM_START words
#define TM_ALL(words) "tm9616", "# " TM_START "d55 c80 " words
#define TIGHT "setup=2ns dsetup=5ns dhold=1ns "
#define SIZE "cB0 d20 d0 d0 d1 d0 d0 d0 "
#define TIMING "cE6 d01 d0A d3C cB4 d0 d9 d0*6 cB6 d0 d9 d0*5 "
#define WINDOW "c2A d0 d0 d0 d1 c2B d0*4 "
#define GLASS "expect=FF0000,FF " WF_PLL SIZE TIMING
#define LIT GLASS "cF0 d0 c29 "
#define PIXELS "c2C dFF d0 d0 d0 d0 dFF "
#define OTHER_PIXELS "c2C d0 dFF d0 d1 d2 d3 "
#define DRAW WINDOW PIXELS

static const struct remedy TIMES[] = {
    {TM_ALL("d01"), "width=100ns", "short-strobe", "tCCLW", "Lengthen", "width={100ns|at least }",
     ""},
    {TM_ALL("d01"), "gap=340ns width=100ns", "short-strobe", "tCCLW > tCYC8", "at its end",
     "gap=340ns width={100ns|at least }", ""},
    {TM_ALL("d01"), "width=80ns dsetup=80ns", "short-strobe", "tCCLW > tDS8", "at its end",
     "width={80ns|at least } dsetup={80ns|at least }", ""},
    {TM_ALL("r r"), "rwidth=110ns", "short-strobe", "tACC8 > tCCLR", "read pulse",
     "rwidth={110ns|at least }", ""},
    {"wf35", "# cA1 r", "rwidth=30ns", "short-strobe", "tPWLR > tACC", "Lengthen",
     "rwidth={30ns|at least }", ""},
    {TM("d55 c80 setup=50ns # c80 c40"), "gap=90ns", "short-gap", "tCCHW", "after the write",
     "gap={90ns|at least }", ""},
    {TM("d55 c80 r setup=50ns # r r"), "gap=90ns", "short-gap", "tCCHR", "after the read",
     "gap={90ns|at least }", ""},
    {TM_ALL("d01"), "width=150ns gap=250ns", "short-cycle", "tCYC8", "Start strobes",
     "width=150ns gap={250ns|adding }", ""},
    {"wf35", TIGHT "width=40ns c36 d00 cA1 # r", "gap=40ns", "short-cycle", "cycle.wr",
     "a write and the read after it", "gap={40ns|adding }", ""},
    {TM_ALL("d01"), "dsetup=50ns", "short-setup", "tDS8", "earlier", "dsetup={50ns|at least }", ""},
    {"wf35", "# c36 d00", "cs_setup=1ns", "short-setup", "tCS", "Select",
     "cs_setup={1ns|at least }", ""},
    {TM_ALL("d01"), "dhold=5ns", "short-hold", "tDH8", "Keep the word", "dhold={5ns|at least }",
     ""},
    {TM_ALL("d01"), "hold=5ns", "short-hold", "tAH8", "Keep its level", "hold={5ns|at least }", ""},
    {"wf35", "# c36 d00", "setup=0ns", "address-setup", "tAS", "Change RS", "setup={0ns|at least }",
     ""},
    {TM("d55 c80 r r # c00"), "D=0@40ns", "turnaround", "tOH8", "after a read",
     "D=0@{40ns|at least }", ""},
    {"tm9616", "# wait=2us c20 c0C d55", "reset=500ns", "short-reset", "tRW", "Hold the reset",
     "reset={500ns|reset for }", ""},
    {"tm9616", "reset=2us # c20 c0C d55", "wait=500ns", "short-wait", "tR", "after the reset",
     "wait={500ns|Wait }", ""},
    {"wf35", "c01 # c36 d00", "wait=1ms", "short-wait", "command.wait", "soft reset",
     "wait={1ms|Wait }", ""},
    {"wf35", "reset=100us cE2 d1D d02 d04 cE0 d01 # cE0 d03", "wait=1us", "pll-wait", "pll.wait",
     "E0 03", "wait={1us|Wait }", ""},
    /* The short pulses of CS would warn in a cycle of any length. */
    {"wf35", "reset=100us " TIGHT "cs_setup=2ns width=20ns # cE2 d1D d02 d04", "gap=40ns",
     "before-pll", "cycle.prelock", "until E0 03", "gap={-20ns|at least }", ""},

    /* A fault in one transfer gets a fix for that one, which cures only what follows from it. */
    {TM("d55 c80 # d01 wait=340ns width=400ns d02"), "width=100ns", "short-strobe", "tCCLW > tCYC8",
     "Only the one at ", "width={100ns|at least }", ""},
    {TM("d55 c80 # d01 width=150ns d02 wait=290ns d03"), "width=100ns", "short-strobe", "tCCLW",
     "Only the one at ", "width={100ns|at least }", "tCYC8"},
    /* Longer writes do nothing for the cycle of a read. */
    {TM_ALL("rwidth=150ns r wait=290ns r"), "width=100ns", "short-strobe", "tCCLW", "Lengthen",
     "width={100ns|at least }", "tCYC8"},
};

static const struct remedy WORDS[] = {
    {"wf35", GLASS "cF0 d0 # " DRAW, "d29", "display-on-as-data", "protocol > picture",
     "as a command, with RS low", "c29", ""},
    {"wf35", GLASS "cF0 d0 # " DRAW, "", "blank-screen", "protocol > picture",
     "Send set_display_on (29)", "c29", ""},
    {"wf35", "expect=FF0000,FF " WF_PLL TIMING "cF0 d0 # " DRAW, "BL_E=0@1us", "blank-screen",
     "protocol > picture",
     "Send set_display_on (29). Send set_lcd_mode (B0) with each side less one, after any reset. "
     "Drive BL_E high.",
     "c29 " SIZE, ""},
    {"tm9616", "expect=1,2 reset=2us wait=2us # d1 d2", "", "blank-screen", "protocol > picture",
     "Send function_set (20) with PD clear. Send display_control (0C)", "c20 c0C", ""},
    {"wf35", GLASS "# c29 " DRAW, "", "wide-format", "protocol > picture", "after every reset",
     "cF0 {bytes|(F0) with }", ""},
    {"wf35", "set.width=16 " GLASS "# c29 " WINDOW "c2C dF800 d1F", "", "wide-format",
     "protocol > picture", "565", "cF0 {bytes|(F0) with }", ""},
    {"wf35", "set.width=16 " GLASS "# c29 " WINDOW "c2C dFF00 d0 dFF", "cF0 d4", "wide-format",
     "protocol > picture", "packed", "cF0 {bytes|(F0) with }", ""},
    {"wf35", LIT WINDOW "#", "c2C dF8 d00 d00 d1F", "short-pixels", "protocol > picture",
     "Send 3 bytes a pixel: red, green and blue", PIXELS, ""},
    {"wf35", LIT "# " PIXELS, "", "no-window", "protocol > picture", "before write_memory_start",
     "c2A {bytes|(2A) with } c2B {bytes|(2B) with }", ""},
    {"wf35", "set.width=24 " WF_PLL SIZE "c29 " WINDOW "c2C d1*#", "3", "window-overflow",
     "protocol", "to that window", "{count|Write }", ""},
    {TM("d11 d22 c80 # c00"), "r r", "no-dummy-read", "protocol", "read once and throw", "r r r",
     ""},
    {"wf35", LIT "# " DRAW, "cE6 d0F dFF dFF", "pixel-clock", "protocol", "Send",
     "cE6 {bytes|(E6) with }", ""},
    {"wf35", LIT "# " DRAW, "cE6 d00 d0F dFF", "pixel-clock", "protocol", "Send",
     "cE6 {bytes|(E6) with }", ""},
    {"wf35", LIT "cB4 # d0 d8 d0*4 " DRAW, "d0 d5", "short-period", "protocol", "period less one",
     "{bytes|(B4) with }", ""},
    {"wf35", LIT "cB6 # d0 d8 d0*3 " DRAW, "d0 d5", "short-period", "protocol", "period less one",
     "{bytes|(B6) with }", ""},
    {"wf35", LIT "cB0 d20 # d0 d1 d0*3 " DRAW, "d60", "glass-type", "protocol", "second parameter",
     "{bytes|(B0) }", ""},
    {"wf35", "reset=100us cE2 # cE0 d01 wait=100us cE0 d03", "d23 d02 d04", "pll-ratio", "fMCLK",
     "M 32 and N 2", "{bytes|(E2) with }", ""},
    {"wf35", "reset=100us cE2 # cE0 d01 wait=100us cE0 d03", "d09 d00 d04", "pll-ratio", "pll.vco",
     "give 100 MHz", "{bytes|(E2) with }", ""},
    /* At 800 MHz, the pixel clock is right; it would be an eighth of that with M and N alone. */
    {"wf35", "reset=100us # cE0 d01 wait=100us cE0 d03 " SIZE "c29",
     "cE2 d4F d00 d04 cE6 d00 d1F dFF", "pll-ratio", "fMCLK", "The pixel clock then needs",
     "cE2 {bytes|(E2) with } cE6 {bytes|(E6) with }", ""},
    {"wf35", "# " LIT DRAW, "RD=0@0ns", "stuck-pin", "protocol > *", "Hold RD high", "", ""},
    {"tm9616", TM_START "d1 d2 c80 # s s", "WR=0@500ns", "stuck-pin", "protocol", "Hold WR high",
     "", ""},
    {"tm9616", "reset=2us wait=2us c20 # c80 d1 d2", "d0C", "blank-screen", "protocol",
     "with A0 low", "c0C", ""},
    {"tm9616", "reset=2us #", "", "dead-pin", "*", "Drive WR", "wait=2us c20 c0C d1 d2", ""},
    {"wf35", LIT "expect=123456,ABCDEF " WINDOW "c2C #", "d56 d34 d12 dEF dCD dAB",
     "swapped-colours", "picture", "Exchange red and blue", "d12 d34 d56 dAB dCD dEF", ""},
    {"wf35", "set.width=16 " GLASS "cF0 d3 c29 " WINDOW "c2C #", "d00F8 d1F00", "swapped-bytes",
     "picture", "Exchange the bytes", "dF800 d001F", ""},
    {"wf35", LIT "# " DRAW, "c21", "inverted-picture", "picture", "turn off whatever inverts", "",
     ""},

    /* The picture is wrong in its own right too, so it follows from none of these. */
    {"wf35", GLASS "cF0 d0 # " WINDOW OTHER_PIXELS, "", "blank-screen", "protocol", "(29)", "c29",
     "picture"},
    {"wf35", GLASS "# c29 " WINDOW OTHER_PIXELS, "", "wide-format", "protocol", "(F0)",
     "cF0 {bytes|(F0) with }", "picture"},
    {"wf35", LIT "# " OTHER_PIXELS, "", "no-window", "protocol", "(2A)",
     "c2A {bytes|(2A) with } c2B {bytes|(2B) with }", "picture"},
    {"wf35", LIT WINDOW "# c21", "c2C dF8 d00 d00 d1F", "short-pixels", "protocol", "3 bytes",
     PIXELS, "picture"},
};

static int64_t time_at(const char *text)
{
    char copy[NAME_SIZE];
    char *unit;
    struct error error = {0};
    int64_t time_ps = 0;

    (void)strtod(text, &unit);
    unit += *unit == ' ';
    text_format(copy, sizeof copy, "%.*s", (int)(unit - text) + (int)strcspn(unit, " |.,"), text);
    ck_assert_msg(units_parse(copy + (copy[0] == '-'), DIMENSION_TIME, &time_ps, &error), "%s",
                  error.cause);
    return copy[0] == '-' ? -time_ps : time_ps;
}

static bool is_byte(const char *text)
{
    return isxdigit((unsigned char)text[0]) && isxdigit((unsigned char)text[1]) &&
           !isalnum((unsigned char)text[2]);
}

/* `slot` is just inside the braces. */
static void append_number(char *script, const char *slot, const char *fix)
{
    const char *bar = strchr(slot, '|');
    char words[NAME_SIZE];

    text_format(words, sizeof words, "%.*s", (int)strcspn(bar + 1, "}"), bar + 1);
    ck_assert_contains(fix, words);

    const char *number = strstr(fix, words) + strlen(words);
    if (strncmp(slot, "bytes", strlen("bytes")) == 0) {
        for (; is_byte(number); number += number[2] == ' ' ? 3 : 2) {
            text_append(script, PATH_SIZE, "d%.2s ", number);
        }
    } else if (strncmp(slot, "count", strlen("count")) == 0) {
        text_append(script, PATH_SIZE, "%ld", strtol(number, NULL, 10));
    } else {
        text_append(script, PATH_SIZE, "%" PRId64 "ps", time_at(slot) + time_at(number));
    }
}

static const struct result *run_with(const struct remedy *remedy, const char *words,
                                     const char *fix)
{
    bool is_colour = strcmp(remedy->panel, "wf35") == 0;
    struct panel *panel = must_open_resized(remedy->panel, 2, is_colour ? 1 : 8, NULL, NULL);
    const char *gap = strchr(remedy->script, '#');
    char script[PATH_SIZE];

    text_format(script, sizeof script, "%.*s", (int)(gap - remedy->script), remedy->script);
    for (const char *next = words; *next; next++) {
        if (*next == '{') {
            append_number(script, next + 1, fix);
            next = strchr(next, '}');
        } else {
            text_append(script, sizeof script, "%c", *next);
        }
    }
    text_append(script, sizeof script, "%s", gap + 1);

    const struct result *result = check_bus_wave(panel, script);
    panel_free(panel);
    return result;
}

/* Counted from 1, or 0. */
static size_t find_cause(const struct result *result, const char *kind)
{
    for (size_t i = 0; i < result->cause_count; i++) {
        if (strcmp(result->causes[i].kind, kind) == 0) {
            return i + 1;
        }
    }
    return 0;
}

/* A `*` stands for the rest. */
static void assert_rows(const struct result *result, size_t cause, const char *wanted)
{
    size_t length = strcspn(wanted, "*");
    char rows[PATH_SIZE];
    char follow_ons[PATH_SIZE];

    cause_list_rows(result, cause, false, rows, sizeof rows);
    if (cause_list_rows(result, cause, true, follow_ons, sizeof follow_ons) > 0) {
        text_append(rows, sizeof rows, " > %s", follow_ons);
    }
    ck_assert_msg(strncmp(rows, wanted, length + (wanted[length] != '*')) == 0, "'%s', not '%s'",
                  rows, wanted);
}

static void assert_remedy(const struct remedy *remedy)
{
    static struct result before;

    before = *run_with(remedy, remedy->faulty, "");

    size_t cause = find_cause(&before, remedy->kind);
    ck_assert_msg(cause > 0, "no %s; the first cause is '%s'", remedy->kind, before.causes[0].kind);
    assert_rows(&before, cause, remedy->rows);
    ck_assert_contains(before.causes[cause - 1].fix, remedy->says);

    const struct result *after = run_with(remedy, remedy->mended, before.causes[cause - 1].fix);
    for (const struct check *row = before.checks; row < before.checks + before.check_count; row++) {
        const struct check *mended = must_find(after, row->id);
        /* A row that was not seen may turn out to have nothing to measure. */
        bool is_cured = row->status == STATUS_UNSEEN ? !check_went_wrong(mended)
                                                     : mended->status == STATUS_PASS;

        ck_assert_msg(row->cause != cause || is_cured, "%s is %s: %s", row->id,
                      status_name(mended->status), mended->reason);
    }
    ck_assert_uint_eq(find_cause(after, remedy->kind), 0);
    ck_assert_str_eq(ids_with(after, STATUS_FAIL), remedy->left);
}

START_TEST(the_time_that_a_fix_adds_is_enough)
{
    assert_remedy(&TIMES[_i]);
}
END_TEST

START_TEST(the_words_that_a_fix_gives_are_right)
{
    assert_remedy(&WORDS[_i]);
}
END_TEST

/* Two-thirds of a window, among writes that fill theirs, is not a habit of two bytes a pixel. */
START_TEST(one_short_write_gets_no_fix_for_all)
{
    const struct remedy remedy = {"wf35", WF_PLL SIZE "cF0 d0 c29 " DRAW "#", .faulty = "c2C d0*4"};

    ck_assert_uint_eq(run_with(&remedy, remedy.faulty, "")->cause_count, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, the_time_that_a_fix_adds_is_enough, TIMES);
    ADD_LOOP(tests, the_words_that_a_fix_gives_are_right, WORDS);
    tcase_add_test(tests, one_short_write_gets_no_fix_for_all);
}
