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

    struct shown pixels = count_show(llabs(slip.right), is_lost ? "pixel" : "extra pixel");
    const char *kind = is_lost ? "lost-pixel" : "extra-pixel";
    const char *verb = llabs(slip.right) == 1 ? "is" : "are";
    /* A fault in every frame needs no frame's number. */
    bool is_always = slip.first_wrong == 0 && check->count > 1 && check->violations >= check->count;

    if (is_always) {
        cause_add(result, kind, check, "%s %s %s at the start of each frame", pixels.text, verb,
                  is_lost ? "lost" : "sent");
    } else {
        cause_add(result, kind, check, "%s %s %s%s, at %sx=%" PRId64 " y=%" PRId64, pixels.text,
                  verb, is_lost ? "lost" : "sent", phrase_place(check->first.place).text,
                  slip.is_exact ? "" : "or before ", slip.first_wrong % width,
                  slip.first_wrong / width);
    }
    cause_evidence(result, "From there to the end of the %s, the picture is right but %s.",
                   slip.ends_with_row ? "row" : "frame", phrase_offset(slip.right, 0).text);
    if (is_lost) {
        cause_fix(result,
                  "Keep the %s in the stream: look for a full FIFO, or a pixel that is accepted "
                  "and not stored.",
                  pixels.text);
    } else {
        cause_fix(result, "Take the %s out of the stream: look for %s.", pixels.text,
                  slip.first_wrong == 0
                      ? "a FIFO or a register that still holds an old pixel, or is read too late"
                      : "an empty FIFO, or a pixel that is taken twice");
    }
}

static void tell_stride(const struct diagnosis_context *diagnosis, struct check *check,
                        int64_t right)
{
    struct result *result = diagnosis->result;
    int64_t width = diagnosis->panel->width;

    cause_add(result, "wrong-stride", check, "The stride is %s too %s",
              count_show(llabs(right), "pixel").text, right > 0 ? "short" : "long");
    cause_evidence(result, "The first row is right, and each lies %s of the one above.",
                   phrase_offset(right, 0).text);
    cause_fix(result, "Start each row %" PRId64 " pixels after the last, not %" PRId64 ".", width,
              width - right);
}

struct image_transform diagnosis_find_transform(const struct diagnosis_context *diagnosis)
{
    const struct image_transform nothing = {.kind = TRANSFORM_NOTHING};
    const struct check *check = diagnosis_wrong_picture(diagnosis);

    if (!check) {
        return nothing;
    }
    struct image_transform found = image_transform_find(diagnosis_pictures(diagnosis));

    /* The fix of any other would spoil the frames that are right. */
    return found.kind == TRANSFORM_SLIPPED || check->violations >= check->count ? found : nothing;
}

void cause_add_transform(const struct diagnosis_context *diagnosis,
                         struct image_transform transform)
{
    struct check *check = diagnosis_wrong_picture(diagnosis);
    struct result *result = diagnosis->result;

    if (transform.kind == TRANSFORM_SHIFTED) {
        cause_add(result, "shifted-picture", check, "The picture is right, but %s",
                  phrase_offset(transform.right, transform.down).text);
        cause_evidence(result, "Moved back, it matches in every pixel.");
    } else if (transform.kind == TRANSFORM_SLIPPED) {
        tell_slip(diagnosis, check, transform);
    } else if (transform.kind == TRANSFORM_STRIDE) {
        tell_stride(diagnosis, check, transform.right);
    } else if (transform.kind != TRANSFORM_NOTHING) {
        cause_add(result, CHANGES[transform.kind].kind, check, "%s",
                  CHANGES[transform.kind].headline);
        cause_evidence(result, "With that undone, every pixel matches.");
        cause_fix(result, "%s", CHANGES[transform.kind].fix);
    }
}

void diagnose_picture(const struct diagnosis_context *diagnosis, const char *movable)
{
    struct image_transform transform = diagnosis_find_transform(diagnosis);

    cause_add_transform(diagnosis, transform);
    if (transform.kind == TRANSFORM_SHIFTED) {
        cause_fix(diagnosis->result, "Move %s by x=%+" PRId64 " y=%+" PRId64 ".", movable,
                  -transform.right, -transform.down);
    }
}
