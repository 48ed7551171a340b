/* A fix is a claim. Each case makes a fault, does what the fix says, and checks the wave again. */
#include <stdlib.h>

#include "core/file.h"
#include "core/text.h"
#include "report/terminal/margin_table.h"
#include "support/rgb_wave.h"
#include "support/stn_wave.h"
#include "support/vga_wave.h"

enum {
    MAX_EDITS = 3,
    SOURCE_SIZE = 1 << 16,
};

/*
 * Words that the fix must have, and the knobs that do what they say. A # in `says` stands for a
 * number, and one in `knobs` for `base` plus `times` that number.
 */
struct edit {
    const char *says;
    const char *knobs;
    double base;
    double times;
};

struct fix_case {
    const char *panel;
    const char *wave;
    const char *cause; /* the one to mend, as "kind: rows > follow-ons"; a final * is any rest */
    struct edit edits[MAX_EDITS];
    const char *left; /* the rows that fail even then, for a second fault */
};

#define AFV(knobs) "afv800480", AFV_WAVE knobs
#define TCG(knobs) "tcg084", TCG_WAVE knobs
#define KCG(knobs) "kcg062", knobs
#define VGA(knobs) "vga640x480", VGA640_WAVE knobs
#define DO(says, knobs)   \
    {                     \
        says, knobs, 0, 0 \
    }
#define LAUNCHED_AT(lead) \
    " data_lead=" lead " hsync_lead=" lead " vsync_lead=" lead " de_lead=" lead

/* Pixel 354, and the last pixel, of line 100: 100 * 1056 + 46 and on. */
#define AFV_DROPOUT " flip=de at=106000 until=106000"
#define AFV_SHORT_ROW " flip=de at=106445 until=106445"
#define CLOSE_GAP DO("Keep DE high through the gap", "flip=none")
#define INVERT(pin) DO("Invert " pin, "inverted=none")
#define REPAINT(says) DO(says, "paint=right")

static const struct fix_case ONE_FAULT[] = {
    {TCG("stop=clock"), "dead-pin: fCK > *", {DO("Drive CK", "stop=none")}, ""},
    {TCG("stop=vsync frames=2"), "dead-pin: *", {DO("Drive VSYNC", "stop=none frames=1")}, ""},
    {AFV("de=high set.mode=de"), "dead-pin: thd > *", {DO("Pulse DE once", "de=rows")}, ""},
    {TCG("de=high"), "dead-pin: Tep > *", {DO("Pulse ENAB once", "de=rows")}, ""},
    {KCG("stop=cp frames=2"), "dead-pin: *", {DO("Drive CP", "stop=none")}, ""},
    {KCG("stop=load frames=3"), "dead-pin: *", {DO("Drive LOAD", "stop=none")}, ""},

    {AFV("inverted=hsync"), "inverted-pin: thpw > thb", {INVERT("HS")}, ""},
    {AFV("inverted=hsync de=low"), "inverted-pin: thpw > picture", {INVERT("HS")}, ""},
    {TCG("inverted=hsync"), "inverted-pin: THp > The, TVh", {INVERT("HSYNC")}, ""},
    {TCG("inverted=vsync"), "inverted-pin: TVp > TVs, picture", {INVERT("VSYNC")}, ""},
    {TCG("inverted=de"), "inverted-pin: Tep > THd, The", {INVERT("ENAB")}, ""},
    {KCG("flip=frm"), "inverted-pin: lines*", {DO("Invert FRM", "flip=none")}, ""},
    {AFV("swap_syncs=1"),
     "swapped-syncs: th > *",
     {DO("Exchange the signals on HS and VS", "swap_syncs=0")},
     ""},
    {TCG("swap_syncs=1"),
     "swapped-syncs: TH > *",
     {DO("Exchange the signals on HSYNC and VSYNC", "swap_syncs=0")},
     ""},

    {TCG(LAUNCHED_AT("39ns")),
     "launch-edge: Tdh > THc, Tes",
     {DO("Invert CK", LAUNCHED_AT("19ns"))},
     ""},
    {AFV("de_lead=30ns"),
     "launch-edge: Tehd",
     {DO("Launch DE on the other edge", "de_lead=15ns")},
     ""},
    {AFV("data_lead=30ns data_lag=1"),
     "launch-edge: Tdhd > picture",
     {DO("Launch R, G and B on the other edge", "data_lead=15ns"),
      DO("half a clock earlier", "data_lag=0")},
     ""},
    {KCG("data_lead=200ns"),
     "launch-edge: tDH",
     {DO("Launch D on the other edge", "data_lead=100ns")},
     ""},
    {KCG("flip=cp"), "launch-edge: tDH", {DO("Invert CP", "flip=none")}, ""},

    {TCG("period=20ns"),
     "clock-rate: fCK > TH.time",
     {{"the typical # MHz", "rate=#MHz", 0, 1}},
     ""},
    {AFV("runt=30000"),
     "clock-glitch: Tcoh, fclk > Tcwh, thd, picture",
     {DO("from a register", "runt=-100000")},
     ""},
    {KCG("frame=20ms"),
     "frame-rate: fFRM > fCP",
     {{"until a line lasts # us", "frame=0ns line=#us", 0, 1}},
     ""},
    /* All is 1.1 times as slow as the usual wave, whose frames come at 75.8 Hz. */
    {KCG("period=220ns high=110ns data_lead=110ns line=60.5us"),
     "frame-rate: fFRM > fCP",
     {DO("Scale the clock of the whole interface to give about 75 Hz",
         "period=202ns high=101ns data_lead=101ns line=55.55us")},
     ""},
    {TCG("clock_delay=11ns"),
     "board-delays: Tdh, THc, Tes",
     {{"Allow # ns more", "clock_delay=#ns", 11, -1}},
     ""},

    {TCG("vstart=35"),
     "back-porch: TVs > picture",
     {{"porch of # lines, not 33.", "vstart=# vtotal=524", 2, 1}},
     ""},
    {AFV("hstart=50 htotal=862"),
     "back-porch: thb > thfp",
     {{"porch of # clocks, not 30, and move the difference to the front", "hstart=#", 20, 1}},
     ""},
    {AFV("hstart=44 htotal=860"),
     "back-porch: thb > th",
     {{"porch of # clocks, not 24.", "hstart=# htotal=862", 20, 1}},
     ""},
    {AFV("set.mode=sync hstart=44 data_lag=2"),
     "back-porch: thb",
     {{"Send DE # clocks later", "hstart=#", 44, 1}, DO("leave the colours", "data_lag=0")},
     ""},
    /* The limit of The falls with the line's length, so only the front porch can take it. */
    {TCG("hsync=10 hstart=150"),
     "back-porch: The",
     {{"porch of # clocks, not 140, and move the difference to the front", "hstart=#", 10, 1}},
     ""},
    {AFV("hstart=66 vstart=33 set.mode=sync"),
     "sync-counted-twice: thb, tvb > picture",
     {{"horizontal back porch of #", "hstart=# htotal=1036", 20, 1},
      {"vertical back porch of #", "vstart=# vtotal=515", 10, 1}},
     ""},
    {TCG("vdelay=-656"), "sync-phase: TVh", {{"at least # clocks later", "vdelay=#", -656, 1}}, ""},

    {AFV("de_width=799"),
     "off-by-one: thd > picture",
     {DO("Raise the counter's limit by one", "de_width=800")},
     ""},
    {AFV("rows=481"), "off-by-one: tvd", {DO("lower its limit by one", "rows=480")}, ""},
    {AFV("htotal=1200 long_line=100"),
     "odd-line: th > thfp",
     {DO("End that line after 1200 clocks", "long_line=-1")},
     ""},
    {AFV(AFV_SHORT_ROW),
     "odd-line: thd > picture",
     {DO("Make DE last 800 clocks in that line", "flip=none")},
     ""},
    {AFV(AFV_DROPOUT), "enable-dropout: thd > thb, tvd, picture", {CLOSE_GAP}, ""},
    {AFV("set.mode=de" AFV_DROPOUT), "enable-dropout: thd > th, tvd, picture", {CLOSE_GAP}, ""},
    {TCG("flip=de at=80400 until=80402"),
     "enable-dropout: THd > The, TVd, picture",
     {DO("Keep ENAB high through the gap", "flip=none")},
     ""},

    {AFV("data_lag=2"),
     "shifted-picture: picture",
     {{"Delay HS, VS and DE by #", "data_lag=#", 2, -1}},
     ""},
    {AFV("de=low hstart=40"),
     "shifted-picture: picture",
     {{"Lengthen the horizontal back porch by # clocks, and shorten the front", "hstart=#", 40, 1}},
     ""},
    /* Standard VGA with no ENAB. Its front porch of 16 cannot give up 56 clocks. */
    {TCG("de=low vstart=35 unexpected=1"),
     "shifted-picture: position",
     {{"shorten the pulse of HSYNC by as much, to #", "hsync=#", 0, 1},
      {"Send each row # line earlier", "vstart=#", 35, -1}},
     ""},
    /* The same, with VSYNC so late in the pulse that the pulse must stay. */
    {TCG("de=low vdelay=90 unexpected=1"),
     "shifted-picture: position",
     {{"Send the colours # clocks later", "hstart=#", 144, 1}},
     ""},
    {KCG("fault=shift"), "shifted-picture: picture", {DO("by x=-1 y=+0", "fault=none")}, ""},
    {AFV("slip=1"), "extra-pixel: picture", {{"Take the # extra pixel out", "slip=#", 1, -1}}, ""},
    {AFV("slip=-3 slip_at=5000"),
     "lost-pixel: picture",
     {{"Keep the # pixels", "slip=#", -3, 1}},
     ""},
    {AFV("stride=792"),
     "wrong-stride: picture",
     {{"Start each row # pixels after the last, not 792", "stride=#", 0, 1}},
     ""},
    {AFV("stride=1024"),
     "wrong-stride: picture",
     {{"Start each row # pixels after the last, not 1024", "stride=#", 0, 1}},
     ""},

    {AFV("paint=bgr"), "swapped-colours: picture", {REPAINT("Exchange red and blue")}, ""},
    {AFV("paint=bytes_swapped"), "swapped-bytes: picture", {REPAINT("Exchange the bytes")}, ""},
    {TCG("paint=mirrored"), "mirrored: picture", {REPAINT("Reverse the horizontal scan")}, ""},
    {AFV("paint=bits_reversed"), "reversed-bits: picture", {REPAINT("top bit to the top bit")}, ""},
    {TCG("inverted=data"), "inverted-picture: picture", {INVERT("the pixel data")}, ""},
    {KCG("picture=grey dither=unison frames=32"),
     "flicker: flicker",
     {DO("add an offset that depends on x and y", "dither=pwm")},
     ""},

    {VGA("clock=27MHz"),
     "clock-rate: fH > tHS, fV, tVS",
     {{"clock of # MHz", "clock=#MHz", 0, 1}},
     ""},
    {VGA("htotal=832"), "line-length: fH > *", {{"Make a line # clocks", "htotal=#", 0, 1}}, ""},
    {VGA("vtotal=540"), "frame-length: lines > fV", {{"Make it #:", "vtotal=#", 0, 1}}, ""},
    {VGA("frames=3 stop=hsync at=600"),
     "odd-sync: fH",
     {DO("period of HSYNC alike", "stop=none")},
     ""},
    {VGA("hsync=64"), "sync-width: tHS", {{"Make it # clocks", "hsync=#", 0, 1}}, ""},
    {VGA("vsync=3"), "sync-width: tVS", {{"Make it # lines", "vsync=#", 0, 1}}, ""},
    {VGA("high=hsync"), "inverted-pin: tHS > *", {DO("Invert HSYNC", "high=none")}, ""},
    {VGA("blanking=lit"),
     "colour-in-blanking: *",
     {DO("Make the colours zero", "blanking=black")},
     ""},
    {VGA("blanking=lit"), "colour-in-blanking: *", {DO("--map BLANK_N=", "dac=1")}, ""},
    {VGA("hstart=104 vstart=37 unexpected=1"),
     "shifted-picture: *",
     {{"by x=#", "hstart=#", 104, 1}, {"y=#", "vstart=#", 37, 1}},
     ""},
};

/* The fix of one fault leaves the rows of the other, which must not have been hidden under it. */
static const struct fix_case TWO_FAULTS[] = {
    {TCG("inverted=hsync vdelay=-656"), "inverted-pin: THp > The", {INVERT("HSYNC")}, "TVh"},
    {AFV("inverted=hsync hstart=50"), "inverted-pin: thpw", {INVERT("HS")}, "thb"},
    {AFV("inverted=hsync vstart=25"), "inverted-pin: thpw > thb", {INVERT("HS")}, "tvb"},
    {AFV("inverted=hsync paint=bgr"), "inverted-pin: thpw > thb", {INVERT("HS")}, "picture"},
    {TCG("inverted=vsync vstart=35"), "inverted-pin: TVp", {INVERT("VSYNC")}, "TVs, picture"},
    {AFV("inverted=de hstart=50"), "inverted-pin: thd > thfp", {INVERT("DE")}, "thb"},
    {AFV("swap_syncs=1 hsync=50 hstart=76"),
     "swapped-syncs: th > *",
     {DO("Exchange", "swap_syncs=0")},
     "thpw, thb"},
    {TCG("period=20ns htotal=750 hsync=20 hstart=70"),
     "clock-rate: fCK",
     {{"the typical # MHz", "rate=#MHz", 0, 1}},
     "TH.time, TH"},
    {AFV("runt=30000 paint=bgr"),
     "clock-glitch: Tcoh, fclk > Tcwh, thd",
     {DO("from a register", "runt=-100000")},
     "picture"},
    {AFV(LAUNCHED_AT("30ns") " data_lag=1"),
     "launch-edge: Tdhd > Thhd, Tvhd, Tehd",
     {DO("Invert DCLK", LAUNCHED_AT("15ns"))},
     "picture"},
    /* DE places this picture, so the porch has no part in its shift. */
    {AFV("hstart=48 data_lag=2"),
     "back-porch: thb",
     {{"porch of # clocks", "hstart=#", 20, 1}},
     "picture"},
    {AFV("de_width=799 paint=bgr"), "off-by-one: thd", {DO("Raise", "de_width=800")}, "picture"},
    {AFV(AFV_DROPOUT " hstart=50 rows=481 paint=bgr"),
     "enable-dropout: thd",
     {CLOSE_GAP},
     "thb, tvd, picture"},
    {AFV(AFV_SHORT_ROW " paint=bgr"),
     "odd-line: thd",
     {DO("in that line", "flip=none")},
     "picture"},
    {TCG("stop=vsync vstart=35 frames=2"),
     "dead-pin: *",
     {DO("Drive VSYNC", "stop=none")},
     "TVs, picture"},
    {KCG("flip=frm fault=swap"),
     "inverted-pin: lines*",
     {DO("Invert FRM", "flip=none")},
     "picture"},
    {KCG("frame=20ms odd_bytes=-1"),
     "frame-rate: fFRM > fCP",
     {{"lasts # us", "frame=0ns line=#us", 0, 1}},
     "cp.count, picture"},
};

/* These need a design or a mode, so a script applies their fix. */
static const struct {
    const char *kind;
    const char *script;
    const char *words; /* of the cause, that the script looks for */
} TESTED_ELSEWHERE[] = {
    {"missing-reset", SOURCE_DIR "/tests/bench/verilator/test_build.sh", "lacks a reset"},
    {"underrun", SOURCE_DIR "/tests/protocols/stn/test_faults.sh", "Have a pixel ready"},
    {"backlight-off", SOURCE_DIR "/tests/protocols/rgb/test_verdicts.sh", "The backlight is off"},
    {"mode-size", SOURCE_DIR "/tests/run/timing/test_timing.sh", "The mode is 640 wide"},
    {"mode-blanking", SOURCE_DIR "/tests/run/timing/test_timing.sh", "The mode's blanking"},
    {"other-mode", SOURCE_DIR "/tests/protocols/rgb/test_monitors.sh", "makes the mode of"},
    {"mispacked-data", SOURCE_DIR "/tests/protocols/stn/test_packing.sh", "mispacked-data"},
    {"direct-voltage", SOURCE_DIR "/tests/protocols/stn/test_packing.sh", "direct-voltage"},
    {"pll-range", SOURCE_DIR "/tests/run/dut/test_clocks.sh", "pll-range: VCO"},
    {"pll-held", SOURCE_DIR "/tests/run/dut/test_clocks.sh", "pll-held"},
    {"clock-phase", SOURCE_DIR "/tests/run/dut/test_clocks.sh", "clock-phase: setup"},
    {"open-drain", SOURCE_DIR "/tests/run/dut/test_clocks.sh", "open-drain"},
};

static const struct result *check_wave(const struct panel *panel, const char *knobs)
{
    if (strcmp(panel->id, "vga640x480") == 0) {
        return check_vga_wave(panel, knobs);
    }
    return strcmp(panel->id, "kcg062") == 0 ? check_stn_wave(panel, knobs)
                                            : check_rgb_wave(panel, knobs);
}

/* The number that stands where `says` has its #. */
static double number_in(const char *fix, const char *says)
{
    const char *mark = strchr(says, '#');
    char before[ADVICE_SIZE];
    char *end;

    text_format(before, sizeof before, "%.*s", (int)(mark - says), says);
    ck_assert_contains(fix, before);

    double number = strtod(strstr(fix, before) + strlen(before), &end);
    ck_assert_msg(strncmp(end, mark + 1, strlen(mark + 1)) == 0, "'%s' lacks '%s'", fix, says);
    return number;
}

static void apply_edit(const struct edit *edit, const char *fix, char *knobs, size_t size)
{
    const char *mark = strchr(edit->knobs, '#');

    if (!mark) {
        ck_assert_contains(fix, edit->says);
        text_append(knobs, size, " %s", edit->knobs);
        return;
    }
    text_append(knobs, size, " %.*s%.9g%s", (int)(mark - edit->knobs), edit->knobs,
                edit->base + edit->times * number_in(fix, edit->says), mark + 1);
}

static void assert_first_cause(const struct result *result, const char *wanted)
{
    size_t length = strcspn(wanted, "*");
    char rows[PATH_SIZE];
    char text[PATH_SIZE];

    ck_assert_msg(result->cause_count > 0, "no cause for %s", ids_with(result, STATUS_FAIL));
    cause_list_rows(result, 1, false, rows, sizeof rows);
    text_format(text, sizeof text, "%s: %s", result->causes[0].kind, rows);
    if (cause_list_rows(result, 1, true, rows, sizeof rows) > 0) {
        text_append(text, sizeof text, " > %s", rows);
    }
    ck_assert_msg(strncmp(text, wanted, wanted[length] ? length : sizeof text) == 0,
                  "the cause is '%s', not '%s'", text, wanted);
}

static void assert_fix_works(const struct fix_case *test)
{
    static struct result before;
    struct panel *panel = must_open(test->panel);
    char knobs[PATH_SIZE];

    before = *check_wave(panel, test->wave);
    assert_first_cause(&before, test->cause);
    text_copy(knobs, sizeof knobs, test->wave);
    for (size_t i = 0; i < MAX_EDITS && test->edits[i].says; i++) {
        apply_edit(&test->edits[i], before.causes[0].fix, knobs, sizeof knobs);
    }
    const struct result *after = check_wave(panel, knobs);

    ck_assert_str_eq(ids_with(after, STATUS_FAIL), test->left);
    for (const struct check *check = before.checks; check < before.checks + before.check_count;
         check++) {
        const struct check *now = result_find(after, check->id);
        /* A row that was unseen is cured by being judged, whatever it then shows. */
        bool is_cured = !now || !check_went_wrong(now) ||
                        (check->status == STATUS_UNSEEN && now->status == STATUS_FAIL);

        ck_assert_msg(check->cause != 1 || is_cured, "the fix does not cure %s", check->id);
    }
    panel_free(panel);
}

START_TEST(test_the_fix_of_one_fault_passes)
{
    assert_fix_works(&ONE_FAULT[_i]);
}
END_TEST

START_TEST(test_a_second_fault_is_no_follow_on)
{
    assert_fix_works(&TWO_FAULTS[_i]);
}
END_TEST

static char *must_read(const char *path)
{
    struct error error = {0};
    size_t size;
    char *text = file_read(path, SOURCE_SIZE, &size, &error);

    ck_assert_msg(text, "%s", error.cause);
    return text;
}

static bool has_fix_test(const char *kind)
{
    for (size_t i = 0; i < COUNT_OF(ONE_FAULT); i++) {
        if (strncmp(ONE_FAULT[i].cause, kind, strlen(kind)) == 0 &&
            ONE_FAULT[i].cause[strlen(kind)] == ':') {
            return true;
        }
    }
    for (size_t i = 0; i < COUNT_OF(TESTED_ELSEWHERE); i++) {
        if (strcmp(TESTED_ELSEWHERE[i].kind, kind) == 0) {
            char *script = must_read(TESTED_ELSEWHERE[i].script);
            bool names_it = strstr(script, TESTED_ELSEWHERE[i].words) != NULL;

            free(script);
            return names_it;
        }
    }
    return false;
}

/* The kinds are the quoted words in the first column of the page's first table. */
START_TEST(test_every_kind_in_the_manual_has_its_fix_tested)
{
    char *page = must_read(SOURCE_DIR "/docs/causes.md");
    char *table = strstr(page, "|---|");
    size_t count = 0;

    ck_assert(table);
    for (char *line = strchr(table, '\n'); line[1] == '|'; line = strchr(line + 1, '\n')) {
        const char *column_end = strchr(line + 2, '|');

        for (char *open = strchr(line, '`'); open && open < column_end; count++) {
            char *close = strchr(open + 1, '`');
            char kind[CAUSE_KIND_SIZE];

            text_format(kind, sizeof kind, "%.*s", (int)(close - open - 1), open + 1);
            ck_assert_msg(has_fix_test(kind), "no test applies the fix of %s", kind);
            open = strchr(close + 1, '`');
        }
    }
    ck_assert_uint_gt(count, COUNT_OF(TESTED_ELSEWHERE));
    free(page);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, test_the_fix_of_one_fault_passes, ONE_FAULT);
    ADD_LOOP(tests, test_a_second_fault_is_no_follow_on, TWO_FAULTS);
    tcase_add_test(tests, test_every_kind_in_the_manual_has_its_fix_tested);
}
