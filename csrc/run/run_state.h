/* What each protocol gives `run`: a way to set up its model and its shipped designs. */
#ifndef RUN_RUN_STATE_H
#define RUN_RUN_STATE_H

#include "bench/design.h"
#include "check/checker.h"
#include "run/run.h"

/* One scenario as it runs. The runner fills in what follows `picture`; the caller frees it all. */
struct run_state {
    const struct scenario *scenario;
    const char *folder;    /* for this scenario's files */
    struct image picture;  /* to give the design */
    struct image expected; /* the scenario's `expect`, or empty for the runner to fill */
    const struct run_watcher *watcher;
    struct pin_table *pins;
    struct platform *platform; /* the SystemC bench, or NULL for the fast one */
    struct window **windows;   /* a list that checker_save fills; see dump/window.h */
    struct checker *checker;
    struct result *result;
    bool starts_at_random;   /* the design's registers do */
    char setup[REASON_SIZE]; /* the timing that was used, for people to read */
};

struct runner {
    /* Finds the mistakes in the scenario's `timing` and `bench`, before anything runs. */
    bool (*accepts)(const struct scenario *scenario, struct error *error);
    bool (*run)(struct run_state *run, struct error *error);
    /*
     * Plays the reference model into a sink from time 0, with the scenario's timing: all that a
     * panel needs to show the picture `frames` times. Ends early if the sink has had enough.
     */
    bool (*play)(const struct scenario *scenario, const struct image *picture, int64_t frames,
                 struct sink sink, struct error *error);
};

/* These two serve every protocol, and do not play. */
extern const struct runner dut_runner;
extern const struct runner waveform_runner;

const struct runner *runner_for(const struct protocol *protocol);
const struct runner *runner_of(const struct scenario *scenario);

/* Whether the scenario runs the reference model with no RTL. */
bool run_is_model(const struct scenario *scenario);

/* Checks that the scenario's design exists; `usual` is the one to take if it names none. */
bool run_has_design(const struct scenario *scenario, const char *usual, struct error *error);
bool run_open_design(struct run_state *run, const char *usual, struct design *design,
                     struct error *error);

/* For design_open: 0 if the registers start at zero. */
uint64_t run_seed_registers(struct run_state *run, enum initial_values usual);

/* The scenario's part of a checker's settings. It expects a picture only if the scenario does. */
struct check_config run_check_config(const struct run_state *run, uint64_t connected);

/*
 * Every checker of a run is made here, so that each gets what the scenario asks of it. A panel of
 * another protocol than the scenario's is the output of a bridge.
 */
struct checker *run_new_checker(const struct run_state *run, const struct check_config *config,
                                struct error *error);

/* Starts run->checker on the scenario's panel. Unless told otherwise, it expects the picture. */
bool run_start_checker(struct run_state *run, uint64_t connected, int64_t frames,
                       struct error *error);

/* Adds the check `underrun`. `frame` is the first in which the design's flag was set, or -1. */
void run_report_underrun(struct result *result, int64_t frames, int64_t frame);

#endif
