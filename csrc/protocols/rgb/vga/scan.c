/* A monitor's lines, and the times of its syncs. */
#include "protocols/rgb/vga/scan.h"

#include <stdlib.h>

#include "protocols/rgb/model/timing.h"

enum {
    /*
     * The colour is taken this many sixteenths into its clock. Not the middle: colours that come
     * half a pixel after the syncs are common, and would change just then.
     */
    PHASE = 9,
    PHASES = 16,
    /* Lines of one raster differ by less than this share. */
    STEADY_PARTS = 200,
};

void scan_start(struct vga_scan *scan, const struct monitor_setup *setup)
{
    struct scoreboard *scoreboard = setup->scoreboard;
    struct rgb_timing mode = rgb_timing_typical(scoreboard->panel);
    int64_t clock_ps = PS_MILLIHERTZ / mode.field[RGB_MILLIHERTZ];
    /* An edge may be a sample off, and so may the length of the line before. */
    int64_t doubt_ps = scoreboard->clock_is_exact ? 0 : 2 * scoreboard->resolution_ps;

    scan->scoreboard = scoreboard;
    scan->screen = setup->screen;
    scan->annotations = setup->annotations;
    scan->panel = scoreboard->panel;
    scan->meters = scoreboard->meters;
    scan->line_clocks = rgb_timing_line_clocks(&mode);
    scan->mode_line_ps = scan->line_clocks * clock_ps;
    scan->loose_clocks = (doubt_ps + clock_ps * PHASE / PHASES) / clock_ps;
    scan->meters[RGB_LINE_BACK].slack = scan->loose_clocks;
    scan->meters[RGB_LINE_FRONT].slack = scan->loose_clocks;
    scan->line.taken = scan->line_clocks;
    scan->latest_line_ps = NEVER;
    frame_forget(scan);
}

void scan_take_unknown(struct vga_scan *scan, const struct sample *pins, int64_t time_ps)
{
    struct vga_line *line = &scan->line;
    int64_t first_clock = scan->panel->interface[RGB_FIRST_CLOCK];
    int64_t row = scan->line_number - scan->panel->interface[RGB_FIRST_LINE];
    int64_t from = line->taken;
    uint64_t unknown = pins->unknown & RGB_DATA;

    scan_take(scan, (uint32_t)(pins->level & ~unknown & RGB_DATA), time_ps);

    bool is_shown = row >= 0 && row < scan->panel->height && line->taken > first_clock &&
                    from < first_clock + scan->panel->width;
    /* The monitor's termination makes a pin that is let go black, which suits the blanking. */
    uint64_t bad = is_shown ? unknown : unknown & ~pins->level;

    if (line->taken > from && !line->unknown.pins) {
        line->unknown = (struct span){pins->time_ps, pins->time_ps, bad};
    }
}

static bool has_line(const struct vga_scan *scan)
{
    return scan->latest_line_ps != NEVER;
}

static void end_line(struct vga_scan *scan, int64_t time_ps)
{
    int64_t start_ps = scan->line.start_ps;
    int64_t length_ps = time_ps - start_ps;
    int64_t allowed_ps = length_ps / STEADY_PARTS + 2 * scan->scoreboard->resolution_ps;

    scan->lines_seen++;
    /* A reset made the first line, and so any VSYNC in it. */
    if (scan->lines_seen == 2 && llabs(length_ps - scan->latest_line_ps) > allowed_ps) {
        frame_forget(scan);
    }
    if (scan_is_locked(scan)) {
        meter_time(&scan->meters[RGB_LINE_TIME], start_ps, time_ps, RGB_HSYNC);
    }
    /* Line 0 is the one that starts nearest to VSYNC. */
    if (scan->vsync_awaits_line && 2 * (scan->vsync_ps - start_ps) < length_ps) {
        frame_begin(scan);
    }
    frame_take_line(scan);
    scan->latest_line_ps = length_ps;
}

static void begin_line(struct vga_scan *scan, int64_t time_ps)
{
    struct vga_line *line = &scan->line;
    int64_t length = smaller(scan->latest_line_ps, SCAN_LONGEST_PS) << SCAN_FRACTION_BITS;
    int64_t row = scan->line_number - scan->panel->interface[RGB_FIRST_LINE];

    line->start_ps = time_ps;
    line->clock_length = length / scan->line_clocks;
    line->next_instant = line->clock_length * PHASE / PHASES;
    line->taken = 0;
    line->unknown.pins = 0;
    scan->scoreboard->place.line = scan->line_number;
    annotations_note(scan->annotations, time_ps, scan->scoreboard->place,
                     row >= 0 && row < scan->panel->height ? row : -1, -1);
}

void scan_hsync(struct vga_scan *scan, bool is_asserted, int64_t time_ps)
{
    if (!is_asserted) {
        if (scan->lines_seen > 0) {
            meter_time(&scan->meters[RGB_HSYNC_TIME], scan->line.start_ps, time_ps, RGB_HSYNC);
        }
        return;
    }
    if (has_line(scan)) {
        end_line(scan, time_ps);
    } else {
        scan->latest_line_ps = scan->mode_line_ps;
        if (scan->vsync_awaits_line && 2 * (time_ps - scan->vsync_ps) > scan->mode_line_ps) {
            frame_forget(scan);
        }
    }
    if (scan->vsync_awaits_line && !scan->is_done) {
        frame_begin(scan);
    }
    begin_line(scan, time_ps);
}

void scan_vsync(struct vga_scan *scan, bool is_asserted, int64_t time_ps)
{
    enum rgb_quantity quantity = is_asserted ? RGB_FRAME_TIME : RGB_VSYNC_TIME;

    if (scan_is_locked(scan) && scan->vsync_ps != NEVER) {
        meter_time(&scan->meters[quantity], scan->vsync_ps, time_ps, RGB_VSYNC);
    }
    if (is_asserted) {
        scan->vsync_ps = time_ps;
        scan->vsync_awaits_line = true;
    } else if (!has_line(scan)) {
        frame_forget(scan);
    }
}
