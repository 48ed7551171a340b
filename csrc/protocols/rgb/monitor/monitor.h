/* What the RGB monitor's two loops share. */
#ifndef PROTOCOLS_RGB_MONITOR_MONITOR_H
#define PROTOCOLS_RGB_MONITOR_MONITOR_H

#include "check/power.h"
#include "protocols/rgb/monitor/raster.h"

enum {
    MEAN_PERIODS = 1024,
};

/* All pins are kept with 1 for asserted, and an unknown pin keeps its last known level. */
struct rgb_monitor {
    uint64_t pins;
    uint64_t watched;
    uint64_t active_low;
    uint64_t sampling_level; /* of the clock, just after its sampling edge */
    int64_t rise_ps;
    int64_t fall_ps;
    struct mark mean_start;
    int64_t sampled_ps;
    int64_t pixel_ps;          /* the last edge that took a pixel */
    int64_t data_ps;           /* the last change of the colours, until a pixel is next taken */
    uint64_t data_bits;        /* which of them changed then */
    uint64_t slow_changes;     /* since the last sampling edge */
    int64_t unsampled_changes; /* of the controls, since then */
    uint64_t moved;
    uint64_t unknown;
    uint64_t never_known;
    int64_t control_ps[RGB_CONTROL_COUNT];
    int64_t reset_ps;
    int64_t done_ps;
    bool needs_care; /* the next sample cannot take the fast path */
    bool has_clock;
    bool pixel_is_held;  /* the colours have not changed since pixel_ps */
    int64_t stops;       /* how often the power pins have put the panel to sleep */
    uint64_t stopped_by; /* the last time */
    bool is_asleep;      /* in reset, or without its supply */
    bool reset_is_cut_off;
    struct meter *meters;
    struct ratio_memory duties;
    struct power_monitor power;
    struct rgb_raster raster;
};

/*
 * Call it just after a sampling edge. Reads whole cycles for as long as they bring nothing new, and
 * returns how many samples that was. It leaves the monitor as reading them one by one would.
 */
size_t rgb_fast_path(struct rgb_monitor *monitor, const struct sample *samples, size_t count);

#endif
