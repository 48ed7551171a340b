/* Writes the SystemVerilog that wires a user's design to the ports of every harness. */
#ifndef BENCH_VERILATOR_BUILD_HARNESS_H
#define BENCH_VERILATOR_BUILD_HARNESS_H

#include "bench/design_abi.h"
#include "bench/verilator/build/build.h"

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
const struct feed *harness_find_feed(const struct harness_plan *plan, int64_t signal, uint32_t bit);

/* Returns the text, for the caller to free. */
char *harness_write(const struct build *build, const struct harness_plan *plan,
                    struct error *error);

#endif
