/* Follows a pin back to the clock that it carries, or that launches it. */
#ifndef BENCH_VERILATOR_ROUTE_H
#define BENCH_VERILATOR_ROUTE_H

#include "bench/verilator/build/build.h"

struct clock_route route_find(const struct build *build, const struct harness_plan *plan,
                              unsigned pin);

#endif
