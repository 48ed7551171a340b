/* A user's design under test: its sources, what is wired to it, and how it is to be run. */
#ifndef BENCH_DUT_H
#define BENCH_DUT_H

#include "bench/design_abi.h"
#include "bench/pixel_feeder.h"
#include "core/clock.h"
#include "core/sample.h"
#include "core/settings.h"
#include "core/wiring.h"

/* With no new frame for this long, a design is taken to have finished, or to be dead. */
#define DUT_BENCH_PATIENCE_PS PS_PER_S

struct recipe {
    struct value_list files; /* sources, .f lists of them, and C or C++ for DPI */
    struct setting top;      /* its value is NULL if the compiler is to find it */
    struct value_list includes;
    struct value_list defines;
    struct value_list flags; /* for Verilator, one word each */
    struct settings params;
};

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

/* The start of each compiler's own struct. Both members last until the design is compiled. */
struct dut {
    const char *top;
    struct signal_list signals;
};

/* Turns sources into what a simulator runs. */
struct compiler {
    /* Finds what mistakes it can without building. */
    bool (*accepts)(const struct recipe *recipe, struct error *error);
    /* Learns the top module and its signals. With `is_traced`, a dump gets them all. */
    struct dut *(*elaborate)(const struct recipe *recipe, bool is_traced, struct error *error);
    /* `announce`, which may be NULL, is called if that will take a while. */
    bool (*compile)(struct dut *dut, const struct harness_plan *harness,
                    void (*announce)(void *context), void *context, struct error *error);
    void (*close)(struct dut *dut);
    /* Gives the path of a shipped design's module that lists its signals. */
    bool (*trace_shipped)(const char *name, void (*announce)(void *context), void *context,
                          char *module_path, struct error *error);
};

struct dut_bench_plan {
    struct clock_rate clocks[HARNESS_CLOCKS];
    size_t clock_count;
    bool has_reset;
    int64_t duration_ps; /* 0 runs until the checker has its frames, or patience runs out */
    bool is_answered;    /* the panel may drive pins back */
    bool answers_on_inout;
    bool can_float;              /* some pin may be undriven */
    uint64_t stimulus_clock;     /* the stimulus's clock pin, if the design takes it */
    struct pixel_feeder *feeder; /* runs on the first clock; may be NULL */
    bool feeder_has_ready;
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
    const char *scenario_file; /* beside which a $readmem file may be; may be NULL */
    /* The simulator fills these in. */
    enum dut_bench_ending ending;
    int64_t end_ps;
};

static inline bool dut_job_play(const struct dut_job *job, struct sink sink, struct error *error)
{
    return !job->stimulus.play || job->stimulus.play(job->stimulus.context, sink, error);
}

#endif
