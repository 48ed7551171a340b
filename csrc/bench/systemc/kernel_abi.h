/*
 * What sim/systemc/kernel.cpp offers to the C side. It is a module, so that only a run that uses
 * SystemC loads it. It knows of signals and events; what the two ends do is left to its client.
 */
#ifndef BENCH_SYSTEMC_KERNEL_ABI_H
#define BENCH_SYSTEMC_KERNEL_ABI_H

#include "core/sample.h"

#define KERNEL_ABI_SYMBOL "panelsim_kernel_abi_2"
#define KERNEL_NO_EVENT INT64_MAX

enum {
    KERNEL_WIRES = 64,
};

/* The host's inputs, at a time when one of them has changed. */
struct instant {
    int64_t time_ps;
    uint64_t clocks;               /* a bit for the level of each */
    const struct sample *stimulus; /* NULL unless it has a sample at this time */
    struct sample bus;             /* the two-way wires, resolved at the host's end */
};

struct kernel_client {
    void *context;
    size_t clock_count;
    uint64_t wires;
    uint64_t two_way;
    /* From the panel's drive to the bus: at the panel's end, and at the host's. */
    int64_t answer_ps;
    int64_t back_ps[KERNEL_WIRES];

    /* Clocks start low. KERNEL_NO_EVENT stops one. */
    int64_t (*next_edge)(void *context, size_t clock);
    /* Runs at time 0 too. Returns false if there are no pins to put on the wires. */
    bool (*host)(void *context, const struct instant *instant, struct sample *pins);
    /* When `host` must run even if no input changes; asked after each time that it has. */
    int64_t (*next_wake)(void *context);
    /* When an edge that leaves now reaches the panel; never before the wire's last one. */
    int64_t (*arrival)(void *context, unsigned wire, int64_t now_ps);
    /*
     * Gets the resolved level of each wire that the host drives, perhaps more than once at a time.
     * Returns true to have `answer` called a picosecond later.
     */
    bool (*panel)(void *context, const struct sample *pins);
    /* Gives the panel's drive from a time after now, and returns when to be called again. */
    int64_t (*answer)(void *context, int64_t now_ps, struct sample *drive);
};

/* The first two return NULL, or the text of an error. A process has one simulation at a time. */
struct kernel_abi {
    const char *(*create)(const struct kernel_client *client);
    /* Runs until the last sample of stimulus is given; with none, until nothing more happens. */
    const char *(*run)(const struct sample *stimulus, size_t count);
    void (*destroy)(void);
};

#endif
