/* What is wrong with a picture, where one simple change explains every pixel. */
#include <inttypes.h>
#include <stdlib.h>

#include "check/diagnose/context.h"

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

struct picture_pair diagnosis_pictures(const struct diagnosis_context *diagnosis)
{
    const struct screen *screen = diagnosis->screen;

    return (struct picture_pair){&screen->kept, screen->expected, screen->kept_depth};
}

struct check *diagnosis_wrong_picture(const struct diagnosis_context *diagnosis)
{
    const struct screen *screen = diagnosis->screen;

    return screen->expected && screen->kept_is_wrong
               ? diagnosis_failure(diagnosis, QUANTITY_PICTURE)
               : NULL;
}

static void tell_slip(const struct diagnosis_context *diagnosis, struct check *check,
                      struct image_transform slip)
{
    struct result *result = diagnosis->result;
    int64_t width = diagnosis->panel->width;
    bool is_lost = slip.right < 0;

    cause_add(result, is_lost ? "lost-pixel" : "extra-pixel", check,
              "%s %s %s%s, at %sx=%" PRId64 " y=%" PRId64,
              count_show(llabs(slip.right), "pixel").text, llabs(slip.right) == 1 ? "is" : "are",
              is_lost ? "lost" : "added", phrase_place(check->first.place).text,
              slip.is_exact ? "" : "or before ", slip.first_wrong % width,
              slip.first_wrong / width);
    cause_evidence(result, "From there to the end of the %s, the picture is right but %s.",
                   slip.ends_with_row ? "row" : "frame", phrase_offset(slip.right, 0).text);
    cause_fix(result, "Look at the pixel stream at that moment, for %s.",
              is_lost ? "a full FIFO, or a pixel that is accepted and not stored"
                      : "an empty FIFO, or a pixel that is taken twice");
}

struct image_transform diagnose_picture(const struct diagnosis_context *diagnosis,
                                        const char *movable)
{
    struct check *check = diagnosis_wrong_picture(diagnosis);
    struct result *result = diagnosis->result;

    if (!check) {
        return (struct image_transform){.kind = TRANSFORM_NOTHING};
    }
    struct image_transform transform = image_transform_find(diagnosis_pictures(diagnosis));
    if (transform.kind == TRANSFORM_SHIFTED) {
        cause_add(result, "shifted-picture", check, "The picture is right, but %s",
                  phrase_offset(transform.right, transform.down).text);
        cause_evidence(result, "Moved back, it matches in every pixel.");
        if (movable) {
            cause_fix(result, "Move %s by x=%+" PRId64 " y=%+" PRId64 ".", movable,
                      -transform.right, -transform.down);
        }
    } else if (transform.kind == TRANSFORM_SLIPPED) {
        tell_slip(diagnosis, check, transform);
    } else if (transform.kind != TRANSFORM_NOTHING) {
        cause_add(result, CHANGES[transform.kind].kind, check, "%s",
                  CHANGES[transform.kind].headline);
        cause_evidence(result, "With that undone, every pixel matches.");
        cause_fix(result, "%s", CHANGES[transform.kind].fix);
    }
    return transform;
}
