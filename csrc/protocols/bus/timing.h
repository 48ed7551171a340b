/* What a host chooses when it drives a bus panel: a panel's `typical`, and a scenario's `timing`.
 */
#ifndef PROTOCOLS_BUS_TIMING_H
#define PROTOCOLS_BUS_TIMING_H

#include "core/settings.h"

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
    BUS_RESET_WIDTH_PS = BUS_SLOW_PHASES + BUS_PHASES,
    BUS_RESET_WAIT_PS,
    BUS_PLL_WAIT_PS,
    BUS_COMMAND_WAIT_PS,
    /* What an SSD1963 is told about its clocks and its glass. */
    BUS_SYSTEM_MILLIHERTZ,
    BUS_PIXEL_MILLIHERTZ,
    BUS_GLASS_HSYNC,
    BUS_GLASS_HBACK,
    BUS_GLASS_HFRONT,
    BUS_GLASS_VSYNC,
    BUS_GLASS_VBACK,
    BUS_GLASS_VFRONT,
    /* What an ST7579 is told. */
    BUS_GLASS_BOOSTER,
    BUS_GLASS_CONTRAST,
    BUS_TIMING_FIELDS,
};

enum {
    BUS_MAX_PHASE_CLOCKS = 4095,
};

extern const struct field BUS_TIMING[];

#endif
