/* What a clocked panel asks of a design's outputs, in the terms of a timing analyser. */
#ifndef RUN_EXPORT_OUTPUT_DELAYS_H
#define RUN_EXPORT_OUTPUT_DELAYS_H

#include "core/clock.h"
#include "core/text.h"
#include "panel/panel.h"

enum {
    MAX_OUTPUT_DELAYS = 4,
    DELAY_BASIS_SIZE = 4 * NAME_SIZE,
};

/* How long some pins must stand still before and after the clock's sampling edge. */
struct output_delay {
    uint64_t pins;
    int64_t setup_ps;
    int64_t hold_ps;
    char basis[DELAY_BASIS_SIZE]; /* the rows that it follows from */
};

/* The outputs change with the edge of the panel's clock that does not sample. */
struct output_delays {
    uint64_t clock;
    bool samples_on_rise;
    struct clock_rate source; /* the design's own clock */
    int64_t divider;          /* its cycles in one of the panel's clock */
    int64_t high_cycles;
    struct output_delay items[MAX_OUTPUT_DELAYS];
    size_t count;
};

static inline int64_t output_time_of(const struct output_delays *outputs, int64_t cycles)
{
    return clock_time_of(outputs->source, cycles);
}

static inline void output_cite(struct output_delay *output, const struct row *row)
{
    if (row) {
        text_list_add(output->basis, sizeof output->basis, row->id);
    }
}

#endif
