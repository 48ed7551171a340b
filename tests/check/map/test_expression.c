#include "check/map/expression.h"
#include "support/harness.h"

static const struct signal SIGNALS[] = {
    {"tb", "up", 0, 7, true, SIGNAL_LOGIC, SIGNAL_INTERNAL, 0},
    {"tb", "part", 0, 0, true, SIGNAL_LOGIC, SIGNAL_INTERNAL, 1},
    {"tb", "part", 1, 1, true, SIGNAL_LOGIC, SIGNAL_INTERNAL, 2},
    {"tb", "mem[2]", 5, 2, true, SIGNAL_LOGIC, SIGNAL_INTERNAL, 3},
    {"tb.a", "hs", 0, 0, false, SIGNAL_LOGIC, SIGNAL_INTERNAL, 4},
    {"tb.b", "hs", 0, 0, false, SIGNAL_LOGIC, SIGNAL_INTERNAL, 5},
    {"tb", "Channel 1", 0, 0, false, SIGNAL_LOGIC, SIGNAL_INTERNAL, 6},
    {"tb", "vdd", 0, 0, false, SIGNAL_REAL, SIGNAL_INTERNAL, 7},
    {"tb.a", "up[1]", 1, 0, true, SIGNAL_LOGIC, SIGNAL_INTERNAL, 8},
    {"tb", "3", 0, 0, false, SIGNAL_LOGIC, SIGNAL_INTERNAL, 9},
    {"tb.a", "1", 0, 0, false, SIGNAL_LOGIC, SIGNAL_INTERNAL, 10},
    {"tb.b", "1", 0, 0, false, SIGNAL_LOGIC, SIGNAL_INTERNAL, 11},
};
static const struct signal_list LIST = {SIGNALS, COUNT_OF(SIGNALS)};

static const struct {
    const char *text;
    bool is_good;
    const char *result; /* as it is written back, or the cause */
} CASES[] = {
    {"up", true, "up[0:7]"},
    {"UP[2:3]", true, "up[2:3]"},
    {"up[3:2]", true, "{up[3],up[2]}"},
    {"up[1]", true, "up[1]"},
    {"a.up[1]", true, "tb.a.up[1][1:0]"},
    {"part", true, "part[1:0]"},
    {"mem[2]", true, "mem[2][5:2]"},
    {"mem[2][3]", true, "mem[2][3]"},
    {"~{ a.hs , !tb.b.hs, 2'b10, 0 }", true, "{~tb.a.hs,tb.b.hs,3'b011}"},
    {"{Channel 1,1}", true, "{Channel 1,1'b1}"},
    {"3", true, "3"},
    {"1", true, "4'b0001"},
    {"a.1", true, "tb.a.1"},
    {"0x5", true, "4'b0101"},
    {"hs", false, "could be tb.a.hs or tb.b.hs"},
    {"16", false, "does not fit in 4 bits"},
    {"vdd", false, "not a logic signal"},
    {"{up", false, "'}' is missing"},
    {"{up}x", false, "cannot read 'x'"},
    {"{up,up,up,up,up,up,up,up,up}", false, "more than 64 bits"},
};

START_TEST(an_expression_gives_its_wires_or_its_cause)
{
    struct error error = {0};
    struct bundle bundle;
    char text[CAUSE_SIZE];

    ck_assert_int_eq(expression_parse(CASES[_i].text, LIST, "tb", 4, &bundle, &error),
                     CASES[_i].is_good);
    if (CASES[_i].is_good) {
        expression_format(&bundle, LIST, "tb", text, sizeof text);
        ck_assert_str_eq(text, CASES[_i].result);
    } else {
        ck_assert_contains(error.cause, CASES[_i].result);
    }
}
END_TEST

START_TEST(the_left_index_is_the_most_significant_bit)
{
    struct error error = {0};
    struct bundle bundle;

    ck_assert(expression_parse("{up[0],mem[2][2]}", LIST, "tb", 4, &bundle, &error));
    ck_assert(bundle.wires[1].signal == 0 && bundle.wires[1].bit == 7);
    ck_assert(bundle.wires[0].signal == 3 && bundle.wires[0].bit == 0);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, an_expression_gives_its_wires_or_its_cause, CASES);
    tcase_add_test(tests, the_left_index_is_the_most_significant_bit);
}
