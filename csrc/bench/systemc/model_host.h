/* A reference model as the host of the SystemC bench. None of these finishes a checker. */
#ifndef BENCH_SYSTEMC_MODEL_HOST_H
#define BENCH_SYSTEMC_MODEL_HOST_H

#include "bench/systemc/platform.h"
#include "protocols/bridge/host.h"
#include "protocols/bus/readback.h"

struct model_host {
    struct platform *platform;
    struct bus_readback *readback;
    int64_t latest_ps;
};

/* What is played into the sink goes on the wires. */
struct sink model_host_start(struct model_host *host, struct platform *platform,
                             struct checker *checker);
bool model_host_finish(struct model_host *host, struct error *error);

/* The model takes its reads from its own end of the bus. */
bool model_host_run_bus(struct platform *platform, struct bus_model model, struct checker *checker,
                        struct bus_readback *readback, struct error *error);

/* As bridge_host_run. The wires lie between the model and the bridge. */
bool model_host_run_bridge(struct platform *platform, const struct bridge_host_plan *plan,
                           const struct design *design, struct checker *bus, struct sink output,
                           struct error *error);

#endif
