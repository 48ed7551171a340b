#include "run/run_state.h"

#include <inttypes.h>
#include <string.h>

#include "bench/systemc/platform.h"
#include "bench/verilator/build/traced.h"
#include "core/file.h"
#include "core/locate.h"
#include "core/text.h"
#include "run/golden/compare.h"
#include "run/waves.h"

#define PROTOCOL(name) extern const struct runner name##_runner;
#include "protocols.inc"
#undef PROTOCOL

static const struct runner *const RUNNERS[] = {
#define PROTOCOL(name) &name##_runner,
#include "protocols.inc"
#undef PROTOCOL
};

const struct runner *runner_for(const struct protocol *protocol)
{
    return RUNNERS[protocol_index(protocol)];
}

const struct runner *runner_of(const struct scenario *scenario)
{
    switch (scenario_source(scenario)) {
    case SOURCE_WAVEFORM:
        return &waveform_runner;
    case SOURCE_DUT:
        return &dut_runner;
    default:
        return runner_for(scenario->panel->protocol);
    }
}

bool run_is_model(const struct scenario *scenario)
{
    return scenario->design.value && text_same(scenario->design.value, "model");
}

static bool find_design(const struct scenario *scenario, const char *usual, char *path,
                        struct error *error)
{
    const struct setting *given = &scenario->design;
    const char *name = given->value ? given->value : usual;
    struct origin origin = given->value ? given->origin : scenario->origin;
    char folder[PATH_SIZE];

    if (strpbrk(name, "./")) {
        if (!path_beside(path, origin.file, name, error)) {
            return false;
        }
    } else if (!locate_shipped(folder, "lib/panelsim", error) ||
               !path_format(path, error, "%s/%s.so", folder, name)) {
        return false;
    }
    return path_exists(path) ||
           FAIL_AT(error, origin, "there is no design '%s'; use %s or model", name, usual);
}

bool run_has_design(const struct scenario *scenario, const char *usual, struct error *error)
{
    char path[PATH_SIZE];

    return run_is_model(scenario) || find_design(scenario, usual, path, error);
}

uint64_t run_seed_registers(struct run_state *run, enum initial_values usual)
{
    const struct scenario *scenario = run->scenario;
    struct random random = scenario_random(scenario, "registers");
    int64_t initial = scenario->initial == NOT_CHOSEN ? usual : scenario->initial;

    run->starts_at_random = initial == INITIAL_RANDOM;
    return run->starts_at_random ? random_next(&random) | 1 : 0;
}

bool run_open_design(struct run_state *run, const char *usual, struct design *design,
                     struct error *error)
{
    const struct scenario *scenario = run->scenario;
    const char *name = scenario->design.value ? scenario->design.value : usual;
    char path[PATH_SIZE];

    return find_design(scenario, usual, path, error) &&
           (!waves_want_dut_signals(scenario) ||
            traced_build_shipped(name, run->watcher->building, run->watcher->context, path,
                                 error)) &&
           design_open(design, path, run_seed_registers(run, INITIAL_RANDOM), error) &&
           waves_watch_design(run, run->checker, design, error);
}

struct check_config run_check_config(const struct run_state *run, uint64_t connected)
{
    const struct scenario *scenario = run->scenario;
    const struct image *expected = run->expected.pixels ? &run->expected : NULL;

    return (struct check_config){
        .panel = scenario->panel,
        .connected = connected,
        .settings = &scenario->set,
        .expected = scenario_expects_input(scenario) ? &run->picture : expected,
        .frames = scenario->frames,
        .skipped_frames = scenario->skip,
        .folder = run->folder,
    };
}

/* The scenario's board, bench and golden vectors are those of the cable to its own panel. */
static struct checker *new_cable_checker(const struct run_state *run,
                                         const struct check_config *config, struct error *error)
{
    struct check_config with_board = *config;
    struct board board;

    with_board.board = &board;
    if (!scenario_board(run->scenario, &board, error)) {
        return NULL;
    }
    struct checker *checker = run->platform ? platform_new_checker(run->platform, with_board, error)
                                            : checker_new(&with_board, error);
    const char *golden = run->scenario->golden.value;

    if (checker && golden && !golden_compare(checker, config, golden, error)) {
        checker_free(checker);
        return NULL;
    }
    return checker;
}

struct checker *run_new_checker(const struct run_state *run, const struct check_config *config,
                                struct error *error)
{
    bool is_output = config->panel->protocol != run->scenario->panel->protocol;
    struct checker *checker =
        is_output ? checker_new(config, error) : new_cable_checker(run, config, error);

    if (checker && config->folder &&
        !waves_attach(run, checker, is_output ? OUTPUT_PART : NULL, error)) {
        checker_free(checker);
        return NULL;
    }
    return checker;
}

bool run_start_checker(struct run_state *run, uint64_t connected, int64_t frames,
                       struct error *error)
{
    struct check_config config = run_check_config(run, connected);

    config.expected = config.expected ? config.expected : &run->picture;
    config.frames = frames;
    run->checker = run_new_checker(run, &config, error);
    return run->checker != NULL;
}

void run_report_underrun(struct result *result, int64_t frames, int64_t frame)
{
    char reason[REASON_SIZE];

    text_format(reason, sizeof reason, "the controller ran out of pixels in frame %" PRId64, frame);
    result_add_rule(result, "underrun", frames, frame >= 0 ? reason : NULL, NEVER);
}
