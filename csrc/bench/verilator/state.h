/* The whole state of the logic behind some pins, and where a running design keeps it. */
#ifndef BENCH_VERILATOR_STATE_H
#define BENCH_VERILATOR_STATE_H

#include "bench/design.h"
#include "bench/recurrence.h"
#include "bench/verilator/inspection.h"

/* Grows the cone, which must then be closed, and fills in the design's two members on proofs. */
bool state_find(struct cone *cone, const struct build *build, const struct build_request *request,
                struct dut *dut, struct error *error);

/* The .vlt file that keeps the state where it can be read. */
void state_write_settings(const struct cone *cone, FILE *stream);

/* Adds it to the recurrence. If some cannot be found, `unprovable` says so. */
bool state_watch(const struct cone *cone, const struct design *design,
                 struct recurrence *recurrence, char *unprovable, struct error *error);

#endif
