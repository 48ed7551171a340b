/* The picture seen and, if it is wrong, the one expected and their difference. */
#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

#include "core/png_file.h"
#include "report/html/html.h"
#include "report/html/page.h"

#define WRONG_COLOUR UINT32_C(0xFF2BD6)

enum {
    NEAR_WIDTH = 24,
    NEAR_HEIGHT = 8,
    /* A picture narrower than this is enlarged, and its pixels are kept square. */
    SMALL_WIDTH = 256,
    DIMMING = 4,
};

struct comparison {
    const struct page *page;
    struct image expected;
    struct image difference;
    int64_t wrong;
    int64_t first;
};

static void find_difference(struct comparison *comparison)
{
    const struct screen *screen = comparison->page->screen;
    int64_t tolerance = screen->tolerance * CHANNEL_MAX / MILLION;

    for (size_t i = 0; i < image_pixel_count(&screen->kept); i++) {
        uint32_t seen = screen->kept.pixels[i] & screen->kept_depth;
        uint32_t expected = screen->expected->pixels[i] & screen->kept_depth;
        uint32_t sum = 0;
        bool is_wrong = false;

        for (int channel = 0; channel < CHANNELS; channel++) {
            int64_t wanted = pixel_channel(expected, channel);

            is_wrong |= llabs(pixel_channel(seen, channel) - wanted) > tolerance;
            sum += (uint32_t)wanted;
        }
        comparison->difference.pixels[i] =
            is_wrong ? WRONG_COLOUR : sum / (CHANNELS * DIMMING) * (WHITE / CHANNEL_MAX);
        if (is_wrong && comparison->wrong++ == 0) {
            comparison->first = (int64_t)i;
        }
    }
}

static bool write_file(FILE *stream, const char *path, const char *name, int64_t width,
                       struct error *error)
{
    html(stream, width < SMALL_WIDTH ? "<img class=dots alt='%s' src='" : "<img alt='%s' src='",
         name);

    bool ok = html_embed_png(stream, path, error);
    fputs("'>", stream);
    return ok;
}

static bool write_image(FILE *stream, const struct page *page, const struct image *image,
                        const char *name, struct error *error)
{
    char path[PATH_SIZE];

    if (!path_format(path, error, "%s/.page-%ld.png", page->folder, (long)getpid())) {
        return false;
    }
    bool ok =
        png_file_write(path, image, error) && write_file(stream, path, name, image->width, error);
    unlink(path);
    return ok;
}

/* The picture seen has been encoded once already. */
static bool write_seen(FILE *stream, const struct page *page, struct error *error)
{
    char path[PATH_SIZE];

    return path_format(path, error, "%s/" PICTURE_NAME, page->folder) &&
           write_file(stream, path, "The picture seen", page->screen->kept.width, error);
}

static int64_t near_start(int64_t centre, int64_t length, int64_t whole)
{
    return larger(0, smaller(centre - length / 3, whole - length));
}

/* The pixels round the first wrong one, which is outlined. Ends the figure. */
static bool write_near(FILE *stream, const struct comparison *comparison, const struct image *image,
                       struct error *error)
{
    uint32_t pixels[NEAR_WIDTH * NEAR_HEIGHT];
    struct image near = {smaller(NEAR_WIDTH, image->width), smaller(NEAR_HEIGHT, image->height),
                         pixels};
    int64_t x = comparison->first % image->width;
    int64_t y = comparison->first / image->width;
    int64_t left = near_start(x, near.width, image->width);
    int64_t top = near_start(y, near.height, image->height);
    double across = 100.0 / (double)near.width;
    double down = 100.0 / (double)near.height;

    for (int64_t i = 0; i < near.width * near.height; i++) {
        pixels[i] = image_row(image, top + i / near.width)[left + i % near.width];
    }
    fputs("<div class=near>", stream);

    bool ok = write_image(stream, comparison->page, &near, "Enlarged", error);
    html(stream,
         "<i style='left:%.2f%%;top:%.2f%%;width:%.2f%%;height:%.2f%%'></i></div></figure>\n",
         across * (double)(x - left), down * (double)(y - top), across, down);
    return ok;
}

static bool write_comparison(FILE *stream, const struct comparison *comparison, struct error *error)
{
    const struct page *page = comparison->page;
    int64_t width = page->screen->kept.width;

    fputs("<div class=pictures><figure><figcaption><b>Seen</b></figcaption>", stream);
    if (!write_seen(stream, page, error) ||
        !write_near(stream, comparison, &page->screen->kept, error)) {
        return false;
    }
    fputs("<figure><figcaption><b>Expected</b></figcaption>", stream);
    if (!write_image(stream, page, &comparison->expected, "The picture expected", error) ||
        !write_near(stream, comparison, &comparison->expected, error)) {
        return false;
    }
    html(stream, "<figure><figcaption><b>Difference</b> %" PRId64 " wrong, in magenta</figcaption>",
         comparison->wrong);
    if (!write_image(stream, page, &comparison->difference, "Their difference", error) ||
        !write_near(stream, comparison, &comparison->difference, error)) {
        return false;
    }
    html(stream,
         "</div>\n<p class=soft>Under each are the pixels round the first wrong one, x=%" PRId64
         " y=%" PRId64 ".</p>\n",
         comparison->first % width, comparison->first / width);
    return true;
}

static bool write_alone(FILE *stream, const struct page *page, struct error *error)
{
    const char *remark = page->screen->expected ? "" : "; no picture was expected";

    for (size_t i = 0; i < page->result->check_count; i++) {
        const struct check *check = &page->result->checks[i];

        if (check->quantity == QUANTITY_PICTURE && check->status == STATUS_PASS) {
            remark = ", and as expected";
        }
    }
    html(stream, "<div class='pictures one'><figure><figcaption><b>Seen</b>%s</figcaption>",
         remark);

    bool ok = write_seen(stream, page, error);
    fputs("</figure></div>\n", stream);
    return ok;
}

bool page_write_pictures(FILE *stream, const struct page *page, struct error *error)
{
    const struct screen *screen = page->screen;
    struct comparison comparison = {.page = page};

    if (!screen->expected || !screen->kept_is_wrong) {
        return write_alone(stream, page, error);
    }
    bool ok = image_clone(&comparison.expected, screen->expected, error) &&
              image_create(&comparison.difference, screen->kept.width, screen->kept.height, error);
    if (ok) {
        image_set_depth(&comparison.expected, screen->kept_depth);
        find_difference(&comparison);
        ok = comparison.wrong > 0 ? write_comparison(stream, &comparison, error)
                                  : write_alone(stream, page, error);
    }
    image_free(&comparison.expected);
    image_free(&comparison.difference);
    return ok;
}
