/* What the two steps of a build share: the files that it reads. */
#ifndef BENCH_VERILATOR_BUILD_BUILD_INTERNAL_H
#define BENCH_VERILATOR_BUILD_BUILD_INTERNAL_H

#include "bench/verilator/build/build.h"

/* Adds to the outline's files those that the design's C and C++ include. */
bool build_add_headers(struct build *build, struct error *error);

/* Of the arguments, and of every file that the outline says was read, as it is now. */
struct digest build_digest_sources(const struct build *build);

/* Whether the files are still those that the outline was made from. */
bool build_is_current(const struct build *build);

#endif
