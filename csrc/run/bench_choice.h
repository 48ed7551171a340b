/* Runs a run's design or model on the bench that its scenario asks for: fast, or SystemC. */
#ifndef RUN_BENCH_CHOICE_H
#define RUN_BENCH_CHOICE_H

#include "protocols/bridge/host.h"
#include "protocols/bus/host.h"
#include "run/run_state.h"

bool bench_choice_accepts(const struct scenario *scenario, struct error *error);

/* Sets run->platform if the scenario is for SystemC. The caller frees it. */
bool bench_choice_open(struct run_state *run, struct error *error);

/* Adds the bench's notes to run->result. */
void bench_choice_report(const struct run_state *run);

/* As bench_run into run->checker. `watcher` sees the pins before the wires. */
bool bench_choice_run(const struct run_state *run, const struct design *design,
                      struct clock_rate rate, int64_t max_cycles, struct driver driver,
                      struct sink watcher, struct error *error);

/* Plays the protocol's model, with the run's picture, and sets run->result. */
bool bench_choice_play(struct run_state *run, int64_t frames, struct error *error);

/* Sets run->result. With no design, the model is the host. */
bool bench_choice_run_bus(struct run_state *run, const struct bus_host_plan *plan,
                          const struct design *design, struct error *error);

/* As bridge_host_run, with run->checker on the bridge's output. */
bool bench_choice_run_bridge(const struct run_state *run, const struct bridge_host_plan *plan,
                             const struct design *design, struct checker *bus, struct error *error);

#endif
