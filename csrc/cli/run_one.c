#include "cli/run_one.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

#include "cli/run_progress.h"
#include "core/file.h"
#include "core/text.h"
#include "report/file_names.h"
#include "report/json_report.h"
#include "report/junit.h"
#include "report/terminal/margin_table.h"
#include "run/pool.h"
#include "run/run.h"

bool run_one_read(struct run_one *one, const struct arguments *arguments, const char *operand_key,
                  const char *const *own_flags, struct error *error)
{
    static const char *const NOT_KEYS[] = {"json", "out", "list-signals", NULL};
    struct scenario *scenario = &one->scenario;
    struct arena *arena = &one->suite.arena;
    const char *folder = arguments_value(arguments, "out");

    *one = (struct run_one){.arguments = arguments, .folder = folder ? folder : DEFAULT_OUT_FOLDER};
    scenario_defaults(scenario);
    for (size_t i = 0; i < arguments->operand_count; i++) {
        const char *key = i == 0 ? "panel" : operand_key;

        if (!scenario_apply_flag(scenario, key, arguments->operands[i], arena, error)) {
            return false;
        }
    }
    for (size_t i = 0; i < arguments->option_count; i++) {
        const struct given_option *given = &arguments->options[i];
        const char *name = given->option->name;

        if (text_find(NOT_KEYS, name) < 0 && (!own_flags || text_find(own_flags, name) < 0) &&
            !scenario_apply_flag(scenario, name, given->option->value ? given->value : "true",
                                 arena, error)) {
            return false;
        }
    }
    return suite_attach_panels(&one->suite, scenario, error);
}

static void print_match(void *context, const struct pin_table *pins)
{
    const struct run_one *one = context;
    char heading[CAUSE_SIZE];

    text_format(heading, sizeof heading, "Pins of %s%s%s:", one->scenario.panel->id,
                pins->scope[0] ? ", in " : "", pins->scope);
    terminal_paragraph(one->terminal, 0, heading);
    pin_table_print(one->terminal, pins);
    fputc('\n', one->terminal.stream);
    fflush(one->terminal.stream);
}

static void print_building(void *context)
{
    (void)context;
    fputs("Building the design; later runs will not have to.\n", stderr);
}

static void print_handing_over(void *context, const char *simulator, const char *hazard)
{
    char text[CAUSE_SIZE];

    (void)context;
    text_format(text, sizeof text, "Running on %s, because of %s. --simulator verilator is faster.",
                simulator, hazard);
    terminal_paragraph(terminal_on(stderr), 0, text);
}

static void print_reading(void *context, int64_t done, int64_t total)
{
    char label[NAME_SIZE];

    (void)context;
    text_format(label, sizeof label, "%" PRId64 " MB read", done / MILLION);
    progress_bar_draw(done, total, label);
}

static void run_job(void *context, size_t index)
{
    const struct run_one *one = context;
    const struct run_watcher watcher = {print_match,   print_building, print_handing_over,
                                        print_reading, one->amend,     context};

    (void)index;
    run_scenario(&one->scenario, one->folder, &watcher, one->outcome);
}

static void end_job(void *context, size_t index)
{
    (void)context;
    (void)index;
    progress_bar_erase();
}

static bool run_in_worker(struct run_one *one, struct error *error)
{
    bool wants_json = arguments_value(one->arguments, "json") != NULL;
    /* A worker's standard output goes to standard error, so it gets a stream of its own. */
    FILE *stream = fdopen(dup(wants_json ? STDERR_FILENO : STDOUT_FILENO), "w");

    if (!stream) {
        return FAIL(error, "cannot write to standard output: %s", strerror(errno));
    }
    one->terminal = terminal_on(stream);
    struct pool_work work = {one->outcome, 1, 1, run_job, end_job, one};
    bool ok = pool_run(&work, error);

    fclose(stream);
    return ok && (one->outcome->ending != ENDING_ERROR || FAIL(error, "%s", one->outcome->summary));
}

static bool save_junit(const struct run_one *one, struct error *error)
{
    char path[PATH_SIZE];

    return path_format(path, error, "%s/" JUNIT_NAME, one->folder) &&
           junit_save_rows(&one->outcome->result, path, error);
}

bool run_one_start(struct run_one *one, struct error *error)
{
    if (!run_accepts(&one->scenario, error)) {
        return false;
    }
    one->outcome = outcomes_new(1, error);
    if (!one->outcome) {
        return false;
    }
    one->outcome->seed = one->scenario.seed;
    return run_in_worker(one, error) && (!one->folder || save_junit(one, error));
}

void run_one_print(const struct run_one *one, FILE *stream)
{
    static const struct {
        const char *word;
        enum tone tone;
    } VERDICTS[] = {{"PASS", TONE_GOOD}, {"FAIL", TONE_BAD}, {"INCONCLUSIVE", TONE_CAUTION}};
    const struct outcome *outcome = one->outcome;
    const struct result *result = &outcome->result;
    struct terminal terminal = terminal_on(stream);
    const char *word = VERDICTS[result_verdict(result)].word;
    char text[2 * PATH_SIZE];

    margin_table_print(terminal, result);
    text_format(text, sizeof text, "%s, %s%s%s", result->panel,
                count_show(result->frames, "frame").text, outcome->summary[0] ? ": " : "",
                outcome->summary);
    if (result_holds_forever(result)) {
        text_append(text, sizeof text, ". Its timing holds forever");
    }
    if (result->cause_count > 0) {
        text_append(text, sizeof text, ". %s", result->causes[0].headline);
    }
    if (result_verdict(result) == VERDICT_PASS) {
        result_append_unchecked(result, text, sizeof text);
    }
    fputc('\n', stream);
    if (one->folder) {
        fputs("Reports are in ", stream);
        terminal_wrap(terminal, (int)strlen("Reports are in "), one->folder);
    }
    /* It is never wrapped, so that a log's last line holds all of it. */
    terminal_word(terminal, VERDICTS[result_verdict(result)].tone, (int)strlen(word) + 2, word);
    terminal_word(terminal, TONE_PLAIN, 0, text);
    fputc('\n', stream);
}

static bool run_and_print(struct run_one *one, enum exit_code *code, struct error *error)
{
    bool wants_json = arguments_value(one->arguments, "json") != NULL;

    if (!run_one_start(one, error)) {
        return false;
    }
    *code = exit_code_of(one->outcome->ending);
    run_one_print(one, wants_json ? stderr : stdout);
    return !wants_json || json_print(json_of_outcome(one->outcome), stdout, error);
}

bool run_one_command(const struct arguments *arguments, const char *operand_key,
                     bool (*list)(const struct run_one *one, struct error *error),
                     enum exit_code *code, struct error *error)
{
    struct run_one one;
    bool ok = run_one_read(&one, arguments, operand_key, NULL, error) &&
              (arguments_value(arguments, "list-signals") ? list(&one, error)
                                                          : run_and_print(&one, code, error));

    run_one_free(&one);
    return ok;
}

void run_one_free(struct run_one *one)
{
    outcomes_free(one->outcome, 1);
    suite_free(&one->suite);
}
