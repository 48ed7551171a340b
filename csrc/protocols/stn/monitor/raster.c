#include "protocols/stn/monitor/raster.h"

#include <string.h>

#define TOO_COARSE "the capture is too coarse to show every %s pulse"

static bool is_finer_than_capture(const struct scoreboard *scoreboard, enum stn_quantity width)
{
    const struct row *row = panel_row_for(scoreboard->panel, (int)width);

    return row && row->limits[LIMIT_MIN].text &&
           row->limits[LIMIT_MIN].constant < scoreboard->resolution_ps;
}

static uint64_t blurred_pins(const struct scoreboard *scoreboard)
{
    bool clock = is_finer_than_capture(scoreboard, STN_CLOCK_HIGH) ||
                 is_finer_than_capture(scoreboard, STN_CLOCK_LOW);
    bool load = is_finer_than_capture(scoreboard, STN_LOAD_HIGH);
    /* The marker may be as short as its setup and its hold. */
    bool frame = is_finer_than_capture(scoreboard, STN_FRAME_SETUP);

    return (clock ? STN_CLOCK : 0) | (load ? STN_LOAD : 0) | (frame ? STN_FRAME : 0);
}

static void forget_frame(struct stn_raster *raster)
{
    raster->latch_ps = NEVER;
    raster->shortest_line_ps = NEVER;
    raster->row = -1;
    raster->frame_ps = NEVER;
    raster->frame_is_shown = false;
    raster->scoreboard->place = (struct place){-1, -1};
}

bool stn_raster_start(struct stn_raster *raster, const struct monitor_setup *setup)
{
    struct scoreboard *scoreboard = setup->scoreboard;
    struct stn_packing packing = stn_packing_of(scoreboard->panel);

    raster->scoreboard = setup->scoreboard;
    raster->screen = setup->screen;
    raster->annotations = setup->annotations;
    raster->meters = scoreboard->meters;
    setup->annotations->stride =
        (struct stride){STN_CLOCK, 0, (int32_t)(packing.bits * CHANNELS / packing.dots)};
    raster->blurred = blurred_pins(scoreboard);
    raster->line_words = stn_line_clocks(packing, scoreboard->panel->width);
    raster->is_dark = (scoreboard->connected & STN_DISPLAY) != 0;
    /* A difference of two periods rests on four edges. */
    scoreboard->meters[STN_LOAD_SPREAD].slack *= 2;
    raster->line.marker_ps = NEVER;
    forget_frame(raster);
    alternation_start(&raster->alternation, scoreboard);
    if (!stn_picture_start(&raster->picture, setup)) {
        return false;
    }
    raster->picture.is_doubtful = raster->blurred != 0;
    return true;
}

static bool is_connected(const struct stn_raster *raster, uint64_t pin)
{
    return (raster->scoreboard->connected & pin) != 0;
}

static bool doubts(struct stn_raster *raster, struct meter *meter, int64_t value, struct span span,
                   uint64_t pins)
{
    if (!(raster->blurred & pins) || !meter_would_fail(meter, value)) {
        return false;
    }
    raster->missed |= raster->blurred & span.pins;
    meter_broken(meter, STATUS_UNRESOLVED, span, TOO_COARSE,
                 panel_pin_name(meter->scoreboard->panel, raster->blurred & pins));
    return true;
}

void stn_raster_measure(struct stn_raster *raster, enum stn_quantity quantity, int64_t value,
                        struct span span, uint64_t pins)
{
    if (!doubts(raster, &raster->meters[quantity], value, span, pins)) {
        meter_add(&raster->meters[quantity], value, span);
    }
}

void stn_raster_doubt(const struct stn_raster *raster)
{
    struct scoreboard *scoreboard = raster->scoreboard;

    for (size_t i = 0; i < scoreboard->result.check_count; i++) {
        struct check *check = &scoreboard->result.checks[i];

        if (check->status != STATUS_PASS || check->quantity == NO_QUANTITY) {
            continue;
        }
        const struct quantity *quantity = &stn_protocol.quantities[check->quantity];
        uint64_t missed = quantity->needs & raster->missed;

        if (missed && quantity->dimension == DIMENSION_TIME) {
            check_doubt(check, TOO_COARSE, panel_pin_name(scoreboard->panel, missed));
        }
    }
}

/* A clock that is not connected must still fit a line's words in, so a failure can be sure. */
static void judge_spread(struct stn_raster *raster, struct span line)
{
    int64_t spread_ps = raster->longest_line_ps - raster->shortest_line_ps;
    bool has_clock = is_connected(raster, STN_CLOCK);

    if (!has_clock) {
        raster->meters[STN_CLOCK_SHORTEST].latest =
            raster->shortest_line_ps / larger(1, raster->line_words - 1);
    }
    if (has_clock || meter_would_fail(&raster->meters[STN_LOAD_SPREAD], spread_ps)) {
        stn_raster_measure(raster, STN_LOAD_SPREAD, spread_ps, line, STN_LOAD);
    }
}

/* Only a period that widens the spread is judged, so that one bad line is one violation. */
static void measure_spread(struct stn_raster *raster, struct span line)
{
    int64_t period_ps = line.to_ps - line.from_ps;
    bool awaits_clock =
        is_connected(raster, STN_CLOCK) && raster->meters[STN_CLOCK_SHORTEST].count == 0;

    if (raster->line.was_dark || awaits_clock || scoreboard_is_skipping(raster->scoreboard)) {
        raster->shortest_line_ps = NEVER;
        return;
    }
    if (raster->shortest_line_ps == NEVER) {
        raster->shortest_line_ps = period_ps;
        raster->longest_line_ps = period_ps;
        return;
    }
    struct meter *meter = &raster->meters[STN_LOAD_SPREAD];
    bool widens = period_ps < raster->shortest_line_ps || period_ps > raster->longest_line_ps;

    raster->shortest_line_ps = smaller(raster->shortest_line_ps, period_ps);
    raster->longest_line_ps = larger(raster->longest_line_ps, period_ps);
    if (widens || meter->count == 0) {
        judge_spread(raster, line);
    } else {
        meter_kept(meter);
    }
}

static void show_frame(struct stn_raster *raster)
{
    if (raster->frame_is_shown) {
        stn_picture_show(&raster->picture, (struct span){raster->frame_ps, raster->frame_ps, 0});
    }
    raster->frame_is_shown = false;
}

/* A frame that is a few rows short is still a frame; what a stray marker cuts off is not. */
static bool is_fragment(const struct stn_raster *raster)
{
    return raster->row < raster->scoreboard->panel->height / 2;
}

static void measure_frame(struct stn_raster *raster, int64_t time_ps)
{
    struct span span = {raster->frame_ps, time_ps, STN_FRAME};
    struct meter *mean = &raster->meters[STN_CLOCK_MEAN];
    int64_t period_ps = time_ps - raster->frame_ps;
    int64_t clocks = raster->frame_clocks;

    stn_raster_measure(raster, STN_FRAME_LINES, (raster->row + 1) * ONE_LINE, span,
                       STN_LOAD | STN_FRAME);
    if (is_fragment(raster)) {
        return;
    }
    stn_raster_measure(raster, STN_FRAME_PERIOD, period_ps, span, STN_LOAD | STN_FRAME);
    span.pins = STN_CLOCK;
    /* Lost pulses lengthen the mean, which is judged without the slack of a single period. */
    if (clocks > 0 &&
        !doubts(raster, mean, period_ps / clocks + 1 + mean->slack, span, STN_CLOCK)) {
        mean->count++;
        meter_judge_ratio(mean, period_ps, clocks, span);
    }
}

static void begin_frame(struct stn_raster *raster, int64_t time_ps)
{
    bool has_row_1 = raster->latch_ps != NEVER || raster->line.clocks == raster->line_words ||
                     !is_connected(raster, STN_CLOCK);

    if (raster->row >= 0) {
        measure_frame(raster, time_ps);
        raster->frame_is_shown &= !is_fragment(raster);
        show_frame(raster);
        raster->is_done = raster->screen->frames_wanted > 0 &&
                          raster->screen->frames >= raster->screen->frames_wanted;
    }
    raster->row = 0;
    raster->frame_ps = time_ps;
    raster->frame_clocks = 0;
    raster->frame_is_shown = has_row_1;
    raster->marked_latches++;
    raster->scoreboard->place = (struct place){raster->screen->frames, 0};
}

static void judge_levels(const struct stn_raster *raster)
{
    struct span unknown = raster->line.unknown;

    if (unknown.pins && raster->picture.is_doubtful) {
        meter_broken(&raster->meters[QUANTITY_LEVELS], STATUS_UNRESOLVED, unknown,
                     "a dot seems unknown, but the capture is too coarse to be sure");
    } else {
        monitor_report_unknown(raster->scoreboard, unknown);
    }
}

static void take_row(struct stn_raster *raster, struct span span)
{
    const struct stn_line *line = &raster->line;

    if (raster->is_dark && (raster->frame_is_shown || raster->picture.glass.added > 0)) {
        raster->frame_is_shown = false;
        stn_picture_break(&raster->picture);
    }
    if (span.from_ps != NEVER && is_connected(raster, STN_CLOCK)) {
        span.pins = STN_CLOCK;
        stn_raster_measure(raster, STN_LINE_CLOCKS, line->clocks, span, STN_CLOCK | STN_LOAD);
    }
    if (!raster->frame_is_shown) {
        return;
    }
    judge_levels(raster);
    stn_glass_put_row(&raster->picture.glass, raster->row, line->words,
                      stn_packing_of(raster->scoreboard->panel).bits);
    if (is_connected(raster, STN_M) && !scoreboard_is_skipping(raster->scoreboard)) {
        alternation_drive(&raster->alternation, raster->row, line->m_is_high, span.to_ps);
    }
    if (raster->row == raster->scoreboard->panel->height - 1) {
        show_frame(raster);
    }
}

/* Whether another strobe has gone on without the latch. */
static bool latch_is_missed(const struct stn_raster *raster)
{
    /* The end of one line may come before a rest, and a whole one after it. */
    return raster->line.clocks > 2 * raster->line_words || raster->line.marker_ran;
}

/* With the display off, the strobes may rest. Without its pin, only a long silence is a rest. */
static bool has_rested(const struct stn_raster *raster, int64_t time_ps)
{
    const int64_t *interface = raster->scoreboard->panel->interface;
    int64_t silence_ps = time_ps - raster->latch_ps;

    if (!is_connected(raster, STN_DISPLAY)) {
        return silence_ps > interface[STN_FRAME_TIMEOUT_PS] && !latch_is_missed(raster);
    }
    return raster->line.was_dark && silence_ps > interface[STN_LOAD_TIMEOUT_PS];
}

void stn_raster_latch(struct stn_raster *raster, bool is_marked, int64_t time_ps)
{
    struct scoreboard *scoreboard = raster->scoreboard;

    if (raster->latch_ps != NEVER && has_rested(raster, time_ps)) {
        stn_picture_break(&raster->picture);
        forget_frame(raster);
    }
    struct span span = {raster->latch_ps, time_ps, STN_LOAD};

    raster->frame_clocks += raster->line.clocks;
    if (is_marked) {
        begin_frame(raster, time_ps);
    } else if (raster->row >= 0) {
        scoreboard->place.line = ++raster->row;
    }
    if (span.from_ps != NEVER) {
        meter_time(&raster->meters[STN_LOAD_PERIOD], span.from_ps, time_ps, STN_LOAD);
        measure_spread(raster, span);
    }
    if (raster->row >= 0 && raster->row < scoreboard->panel->height && !raster->is_done) {
        take_row(raster, span);
    }
    /* Until the next latch, the next line is the one that is being shifted in. */
    scoreboard->place.line += raster->row >= 0;
    annotations_note(raster->annotations, time_ps, scoreboard->place,
                     raster->row >= 0 ? scoreboard->place.line % scoreboard->panel->height : -1, 0);
    raster->latch_ps = time_ps;
    raster->latches++;
    stn_raster_clear_line(raster);
}

void stn_raster_clear_line(struct stn_raster *raster)
{
    raster->line.clocks = 0;
    raster->line.marker_ps = NEVER;
    raster->line.marker_ran = false;
    raster->line.was_dark = raster->is_dark;
    raster->line.unknown.pins = 0;
    memset(raster->line.words, 0, (size_t)raster->line_words);
}

void stn_raster_mark(struct stn_raster *raster, int64_t time_ps)
{
    if (is_connected(raster, STN_LOAD)) {
        raster->line.marker_ps = time_ps;
        return;
    }
    if (raster->frame_ps != NEVER && !raster->line.was_dark) {
        stn_raster_measure(raster, STN_FRAME_PERIOD, time_ps - raster->frame_ps,
                           (struct span){raster->frame_ps, time_ps, STN_FRAME}, STN_FRAME);
    }
    raster->frame_ps = time_ps;
    stn_raster_clear_line(raster);
}

/* A pulse that began on time, or ended after a rest, does not show that the latch has died. */
void stn_raster_unmark(struct stn_raster *raster, int64_t time_ps)
{
    const int64_t *interface = raster->scoreboard->panel->interface;
    int64_t latch_ps = raster->latch_ps;

    raster->line.marker_ran |= latch_ps != NEVER &&
                               raster->line.marker_ps > latch_ps + interface[STN_LOAD_TIMEOUT_PS] &&
                               time_ps <= latch_ps + interface[STN_FRAME_TIMEOUT_PS];
}

static void judge_overdue(struct stn_raster *raster, enum stn_quantity quantity, int64_t value,
                          struct span span)
{
    struct meter *meter = &raster->meters[quantity];

    if (meter_is_too_long(meter, value) &&
        !doubts(raster, meter, value, span, STN_LOAD | STN_FRAME)) {
        meter_overdue(meter, value, 0, span);
    }
}

/* The frame and the line that the trace cut off fail if they are too long already. */
static void judge_unfinished(struct stn_raster *raster, int64_t shift_ps, int64_t end_ps)
{
    int64_t running_ps = raster->latch_ps;

    if (latch_is_missed(raster)) {
        running_ps = larger(shift_ps, raster->line.marker_ps);
    }
    if (latch_is_missed(raster) && raster->shortest_line_ps != NEVER) {
        judge_overdue(raster, STN_LOAD_SPREAD,
                      running_ps - raster->latch_ps - raster->shortest_line_ps,
                      (struct span){raster->latch_ps, running_ps, STN_LOAD});
    }
    /* A capture may outlast its strobes, but a design that was asked for frames must go on. */
    int64_t last_ps = raster->screen->frames < raster->screen->frames_wanted ? end_ps : running_ps;

    if (raster->frame_ps != NEVER && last_ps > raster->frame_ps) {
        judge_overdue(raster, STN_FRAME_PERIOD, last_ps - raster->frame_ps,
                      (struct span){raster->frame_ps, last_ps, STN_FRAME});
    }
}

void stn_raster_finish(struct stn_raster *raster, int64_t shift_ps, int64_t end_ps)
{
    if (!raster->line.was_dark) {
        judge_unfinished(raster, shift_ps, end_ps);
    }
    stn_picture_break(&raster->picture);
}
