/* A monitor's frames: the picture, and how near to the syncs the colour comes. */
#include <string.h>

#include "protocols/rgb/vga/scan.h"

static uint32_t depth_of(const struct vga_scan *scan)
{
    return (uint32_t)(scan->scoreboard->connected & RGB_DATA);
}

static int64_t time_of_clock(const struct vga_line *line, int64_t clock)
{
    return line->start_ps + (line->clock_length * clock >> SCAN_FRACTION_BITS);
}

/* A margin that is short by no more than a capture can miss is taken to be the mode's. */
static int64_t margin_of(const struct vga_scan *scan, int64_t seen, int64_t nominal)
{
    return seen < nominal && seen + scan->loose_clocks >= nominal ? nominal : seen;
}

static void measure_margins(struct vga_scan *scan)
{
    const struct vga_line *line = &scan->line;
    int64_t first = 0;
    int64_t end = scan->line_clocks;

    while (first < end && line->colours[first] == 0) {
        first++;
    }
    while (first < end && line->colours[end - 1] == 0) {
        end--;
    }
    if (first == end) {
        return;
    }
    meter_add(&scan->meters[RGB_LINE_BACK],
              margin_of(scan, first, scan->panel->interface[RGB_FIRST_CLOCK]),
              (struct span){line->start_ps, time_of_clock(line, first), line->colours[first]});
    meter_add(&scan->meters[RGB_LINE_FRONT],
              margin_of(scan, scan->line_clocks - end, scan->panel->typical[RGB_HFRONT_CLOCKS]),
              (struct span){time_of_clock(line, end), time_of_clock(line, line->taken),
                            line->colours[end - 1]});
    if (scan->first_lit_line == NO_LINE) {
        scan->first_lit_line = scan->line_number;
        meter_add(&scan->meters[RGB_FRAME_BACK], scan->line_number * ONE_LINE,
                  (struct span){smaller(scan->vsync_ps, line->start_ps), time_of_clock(line, first),
                                line->colours[first]});
    }
    scan->last_lit_line = scan->line_number;
}

/* The picture is judged at its end, when the samples of its first wrong pixel are long gone. */
static void bookmark_wrong_pixel(struct vga_scan *scan, int64_t row)
{
    const uint32_t *seen = image_row(&scan->screen->canvas, row);
    const uint32_t *expected = image_row(scan->screen->expected, row);
    uint32_t depth = depth_of(scan);

    for (int64_t x = 0; x < scan->panel->width; x++) {
        if ((seen[x] ^ expected[x]) & depth) {
            scan->wrong_ps =
                time_of_clock(&scan->line, scan->panel->interface[RGB_FIRST_CLOCK] + x);
            scan->annotations->bookmarks_ps[BOOKMARK_PIXEL] = scan->wrong_ps;
            return;
        }
    }
}

static void show_picture(struct vga_scan *scan)
{
    struct mismatch mismatch = screen_present(scan->screen, depth_of(scan));
    int64_t time_ps = scan->wrong_ps == NEVER ? scan->line.start_ps : scan->wrong_ps;
    bool is_sure = scan->loose_clocks == 0;

    if (depth_of(scan) != 0) {
        monitor_judge_picture(scan->scoreboard, scan->screen, mismatch,
                              (struct span){time_ps, time_ps, 0},
                              is_sure ? STATUS_FAIL : STATUS_UNRESOLVED,
                              is_sure ? "" : "the capture is too coarse to place every pixel");
    }
    scan->has_rows = false;
    scan->wrong_ps = NEVER;
}

static void take_row(struct vga_scan *scan, int64_t row)
{
    const struct screen *screen = scan->screen;

    memcpy(image_row(&screen->canvas, row),
           scan->line.colours + scan->panel->interface[RGB_FIRST_CLOCK],
           (size_t)scan->panel->width * sizeof *scan->line.colours);
    scan->has_rows = true;
    if (screen->expected && !screen->kept_is_wrong && scan->wrong_ps == NEVER) {
        bookmark_wrong_pixel(scan, row);
    }
    if (row == scan->panel->height - 1) {
        show_picture(scan);
    }
}

void frame_take_line(struct vga_scan *scan)
{
    struct vga_line *line = &scan->line;
    int64_t row = scan->line_number - scan->panel->interface[RGB_FIRST_LINE];

    if (scan->line_number == NO_LINE || scan->is_done) {
        return;
    }
    /* A line that is shorter than the one before lacks its last clocks. */
    memset(line->colours + line->taken, 0,
           (size_t)(scan->line_clocks - line->taken) * sizeof *line->colours);
    if (scan_is_locked(scan)) {
        measure_margins(scan);
        monitor_report_unknown(scan->scoreboard, line->unknown);
    }
    if (row >= 0 && row < scan->panel->height) {
        take_row(scan, row);
    }
    scan->line_number++;
}

static void end_frame(struct vga_scan *scan)
{
    struct span span = {scan->vsync_ps, scan->vsync_ps, RGB_VSYNC};

    meter_add(&scan->meters[RGB_FRAME_LINES], scan->line_number * ONE_LINE, span);
    if (scan->last_lit_line != NO_LINE) {
        meter_add(&scan->meters[RGB_FRAME_FRONT],
                  (scan->line_number - scan->last_lit_line - 1) * ONE_LINE, span);
    }
    /* A frame too short for any row still counts, so that the run ends. */
    if (scan->has_rows || scan->line_number <= scan->panel->interface[RGB_FIRST_LINE]) {
        show_picture(scan);
    }
}

void frame_begin(struct vga_scan *scan)
{
    const struct screen *screen = scan->screen;

    if (scan->line_number != NO_LINE && scan_is_locked(scan)) {
        end_frame(scan);
    }
    scan->vsync_awaits_line = false;
    scan->line_number = 0;
    scan->first_lit_line = NO_LINE;
    scan->last_lit_line = NO_LINE;
    scan->scoreboard->place = (struct place){screen->frames, 0};
    scan->is_done = screen->frames_wanted > 0 && screen->frames >= screen->frames_wanted;
}

void frame_forget(struct vga_scan *scan)
{
    scan->vsync_ps = NEVER;
    scan->vsync_awaits_line = false;
    scan->line_number = NO_LINE;
    scan->wrong_ps = NEVER;
    scan->scoreboard->place = (struct place){-1, -1};
}
