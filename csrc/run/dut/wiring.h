/* Decides what is wired to each port of a user's design. */
#ifndef RUN_DUT_WIRING_H
#define RUN_DUT_WIRING_H

#include "report/outcome.h"
#include "run/options.h"

struct dut_wiring {
    const struct dut_options *dut;
    const struct signal_options *given;
    struct signal_list signals;
    struct pin_table *table;
    struct harness_plan harness;
    struct dut_bench_plan bench;
    struct wire only_clock; /* the design's one clock input; its signal is -1 unless it has one */
    char idle_inputs[REASON_SIZE];
    char idle_outputs[REASON_SIZE];
    char idle_reset[REASON_SIZE]; /* a hint, if one of them is named like a reset */
    bool taken[];                 /* for each signal, whether it has a job */
};

/* `wiring` starts zeroed, but for its first four members. */
bool dut_wiring_plan(struct dut_wiring *wiring, const struct panel *file,
                     const struct settings *set, struct error *error);

/* For dut_wiring_plan: the clocks, resets and ties, and last the inputs that are left over. */
bool dut_wiring_feed_inputs(struct dut_wiring *wiring, struct error *error);
void dut_wiring_note_idle_inputs(struct dut_wiring *wiring);

/* Fails if the wire is not an input, or is fed already. */
bool dut_wiring_feed(struct dut_wiring *wiring, struct feed feed, struct error *error);

#endif
