#include "chips/view.h"

#include <inttypes.h>

#include "check/diagnose/image_transform.h"
#include "core/text.h"

#define UNDEFINED_GREY UINT32_C(0x808080)

static void survey(const struct chip *chip, struct view *view)
{
    const struct screen *screen = chip->screen;
    const uint32_t *pixels = screen->canvas.pixels;
    const uint32_t *first_painted = NULL;
    bool pass_is_plain = true;
    bool pass_is_right = true;

    for (size_t i = 0; i < image_pixel_count(&screen->canvas); i++) {
        bool is_defined = !(pixels[i] & UNDEFINED_PIXEL);
        bool is_wrong = screen->expected && is_defined &&
                        ((pixels[i] ^ screen->expected->pixels[i]) & view->depth);

        view->is_plain = view->is_plain && pixels[i] == pixels[0];
        view->undefined += !is_defined;
        view->wrong += is_wrong;
        if (chip->glass.painted[i]) {
            first_painted = first_painted ? first_painted : &pixels[i];
            pass_is_plain = pass_is_plain && pixels[i] == *first_painted;
            pass_is_right = pass_is_right && !is_wrong;
        }
    }
    view->is_promising = pass_is_plain || pass_is_right;
    view->is_expected = screen->expected && view->undefined + view->wrong == 0;
}

void view_take(const struct chip *chip, int64_t time_ps, struct view *view)
{
    struct image *canvas = &chip->screen->canvas;
    struct blanks blanks;

    *view = (struct view){.is_plain = true, .depth = WHITE};
    chip_find_blanks(chip, time_ps, &blanks);
    view->is_blank = blanks.count > 0;
    blanks_describe(&blanks, view->why_blank, sizeof view->why_blank);
    if (view->is_blank) {
        for (size_t i = 0; i < image_pixel_count(canvas); i++) {
            canvas->pixels[i] = chip_is_unlit(chip, time_ps) ? 0 : chip->class->blank_colour;
        }
    } else {
        view->depth = chip->class->draw(chip, canvas);
    }
    survey(chip, view);
}

bool view_would_be_expected(const struct chip *chip)
{
    struct view view = {.depth = chip->class->draw(chip, &chip->screen->canvas)};

    survey(chip, &view);
    return view.is_expected;
}

static bool looks(const struct chip *chip, const struct view *view, enum image_transform_kind kind)
{
    const struct screen *screen = chip->screen;

    return image_transform_holds(
        (struct picture_pair){&screen->canvas, screen->expected, view->depth}, kind);
}

/* Leaves `cause` empty if it finds none. */
static void find_cause(const struct chip *chip, const struct view *view, char *cause, size_t size)
{
    if (view->is_blank) {
        text_format(cause, size, "the screen is blank: %s", view->why_blank);
    } else if (view->undefined == 0 && looks(chip, view, TRANSFORM_INVERTED)) {
        text_copy(cause, size, "the picture is inverted");
    } else if (view->undefined == 0 && looks(chip, view, TRANSFORM_RED_BLUE_SWAPPED)) {
        text_copy(cause, size, "red and blue are swapped");
    } else if (view->undefined == 0 && looks(chip, view, TRANSFORM_BYTES_SWAPPED)) {
        text_copy(cause, size, "the two bytes of each RGB565 pixel are swapped");
    } else {
        chip->class->suspect(chip, cause, size);
    }
    if (view->undefined > 0) {
        text_append(cause, size, "%s%" PRId64 " pixel%s never written, and could show anything",
                    cause[0] ? "; " : "", view->undefined,
                    view->undefined == 1 ? " was" : "s were");
    }
}

/* An undefined pixel is drawn grey, but never in the colour expected. */
static void colour_undefined(struct screen *screen, uint32_t depth)
{
    for (size_t i = 0; i < image_pixel_count(&screen->canvas); i++) {
        if (screen->canvas.pixels[i] & UNDEFINED_PIXEL) {
            bool is_lucky =
                screen->expected && !((screen->expected->pixels[i] ^ UNDEFINED_GREY) & depth);

            screen->canvas.pixels[i] = is_lucky ? UNDEFINED_GREY ^ WHITE : UNDEFINED_GREY;
        }
    }
}

void view_present(struct chip *chip, const struct view *view, int64_t frame, bool is_judged)
{
    struct screen *screen = chip->screen;
    const struct image *expected = screen->expected;
    int64_t time_ps = larger(chip->glass.last_stroke_ps, chip->log.to_ps);
    const char *doubt = chip->doubt ? chip->doubt : chip->lost;
    char cause[REASON_SIZE] = "";

    if (is_judged && expected && !view->is_expected) {
        find_cause(chip, view, cause, sizeof cause);
    }
    if (doubt) {
        text_append(cause, sizeof cause, "%s%s", cause[0] ? "; " : "", doubt);
    }
    screen->expected = is_judged ? expected : NULL;
    screen->frames = frame;
    colour_undefined(screen, view->depth);
    monitor_judge_picture(chip->scoreboard, chip->screen, screen_present(screen, view->depth),
                          (struct span){time_ps, time_ps, 0},
                          doubt ? STATUS_UNRESOLVED : STATUS_FAIL, cause);
    screen->expected = expected;
}
