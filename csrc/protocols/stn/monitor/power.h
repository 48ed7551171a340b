/* Protects the glass: while the display is on, none of the three strobes may stop. */
#ifndef PROTOCOLS_STN_MONITOR_POWER_H
#define PROTOCOLS_STN_MONITOR_POWER_H

#include "check/scoreboard.h"

enum stn_strobe {
    STROBE_LOAD,
    STROBE_CLOCK,
    STROBE_FRAME,
    STROBES,
};

struct stn_power {
    struct meter *meter;
    uint64_t blurred; /* pins whose pulses a capture may have missed */
    int64_t on_ps;    /* since when the display has been on, or NEVER */
    bool has_been_on;
    int64_t pulse_ps[STROBES]; /* the end of the last pulse, or the start of the trace */
    int64_t timeout_ps[STROBES];
};

void stn_power_start(struct stn_power *power, struct meter *meter, uint64_t blurred,
                     int64_t start_ps);

/* The slow half of stn_power_pulse. */
void stn_power_judge(struct stn_power *power, enum stn_strobe strobe, int64_t time_ps);

static inline void stn_power_pulse(struct stn_power *power, enum stn_strobe strobe, int64_t time_ps)
{
    if (RARELY(time_ps - power->pulse_ps[strobe] > power->timeout_ps[strobe])) {
        stn_power_judge(power, strobe, time_ps);
    }
    power->pulse_ps[strobe] = time_ps;
}

void stn_power_switch(struct stn_power *power, bool is_on, int64_t time_ps);

/* `moved` are the pins that have. */
void stn_power_finish(struct stn_power *power, uint64_t moved, int64_t end_ps);

#endif
