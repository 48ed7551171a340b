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

/* The box round all the colour that the design sent, shown or not, in the order of sending. */
static struct box lit_box(const struct diagnosis_context *diagnosis, struct box box)
{
    const struct image *shown = &diagnosis->screen->kept;

    bool is_mirrored = scan_direction(diagnosis, RGB_MIRROR_X) < 0;
    bool is_upside_down = scan_direction(diagnosis, RGB_MIRROR_Y) < 0;

    for (int64_t y = 0; y < shown->height; y++) {
        for (int64_t x = 0; x < shown->width; x++) {
            if (image_row(shown, y)[x] != 0) {
                box_add(&box, is_mirrored ? shown->width - 1 - x : x,
                        is_upside_down ? shown->height - 1 - y : y);
            }
        }
    }
    return box;
}

void diagnose_stray_colour(const struct diagnosis_context *diagnosis, struct box stray)
{
    const struct panel *panel = diagnosis->panel;
    struct result *result = diagnosis->result;

    if (box_is_empty(stray) || result_verdict(result) != VERDICT_PASS) {
        return;
    }
    struct box box = lit_box(diagnosis, stray);
    /* Anything smaller could be a shape that the design draws over the edge. */
    if (box.right - box.left != panel->width || box.bottom - box.top != panel->height) {
        return;
    }
    cause_add(result, "shifted-picture", NULL, "The picture lands %s",
              phrase_offset(box.left * scan_direction(diagnosis, RGB_MIRROR_X),
                            box.top * scan_direction(diagnosis, RGB_MIRROR_Y))
                  .text);
    cause_evidence(result,
                   "The design colours an area of just the panel's size, but not where the panel "
                   "takes its pixels. No row can fail this without --expect.");
    advise_on_lateness(diagnosis, box.left, box.top);
}
