/*
 * What a Verilated design offers to the C side. Each design is wrapped in a harness with the ports
 * of sim/verilator/harness_ports.svh and built as a module, so one bench drives them all.
 */
#ifndef BENCH_DESIGN_ABI_H
#define BENCH_DESIGN_ABI_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define DESIGN_ABI_SYMBOL "panelsim_design_abi_1"

/* A signal_lister, which only a module that was built to be dumped has. */
#define DESIGN_SIGNALS_SYMBOL "panelsim_design_signals_1"

/* A struct design_timing, which only a module that was built with its delays has. */
#define DESIGN_TIMING_SYMBOL "panelsim_design_timing_1"

enum {
    HARNESS_CLOCKS = 8,
    /* Round a user's design, `control` holds from here up which bits of `stream` float. */
    CONTROL_STREAM_FLOATS = 32,
};

struct harness_ports {
    uint8_t *clocks[HARNESS_CLOCKS];
    uint8_t *reset;
    uint64_t *control;
    uint64_t *stream;
    uint64_t *panel;
    const uint64_t *pins;
    const uint64_t *undriven;
    const uint64_t *status;
    const bool *has_finished; /* the design has called $finish */
    const char *missing_file; /* that $readmem could not open, or "" */
    const uint64_t *unknown;  /* the pins that are X; NULL if the design cannot tell */
};

/* The names last only for the visit. A value of over 8 bytes is 32-bit words, the lowest first. */
struct design_signal {
    const char *scope;
    const char *name;
    int32_t left;
    int32_t right;
    const void *value;
    size_t size;     /* of one element */
    size_t elements; /* of a memory, which follow one another; else 1 */
};

typedef void (*signal_visitor)(void *context, const struct design_signal *signal);

/* Visits the signals of the instance that was created last. */
typedef void (*signal_lister)(signal_visitor visit, void *context);

struct design_abi {
    /* Registers start at random values from the seed, or at zero if the seed is 0. */
    void *(*create)(int seed, struct harness_ports *ports);
    void (*evaluate)(void *instance);
    void (*destroy)(void *instance);
    /*
     * Inverts clock 0 and evaluates, so many times or until $finish or $stop, and keeps the pins
     * after each. Returns how many that was. After $stop, the next `evaluate` aborts.
     */
    size_t (*run)(void *instance, size_t edges, uint64_t *pins);
};

struct design_timing {
    /* For the evaluations that follow. No event may be passed over. */
    void (*set_time)(void *instance, int64_t time_ps);
    /* When a delay next ends, or INT64_MAX. */
    int64_t (*next_event)(void *instance);
};

#endif
