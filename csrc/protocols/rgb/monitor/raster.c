#include "protocols/rgb/monitor/raster.h"

#include <inttypes.h>
#include <stdlib.h>

static enum rgb_placement choose_placement(const struct rgb_raster *raster, uint64_t pins)
{
    int64_t mode = raster->panel->choices[RGB_CHOICE_MODE];
    int64_t placement = raster->panel->interface[RGB_PLACEMENT];

    if (placement != RGB_BY_EITHER) {
        return (enum rgb_placement)placement;
    }
    if (mode != NOT_CHOSEN) {
        return (enum rgb_placement)mode;
    }
    if (raster->scoreboard->connected & RGB_DE_MODE) {
        return pins & RGB_DE_MODE ? RGB_BY_DE : RGB_BY_SYNC;
    }
    return RGB_BY_EITHER;
}

void raster_start(struct rgb_raster *raster, const struct monitor_setup *setup)
{
    raster->scoreboard = setup->scoreboard;
    raster->screen = setup->screen;
    raster->annotations = setup->annotations;
    raster->panel = setup->scoreboard->panel;
    raster->meters = setup->scoreboard->meters;
    raster->placement = choose_placement(raster, 0);
    raster->stray_colour.is_watched = true;
    raster->backlight = backlight_start(setup->scoreboard);
    setup->annotations->stride.clock = RGB_CLOCK;
    setup->annotations->stride.level =
        raster->panel->interface[RGB_SAMPLES_ON_RISE] ? RGB_CLOCK : 0;
    raster_restart(raster);
}

void raster_restart(struct rgb_raster *raster)
{
    raster->start = NO_MARK;
    raster->has_begun = false;
    raster->wake_cycle = raster->cycle + 1;
    raster->history.before = 0;
    raster->history.latest = 0;
    raster->scoreboard->place = (struct place){-1, -1};
    syncs_restart(raster);
    enable_restart(raster);
    pixel_capture_drop_picture(raster);
}

uint64_t raster_controls(const struct rgb_raster *raster)
{
    switch (raster->placement) {
    case RGB_BY_DE:
        return RGB_ENABLE;
    case RGB_BY_SYNC:
        return RGB_SYNCS;
    default:
        return RGB_CONTROLS;
    }
}

bool raster_placed_by_enable(const struct rgb_raster *raster)
{
    return raster->placement == RGB_BY_DE ||
           (raster->placement == RGB_BY_EITHER && mark_is_set(raster->enable.rise));
}

/* No row forbids one odd line, but it is nearly always a counter that is off by one. */
static void note_odd_line(struct rgb_raster *raster, int64_t clocks)
{
    struct scoreboard *scoreboard = raster->scoreboard;
    struct line_history *history = &raster->history;
    const struct row *row = panel_row_for(raster->panel, RGB_LINE_CLOCKS);
    bool is_odd = clocks == history->before && clocks != history->latest;

    if (row && is_odd && !history->has_noted && history->latest_place.frame >= 0) {
        result_note(&scoreboard->result,
                    "%s: line %" PRId64 " of frame %" PRId64 " lasts %" PRId64
                    " clocks, and the lines either side of it %" PRId64,
                    row->id, history->latest_place.line, history->latest_place.frame,
                    history->latest, clocks);
        history->has_noted = true;
        raster->evidence.odd_line =
            (struct odd_line){history->latest, clocks, history->latest_place, 0};
    }
    raster->evidence.odd_line.count += is_odd && history->has_noted;
    history->before = history->latest;
    history->latest = clocks;
    history->latest_place = scoreboard->place;
}

void raster_judge_line_time(struct rgb_raster *raster, struct span span)
{
    struct meter *meter = &raster->meters[RGB_LINE_CLOCKS];
    int64_t time_ps = span.to_ps - span.from_ps;
    bool is_short = time_ps < raster->line_ps.least;

    if (!is_short && time_ps <= raster->line_ps.most) {
        return;
    }
    meter->is_shut = false;
    meter_broken(meter, STATUS_FAIL, span, "a line of %s is too %s, even with %s at its %s",
                 time_show(time_ps).text, is_short ? "short" : "long",
                 panel_pin_name(raster->panel, RGB_CLOCK), is_short ? "fastest" : "slowest");
    meter->is_shut = true;
}

void raster_count_line(struct rgb_raster *raster, struct mark from, struct mark to, uint64_t pin)
{
    meter_clocks(&raster->meters[RGB_LINE_CLOCKS], from, to, pin);
    meter_time(&raster->meters[RGB_LINE_TIME], from.time_ps, to.time_ps, pin);
    if (raster->loose_clocks > 0) {
        raster_judge_line_time(raster, (struct span){from.time_ps, to.time_ps, pin});
    } else if (raster->scoreboard->resolution_ps == 0 &&
               !scoreboard_is_skipping(raster->scoreboard)) {
        note_odd_line(raster, to.cycle - from.cycle);
    }
}

int64_t raster_lines(const struct rgb_raster *raster, int64_t clocks, int64_t line_clocks)
{
    int64_t sign = clocks < 0 ? -1 : 1;
    int64_t whole = (sign * clocks + line_clocks / 2) / line_clocks;
    int64_t rest = llabs(sign * clocks - whole * line_clocks);

    /* The doubt about the line's length adds up over the lines. */
    if (rest <= raster->loose_clocks * larger(1, whole)) {
        return sign * whole * ONE_LINE;
    }
    return clocks * ONE_LINE / line_clocks;
}

void raster_begin_frame(struct rgb_raster *raster)
{
    bool has_period = raster->meters[RGB_FRAME_LINES].count > 0 || raster->enable.suspect.rows > 0;

    raster->scoreboard->place = (struct place){raster->screen->frames, 0};
    raster->is_done =
        raster->screen->frames_wanted > 0 && has_period &&
        raster->screen->frames >= raster->screen->frames_wanted &&
        !backlight_holds_run(&raster->backlight, raster->screen->frames, raster->now_ps);
}

void raster_step(struct rgb_raster *raster, uint64_t pins, int64_t time_ps,
                 const int64_t *control_ps)
{
    enum rgb_placement placement = choose_placement(raster, pins);

    if (placement != raster->placement) {
        raster->placement = placement;
        raster_restart(raster);
    }
    if (!mark_is_set(raster->start)) {
        raster->start = (struct mark){raster->cycle, time_ps};
    }
    uint64_t changed = pins ^ raster->pins;
    raster->pins = pins;
    raster->now_ps = time_ps;
    if (placement != RGB_BY_DE) {
        syncs_step(raster, changed, control_ps);
    }
    enable_step(raster, changed, control_ps[CONTROL_ENABLE]);
    raster->wake_cycle = smaller(raster->syncs.wake_cycle, raster->enable.wake_cycle);
    pixel_capture_note_position(raster);
}

void raster_finish(struct rgb_raster *raster, struct mark end)
{
    if (!mark_is_set(raster->start)) {
        return;
    }
    if (raster->pixel_capture.is_open && pixel_capture_taken(raster) == raster->panel->width) {
        pixel_capture_end_row(raster);
    }
    syncs_finish(raster, end);
    enable_finish(raster, end);
}
