/* Writes the script that takes a panel from reset to a picture, and reads the picture back. */
#ifndef CHIPS_TRAFFIC_H
#define CHIPS_TRAFFIC_H

#include "chips/pll.h"
#include "chips/script.h"

/* What drivers really get wrong, to show that it is found. */
enum mistake {
    MISTAKE_NONE,
    MISTAKE_FAST_START, /* full speed before the PLL is selected */
    MISTAKE_ON_AS_DATA, /* display-on is sent with RS high */
    MISTAKE_EXTRA_PIXEL,
    MISTAKE_NO_DUMMY_READ,
};

/* How the glass behind a chip that scans it takes its signals. */
struct glass_signals {
    bool samples_on_rise;
    bool hsync_is_high;
    bool vsync_is_high;
};

struct traffic {
    const struct panel *panel; /* as panel_variant gives it */
    const int64_t *timing;     /* by enum chip_timing_field; all but the waits may be NOT_CHOSEN */
    struct pll pll;
    enum pixel_format format;
    int64_t read_rows; /* of the picture, from the top; with 0, nothing at all is read */
    enum mistake mistake;
    struct glass_signals glass;
};

bool traffic_write(const struct traffic *traffic, struct script *script, struct error *error);

bool traffic_can_make(const struct traffic *traffic, enum mistake mistake);

/* Adds the wait that a field of the timing gives, rounded up to a microsecond. */
void traffic_wait(const struct traffic *traffic, struct script *script,
                  enum chip_timing_field field);

#endif
