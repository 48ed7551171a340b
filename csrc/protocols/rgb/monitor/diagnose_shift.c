/* An RGB picture that is right, but out of place. */
#include <inttypes.h>
#include <stdlib.h>

#include "protocols/rgb/monitor/diagnose.h"

/* A panel that scans backwards shows a late pixel on the other side. */
static int64_t scan_direction(const struct diagnosis_context *diagnosis, uint64_t strap)
{
    return diagnosis->asserted & strap ? -1 : 1;
}

void fold_shifted_picture(const struct diagnosis_context *diagnosis, int64_t right, int64_t down)
{
    struct check *check = diagnosis_wrong_picture(diagnosis);

    if (check && check->violations >= check->count &&
        image_transform_is_shifted(diagnosis_pictures(diagnosis),
                                   right * scan_direction(diagnosis, RGB_MIRROR_X),
                                   down * scan_direction(diagnosis, RGB_MIRROR_Y))) {
        cause_fold(diagnosis->result, check);
    }
}

void fold_spoilt_rows(const struct diagnosis_context *diagnosis, int64_t rows, bool push_down)
{
    struct check *check = diagnosis_wrong_picture(diagnosis);
    int64_t down = push_down ? scan_direction(diagnosis, RGB_MIRROR_Y) : 0;

    if (check && check->violations <= larger(rows, diagnosis->result->frames) &&
        image_transform_wrong_rows(diagnosis_pictures(diagnosis), down) <= rows) {
        cause_fold(diagnosis->result, check);
    }
}

/* Whether the panel could take HSYNC's pulse, and so the start of each line, ending earlier. */
static bool can_shorten_pulse(const struct diagnosis_context *diagnosis, int64_t clocks)
{
    const struct meter *meters = diagnosis->meters;
    struct forecast forecast = forecast_start(diagnosis);

    forecast_add(&forecast, RGB_HSYNC_WIDTH, -clocks);
    forecast_add(&forecast, RGB_FRAME_PHASE, -clocks);
    return diagnosis->panel->interface[RGB_LINE_AT_PULSE_END] &&
           meter_is_steady(&meters[RGB_HSYNC_WIDTH]) && meters[RGB_HSYNC_WIDTH].least > clocks &&
           meters[RGB_FRAME_PHASE].least >= clocks && !forecast_does_harm(&forecast);
}

/* With no DE, the back porch places the row. The line must keep its length, which is legal. */
static void advise_on_back_porch(const struct diagnosis_context *diagnosis,
                                 const struct pulse_train *hsync, int64_t late)
{
    const struct panel *panel = diagnosis->panel;
    struct result *result = diagnosis->result;
    struct shown clocks = count_show(llabs(late), "clock");
    int64_t front = hsync->period - panel->interface[RGB_FIRST_CLOCK] - panel->width -
                    (panel->interface[RGB_LINE_AT_PULSE_END] ? hsync->width : 0);

    if (late > 0 && front >= 0) {
        cause_fix(
            result,
            "Shorten the horizontal back porch by %s, and lengthen the front porch by as much.",
            clocks.text);
    } else if (front >= 0) {
        cause_fix(
            result,
            "Lengthen the horizontal back porch by %s, and shorten the front porch by as much.",
            clocks.text);
    } else if (late < 0 && can_shorten_pulse(diagnosis, -late)) {
        cause_fix(result,
                  "Lengthen the horizontal back porch by %s, and shorten the pulse of %s by as "
                  "much, to %" PRId64 ", so that the line keeps its length.",
                  clocks.text, diagnosis_pin(diagnosis, RGB_HSYNC), hsync->width + late);
    } else {
        cause_fix(result, "Send the colours %s %s, and leave the syncs as they are.", clocks.text,
                  late > 0 ? "earlier" : "later");
    }
}

static void advise_on_lateness(const struct diagnosis_context *diagnosis,
                               const struct rgb_evidence *evidence, int64_t late,
                               int64_t lines_late)
{
    struct result *result = diagnosis->result;
    struct shown clocks = count_show(llabs(late), "clock");
    struct phrase controls = phrase_pins(diagnosis->panel, RGB_CONTROLS & diagnosis->connected);

    if (late != 0) {
        cause_evidence(result, "The colours come %s %s.", clocks.text, late > 0 ? "late" : "early");
    }
    if (late != 0 && !(diagnosis->moved & RGB_ENABLE)) {
        advise_on_back_porch(diagnosis, &evidence->pulses.hsync, late);
    } else if (late > 0) {
        cause_fix(result, "Delay %s by %s, to match the pipeline of the colours.", controls.text,
                  clocks.text);
    } else if (late < 0) {
        cause_fix(result, "Delay the colours by %s, to match %s.", clocks.text, controls.text);
    }
    if (lines_late != 0) {
        cause_fix(result, "Send each row %s %s, and keep the frame's length.",
                  count_show(llabs(lines_late), "line").text, lines_late > 0 ? "earlier" : "later");
    }
}

void diagnose_rgb_picture(const struct diagnosis_context *diagnosis,
                          const struct rgb_evidence *evidence, bool may_move)
{
    struct image_transform found = diagnosis_find_transform(diagnosis);

    if (found.kind == TRANSFORM_SHIFTED && may_move) {
        return;
    }
    cause_add_transform(diagnosis, found);
    if (found.kind == TRANSFORM_SHIFTED) {
        advise_on_lateness(diagnosis, evidence,
                           found.right * scan_direction(diagnosis, RGB_MIRROR_X),
                           found.down * scan_direction(diagnosis, RGB_MIRROR_Y));
    }
}

void diagnose_stray_colour(const struct diagnosis_context *diagnosis,
                           const struct rgb_evidence *evidence)
{
    struct box box = evidence->stray_colour;
    struct result *result = diagnosis->result;

    if (box_is_empty(box)) {
        return;
    }
    cause_add(result, "shifted-picture", result_edit(result, RGB_POSITION_ROW),
              "The picture lands %s",
              phrase_offset(box.left * scan_direction(diagnosis, RGB_MIRROR_X),
                            box.top * scan_direction(diagnosis, RGB_MIRROR_Y))
                  .text);
    cause_evidence(result,
                   "The design colours an area of just the panel's size, but not where the panel "
                   "takes its pixels.");
    advise_on_lateness(diagnosis, evidence, box.left, box.top);
}
