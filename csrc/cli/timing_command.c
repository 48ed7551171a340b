/* `timing`: finds a timing, or takes one, and has the model play it to the checker. */
#include <string.h>

#include "cli/run_one.h"
#include "core/text.h"
#include "report/json_report.h"
#include "run/timing/timing_table.h"

static const struct option OPTIONS[] = {
    {"clock", 0, "RATE",
     "find the timing with the most margin at this clock (default: the typical)"},
    {"mode", 0, "FILE|TEXT", "check a mode that you have, in any notation that --format has"},
    {"display", 0, "NAME", "which mode to take, of several in one file"},
    {"define", 'D', "NAME[=VALUE]", "a macro, for a mode in C or in a devicetree"},
    {"include", 'I', "DIR", "a folder of the files that it includes"},
    {"modeline", 0, "TEXT", "as --mode, for an X11 modeline"},
    {"dts", 0, "FILE", "as --mode, for a devicetree"},
    {"format", 0, "FORMAT", "print the timing as a table, verilog, c, modeline, dts or zephyr"},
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

static bool gather(const struct arguments *arguments, const char *name, struct value_list *list,
                   struct arena *arena, struct error *error)
{
    for (size_t i = 0; i < arguments->option_count; i++) {
        const struct given_option *given = &arguments->options[i];

        if (strcmp(given->option->name, name) == 0 &&
            !value_list_add(list, arena, (struct setting){name, given->value, {0}}, error)) {
            return false;
        }
    }
    return true;
}

static bool open_source(const struct arguments *arguments, struct mode_source *source,
                        struct arena *arena, struct error *error)
{
    const char *modeline = arguments_value(arguments, "modeline");
    const char *dts = arguments_value(arguments, "dts");

    source->display = arguments_value(arguments, "display");
    if (!gather(arguments, "include", &source->includes, arena, error) ||
        !gather(arguments, "define", &source->defines, arena, error)) {
        return false;
    }
    if (modeline) {
        source->notation = "modeline";
        mode_source_from_text(source, modeline);
        return true;
    }
    if (dts) {
        source->notation = "dts";
        return mode_source_from_file(source, dts, arena, error);
    }
    return mode_source_from_either(source, arguments_value(arguments, "mode"), arena, error);
}

static bool make_table(struct timing_run *run, struct error *error)
{
    const struct arguments *arguments = run->one.arguments;
    struct scenario *scenario = &run->one.scenario;
    const struct timing_solver *solver = scenario->panel->protocol->solver;
    const struct timing_request request = {scenario->panel, &scenario->set, &scenario->model,
                                           &run->one.suite.arena, NULL};
    const char *clock = arguments_value(arguments, "clock");
    int sources = (arguments_value(arguments, "mode") != NULL) +
                  (arguments_value(arguments, "modeline") != NULL) +
                  (arguments_value(arguments, "dts") != NULL);
    struct clock_rate rate = {0, CLOCK_EVEN_DUTY};
    struct mode_source source = {0};

    if ((clock != NULL) + sources > 1) {
        return FAIL(error, "give only one of --clock, --mode, --modeline and --dts");
    }
    run->is_given = sources > 0;
    if (run->is_given && !(solver && solver->read_mode)) {
        return FAIL(error, "a mode describes an RGB panel, and %s is not one", scenario->panel->id);
    }
    if (run->is_given) {
        return open_source(arguments, &source, request.arena, error) &&
               solver->read_mode(&run->table, &request, &source, error);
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
        timing_table_write(stdout, &run->table, run->format);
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

static bool timing(const struct arguments *arguments, enum exit_code *code, struct error *error)
{
    static const char *const OWN_FLAGS[] = {"clock",    "mode", "display", "define", "include",
                                            "modeline", "dts",  "format",  NULL};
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
