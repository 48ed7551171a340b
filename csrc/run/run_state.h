/* One scenario as it runs, and the steps that every source of samples takes with it. */
#ifndef RUN_RUN_STATE_H
#define RUN_RUN_STATE_H

#include "bench/lockstep.h"
#include "check/map/survey.h"
#include "report/outcome.h"
#include "run/model.h"

/* Hears of a run's steps as they happen. Any function may be NULL. */
struct run_watcher {
    void (*matched)(void *context, const struct pin_table *pins);
    void (*building)(void *context);
    /* A slower simulator takes the design over, because of `hazard`. */
    void (*handing_over)(void *context, const char *simulator, const char *hazard);
    void (*reading)(void *context, int64_t done, int64_t total);
    /* May add to the result, before it is judged and written. */
    void (*checked)(void *context, struct result *result);
    void *context;
};

enum {
    MAX_DIVISIONS = 4,
};

/* What a source has seen that may call for a second attempt. */
struct second_thoughts {
    struct pin_guesses guesses;
    struct error unwired; /* why there is no result, if the pins could only be surveyed */
    struct clock_division divisions[MAX_DIVISIONS];
    size_t division_count;
    bool has_brief_reset;
    char out_of_range[HAZARD_SIZE]; /* where a value left its range and stopped the run, or "" */
};

/* The source fills in what follows `windows`; run_scenario frees it all. */
struct run_state {
    const struct scenario *scenario;
    struct model_request model;
    void *plan;         /* the model's; NULL if none plays a part */
    const char *folder; /* for this scenario's files; may be NULL */
    const struct run_watcher *watcher;
    struct bench bench;
    struct image picture;    /* to give the design */
    struct image expected;   /* the scenario's `expect`, or empty for the source to fill */
    struct window **windows; /* a list that checker_save fills */
    struct pin_table *pins;
    struct checker *checker;
    struct result *result;
    struct second_thoughts thoughts;
    bool starts_at_random; /* the design's registers do, or start unknown */
    bool starts_unknown;
    char setup[REASON_SIZE]; /* the timing that was used, for people to read */
};

/* Makes `picture` and `expected` afresh, in these panels' sizes. With no `sending`, no picture. */
bool run_load_pictures(struct run_state *run, const struct panel *sending,
                       const struct panel *showing, struct error *error);

/* The scenario's part of a checker's settings. It expects a picture only if the scenario does. */
struct check_config run_check_config(const struct run_state *run, uint64_t connected);

/*
 * Every checker of a run is made here, so that each gets what the scenario asks of it. A panel of
 * another protocol than the scenario's is the output of a bridge.
 */
struct checker *run_new_checker(struct run_state *run, const struct check_config *config,
                                struct error *error);

/* Starts run->checker on the scenario's panel. Unless told otherwise, it expects the picture. */
bool run_start_checker(struct run_state *run, uint64_t connected, int64_t frames,
                       struct error *error);

/* For design_open: 0 if the registers start at zero. */
uint64_t run_seed_registers(struct run_state *run, enum initial_values usual);

bool run_open_design(struct run_state *run, struct design *design, struct error *error);

/* Each runs a job into run->checker, and sets run->result. The last two open the design. */
bool run_model(struct run_state *run, const struct model_job *job, struct error *error);
bool run_design(struct run_state *run, struct design_job job, struct error *error);
/* Holds the `compared` pins against the model's, and adds the check `lockstep`. */
bool run_in_lockstep(struct run_state *run, struct design_job job, struct cycle_stream model,
                     uint64_t compared, struct error *error);

/* Adds the check `underrun`. `frame` is the first in which the design's flag was set, or -1. */
void run_report_underrun(struct result *result, int64_t frames, int64_t frame);

#endif
