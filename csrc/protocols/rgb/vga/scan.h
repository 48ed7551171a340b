/*
 * What a monitor makes of its pins. It locks to HSYNC, cuts each line into the clocks of its mode,
 * and takes the colour once in each. So the design's own clock does not matter.
 */
#ifndef PROTOCOLS_RGB_VGA_SCAN_H
#define PROTOCOLS_RGB_VGA_SCAN_H

#include "check/monitor.h"
#include "protocols/rgb/vga/protocol.h"

enum {
    /* Times within a line are kept in fractions of a picosecond. */
    SCAN_FRACTION_BITS = 16,
    NO_LINE = -1,
};

#define SCAN_LONGEST_PS (10 * PS_PER_S)

struct vga_line {
    int64_t start_ps;
    int64_t clock_length; /* these two are in those fractions */
    int64_t next_instant;
    int64_t taken;
    struct span unknown; /* the first colour that was */
    uint32_t colours[RGB_MAX_TOTAL];
};

struct vga_scan {
    struct scoreboard *scoreboard;
    struct screen *screen;
    struct annotations *annotations;
    const struct panel *panel;
    struct meter *meters;
    int64_t line_clocks; /* of the mode */
    int64_t mode_line_ps;
    int64_t loose_clocks; /* by which a capture may misplace a colour */
    struct vga_line line;
    int64_t lines_seen; /* whole ones */
    int64_t latest_line_ps;
    int64_t line_number; /* in the frame, or NO_LINE */
    int64_t vsync_ps;    /* the start of the latest pulse */
    bool vsync_awaits_line;
    int64_t first_lit_line;
    int64_t last_lit_line;
    bool has_rows;
    int64_t wrong_ps; /* of the first wrong row in this picture */
    bool is_done;
};

void scan_start(struct vga_scan *scan, const struct monitor_setup *setup);

/* The pins have had this colour up to `time_ps`, at which a change comes after the sampling. */
static inline void scan_take(struct vga_scan *scan, uint32_t colour, int64_t time_ps)
{
    struct vga_line *line = &scan->line;
    int64_t elapsed = smaller(time_ps - line->start_ps, SCAN_LONGEST_PS) << SCAN_FRACTION_BITS;

    while (line->next_instant <= elapsed && line->taken < scan->line_clocks) {
        line->colours[line->taken++] = colour;
        line->next_instant += line->clock_length;
    }
}

/* The same for colours that are unknown or undriven. */
void scan_take_unknown(struct vga_scan *scan, const struct sample *pins, int64_t time_ps);

void scan_hsync(struct vga_scan *scan, bool is_asserted, int64_t time_ps);
void scan_vsync(struct vga_scan *scan, bool is_asserted, int64_t time_ps);

/* The first line may be a design leaving reset, so nothing is judged before the second ends. */
static inline bool scan_is_locked(const struct vga_scan *scan)
{
    return scan->lines_seen >= 2;
}

/* frame.c */
void frame_take_line(struct vga_scan *scan);
void frame_begin(struct vga_scan *scan);
void frame_forget(struct vga_scan *scan);

/* diagnose.c */
void vga_diagnose(const struct diagnosis_context *diagnosis, const struct vga_scan *scan);

#endif
