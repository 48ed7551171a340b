/* A user's design under test: its sources, what is wired to it, and how it is to be run. */
#ifndef BENCH_DUT_H
#define BENCH_DUT_H

#include "bench/clocks/generator.h"
#include "bench/design_abi.h"
#include "bench/pixel_feeder.h"
#include "core/clock.h"
#include "core/sample.h"
#include "core/settings.h"
#include "core/wiring.h"

struct recipe {
    struct value_list files; /* sources, .f lists of them, and C or C++ for DPI */
    struct setting top;      /* its value is NULL if the compiler is to find it */
    struct value_list includes;
    struct value_list defines;
    struct value_list flags; /* for Verilator, one word each */
    struct settings params;
    struct value_list clocks; /* as --clock gives them */
    struct core_clock cores[HARNESS_CLOCKS];
    size_t core_count;
    bool wraps_integers; /* as synthesis does, where VHDL would stop */
};

/* The clock for an output of a module that is stood in for, or NULL. */
const struct core_clock *recipe_core_clock(const struct recipe *recipe, const char *module,
                                           size_t output);

enum {
    MAX_FEEDS = 4096,
};

enum feed_source {
    FEED_CONSTANT,
    FEED_CLOCK,
    FEED_RESET,
    FEED_STREAM,
    FEED_PANEL, /* an inout gets bit i of panel_i only while bit i of control_i is set */
};

/* What drives one bit of one of the design's inputs. */
struct feed {
    struct wire port; /* for a constant, `inverted` is its level */
    enum feed_source source;
    unsigned index; /* of the clock, or the bit of stream_i or panel_i */
};

/* An input that nothing feeds is 0. */
struct harness_plan {
    struct wiring pins;
    struct wiring enables; /* the pins that float while these are low */
    struct wiring status;
    struct feed feeds[MAX_FEEDS];
    size_t feed_count;
    struct generator_feed generators[MAX_GENERATORS]; /* one for each of the design's */
    uint64_t made_pins; /* these have no signal, but carry one of the bench's clocks: */
    int made_pins_clock;
};

/* The feed of one bit, or NULL. */
static inline const struct feed *harness_find_feed(const struct harness_plan *plan, int64_t signal,
                                                   uint32_t bit)
{
    for (const struct feed *feed = plan->feeds; feed < plan->feeds + plan->feed_count; feed++) {
        if (feed->port.signal == signal && feed->port.bit == bit) {
            return feed;
        }
    }
    return NULL;
}

enum {
    HAZARD_SIZE = 128,
};

/* What can reach the pins, and two states with no delays do not show. Each is "" if nothing can. */
struct dut_hazards {
    char delay[HAZARD_SIZE];       /* as "the # delay at top.v:4" */
    char contention[HAZARD_SIZE];  /* what needs four states, and may well be a fault */
    char unknown[HAZARD_SIZE];     /* an X that this simulator may not follow */
    char twinned[HAZARD_SIZE];     /* one that it takes for 0 and for 1 */
    char two_writers[HAZARD_SIZE]; /* a register that two always blocks write */
};

/* The start of each compiler's own struct. */
struct dut {
    const char *top;
    struct signal_list signals;
    struct generator generators[MAX_GENERATORS];
    size_t generator_count;
    struct cell *cells; /* the vendors' primitives and the stand-ins */
    size_t cell_count;
    unsigned
        idle_clocks; /* a bit for each input's clock that reaches no pin, but through a generator */
    char left_out[HAZARD_SIZE]; /* the modules that are missing, and reach no pin */
    struct dut_hazards hazards;
    char unprovable[HAZARD_SIZE]; /* why the state behind `proved_pins` cannot be watched, or "" */
    unsigned proof_clocks;        /* a bit for each clock that runs that logic */
};

struct build_request {
    const struct harness_plan *harness;
    uint64_t judged_pins; /* the others are only watched */
    uint64_t proved_pins; /* those whose logic's state is wanted; may be 0 */
    bool ignores_delays;
    /* Is called if the build will take a while; may be NULL. */
    void (*announce)(void *context);
    void *context;
};

/* Turns sources into what a simulator runs. */
struct compiler {
    /* Learns the top module and its signals. With `is_traced`, a dump gets them all. */
    struct dut *(*elaborate)(const struct recipe *recipe, bool is_traced, struct error *error);
    /* Finds the hazards, and what a proof needs. It comes before each `compile`. */
    bool (*inspect)(struct dut *dut, const struct build_request *request, struct error *error);
    bool (*compile)(struct dut *dut, const struct build_request *request, struct error *error);
    void (*close)(struct dut *dut);
    /* Gives the path of a shipped design's module that lists its signals. */
    bool (*trace_shipped)(const char *name, void (*announce)(void *context), void *context,
                          char *module_path, struct error *error);
    /* Follows a pin back to its clock. It may be NULL. */
    struct clock_route (*route)(const struct dut *dut, const struct harness_plan *plan,
                                unsigned pin);
};

/* Changes a batch on its way to the checker. */
struct sample_filter {
    void (*apply)(void *context, struct sample *samples, size_t count);
    void *context;
};

/* A run that goes on until the state behind the timing pins repeats. */
struct proof_plan {
    size_t clock;         /* the state is looked at when this one has fallen... */
    int64_t stride;       /* ...so many times */
    int64_t least_frames; /* however soon it repeats, or a row fails */
    int64_t limit_ps;
    bool may_go_quiet; /* no patience runs out before the state has repeated */
    bool (*has_failed)(void *context);
    void *context;
};

struct dut_bench_plan {
    struct clock_rate clocks[HARNESS_CLOCKS];
    struct clock_shape shapes[HARNESS_CLOCKS]; /* the same clocks, exactly */
    size_t clock_count;
    uint64_t awaited; /* the design has started once its status has these bits */
    int64_t lock_ps;  /* which is expected to take this long after the reset */
    bool has_reset;
    bool reset_stops_clocks;
    int64_t reset_ps;    /* 0 for a few cycles */
    int64_t patience_ps; /* with no new frame for this long, a design has finished or is dead */
    int64_t later_patience_ps; /* once it has made a frame */
    int64_t duration_ps;       /* 0 runs until the checker has its frames, or patience runs out */
    bool is_answered;          /* the panel may drive pins back */
    bool takes_answers;        /* and the design has a port for them */
    bool answers_on_inout;
    bool can_float;              /* some pin may be undriven */
    uint64_t stimulus_clock;     /* the stimulus's clock pin, if the design takes it */
    struct pixel_feeder *feeder; /* runs on the first clock; may be NULL */
    bool feeder_has_ready;
    struct sample_filter filter;    /* its function may be NULL */
    const struct proof_plan *proof; /* may be NULL */
};

enum dut_bench_ending {
    BENCH_RUNNING,
    BENCH_SATISFIED,
    BENCH_TIME_UP,
    BENCH_GAVE_UP,
    BENCH_DESIGN_FINISHED,
};

struct dut_job {
    struct dut *dut;
    struct dut_bench_plan plan;
    struct stimulus stimulus;  /* for its inputs; `play` may be NULL */
    uint64_t register_seed;    /* 0 if the registers start at zero */
    bool starts_unknown;       /* they start at X instead */
    const char *scenario_file; /* beside which a $readmem file may be; may be NULL */
    /* The simulator fills these in. */
    enum dut_bench_ending ending;
    char out_of_range[HAZARD_SIZE]; /* where a value left its range and stopped the run, or "" */
    int64_t end_ps;
    bool has_started;
    uint64_t status;       /* the harness's, at the end */
    int64_t period_cycles; /* of the state, if a proof saw it repeat; or 0 */
};

static inline bool dut_job_play(const struct dut_job *job, struct sink sink, struct error *error)
{
    return !job->stimulus.play || job->stimulus.play(job->stimulus.context, sink, error);
}

#endif
