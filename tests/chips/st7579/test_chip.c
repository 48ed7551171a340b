/* The glass here is 4x16. A picture is its four columns, with the top row in bit 0. */
#include "support/bus_wave.h"

#define PAINT TM_START "d01 d02 d03 d04 c41 c80 d10 d20 d30 d40 "
#define PAINTED "1001,2002,3003,4004"
#define TOP "c40 c80 "
#define BOTTOM "c41 c80 "
#define PLOT                                                                                \
    TOP "d00*4 " BOTTOM "d00*4 " TOP "d00*4 " TOP "d00*4 " TOP "d00*3 d04 " TOP             \
        "d00*3 d0C " BOTTOM "d00*4 " BOTTOM "d04*4 " BOTTOM "d0C*4 " BOTTOM "d1C*4 " BOTTOM \
        "d3C*4 " BOTTOM "d7C*4 " BOTTOM "dFC*4 "

static const struct bus_case CASES[] = {
    {PAINT, .picture = PAINTED, .warns = "", .unsure = ""},
    {PAINT "c0D", .picture = "EFFE,DFFD,CFFC,BFFB"},
    {PAINT "c09", .picture = "FFFF,FFFF,FFFF,FFFF"},
    {PAINT "c08", .picture = "0,0,0,0", .says = "display_control (08) turned the display off"},
    {PAINT "c24", .picture = "0,0,0,0", .says = "powered down"},
    {PAINT "c30", .picture = "4004,3003,2002,1001"},
    {PAINT "c28", .picture = "8008,4004,C00C,2002"},
    /* DO reverses the bytes that follow it, on their way in and out. */
    {PAINT "c21 c0C c20 c40 c80 d01 c80 r r", .picture = "1080,2002,3003,4004",
     .answers = "01 01 "},
    /* Start line 4 brings in the top of page 2. Start line 66 shows row 66, then row 0. */
    {PAINT "c42 c80 d0F*4 c21 c44", .picture = "F100,F200,F300,F400"},
    {PAINT "c48 c80 d04*4 c21 c05 c42", .picture = "2003,4005,6007,8009"},
    {PAINT "c22 c05 c11", .picture = "1000,2000,3000,4000"},
    {PAINT "c22 c05 c11 c04", .picture = PAINTED},
    /* X runs on into the next page, and from the end of page 8 to the start. */
    {PAINT "c40 cE5 dFF d77", .picture = "7701,2002,3003,4004"},
    {PAINT "c48 cE5 dFF d77", .picture = "1077,2002,3003,4004"},
    {PAINT "c40 c81 r r r", .answers = "40 02 03 ", .warns = ""},
    {PAINT "c40 c81 c07 r r d82 r r d83 c06 dFF", .picture = "1001,20FF,3083,4004",
     .answers = "40 02 82 03 ", .warns = ""},
    /* Page 7 has eight rows, page 8 three and page 9 one. */
    {PAINT "c47 c80 dFF c80 r r c48 c80 dFF c80 r r c49 c80 dFF c80 r r",
     .answers = "FF FF FF xx FF xx "},
    {PAINT "c45 c80 r r", .answers = "40 xx "},
    {"reset=2us wait=2us s c38 s c0D s c21 c0C s", .answers = "80 06 1E 19 "},
    {PAINT "c23 c03 s c20 c0C d55", .answers = "80 ", .picture = "1055,2002,3003,4004"},
    {PAINT "c23 c0C c45 c99 c00 c20 c05", .picture = PAINTED, .warns = ""},

    /* Plotting dot by dot crosses the first corner again and again, and is one frame. */
    {"frames=1 expect=FC00,FC00,FC00,FC0C " TM_START PLOT PLOT, .warns = "", .unsure = ""},

    {TM_START "c01", .fails = "protocol", .says = "command 01 is reserved in command set 0"},
    /* With no reset, the set of commands is not known until function_set. */
    {"source=wires c16 c20 c40 c80 d55", .unsure = "protocol", .says = "is set_bias in set 1"},
    {"c20 c16", .fails = "protocol"},
    {"c01", .fails = "protocol"},
    {"c40 c80 d55", .says = "56 pixels were not written in this trace"},
    {TM_START "c10", .fails = "protocol"},
    {TM_START "c23 c80", .fails = "protocol", .says = "80 is reserved in command set 3"},
    {TM_START "c23 c01", .warns = "protocol", .says = "test_mode"},
    {TM_START "c06", .warns = "protocol", .says = "no read_modify_write"},
    {TM_START "c21 c13", .warns = "protocol", .says = "set to 1/8, and the glass is made for 1/5"},
    {"reset=2us wait=2us c20 c0C d00", .says = "the drive voltage was never set"},
    {"expect=1*4 reset=2us wait=2us c0C d01*4 c41 c80 d00*4", .fails = "picture",
     .says = "the screen is blank: the chip is still powered down"},
    {"expect=1*4 " TM_START "d01*4", .fails = "picture", .says = "32 pixels were never written"},
    {"expect=" PAINTED " " PAINT "c0D", .fails = "picture", .says = "the picture is inverted"},
    /* A hardware reset loses the memory. */
    {"expect=" PAINTED " " PAINT TM_START, .fails = "picture", .says = "64 pixels were never"},
};

START_TEST(executes_its_commands)
{
    struct panel *panel = must_open_resized("tm9616", 4, 16, NULL, NULL);

    assert_bus_case(panel, &CASES[_i]);
    panel_free(panel);
}
END_TEST

static const struct {
    const char *old;
    const char *replacement;
    struct bus_case test;
} READINGS[] = {
    {"top_bit: d0", "top_bit: d7", {PAINT, .picture = "880,440,CC0,220"}},
    {"first_column: 0",
     "first_column: 1",
     {PAINT "d50 c40 c84 d05", .picture = "2002,3003,4004,5005"}},
    {"first_row: 0", "first_row: 8", {PAINT "c42 c80 d00*4", .picture = "10,20,30,40"}},
    {"on_after_reset: false", "on_after_reset: true", {"reset=2us wait=2us s", .answers = "10 "}},
    {"mirrors: glass",
     "mirrors: memory",
     {TM_START "c30 cE2 d01 d02 d03 d04 c41 cE2 d00*4", .picture = "4,3,2,1"}},
    {"partial_rows: 16", "partial_rows: 4", {PAINT "c22 c05 c09", .picture = "1,2,3,4"}},
};

START_TEST(follows_the_readings_of_its_panel_file)
{
    struct panel *panel =
        must_open_resized("tm9616", 4, 16, READINGS[_i].old, READINGS[_i].replacement);

    assert_bus_case(panel, &READINGS[_i].test);
    panel_free(panel);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, executes_its_commands, CASES);
    ADD_LOOP(tests, follows_the_readings_of_its_panel_file, READINGS);
}
