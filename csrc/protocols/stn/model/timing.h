/*
 * How a controller divides its own clock. A line is one shift clock for each word and then a gap.
 * The data changes as the shift clock rises, and the latch pulse starts the gap.
 */
#ifndef PROTOCOLS_STN_MODEL_TIMING_H
#define PROTOCOLS_STN_MODEL_TIMING_H

#include "core/clock.h"
#include "core/random.h"
#include "protocols/stn/protocol.h"

struct stn_timing {
    int64_t field[STN_TIMING_FIELDS]; /* 0 leaves a field to the solver */
    struct stn_packing packing;
    int64_t words; /* shift clocks in a line */
    int64_t rows;
};

/* The rows that a timing breaks, in the panel's order. */
struct stn_breaches {
    const struct row *failed[MAX_ROWS];
    size_t failures;
    size_t warnings;
};

struct stn_timing stn_timing_typical(const struct panel *panel);

static inline int64_t stn_timing_line_cycles(const struct stn_timing *timing)
{
    return timing->words * timing->field[STN_DIVIDER_CYCLES] + timing->field[STN_GAP_CYCLES];
}

static inline int64_t stn_timing_frame_cycles(const struct stn_timing *timing)
{
    return stn_timing_line_cycles(timing) * timing->field[STN_LINES];
}

static inline struct clock_rate stn_timing_clock(const struct stn_timing *timing)
{
    return (struct clock_rate){timing->field[STN_MILLIHERTZ], CLOCK_EVEN_DUTY};
}

/* Whether the fields of a complete timing make a waveform at all, legal or not. */
bool stn_timing_is_sound(const struct stn_timing *timing);

struct stn_breaches stn_timing_breaches(const struct stn_timing *timing, const struct panel *panel);

/* Writes "clock=25MHz rate=74.994Hz lines=240 divider=5 ...", with the rate that results. */
void stn_timing_describe(const struct stn_timing *timing, char *text, size_t size);

/*
 * Fills in the fields that are 0, for the frame rate nearest to the one asked for. The result is
 * legal if `breaches` has no failures; otherwise it is the best there is, and they are the rows
 * that make this clock impossible. False if no waveform fits in a frame at all.
 */
bool stn_timing_solve(struct stn_timing *timing, const struct panel *panel,
                      struct stn_breaches *breaches, struct error *error);

/* Walks from a legal timing to another, often at a limit, with no smaller divider than given. */
void stn_timing_randomise(struct stn_timing *timing, const struct panel *panel, int64_t min_divider,
                          struct random *random);

#endif
