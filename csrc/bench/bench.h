/*
 * The one interface to every simulator. A bench runs a job, and gives its checker the samples that
 * reach the panel. No job finishes the checker.
 */
#ifndef BENCH_BENCH_H
#define BENCH_BENCH_H

#include "bench/design.h"
#include "bench/dut.h"
#include "check/checker.h"

/* A spare bit of a model's samples: its host takes the panel's answer just before this one. */
#define TAKES_ANSWER BIT(63)

/* A reference model, with no design. */
struct model_job {
    struct stimulus stimulus;
    /* If it is NULL, no sample has TAKES_ANSWER. */
    void (*take_answer)(void *context, uint32_t word, int64_t time_ps);
    void *context;
};

/* Plays the host's part. */
struct driver {
    /*
     * Runs just after each rising edge, to set the inputs for the next. `status` is the harness's
     * status as that edge saw it. Returns false to end the run.
     */
    bool (*step)(void *context, const struct harness_ports *ports, uint64_t status);
    void *context;
};

/* A shipped design on one clock, until the driver or the checker has had enough. */
struct design_job {
    const struct design *design;
    struct clock_rate rate;
    int64_t max_cycles;
    struct driver driver;
    /* Gets the design's own pins at both edges, unless `is_answered`. Its `read` may be NULL. */
    struct sink watcher;
    /* The panel drives pins back. Time then starts after the reset, the pins at LOCKSTEP_START. */
    bool is_answered;
};

/* A shipped design on a clock of its own, with the checker on its inputs. */
struct bridge_job {
    const struct design *design;
    struct clock_rate rate;
    struct stimulus stimulus;
    uint64_t inverted;     /* the pins that the design takes at the other level */
    int64_t linger_cycles; /* after the stimulus has ended */
    struct sink output;
};

struct bench {
    const struct simulator *simulator;
    int64_t seed;
    void *state; /* the simulator's own; may be NULL, and is freed with free */
};

/* A job whose function is NULL is refused. The first four may be NULL too. */
struct simulator {
    const char *name;
    const char *title;    /* for people */
    bool has_four_states; /* and times every kind of delay */
    bool starts_unknown;  /* registers do, if it is asked for by name and there is a reset */
    /* Whether the design is in a language that only this one reads. It may be NULL. */
    bool (*claims)(const struct recipe *recipe);
    bool (*is_installed)(struct error *error);
    /* For one that puts the board's wires into the simulation, and may draw their delays. */
    bool (*open)(struct bench *bench, const struct board *board, const struct panel *panel,
                 struct random random, struct error *error);
    struct checker *(*new_checker)(struct bench *bench, struct check_config config,
                                   struct error *error);
    void (*add_notes)(const struct bench *bench, const struct panel *panel, struct result *result);

    bool (*run_model)(struct bench *bench, const struct model_job *job, struct checker *checker,
                      struct error *error);
    bool (*run_design)(struct bench *bench, const struct design_job *job, struct checker *checker,
                       struct error *error);
    bool (*run_bridge)(struct bench *bench, const struct bridge_job *job, struct checker *checker,
                       struct error *error);
    bool (*run_dut)(struct bench *bench, struct dut_job *job, struct checker *checker,
                    struct error *error);
    const struct compiler *compiler;
};

struct bench_options {
    int64_t simulator; /* an index into SIMULATOR_NAMES, or NOT_CHOSEN */
    int64_t is_on_systemc;
    int64_t initial; /* an enum initial_values, or NOT_CHOSEN */
};

enum initial_values {
    INITIAL_RANDOM,
    INITIAL_ZERO,
    INITIAL_UNKNOWN,
};

/* These are defined in bench/registry.c. The names end with NULL. */
extern const char *const SIMULATOR_NAMES[];
const struct simulator *simulator_for(const struct bench_options *options,
                                      const struct recipe *recipe);

/* The one that takes a design with hazards; NULL if the options leave no choice. */
const struct simulator *simulator_for_hazards(const struct bench_options *options);

/* Fails unless `has_hook`. `what` ends the sentence "... cannot run". */
static inline bool bench_can_run(const struct bench *bench, bool has_hook, const char *what,
                                 struct error *error)
{
    return has_hook || FAIL(error, "%s cannot run %s", bench->simulator->name, what);
}

#endif
