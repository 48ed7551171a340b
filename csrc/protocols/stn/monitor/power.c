#include "protocols/stn/monitor/power.h"

#include "protocols/stn/protocol.h"

static const struct {
    uint64_t pin;
    enum stn_interface timeout;
} WATCHED[STROBES] = {
    [STROBE_LOAD] = {STN_LOAD, STN_LOAD_TIMEOUT_PS},
    [STROBE_CLOCK] = {STN_CLOCK, STN_CLOCK_TIMEOUT_PS},
    [STROBE_FRAME] = {STN_FRAME, STN_FRAME_TIMEOUT_PS},
};

void stn_power_start(struct stn_power *power, struct meter *meter, uint64_t blurred,
                     int64_t start_ps)
{
    *power = (struct stn_power){.meter = meter, .blurred = blurred, .on_ps = NEVER};
    for (size_t i = 0; i < STROBES; i++) {
        power->pulse_ps[i] = start_ps;
        power->timeout_ps[i] = meter->scoreboard->panel->interface[WATCHED[i].timeout];
    }
}

static void judge_silence(struct stn_power *power, enum stn_strobe strobe, int64_t from_ps,
                          int64_t to_ps)
{
    const struct scoreboard *scoreboard = power->meter->scoreboard;
    uint64_t pin = WATCHED[strobe].pin;
    int64_t excess_ps = to_ps - from_ps - power->timeout_ps[strobe];
    bool is_sure = excess_ps > scoreboard->resolution_ps && !(power->blurred & pin);

    if (power->on_ps == NEVER || excess_ps <= 0 || !(scoreboard->connected & pin)) {
        return;
    }
    meter_broken(power->meter, is_sure ? STATUS_FAIL : STATUS_UNRESOLVED,
                 (struct span){from_ps, to_ps, pin}, "%s makes no pulse for %s with %s high, %s",
                 panel_pin_name(scoreboard->panel, pin), time_show(to_ps - from_ps).text,
                 panel_pin_name(scoreboard->panel, STN_DISPLAY),
                 is_sure ? "which puts DC on the glass" : "but the capture is too coarse to tell");
}

/* A strobe may start together with the display, so its silence counts from the later of the two. */
void stn_power_judge(struct stn_power *power, enum stn_strobe strobe, int64_t time_ps)
{
    judge_silence(power, strobe, larger(power->pulse_ps[strobe], power->on_ps), time_ps);
}

void stn_power_switch(struct stn_power *power, bool is_on, int64_t time_ps)
{
    /* A strobe that never started while the display was on has no such excuse. */
    for (enum stn_strobe strobe = 0; strobe < STROBES && !is_on; strobe++) {
        judge_silence(power, strobe, power->pulse_ps[strobe], time_ps);
    }
    power->on_ps = is_on ? time_ps : NEVER;
    power->has_been_on |= is_on;
}

void stn_power_finish(struct stn_power *power, uint64_t moved, int64_t end_ps)
{
    for (enum stn_strobe strobe = 0; strobe < STROBES; strobe++) {
        stn_power_judge(power, strobe, end_ps);
    }
    if (power->has_been_on && (moved & STN_STROBES) == STN_STROBES) {
        meter_kept(power->meter);
    }
}
