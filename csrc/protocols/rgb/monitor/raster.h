/*
 * Finds lines, frames and pixels in the HSYNC, VSYNC and DE levels that an RGB panel samples. It
 * runs only on clocks where one of them changed, or that it asked to be woken on.
 *
 * Two trackers work side by side: one follows the syncs, the other DE alone. The placement decides
 * which of them puts pixels on the screen.
 */
#ifndef PROTOCOLS_RGB_MONITOR_RASTER_H
#define PROTOCOLS_RGB_MONITOR_RASTER_H

#include "check/monitor.h"
#include "protocols/rgb/monitor/backlight.h"
#include "protocols/rgb/monitor/diagnose.h"

#define NO_WAKE INT64_MAX

enum {
    /* A test bench may idle a little before it stops; only a longer silence is a stall. */
    STALL_LINES = 64,
    /* The row of a line whose place in the frame is not known. */
    NO_ROW = -1,
};

/* The clock that first sampled a change, and when the pin itself changed. */
struct mark {
    int64_t cycle;
    int64_t time_ps;
};

#define NO_MARK ((struct mark){NEVER, NEVER})

static inline bool mark_is_set(struct mark mark)
{
    return mark.cycle != NEVER;
}

/* A mark's place among the starts of HSYNC pulses. A distance that is not known is NEVER. */
struct line_mark {
    struct mark mark;
    int64_t pulses;
    int64_t lag;  /* clocks after the last */
    int64_t lead; /* clocks before the next */
};

/* A count of lines, which waits for the next line to show where in its own it ended. */
struct held_lines {
    bool is_held;
    struct line_mark from;
    struct line_mark to;
};

/* An interval whose limit may depend on the length of its line, so it waits for the line's end. */
struct held_count {
    bool is_held;
    int64_t clocks;
    struct span span;
};

struct sync_tracker {
    struct mark pulse_start;
    int64_t pulses;
    int64_t unsampled_pulses; /* too short to meet a clock edge */
    int64_t hsync_ps;
    struct mark line_start;
    int64_t line_clocks; /* of the latest whole line, or 0 */
    int64_t lines;
    struct line_mark vsync_start;
    struct held_lines vsync_width;
    struct held_lines vsync_period;
    bool vsync_awaits_line;
    bool is_locked; /* a frame has begun, so the lines have numbers */
    int64_t frame_line;
    int64_t row_clock; /* where pixel 1 is taken if DE does not say */
    int64_t wake_cycle;
    int64_t pixels_wasted; /* in this line, before DE rose again and restarted the row */
    struct mark pixels_end;
    struct held_count back;
    struct held_count enable_width;
    int64_t first_enable_line;
    struct span first_enable;
    int64_t last_enable_line;
    int64_t enable_lines;
};

/* From one first row to the next. */
struct enable_frame {
    int64_t rows;
    int64_t last_clocks; /* from the start of its last row to its end */
    int64_t line_clocks;
    struct span span;
    struct place place;
};

struct enable_tracker {
    struct mark rise;
    struct mark trial_rise; /* in SYNC mode, one that is not yet known to begin a pulse */
    int64_t trial_line;
    struct mark frame_start;
    int64_t line_clocks; /* of the latest whole line, or 0 */
    int64_t rows;
    bool is_whole; /* the frame was not cut off by the start of the trace */
    bool in_blanking;
    struct enable_frame suspect; /* its length seems to fail; it has no rows if there is none */
    int64_t wake_cycle;
};

/* The row that is being taken. The monitor stores pixels until `pixel` reaches `row_end`. */
struct pixel_capture {
    uint32_t *pixel;
    uint32_t *row_end;
    bool is_open;
    int64_t row;
    struct span unknown; /* its first pixel with an unknown bit; no pins if there is none */
    bool has_rows;
    uint64_t straps;
    int64_t wrong_row; /* the one that the annotations' bookmark is in, or NO_ROW */
    int64_t row_start_ps[MAX_PANEL_SIDE];
    uint32_t spare_row[MAX_PANEL_SIDE];
};

/* The last two line lengths, to notice one line that differs from its neighbours. */
struct line_history {
    int64_t before;
    int64_t latest;
    struct place latest_place;
    bool has_noted;
};

/* Colour outside the picture: the one sign of a shift, where DE does not show row 1. */
struct stray_colour {
    bool is_watched;
    struct box box; /* counted from pixel 1 */
    int64_t line;   /* where it was first seen */
    int64_t clock;
};

/* With no clock: which controls kept a level for at most one sample, and which for more. */
struct brief_pulses {
    int64_t change_ps[RGB_CONTROL_COUNT];
    uint64_t changed;
    uint64_t of_one[2]; /* when idle, and when asserted */
    uint64_t of_more[2];
    bool may_miss_gaps; /* the shortest legal one in DE fits between two samples */
};

struct rgb_raster {
    int64_t cycle;
    int64_t wake_cycle;
    struct scoreboard *scoreboard;
    struct screen *screen;
    struct annotations *annotations;
    const struct panel *panel;
    struct meter *meters;
    enum rgb_placement placement;
    uint64_t pins; /* as last sampled, with 1 for asserted */
    int64_t now_ps;
    struct mark start;
    bool has_begun; /* a line or a DE pulse has started */
    bool is_done;
    int64_t loose_clocks;       /* with no clock to count: how far off a place in a line may be */
    struct legal_range line_ps; /* and how long a legal line can last, at any legal clock */
    bool has_edge_on_clock;     /* a control changed at the instant of a sampling edge */
    /* These outlast a restart. */
    struct rgb_evidence evidence;
    struct brief_pulses brief;
    struct stray_colour stray_colour;
    struct backlight backlight;
    bool enable_has_pulsed;
    bool enable_on_every_line;
    struct sync_tracker syncs;
    struct enable_tracker enable;
    struct line_history history;
    struct pixel_capture pixel_capture;
};

void raster_start(struct rgb_raster *raster, const struct monitor_setup *setup);

/* Forgets the position, as after the panel's reset. */
void raster_restart(struct rgb_raster *raster);

/* Takes the pins that the edge at `time_ps` sampled, and when each control last changed. */
void raster_step(struct rgb_raster *raster, uint64_t pins, int64_t time_ps,
                 const int64_t *control_ps);

/* Judges what was still open when the trace ended. */
void raster_finish(struct rgb_raster *raster, struct mark end);

/* The controls that the panel obeys in its present mode. */
uint64_t raster_controls(const struct rgb_raster *raster);

/* For the trackers. */
bool raster_placed_by_enable(const struct rgb_raster *raster);
void raster_count_line(struct rgb_raster *raster, struct mark from, struct mark to, uint64_t pin);
/* With no clock to count, a line's time can still show that its clocks or their rate are wrong. */
void raster_judge_line_time(struct rgb_raster *raster, struct span span);
/* Clocks as a number of lines. With no clock to count, what is nearly whole is taken as whole. */
int64_t raster_lines(const struct rgb_raster *raster, int64_t clocks, int64_t line_clocks);
void raster_begin_frame(struct rgb_raster *raster);

void syncs_restart(struct rgb_raster *raster);
void syncs_step(struct rgb_raster *raster, uint64_t changed, const int64_t *control_ps);
/* `line` is what the tracker's `lines` was at the rise. */
void syncs_enable_rose(struct rgb_raster *raster, struct mark rise, int64_t line);
void syncs_enable_fell(struct rgb_raster *raster, struct mark rise, struct mark fall);
void syncs_finish(struct rgb_raster *raster, struct mark end);

/* The latest clock had colour, and took no pixel. */
void syncs_note_stray_colour(struct rgb_raster *raster);

void enable_restart(struct rgb_raster *raster);
void enable_step(struct rgb_raster *raster, uint64_t changed, int64_t change_ps);
void enable_finish(struct rgb_raster *raster, struct mark end);

void pixel_capture_begin_row(struct rgb_raster *raster, int64_t row);
/* The pixels that the open row has taken. */
int64_t pixel_capture_taken(const struct rgb_raster *raster);
void pixel_capture_note_position(const struct rgb_raster *raster);
void pixel_capture_end_row(struct rgb_raster *raster);
/* Shows a picture that lacks rows; the rest stay black. */
void pixel_capture_end_picture(struct rgb_raster *raster);
void pixel_capture_drop_picture(struct rgb_raster *raster);

static inline void meter_clocks(struct meter *meter, struct mark from, struct mark to, uint64_t pin)
{
    meter_add(meter, to.cycle - from.cycle, (struct span){from.time_ps, to.time_ps, pin});
}

/* capture.c */
/*
 * Whether clock edges can be counted. If not, the meters that need them are shut, and the raster
 * runs on time alone, in steps of the typical clock's period.
 */
bool rgb_capture_start(struct rgb_raster *raster);

/* Brings a raster with no clock to `time_ps`, where its pins become `pins`. */
void rgb_capture_step(struct rgb_raster *raster, uint64_t pins, int64_t time_ps);

/*
 * Ends a raster with no clock. A design whose controls all stop may have stopped its clock too, so
 * nothing is overdue after their last change.
 */
void rgb_capture_finish(struct rgb_raster *raster, int64_t end_ps);

/* Turns failures and counts that the sampling could have caused into STATUS_UNRESOLVED. */
void rgb_capture_doubt(struct rgb_raster *raster);

/* Whether the sampling could have moved a pixel to another clock or line. */
bool rgb_capture_may_misplace(const struct rgb_raster *raster);

/* launch.c and position.c: each adds a row if it finds a fault that no datasheet row covers. */
void rgb_judge_launch(const struct rgb_raster *raster);
void rgb_judge_position(struct rgb_raster *raster);

/* explain.c */
/* `moved` holds the pins that changed at least once. */
struct condition rgb_possible_modes(const struct rgb_raster *raster, uint64_t moved);
void rgb_depend_on_absent_colours(struct scoreboard *scoreboard);
void rgb_excuse_meters(const struct rgb_raster *raster, uint64_t moved);

/* Runs once the rows have their status. `colours` are their last levels. */
void rgb_remark(const struct rgb_raster *raster, uint64_t moved, uint64_t colours);

#endif
