/* The glass here is 2x3. A picture is its six pixels, rows from the top. */
#include "support/bus_wave.h"

#define GLASS WF_PLL "cB0 d20 d0 d0 d1 d0 d2 d0 "
#define WINDOW "c2A d0 d0 d0 d1 c2B d0 d0 d0 d2 "
#define LIT GLASS WINDOW "c29 "
#define WIDE "set.width=24 " LIT
#define SIX "c2C d1 d2 d3 d4 d5 d6 "
#define PAINT WIDE SIX
/* Writes two pixels in a format over black, and reads them back. */
#define FORMAT(code, words, reads) WIDE "c2C d0*6 cF0 d" code " c2C " words " c2E r*" reads

static const struct bus_case CASES[] = {
    {PAINT, .picture = "1,2,3,4,5,6", .warns = "", .unsure = ""},
    {PAINT "c2A d0 d1 d0 d1 c2B d0 d1 d0 d2 c2C dA dB", .picture = "1,2,3,A,5,B"},
    {WIDE "c2C d1 d2 d3 c00 c3C d4 d5 d6 c2E r r c3E r", .picture = "1,2,3,4,5,6",
     .answers = "01 02 03 ", .warns = ""},
    {WIDE "c36 d80 " SIX, .picture = "5,6,3,4,1,2"},
    {WIDE "c36 d40 " SIX, .picture = "2,1,4,3,6,5"},
    {WIDE "c36 d20 " SIX, .picture = "1,4,2,5,3,6"},
    {WIDE "c36 d60 " SIX "c2E r r", .picture = "4,1,5,2,6,3", .answers = "01 02 "},
    {PAINT "c36 d02", .picture = "2,1,4,3,6,5"},
    {PAINT "c36 d01", .picture = "5,6,3,4,1,2"},
    {PAINT "c36 d14", .picture = "1,2,3,4,5,6"},
    {PAINT "c36 d08", .picture = "10000,20000,30000,40000,50000,60000"},
    {PAINT "c21", .picture = "FFFFFE,FFFFFD,FFFFFC,FFFFFB,FFFFFA,FFFFF9"},
    {PAINT "c21 c20 c39 c38", .picture = "1,2,3,4,5,6"},
    {PAINT "c2C d807F80 d7FFF00 c39", .picture = "FF00FF,FF00,0,0,0,0"},
    {PAINT "c30 d0 d1 d0 d1 c12", .picture = "0,0,3,4,0,0"},
    {PAINT "c30 d0 d2 d0 d0 c12", .picture = "1,2,0,0,5,6"},
    {PAINT "c33 d0 d0 d0 d3 d0 d0 c37 d0 d1", .picture = "3,4,5,6,1,2", .warns = ""},
    {PAINT "c33 d0 d1 d0 d2 d0 d0 c37 d0 d2", .picture = "1,2,5,6,3,4"},
    {PAINT "c33 d0 d0 d0 d3 d0 d0 c37 d0 d1 c12 c13", .picture = "1,2,3,4,5,6"},

    /* The words follow table 8-1. A channel of fewer than eight bits is widened to be shown. */
    {FORMAT("0", "d12 d34 d56 dAB dCD dEF", "6"), .picture = "123456,ABCDEF,0,0,0,0",
     .answers = "12 34 56 AB CD EF "},
    {FORMAT("1", "d123 d456 dABC dDEF", "4"), .picture = "123456,ABCDEF,0,0,0,0",
     .answers = "123 456 ABC DEF "},
    {FORMAT("2", "d1234 d56AB dCDEF", "3"), .picture = "123456,ABCDEF,0,0,0,0",
     .answers = "1234 56AB CDEF "},
    {FORMAT("3", "dF801 d07E0", "2"), .picture = "FF0008,FF00,0,0,0,0", .answers = "F801 7E0 "},
    {FORMAT("4", "d3F001 d00FC0", "2"), .picture = "FF0004,FF00,0,0,0,0", .answers = "3F001 FC0 "},
    {FORMAT("5", "d123456 dABCDEF", "2"), .picture = "123456,ABCDEF,0,0,0,0",
     .answers = "123456 ABCDEF "},
    {FORMAT("6", "d1F8 d001 d007 d1C0", "4"), .picture = "FF0004,FF00,0,0,0,0",
     .answers = "1F8 01 07 1C0 "},
    {"expect=FFFFFF*6 " WIDE "cB0 d00 d0 d0 d1 d0 d2 d0 c2C dFCFCFC*6", .unsure = ""},
    /* A coarse format counts for as long as its pixels are on the glass. */
    {"expect=070307*6 " WIDE "cF0 d3 c2C d0*6", .unsure = ""},
    {"expect=070307*6 " WIDE "cF0 d3 c2C dFFFF*6 cF0 d5 c2C d0*6", .fails = "picture"},

    {"reset=100us c0A r c0B r c0D r c0E r cA1 r*5", .answers = "08 00 03 00 01 57 61 01 FF "},
    {"reset=100us cB1 r*7 cB5 r*5", .answers = "00 00 02 7F 01 DF 00 02 AF 00 20 07 "},
    {"reset=100us cB7 r*5 cE3 r*2 cE7 r*3 cF1 r", .answers = "01 EF 00 04 01 2D 03 07 FF FF 05 "},
    {LIT "c39 c12 c0A r c11 wait=5ms c38 c13 c0A r", .answers = "64 1C "},
    {LIT "c36 dFF c0B r c21 c37 d0 d0 c26 d1 c0D r c35 d0 c0E r c34 c0E r",
     .answers = "FC A0 80 00 "},
    {LIT "cBE d1 d2 d3 d4 d5 d6 cBF r*7 cC8 d9 d8 cC9 r*2",
     .answers = "01 02 03 04 05 06 00 09 08 ", .warns = ""},
    {"reset=100us cE4 r cE0 d1 cE4 r wait=100us cE4 r", .answers = "00 00 04 "},
    /* At 50 MHz a line of 688 clocks lasts 13.76 us, so line 300 starts at 4128 us. */
    {GLASS "c29 wait=4130us c45 r r", .answers = "01 2C "},
    /* A soft reset spares the PLL and the memory. */
    {PAINT "cF0 d0 c01 wait=5ms cF1 r cE3 r cE4 r c0A r c2E r", .answers = "05 1D 04 08 01 "},
    {WIDE "c2E r", .answers = "xx "},

    {PAINT "c28", .picture = "FFFFFF,FFFFFF,FFFFFF,FFFFFF,FFFFFF,FFFFFF",
     .says = "set_display_off (28) turned the display off"},
    {PAINT "c10", .says = "enter_sleep_mode (10) turned the display off"},
    {PAINT "c10 wait=5ms c11", .picture = "1,2,3,4,5,6"},
    {PAINT "cE5 r c00", .warns = "protocol", .says = "ignored in deep sleep"},
    {PAINT "cE5 r r c00", .picture = "1,2,3,4,5,6", .warns = ""},
    {PAINT "BL_E=0@1us", .picture = "0,0,0,0,0,0", .says = "BL_E leaves the backlight off"},
    {PAINT "BL_E=0@1us BL_E=1@2us BL_E=0@3us BL_E=1@4us BL_E=0@5us", .picture = "1,2,3,4,5,6"},
    /* Dimming that has stopped, and blinking, are not PWM. */
    {PAINT "BL_E=0@1us BL_E=1@2us BL_E=0@3us BL_E=1@4us BL_E=0@5us tail=21ms",
     .picture = "0,0,0,0,0,0"},
    {PAINT "BL_E=0@1ms BL_E=1@50ms BL_E=0@99ms BL_E=1@100ms BL_E=0@101ms tail=102ms",
     .picture = "0,0,0,0,0,0"},
    {"set.width=24 " WF_PLL WINDOW "c29 " SIX, .fails = "protocol", .says = "scans 640x480"},
    {"expect=1*6 " LIT "c2C d0 d0 d1 d0 d0 d1 d0*12", .fails = "protocol, picture",
     .says = "wrong pixel format: it is 24-bit, as a reset leaves it, and the bus has 8 bits"},
    {"expect=1*6 set.width=24 " GLASS "c29 c2C d1*6", .fails = "protocol, picture",
     .says = "needs both"},
    {"expect=1,2,3,4,5,6 " WIDE "c2A d0 d0 d0 d2 " SIX, .fails = "picture", .says = "inclusive"},
    /* Red in both 16-bit formats, in a trace that has no reset. */
    {"expect=FF0000*6 set.width=16 " WINDOW "c2C dF800*6", .warns = "", .unsure = ""},
    {"expect=FF0000*6 set.width=16 " WINDOW "c2C dFF00 dFF d0 dFF00 dFF d0 dFF00 dFF d0",
     .warns = "", .unsure = "picture", .says = "does not show the pixel format"},
    {"expect=FF0000*6 set.width=16 " WINDOW "cF0 d3 c2C d1F*6", .fails = "picture"},

    {LIT "c3A d50", .warns = "protocol", .says = "command 3A is reserved"},
    {LIT "c99", .warns = "protocol", .says = "command 99 is not one of the chip's"},
    {LIT "c2A d0 d0 c00", .warns = "protocol", .says = "takes 4 parameters, and got 2"},
    {LIT "cF0 d0 c2C d1 d2 c00", .warns = "protocol", .says = "in the middle of a pixel"},
    {LIT "c0A r r", .warns = "protocol", .answers = "0C xx ", .says = "nothing more to return"},
    {LIT "s", .warns = "protocol", .says = "no status byte"},
    {LIT "c33 d0 d1 d0 d1 d0 d0", .warns = "protocol", .says = "add up to 2 rows, not 3"},
    {LIT "cB4 d0 d5 d0 d5 d0*4", .fails = "protocol",
     .says = "period of 6, but the picture ends at 7"},
    {WF_PLL "cB6 d0 d6 d0 d5 d0*3 cB0 d20 d0 d0 d1 d0 d2 d0 c29", .fails = "protocol",
     .says = "set_vert_period (B6) gives a period of 7, but the picture ends at 8"},
    {PAINT "c37 d0 d1", .picture = "1,2,3,4,5,6", .says = "nothing without set_scroll_area"},
    /* A period that is put right before the end has only warned. */
    {LIT "cB4 d0 d5 d0 d5 d0*4 cB4 d0 d6 d0 d5 d0*4", .warns = "protocol"},
    {LIT "cB4 d0 d9 d0*6", .says = "lacks set_vert_period (B6), set_lshift_freq (E6) since"},
    /* A reset leaves half of the PLL's clock. */
    {PAINT "cB4 d0 d9 d0*6", .fails = "protocol", .says = "the pixel clock is 50 MHz"},
    /* An eighth and a 32nd of the PLL's 100 MHz, and a quarter of the reference. */
    {PAINT "cE6 d01 dFF dFF", .says = "is 12.5 MHz, and the glass is known to work up to 8 MHz"},
    {PAINT "cE6 d00 d7F dFF", .says = "is 3.125 MHz, and the glass is known to work from 5 MHz"},
    {"reset=100us cB0 d20 d0 d0 d1 d0 d2 d0 cE6 d03 dFF dFF c29",
     .says = "the pixel clock is 2.5 MHz"},
    {"reset=100us cB0 d20 d0 d0 d1 d0 d2 d0 cE6 d03 dFF dFE c29", .fails = "protocol"},
    /* 167772 and 167773 parts in 2^20 of 100 MHz lie either side of twice the glass's 8 MHz. */
    {PAINT "cE6 d02 d8F d5B", .warns = ""},
    {PAINT "cE6 d02 d8F d5C", .fails = "protocol"},
    /* A window that is wrong does no harm until a pixel goes to the wrong place. */
    {WIDE "c2B d0 d0 d3 d1F " SIX, .picture = "1,2,3,4,5,6", .warns = "protocol"},
    {WIDE "c2B d1 dDF d1 dE0 c2C d1 d2", .warns = "protocol"},
    {WIDE "c2B d1 dDF d1 dE0 c2C d1 d2 d3", .fails = "protocol", .says = "writes 1 pixel there"},
    {WIDE "c2B d0 d2 d0 d1 c2C " WINDOW SIX, .warns = "protocol"},
    /* So with a format: many drivers end their set-up with a write that has no pixels. */
    {LIT "c2C cF0 d0 c2C d1*18", .warns = ""},
    {"reset=100us cE2 d1D d2 d0", .warns = "protocol", .says = "has no effect"},
    {"reset=100us cE2 d1D d2 d4 cE0 d2", .fails = "protocol", .says = "has no clock"},
    {"reset=100us cE2 d1D d2 d4 cE0 d3", .fails = "pll.wait"},
    {"reset=100us cE2 d23 d2 d4 cE0 d1 wait=100us cE0 d3", .fails = "fMCLK"},
};

START_TEST(executes_its_commands)
{
    struct panel *panel = must_open_resized("wf35", 2, 3, NULL, NULL);

    assert_bus_case(panel, &CASES[_i]);
    panel_free(panel);
}
END_TEST

START_TEST(can_read_reversal_as_following_the_exchange)
{
    struct panel *panel = must_open_resized("wf35", 2, 3, "exchange: false", "exchange: true");

    assert_bus_case(panel, &(struct bus_case){WIDE "c36 d60 " SIX, .picture = "3,6,2,5,1,4"});
    panel_free(panel);
}
END_TEST

#define RIGHT "expect=1,2,3,4,5,6 " WIDE
#define CLEAR "c2C d0*6 "
#define OTHER "c2C d1 d2 d3 d4 d5 d7 "
#define SPRITE "c2B d0 d1 d0 d1 c2C d3 d4 " WINDOW
/* The top row and then the left column, so the first corner is painted twice. */
#define OUTLINE "c2C d1 d2 c2A d0*4 c2C d1 d3 d5 " WINDOW
#define TITLE "c2C d1 d2 "
#define MIDDLE_FIRST CLEAR SPRITE TITLE
#define TITLE_LAST "c2C d9 d8 d3 d4 d5 d6 " TITLE
/* Its last step starts at the first corner in the clearing's ink, as another clearing would. */
#define LIKE_CLEARING CLEAR TITLE "c2C d0 d2 d3 "
#define LAST_CORNER "c2A d0 d1 d0 d1 c2B d0 d2 d0 d2 c2C d9 " WINDOW
#define CLEARED_SPRITE CLEAR SPRITE
#define BACKGROUND "c2C d1 d2 d0 d0 d5 d6 "

static const struct {
    struct bus_case test;
    int64_t frames;
    bool stops;
} FRAMES[] = {
    {{RIGHT SIX SIX SIX, .warns = "", .unsure = ""}, 3, false},
    {{"frames=2 " RIGHT SIX SIX OTHER, .picture = "1,2,3,4,5,6"}, 2, true},
    {{"frames=1 " WIDE CLEAR SIX CLEAR, .picture = "1,2,3,4,5,6"}, 1, true},
    {{"frames=3 " RIGHT CLEAR SIX CLEAR SIX CLEAR SIX CLEAR, .warns = ""}, 3, true},
    {{"frames=1 " RIGHT BACKGROUND SPRITE BACKGROUND, .warns = ""}, 1, true},
    {{"frames=2 " RIGHT CLEAR BACKGROUND SPRITE, .warns = "", .unsure = ""}, 1, false},
    {{"frames=2 expect=1,2,3,0,5,0 " WIDE CLEAR OUTLINE CLEAR OUTLINE CLEAR OUTLINE CLEAR,
      .warns = "", .unsure = ""},
     2,
     true},
    {{"frames=1 " RIGHT CLEAR OUTLINE CLEAR OUTLINE CLEAR OUTLINE CLEAR, .fails = "picture",
      .picture = "1,2,3,0,5,0"},
     2,
     true},
    {{"frames=1 expect=1,2,3,0,5,0 " WIDE CLEAR OUTLINE "c2C d7*6", .unsure = ""}, 1, true},
    {{"expect=1,2,3,0,5,0 " WIDE CLEAR OUTLINE CLEAR "c2C d1 d2 " CLEAR OUTLINE, .fails = "picture",
      .picture = "1,2,0,0,0,0"},
     3,
     false},
    {{"frames=2 expect=1,2,3,4,0,0 " WIDE MIDDLE_FIRST MIDDLE_FIRST MIDDLE_FIRST, .warns = ""},
     2,
     true},
    {{"frames=2 " RIGHT TITLE_LAST TITLE_LAST TITLE_LAST, .warns = ""}, 2, true},
    {{"frames=1 expect=0,2,3,0,0,0 " WIDE LIKE_CLEARING LIKE_CLEARING LIKE_CLEARING LIKE_CLEARING,
      .picture = "0,2,3,0,0,0"},
     1,
     true},
    {{"frames=2 expect=0,0,3,4,0,0 " WIDE LIKE_CLEARING LAST_CORNER CLEARED_SPRITE CLEARED_SPRITE
          CLEARED_SPRITE CLEARED_SPRITE,
      .picture = "0,0,3,4,0,0"},
     2,
     true},
    {{RIGHT TITLE_LAST TITLE_LAST TITLE_LAST, .warns = "", .unsure = ""}, 3, false},
    {{RIGHT TITLE_LAST TITLE_LAST OTHER OTHER TITLE_LAST, .fails = "picture"}, 4, false},
    {{"frames=1 " WIDE CLEAR CLEAR CLEAR CLEAR, .picture = "0,0,0,0,0,0"}, 1, true},
    {{"frames=1 " RIGHT OTHER OTHER OTHER, .fails = "picture"}, 2, true},
    {{RIGHT SIX OTHER SIX, .fails = "picture", .picture = "1,2,3,4,5,7"}, 3, false},
    {{RIGHT OTHER SIX, .warns = "picture", .says = "frame 1 is the first that is right"}, 2, false},
    {{"frames=1 " RIGHT "c28 " SIX SIX SIX SIX SIX, .fails = "picture"}, 0, true},
    /* A host that keeps to one pixel has made a frame after four times the glass's area. */
    {{"frames=1 set.width=24 " GLASS
      "c29 " CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR
          CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR CLEAR,
      .fails = "protocol", .says = "5 pixels were never written"},
     1,
     true},
    /* A trace that ends in the middle of a frame, and a host that does. */
    {{RIGHT "c2C d1 d2 d3 tail=1us", .unsure = "picture", .says = "being painted"}, 0, false},
    {{RIGHT "c2C d1 d2 d9 tail=1us", .fails = "picture"}, 0, false},
    {{RIGHT "c2C d1 d2 d3", .fails = "picture", .says = "3 pixels were never written"}, 1, false},
    {{RIGHT SIX "c2C d0 d0 tail=1us", .unsure = "", .picture = "1,2,3,4,5,6"}, 1, false},
    {{RIGHT, .unsure = "picture", .says = "no pixel of the glass was written"}, 0, false},
};

START_TEST(finds_and_judges_frames)
{
    struct panel *panel = must_open_resized("wf35", 2, 3, NULL, NULL);
    const struct bus_outcome *outcome = run_bus_wave(panel, FRAMES[_i].test.script);

    ck_assert_int_eq(outcome->result.frames, FRAMES[_i].frames);
    ck_assert_int_eq(outcome->was_stopped, FRAMES[_i].stops);
    assert_bus_case(panel, &FRAMES[_i].test);
    panel_free(panel);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, executes_its_commands, CASES);
    tcase_add_test(tests, can_read_reversal_as_following_the_exchange);
    ADD_LOOP(tests, finds_and_judges_frames, FRAMES);
}
