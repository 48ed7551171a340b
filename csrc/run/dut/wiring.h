/* Decides what is wired to each port of a user's design. */
#ifndef RUN_DUT_WIRING_H
#define RUN_DUT_WIRING_H

#include "check/map/survey.h"
#include "report/outcome.h"
#include "run/options.h"

/* Names with commas between, and how many more there was no room for. */
struct name_list {
    char text[REASON_SIZE - NAME_SIZE - NAME_SIZE];
    size_t left_out;
};

void name_list_add(struct name_list *list, const char *name);

struct dut_wiring {
    const struct dut_options *dut;
    const struct signal_options *given;
    struct signal_list signals;
    const struct dut *design;
    struct pin_table *table;
    struct harness_plan harness;
    struct dut_bench_plan bench;
    struct wire only_clock; /* the design's one clock input; its signal is -1 unless it has one */
    struct survey *survey;  /* may be NULL; whoever frees the wiring frees it */
    uint64_t connected;     /* the harness's pins that are the panel's */
    uint64_t stand_ins;     /* those of them that are the design's clock input */
    bool is_only_surveyed;  /* a needed pin has no signal, which the error then says */
    char part[NAME_SIZE];   /* the part that the pins are named after, or "" */
    int stand_in_clock;     /* the bench's clock that `stand_ins` carry */
    char stand_in_name[SIGNAL_TEXT_SIZE];
    struct name_list idle_inputs;
    struct name_list idle_outputs;
    char idle_reset[REASON_SIZE]; /* a hint, if one of them is named like a reset */
    bool taken[];                 /* for each signal, whether it has a job */
};

/* `wiring` starts zeroed, but for its first five members. `panel` is as --set makes it. */
bool dut_wiring_plan(struct dut_wiring *wiring, const struct panel *panel,
                     const struct settings *set, struct error *error);

/* For dut_wiring_plan: the clocks, resets and ties, and last the inputs that are left over. */
bool dut_wiring_feed_inputs(struct dut_wiring *wiring, struct error *error);
void dut_wiring_note_idle_inputs(struct dut_wiring *wiring);

/* Fails if the wire is not an input, or is fed already. */
bool dut_wiring_feed(struct dut_wiring *wiring, struct feed feed, struct error *error);

#endif
