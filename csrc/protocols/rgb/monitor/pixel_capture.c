/* Puts the rows that an RGB panel takes on the screen. */
#include "protocols/rgb/monitor/raster.h"

#define SIX_BIT_DEPTH UINT32_C(0xFCFCFC)

void pixel_capture_begin_row(struct rgb_raster *raster, int64_t row)
{
    struct pixel_capture *capture = &raster->pixel_capture;

    capture->is_open = true;
    capture->row = row;
    capture->unknown.pins = 0;
    capture->pixel = capture->spare_row;
    if (row != NO_ROW) {
        capture->pixel = image_row(&raster->screen->canvas, row);
        capture->row_start_ps[row] = raster->now_ps;
        capture->straps = raster->pins;
        capture->wrong_row =
            capture->has_rows && capture->wrong_row < row ? capture->wrong_row : NO_ROW;
        capture->has_rows = true;
    }
    capture->row_end = capture->pixel + raster->panel->width;
}

int64_t pixel_capture_taken(const struct rgb_raster *raster)
{
    return raster->panel->width - (raster->pixel_capture.row_end - raster->pixel_capture.pixel);
}

void pixel_capture_note_position(const struct rgb_raster *raster)
{
    const struct pixel_capture *capture = &raster->pixel_capture;
    bool is_taking = capture->is_open && capture->row != NO_ROW;

    /* This clock's pixel is still to be taken. */
    annotations_note(raster->annotations, raster->now_ps, raster->scoreboard->place,
                     is_taking ? capture->row : -1,
                     is_taking ? pixel_capture_taken(raster) + 1 : -1);
}

static void close_row(struct pixel_capture *capture)
{
    capture->is_open = false;
    capture->row_end = capture->pixel;
}

/* When the pixel that shows at the mismatch was taken. */
static int64_t time_of(const struct rgb_raster *raster, struct mismatch mismatch)
{
    const struct pixel_capture *capture = &raster->pixel_capture;
    const struct panel *panel = raster->panel;
    int64_t x = capture->straps & RGB_MIRROR_X ? panel->width - 1 - mismatch.x : mismatch.x;
    int64_t y = capture->straps & RGB_MIRROR_Y ? panel->height - 1 - mismatch.y : mismatch.y;
    int64_t period_ps = larger(0, raster->meters[RGB_CLOCK_PERIOD].latest);

    if (y > capture->row) {
        return raster->now_ps;
    }
    return smaller(capture->row_start_ps[y] + x * period_ps, raster->now_ps);
}

static uint32_t depth_of(const struct rgb_raster *raster)
{
    uint32_t wired = (uint32_t)(raster->scoreboard->connected & RGB_DATA);

    return wired & (raster->pixel_capture.straps & RGB_SIX_BIT ? SIX_BIT_DEPTH : WHITE);
}

/* The leftmost column of the glass at which a row is wrong, or -1. */
static int64_t first_wrong(const uint32_t *seen, const uint32_t *expected, int64_t width,
                           bool is_mirrored, uint32_t depth)
{
    uint32_t differing = 0;

    for (int64_t x = 0; x < width && !is_mirrored; x++) {
        differing |= seen[x] ^ expected[x];
    }
    for (int64_t x = 0; x < width && (is_mirrored || (differing & depth)); x++) {
        if ((seen[is_mirrored ? width - 1 - x : x] ^ expected[x]) & depth) {
            return x;
        }
    }
    return -1;
}

/* The picture is judged at its end, when the samples of its first wrong pixel are long gone. */
static void bookmark_wrong_pixel(struct rgb_raster *raster)
{
    struct pixel_capture *capture = &raster->pixel_capture;
    const struct screen *screen = raster->screen;
    bool is_upside_down = (capture->straps & RGB_MIRROR_Y) != 0;

    if (!screen->expected || screen->kept_is_wrong ||
        (capture->wrong_row != NO_ROW && !is_upside_down)) {
        return;
    }
    struct mismatch mismatch = {.y = is_upside_down ? raster->panel->height - 1 - capture->row
                                                    : capture->row};

    mismatch.x = first_wrong(image_row(&screen->canvas, capture->row),
                             image_row(screen->expected, mismatch.y), raster->panel->width,
                             capture->straps & RGB_MIRROR_X, depth_of(raster));
    if (mismatch.x >= 0) {
        capture->wrong_row = capture->row;
        raster->annotations->bookmarks_ps[BOOKMARK_PIXEL] = time_of(raster, mismatch);
    }
}

void pixel_capture_end_picture(struct rgb_raster *raster)
{
    struct pixel_capture *capture = &raster->pixel_capture;
    uint32_t depth = depth_of(raster);

    close_row(capture);
    if (!capture->has_rows) {
        return;
    }
    capture->has_rows = false;
    image_mirror(&raster->screen->canvas, capture->straps & RGB_MIRROR_X,
                 capture->straps & RGB_MIRROR_Y);

    struct mismatch mismatch = screen_present(raster->screen, depth);
    int64_t time_ps = time_of(raster, mismatch);
    if (depth != 0 && raster->loose_clocks == 0) {
        monitor_judge_picture(raster->scoreboard, raster->screen, mismatch,
                              (struct span){time_ps, time_ps, 0}, STATUS_FAIL, "");
    }
}

/*
 * Only at a row's end is it sure that it took pixels, because a late rise of DE begins it again. A
 * line with no number may be a blank one of a DE that pulses on every line; VSYNC will tell.
 */
static void judge_levels(const struct rgb_raster *raster)
{
    if (raster->pixel_capture.row != NO_ROW || !(raster->scoreboard->connected & RGB_VSYNC)) {
        monitor_report_unknown(raster->scoreboard, raster->pixel_capture.unknown);
    }
}

void pixel_capture_end_row(struct rgb_raster *raster)
{
    struct pixel_capture *capture = &raster->pixel_capture;
    bool was_last = capture->is_open && capture->row == raster->panel->height - 1;

    if (capture->is_open) {
        judge_levels(raster);
    }
    if (capture->is_open && capture->row != NO_ROW) {
        bookmark_wrong_pixel(raster);
    }
    close_row(capture);
    if (was_last) {
        pixel_capture_end_picture(raster);
    }
}

void pixel_capture_drop_picture(struct rgb_raster *raster)
{
    close_row(&raster->pixel_capture);
    if (raster->pixel_capture.has_rows) {
        image_clear(&raster->screen->canvas);
        raster->pixel_capture.has_rows = false;
    }
}
