/* The faults of an RGB design's counters: porches of the wrong length, and counts off by one. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "core/text.h"
#include "protocols/rgb/monitor/diagnose.h"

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
    int64_t pulse;        /* the part of `seen` that is the sync pulse */
    bool moves_front;     /* the front porch takes up the difference, and the total stays */
    bool is_enable_alone; /* the colours are where they should be */
};

static bool is_whole(const struct meter *meter, const struct axis *axis)
{
    return meter_is_steady(meter) && meter->least % axis->scale == 0;
}

static struct forecast foresee_porch(const struct diagnosis_context *diagnosis,
                                     const struct porch *porch, bool moves_front)
{
    const struct axis *axis = porch->axis;
    struct forecast forecast = forecast_start(diagnosis);
    int64_t change = -porch->excess * axis->scale;
    int64_t total = diagnosis->meters[axis->total].latest;

    forecast_add(&forecast, axis->back, change);
    if (moves_front) {
        forecast_add(&forecast, axis->front, -change);
        return forecast;
    }
    forecast_add(&forecast, axis->total, change);
    if (axis == &ACROSS && total != NEVER) {
        forecast_scale(&forecast, RGB_LINE_TIME, total + change, total);
    }
    return forecast;
}

/* How many rows that way of mending the porch cures; 0 if it breaks one, or misses the porch. */
static int worth_of(const struct diagnosis_context *diagnosis, const struct porch *porch,
                    bool moves_front)
{
    struct forecast forecast = foresee_porch(diagnosis, porch, moves_front);
    uint64_t cured = forecast_cures(&forecast);

    if (!(cured & BIT(porch->axis->back)) || forecast_does_harm(&forecast)) {
        return 0;
    }
    return __builtin_popcountll(cured);
}

/* Whether the syncs place the picture in this direction, and it is right. */
static bool has_colours_in_place(const struct diagnosis_context *diagnosis,
                                 const struct rgb_evidence *evidence, const struct axis *axis)
{
    bool follows_enable =
        evidence->is_placed_by_enable ||
        (axis == &ACROSS && diagnosis->panel->interface[RGB_PLACEMENT] == RGB_BY_BOTH);

    return !follows_enable && diagnosis_find(diagnosis, QUANTITY_PICTURE, STATUS_PASS);
}

static struct porch measure_porch(const struct diagnosis_context *diagnosis,
                                  const struct rgb_evidence *evidence, const struct axis *axis)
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
    struct porch porch = {
        axis,          check, seen,
        seen - wanted, pulse, .is_enable_alone = has_colours_in_place(diagnosis, evidence, axis)};
    int alone = porch.is_enable_alone ? 0 : worth_of(diagnosis, &porch, false);
    int with_front = worth_of(diagnosis, &porch, true);

    porch.moves_front = with_front > alone;
    return alone > 0 || with_front > 0 ? porch : (struct porch){.axis = axis};
}

static bool counts_pulse_twice(const struct porch *porch)
{
    return porch->check && porch->excess == porch->pulse;
}

static void advise_on_porch(const struct diagnosis_context *diagnosis, const struct porch *porch)
{
    const struct axis *axis = porch->axis;
    struct result *result = diagnosis->result;
    int64_t now = porch->seen - porch->pulse;

    if (porch->is_enable_alone) {
        cause_fix(result, "Send %s %s %s, and leave the colours, which are in the right place.",
                  diagnosis_pin(diagnosis, RGB_ENABLE),
                  count_show(llabs(porch->excess), axis->unit).text,
                  porch->excess > 0 ? "earlier" : "later");
        return;
    }
    cause_fix(result, "Use a %s back porch of %s, not %" PRId64 "%s.", axis->name,
              count_show(now - porch->excess, axis->unit).text, now,
              !porch->moves_front ? ""
              : porch->excess > 0 ? ", and move the difference to the front porch"
                                  : ", and take the difference from the front porch");
}

static void tell_porch(const struct diagnosis_context *diagnosis, const struct porch *porch)
{
    struct result *result = diagnosis->result;
    struct forecast forecast = foresee_porch(diagnosis, porch, porch->moves_front);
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
    advise_on_porch(diagnosis, porch);
    forecast_fold(&forecast);
}

/* What the porches do to the picture, which depends on what places it. */
static void tell_effect(const struct diagnosis_context *diagnosis,
                        const struct rgb_evidence *evidence, int64_t right, int64_t down)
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
    if (!evidence->is_placed_by_enable) {
        fold_shifted_picture(diagnosis, right, down);
    }
}

static void diagnose_back_porches(const struct diagnosis_context *diagnosis,
                                  const struct rgb_evidence *evidence)
{
    struct porch across = measure_porch(diagnosis, evidence, &ACROSS);
    struct porch down = measure_porch(diagnosis, evidence, &DOWN);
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
    tell_effect(diagnosis, evidence, across.is_enable_alone ? 0 : across.excess,
                down.is_enable_alone ? 0 : down.excess);
}

/* A short DE leaves the last column or the last row black, and must have spoilt no more. */
static void fold_lost_edge(const struct diagnosis_context *diagnosis, const struct axis *axis)
{
    struct check *check = diagnosis_wrong_picture(diagnosis);

    if (!check) {
        return;
    }
    struct box box = image_transform_wrong_box(diagnosis_pictures(diagnosis));
    int64_t from = axis == &ACROSS ? box.left : box.top;
    int64_t to = axis == &ACROSS ? box.right : box.bottom;
    int64_t size = axis == &ACROSS ? diagnosis->panel->width : diagnosis->panel->height;
    bool is_mirrored = diagnosis->asserted & (axis == &ACROSS ? RGB_MIRROR_X : RGB_MIRROR_Y);

    if (is_mirrored ? to == 1 : from == size - 1) {
        cause_fold(diagnosis->result, check);
    }
}

/* DE always lasts one clock, or pulses on one line, more or less than the picture has. */
static void diagnose_off_by_one(const struct diagnosis_context *diagnosis, const struct axis *axis,
                                int quantity, int64_t wanted)
{
    const struct meter *meter = &diagnosis->meters[quantity];
    struct check *check = diagnosis_failure(diagnosis, quantity);
    struct forecast forecast = forecast_start(diagnosis);
    struct result *result = diagnosis->result;
    int64_t excess = meter->most > wanted * axis->scale ? 1 : -1;
    int64_t seen = wanted + excess;

    if (!check || !meter_is_steady(meter) || meter->least != seen * axis->scale) {
        return;
    }
    cause_add(result, "off-by-one", check, "%s %s one %s too %s",
              diagnosis_pin(diagnosis, RGB_ENABLE), axis == &ACROSS ? "is" : "pulses on",
              axis->unit,
              axis == &ACROSS ? (excess > 0 ? "long" : "short") : (excess > 0 ? "many" : "few"));
    cause_evidence(
        result, "%s is %" PRId64 " and must be %" PRId64 ", first%s.", check->id, seen, wanted,
        check->first.place.frame < 0 ? " before frame 0" : phrase_place(check->first.place).text);
    cause_fix(result, excess > 0
                          ? "Compare the counter with < and not <=, or lower its limit by one."
                          : "Raise the counter's limit by one.");
    forecast_add(&forecast, axis->front, excess * axis->scale);
    if (excess < 0 && axis == &ACROSS) {
        forecast_add(&forecast, RGB_LINE_PIXELS, 1);
    }
    forecast_fold(&forecast);
    if (excess < 0) {
        fold_lost_edge(diagnosis, axis);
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

void diagnose_rgb_counts(const struct diagnosis_context *diagnosis)
{
    const struct meter *width = &diagnosis->meters[RGB_ENABLE_WIDTH];

    diagnose_off_by_one(diagnosis, &ACROSS, RGB_ENABLE_WIDTH, diagnosis->panel->width);
    /* A dropout or a stray pulse adds a row, and a lost gap removes one, with no counter wrong. */
    if (width->count == 0 || width->most - width->least <= 1) {
        diagnose_off_by_one(diagnosis, &DOWN, RGB_FRAME_ROWS, diagnosis->panel->height);
    }
}

void diagnose_rgb_porches(const struct diagnosis_context *diagnosis,
                          const struct rgb_evidence *evidence)
{
    diagnose_frame_phase(diagnosis);
    diagnose_back_porches(diagnosis, evidence);
}
