#include "protocols/bus/timing.h"

#define PHASE(name, least)                                               \
    {                                                                    \
        name, DIMENSION_CLOCKS, least, BUS_MAX_PHASE_CLOCKS, NULL, false \
    }

#define PHASES(first, prefix)                                                        \
    [(first) + BUS_PHASE_SETUP] = PHASE(prefix "setup", 0),                          \
               [(first) + BUS_PHASE_WRITE_STROBE] = PHASE(prefix "write_strobe", 1), \
               [(first) + BUS_PHASE_WRITE_HOLD] = PHASE(prefix "write_hold", 1),     \
               [(first) + BUS_PHASE_READ_STROBE] = PHASE(prefix "read_strobe", 1),   \
               [(first) + BUS_PHASE_READ_HOLD] = PHASE(prefix "read_hold", 1),       \
               [(first) + BUS_PHASE_TURNAROUND] = PHASE(prefix "turnaround", 0)

const struct field BUS_TIMING[BUS_TIMING_FIELDS + 1] = {
    [BUS_HOST_MILLIHERTZ] = CLOCK_FIELD("clock"),
    PHASES(BUS_FAST_PHASES, ""),
    PHASES(BUS_SLOW_PHASES, "slow_"),
    [BUS_CHIP_FIELDS] = CHIP_TIMING_TABLE,
};
