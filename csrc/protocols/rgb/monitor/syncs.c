/* Lines and frames as HSYNC and VSYNC mark them. */
#include "protocols/rgb/monitor/raster.h"

#include <stdlib.h>

static void forget_enable_lines(struct sync_tracker *syncs)
{
    syncs->enable_lines = 0;
    syncs->first_enable_line = NEVER;
    syncs->last_enable_line = NEVER;
}

void syncs_restart(struct rgb_raster *raster)
{
    raster->syncs = (struct sync_tracker){
        .pulse_start = NO_MARK,
        .line_start = NO_MARK,
        .vsync_start.mark = NO_MARK,
        .row_clock = raster->panel->interface[RGB_FIRST_CLOCK],
        .wake_cycle = NO_WAKE,
        .pixels_end = NO_MARK,
    };
    forget_enable_lines(&raster->syncs);
}

static struct line_mark line_mark_at(const struct sync_tracker *syncs, struct mark mark)
{
    int64_t lag = mark_is_set(syncs->pulse_start) ? mark.cycle - syncs->pulse_start.cycle : NEVER;

    return (struct line_mark){mark, syncs->pulses, lag, NEVER};
}

/* A line that was not seen whole is taken to be like the latest that was. */
static struct line_mark completed(struct line_mark place, int64_t line_clocks)
{
    place.lag = place.lag == NEVER ? line_clocks - place.lead : place.lag;
    place.lead = place.lead == NEVER ? line_clocks - place.lag : place.lead;
    return place;
}

static int64_t off_whole(int64_t clocks, int64_t line_clocks)
{
    int64_t rest = llabs(clocks) % line_clocks;

    return smaller(rest, line_clocks - rest);
}

/* If the line's length changes, VSYNC keeps either its lag or its lead, so the steadier counts. */
static int64_t lines_between(const struct rgb_raster *raster, struct line_mark from,
                             struct line_mark to)
{
    int64_t line_clocks = raster->syncs.line_clocks;

    from = completed(from, line_clocks);
    to = completed(to, line_clocks);

    int64_t by_lag = to.lag - from.lag;
    int64_t by_lead = from.lead - to.lead;
    bool keeps_lead = off_whole(by_lead, line_clocks) < off_whole(by_lag, line_clocks);

    return (to.pulses - from.pulses) * ONE_LINE +
           raster_lines(raster, keeps_lead ? by_lead : by_lag, line_clocks);
}

static void release_lines(struct rgb_raster *raster, struct held_lines *held,
                          enum rgb_quantity quantity)
{
    if (held->is_held && raster->syncs.line_clocks > 0) {
        meter_add(&raster->meters[quantity], lines_between(raster, held->from, held->to),
                  (struct span){held->from.mark.time_ps, held->to.mark.time_ps, RGB_VSYNC});
    }
    held->is_held = false;
}

/* From the start of VSYNC. */
static void hold_lines(struct rgb_raster *raster, struct held_lines *held,
                       enum rgb_quantity quantity, struct mark to)
{
    const struct sync_tracker *syncs = &raster->syncs;

    release_lines(raster, held, quantity);
    if (mark_is_set(syncs->vsync_start.mark)) {
        *held = (struct held_lines){true, syncs->vsync_start, line_mark_at(syncs, to)};
    }
}

static void release_vsync(struct rgb_raster *raster)
{
    release_lines(raster, &raster->syncs.vsync_width, RGB_VSYNC_WIDTH);
    release_lines(raster, &raster->syncs.vsync_period, RGB_FRAME_LINES);
}

static void release(struct held_count *count, struct meter *meter)
{
    if (count->is_held) {
        meter_add(meter, count->clocks, count->span);
        count->is_held = false;
    }
}

static void hold(struct held_count *count, struct meter *meter, struct mark from, struct mark to)
{
    release(count, meter);
    *count =
        (struct held_count){true, to.cycle - from.cycle, {from.time_ps, to.time_ps, RGB_ENABLE}};
}

/* The row that the present line carries, or NO_ROW. */
static int64_t row_of_line(const struct rgb_raster *raster)
{
    const struct sync_tracker *syncs = &raster->syncs;
    int64_t row = syncs->lines - syncs->frame_line - raster->panel->interface[RGB_FIRST_LINE];

    return syncs->is_locked && row >= 0 && row < raster->panel->height ? row : NO_ROW;
}

static void begin_row(struct rgb_raster *raster, int64_t row)
{
    struct sync_tracker *syncs = &raster->syncs;

    syncs->wake_cycle = NO_WAKE;
    pixel_capture_begin_row(raster, row);
    if (raster->placement == RGB_BY_BOTH || !mark_is_set(raster->enable.rise)) {
        int64_t period_ps = larger(0, raster->meters[RGB_CLOCK_PERIOD].latest);

        syncs->pixels_end.cycle = raster->cycle + raster->panel->width;
        syncs->pixels_end.time_ps = raster->now_ps + raster->panel->width * period_ps;
    }
}

static void end_line(struct rgb_raster *raster, struct mark end)
{
    struct sync_tracker *syncs = &raster->syncs;
    struct meter *meters = raster->meters;
    struct span span = {syncs->line_start.time_ps, end.time_ps, RGB_HSYNC};

    syncs->line_clocks = end.cycle - syncs->line_start.cycle;
    raster_count_line(raster, syncs->line_start, end, RGB_HSYNC);
    release(&syncs->back, &meters[RGB_LINE_BACK]);
    release(&syncs->enable_width, &meters[RGB_ENABLE_WIDTH]);
    if (mark_is_set(syncs->pixels_end)) {
        meter_clocks(&meters[RGB_LINE_FRONT], syncs->pixels_end, end, RGB_HSYNC);
        syncs->pixels_end = NO_MARK;
    }
    if (raster->pixel_capture.is_open && !raster_placed_by_enable(raster)) {
        meter_add(&meters[RGB_LINE_PIXELS], syncs->pixels_wasted + pixel_capture_taken(raster),
                  span);
        pixel_capture_end_row(raster);
    }
    syncs->pixels_wasted = 0;
}

static void measure_frame_back(struct rgb_raster *raster)
{
    const struct sync_tracker *syncs = &raster->syncs;

    meter_add(&raster->meters[RGB_FRAME_BACK],
              (syncs->first_enable_line - syncs->frame_line) * ONE_LINE, syncs->first_enable);
}

/* DE that rises this early in a frame may be pulsing on every line; only the frame's end tells. */
static bool enable_rose_at_once(const struct sync_tracker *syncs)
{
    return syncs->first_enable_line - syncs->frame_line <= 1;
}

static void end_frame(struct rgb_raster *raster, int64_t next_frame_line)
{
    struct sync_tracker *syncs = &raster->syncs;
    const struct panel *panel = raster->panel;
    int64_t vsync_ps = syncs->vsync_start.mark.time_ps;
    struct span span = {vsync_ps, vsync_ps, RGB_VSYNC};
    int64_t rows_end = syncs->frame_line + panel->interface[RGB_FIRST_LINE] + panel->height;
    /* One line of slack, because VSYNC may cut the first or the last line short. */
    bool on_every_line = syncs->enable_lines >= next_frame_line - syncs->frame_line - 1;

    if (syncs->enable_lines == 0 && mark_is_set(raster->enable.rise)) {
        meter_add(&raster->meters[RGB_FRAME_ROWS], 0, span);
    } else if (on_every_line && !raster_placed_by_enable(raster)) {
        raster->stray_colour.is_watched |= !raster->enable_on_every_line;
        raster->enable_on_every_line = true;
    } else if (syncs->enable_lines > 0) {
        rows_end = syncs->last_enable_line + 1;
        span.from_ps = raster->enable.rise.time_ps;
        if (enable_rose_at_once(syncs)) {
            measure_frame_back(raster);
        }
    }
    meter_add(&raster->meters[RGB_FRAME_FRONT], (next_frame_line - rows_end) * ONE_LINE, span);
    if (!raster_placed_by_enable(raster)) {
        pixel_capture_end_picture(raster);
    }
}

/* The number of line 0, or NEVER if that turns on the length of a line that the trace cut off. */
static int64_t find_frame_line(const struct rgb_raster *raster)
{
    const struct sync_tracker *syncs = &raster->syncs;
    int64_t width = raster->panel->width;
    int64_t lead = syncs->line_start.cycle - syncs->vsync_start.mark.cycle;

    if (raster->panel->interface[RGB_FRAME_AT_NEXT_LINE] ||
        2 * lead <= (syncs->line_clocks > 0 ? syncs->line_clocks : width)) {
        return syncs->lines;
    }
    return syncs->line_clocks > 0 || lead >= width ? syncs->lines - 1 : NEVER;
}

/* Runs at the first line start that is not before VSYNC. */
static void begin_frame(struct rgb_raster *raster)
{
    struct sync_tracker *syncs = &raster->syncs;
    int64_t frame_line = find_frame_line(raster);

    syncs->vsync_awaits_line = false;
    if (frame_line == NEVER) {
        return;
    }
    if (syncs->is_locked) {
        end_frame(raster, frame_line);
    }
    syncs->is_locked = true;
    syncs->frame_line = frame_line;
    forget_enable_lines(syncs);
    raster_begin_frame(raster);
    meter_clocks(&raster->meters[RGB_FRAME_PHASE], syncs->vsync_start.mark, syncs->line_start,
                 RGB_VSYNC);
}

static void begin_line(struct rgb_raster *raster, struct mark start)
{
    struct sync_tracker *syncs = &raster->syncs;

    if (mark_is_set(syncs->line_start)) {
        end_line(raster, start);
    }
    release_vsync(raster);
    raster->has_begun = true;
    syncs->line_start = start;
    syncs->lines++;
    if (syncs->vsync_awaits_line) {
        begin_frame(raster);
    }
    if (syncs->is_locked) {
        raster->scoreboard->place.line = syncs->lines - syncs->frame_line;
    }
    meter_time(&raster->meters[RGB_LINE_PHASE], start.time_ps, raster->now_ps, RGB_HSYNC);

    bool has_row = row_of_line(raster) != NO_ROW && !raster_placed_by_enable(raster);
    syncs->wake_cycle = has_row ? start.cycle + syncs->row_clock : NO_WAKE;
}

static void begin_pulse(struct sync_tracker *syncs, struct mark start)
{
    struct line_mark *places[] = {&syncs->vsync_start, &syncs->vsync_width.from,
                                  &syncs->vsync_width.to, &syncs->vsync_period.from,
                                  &syncs->vsync_period.to};

    for (size_t i = 0; i < COUNT_OF(places); i++) {
        if (places[i]->lead == NEVER) {
            places[i]->lead = start.cycle - places[i]->mark.cycle;
        }
    }
    syncs->pulse_start = start;
    syncs->pulses++;
}

/* HSYNC has moved since the last call, and yet the panel sampled it idle both times. */
static void count_unsampled_pulse(struct rgb_raster *raster, uint64_t changed, int64_t change_ps)
{
    struct sync_tracker *syncs = &raster->syncs;

    if (change_ps != syncs->hsync_ps && !((changed | raster->pins) & RGB_HSYNC)) {
        syncs->unsampled_pulses++;
    }
    syncs->hsync_ps = change_ps;
}

/* The end of a pulse whose start was not seen begins no line, so it cannot begin a frame. */
static bool next_line_is_cut_off(const struct rgb_raster *raster, uint64_t changed)
{
    return raster->panel->interface[RGB_LINE_AT_PULSE_END] &&
           ((raster->pins | changed) & RGB_HSYNC) && !mark_is_set(raster->syncs.pulse_start);
}

static void note_pulses(struct rgb_raster *raster, uint64_t changed)
{
    struct rgb_pulses *pulses = &raster->evidence.pulses;

    if (changed & RGB_HSYNC) {
        pulses_note_sync(&pulses->hsync, raster->pins & RGB_HSYNC, raster->cycle);
    }
    if (changed & RGB_VSYNC) {
        pulses_note_sync(&pulses->vsync, raster->pins & RGB_VSYNC, raster->cycle);
    }
}

void syncs_step(struct rgb_raster *raster, uint64_t changed, const int64_t *control_ps)
{
    struct sync_tracker *syncs = &raster->syncs;
    struct mark hsync = {raster->cycle, control_ps[CONTROL_HSYNC]};
    struct mark vsync = {raster->cycle, control_ps[CONTROL_VSYNC]};
    uint64_t began = changed & raster->pins;
    uint64_t ended = changed & ~raster->pins;
    /* A pulse whose start was not seen may be no more than the level during reset. */
    bool pulse_ended = (ended & RGB_HSYNC) && mark_is_set(syncs->pulse_start);

    note_pulses(raster, changed);
    if (began & RGB_HSYNC) {
        begin_pulse(syncs, hsync);
    }
    count_unsampled_pulse(raster, changed, hsync.time_ps);
    if (pulse_ended) {
        meter_clocks(&raster->meters[RGB_HSYNC_WIDTH], syncs->pulse_start, hsync, RGB_HSYNC);
    }
    if (began & RGB_VSYNC) {
        hold_lines(raster, &syncs->vsync_period, RGB_FRAME_LINES, vsync);
        syncs->vsync_start = line_mark_at(syncs, vsync);
        syncs->vsync_awaits_line = !next_line_is_cut_off(raster, changed);
    }
    if (raster->panel->interface[RGB_LINE_AT_PULSE_END] ? pulse_ended : (began & RGB_HSYNC) != 0) {
        begin_line(raster, hsync);
    }
    if (ended & RGB_VSYNC) {
        hold_lines(raster, &syncs->vsync_width, RGB_VSYNC_WIDTH, vsync);
    }
    if (raster->cycle == syncs->wake_cycle) {
        begin_row(raster, row_of_line(raster));
    }
}

static void count_enable_line(struct rgb_raster *raster, struct mark rise, int64_t line)
{
    struct sync_tracker *syncs = &raster->syncs;

    syncs->enable_lines += syncs->last_enable_line != line;
    syncs->last_enable_line = line;
    if (syncs->first_enable_line != NEVER) {
        return;
    }
    syncs->first_enable_line = line;
    syncs->first_enable = (struct span){syncs->vsync_start.mark.time_ps, rise.time_ps, RGB_ENABLE};
    if (!enable_rose_at_once(syncs)) {
        measure_frame_back(raster);
    }
}

void syncs_enable_rose(struct rgb_raster *raster, struct mark rise, int64_t line)
{
    struct sync_tracker *syncs = &raster->syncs;

    if (!mark_is_set(syncs->line_start)) {
        return;
    }
    if (raster->placement == RGB_BY_BOTH && syncs->back.is_held && raster->pixel_capture.is_open) {
        syncs->pixels_wasted += pixel_capture_taken(raster);
    }
    if (line == syncs->lines) {
        hold(&syncs->back, &raster->meters[RGB_LINE_BACK], syncs->line_start, rise);
    }
    syncs->pixels_end = NO_MARK;
    if (syncs->is_locked && line >= syncs->frame_line) {
        count_enable_line(raster, rise, line);
    }
    if (raster_placed_by_enable(raster)) {
        syncs->wake_cycle = NO_WAKE;
        return;
    }
    if (raster->placement == RGB_BY_BOTH) {
        syncs->row_clock = rise.cycle - syncs->line_start.cycle;
    }
    /* Until a frame begins, only DE can show that a line carries pixels. */
    if (!syncs->is_locked && rise.cycle == raster->cycle) {
        begin_row(raster, NO_ROW);
    } else if (raster->placement == RGB_BY_BOTH && row_of_line(raster) != NO_ROW) {
        begin_row(raster, row_of_line(raster));
    }
}

void syncs_enable_fell(struct rgb_raster *raster, struct mark rise, struct mark fall)
{
    struct sync_tracker *syncs = &raster->syncs;
    struct meter *width = &raster->meters[RGB_ENABLE_WIDTH];
    bool has_line = mark_is_set(syncs->line_start);
    bool within_line = has_line && rise.cycle >= syncs->line_start.cycle;

    if (within_line) {
        hold(&syncs->enable_width, width, rise, fall);
    } else {
        meter_clocks(width, rise, fall, RGB_ENABLE);
    }
    if (raster->placement == RGB_BY_BOTH) {
        return;
    }
    if (within_line) {
        syncs->pixels_end = fall;
    } else if (has_line) {
        meter_clocks(&raster->meters[RGB_LINE_FRONT], fall, syncs->line_start, RGB_ENABLE);
    }
}

void syncs_note_stray_colour(struct rgb_raster *raster)
{
    const struct sync_tracker *syncs = &raster->syncs;
    const struct panel *panel = raster->panel;
    struct stray_colour *stray = &raster->stray_colour;
    struct box *box = &stray->box;
    int64_t line = syncs->lines - syncs->frame_line;
    int64_t clock = raster->cycle - syncs->line_start.cycle;

    if (scoreboard_is_skipping(raster->scoreboard)) {
        return;
    }
    if (box_is_empty(*box)) {
        stray->line = line;
        stray->clock = clock;
    }
    box_add(box, clock - syncs->row_clock, line - panel->interface[RGB_FIRST_LINE]);
    /* More than a picture is a design that does not blank, and there is no more to learn. */
    stray->is_watched =
        box->right - box->left <= panel->width && box->bottom - box->top <= panel->height;
}

static void judge_last_line(struct rgb_raster *raster, struct mark end)
{
    struct mark start = raster->syncs.line_start;
    struct mark vsync = raster->syncs.vsync_start.mark;
    struct mark other = vsync.cycle > raster->enable.rise.cycle ? vsync : raster->enable.rise;
    int64_t grace = STALL_LINES * raster->panel->width;

    if (raster->loose_clocks == 0) {
        meter_overdue(&raster->meters[RGB_LINE_CLOCKS], end.cycle - start.cycle, grace,
                      (struct span){start.time_ps, end.time_ps, RGB_HSYNC});
    } else if (other.cycle > start.cycle + grace) {
        /* With no clock to see, only the other controls show that the design went on. */
        raster_judge_line_time(raster, (struct span){start.time_ps, other.time_ps, RGB_HSYNC});
    }
}

void syncs_finish(struct rgb_raster *raster, struct mark end)
{
    const struct sync_tracker *syncs = &raster->syncs;
    struct mark vsync = syncs->vsync_start.mark;

    release_vsync(raster);
    /* Among sampled pulses, or at the release of a reset, a short one is a harmless glitch. */
    if (syncs->pulses == 0 && syncs->unsampled_pulses > 1) {
        meter_add(&raster->meters[RGB_HSYNC_WIDTH], 0,
                  (struct span){syncs->hsync_ps, syncs->hsync_ps, RGB_HSYNC});
    }
    /* A lone pulse may be the start of a design that is held in reset. */
    if (syncs->line_clocks > 0) {
        judge_last_line(raster, end);
    }
    if (mark_is_set(vsync) && syncs->line_clocks > 0) {
        meter_overdue(&raster->meters[RGB_FRAME_LINES],
                      lines_between(raster, syncs->vsync_start, line_mark_at(syncs, end)),
                      STALL_LINES * ONE_LINE, (struct span){vsync.time_ps, end.time_ps, RGB_VSYNC});
    }
}
