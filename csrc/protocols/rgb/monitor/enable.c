/* Lines and frames as DE alone shows them: a frame ends where DE misses a line. */
#include "protocols/rgb/monitor/raster.h"

#include <stdlib.h>

/* How many picture widths without a rise end a frame, until a line has been measured. */
enum {
    FIRST_GAP_WIDTHS = 3,
};

void enable_restart(struct rgb_raster *raster)
{
    raster->enable = (struct enable_tracker){
        .rise = NO_MARK,
        .trial_rise = NO_MARK,
        .frame_start = NO_MARK,
        .in_blanking = true,
        .wake_cycle = NO_WAKE,
    };
}

static int64_t gap_clocks(const struct rgb_raster *raster)
{
    int64_t width = raster->panel->width;
    int64_t line_clocks = raster->enable.line_clocks;

    return line_clocks > 0 ? 2 * larger(line_clocks, width) : FIRST_GAP_WIDTHS * width;
}

/* Whether periods are taken from DE, because the syncs are ignored or have not moved. */
static bool gives_lines(const struct rgb_raster *raster)
{
    return raster_placed_by_enable(raster) && !mark_is_set(raster->syncs.line_start);
}

static bool gives_frames(const struct rgb_raster *raster)
{
    return raster_placed_by_enable(raster) && !raster->syncs.is_locked;
}

static struct span since_frame_start(const struct enable_tracker *enable, struct mark end)
{
    return (struct span){enable->frame_start.time_ps, end.time_ps, RGB_ENABLE};
}

static struct enable_frame frame_until(const struct rgb_raster *raster, struct mark end)
{
    const struct enable_tracker *enable = &raster->enable;

    return (struct enable_frame){enable->rows, end.cycle - enable->rise.cycle, enable->line_clocks,
                                 since_frame_start(enable, end), raster->scoreboard->place};
}

static int64_t lines_of(const struct rgb_raster *raster, struct enable_frame frame,
                        int64_t line_clocks)
{
    return (frame.rows - 1) * ONE_LINE + raster_lines(raster, frame.last_clocks, line_clocks);
}

/* The timing may have changed in the blanking, so a failure waits for the next frame's line. */
static void measure_frame(struct rgb_raster *raster, struct mark end)
{
    struct meter *meter = &raster->meters[RGB_FRAME_LINES];
    struct enable_frame frame = frame_until(raster, end);
    int64_t lines = lines_of(raster, frame, frame.line_clocks);

    if (meter_would_fail(meter, lines) && !scoreboard_is_skipping(meter->scoreboard)) {
        raster->enable.suspect = frame;
    } else {
        meter_add(meter, lines, frame.span);
    }
}

/* A frame that is legal in the lines after its blanking has no sure length, and is not judged. */
static void judge_suspect(struct rgb_raster *raster)
{
    struct meter *meter = &raster->meters[RGB_FRAME_LINES];
    struct enable_frame frame = raster->enable.suspect;
    struct place place = meter->scoreboard->place;
    int64_t line_clocks = raster->enable.line_clocks;
    bool is_retimed = llabs(line_clocks - frame.line_clocks) > raster->loose_clocks;

    raster->enable.suspect.rows = 0;
    if (frame.rows == 0 ||
        (is_retimed && !meter_would_fail(meter, lines_of(raster, frame, line_clocks)))) {
        return;
    }
    meter->scoreboard->place = frame.place;
    meter_add(meter, lines_of(raster, frame, frame.line_clocks), frame.span);
    meter->scoreboard->place = place;
}

static void end_picture(struct rgb_raster *raster)
{
    struct enable_tracker *enable = &raster->enable;

    judge_suspect(raster);
    enable->in_blanking = true;
    enable->wake_cycle = NO_WAKE;
    /* A first frame that has all its rows was not cut off after all. */
    enable->is_whole = enable->is_whole || enable->rows >= raster->panel->height;
    if (enable->is_whole) {
        meter_add(&raster->meters[RGB_FRAME_ROWS], enable->rows * ONE_LINE,
                  since_frame_start(enable, enable->rise));
        pulses_note_picture(&raster->evidence.pulses, enable->frame_start.cycle, enable->rows);
    }
    if (!raster_placed_by_enable(raster)) {
        return;
    }
    if (enable->is_whole) {
        pixel_capture_end_picture(raster);
    } else {
        pixel_capture_drop_picture(raster);
    }
}

static void begin_picture(struct rgb_raster *raster, struct mark rise)
{
    struct enable_tracker *enable = &raster->enable;

    if (gives_frames(raster) && enable->is_whole && enable->line_clocks > 0) {
        measure_frame(raster, rise);
    }
    enable->is_whole =
        mark_is_set(enable->rise) || rise.cycle - raster->start.cycle >= gap_clocks(raster);
    enable->frame_start = rise;
    enable->in_blanking = false;
    enable->rows = 0;
    enable->rise = rise;
    if (raster_placed_by_enable(raster)) {
        pixel_capture_drop_picture(raster);
    }
    if (gives_frames(raster) && enable->is_whole) {
        raster_begin_frame(raster);
    }
}

/* Whether the panel goes by DE, or has rows that hold DE to where the syncs put the picture. */
static bool enable_shows_position(const struct rgb_raster *raster)
{
    bool has_row = panel_row_for(raster->panel, RGB_FRAME_BACK) != NULL;

    if (raster->placement == RGB_BY_SYNC) {
        return has_row && panel_row_for(raster->panel, RGB_LINE_BACK);
    }
    return has_row || raster->placement != RGB_BY_BOTH;
}

static void rose(struct rgb_raster *raster, struct mark rise, int64_t line)
{
    struct enable_tracker *enable = &raster->enable;

    if (!raster->enable_has_pulsed) {
        raster->stray_colour = (struct stray_colour){.is_watched = !enable_shows_position(raster)};
        raster->enable_has_pulsed = true;
    }
    pulses_note_enable_rise(&raster->evidence.pulses, rise.cycle, enable->in_blanking,
                            raster->panel->width, raster->scoreboard->place);
    if (enable->in_blanking) {
        begin_picture(raster, rise);
    } else {
        enable->line_clocks = rise.cycle - enable->rise.cycle;
        if (raster->loose_clocks > 0) {
            /* One line's length is too rough to measure the blanking with, so take their mean. */
            enable->line_clocks = (rise.cycle - enable->frame_start.cycle) / enable->rows;
        }
        judge_suspect(raster);
        if (gives_lines(raster)) {
            raster_count_line(raster, enable->rise, rise, RGB_ENABLE);
        }
        enable->rise = rise;
    }
    if (gives_frames(raster) && enable->is_whole) {
        raster->scoreboard->place.line = enable->rows;
    }
    if (raster->placement != RGB_BY_SYNC) {
        raster->has_begun = true;
        meter_time(&raster->meters[RGB_ENABLE_PHASE], rise.time_ps, raster->now_ps, RGB_ENABLE);
    }
    syncs_enable_rose(raster, rise, line);
    raster->evidence.is_placed_by_enable = raster_placed_by_enable(raster);
    if (raster_placed_by_enable(raster) && enable->rows < raster->panel->height) {
        pixel_capture_begin_row(raster, enable->rows);
    }
    enable->rows++;
    enable->wake_cycle = larger(rise.cycle + gap_clocks(raster), raster->cycle + 1);
}

static void fell(struct rgb_raster *raster, struct mark fall)
{
    struct mark rise = raster->enable.rise;

    if (!mark_is_set(rise)) {
        /* The trace began in a row, so the gap before the first frame counts from here. */
        raster->start = fall;
        return;
    }
    if (!scoreboard_is_skipping(raster->scoreboard)) {
        pulses_note_enable_fall(&raster->evidence.pulses, fall.cycle, raster->panel->width);
    }
    syncs_enable_fell(raster, rise, fall);
    if (raster_placed_by_enable(raster) && raster->pixel_capture.is_open) {
        meter_add(&raster->meters[RGB_LINE_PIXELS], pixel_capture_taken(raster),
                  (struct span){rise.time_ps, fall.time_ps, RGB_ENABLE});
        pixel_capture_end_row(raster);
    }
}

/* SYNC mode ignores DE, and one that stays high shows nothing. So a first rise awaits its fall. */
static void step_on_trial(struct rgb_raster *raster, struct mark change)
{
    struct enable_tracker *enable = &raster->enable;

    if (raster->pins & RGB_ENABLE) {
        enable->trial_rise = change;
        enable->trial_line = raster->syncs.lines;
        return;
    }
    if (mark_is_set(enable->trial_rise)) {
        rose(raster, enable->trial_rise, enable->trial_line);
    }
    fell(raster, change);
}

void enable_step(struct rgb_raster *raster, uint64_t changed, int64_t change_ps)
{
    struct mark mark = {raster->cycle, change_ps};

    if (raster->cycle == raster->enable.wake_cycle) {
        end_picture(raster);
    }
    if (!(changed & RGB_ENABLE)) {
        return;
    }
    if (raster->placement == RGB_BY_SYNC && !mark_is_set(raster->enable.rise)) {
        step_on_trial(raster, mark);
    } else if (raster->pins & RGB_ENABLE) {
        rose(raster, mark, raster->syncs.lines);
    } else {
        fell(raster, mark);
    }
}

void enable_finish(struct rgb_raster *raster, struct mark end)
{
    const struct enable_tracker *enable = &raster->enable;
    bool has_risen = mark_is_set(enable->rise);
    struct mark high_since = has_risen ? enable->rise : raster->start;
    bool is_obeyed = raster->placement == RGB_BY_BOTH || raster_placed_by_enable(raster);

    judge_suspect(raster);
    if (is_obeyed && (raster->pins & RGB_ENABLE)) {
        meter_overdue(&raster->meters[RGB_ENABLE_WIDTH], end.cycle - high_since.cycle,
                      STALL_LINES * raster->panel->width,
                      (struct span){high_since.time_ps, end.time_ps, RGB_ENABLE});
    }
    if (raster_placed_by_enable(raster) && !enable->in_blanking) {
        meter_overdue(&raster->meters[RGB_FRAME_ROWS], enable->rows * ONE_LINE, 0,
                      since_frame_start(enable, end));
    }
    if (gives_frames(raster) && enable->line_clocks > 0) {
        struct enable_frame frame = frame_until(raster, end);

        meter_overdue(&raster->meters[RGB_FRAME_LINES], lines_of(raster, frame, frame.line_clocks),
                      STALL_LINES * ONE_LINE, frame.span);
    }
}
