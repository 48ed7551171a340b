/* An RGB picture that is right, but out of place. */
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

    if (check && image_transform_is_shifted(diagnosis_pictures(diagnosis),
                                            right * scan_direction(diagnosis, RGB_MIRROR_X),
                                            down * scan_direction(diagnosis, RGB_MIRROR_Y))) {
        cause_fold(diagnosis->result, check);
    }
}

static void advise_on_lateness(const struct diagnosis_context *diagnosis, int64_t late,
                               int64_t lines_late)
{
    struct result *result = diagnosis->result;
    struct shown clocks = count_show(llabs(late), "clock");
    struct phrase controls = phrase_pins(diagnosis->panel, RGB_CONTROLS & diagnosis->connected);

    if (late != 0) {
        cause_evidence(result, "The colours come %s %s.", clocks.text, late > 0 ? "late" : "early");
    }
    if (late != 0 && !(diagnosis->moved & RGB_ENABLE)) {
        cause_fix(result, "%s the horizontal back porch by %s.", late > 0 ? "Shorten" : "Lengthen",
                  clocks.text);
    } else if (late > 0) {
        cause_fix(result, "Delay %s by %s, to match the pipeline of the colours.", controls.text,
                  clocks.text);
    } else if (late < 0) {
        cause_fix(result, "Delay the colours by %s, to match %s.", clocks.text, controls.text);
    }
    if (lines_late != 0) {
        cause_fix(result, "Send each row %s %s.", count_show(llabs(lines_late), "line").text,
                  lines_late > 0 ? "earlier" : "later");
    }
}

void diagnose_rgb_picture(const struct diagnosis_context *diagnosis)
{
    struct image_transform found = diagnose_picture(diagnosis, NULL);

    if (found.kind == TRANSFORM_SHIFTED) {
        advise_on_lateness(diagnosis, found.right * scan_direction(diagnosis, RGB_MIRROR_X),
                           found.down * scan_direction(diagnosis, RGB_MIRROR_Y));
    }
}

void diagnose_stray_colour(const struct diagnosis_context *diagnosis, struct box box)
{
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
    advise_on_lateness(diagnosis, box.left, box.top);
}
