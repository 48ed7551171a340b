/* What an analyser's sample period, or its lack of a clock channel, means for an RGB panel. */
#include "protocols/rgb/monitor/raster.h"

static int64_t typical_period_ps(const struct panel *panel)
{
    return PS_MILLIHERTZ / panel->typical[RGB_MILLIHERTZ];
}

static int64_t typical_row_ps(const struct panel *panel)
{
    return panel->width * typical_period_ps(panel);
}

static bool needs_clock(int quantity)
{
    return (rgb_protocol.quantities[quantity].needs & RGB_CLOCK) || quantity == QUANTITY_PICTURE;
}

static int64_t time_of_clocks(int64_t clocks, int64_t period_ps, int64_t more_ps)
{
    wide_int time_ps = (wide_int)clocks * period_ps + more_ps;

    return time_ps < INT64_MAX ? (int64_t)time_ps : INT64_MAX;
}

/* Beside the sample, a control may change anywhere in its clock's period. */
static struct legal_range legal_line_ps(const struct scoreboard *scoreboard)
{
    struct legal_range clocks = panel_legal_range(scoreboard->panel, RGB_LINE_CLOCKS);
    struct legal_range period_ps = panel_legal_range(scoreboard->panel, RGB_CLOCK_PERIOD);

    return (struct legal_range){
        time_of_clocks(larger(0, clocks.least - 1), period_ps.least, -scoreboard->resolution_ps),
        time_of_clocks(smaller(clocks.most, INT64_MAX - 1) + 1, period_ps.most,
                       scoreboard->resolution_ps),
    };
}

/* The longest pulse of DE in the shortest line, at the fastest clock. */
static int64_t shortest_gap_ps(const struct panel *panel)
{
    const struct row *row = panel_row_for(panel, RGB_ENABLE_WIDTH);
    int64_t line_clocks = panel_legal_range(panel, RGB_LINE_CLOCKS).least;
    int64_t known[MAX_QUANTITIES];
    int64_t width = 0;

    for (int quantity = 0; quantity < MAX_QUANTITIES; quantity++) {
        known[quantity] = quantity == RGB_LINE_CLOCKS ? line_clocks : NEVER;
    }
    if (!row || !limit_value(&row->limits[LIMIT_MAX], known, &width)) {
        width = panel->width;
    }
    return time_of_clocks(larger(1, line_clocks - width),
                          panel_legal_range(panel, RGB_CLOCK_PERIOD).least, 0);
}

bool rgb_capture_start(struct rgb_raster *raster)
{
    int64_t resolution_ps = raster->scoreboard->resolution_ps;
    int64_t period_ps = typical_period_ps(raster->panel);
    bool has_clock = (raster->scoreboard->connected & RGB_CLOCK) != 0;

    if (has_clock && (raster->scoreboard->clock_is_exact || 2 * resolution_ps <= period_ps)) {
        return true;
    }
    for (int quantity = 0; quantity < RGB_QUANTITIES; quantity++) {
        if (has_clock && needs_clock(quantity)) {
            meter_excuse(&raster->meters[quantity], STATUS_UNRESOLVED,
                         "a sample every %s cannot follow %s", time_show(resolution_ps).text,
                         panel_pin_name(raster->panel, RGB_CLOCK));
        }
        raster->meters[quantity].is_shut = needs_clock(quantity);
    }
    /* Each end may be a sample off, as may the line starts that they are counted from. */
    raster->loose_clocks = 2 * (resolution_ps / period_ps + 2);
    raster->line_ps = legal_line_ps(raster->scoreboard);
    raster->brief.may_miss_gaps = resolution_ps > shortest_gap_ps(raster->panel);
    return false;
}

/* `pin` has kept its level for `length_ps`, and may go on keeping it. */
static void watch_level(struct rgb_raster *raster, uint64_t pin, int64_t length_ps, bool has_ended)
{
    struct brief_pulses *brief = &raster->brief;
    int64_t sample_ps = raster->scoreboard->resolution_ps;
    int64_t row_ps = typical_row_ps(raster->panel);
    bool is_asserted = (raster->pins & pin) != 0;

    /* Rows that run together have a gap of no samples between them. */
    if (pin == RGB_ENABLE && is_asserted && length_ps > 2 * row_ps && brief->may_miss_gaps) {
        brief->of_one[false] |= pin;
    }
    if (!has_ended) {
        return;
    }
    if (length_ps < sample_ps + sample_ps / 2) {
        brief->of_one[is_asserted] |= pin;
    } else if (pin != RGB_ENABLE || is_asserted || length_ps < row_ps) {
        brief->of_more[is_asserted] |= pin;
    }
}

static void watch_pulses(struct rgb_raster *raster, uint64_t pins, int64_t time_ps)
{
    struct brief_pulses *brief = &raster->brief;
    uint64_t changed = pins ^ raster->pins;

    for (size_t i = 0; i < RGB_CONTROL_COUNT && raster->scoreboard->resolution_ps > 0; i++) {
        uint64_t pin = RGB_SAMPLED_PINS[1 + i].pins;

        if (pin & brief->changed) {
            watch_level(raster, pin, time_ps - brief->change_ps[i], pin & changed);
        }
        if (pin & changed) {
            brief->change_ps[i] = time_ps;
            brief->changed |= pin;
        }
    }
}

void rgb_capture_step(struct rgb_raster *raster, uint64_t pins, int64_t time_ps)
{
    const int64_t control_ps[RGB_CONTROL_COUNT] = {time_ps, time_ps, time_ps};
    int64_t period_ps = typical_period_ps(raster->panel);

    if (!mark_is_set(raster->start)) {
        raster->cycle = time_ps / period_ps;
        raster->pins = pins;
        raster_step(raster, pins, time_ps, control_ps);
        return;
    }
    watch_pulses(raster, pins, time_ps);

    int64_t cycle = larger(time_ps / period_ps, raster->cycle + (pins != raster->pins));
    while (raster->wake_cycle < cycle && !raster->is_done) {
        raster->cycle = raster->wake_cycle;
        raster_step(raster, raster->pins, raster->cycle * period_ps, control_ps);
    }
    raster->cycle = cycle;
    raster_step(raster, pins, time_ps, control_ps);
}

void rgb_capture_finish(struct rgb_raster *raster, int64_t end_ps)
{
    struct mark last = {raster->cycle, raster->now_ps};
    int64_t half_picture_ps = raster->panel->height * typical_row_ps(raster->panel) / 2;

    if (!mark_is_set(raster->start)) {
        return;
    }
    /* A shorter silence may be the blanking, which ends a frame. */
    if (raster->has_begun && end_ps - last.time_ps > half_picture_ps) {
        result_depend_on(&raster->scoreboard->result,
                         "all after %s (the controls stop, and no clock shows why)",
                         time_show(units_rough_time(last.time_ps)).text);
        watch_pulses(raster, raster->pins, end_ps);
    } else {
        rgb_capture_step(raster, raster->pins, end_ps);
    }
    raster_finish(raster, last);
}

/* A half period of under one sample can fall between two, which makes one period of two. */
static bool may_have_lost_pulses(const struct rgb_raster *raster)
{
    const struct meter *period = &raster->meters[RGB_CLOCK_PERIOD];
    int64_t resolution_ps = raster->scoreboard->resolution_ps;

    return period->count > 0 && period->least < 3 * resolution_ps - resolution_ps / 2 &&
           period->most > period->least + resolution_ps + resolution_ps / 2;
}

/* Pulses that never span two samples may be shorter than one, and then some fall between. */
static uint64_t controls_with_lost_pulses(const struct rgb_raster *raster)
{
    const struct scoreboard *scoreboard = raster->scoreboard;
    const struct brief_pulses *brief = &raster->brief;
    uint64_t lost = (brief->of_one[false] & ~brief->of_more[false]) |
                    (brief->of_one[true] & ~brief->of_more[true]);

    if (2 * scoreboard->resolution_ps > typical_row_ps(raster->panel)) {
        lost |= RGB_HSYNC | RGB_ENABLE;
    }
    /* A pulse of one clock whose start shares a sample with its edge seems to meet no edge. */
    if (raster->has_edge_on_clock && raster->syncs.unsampled_pulses > 0) {
        lost |= RGB_HSYNC;
    }
    return lost & scoreboard->connected & (raster_controls(raster) | RGB_ENABLE);
}

/* A pin that changed in the same sample as the clock may have done so before it, or after. */
static bool has_unknown_order(const struct rgb_raster *raster, bool with_data)
{
    return raster->has_edge_on_clock || (with_data && raster->meters[RGB_DATA_HOLD].least == 0);
}

bool rgb_capture_may_misplace(const struct rgb_raster *raster)
{
    const struct scoreboard *scoreboard = raster->scoreboard;

    return scoreboard->resolution_ps > 0 && !scoreboard->clock_is_exact &&
           (may_have_lost_pulses(raster) || controls_with_lost_pulses(raster) ||
            has_unknown_order(raster, true));
}

static enum dimension dimension_of(const struct check *check)
{
    return rgb_protocol.quantities[check->quantity].dimension;
}

static bool is_one_clock_out(const struct check *check)
{
    if (dimension_of(check) == DIMENSION_CLOCKS) {
        return check->margin >= -1;
    }
    return dimension_of(check) == DIMENSION_LINES && check->margin > -1;
}

/* A lost pulse makes one line of two. */
static bool has_doubled_lines(const struct rgb_raster *raster)
{
    const struct meter *line = &raster->meters[RGB_LINE_TIME];

    return line->least <= line->most && line->most > line->least + line->least / 2;
}

/* Whether it turns on which edges took pixels, and on what the colours were then. */
static bool is_about_pixels(const struct check *check)
{
    return check->quantity == QUANTITY_PICTURE ||
           (check->quantity == QUANTITY_LEVELS && (check->first.span.pins & RGB_DATA));
}

static uint64_t controls_behind(const struct rgb_raster *raster, const struct check *check)
{
    bool uses_enable = (rgb_protocol.quantities[check->quantity].needs & RGB_ENABLE) ||
                       check->quantity == RGB_FRAME_FRONT || raster_placed_by_enable(raster);

    return uses_enable ? RGB_CONTROLS : RGB_SYNCS;
}

/* The pins whose lost pulses could be what made the row fail. */
static uint64_t lost_behind_failure(const struct rgb_raster *raster, const struct check *check)
{
    if ((needs_clock(check->quantity) || is_about_pixels(check)) && may_have_lost_pulses(raster)) {
        return RGB_CLOCK;
    }
    bool is_raster = check->quantity >= COMMON_QUANTITIES && check->quantity < RGB_RESET_WIDTH;
    return is_raster ? controls_with_lost_pulses(raster) & controls_behind(raster, check) : 0;
}

/* A count that passed is doubted only where a gap shows that its pulses were lost. */
static uint64_t lost_behind_pass(const struct rgb_raster *raster, const struct check *check)
{
    if (dimension_of(check) == DIMENSION_CLOCKS && may_have_lost_pulses(raster)) {
        return RGB_CLOCK;
    }
    bool may_be_short = dimension_of(check) == DIMENSION_LINES && has_doubled_lines(raster);
    return may_be_short ? controls_with_lost_pulses(raster) : 0;
}

static void doubt_row(const struct rgb_raster *raster, struct check *check)
{
    bool fails = check->status == STATUS_FAIL;
    bool about_pixels = is_about_pixels(check);
    uint64_t lost = fails ? lost_behind_failure(raster, check) : lost_behind_pass(raster, check);

    if (lost) {
        check_doubt(check, "the capture is so coarse that it may have lost pulses of %s",
                    panel_pin_name(raster->panel, lost));
    } else if (fails && (about_pixels || is_one_clock_out(check)) &&
               has_unknown_order(raster, about_pixels)) {
        check_doubt(check, "pins change in the same sample as %s, so either may have come first",
                    panel_pin_name(raster->panel, RGB_CLOCK));
    }
}

void rgb_capture_doubt(struct rgb_raster *raster)
{
    struct scoreboard *scoreboard = raster->scoreboard;

    if (scoreboard->resolution_ps == 0 || raster->scoreboard->clock_is_exact) {
        return;
    }
    for (size_t i = 0; i < scoreboard->result.check_count; i++) {
        struct check *check = &scoreboard->result.checks[i];

        if (check->quantity != NO_QUANTITY &&
            (check->status == STATUS_FAIL || check->status == STATUS_PASS)) {
            doubt_row(raster, check);
        }
    }
}
