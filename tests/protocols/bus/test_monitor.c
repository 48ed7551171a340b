/* Unless a script says otherwise, a strobe starts 1 us after the last ended, and lasts 400 ns. */
#include "protocols/bus/protocol.h"
#include "support/bus_wave.h"

#define TM TM_START "d55 c80 "
#define WIRES "source=wires "
#define TWO_STATES WIRES "D=0@0ns dhold=off "
#define CAPTURE WIRES "resolution=10ns dhold=off "
#define CAPTURED_TM CAPTURE "reset=3us wait=3us c20 c0C d55 c80 "
#define TIGHT "setup=2ns dsetup=5ns dhold=1ns "
#define SMALL_WF WF_PLL "cB0 d20 d0 d0 d1 d0 d0 d0 c2A d0 d0 d0 d1 c2B d0*4 "

/* The wf35 has 2x1 pixels here. */
struct panel_case {
    const char *panel;
    struct bus_case test;
};

static const struct panel_case FIELD_FAULTS[] = {
    {"tm9616", {TM "width=100ns d01", .fails = "tCCLW"}},
    {"tm9616", {TM "width=150ns gap=250ns d01 d02", .fails = "tCYC8"}},
    {"wf35", {"setup=0ns c36 d00", .fails = "tAS"}},
    {"wf35",
     {"reset=100us " TIGHT "width=20ns gap=20ns cE2 d1D d02 d04", .fails = "cycle.prelock"}},
    {"wf35", {"reset=100us cE2 d1D d02 d04 cE0 d01 cE0 d03", .fails = "pll.wait"}},
    {"wf35",
     {SMALL_WF "cF0 d00 d29 c2C d01*6", .fails = "protocol",
      .says = "a stray parameter, 29, follows set_pixel_data_interface; if it was meant as "
              "set_display_on, send it with RS low"}},
    {"wf35",
     {"expect=10101*2 " SMALL_WF "cF0 d00 d29 c2C d01*6", .fails = "picture",
      .says = "the screen is blank: the display was never turned on"}},
    {"tm9616",
     {"reset=2us wait=2us c20 d0C", .fails = "protocol", .says = "a 0C was sent as data"}},
    {"wf35",
     {"expect=10101*2 " SMALL_WF "cF0 d00 c29 c2C d01*9", .warns = "protocol",
      .says = "the window overflowed: it holds 2x1 pixels, and 1 more was written"}},
    {"tm9616",
     {TM "d11 d22 c80 r c00", .answers = "22 ", .warns = "protocol",
      .says = "no dummy read: the first read after an address change or a write returns the stale "
              "byte 22"}},
    {"wf35",
     {"set.width=16 expect=FF0000,FF00 " SMALL_WF "cF0 d03 c29 c2C d00F8 dE007", .fails = "picture",
      .says = "the two bytes of each RGB565 pixel are swapped"}},
    {"wf35",
     {"set.width=16 expect=FF0000,FF00 " SMALL_WF "cF0 d03 c29 c2C d001F d07E0", .fails = "picture",
      .says = "red and blue are swapped"}},
    {"tm9616", {"reset=2us", .says = "WR never moves"}},
};

static const struct panel_case EDGES[] = {
    /* CS may make the strobes, and strobes for another chip are no concern of this one. */
    {"tm9616", {TM "CS=1@100ns WR=0@200ns D=0@300ns CS=0@500ns CS=1@620ns", .unsure = ""}},
    {"tm9616", {TM "CS=1@100ns WR=0@200ns D=0@300ns CS=0@500ns CS=1@619ns", .fails = "tCCLW"}},
    {"tm9616", {TM "CS=1@100ns WR=0@200ns RD=0@200ns WR=1@210ns RD=1@210ns", .warns = ""}},
    {"tm9616",
     {TM "RD=0@1100ns RD=1@1200ns c00", .fails = "protocol", .says = "asserted together"}},
    /* RD is left low from the start, so its own strobe is never seen whole. */
    {"tm9616", {"RD=0@0ns " TM, .fails = "protocol", .says = "asserted together"}},
    {"tm9616", {TM "A0=1@1100ns c00", .fails = "tAW8"}},
    /* What changes with the end of a write comes after it. */
    {"tm9616", {TM "dhold=0ns d77 dhold=20ns c80 r r", .fails = "tDH8", .answers = "77 77 "}},
    {"wf35", {"cs_setup=-5ns c36 d00", .fails = "tCS"}},
    {"wf35", {"cs_setup=5ns cs_hold=-5ns cA1 r", .fails = "tCSH"}},
    {"wf35", {"set.bus=6800-cs E=0@1ns c36 d00", .warns = "protocol", .says = "E is not asserted"}},
    /* A command uses only the low byte of a wide bus. */
    {"wf35", {"set.width=16 DB=FF00@1399ns c00 c36 d00", .unsure = ""}},
    {"wf35", {"set.width=16 cF0 d03 c2C DB=FF00@1399ns d00", .fails = "tDSW"}},
    /* The chip is fast only between the selection of the PLL and the next reset. */
    {"wf35", {WF_PLL TIGHT "width=13ns gap=13ns c36 d00", .warns = ""}},
    {"wf35",
     {WF_PLL TIGHT "width=13ns gap=13ns c36 d00 reset=100us c36 d00", .fails = "cycle.prelock"}},
    {"wf35", {WF_PLL TIGHT "width=13ns gap=13ns cE0 d01 c36 d00", .fails = "cycle.prelock"}},
    {"wf35",
     {"cs_setup=2ns " WF_PLL TIGHT "width=20ns c00 c00 reset=100us c00", .warns = "tPWCSL",
      .says = "the limit for a write, at this system clock"}},
    {"tm9616",
     {"RESET=0@10ns c00 RESET=1@2us wait=5us c20 c0C d00", .warns = "protocol",
      .says = "ignores a write while RESET is asserted"}},
};

static const struct panel_case SOURCES[] = {
    /* A live bench. */
    {"tm9616", {TM "D=12@500ns r r", .fails = "protocol", .says = "both sides drive D"}},
    {"tm9616", {TM "D=12@500ns D=z@1000ns r r", .unsure = ""}},
    {"tm9616", {TM "rwidth=139ns r r", .fails = "tACC8", .answers = "xx xx "}},
    /* A dump in which a test bench answers: unknown until the access time, and again at the end. */
    {"tm9616", {WIRES TM "r D=x@1000ns D=55@1140ns r D=x@10ns D=z@100ns c00", .unsure = ""}},
    {"tm9616", {WIRES TM "r D=x@1000ns r", .fails = "protocol", .says = "both sides drive"}},
    {"tm9616", {WIRES TM "r D=55@1140ns r D=x@50ns D=00@100ns c00", .fails = "tOH8"}},
    {"tm9616", {WIRES TM "r D=55@1140ns r D=z@20ns D=00@50ns c00", .fails = "tOH8"}},
    /* Its answer may come as the read ends, and its X may last until the host's turn. */
    {"tm9616", {WIRES TM "rwidth=140ns r r D=55@0ns D=z@100ns c00", .unsure = ""}},
    {"tm9616", {WIRES TM "rwidth=140ns r r D=55@1ps D=z@100ns c00", .fails = "tOH8"}},
    {"tm9616", {WIRES TM "r D=55@1140ns r D=x@10ns D=00@100ns c00", .unsure = "tOH8"}},
    {"tm9616", {WIRES TM "r D=55@1140ns r D=x@10ns D=00@99ns c00", .fails = "tOH8"}},
    {"tm9616", {WIRES "dhold=off " TM "r r", .fails = "protocol", .says = "both sides drive"}},
    /* Two states: the bus falls to 0, or holds its level, when the chip lets go. */
    {"tm9616", {TWO_STATES TM "D=0@20ns r D=55@1140ns r D=00@20ns c40", .warns = "", .unsure = ""}},
    {"tm9616", {TWO_STATES TM "r r", .warns = "protocol", .says = "both sides may drive it"}},
    {"tm9616", {CAPTURED_TM "r D=55@1140ns r c40", .unsure = ""}},
    {"tm9616", {CAPTURED_TM "r D=55@1140ns r D=40@50ns c40", .fails = "tOH8"}},
    {"tm9616", {CAPTURED_TM "r D=55@1140ns r D=75@50ns c40", .unsure = "tOH8"}},
    {"tm9616", {CAPTURED_TM "r D=55@1140ns r D=75@20ns D=40@50ns c40", .fails = "tOH8"}},
    /* Edges in one sample of a capture have no order, so nothing that follows is sure. */
    {"wf35", {CAPTURE "setup=0ns c36 d00", .unsure = "tAS"}},
    {"wf35",
     {CAPTURE "c2A d00 d05 d00 d04 DB=05@0ns c2C d00*3", .unsure = "tDHW, protocol",
      .says = "too coarse to be sure"}},
    {"wf35", {CAPTURE "c01 DB=05@0ns c00 d00", .unsure = "tDHW, command.wait"}},
    {"wf35", {CAPTURE "c00 DB=05@0ns RD=0@1100ns RD=1@1200ns d00", .fails = "protocol"}},
    /* RS changes in a strobe, which may be two strobes once any is as short as a sample. */
    {"wf35", {CAPTURE "RS=1@1050ns c00", .fails = "tAS"}},
    {"wf35", {CAPTURE "RS=1@1050ns c00 width=10ns c00", .fails = "", .says = "lost strobes"}},
    {"tm9616", {"d00 c01", .fails = "protocol"}},
    /* Pins that are missing. */
    {"tm9616", {"without=CS without=RD without=RESET c20 c0C c40 c80 d01", .unsure = ""}},
    {"tm9616", {"without=D " TM, .unsure = "", .warns = ""}},
    {"tm9616", {"without=A0 expect=0 " TM, .unsure = "picture", .says = "without all of A0"}},
    {"wf35", {"without=DB " WF_PLL TIGHT "width=13ns gap=13ns c36 d00", .unsure = ""}},
    /* No reset: the chip is set up, and the trace may start anywhere. */
    {"wf35", {TIGHT "width=13ns gap=13ns d12 d34 c36 d00", .warns = "", .unsure = ""}},
    {"wf35", {"expect=10101*2 c2C d01*6", .warns = "", .unsure = "", .says = "taken to be set up"}},
    {"wf35", {"expect=10101*2 c2C d01*3", .unsure = "picture"}},
    {"wf35", {"expect=10101*2 c2C d02*6", .unsure = "picture", .says = "does not show the window"}},
    {"wf35", {"expect=10101*2 c2A d0 d0 d0 d1 c2B d0*4 c2C d02*6", .fails = "picture"}},
    /* Before the design's own reset ends. */
    {"tm9616",
     {"WR=x@0ns RD=x@0ns CS=x@0ns RESET=x@0ns A0=x@0ns WR=1@50ns RD=1@50ns CS=0@50ns "
      "RESET=1@50ns A0=0@50ns " TM,
      .warns = "", .unsure = ""}},
    {"tm9616",
     {"WR=0@0ns RD=0@0ns RESET=0@0ns WR=1@50ns RD=1@50ns RESET=1@50ns " TM, .warns = "",
      .unsure = ""}},
    {"tm9616",
     {"RESET=0@0ns RESET=1@1us wait=3us c20 c0C d00", .unsure = "tRW", .says = "from the start"}},
    {"tm9616", {TM "WR=x@100ns WR=1@200ns c00", .fails = "levels", .says = "WR is unknown"}},
    {"tm9616", {TM "CS=1@100ns WR=z@200ns", .unsure = ""}},
    {"tm9616", {"CS=x@0ns " TM, .fails = "levels", .says = "CS is unknown"}},
    {"tm9616", {"RD=z@0ns " TM, .fails = "levels", .says = "RD is undriven"}},
};

static void assert_panel_case(const struct panel_case *test)
{
    bool is_small = strcmp(test->panel, "wf35") == 0;
    struct panel *panel =
        is_small ? must_open_resized(test->panel, 2, 1, NULL, NULL) : must_open(test->panel);

    assert_bus_case(panel, &test->test);
    panel_free(panel);
}

START_TEST(names_each_fault_from_the_field)
{
    assert_panel_case(&FIELD_FAULTS[_i]);
}
END_TEST

START_TEST(finds_the_strobes)
{
    assert_panel_case(&EDGES[_i]);
}
END_TEST

START_TEST(judges_each_kind_of_source_fairly)
{
    assert_panel_case(&SOURCES[_i]);
}
END_TEST

START_TEST(answers_from_the_access_time_until_the_hold_time)
{
    const uint64_t idle = BUS_WRITE | BUS_READ | BUS_RESET | BUS_DATA;
    const struct sample samples[] = {
        {0, idle, BUS_DATA}, {1000000, idle & ~BUS_READ, BUS_DATA}, {1200000, idle, BUS_DATA}};
    const struct {
        int64_t time_ps;
        uint64_t level;
        uint64_t unknown;
    } WANTED[] = {
        {999999, 0xFF, 0xFF}, {1139999, 0, 0xFF}, {1140000, 0x10, 0},    {1209999, 0x10, 0},
        {1210000, 0, 0xFF},   {1299999, 0, 0xFF}, {1300000, 0xFF, 0xFF},
    };
    struct panel *panel = must_open("tm9616");
    struct error error;
    struct checker *checker =
        checker_new(&(struct check_config){.panel = panel, .connected = UINT64_MAX}, &error);
    struct sink sink = checker_input(checker);

    sink.read(sink.context, samples, COUNT_OF(samples));
    for (size_t i = 0; i < COUNT_OF(WANTED); i++) {
        struct sample seen = drive_at(checker_drive(checker), WANTED[i].time_ps);

        ck_assert_uint_eq(seen.level & BUS_LOW_BYTE, WANTED[i].level);
        ck_assert_uint_eq(seen.unknown & BUS_LOW_BYTE, WANTED[i].unknown);
    }
    checker_free(checker);
    panel_free(panel);
}
END_TEST

START_TEST(reports_each_id_once_under_any_setting)
{
    struct panel *panel = must_open("wf35");
    const struct result *result = check_bus_wave(panel, "set.bus=6800-e c36 d00");
    size_t count = result->check_count;

    ck_assert_double_eq(must_find(result, "tAS")->min, 2);
    ck_assert_str_eq(must_find(result, "tPWLW")->reason, "applies only with bus=8080");
    result = check_bus_wave(panel, "c36 d00");
    ck_assert_uint_eq(result->check_count, count);
    ck_assert_double_eq(must_find(result, "tAS")->min, 1);
    ck_assert_int_eq(must_find(result, "tPLW")->status, STATUS_SKIPPED);
    for (size_t i = 0; i < count; i++) {
        ck_assert_ptr_eq(must_find(result, result->checks[i].id), &result->checks[i]);
    }
    panel_free(panel);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, names_each_fault_from_the_field, FIELD_FAULTS);
    ADD_LOOP(tests, finds_the_strobes, EDGES);
    ADD_LOOP(tests, judges_each_kind_of_source_fairly, SOURCES);
    tcase_add_test(tests, answers_from_the_access_time_until_the_hold_time);
    tcase_add_test(tests, reports_each_id_once_under_any_setting);
}
