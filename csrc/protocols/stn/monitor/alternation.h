/* The M pin, which reverses the drive so that no direct voltage stays across the glass. */
#ifndef PROTOCOLS_STN_MONITOR_ALTERNATION_H
#define PROTOCOLS_STN_MONITOR_ALTERNATION_H

#include "check/diagnose/context.h"

struct stn_alternation {
    struct scoreboard *scoreboard;
    int64_t latch_ps;
    int64_t line_ps;
    int64_t early_ps; /* a change that is nearer to the coming latch than to the last; or NEVER */
    bool has_turned;  /* some row has been driven both ways */
    int64_t most_surplus;
    int64_t worst_row;
    int64_t broken_ps;
    /* For each row, the frames in which M was high less those in which it was low. */
    int32_t surplus[MAX_PANEL_SIDE];
};

void alternation_start(struct stn_alternation *m, struct scoreboard *scoreboard);

/* For `m.delay`. A latch goes before a change at the same instant. */
void alternation_latch(struct stn_alternation *m, int64_t time_ps);
void alternation_change(struct stn_alternation *m, int64_t time_ps);

/* A row of a frame that is shown. */
void alternation_drive(struct stn_alternation *m, int64_t row, bool is_high, int64_t time_ps);

/* Adds the row `m.balance`, and its cause. */
void alternation_judge(const struct stn_alternation *m);

#endif
