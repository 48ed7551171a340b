/* Modules that are in none of the files, or are empty there. */
#ifndef BENCH_VERILATOR_MISSING_H
#define BENCH_VERILATOR_MISSING_H

#include "bench/verilator/build/build.h"

/*
 * Fails if any can reach a pin, and then names them all. If not, `left_out` gets the names of the
 * missing ones, in HAZARD_SIZE bytes.
 */
bool missing_check(const struct build *build, const struct cone *cone, char *left_out,
                   struct error *error);

#endif
