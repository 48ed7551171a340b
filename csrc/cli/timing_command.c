/* `timing`: finds a timing, or takes one, and has the model play it to the checker. */
#include "cli/run_one.h"
#include "cli/timing_mode.h"
#include "core/text.h"
#include "report/json_report.h"
#include "run/timing/timing_table.h"

static const struct option OPTIONS[] = {
    {"clock", 0, "RATE",
     "find the timing with the most margin at this clock (default: the typical); or a mode's "
     "clock"},
    {"mode", 0, "FILE|TEXT", "check a mode that you have, in any notation that --format has"},
    {"display", 0, "NAME", "which mode to take, of several in one file"},
    {"define", 'D', "NAME[=VALUE]", "a macro, for a mode in C or in a devicetree"},
    {"undefine", 'U', "NAME", "a macro that is not defined, to settle an #if"},
    {"include", 'I', "DIR", "a folder of the files that it includes"},
    {"modeline", 0, "TEXT", "as --mode, for an X11 modeline"},
    {"dts", 0, "FILE", "as --mode, for a devicetree"},
    {"width", 0, "N", "a mode's pixels in a row; this and the next eleven also override a --mode"},
    {"hfront", 0, "N", "its horizontal front porch, in clocks"},
    {"hsync", 0, "N", "its horizontal sync pulse"},
    {"hback", 0, "N", "its horizontal back porch"},
    {"height", 0, "N", "its rows"},
    {"vfront", 0, "N", "its vertical front porch, in lines"},
    {"vsync", 0, "N", "its vertical sync pulse"},
    {"vback", 0, "N", "its vertical back porch"},
    {"hsync-active", 0, "LEVEL", "low or high"},
    {"vsync-active", 0, "LEVEL", "low or high"},
    {"de-active", 0, "LEVEL", "low or high"},
    {"drive-edge", 0, "EDGE", "rising or falling: the edge of the clock on which the pins change"},
    {"format", 0, "FORMAT",
     "print the timing as a table, verilog or c; or for RGB as a modeline, dts, zephyr, "
     "dpi_timings, dtparam, esp-idf, ltdc, drm, display_timing, or a panel file: panel"},
    {"set", 0, "KEY=VALUE", "a setting of the panel, such as mode=de or width=16"},
    POLICY_OPTIONS,
    {"json", 0, NULL, "print the report on standard output, and the rest on standard error"},
    {"out", 0, "DIR", "also write the reports here"},
    {0},
};

struct timing_run {
    struct run_one one; /* first, as `amend` is given it */
    struct timing_table table;
    bool is_given; /* the timing is the user's, not the solver's */
    const char *format;
};

static bool read_mode(const struct arguments *arguments, const struct timing_solver *solver,
                      const struct timing_request *request, struct timing_table *table,
                      struct error *error)
{
    struct mode_source source = {0};

    return timing_open_mode(arguments, &source, request->arena, error) &&
           solver->read_mode(table, request, &source, error);
}

static bool make_table(struct timing_run *run, struct error *error)
{
    const struct arguments *arguments = run->one.arguments;
    struct scenario *scenario = &run->one.scenario;
    const struct timing_solver *solver = scenario->panel->protocol->solver;
    const struct timing_request request = {scenario->panel, &scenario->set, &scenario->model,
                                           &run->one.suite.arena, NULL};
    const char *clock = arguments_value(arguments, "clock");
    struct clock_rate rate = {0, CLOCK_EVEN_DUTY};

    run->is_given = timing_has_mode(arguments);
    if (run->is_given && !(solver && solver->read_mode)) {
        return FAIL(error, "a mode describes an RGB panel, and %s is not one", scenario->panel->id);
    }
    if (run->is_given) {
        return read_mode(arguments, solver, &request, &run->table, error);
    }
    if (clock && !clock_rate_parse(clock, &rate, error)) {
        return FAIL_ABOUT(error, (struct origin){0}, "--clock");
    }
    if (rate.duty != CLOCK_EVEN_DUTY) {
        return FAIL(error, "--clock: timing takes a frequency, and no duty");
    }
    return timing_table_solve(&run->table, &request, rate.millihertz, error);
}

static void add_notes(void *context, struct result *result)
{
    const struct timing_run *run = context;

    for (size_t i = 0; i < run->table.note_count; i++) {
        result_note(result, "%s", run->table.notes[i]);
    }
    if (run->table.unstated[0] != '\0') {
        result_leave_out(result, "%s (not given)", run->table.unstated);
    }
    for (size_t i = 0; i < run->table.caveat_count; i++) {
        result_depend_on(result, "%s", run->table.caveats[i]);
    }
    if (result_verdict(result) != VERDICT_FAIL) {
        return;
    }
    if (run->is_given) {
        run->table.panel->protocol->solver->advise(&run->table, &run->one.scenario.set, result);
    } else {
        result_note(result,
                    "no timing is legal at this clock: the rows that fail make it impossible");
    }
}

static void print_aside(const char *label, const char *words)
{
    char text[REASON_SIZE + NAME_SIZE];

    text_format(text, sizeof text, "%s: %s.", label, words);
    terminal_paragraph(terminal_on(stderr), 0, text);
}

/* Standard output holds the timing alone. */
static void print_source(const struct timing_table *table, const char *format)
{
    timing_table_write(stdout, table, format);
    fflush(stdout);
    for (size_t i = 0; i < table->note_count; i++) {
        print_aside("Note", table->notes[i]);
    }
    for (size_t i = 0; i < table->caveat_count; i++) {
        print_aside("Unchecked", table->caveats[i]);
    }
}

/* A file that is about to be compiled must never get a timing that fails. */
static bool print(const struct timing_run *run, const struct outcome *outcome, struct error *error)
{
    bool wants_json = arguments_value(run->one.arguments, "json") != NULL;
    bool is_table = text_same(run->format, TIMING_TEXT);
    bool passes = outcome->ending == ENDING_PASS;
    FILE *stream = is_table && !wants_json ? stdout : stderr;

    if (is_table && (passes || run->is_given)) {
        timing_table_write(stream, &run->table, TIMING_TEXT);
        fputc('\n', stream);
    }
    if (is_table || !passes) {
        run_one_print(&run->one, stream);
    } else {
        print_source(&run->table, run->format);
    }
    if (!wants_json) {
        return true;
    }
    json_t *report = json_of_outcome(outcome);
    json_object_set_new(report, "timing",
                        passes || run->is_given ? json_of_timing_table(&run->table) : json_null());
    return json_print(report, stdout, error);
}

static bool solve_and_check(struct timing_run *run, enum exit_code *code, struct error *error)
{
    struct run_one *one = &run->one;
    const char *format = arguments_value(one->arguments, "format");

    run->format = format ? format : TIMING_TEXT;
    one->folder = arguments_value(one->arguments, "out");
    one->amend = add_notes;

    one->scenario.model.design = (struct setting){"design", MODEL_DESIGN, {0}};
    /* Full-on and full-off dots, which every kind of panel shows exactly in one frame. */
    one->scenario.picture.pattern = PATTERN_BARS;
    bool ok = make_table(run, error) && timing_table_suits(&run->table, run->format, error);
    if (ok && !text_same(run->format, TIMING_TEXT) && arguments_value(one->arguments, "json")) {
        return FAIL(error, "give --json or --format, not both");
    }
    ok = ok && run_one_start(one, error) && print(run, one->outcome, error);
    *code = ok ? exit_code_of(one->outcome->ending) : EXIT_BAD_INPUT;
    return ok;
}

/* With no panel, the first protocol that has notations reads the mode. */
static bool convert(const struct arguments *arguments, struct error *error)
{
    static const char *const PANEL_FLAGS[] = {"set", "strict", "waive", "json", "out", NULL};
    const char *panel_flag = timing_first_flag(arguments, PANEL_FLAGS);
    const char *format = arguments_value(arguments, "format");
    const struct protocol *const *protocol = PROTOCOLS;
    struct arena arena = {0};
    struct timing_table table;

    if (!format || !timing_has_mode(arguments)) {
        return FAIL(error,
                    "timing needs a PANEL, or else a mode and a --format to convert it to; "
                    "for example: %s",
                    TIMING_COMMAND.example);
    }
    if (panel_flag) {
        return FAIL(error, "--%s needs a PANEL", panel_flag);
    }
    while (!(*protocol)->solver || !(*protocol)->solver->read_mode) {
        protocol++;
    }
    bool ok = read_mode(arguments, (*protocol)->solver, &(struct timing_request){.arena = &arena},
                        &table, error) &&
              timing_table_suits(&table, format, error);

    if (ok) {
        print_source(&table, format);
    }
    arena_free(&arena);
    return ok;
}

static bool timing(const struct arguments *arguments, enum exit_code *code, struct error *error)
{
    static const char *const OWN_FLAGS[] = {MODE_SOURCE_FLAGS, MODE_READING_FLAGS, MODE_PART_FLAGS,
                                            "format", NULL};
    static const char *const SOURCE_FLAGS[] = {MODE_SOURCE_FLAGS, NULL};
    static const char *const READING_FLAGS[] = {MODE_READING_FLAGS, NULL};
    const char *reading_flag = timing_first_flag(arguments, READING_FLAGS);

    if (reading_flag && !timing_first_flag(arguments, SOURCE_FLAGS)) {
        return FAIL(error, "--%s needs a --mode", reading_flag);
    }
    if (arguments->operand_count == 0) {
        *code = EXIT_PASS;
        return convert(arguments, error);
    }
    struct timing_run run = {0};
    bool ok = run_one_read(&run.one, arguments, NULL, OWN_FLAGS, error) &&
              solve_and_check(&run, code, error);

    run_one_free(&run.one);
    return ok;
}

const struct command TIMING_COMMAND = {
    .name = "timing",
    .operands = "[PANEL]",
    .summary = "Finds a legal timing for a clock, or checks a mode that you have. It needs no RTL. "
               "With no PANEL, it converts a mode, or makes a panel file of it. "
               "Back porches leave the sync pulse out.",
    .example = "panelsim timing afv800480 --clock 27MHz --format dts",
    .options = OPTIONS,
    .min_operands = 0,
    .max_operands = 1,
    .run = timing,
};
