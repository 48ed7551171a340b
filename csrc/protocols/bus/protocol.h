/* A processor bus, 8080 or 6800, to a controller chip that holds the picture in its own memory. */
#ifndef PROTOCOLS_BUS_PROTOCOL_H
#define PROTOCOLS_BUS_PROTOCOL_H

#include "chips/settings.h"

/*
 * The data bus starts at bit 0, whatever its width. On a 6800 bus the write pin is R/W, high to
 * read, and the read pin is E, active high; where CS is the strobe, E stays high.
 */
enum bus_bit {
    BUS_BIT_DATA = 0,
    BUS_BIT_SELECT = 24,
    BUS_BIT_ADDRESS, /* low for a command, high for data */
    BUS_BIT_WRITE,
    BUS_BIT_READ,
    BUS_BIT_RESET,
    BUS_BIT_BACKLIGHT,
};

#define BUS_DATA (BIT(BUS_BIT_SELECT) - 1)
#define BUS_LOW_BYTE UINT64_C(0xFF)
#define BUS_SELECT BIT(BUS_BIT_SELECT)
#define BUS_ADDRESS BIT(BUS_BIT_ADDRESS)
#define BUS_WRITE BIT(BUS_BIT_WRITE)
#define BUS_READ BIT(BUS_BIT_READ)
#define BUS_RESET BIT(BUS_BIT_RESET)
#define BUS_BACKLIGHT BIT(BUS_BIT_BACKLIGHT)
#define BUS_DIRECTION BUS_WRITE
#define BUS_ENABLE BUS_READ

#define BUS_STROBES (BUS_SELECT | BUS_WRITE | BUS_READ)
#define BUS_SIGNALS (BUS_DATA | BUS_ADDRESS | BUS_STROBES)

/*
 * A strobe lasts while the chip is selected and told to read or write. The chip's own quantities
 * are in enum chip_quantity.
 */
enum bus_quantity {
    BUS_ADDRESS_SETUP = COMMON_QUANTITIES,
    BUS_ADDRESS_HOLD,
    BUS_SELECT_SETUP, /* to the start of the write or read pin's pulse */
    BUS_SELECT_HOLD,  /* from the end of the read pin's pulse */
    BUS_WRITE_WIDTH,
    BUS_WRITE_GAP, /* the end of a write to the start of any strobe */
    BUS_READ_WIDTH,
    BUS_READ_GAP,
    BUS_DATA_SETUP,
    BUS_DATA_HOLD,
    BUS_READ_ACCESS,     /* a read's length; the chip's answer is valid from this row's min */
    BUS_READ_TURNAROUND, /* a read's end until the host drives; the chip lets go at the min */
    BUS_CYCLE,           /* the start of any strobe to the start of the next */
    BUS_CYCLE_WRITE_WRITE,
    BUS_CYCLE_WRITE_READ,
    BUS_CYCLE_READ,
    BUS_CYCLE_ON_REFERENCE, /* any cycle while the PLL is not the system clock */
    /* The control pulse, which is CS on an 8080 bus and the strobe on a 6800 bus, and its gaps. */
    BUS_PULSE_WRITE,
    BUS_PULSE_READ,
    BUS_PAUSE_WRITE_WRITE,
    BUS_PAUSE_WRITE_READ,
    BUS_PAUSE_READ,
    BUS_RESET_WIDTH,
    BUS_EDGE_RISE,
    BUS_EDGE_FALL,
};

/* Indices into panel->choices; see panel_variant. */
enum bus_choice {
    BUS_CHOICE_KIND,
    BUS_CHOICE_WIDTH,
    BUS_CHOICE_REFERENCE, /* in millihertz */
    BUS_CHOICE_REFERENCE_SOURCE,
};

enum bus_kind {
    BUS_8080,
    BUS_6800_E,
    BUS_6800_CS,
};

static inline enum bus_kind bus_kind_of(const struct panel *panel)
{
    return (enum bus_kind)larger(panel->choices[BUS_CHOICE_KIND], BUS_8080);
}

/* `on` has the pins that are asserted. */
static inline bool bus_is_strobe(enum bus_kind kind, uint64_t on)
{
    if (!(on & BUS_SELECT) || kind == BUS_6800_CS) {
        return on & BUS_SELECT;
    }
    return on & (kind == BUS_8080 ? BUS_WRITE | BUS_READ : BUS_ENABLE);
}

static inline bool bus_is_read(enum bus_kind kind, uint64_t on)
{
    return kind == BUS_8080 ? (on & BUS_READ) != 0 : !(on & BUS_DIRECTION);
}

static inline unsigned bus_width_of(const struct panel *panel)
{
    return (unsigned)__builtin_popcountll(panel->all_pins & BUS_DATA);
}

struct chip_wiring bus_chip_wiring(const struct panel *panel);

extern const struct protocol bus_protocol;

/* Its parts. */
extern const struct monitor_class bus_monitor;
void bus_link(struct links *links, const struct panel *panel);
extern const struct word_port bus_words;
extern const struct model_class bus_model;
extern const struct timing_solver bus_solver;
extern const struct vector_source bus_vectors;
extern const struct beat_rules bus_beats;

#endif
