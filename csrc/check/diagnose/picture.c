/* What is wrong with a picture, where one simple change explains every pixel. */
#include <inttypes.h>
#include <stdlib.h>

#include "check/diagnose/context.h"
#include "check/diagnose/image_transform.h"
#include "protocols/bus/protocol.h"
#include "protocols/rgb/protocol.h"

static const struct {
    const char *kind;
    const char *headline;
    const char *fix;
} CHANGES[TRANSFORM_SHIFTED] = {
    [TRANSFORM_RED_BLUE_SWAPPED] = {"swapped-colours", "Red and blue are swapped",
                                    "Exchange red and blue: the design has the order BGR."},
    [TRANSFORM_RED_GREEN_SWAPPED] = {"swapped-colours", "Red and green are swapped",
                                     "Exchange red and green."},
    [TRANSFORM_GREEN_BLUE_SWAPPED] = {"swapped-colours", "Green and blue are swapped",
                                      "Exchange green and blue."},
    [TRANSFORM_BYTES_SWAPPED] =
        {"swapped-bytes", "The two bytes of each RGB565 pixel are swapped",
         "Exchange the bytes of each pixel, so that red is in bits 15 to 11."},
    [TRANSFORM_INVERTED] = {"inverted-picture", "The picture is a negative",
                            "Invert the pixel data, or turn off whatever inverts it."},
    [TRANSFORM_BITS_REVERSED] = {"reversed-bits", "The bits of each colour are in reverse order",
                                 "Connect each colour's top bit to the top bit of its pins."},
    [TRANSFORM_MIRRORED] = {"mirrored", "The picture is mirrored left to right",
                            "Reverse the horizontal scan direction."},
    [TRANSFORM_UPSIDE_DOWN] = {"mirrored", "The picture is mirrored top to bottom",
                               "Reverse the vertical scan direction."},
    [TRANSFORM_TURNED] = {"mirrored", "The picture is turned by 180 degrees",
                          "Reverse both scan directions."},
};

static struct picture_pair pair_of(const struct screen *screen)
{
    return (struct picture_pair){&screen->kept, screen->expected, screen->kept_depth};
}

static struct check *wrong_picture(const struct diagnosis_context *diagnosis)
{
    const struct screen *screen = diagnosis->screen;

    return screen->expected && screen->kept_is_wrong
               ? diagnosis_failure(diagnosis, QUANTITY_PICTURE)
               : NULL;
}

/* A panel that scans backwards shows a late pixel on the other side. */
static int64_t scan_direction(const struct diagnosis_context *diagnosis, uint64_t strap)
{
    return diagnosis->panel->protocol == &rgb_protocol && (diagnosis->clues->asserted & strap) ? -1
                                                                                               : 1;
}

void fold_shifted_picture(const struct diagnosis_context *diagnosis, int64_t right, int64_t down)
{
    struct check *check = wrong_picture(diagnosis);

    if (check && image_transform_is_shifted(pair_of(diagnosis->screen),
                                            right * scan_direction(diagnosis, RGB_MIRROR_X),
                                            down * scan_direction(diagnosis, RGB_MIRROR_Y))) {
        cause_fold(diagnosis->result, check);
    }
}

static void advise_on_video_shift(const struct diagnosis_context *diagnosis, int64_t late,
                                  int64_t lines_late)
{
    struct result *result = diagnosis->result;
    struct phrase clocks = phrase_count(llabs(late), "clock");
    struct phrase controls = phrase_pins(diagnosis->panel, RGB_CONTROLS & diagnosis->connected);

    if (late != 0) {
        cause_evidence(result, "The colours come %s %s.", clocks.text, late > 0 ? "late" : "early");
    }
    if (late != 0 && !(diagnosis->clues->moved & RGB_ENABLE)) {
        cause_fix(result, "%s the horizontal back porch by %s.", late > 0 ? "Shorten" : "Lengthen",
                  clocks.text);
    } else if (late > 0) {
        cause_fix(result, "Delay %s by %s, to match the pipeline of the colours.", controls.text,
                  clocks.text);
    } else if (late < 0) {
        cause_fix(result, "Delay the colours by %s, to match %s.", clocks.text, controls.text);
    }
    if (lines_late != 0) {
        cause_fix(result, "Send each row %s %s.", phrase_count(llabs(lines_late), "line").text,
                  lines_late > 0 ? "earlier" : "later");
    }
}

static void tell_shift(const struct diagnosis_context *diagnosis, struct check *check,
                       struct image_transform shift)
{
    const struct protocol *protocol = diagnosis->panel->protocol;
    struct result *result = diagnosis->result;

    cause_add(result, "shifted-picture", check, "The picture is right, but %s",
              phrase_offset(shift.right, shift.down).text);
    cause_evidence(result, "Moved back, it matches in every pixel.");
    if (protocol == &rgb_protocol) {
        advise_on_video_shift(diagnosis, shift.right * scan_direction(diagnosis, RGB_MIRROR_X),
                              shift.down * scan_direction(diagnosis, RGB_MIRROR_Y));
    } else {
        cause_fix(result, "Move %s by x=%+" PRId64 " y=%+" PRId64 ".",
                  protocol == &bus_protocol ? "the address at which drawing starts"
                                            : "the pixels that are fetched",
                  -shift.right, -shift.down);
    }
}

static void tell_slip(const struct diagnosis_context *diagnosis, struct check *check,
                      struct image_transform slip)
{
    struct result *result = diagnosis->result;
    int64_t width = diagnosis->panel->width;
    bool is_lost = slip.right < 0;

    cause_add(result, is_lost ? "lost-pixel" : "extra-pixel", check,
              "%s %s %s%s, at %sx=%" PRId64 " y=%" PRId64,
              phrase_count(llabs(slip.right), "pixel").text, llabs(slip.right) == 1 ? "is" : "are",
              is_lost ? "lost" : "added", phrase_place(check->first.place).text,
              slip.is_exact ? "" : "or before ", slip.first_wrong % width,
              slip.first_wrong / width);
    cause_evidence(result, "From there to the end of the %s, the picture is right but %s.",
                   slip.ends_with_row ? "row" : "frame", phrase_offset(slip.right, 0).text);
    cause_fix(result, "Look at the pixel stream at that moment, for %s.",
              is_lost ? "a full FIFO, or a pixel that is accepted and not stored"
                      : "an empty FIFO, or a pixel that is taken twice");
}

void diagnose_picture(const struct diagnosis_context *diagnosis)
{
    struct check *check = wrong_picture(diagnosis);
    struct result *result = diagnosis->result;

    if (!check) {
        return;
    }
    struct image_transform transform = image_transform_find(pair_of(diagnosis->screen));
    if (transform.kind == TRANSFORM_SHIFTED) {
        tell_shift(diagnosis, check, transform);
    } else if (transform.kind == TRANSFORM_SLIPPED) {
        tell_slip(diagnosis, check, transform);
    } else if (transform.kind != TRANSFORM_NOTHING) {
        cause_add(result, CHANGES[transform.kind].kind, check, "%s",
                  CHANGES[transform.kind].headline);
        cause_evidence(result, "With that undone, every pixel matches.");
        cause_fix(result, "%s", CHANGES[transform.kind].fix);
    }
}

/* The box round all the colour that the design sent, shown or not, in the order of sending. */
static struct box lit_box(const struct diagnosis_context *diagnosis)
{
    const struct image *shown = &diagnosis->screen->kept;
    struct box box = diagnosis->clues->stray_colour;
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

void diagnose_stray_colour(const struct diagnosis_context *diagnosis)
{
    const struct panel *panel = diagnosis->panel;
    struct result *result = diagnosis->result;

    if (box_is_empty(diagnosis->clues->stray_colour) || result_verdict(result) != VERDICT_PASS) {
        return;
    }
    struct box box = lit_box(diagnosis);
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
    advise_on_video_shift(diagnosis, box.left, box.top);
}
