/* The panel's end of the wires: turns what arrives into samples, and gives the panel's drive. */
#ifndef BENCH_SYSTEMC_PANEL_ENDPOINT_H
#define BENCH_SYSTEMC_PANEL_ENDPOINT_H

#include "check/checker.h"
#include "core/sample_buffer.h"

/* Stretches in which the two sides drove some wire to different levels. */
struct contention {
    int64_t count;
    int64_t first_ps;
    uint64_t first_pins;
    int64_t longest_ps;
    int64_t since_ps; /* NEVER between them */
};

struct panel_endpoint {
    const struct drive *drive;
    uint64_t two_way;
    struct sample open;   /* more may yet arrive at its time */
    struct sample closed; /* the latest for the checker */
    struct contention contention;
    struct sink_pair sinks;
    struct sample_buffer batch;
};

void panel_endpoint_start(struct panel_endpoint *end, struct checker *checker, struct sink watcher,
                          uint64_t two_way);

/* Takes the pins as they are now. Returns true if the panel may want to answer. */
bool panel_endpoint_see(struct panel_endpoint *end, struct sample sample);

/* Hands the checker all that came before a time. */
void panel_endpoint_catch_up(struct panel_endpoint *end, int64_t time_ps);

/* The pins keep their levels until `end_ps`, if that is later than the last arrival. */
void panel_endpoint_finish(struct panel_endpoint *end, int64_t end_ps);

/* Adds a note if both sides drove the bus. */
void panel_endpoint_report(const struct panel_endpoint *end, const struct panel *panel,
                           struct result *result);

static inline bool panel_endpoint_has_enough(const struct panel_endpoint *end)
{
    return end->batch.is_unwanted;
}

#endif
