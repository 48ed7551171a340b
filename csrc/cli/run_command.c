/* `run`: chooses scenarios, runs them, and writes the reports of the whole run. */
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

#include "cli/command.h"
#include "cli/run_progress.h"
#include "core/file.h"
#include "core/output.h"
#include "core/text.h"
#include "core/worker_thread.h"
#include "report/html/index_page.h"
#include "report/json_report.h"
#include "report/junit.h"
#include "run/pool.h"
#include "run/run.h"
#include "run/suite.h"
#include "run/waves.h"

enum {
    MAX_JOBS = 1024,
    MAX_SHARDS = 100000,
};

static const struct option OPTIONS[] = {
    {"jobs", 'j', "N", "run N scenarios at once (default: one for each processor)"},
    {"filter", 0, "GLOB", "only the scenarios whose names match; may be repeated"},
    {"list", 0, NULL, "print the scenarios' names, and run nothing"},
    {"shard", 0, "I/N", "only part I of N, counted from 1"},
    {"seed", 0, "N", "seed every scenario's timing, stalls, noise and initial register values"},
    POLICY_OPTIONS,
    WAVES_OPTIONS,
    {"verbose", 'v', NULL, "print the margin table of every scenario, not only of failures"},
    {"json", 0, NULL, "print the report on standard output, and the rest on standard error"},
    {"out", 0, "DIR", "where the reports and pictures go (default: " DEFAULT_OUT_FOLDER ")"},
    {0},
};

struct run {
    const struct arguments *arguments;
    struct suite suite;
    struct outcome *outcomes;
    struct run_progress progress;
    char folder[PATH_SIZE];
};

static bool load_scenarios(struct run *run, struct error *error)
{
    const struct arguments *arguments = run->arguments;
    char shipped[PATH_SIZE];

    if (arguments->operand_count == 0) {
        return locate_shipped(shipped, "share/panelsim/scenarios", error) &&
               suite_add_path(&run->suite, shipped, error);
    }
    for (size_t i = 0; i < arguments->operand_count; i++) {
        if (!suite_add_path(&run->suite, arguments->operands[i], error)) {
            return false;
        }
    }
    return true;
}

static bool apply_filters(struct run *run, struct error *error)
{
    const struct arguments *arguments = run->arguments;
    const char **globs = arena_alloc(&run->suite.arena, arguments->option_count * sizeof *globs);
    size_t count = 0;

    if (!globs) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < arguments->option_count; i++) {
        if (strcmp(arguments->options[i].option->name, "filter") == 0) {
            globs[count++] = arguments->options[i].value;
        }
    }
    if (count > 0) {
        suite_filter(&run->suite, globs, count);
    }
    return run->suite.count > 0 ||
           FAIL(error, "no scenario matches '%s'; 'panelsim run --list' gives their names",
                globs[0]);
}

static bool apply_shard(struct run *run, struct error *error)
{
    const char *text = arguments_value(run->arguments, "shard");
    char first[NAME_SIZE];
    int64_t shard;
    int64_t shards;

    text_copy(run->folder, sizeof run->folder, DEFAULT_OUT_FOLDER);
    if (!text) {
        return true;
    }
    const char *slash = strchr(text, '/');
    text_format(first, sizeof first, "%.*s", (int)strcspn(text, "/"), text);
    if (!slash || !units_parse(first, DIMENSION_NONE, &shard, error) ||
        !units_parse(slash + 1, DIMENSION_NONE, &shards, error) || shard < 1 || shard > shards ||
        shards > MAX_SHARDS) {
        return FAIL(error, "--shard takes I/N with I from 1 to N, such as 2/4, not '%s'", text);
    }
    suite_shard(&run->suite, (size_t)shard, (size_t)shards);
    /* Shards often share a working folder. */
    text_append(run->folder, sizeof run->folder, "/shard-%" PRId64 "-of-%" PRId64, shard, shards);
    return true;
}

static bool apply_keys(struct run *run, struct scenario *scenario, struct error *error)
{
    static const char *const KEYS[] = {"waves", "windows", "strict", "waive", NULL};

    for (size_t i = 0; i < run->arguments->option_count; i++) {
        const struct given_option *given = &run->arguments->options[i];

        if (text_find(KEYS, given->option->name) >= 0 &&
            !scenario_apply_flag(scenario, given->option->name,
                                 given->option->value ? given->value : "true", &run->suite.arena,
                                 error)) {
            return false;
        }
    }
    return true;
}

static bool choose_scenarios(struct run *run, struct error *error)
{
    if (!load_scenarios(run, error) || !apply_filters(run, error) || !apply_shard(run, error)) {
        return false;
    }
    for (size_t i = 0; i < run->suite.count; i++) {
        struct scenario *scenario = run->suite.scenarios[i];

        if (!arguments_number(run->arguments, &SEED_FIELD, &scenario->seed, error) ||
            !apply_keys(run, scenario, error) || !run_accepts(scenario, error)) {
            return false;
        }
    }
    return true;
}

static void append_policy(const struct arguments *arguments, char *command, size_t size)
{
    text_append(command, size, "%s", arguments_value(arguments, "strict") ? " --strict" : "");
    for (size_t i = 0; i < arguments->option_count; i++) {
        if (strcmp(arguments->options[i].option->name, "waive") == 0) {
            text_append(command, size, " --waive ");
            text_append_quoted(command, size, arguments->options[i].value);
        }
    }
}

static void name_outcome(const struct run *run, const struct scenario *scenario,
                         struct outcome *outcome)
{
    char *command = outcome->command;
    size_t size = sizeof outcome->command;

    text_copy(outcome->name, sizeof outcome->name, scenario->name);
    text_copy(outcome->result.panel, sizeof outcome->result.panel, scenario->panel->id);
    outcome->seed = scenario->seed;
    text_append_quoted(command, size, run->arguments->program);
    text_append(command, size, " run ");
    if (run->arguments->operand_count > 0) {
        text_append(command, size, "%s", scenario->origin.file[0] == '-' ? "./" : "");
        text_append_quoted(command, size, scenario->origin.file);
        text_append(command, size, " ");
    }
    text_append(command, size, "--filter ");
    text_append_quoted(command, size, scenario->name);
    text_append(command, size, " --seed %" PRId64, scenario->seed);
    append_policy(run->arguments, command, size);
}

static void run_one(void *context, size_t index)
{
    const struct run *run = context;
    const struct scenario *scenario = run->suite.scenarios[index];
    char folder[2 * PATH_SIZE];

    text_format(folder, sizeof folder, "%s/%s", run->folder, scenario->name);
    run_scenario(scenario, folder, &(struct run_watcher){0}, &run->outcomes[index]);
}

static void one_ended(void *context, size_t index)
{
    struct run *run = context;

    progress_ended(&run->progress, index);
}

/* The picture most worth a look: that of the first scenario that went wrong, or else the first. */
static bool save_picture(const struct run *run, struct error *error)
{
    const struct outcome *chosen = NULL;
    char from[PATH_SIZE];
    char to[PATH_SIZE];

    for (size_t i = 0; i < run->suite.count; i++) {
        const struct outcome *outcome = &run->outcomes[i];

        if (outcome->has_picture &&
            (!chosen || (chosen->ending == ENDING_PASS && outcome->ending != ENDING_PASS))) {
            chosen = outcome;
        }
    }
    return !chosen ||
           (path_format(from, error, "%s/%s/" PICTURE_NAME, run->folder, chosen->name) &&
            path_format(to, error, "%s/" PICTURE_NAME, run->folder) && file_copy(from, to, error));
}

/* Every command's folder has a report.html, and a web server looks for index.html. */
static bool save_index(const struct run *run, struct error *error)
{
    char index[PATH_SIZE];
    char report[PATH_SIZE];

    return path_format(index, error, "%s/" INDEX_NAME, run->folder) &&
           path_format(report, error, "%s/" PAGE_NAME, run->folder) &&
           index_page_save(run->outcomes, run->suite.count, index, error) &&
           file_copy(index, report, error);
}

static bool save_reports(const struct run *run, struct error *error)
{
    char path[PATH_SIZE];

    return path_format(path, error, "%s/" JSON_NAME, run->folder) &&
           json_save(json_of_run(run->outcomes, run->suite.count), path, error) &&
           path_format(path, error, "%s/" JUNIT_NAME, run->folder) &&
           junit_save(run->outcomes, run->suite.count, path, error) && save_picture(run, error) &&
           save_index(run, error);
}

static bool prepare_folder(struct run *run, struct error *error)
{
    const char *given = arguments_value(run->arguments, "out");
    char index[PATH_SIZE];

    if (given && !path_format(run->folder, error, "%s", given)) {
        return false;
    }
    for (size_t i = 0; i < run->suite.count; i++) {
        if (!out_folder_spares(run->folder, run->suite.scenarios[i], error)) {
            return false;
        }
    }
    if (!out_folder_prepare(run->folder, error) ||
        !path_format(index, error, "%s/" INDEX_NAME, run->folder)) {
        return false;
    }
    unlink(index);
    return waves_prepare_run(run->folder, &run->suite, error);
}

static bool execute(struct run *run, enum exit_code *code, struct error *error)
{
    static const struct field JOBS = {"jobs", DIMENSION_NONE, .min = 1, .max = MAX_JOBS};
    bool wants_json = arguments_value(run->arguments, "json") != NULL;
    bool is_verbose = arguments_value(run->arguments, "verbose") != NULL;
    size_t count = run->suite.count;
    int64_t jobs = usable_processors();

    if (!arguments_number(run->arguments, &JOBS, &jobs, error) || !prepare_folder(run, error)) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        name_outcome(run, run->suite.scenarios[i], &run->outcomes[i]);
    }
    struct pool_work work = {run->outcomes, count, (size_t)jobs, run_one, one_ended, run};
    if (!progress_start(&run->progress, wants_json ? stderr : stdout, run->outcomes, count,
                        is_verbose, error) ||
        !pool_run(&work, error) || !save_reports(run, error)) {
        return false;
    }
    progress_print_totals(&run->progress, run->folder);
    *code = exit_code_of(outcomes_ending(run->outcomes, count));
    return !wants_json || json_print(json_of_run(run->outcomes, count), stdout, error);
}

static bool list_names(const struct run *run, struct error *error)
{
    json_t *names = arguments_value(run->arguments, "json") ? json_array() : NULL;

    for (size_t i = 0; i < run->suite.count; i++) {
        if (names) {
            json_array_append_new(names, json_of_text(run->suite.scenarios[i]->name));
        } else {
            terminal_word(terminal_on(stdout), TONE_PLAIN, 0, run->suite.scenarios[i]->name);
            putchar('\n');
        }
    }
    return !names || json_print(names, stdout, error);
}

static bool run_scenarios(const struct arguments *arguments, enum exit_code *code,
                          struct error *error)
{
    struct run run = {.arguments = arguments};
    bool ok = choose_scenarios(&run, error);

    if (ok && arguments_value(arguments, "list")) {
        ok = list_names(&run, error);
    } else if (ok) {
        run.outcomes = outcomes_new(run.suite.count, error);
        ok = run.outcomes && execute(&run, code, error);
    }
    outcomes_free(run.outcomes, run.suite.count);
    progress_free(&run.progress);
    suite_free(&run.suite);
    return ok;
}

const struct command RUN_COMMAND = {
    .name = "run",
    .operands = "[SCENARIO.yaml | DIR]...",
    .summary = "Runs scenarios as a regression. With no file or folder, it runs the shipped ones.",
    .example = "panelsim run --filter '*/random-*' --seed 7",
    .options = OPTIONS,
    .max_operands = SIZE_MAX,
    .run = run_scenarios,
};
