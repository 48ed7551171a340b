/* Whether the backlight ever comes on while the panel is driven. */
#ifndef PROTOCOLS_RGB_MONITOR_BACKLIGHT_H
#define PROTOCOLS_RGB_MONITOR_BACKLIGHT_H

#include "check/scoreboard.h"

struct backlight {
    const struct scoreboard *scoreboard;
    bool is_awaited; /* it is connected, and has not been seen on */
    uint64_t levels;
    int64_t line_edges;
    int64_t on_ps; /* when it was first on, once it is no longer awaited */
};

struct backlight backlight_start(const struct scoreboard *scoreboard);

/* It may read ahead of the monitor. */
void backlight_read(struct backlight *backlight, const struct sample *samples, size_t count);

/* Whether a run that has all its frames should go on, in case the backlight is only late. */
bool backlight_holds_run(const struct backlight *backlight, int64_t frames, int64_t now_ps);

/* Leaves the verdict open if no frame was lit. */
void backlight_judge(const struct backlight *backlight, struct result *result, int64_t end_ps);

#endif
