#include "core/text.h"
#include "protocols/rgb/protocol.h"
#include "support/harness.h"

#define ROW_B "- {id: b, quantity: data.hold, unit: ns, min: 4}"

static const char *const LINES[] = {
    "id: small",
    "protocol: rgb",
    "width: 16",
    "height: 8",
    "pins:",
    "- {name: CK, role: clock}",
    "- {name: DE, role: enable}",
    "- {name: R, role: red, bits: 5}",
    "- {name: G, role: green, bits: 6}",
    "- {name: B, role: blue, bits: 5}",
    "interface: {sampling_edge: rising, placement: de}",
    "typical: {clock: 9MHz, hsync: 1, hback: 2, hfront: 3, vsync: 1, vback: 1, vfront: 2}",
    "symbols: {Tc: clock.period}",
    "rows:",
    "- {id: a, quantity: data.setup, unit: ns, min: 5, max: 1.5 * Tc – 0.01us + b}",
    ROW_B,
};

/* The file above, with one line replaced. */
static struct panel *parse_with(int64_t line, const char *replacement, struct error *error)
{
    char text[CAUSE_SIZE] = "";

    for (int64_t i = 0; i < (int64_t)COUNT_OF(LINES); i++) {
        text_append(text, sizeof text, "%s\n", i + 1 == line ? replacement : LINES[i]);
    }
    return panel_parse("small.yaml", text, strlen(text), error);
}

static const struct {
    int64_t line;
    const char *text;
    const char *cause;
} MISTAKES[] = {
    {1, "format: 2", "format 2"},
    {1, "id: two words", "letters, digits"},
    {2, "protocol: lvds", "unknown protocol 'lvds'"},
    {3, "widht: 16", "unknown key 'widht'"},
    {3, "width: 0", "out of range"},
    {7, "- {name: CK, role: enable}", "already a pin called CK"},
    {7, "- {name: DE, role: clock}", "CK already has the role"},
    {7, "- {name: DE, role: data}", "unknown role 'data'"},
    {8, "- {name: R, role: red, bits: 9}", "from 1 to 8"},
    {11, "interface: {placement: de}", "'sampling_edge' is missing"},
    {11, "interface: {sampling_edge: up, placement: de}", "falling, rising"},
    {11, "interface: {sampling_edge: rising, placement: sync}", "hsync and vsync"},
    {12, "typical: {clock: 9}", "not a frequency"},
    {13, "symbols: {Tc: clock}", "unknown quantity 'clock'"},
    {16, "- {id: a, quantity: data.hold, unit: ns, min: 4}\n" ROW_B, "already given on line 15"},
    {16, "- {id: b, quantity: data.hold, min: 4}", "'unit' is missing"},
    {16, "- {id: b, quantity: data.hold, unit: sec, min: 4}", "unknown unit 'sec'"},
    {16, "- {id: b, quantity: data.hold, unit: clk, min: 4}", "cannot be given in clk"},
    {16, "- {id: b, quantity: data.hold, unit: ns, typ: 4}", "could never fail"},
    {16, "- {id: b, quantity: data.hold, unit: ns, min: 5, max: 4}", "is above max"},
    {16, "- {id: b, quantity: data.hold, unit: ns, min: Tx - 1}", "'Tx' is not"},
    {16, "- {id: b, quantity: data.hold, unit: ns, min: 4 MHz}", "does not fit"},
    {16, "- {id: b, quantity: data.hold, unit: ns, min: 4 5}", "cannot read '5'"},
    {16, "- {id: b, quantity: data.hold, unit: ns, min: Tc -}", "ends where"},
    {16, "- {id: b, quantity: data.hold, unit: ns, min: }", "has no value"},
    {16, "- {id: levels, quantity: data.hold, unit: ns, min: 4}\n" ROW_B, "every panel has"},
};

START_TEST(a_mistake_gets_its_file_line_and_cause)
{
    struct error error = {0};

    ck_assert_ptr_null(parse_with(MISTAKES[_i].line, MISTAKES[_i].text, &error));
    ck_assert_contains(error.cause, MISTAKES[_i].cause);
    ck_assert_str_eq(error.file, "small.yaml");
    ck_assert_int_eq(error.line, MISTAKES[_i].line);
}
END_TEST

START_TEST(a_limit_is_a_sum_of_numbers_and_measurements)
{
    struct error error = {0};
    struct panel *panel = parse_with(0, "", &error);
    int64_t latest[MAX_QUANTITIES] = {[RGB_CLOCK_PERIOD] = 100000, [RGB_DATA_HOLD] = 7};
    int64_t value = 0;

    ck_assert_msg(panel, "%s", error.cause);
    ck_assert(limit_value(&panel->rows[0].limits[LIMIT_MAX], latest, &value));
    ck_assert_int_eq(value, 150000 - 10000 + 7);
    latest[RGB_DATA_HOLD] = NEVER;
    ck_assert(!limit_value(&panel->rows[0].limits[LIMIT_MAX], latest, &value));
    ck_assert_uint_eq(panel->all_pins & RGB_DATA, 0xF8FCF8);
    panel_free(panel);
}
END_TEST

START_TEST(a_panel_is_found_by_its_part_number_in_any_case)
{
    struct panel *panel = must_open("tcg084vglaaann-an50");

    ck_assert_str_eq(panel->id, "tcg084");
    panel_free(panel);
}
END_TEST

START_TEST(every_built_in_row_cites_its_datasheet)
{
    struct error error = {0};
    struct panel *panel = panel_open_builtin((size_t)_i, &error);

    ck_assert_msg(panel, "%s", error.cause);
    for (size_t i = 0; i + COMMON_QUANTITIES < panel->row_count; i++) {
        ck_assert_str_ne(panel->rows[i].section, "");
        ck_assert_str_ne(panel->rows[i].measured, "");
    }
    panel_free(panel);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, a_mistake_gets_its_file_line_and_cause, MISTAKES);
    tcase_add_test(tests, a_limit_is_a_sum_of_numbers_and_measurements);
    tcase_add_test(tests, a_panel_is_found_by_its_part_number_in_any_case);
    tcase_add_loop_test(tests, every_built_in_row_cites_its_datasheet, 0,
                        (int)panel_builtin_count());
}
