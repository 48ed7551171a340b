/* The faults that more than one protocol can have. */
#include "check/diagnose/context.h"

/* A row may wait for two pins. The cause of the second then takes it from the first. */
static bool is_waiting_for(const struct diagnosis_context *diagnosis, const struct check *check,
                           uint64_t pins)
{
    return check->status == STATUS_UNSEEN && check->quantity != NO_QUANTITY &&
           (check->cause == 0 || check->is_follow_on) &&
           (diagnosis->meters[check->quantity].still_pins & pins);
}

static struct check *first_waiting_for(const struct diagnosis_context *diagnosis, uint64_t pins)
{
    struct result *result = diagnosis->result;
    struct check *first = NULL;

    for (struct check *check = result->checks; check < result->checks + result->check_count;
         check++) {
        if (check->quantity >= COMMON_QUANTITIES && is_waiting_for(diagnosis, check, pins) &&
            (!first || check->quantity < first->quantity)) {
            first = check;
        }
    }
    return first;
}

static void fold_waiting_for(const struct diagnosis_context *diagnosis, uint64_t pins)
{
    struct result *result = diagnosis->result;

    for (size_t i = 0; i < result->check_count; i++) {
        if (is_waiting_for(diagnosis, &result->checks[i], pins)) {
            cause_fold(result, &result->checks[i]);
        }
    }
}

void fold_unseen(struct result *result)
{
    for (size_t i = 0; i < result->check_count; i++) {
        if (result->checks[i].status == STATUS_UNSEEN && result->checks[i].cause == 0) {
            cause_fold(result, &result->checks[i]);
        }
    }
}

bool diagnose_dead_pins(const struct diagnosis_context *diagnosis, uint64_t pins,
                        int64_t patience_ps)
{
    struct result *result = diagnosis->result;
    uint64_t dead = pins & diagnosis->connected & ~diagnosis->moved;
    struct check *check = first_waiting_for(diagnosis, dead);

    if (!check || diagnosis->trace_ps < patience_ps ||
        (diagnosis->moved == 0 && check->cause != 0)) {
        return false;
    }
    struct shown length = time_show(units_rough_time(diagnosis->trace_ps));
    if (diagnosis->moved == 0) {
        cause_add(result, "dead-pin", check, "No pin moves");
        cause_evidence(result, "Every pin keeps its level for all of %s.", length.text);
        cause_fix(result, "Check that the design has its clock, and that its reset is released.");
    } else {
        const char *name =
            diagnosis_pin(diagnosis, diagnosis->meters[check->quantity].still_pins & dead);

        cause_add(result, "dead-pin", check, "%s is dead", name);
        cause_evidence(result, "It never moves in %s, while other pins do.", length.text);
        cause_fix(result, "Drive %s, or if its signal has another name, give --map %s=SIGNAL.",
                  name, name);
    }
    if (diagnosis->meters->scoreboard->resolution_ps > 0) {
        cause_evidence(result, "A pulse of under %s can fall between two samples.",
                       time_show(diagnosis->meters->scoreboard->resolution_ps).text);
    }
    fold_waiting_for(diagnosis, dead);
    fold_unseen(result);
    return true;
}

/* The pin changes just after the edge, and half a period later would suit the panel. */
static bool is_on_sampling_edge(const struct diagnosis_context *diagnosis, struct sampled_pin pin,
                                int64_t period_ps)
{
    const struct meter *setup = &diagnosis->meters[pin.setup];
    const struct meter *hold = &diagnosis->meters[pin.hold];
    int64_t half_ps = period_ps / 2;

    return setup->count > 0 && hold->count > 0 && hold->least < half_ps / 2 &&
           setup->least > half_ps && !meter_would_fail(hold, hold->least + half_ps) &&
           !meter_would_fail(setup, setup->least - half_ps);
}

static struct check *failing_hold(const struct diagnosis_context *diagnosis,
                                  const struct sampled_pin *pins, size_t count, uint64_t late)
{
    for (size_t i = 0; i < count; i++) {
        struct check *check = diagnosis_failure(diagnosis, pins[i].hold);

        /* A few bad changes among good ones are glitches, and not the way the pin is launched. */
        if (check && (pins[i].pins & late) && 2 * check->violations > check->count) {
            return check;
        }
    }
    return NULL;
}

void cause_add_launch_edge(struct result *result, struct check *check, const struct panel *panel,
                           struct launch_edges edges, struct launch_clock clock)
{
    const char *clock_name = panel_pin_name(panel, clock.pin);
    struct phrase names = phrase_pins(panel, edges.late);

    cause_add(result, "launch-edge", check,
              "The design launches %s on the edge of %s that the panel samples",
              edges.others ? names.text : "its data", clock_name);
    if (edges.others) {
        cause_fix(result, "Launch %s on the other edge of %s, like the other pins.", names.text,
                  clock_name);
    } else if (clock.may_invert) {
        cause_fix(result, "Invert %s, or launch on the other edge.", clock_name);
    } else {
        cause_fix(result, "Launch %s on the other edge of %s.", names.text, clock_name);
    }
}

struct launch_edges diagnose_launch_edge(const struct diagnosis_context *diagnosis,
                                         const struct sampled_pin *pins, size_t count,
                                         struct launch_clock clock)
{
    struct result *result = diagnosis->result;
    uint64_t late = 0;
    uint64_t others = 0;
    uint64_t holds = 0;

    for (size_t i = 0; i < count; i++) {
        if (is_on_sampling_edge(diagnosis, pins[i], clock.period_ps)) {
            late |= pins[i].pins;
            holds |= BIT(pins[i].hold);
        } else if (diagnosis->meters[pins[i].hold].count > 0) {
            others |= pins[i].pins;
        }
    }
    struct check *check = failing_hold(diagnosis, pins, count, late);
    if (!check) {
        return (struct launch_edges){0};
    }
    cause_add_launch_edge(result, check, diagnosis->panel,
                          (struct launch_edges){late & diagnosis->connected, others}, clock);
    cause_evidence(result, "Hold is %s, and %s needs %s.",
                   phrase_amount(check, check->seen_min).text, check->id,
                   phrase_amount(check, check->min).text);
    cause_fold_all(result, holds);
    return (struct launch_edges){late, others};
}
