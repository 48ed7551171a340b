#include "check/display/screen.h"

bool screen_open(struct screen *screen, int64_t width, int64_t height, const struct image *expected,
                 struct error *error)
{
    *screen = (struct screen){.expected = expected};
    return image_create(&screen->canvas, width, height, error) &&
           image_create(&screen->kept, width, height, error);
}

void screen_close(struct screen *screen)
{
    image_free(&screen->canvas);
    image_free(&screen->kept);
}

static struct mismatch compare(const struct image *seen, const struct image *expected,
                               uint32_t depth)
{
    struct mismatch mismatch = {0};
    uint32_t wrong = 0;
    int64_t first = 0;

    for (size_t i = 0; i < image_pixel_count(seen); i++) {
        wrong += ((seen->pixels[i] ^ expected->pixels[i]) & depth) != 0;
    }
    if (wrong == 0) {
        return mismatch;
    }
    while (((seen->pixels[first] ^ expected->pixels[first]) & depth) == 0) {
        first++;
    }
    mismatch.pixels = wrong;
    mismatch.x = first % seen->width;
    mismatch.y = first / seen->width;
    mismatch.seen = seen->pixels[first] & depth;
    mismatch.expected = expected->pixels[first] & depth;
    return mismatch;
}

void screen_keep(struct screen *screen, uint32_t depth, bool is_wrong)
{
    if (!screen->kept_is_wrong) {
        struct image spare = screen->kept;

        screen->kept = screen->canvas;
        screen->canvas = spare;
        screen->kept_depth = depth;
        screen->kept_is_wrong = is_wrong;
    }
    image_clear(&screen->canvas);
}

struct mismatch screen_present(struct screen *screen, uint32_t depth)
{
    struct mismatch mismatch = {0};

    if (screen->expected) {
        mismatch = compare(&screen->canvas, screen->expected, depth);
    }
    screen_keep(screen, depth, mismatch.pixels > 0);
    screen->frames++;
    return mismatch;
}

const struct image *screen_picture(struct screen *screen)
{
    if (screen->frames == 0) {
        return NULL;
    }
    image_set_depth(&screen->kept, screen->kept_depth);
    return &screen->kept;
}
