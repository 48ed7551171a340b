/* What a bus panel's host chooses: a panel's `typical`, and a scenario's `timing`. */
#ifndef PROTOCOLS_BUS_TIMING_H
#define PROTOCOLS_BUS_TIMING_H

#include "chips/settings.h"

/* The parts of a transfer, each a number of host clocks. */
enum bus_phase {
    BUS_PHASE_SETUP,
    BUS_PHASE_WRITE_STROBE,
    BUS_PHASE_WRITE_HOLD,
    BUS_PHASE_READ_STROBE,
    BUS_PHASE_READ_HOLD,
    BUS_PHASE_TURNAROUND,
    BUS_PHASES,
};

/* Indices into panel->typical. */
enum bus_timing_field {
    BUS_HOST_MILLIHERTZ,
    BUS_FAST_PHASES,
    /* Until the chip's PLL is selected. */
    BUS_SLOW_PHASES = BUS_FAST_PHASES + BUS_PHASES,
    /* Those of enum chip_timing_field, from here on. */
    BUS_CHIP_FIELDS = BUS_SLOW_PHASES + BUS_PHASES,
    BUS_TIMING_FIELDS = BUS_CHIP_FIELDS + CHIP_TIMING_FIELDS,
};

enum {
    BUS_MAX_PHASE_CLOCKS = 4095,
};

extern const struct field BUS_TIMING[];

#endif
