/* Parallel RGB: a pixel clock, syncs, a data enable and three colour buses. */
#ifndef PROTOCOLS_RGB_PROTOCOL_H
#define PROTOCOLS_RGB_PROTOCOL_H

#include "panel/panel.h"

/* Bits 0 to 23 of a sample are a pixel, 0xRRGGBB. */
enum rgb_bit {
    RGB_BIT_BLUE = 0,
    RGB_BIT_GREEN = 8,
    RGB_BIT_RED = 16,
    RGB_BIT_CLOCK = 24,
    RGB_BIT_HSYNC,
    RGB_BIT_VSYNC,
    RGB_BIT_ENABLE,
    RGB_BIT_DE_MODE,
    RGB_BIT_MIRROR_X,
    RGB_BIT_MIRROR_Y,
    RGB_BIT_SIX_BIT,
    RGB_BIT_SUPPLY,
    RGB_BIT_RESET,
    RGB_BIT_GATE_LOW,
    RGB_BIT_ANALOGUE_SUPPLY,
    RGB_BIT_GATE_HIGH,
    RGB_BIT_BACKLIGHT,
    RGB_BIT_DISPLAY,
    RGB_BITS,
};

#define RGB_DATA (BIT(RGB_BIT_CLOCK) - 1)
#define RGB_CLOCK BIT(RGB_BIT_CLOCK)
#define RGB_HSYNC BIT(RGB_BIT_HSYNC)
#define RGB_VSYNC BIT(RGB_BIT_VSYNC)
#define RGB_ENABLE BIT(RGB_BIT_ENABLE)
#define RGB_DE_MODE BIT(RGB_BIT_DE_MODE)
#define RGB_MIRROR_X BIT(RGB_BIT_MIRROR_X)
#define RGB_MIRROR_Y BIT(RGB_BIT_MIRROR_Y)
#define RGB_SIX_BIT BIT(RGB_BIT_SIX_BIT)
#define RGB_SUPPLY BIT(RGB_BIT_SUPPLY)
#define RGB_RESET BIT(RGB_BIT_RESET)
#define RGB_BACKLIGHT BIT(RGB_BIT_BACKLIGHT)
#define RGB_DISPLAY BIT(RGB_BIT_DISPLAY)

#define RGB_SYNCS (RGB_HSYNC | RGB_VSYNC)
#define RGB_CONTROLS (RGB_SYNCS | RGB_ENABLE)
#define RGB_SIGNALS (RGB_DATA | RGB_CLOCK | RGB_CONTROLS)
#define RGB_STRAPS (RGB_DE_MODE | RGB_MIRROR_X | RGB_MIRROR_Y | RGB_SIX_BIT)

/* The roles that a monitor has too. */
#define RGB_HSYNC_ROLE(required, presence)                                                     \
    {                                                                                          \
        "hsync", RGB_BIT_HSYNC, 1, required, presence, SLOT_PLAIN,                             \
            "hs hsync hync hsyn hsy horizsync horizontalsync synch", "", BEHAVES_AS_LINE_PULSE \
    }
#define RGB_VSYNC_ROLE(required, presence)                                              \
    {                                                                                   \
        "vsync", RGB_BIT_VSYNC, 1, required, presence, SLOT_PLAIN,                      \
            "vs vsync vsyn vsy vertsync verticalsync syncv", "", BEHAVES_AS_FRAME_PULSE \
    }
#define RGB_COLOUR_ROLE(name, first_bit, usual)                                        \
    {                                                                                  \
        name, first_bit, 8, true, PIN_OPTIONAL, SLOT_COLOUR, usual, "", BEHAVES_ANYHOW \
    }
#define RGB_COLOUR_ROLES                                      \
    RGB_COLOUR_ROLE("red", RGB_BIT_RED, RED_NAMES),           \
        RGB_COLOUR_ROLE("green", RGB_BIT_GREEN, GREEN_NAMES), \
        RGB_COLOUR_ROLE("blue", RGB_BIT_BLUE, BLUE_NAMES)

enum rgb_quantity {
    RGB_CLOCK_PERIOD = COMMON_QUANTITIES,
    RGB_CLOCK_DUTY,
    RGB_DATA_SETUP,
    RGB_DATA_HOLD,
    RGB_HSYNC_SETUP,
    RGB_HSYNC_HOLD,
    RGB_VSYNC_SETUP,
    RGB_VSYNC_HOLD,
    RGB_ENABLE_SETUP,
    RGB_ENABLE_HOLD,
    RGB_HSYNC_WIDTH,
    RGB_LINE_PHASE,
    RGB_LINE_TIME,
    RGB_LINE_CLOCKS,
    RGB_LINE_BACK,
    RGB_LINE_PIXELS,
    RGB_LINE_FRONT,
    RGB_ENABLE_PHASE,
    RGB_ENABLE_WIDTH,
    RGB_VSYNC_WIDTH,
    RGB_FRAME_PHASE,
    RGB_FRAME_LINES,
    RGB_FRAME_BACK,
    RGB_FRAME_ROWS,
    RGB_FRAME_FRONT,
    RGB_RESET_WIDTH,
    RGB_SUPPLY_RISE,
    RGB_POWER_ORDER,
    /* Only a monitor, which has no clock to count, has rows for these. */
    RGB_HSYNC_TIME,
    RGB_VSYNC_TIME,
    RGB_FRAME_TIME,
    RGB_QUANTITIES,
};

/* Indices into panel->interface. */
enum rgb_interface {
    RGB_SAMPLES_ON_RISE,
    RGB_LINE_AT_PULSE_END,
    RGB_FRAME_AT_NEXT_LINE,
    RGB_PLACEMENT,
    RGB_FIRST_CLOCK,
    RGB_FIRST_LINE,
};

/* What tells the panel where the picture is. The first two are also the choices of `mode`. */
enum rgb_placement {
    RGB_BY_DE,
    RGB_BY_SYNC,
    RGB_BY_EITHER, /* a strap selects one of the two */
    RGB_BY_BOTH,   /* the syncs give the row, and DE, if it pulses, the column */
};

/* Indices into panel->typical. The back porches leave the sync pulse out. */
enum rgb_timing_field {
    RGB_MILLIHERTZ,
    RGB_DUTY,
    RGB_HSYNC_CLOCKS,
    RGB_HBACK_CLOCKS,
    RGB_HFRONT_CLOCKS,
    RGB_VSYNC_LINES,
    RGB_VBACK_LINES,
    RGB_VFRONT_LINES,
    RGB_VDELAY_CLOCKS,
    RGB_TIMING_FIELDS,
};

enum rgb_choice {
    RGB_CHOICE_MODE,
};

/* The longest line in clocks or frame in lines, and the smallest picture that the model sends. */
enum {
    RGB_MAX_TOTAL = 8191,
    RGB_MIN_SIDE = 8,
};

/* A monitor shares the model and the notations, and has no clock pin. */
static inline bool rgb_is_monitor(const struct panel *panel)
{
    return !(panel->all_pins & RGB_CLOCK);
}

extern const struct protocol rgb_protocol;

/* Its parts. */
extern const struct field RGB_TIMING[];
extern const struct monitor_class rgb_monitor;
void rgb_link(struct links *links, const struct panel *panel);
extern const struct model_class rgb_model;
extern const struct timing_solver rgb_solver;
extern const struct vector_source rgb_vectors;
extern const struct beat_rules rgb_beats;

#endif
