#include "check/power.h"

/* A running clock is never low for this long, so the signals have been switched off. */
#define SIGNALS_OFF_AFTER_PS (100 * PS_PER_US)

static unsigned node_of(const struct pin *pin)
{
    return pin ? lowest_bit(pin->mask) : POWER_SIGNALS;
}

static uint64_t mask_of(const struct pin *pin)
{
    return pin ? pin->mask : 0;
}

static const char *name_of(const struct pin *pin)
{
    return pin ? pin->name : "the signals";
}

static bool can_see(const struct scoreboard *scoreboard, const struct step *step)
{
    return ((mask_of(step->first) | mask_of(step->then)) & ~scoreboard->connected) == 0;
}

void power_start(struct power_monitor *power, struct meter *meter)
{
    const struct scoreboard *scoreboard = meter->scoreboard;

    *power = (struct power_monitor){
        .meter = meter,
        .row = panel_row_for(scoreboard->panel, meter->quantity),
        .signals = scoreboard->panel->protocol->signal_pins & scoreboard->connected,
        .signals_low_ps = NEVER,
    };
    for (size_t i = 0; power->row && i < power->row->step_count; i++) {
        const struct step *step = &power->row->steps[i];

        if (can_see(scoreboard, step)) {
            power->rails |= mask_of(step->first) | mask_of(step->then);
        }
    }
    if (!power->rails) {
        meter_excuse_absent(meter, "rails", "the rails are not connected");
    }
    meter_excuse(meter, STATUS_SKIPPED, "no rail switches in this trace");
}

/* `later` has just switched; `earlier` had to have switched the same way, `wait_ps` before. */
static void judge_switch(struct power_monitor *power, const struct pin *earlier,
                         const struct pin *later, int64_t wait_ps, enum status severity)
{
    const struct power_node *before = &power->nodes[node_of(earlier)];
    const struct power_node *after = &power->nodes[node_of(later)];
    const char *verb = after->is_on ? "came on" : "went off";
    struct span span = {after->since_ps, after->since_ps, mask_of(later)};

    if (before->is_on == after->is_on && before->since_ps == after->since_ps &&
        power->meter->scoreboard->resolution_ps > 0) {
        meter_broken(power->meter, severity == STATUS_FAIL ? STATUS_UNRESOLVED : severity, span,
                     "%s %s in the same sample as %s", name_of(later), verb, name_of(earlier));
        return;
    }
    if (before->is_on != after->is_on || before->since_ps >= after->since_ps) {
        meter_broken(power->meter, severity, span, "%s %s %s %s", name_of(later), verb,
                     before->is_on == after->is_on ? "together with" : "before", name_of(earlier));
        return;
    }
    if (before->since_ps == NEVER || after->since_ps - before->since_ps >= wait_ps) {
        meter_kept(power->meter);
        return;
    }
    span.from_ps = before->since_ps;
    meter_broken(power->meter, severity, span, "%s %s %s after %s; wait %s", name_of(later), verb,
                 time_show(span.to_ps - span.from_ps).text, name_of(earlier),
                 time_show(wait_ps).text);
}

static void judge_steps(struct power_monitor *power, unsigned node)
{
    bool came_on = power->nodes[node].is_on;

    for (size_t i = 0; i < power->row->step_count; i++) {
        const struct step *step = &power->row->steps[i];

        if (!can_see(power->meter->scoreboard, step)) {
            continue;
        }
        if (came_on && node == node_of(step->then)) {
            judge_switch(power, step->first, step->then, step->wait_ps,
                         step->advisory ? STATUS_WARN : STATUS_FAIL);
        } else if (!came_on && node == node_of(step->first)) {
            /* A step is written for power-on, so its mirror image is only advice. */
            judge_switch(power, step->then, step->first, step->wait_ps, STATUS_WARN);
        }
    }
}

/* That the signals went off shows only later, once they have stayed low. */
static void notice_signals_off(struct power_monitor *power, int64_t now_ps)
{
    struct power_node *signals = &power->nodes[POWER_SIGNALS];

    if (signals->is_on && power->signals_low_ps != NEVER &&
        now_ps - power->signals_low_ps >= SIGNALS_OFF_AFTER_PS) {
        *signals = (struct power_node){false, power->signals_low_ps};
        judge_steps(power, POWER_SIGNALS);
    }
}

/* What is on at the start has no history, but may already be in a state that no order allows. */
static void begin(struct power_monitor *power, uint64_t rails_on, bool signals_on, int64_t time_ps)
{
    for (unsigned node = 0; node < POWER_SIGNALS; node++) {
        power->nodes[node] = (struct power_node){(rails_on & BIT(node)) != 0, NEVER};
    }
    power->nodes[POWER_SIGNALS] = (struct power_node){signals_on, NEVER};
    for (size_t i = 0; i < power->row->step_count; i++) {
        const struct step *step = &power->row->steps[i];
        bool is_early = step->first && power->nodes[node_of(step->then)].is_on &&
                        !power->nodes[node_of(step->first)].is_on;

        if (is_early && can_see(power->meter->scoreboard, step)) {
            meter_broken(power->meter, step->advisory ? STATUS_WARN : STATUS_FAIL,
                         (struct span){time_ps, time_ps, mask_of(step->then)},
                         "%s came on before %s", name_of(step->then), name_of(step->first));
        }
    }
    power->rails_on = rails_on;
    power->has_begun = true;
}

static void follow(struct power_monitor *power, uint64_t rails_on, bool any_high, int64_t time_ps)
{
    uint64_t switched = rails_on ^ power->rails_on;

    notice_signals_off(power, time_ps);

    bool signals_start = any_high && !power->nodes[POWER_SIGNALS].is_on;
    for (uint64_t left = switched; left; left &= left - 1) {
        unsigned node = lowest_bit(left);

        power->nodes[node] = (struct power_node){(rails_on & BIT(node)) != 0, time_ps};
    }
    if (signals_start) {
        power->nodes[POWER_SIGNALS] = (struct power_node){true, time_ps};
        judge_steps(power, POWER_SIGNALS);
    }
    for (uint64_t left = switched; left; left &= left - 1) {
        judge_steps(power, lowest_bit(left));
    }
    power->rails_on = rails_on;
}

void power_read(struct power_monitor *power, const struct sample *samples, size_t count)
{
    uint64_t active_low = power->meter->scoreboard->panel->active_low_pins;

    for (size_t i = 0; power->rails && i < count; i++) {
        const struct sample *sample = &samples[i];
        uint64_t rails_on = (sample->level ^ active_low) & ~sample->unknown & power->rails;
        bool any_high = (sample->level & ~sample->unknown & power->signals) != 0;

        if (RARELY(!power->has_begun)) {
            begin(power, rails_on, any_high, sample->time_ps);
        }
        if (rails_on != power->rails_on || (any_high && power->signals_low_ps != NEVER)) {
            follow(power, rails_on, any_high, sample->time_ps);
        }
        if (any_high) {
            power->signals_low_ps = NEVER;
        } else if (power->signals_low_ps == NEVER) {
            power->signals_low_ps = sample->time_ps;
        }
    }
}

void power_finish(struct power_monitor *power, int64_t end_ps)
{
    if (power->has_begun) {
        notice_signals_off(power, end_ps);
    }
}
