/* Faulty waveforms, and what the diagnosis must and must not say of them. */
#include "core/text.h"
#include "report/terminal/margin_table.h"
#include "support/bus_wave.h"
#include "support/rgb_wave.h"
#include "support/stn_wave.h"

struct fault {
    const char *panel;
    const char *wave;
    const char *causes;  /* each as "kind: rows > follow-ons;", then "alone: rows"; or "" */
    const char *says[3]; /* parts of the first cause's words */
};

#define AFV(knobs) "afv800480", AFV_WAVE knobs
#define TCG(knobs) "tcg084", TCG_WAVE knobs
#define ALWAYS " at=-100000 until=10000000"
#define LAUNCHED_AT(lead) \
    " data_lead=" lead " hsync_lead=" lead " vsync_lead=" lead " de_lead=" lead

static const struct fault RGB_FAULTS[] = {
    {AFV(LAUNCHED_AT("30ns")),
     "launch-edge: Tdhd > Thhd, Tvhd, Tehd;",
     {"Hold is 0 ns", "Invert DCLK, or launch on the other edge."}},
    {TCG(LAUNCHED_AT("39ns")), "launch-edge: Tdh > THc, Tes;", {"Hold is 1 ns", "Invert CK"}},
    {AFV("de_lead=30ns"), "launch-edge: Tehd;", {"Launch DE on the other edge of DCLK"}},
    {AFV("hstart=66 htotal=1076 vstart=33 vtotal=535"),
     "sync-counted-twice: thb, tvb;",
     {"thb is 66, which includes the sync pulse of 20, and must be 46. tvb is 33",
      "harmless in DE mode",
      "of 26 clocks, not 46. Use a vertical back porch of 13 lines, not 23"}},
    {AFV("hstart=66 vstart=33 set.mode=sync"),
     "sync-counted-twice: thb, tvb > picture;",
     {"lands 20 pixels to the right and 10 lines low"}},
    {AFV("hstart=44 htotal=862"),
     "back-porch: thb;",
     {"2 clocks too short", "back porch of 26 clocks, not 24."}},
    {AFV("hstart=50 htotal=862"),
     "back-porch: thb > thfp;",
     {"not 30, and move the difference to the front porch"}},
    {TCG("vstart=35"),
     "back-porch: TVs > picture;",
     {"TVs is 35", "The picture lands 1 line low.", "back porch of 32 lines, not 33"}},
    /* Standard VGA with no ENAB: pixel 1 is C48 of line 35, and not C104 of line 34. */
    {TCG("de=low vstart=35 unexpected=1"),
     "shifted-picture: position;",
     {"lands 56 pixels to the left and 1 line low",
      "Lengthen the horizontal back porch by 56 clocks", "1 line earlier"}},
    {TCG("de=every_line vstart=35 unexpected=1 frames=2"),
     "shifted-picture: position;",
     {"lands 1 line low."}},
    {AFV("de=low hstart=66 vstart=33 unexpected=1 strap=mirror_x"),
     "shifted-picture: position;",
     {"lands 20 pixels to the left and 10 lines low", "Shorten the horizontal back porch by 20"}},
    {TCG("hstart=136"), "back-porch: The;", {"at least 44", "back porch of 44 clocks, not 40"}},
    {AFV("flip=hsync" ALWAYS),
     "inverted-pin: thpw > thb;",
     {"HS is inverted", "low for 1036 of a line's 1056 clocks", "active low"}},
    {AFV("flip=vsync" ALWAYS), "inverted-pin: tvpw > tvb;", {"VS is inverted"}},
    {AFV("flip=de" ALWAYS),
     "inverted-pin: thd > thb, thfp; alone: picture",
     {"DE is inverted", "active high"}},
    {AFV("set.mode=de flip=de" ALWAYS), "inverted-pin: thd; alone: picture", {"DE is inverted"}},
    {TCG("flip=hsync" ALWAYS), "inverted-pin: THp > The, TVh;", {"HSYNC is inverted"}},
    {TCG("flip=vsync" ALWAYS), "inverted-pin: TVp > TVs, picture;", {"VSYNC is inverted"}},
    {TCG("flip=de" ALWAYS), "inverted-pin: Tep > THd, The; alone: picture", {"ENAB is inverted"}},
    {AFV("de_width=801"),
     "off-by-one: thd;",
     {"DE is one clock too long", "thd is 801 and must be 800, first in frame 0, line 23", "<="}},
    {TCG("vdelay=-656"),
     "sync-phase: TVh;",
     {"VSYNC changes too early", "begins 752 clocks before", "at least 49 clocks later"}},
    {TCG("vdelay=95"), "sync-phase: TVh;", {"too late", "at least 1 clock earlier"}},
    {AFV("rows=481"), "off-by-one: tvd;", {"one line too many"}},
    {AFV("long_line=100"), "odd-line: th;", {"th is 1057 in frame 0, line 100", "<="}},
    {AFV("htotal=1200 long_line=100"), "odd-line: th > thfp;", {"th is 1201 in frame 0, line 100"}},
    {AFV("period=19ns"), "clock-rate: Tcoh, fclk;", {"too fast", "52.632 MHz", "33.3 MHz"}},
    {AFV("runt=30000"),
     "clock-glitch: Tcoh, fclk > Tcwh, thd, picture;",
     {"DCLK has a glitch", "2 ns", "frame 0, line 28"}},
    {AFV("set.mode=de de=low frames=2"), "dead-pin: *", {"DE is dead"}},
    {AFV("de=high set.mode=de"), "dead-pin: thd*", {"DE is dead", "stays high"}},
    {TCG("de=high frames=2 unexpected=1"), "dead-pin: Tep*", {"ENAB is dead", "stays high"}},
    {TCG("stop=clock"), "dead-pin: fCK*", {"CK is dead", "--map CK=SIGNAL"}},
    {AFV("flip=data" ALWAYS), "inverted-picture: picture;", {"negative"}},
    {AFV("set.mode=de flip=de at=130000 until=130001"),
     "enable-dropout: thd > th, tvd, picture;",
     {"DE drops for 2 clocks in frame 0, line 100", "after 66 pixels"}},
    {AFV("swap_syncs=1"),
     "swapped-syncs: th*",
     {"HS and VS are swapped", "every 1056 clocks", "once in 525"}},
    {AFV("slip=1 frames=2"),
     "extra-pixel: picture;",
     {"1 extra pixel is sent at the start of each frame"}},
    {AFV("stride=792"), "wrong-stride: picture;", {"The stride is 8 pixels too short"}},
    {TCG("inverted=syncs"),
     "inverted-pin: THp > The, TVh; inverted-pin: TVp > TVs, picture;",
     {"HSYNC is inverted"}},
    /* The porch's fix moves the picture too, so a fix for the whole shift would overshoot. */
    {TCG("vstart=35 data_lag=2"), "back-porch: TVs; alone: picture", {NULL}},

    /* Nothing is wrong, or the measurements do not tell what is. */
    {AFV(""), "", {NULL}},
    {TCG("de=low hstart=200 unexpected=1"), "", {NULL}},
    {TCG("de=low hstart=200 unexpected=1 flip=data" ALWAYS), "", {NULL}},
    {AFV("hstart=66 vstart=33 flip=hsync set.mode=de" ALWAYS), "", {NULL}},
    {AFV("de=low frames=2"), "", {NULL}},
    {TCG("first=100000 last=110000"), "", {NULL}},
    /* One line, or one frame, is wrong, and the fix for all would spoil the rest. */
    {AFV("frames=2 flip=data at=554400 until=10000000"), "", {NULL}},
    {AFV("frames=2 flip=de at=531214 until=532013"), "", {NULL}},
    {AFV("flip=de at=540000 until=540000"), "", {NULL}},
    {AFV("frames=2 stop=clock at=600000 last=610000"), "", {NULL}},
    {TCG("clock_jitter=3ns"), "", {NULL}},
    {AFV("hsync=41"), "", {NULL}},
    {AFV("hsync=900"), "", {NULL}},
    {AFV("de_width=810"), "", {NULL}},
    {AFV("data_lead=22001ps"), "", {NULL}},
    {AFV("flip=bit16 at=30000 until=30100"), "", {NULL}},
    {AFV(LAUNCHED_AT("30ns") " sampled=10ns"), "", {NULL}},
};

static const struct fault STN_FAULTS[] = {
    {"kcg062", "flip=frm at=0ns until=10s", "inverted-pin: lines*", {"FRM is inverted"}},
    {"kcg062", "stop=cp at=0ns until=10s frames=2 picture=none", "dead-pin: *", {"CP is dead"}},
    {"kcg062",
     "stop=cp at=0ns until=10s frames=2 sample=50ns picture=none",
     "dead-pin: *",
     {"under 50 ns"}},
    {"kcg062",
     "data_lead=200ns",
     "launch-edge: tDH;",
     {"Hold is 0 ns", "Launch D on the other edge of CP."}},
    {"kcg062", "frame=20ms", "frame-rate: fFRM > fCP;", {"a steady 50 Hz", "about 75 Hz"}},
    /* Neither a faster clock nor a shorter pause can bring this up to 70 Hz. */
    {"kcg062", "period=300ns high=90ns data_lead=150ns line=73us", "", {NULL}},
    {"kcg062", "stop=frm at=14ms frames=4", "", {NULL}},
    {"kcg062", "", "", {NULL}},
};

#define TM TM_START "d55 c80 "
#define TIGHT "setup=2ns dsetup=5ns dhold=1ns "
#define SMALL_WF WF_PLL "cB0 d20 d0 d0 d1 d0 d0 d0 c2A d0 d0 d0 d1 c2B d0*4 "

/* The wf35 has 2x1 pixels here. */
static const struct fault BUS_FAULTS[] = {
    {"tm9616",
     TM "width=100ns d01",
     "short-strobe: tCCLW;",
     {"pulse on WR is too short", "tCCLW is 100 ns and must be at least 120 ns, a margin of -20 ns",
      "by at least 20 ns"}},
    {"tm9616", TM "width=100ns gap=340ns d01 d02", "short-strobe: tCCLW > tCYC8;", {NULL}},
    {"tm9616",
     TM "setup=130ns width=100ns gap=200ns d01 d02",
     "short-strobe: tCCLW; short-cycle: tCYC8;",
     {NULL}},
    {"tm9616",
     TM "width=150ns gap=250ns d01 d02",
     "short-cycle: tCYC8;",
     {"Each half of the cycle is long enough", "tCYC8 is 400 ns", "a margin of -50 ns"}},
    {"wf35",
     "setup=0ns c36 d00",
     "address-setup: tAS;",
     {"RS changes together with the start of the strobe", "tAS is 0 ns"}},
    {"tm9616", TM "A0=1@1100ns c00", "address-setup: tAW8;", {"A0 changes during the strobe"}},
    {"wf35",
     "reset=100us " TIGHT "width=20ns gap=20ns cE2 d1D d02 d04",
     "before-pll: cycle.prelock*",
     {"before its PLL is selected", "at least 200 ns"}},
    {"wf35",
     "reset=100us cE2 d1D d02 d04 cE0 d01 cE0 d03",
     "pll-wait: pll.wait;",
     {"time to lock", "Wait 97.2 us longer"}},
    {"wf35",
     "expect=10101*2 " SMALL_WF "cF0 d00 d29 c2C d01*6",
     "display-on-as-data: protocol > picture;",
     {"A stray parameter, 29", "the display was never turned on", "with RS low"}},
    {"wf35", SMALL_WF "cF0 d00 d29", "display-on-as-data: protocol;", {"with RS high"}},
    {"wf35", SMALL_WF "cF0 d00 c2C d01*6", "blank-screen: protocol;", {"Send set_display_on (29)"}},
    {"wf35",
     SMALL_WF "cF0 d00 c29 c2C d01*9",
     "window-overflow: protocol;",
     {"The window overflowed: it holds 2x1 pixels, and 1 more was written"}},
    {"tm9616", TM "d11 d22 c80 r c00", "no-dummy-read: protocol;", {"the stale byte 22"}},
    {"wf35",
     "set.width=16 expect=FF0000,FF00 " SMALL_WF "cF0 d03 c29 c2C d00F8 dE007",
     "swapped-bytes: picture;",
     {"The two bytes of each RGB565 pixel are swapped"}},
    {"wf35",
     "set.width=16 expect=FF0000,FF00 " SMALL_WF "cF0 d03 c29 c2C d001F d07E0",
     "swapped-colours: picture;",
     {"Red and blue are swapped"}},
    {"tm9616", TM "rwidth=110ns r r", "short-strobe: tACC8 > tCCLR;", {"by at least 30 ns"}},
    {"wf35", "rwidth=30ns cA1 r", "short-strobe: tPWLR > tACC;", {"by at least 6 ns"}},
    {"tm9616", "reset=2us", "dead-pin: *", {"WR is dead"}},

    /* The stray 29 did no harm, and a coarse capture proves nothing. */
    {"wf35", SMALL_WF "cF0 d00 d29 c29 c2C d01*6", "", {NULL}},
    {"wf35", "source=wires resolution=10ns dhold=off setup=0ns c36 d00", "", {NULL}},
    {"tm9616", TM "d01", "", {NULL}},
};

static void describe(const struct result *result, char *text, size_t size)
{
    char rows[PATH_SIZE];

    text[0] = '\0';
    for (size_t number = 1; number <= result->cause_count; number++) {
        cause_list_rows(result, number, false, rows, sizeof rows);
        text_append(text, size, "%s%s: %s", text[0] ? " " : "", result->causes[number - 1].kind,
                    rows);
        if (cause_list_rows(result, number, true, rows, sizeof rows) > 0) {
            text_append(text, size, " > %s", rows);
        }
        text_append(text, size, ";");
    }
}

/* The rows that fail with no cause, beside others that have one. */
static void list_alone(const struct result *result, char *rows, size_t size)
{
    rows[0] = '\0';
    for (size_t i = 0; i < result->check_count && result->cause_count > 0; i++) {
        if (result->checks[i].status == STATUS_FAIL && result->checks[i].cause == 0) {
            text_list_add(rows, size, result->checks[i].id);
        }
    }
}

/* A `*` stands for the rest of the one cause. */
static void assert_diagnosis(const struct result *result, const struct fault *fault)
{
    const struct cause *first = &result->causes[0];
    size_t length = strcspn(fault->causes, "*");
    char text[PATH_SIZE];
    char alone[PATH_SIZE];

    describe(result, text, sizeof text);
    if (fault->causes[length] == '*' && result->cause_count == 1 && length < strlen(text)) {
        text_copy(text + length, sizeof text - length, "*");
    }
    list_alone(result, alone, sizeof alone);
    if (alone[0] != '\0') {
        text_append(text, sizeof text, " alone: %s", alone);
    }
    ck_assert_str_eq(text, fault->causes);
    text_format(text, sizeof text, "%s. %s %s", first->headline, first->evidence, first->fix);
    for (size_t i = 0; i < COUNT_OF(fault->says) && fault->says[i]; i++) {
        ck_assert_contains(text, fault->says[i]);
    }
}

START_TEST(test_rgb_faults)
{
    struct panel *panel = must_open(RGB_FAULTS[_i].panel);

    assert_diagnosis(check_rgb_wave(panel, RGB_FAULTS[_i].wave), &RGB_FAULTS[_i]);
    panel_free(panel);
}
END_TEST

START_TEST(test_stn_faults)
{
    struct panel *panel = must_open(STN_FAULTS[_i].panel);

    assert_diagnosis(check_stn_wave(panel, STN_FAULTS[_i].wave), &STN_FAULTS[_i]);
    panel_free(panel);
}
END_TEST

START_TEST(test_bus_faults)
{
    const struct fault *fault = &BUS_FAULTS[_i];
    struct panel *panel = strcmp(fault->panel, "wf35") == 0
                              ? must_open_resized(fault->panel, 2, 1, NULL, NULL)
                              : must_open(fault->panel);

    assert_diagnosis(check_bus_wave(panel, fault->wave), fault);
    panel_free(panel);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, test_rgb_faults, RGB_FAULTS);
    ADD_LOOP(tests, test_stn_faults, STN_FAULTS);
    ADD_LOOP(tests, test_bus_faults, BUS_FAULTS);
}
