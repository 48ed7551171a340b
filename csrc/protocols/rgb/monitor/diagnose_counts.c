/* The faults of an RGB design's counters: porches of the wrong length, and counts off by one. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "core/text.h"
#include "protocols/rgb/monitor/diagnose.h"

#define COMPARE_FIX "Compare the counter with < and not <=, or lower its limit by one."

struct axis {
    const char *name;
    const char *unit;
    int64_t scale; /* a meter's value for one unit */
    int back;
    int sync;
    int front;
    int total;
};

static const struct axis ACROSS = {
    "horizontal", "clock", 1, RGB_LINE_BACK, RGB_HSYNC_WIDTH, RGB_LINE_FRONT, RGB_LINE_CLOCKS};
static const struct axis DOWN = {"vertical",      "line",          ONE_LINE,       RGB_FRAME_BACK,
                                 RGB_VSYNC_WIDTH, RGB_FRAME_FRONT, RGB_FRAME_LINES};

/* In the axis's units. */
struct porch {
    const struct axis *axis;
    struct check *check; /* NULL if it is right, or unsteady */
    int64_t seen;
    int64_t excess;
    int64_t pulse; /* the part of `seen` that is the sync pulse */
};

static bool is_whole(const struct meter *meter, const struct axis *axis)
{
    return meter_is_steady(meter) && meter->least % axis->scale == 0;
}

static struct porch measure_porch(const struct diagnosis_context *diagnosis,
                                  const struct axis *axis)
{
    const struct meter *back = &diagnosis->meters[axis->back];
    const struct meter *sync = &diagnosis->meters[axis->sync];
    struct check *check = diagnosis_failure(diagnosis, axis->back);
    bool has_pulse = axis == &DOWN || !diagnosis->panel->interface[RGB_LINE_AT_PULSE_END];

    if (!check || !is_whole(back, axis) || (has_pulse && !is_whole(sync, axis))) {
        return (struct porch){.axis = axis};
    }
    int64_t seen = back->least / axis->scale;
    int64_t wanted = llround((double)seen > check->max ? check->max : check->min);
    int64_t pulse = has_pulse ? sync->least / axis->scale : 0;

    /* No back porch could make up for a pulse that is longer than the whole. */
    if (pulse > wanted || pulse > seen) {
        return (struct porch){.axis = axis};
    }
    return (struct porch){axis, check, seen, seen - wanted, pulse};
}

static bool counts_pulse_twice(const struct porch *porch)
{
    return porch->check && porch->excess == porch->pulse;
}

static void tell_porch(const struct diagnosis_context *diagnosis, const struct porch *porch)
{
    const struct axis *axis = porch->axis;
    struct result *result = diagnosis->result;
    struct check *front = diagnosis_failure(diagnosis, axis->front);
    struct check *total = diagnosis_failure(diagnosis, axis->total);
    const struct meter *totals = &diagnosis->meters[axis->total];
    int64_t now = porch->seen - porch->pulse;
    struct phrase pulse = {""};

    if (porch->pulse > 0) {
        text_format(pulse.text, sizeof pulse.text, ", which includes the sync pulse of %" PRId64,
                    porch->pulse);
    }
    cause_shown_by(result, porch->check);
    cause_evidence(result, "%s is %" PRId64 "%s, and must be %s%" PRId64 ".", porch->check->id,
                   porch->seen, pulse.text,
                   porch->check->min == porch->check->max ? ""
                   : porch->excess > 0                    ? "at most "
                                                          : "at least ",
                   porch->seen - porch->excess);
    bool mends_front = front && check_would_pass(front, (double)porch->excess);
    bool needs_front =
        mends_front || (totals->latest != NEVER &&
                        meter_would_fail(totals, totals->latest - porch->excess * axis->scale));
    cause_fix(result, "Use a %s back porch of %s, not %" PRId64 "%s.", axis->name,
              count_show(now - porch->excess, axis->unit).text, now,
              needs_front ? ", and move the difference to the front porch" : "");
    if (mends_front) {
        cause_fold(result, front);
    } else if (total && check_would_pass(total, (double)-porch->excess)) {
        cause_fold(result, total);
    }
}

/* What the porches do to the picture, which depends on what places it. */
static void tell_effect(const struct diagnosis_context *diagnosis, int64_t right, int64_t down)
{
    int64_t placement = diagnosis->panel->interface[RGB_PLACEMENT];
    struct result *result = diagnosis->result;

    right = placement == RGB_BY_BOTH ? 0 : right;
    if (right == 0 && down == 0) {
        return;
    }
    if (placement == RGB_BY_EITHER) {
        cause_evidence(result,
                       "In SYNC mode the picture lands %s; it is harmless in DE mode (--set "
                       "mode=de).",
                       phrase_offset(right, down).text);
    } else {
        cause_evidence(result, "The picture lands %s.", phrase_offset(right, down).text);
    }
    fold_shifted_picture(diagnosis, right, down);
}

static void diagnose_porches(const struct diagnosis_context *diagnosis)
{
    struct porch across = measure_porch(diagnosis, &ACROSS);
    struct porch down = measure_porch(diagnosis, &DOWN);
    const struct porch *first = across.check ? &across : &down;
    bool are_both = across.check && down.check;

    if (!first->check) {
        return;
    }
    /* A count that is one too high is as likely a slip of its own as a pulse of one. */
    if (counts_pulse_twice(first) && (are_both ? counts_pulse_twice(&down) : first->pulse > 1)) {
        cause_add(diagnosis->result, "sync-counted-twice", NULL,
                  "The sync pulse is added on top of a back porch that already includes it");
    } else if (are_both) {
        cause_add(diagnosis->result, "back-porch", NULL, "Both back porches have the wrong length");
    } else {
        cause_add(diagnosis->result, "back-porch", NULL, "The %s back porch is %s too %s",
                  first->axis->name, count_show(llabs(first->excess), first->axis->unit).text,
                  first->excess > 0 ? "long" : "short");
    }
    tell_porch(diagnosis, first);
    if (are_both) {
        tell_porch(diagnosis, &down);
    }
    tell_effect(diagnosis, across.excess, down.excess);
}

/* DE lasts one clock, or pulses on one line, more or less than the picture has. */
static void diagnose_off_by_one(const struct diagnosis_context *diagnosis, const struct axis *axis,
                                int quantity, int64_t wanted)
{
    const struct meter *meter = &diagnosis->meters[quantity];
    struct check *check = diagnosis_failure(diagnosis, quantity);
    struct check *front = diagnosis_failure(diagnosis, axis->front);
    struct result *result = diagnosis->result;
    int64_t excess = meter->most > wanted * axis->scale ? 1 : -1;
    int64_t seen = wanted + excess;

    if (!check || meter->least < smaller(seen, wanted) * axis->scale ||
        meter->most > larger(seen, wanted) * axis->scale || check->first.value != (double)seen) {
        return;
    }
    cause_add(result, "off-by-one", check, "%s %s one %s too %s",
              diagnosis_pin(diagnosis, RGB_ENABLE), axis == &ACROSS ? "is" : "pulses on",
              axis->unit,
              axis == &ACROSS ? (excess > 0 ? "long" : "short") : (excess > 0 ? "many" : "few"));
    cause_evidence(
        result, "%s is %" PRId64 " and must be %" PRId64 ", first%s.", check->id, seen, wanted,
        check->first.place.frame < 0 ? " before frame 0" : phrase_place(check->first.place).text);
    cause_fix(result, excess > 0 ? COMPARE_FIX : "Raise the counter's limit by one.");
    if (front && check_would_pass(front, (double)excess)) {
        cause_fold(result, front);
    }
    if (excess < 0) {
        cause_fold_all(result, BIT(QUANTITY_PICTURE) | BIT(RGB_LINE_PIXELS));
    }
}

/* The usual VGA counters change VSYNC with the first pixel, just after a line has started. */
static void diagnose_frame_phase(const struct diagnosis_context *diagnosis)
{
    const struct meter *phase = &diagnosis->meters[RGB_FRAME_PHASE];
    struct check *check = diagnosis_failure(diagnosis, RGB_FRAME_PHASE);
    const char *vsync = diagnosis_pin(diagnosis, RGB_VSYNC);
    const char *hsync = diagnosis_pin(diagnosis, RGB_HSYNC);
    struct result *result = diagnosis->result;

    if (!check || !meter_is_steady(phase) || !meter_would_fail(phase, phase->least) ||
        diagnosis_failure(diagnosis, RGB_HSYNC_WIDTH) ||
        diagnosis_failure(diagnosis, RGB_LINE_CLOCKS)) {
        return;
    }
    bool is_early = (double)phase->least > check->max;

    cause_add(result, "sync-phase", check, "%s changes too %s in its line", vsync,
              is_early ? "early" : "late");
    cause_evidence(result, "Its pulse begins %s before the next line, and %s must be at %s %g.",
                   count_show(phase->least, "clock").text, check->id, is_early ? "most" : "least",
                   is_early ? check->max : check->min);
    cause_fix(result, "Change %s at least %s %s, such as where the pulse of %s begins.", vsync,
              count_show(llround(-check->margin), "clock").text, is_early ? "later" : "earlier",
              hsync);
}

/* A dropout splits a row in two, which adds a pulse though no counter is wrong. */
static bool has_split_rows(const struct diagnosis_context *diagnosis)
{
    const struct meter *line = &diagnosis->meters[RGB_LINE_CLOCKS];

    return line->count > 0 && line->least < diagnosis->panel->width;
}

void diagnose_rgb_counts(const struct diagnosis_context *diagnosis)
{
    diagnose_off_by_one(diagnosis, &ACROSS, RGB_ENABLE_WIDTH, diagnosis->panel->width);
    if (!has_split_rows(diagnosis)) {
        diagnose_off_by_one(diagnosis, &DOWN, RGB_FRAME_ROWS, diagnosis->panel->height);
    }
    diagnose_frame_phase(diagnosis);
    diagnose_porches(diagnosis);
}

void diagnose_odd_line(const struct diagnosis_context *diagnosis, const struct odd_line *odd)
{
    const struct meter *period = &diagnosis->meters[RGB_CLOCK_PERIOD];

    struct result *result = diagnosis->result;
    struct check *check = diagnosis_failure(diagnosis, RGB_LINE_CLOCKS);
    struct check *front = diagnosis_failure(diagnosis, RGB_LINE_FRONT);

    check = check ? check : diagnosis_find(diagnosis, RGB_LINE_CLOCKS, STATUS_PASS);
    /* An extra pulse of the clock makes a line longer too. */
    if (period->least <= period->most / 2) {
        return;
    }
    if (!check || odd->clocks != odd->usual_clocks + 1 ||
        check->seen_min != (double)odd->usual_clocks || check->seen_max != (double)odd->clocks ||
        meter_would_fail(&diagnosis->meters[RGB_LINE_CLOCKS], odd->usual_clocks)) {
        return;
    }
    cause_add(result, "odd-line", check, "One line is a clock longer than the others");
    cause_evidence(result, "%s is %" PRId64 "%s, and %" PRId64 " on the lines either side.%s",
                   check->id, odd->clocks, phrase_place(odd->place).text, odd->usual_clocks,
                   check->status == STATUS_PASS ? " Both are within the limits." : "");
    cause_fix(result, COMPARE_FIX);
    cause_retells(result, "and the lines either side of it");
    if (front && front->margin >= -1 && front->violations < front->count) {
        cause_fold(result, front);
    }
}
