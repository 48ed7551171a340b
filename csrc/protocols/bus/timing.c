#include "protocols/bus/timing.h"

#include "core/clock.h"

/* The commands that take these have no room for more. */
enum {
    MAX_PULSE = 128,
    MAX_PORCH = 1024,
    MIN_BOOSTER = 3,
    MAX_BOOSTER = 5,
    MAX_CONTRAST = 255,
};

#define CLOCK(name)                                                                        \
    {                                                                                      \
        name, DIMENSION_FREQUENCY, CLOCK_MIN_MILLIHERTZ, CLOCK_MAX_MILLIHERTZ, NULL, false \
    }
#define PHASE(name, least)                                               \
    {                                                                    \
        name, DIMENSION_CLOCKS, least, BUS_MAX_PHASE_CLOCKS, NULL, false \
    }
#define WAIT(name)                                             \
    {                                                          \
        name, DIMENSION_TIME, PS_PER_US, PS_PER_S, NULL, false \
    }
#define PHASES(first, prefix)                                                        \
    [(first) + BUS_PHASE_SETUP] = PHASE(prefix "setup", 0),                          \
               [(first) + BUS_PHASE_WRITE_STROBE] = PHASE(prefix "write_strobe", 1), \
               [(first) + BUS_PHASE_WRITE_HOLD] = PHASE(prefix "write_hold", 1),     \
               [(first) + BUS_PHASE_READ_STROBE] = PHASE(prefix "read_strobe", 1),   \
               [(first) + BUS_PHASE_READ_HOLD] = PHASE(prefix "read_hold", 1),       \
               [(first) + BUS_PHASE_TURNAROUND] = PHASE(prefix "turnaround", 0)

const struct field BUS_TIMING[BUS_TIMING_FIELDS + 1] = {
    [BUS_HOST_MILLIHERTZ] = CLOCK("clock"),
    PHASES(BUS_FAST_PHASES, ""),
    PHASES(BUS_SLOW_PHASES, "slow_"),
    [BUS_RESET_WIDTH_PS] = WAIT("reset_width"),
    [BUS_RESET_WAIT_PS] = WAIT("reset_wait"),
    [BUS_PLL_WAIT_PS] = WAIT("pll_wait"),
    [BUS_COMMAND_WAIT_PS] = WAIT("command_wait"),
    [BUS_SYSTEM_MILLIHERTZ] = CLOCK("system_clock"),
    [BUS_PIXEL_MILLIHERTZ] = CLOCK("pixel_clock"),
    [BUS_GLASS_HSYNC] = {"hsync", DIMENSION_CLOCKS, .min = 1, .max = MAX_PULSE},
    [BUS_GLASS_HBACK] = {"hback", DIMENSION_CLOCKS, .max = MAX_PORCH},
    [BUS_GLASS_HFRONT] = {"hfront", DIMENSION_CLOCKS, .max = MAX_PORCH},
    [BUS_GLASS_VSYNC] = {"vsync", DIMENSION_NONE, .min = 1, .max = MAX_PULSE},
    [BUS_GLASS_VBACK] = {"vback", DIMENSION_NONE, .max = MAX_PORCH},
    [BUS_GLASS_VFRONT] = {"vfront", DIMENSION_NONE, .min = 1, .max = MAX_PORCH},
    [BUS_GLASS_BOOSTER] = {"booster", DIMENSION_NONE, .min = MIN_BOOSTER, .max = MAX_BOOSTER},
    [BUS_GLASS_CONTRAST] = {"contrast", DIMENSION_NONE, .max = MAX_CONTRAST},
};
