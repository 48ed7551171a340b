/* A shipped design and its driver, as the host of the SystemC bench. */
#ifndef BENCH_SYSTEMC_DESIGN_HOST_H
#define BENCH_SYSTEMC_DESIGN_HOST_H

#include "bench/bench.h"
#include "bench/systemc/platform.h"

/* The first four are as for bench_run. */
struct design_host_plan {
    const struct design *design;
    struct clock_rate rate;
    int64_t max_cycles;
    struct driver driver;
    struct sink watcher; /* gets the design's own pins at both edges; its `read` may be NULL */
    /* Time then starts after the reset, and the pins count only while the script plays. */
    bool is_bus;
};

bool design_host_run(struct platform *platform, const struct design_host_plan *plan,
                     struct checker *checker, struct error *error);

#endif
