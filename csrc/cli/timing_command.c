/* `timing`: finds a timing, or takes one, and has the model play it to the checker. */
#include "cli/run_one.h"
#include "report/json_report.h"
#include "run/timing/timing_table.h"

static const struct option OPTIONS[] = {
    {"clock", 0, "RATE",
     "find the timing with the most margin at this clock (default: the typical)"},
    {"modeline", 0, "TEXT", "check an X11 modeline"},
    {"dts", 0, "FILE", "check the panel-timing or display-timings node of a devicetree source"},
    {"format", 0, "FORMAT", "print the timing as a table, modeline, dts, verilog or c"},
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
    int64_t format;
};

static bool make_table(struct timing_run *run, struct error *error)
{
    const struct arguments *arguments = run->one.arguments;
    struct scenario *scenario = &run->one.scenario;
    const struct timing_solver *solver = scenario->panel->protocol->solver;
    const struct timing_request request = {scenario->panel, &scenario->set, &scenario->model,
                                           &run->one.suite.arena, NULL};
    const char *clock = arguments_value(arguments, "clock");
    const char *modeline = arguments_value(arguments, "modeline");
    const char *dts = arguments_value(arguments, "dts");
    struct clock_rate rate = {0, CLOCK_EVEN_DUTY};

    if ((clock != NULL) + (modeline != NULL) + (dts != NULL) > 1) {
        return FAIL(error, "give only one of --clock, --modeline and --dts");
    }
    run->is_given = modeline || dts;
    if (run->is_given && !(solver && solver->read_mode)) {
        return FAIL(error, "--modeline and --dts describe RGB panels, and %s is not one",
                    scenario->panel->id);
    }
    if (run->is_given) {
        return solver->read_mode(&run->table, &request, modeline ? TIMING_MODELINE : TIMING_DTS,
                                 modeline ? modeline : dts, error);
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

    for (size_t i = 0; i < TIMING_NOTES; i++) {
        if (run->table.notes[i][0] != '\0') {
            result_note(result, "%s", run->table.notes[i]);
        }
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

/* A file that is about to be compiled must never get a timing that fails. */
static bool print(const struct timing_run *run, const struct outcome *outcome, struct error *error)
{
    bool wants_json = arguments_value(run->one.arguments, "json") != NULL;
    bool is_table = run->format == TIMING_TEXT;
    bool passes = outcome->ending == ENDING_PASS;
    FILE *stream = is_table && !wants_json ? stdout : stderr;

    if (is_table && (passes || run->is_given)) {
        timing_table_write(stream, &run->table, TIMING_TEXT);
        fputc('\n', stream);
    }
    if (is_table || !passes) {
        run_one_print(&run->one, stream);
    } else {
        timing_table_write(stdout, &run->table, (enum timing_table_format)run->format);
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
    static const struct field FORMAT = {"format", .choices = TIMING_FORMATS};
    struct run_one *one = &run->one;

    one->folder = arguments_value(one->arguments, "out");
    one->amend = add_notes;

    one->scenario.model.design = (struct setting){"design", MODEL_DESIGN, {0}};
    /* Full-on and full-off dots, which every kind of panel shows exactly in one frame. */
    one->scenario.picture.pattern = PATTERN_BARS;
    bool ok = arguments_number(one->arguments, &FORMAT, &run->format, error) &&
              make_table(run, error) &&
              timing_table_suits(&run->table, (enum timing_table_format)run->format, error);
    if (ok && run->format != TIMING_TEXT && arguments_value(one->arguments, "json")) {
        return FAIL(error, "give --json or --format, not both");
    }
    ok = ok && run_one_start(one, error) && print(run, one->outcome, error);
    *code = ok ? exit_code_of(one->outcome->ending) : EXIT_BAD_INPUT;
    return ok;
}

static bool timing(const struct arguments *arguments, enum exit_code *code, struct error *error)
{
    static const char *const OWN_FLAGS[] = {"clock", "modeline", "dts", "format", NULL};
    struct timing_run run = {0};
    bool ok = run_one_read(&run.one, arguments, NULL, OWN_FLAGS, error) &&
              solve_and_check(&run, code, error);

    run_one_free(&run.one);
    return ok;
}

const struct command TIMING_COMMAND = {
    .name = "timing",
    .operands = "PANEL",
    .summary = "Finds a legal timing for a clock, or checks a mode that you have. It needs no RTL. "
               "Back porches leave the sync pulse out.",
    .example = "panelsim timing afv800480 --clock 27MHz --format dts",
    .options = OPTIONS,
    .min_operands = 1,
    .max_operands = 1,
    .run = timing,
};
