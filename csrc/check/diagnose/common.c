/* The faults that more than one protocol can have. */
#include "check/diagnose/context.h"

static struct check *first_waiting_for(const struct diagnosis_context *diagnosis, uint64_t pins)
{
    for (int quantity = COMMON_QUANTITIES; quantity < MAX_QUANTITIES; quantity++) {
        struct check *check = diagnosis_find(diagnosis, quantity, STATUS_UNSEEN);

        if (check && (diagnosis->meters[quantity].still_pins & pins)) {
            return check;
        }
    }
    return NULL;
}

void fold_unseen(struct result *result)
{
    for (size_t i = 0; i < result->check_count; i++) {
        if (result->checks[i].status == STATUS_UNSEEN && result->checks[i].cause == 0) {
            cause_fold(result, &result->checks[i]);
        }
    }
}

void diagnose_dead_pins(const struct diagnosis_context *diagnosis, uint64_t pins,
                        int64_t patience_ps)
{
    struct result *result = diagnosis->result;
    uint64_t dead = pins & diagnosis->connected & ~diagnosis->moved;
    struct check *check = first_waiting_for(diagnosis, dead);

    if (!check || diagnosis->trace_ps < patience_ps) {
        return;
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
    fold_unseen(result);
    cause_fold_all(result, BIT(QUANTITY_PICTURE));
}

/* A meter keeps what it measured at the design's own pins, before the board's delays. */
static bool passes_at_source(const struct meter *meter)
{
    return meter->corners && meter->mean.over == 0 && meter->least <= meter->most &&
           !meter_would_fail(meter, meter->least) && !meter_would_fail(meter, meter->most);
}

void diagnose_board(const struct diagnosis_context *diagnosis)
{
    struct result *result = diagnosis->result;
    const struct check *worst = NULL;

    for (int quantity = COMMON_QUANTITIES; quantity < MAX_QUANTITIES; quantity++) {
        struct check *check = diagnosis_failure(diagnosis, quantity);

        if (!check || !passes_at_source(&diagnosis->meters[quantity])) {
            continue;
        }
        if (!worst) {
            cause_add(result, "board-delays", NULL, "The board's delays use up the margin");
        }
        cause_shown_by(result, check);
        worst = !worst || check->margin < worst->margin ? check : worst;
    }
    if (worst) {
        cause_evidence(result, "%s passes at the design's pins, and misses by %s at the panel's.",
                       worst->id, phrase_amount(worst, -worst->margin).text);
        cause_fix(result,
                  "Allow %s more for %s in the design, or take that much delay, skew or jitter out "
                  "of the wires.",
                  phrase_amount(worst, -worst->margin).text, worst->id);
    }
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

bool diagnose_launch_edge(const struct diagnosis_context *diagnosis, const struct sampled_pin *pins,
                          size_t count, uint64_t clock, int64_t period_ps)
{
    struct result *result = diagnosis->result;
    uint64_t late = 0;
    uint64_t others = 0;
    uint64_t holds = 0;

    for (size_t i = 0; i < count; i++) {
        if (is_on_sampling_edge(diagnosis, pins[i], period_ps)) {
            late |= pins[i].pins;
            holds |= BIT(pins[i].hold);
        } else if (diagnosis->meters[pins[i].hold].count > 0) {
            others |= pins[i].pins;
        }
    }
    struct check *check = failing_hold(diagnosis, pins, count, late);
    if (!check) {
        return false;
    }
    const char *clock_name = diagnosis_pin(diagnosis, clock);
    struct phrase names = phrase_pins(diagnosis->panel, late & diagnosis->connected);

    cause_add(result, "launch-edge", check,
              "The design launches %s on the edge of %s that the panel samples",
              others ? names.text : "its data", clock_name);
    cause_evidence(result, "Hold is %s, and %s needs %s.",
                   phrase_amount(check, check->seen_min).text, check->id,
                   phrase_amount(check, check->min).text);
    if (others) {
        cause_fix(result, "Launch %s on the other edge of %s, like the other pins.", names.text,
                  clock_name);
    } else {
        cause_fix(result, "Invert %s, or launch on the other edge.", clock_name);
    }
    cause_fold_all(result, holds);
    return true;
}
