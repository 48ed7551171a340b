/* STN, colour or monochrome: a shift clock, a line latch, a first-line marker and some dots. */
#ifndef PROTOCOLS_STN_PROTOCOL_H
#define PROTOCOLS_STN_PROTOCOL_H

#include "panel/panel.h"

/* Bits 0 to 7 of a sample are eight dots, with the leftmost in bit 7. A bus of four has the top
 * ones. */
enum stn_bit {
    STN_BIT_DATA = 0,
    STN_BIT_CLOCK = 8,
    STN_BIT_LOAD,
    STN_BIT_FRAME,
    STN_BIT_DISPLAY,
    STN_BIT_M,
};

#define STN_DATA (BIT(STN_BIT_CLOCK) - 1)
#define STN_CLOCK BIT(STN_BIT_CLOCK)
#define STN_LOAD BIT(STN_BIT_LOAD)
#define STN_FRAME BIT(STN_BIT_FRAME)
#define STN_DISPLAY BIT(STN_BIT_DISPLAY)
#define STN_M BIT(STN_BIT_M)

#define STN_NARROW_DATA (STN_DATA & STN_DATA << 4)
#define STN_STROBES (STN_CLOCK | STN_LOAD | STN_FRAME)
#define STN_PINS (STN_DATA | STN_STROBES | STN_DISPLAY | STN_M)

/* Stands in for the hold time of a panel file that gives none. */
#define STN_SAMPLING_ROW "sampling.edge"

enum stn_quantity {
    STN_CLOCK_PERIOD = COMMON_QUANTITIES,
    STN_CLOCK_SHORTEST,
    STN_CLOCK_MEAN,
    STN_CLOCK_HIGH,
    STN_CLOCK_LOW,
    STN_DATA_SETUP,
    STN_DATA_HOLD,
    STN_LOAD_HIGH,
    STN_LOAD_LOW,
    STN_LOAD_PERIOD,
    STN_LOAD_SPREAD,
    STN_CLOCK_TO_LOAD,
    STN_LOAD_TO_CLOCK,
    STN_FRAME_SETUP,
    STN_FRAME_HOLD,
    STN_FRAME_PERIOD,
    STN_FRAME_LINES,
    STN_LINE_CLOCKS,
    STN_FLICKER_DEPTH,
    STN_M_DELAY,
    STN_POWER_ORDER,
    STN_CLOCK_RISE,
    STN_CLOCK_FALL,
    STN_INPUT_RISE,
    STN_INPUT_FALL,
};

/* Indices into panel->interface. */
enum stn_interface {
    STN_GREY_TOLERANCE,
    STN_GREY_FRAMES,
    STN_GREY_AREA,
    STN_RESPONSE_PS,
    STN_FLICKER_MILLIHERTZ,
    STN_CLOCK_TIMEOUT_PS,
    STN_LOAD_TIMEOUT_PS,
    STN_FRAME_TIMEOUT_PS,
    STN_DOTS, /* in a pixel */
};

/* Indices into panel->typical. Cycles are those of the controller's own clock. */
enum stn_timing_field {
    STN_MILLIHERTZ,
    STN_FRAME_MILLIHERTZ,
    STN_LINES,
    STN_DIVIDER_CYCLES,
    STN_HIGH_CYCLES,
    STN_GAP_CYCLES,
    STN_LOAD_CYCLES,
    STN_TIMING_FIELDS,
};

enum stn_choice {
    STN_CHOICE_GREY_TOLERANCE,
};

enum {
    /* Eight pixels fill whole bytes. */
    STN_GROUP_PIXELS = 8,
    /* The most lines in a frame, and the most cycles in a clock period or a gap. */
    STN_MAX_COUNT = 8191,
    STN_MAX_GREY_FRAMES = 1024,
};

/* How pixels cross the bus. */
struct stn_packing {
    int64_t bits; /* in a shift clock */
    int64_t dots; /* in a pixel */
};

static inline struct stn_packing stn_packing_of(const struct panel *panel)
{
    return (struct stn_packing){__builtin_popcountll(panel->all_pins & STN_DATA),
                                panel->interface[STN_DOTS]};
}

static inline int64_t stn_line_clocks(struct stn_packing packing, int64_t width)
{
    return width * packing.dots / packing.bits;
}

extern const struct protocol stn_protocol;

/* Its parts. */
extern const struct monitor_class stn_monitor;
void stn_link(struct links *links, const struct panel *panel);
extern const struct model_class stn_model;
extern const struct timing_solver stn_solver;
extern const struct vector_source stn_vectors;
extern const struct beat_rules stn_beats;

#endif
