/* Faults in single lines of an RGB design. Their fixes must leave the other lines alone. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "protocols/rgb/monitor/diagnose.h"

/* Whether `times` is no more than once a frame, for a row that is measured on each line. */
static bool is_once_a_frame(const struct diagnosis_context *diagnosis, int64_t times, int64_t lines)
{
    int64_t height = diagnosis->panel->height;

    return times <= larger(1, (lines + height / 2) / height);
}

/* Whether all that the row saw was one of the two. */
static bool saw_only(const struct check *check, int64_t usual, int64_t odd)
{
    return check->seen_min == (double)smaller(usual, odd) &&
           check->seen_max == (double)larger(usual, odd);
}

/* Folds a row that fails on no more than `lines` lines, and by no more than `clocks`. */
static void fold_if_rare(const struct diagnosis_context *diagnosis, int quantity, int64_t lines,
                         int64_t clocks)
{
    struct check *check = diagnosis_failure(diagnosis, quantity);

    if (check && check->violations <= lines && -check->margin <= (double)clocks) {
        cause_fold(diagnosis->result, check);
    }
}

/* The first failure that the gaps account for. A row of n gaps has n + 1 pieces. */
static struct check *broken_by_gaps(const struct diagnosis_context *diagnosis,
                                    const struct dropouts *dropouts)
{
    const struct {
        int quantity;
        int64_t violations;
    } effects[] = {
        {RGB_ENABLE_WIDTH, dropouts->gaps + dropouts->rows},
        {RGB_LINE_PIXELS, dropouts->gaps + dropouts->rows},
        {RGB_LINE_BACK, dropouts->gaps},
        {RGB_LINE_FRONT, dropouts->rows},
        /* Only where DE gives the lines are they split too. */
        {RGB_LINE_CLOCKS,
         diagnosis->meters[RGB_HSYNC_WIDTH].count > 0 ? 0 : dropouts->gaps + dropouts->rows},
    };

    for (size_t i = 0; i < COUNT_OF(effects); i++) {
        struct check *check = diagnosis_failure(diagnosis, effects[i].quantity);

        if (check && check->violations <= effects[i].violations) {
            return check;
        }
    }
    return NULL;
}

/* Each gap is counted as a row, so the rows too many must be just the gaps. */
static void fold_extra_rows(const struct diagnosis_context *diagnosis, int64_t gaps)
{
    struct check *rows = diagnosis_failure(diagnosis, RGB_FRAME_ROWS);

    if (rows && rows->seen_min >= rows->min &&
        (rows->seen_max - rows->max) * (double)rows->violations <= (double)gaps) {
        cause_fold(diagnosis->result, rows);
    }
}

static void diagnose_dropout(const struct diagnosis_context *diagnosis,
                             const struct rgb_evidence *evidence)
{
    const struct dropouts *dropouts = &evidence->pulses.dropouts;
    const char *name = diagnosis_pin(diagnosis, RGB_ENABLE);
    struct check *check = broken_by_gaps(diagnosis, dropouts);
    struct result *result = diagnosis->result;

    if (!check) {
        return;
    }
    cause_add(result, "enable-dropout", check, "%s drops for %s%s", name,
              count_show(dropouts->first.clocks, "clock").text,
              phrase_place(dropouts->first.place).text);
    cause_evidence(result,
                   "The gap comes after %s, and the panel starts a row again where it ends. The "
                   "run has %s with a gap.",
                   count_show(dropouts->first.pixel, "pixel").text,
                   count_show(dropouts->rows, "row").text);
    cause_fix(result,
              "Keep %s %s through the gap, for all %" PRId64
              " clocks of the row: the panel cannot wait for a pixel.",
              name, rgb_level_name(diagnosis, RGB_ENABLE, true), diagnosis->panel->width);
    while ((check = broken_by_gaps(diagnosis, dropouts))) {
        cause_fold(result, check);
    }
    fold_extra_rows(diagnosis, dropouts->gaps);
    fold_spoilt_rows(diagnosis, dropouts->gaps + dropouts->rows, evidence->is_placed_by_enable);
}

static void diagnose_odd_pulse(const struct diagnosis_context *diagnosis)
{
    struct check *check = diagnosis_failure(diagnosis, RGB_ENABLE_WIDTH);
    const char *name = diagnosis_pin(diagnosis, RGB_ENABLE);
    struct result *result = diagnosis->result;
    int64_t width = diagnosis->panel->width;

    if (!check || !is_once_a_frame(diagnosis, check->violations, check->count)) {
        return;
    }
    int64_t seen = llround(check->first.value);
    /* A pulse that is far off may be a stray one, or two rows that have run together. */
    if (!saw_only(check, width, seen) || 2 * llabs(seen - width) > width) {
        return;
    }
    cause_add(result, "odd-line", check, "One line is %s: its %s pulse is %s too %s",
              seen < width ? "short" : "long", name, count_show(llabs(seen - width), "clock").text,
              seen < width ? "short" : "long");
    cause_evidence(result, "%s is %" PRId64 "%s. The other lines have the right %" PRId64 ".",
                   check->id, seen, phrase_place(check->first.place).text, width);
    cause_fix(result, "Make %s last %" PRId64 " clocks in that line, and change no other.", name,
              width);
    fold_if_rare(diagnosis, RGB_LINE_BACK, check->violations, llabs(seen - width));
    fold_if_rare(diagnosis, RGB_LINE_PIXELS, check->violations, llabs(seen - width));
    fold_if_rare(diagnosis, RGB_LINE_FRONT, check->violations, llabs(seen - width));
    if (seen < width) {
        fold_spoilt_rows(diagnosis, 1, false);
    }
}

static void diagnose_odd_line(const struct diagnosis_context *diagnosis, const struct odd_line *odd)
{
    const struct meter *period = &diagnosis->meters[RGB_CLOCK_PERIOD];
    struct result *result = diagnosis->result;
    struct check *check = diagnosis_failure(diagnosis, RGB_LINE_CLOCKS);
    int64_t excess = odd->clocks - odd->usual_clocks;

    /* Within the limits, only a single clock is surely a slip. */
    if (!check && excess == 1) {
        check = diagnosis_find(diagnosis, RGB_LINE_CLOCKS, STATUS_PASS);
    }
    /* An extra pulse of the clock makes a line longer too, and a lost sync makes one of two. */
    if (!check || odd->count == 0 || period->least <= period->most / 2 ||
        2 * llabs(excess) > odd->usual_clocks) {
        return;
    }
    if (!saw_only(check, odd->usual_clocks, odd->clocks) ||
        !is_once_a_frame(diagnosis, larger(odd->count, check->violations), check->count) ||
        meter_would_fail(&diagnosis->meters[RGB_LINE_CLOCKS], odd->usual_clocks)) {
        return;
    }
    cause_add(result, "odd-line", check, "One line is %s %s than the others",
              llabs(excess) == 1 ? "a clock" : count_show(llabs(excess), "clock").text,
              excess > 0 ? "longer" : "shorter");
    cause_evidence(result, "%s is %" PRId64 "%s, and %" PRId64 " on the lines either side.%s",
                   check->id, odd->clocks, phrase_place(odd->place).text, odd->usual_clocks,
                   check->status == STATUS_PASS ? " Both are within the limits." : "");
    cause_fix(result, "End that line after %" PRId64 " clocks, and change no other.%s",
              odd->usual_clocks,
              excess == 1 ? " Look for a <= in place of a < in logic that acts only there." : "");
    cause_retells(result, "and the lines either side of it");
    fold_if_rare(diagnosis, RGB_LINE_FRONT, odd->count, llabs(excess));
}

void diagnose_rgb_lines(const struct diagnosis_context *diagnosis,
                        const struct rgb_evidence *evidence)
{
    diagnose_dropout(diagnosis, evidence);
    diagnose_odd_pulse(diagnosis);
    diagnose_odd_line(diagnosis, &evidence->odd_line);
}
