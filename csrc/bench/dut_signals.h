/* The signals inside a design, on their way from the bench to the dump of the whole run. */
#ifndef BENCH_DUT_SIGNALS_H
#define BENCH_DUT_SIGNALS_H

#include "bench/design.h"
#include "check/annotations.h"
#include "wave/write/dump.h"

#define DESIGN_SCOPE "design"

struct dut_signals;

/*
 * If the whole run is dumped, has design_observe record this instance of the design, which must
 * have been built to list its signals. Call it before the first sample.
 */
bool dut_signals_watch(struct annotations *annotations, struct design *design, struct error *error);
void dut_signals_free(struct dut_signals *signals);

const struct track *dut_signals_tracks(const struct dut_signals *signals, size_t *count);

/* When some next changed; INT64_MAX if the bench has not got there. */
int64_t dut_signals_next_ps(struct dut_signals *signals);

/* Writes those changes. Its tracks start at `first_track` of the dump. */
void dut_signals_write(struct dut_signals *signals, struct dump *dump, size_t first_track);

/* Fails if any change was lost. */
bool dut_signals_check(const struct dut_signals *signals, struct error *error);

#endif
