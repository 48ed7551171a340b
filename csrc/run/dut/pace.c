#include "run/dut/pace.h"

#include "check/board/links.h"

enum {
    /* The first may come from the end of a reset, at any phase. */
    IGNORED_CHANGES = 2,
    MAX_DIVISOR = 256,
};

struct pace pace_start(const struct panel *panel, uint64_t clock, struct clock_rate rate,
                       struct clock_division division)
{
    const struct pin *pin = panel_pin_at(panel, clock);
    struct links links;

    if (!pin || pin->role->behaviour != BEHAVES_AS_CLOCK || rate.millihertz == 0 ||
        clock_time_of(rate, 1) >= panel_clock_range(panel).least) {
        return (struct pace){0};
    }
    links_find(&links, panel);
    return (struct pace){
        .clock = clock,
        .others = panel->protocol->signal_pins & ~clock,
        .division = division,
        .launch_level = links.samples_on_rise ? 0 : clock,
    };
}

static void note_change(struct pace *pace, unsigned pin)
{
    struct gait *gait = &pace->gaits[pin];
    int64_t interval = pace->edges - gait->last_change;

    if (++gait->changes > IGNORED_CHANGES && interval > 0) {
        gait->shortest = gait->step ? smaller(gait->shortest, interval) : interval;
        gait->step = common_divisor(gait->step, interval);
        pace->moving |= BIT(pin);
    }
    gait->last_change = pace->edges;
}

static uint64_t divided_level(const struct pace *pace)
{
    int64_t divisor = pace->division.divisor;
    bool is_first_half =
        (pace->edges + 2 * divisor - pace->division.phase) % (2 * divisor) < divisor;

    return is_first_half ? pace->launch_level : pace->launch_level ^ pace->clock;
}

void pace_read(struct pace *pace, struct sample *samples, size_t count)
{
    for (struct sample *sample = samples; pace->clock && sample < samples + count; sample++) {
        uint64_t changed = samples_differ(sample, &pace->before);

        pace->before = *sample;
        pace->edges += (changed & pace->clock) != 0;
        for (uint64_t left = changed & pace->others; left; left &= left - 1) {
            note_change(pace, lowest_bit(left));
        }
        if (pace->division.divisor > 0) {
            sample->level = (sample->level & ~pace->clock) | divided_level(pace);
        }
    }
}

void pace_doubt_rate(const struct pace *pace, struct result *result)
{
    for (size_t i = 0; pace->clock && !pace->moving && i < result->check_count; i++) {
        struct check *check = &result->checks[i];

        if (check->status == STATUS_FAIL && check->first.span.pins == pace->clock) {
            check_doubt(check, "the pins have not moved, so the pixel rate is not known");
        }
    }
}

/* The syncs must keep to the period. A colour may change within it, but no faster. */
static bool keeps_to(const struct pace *pace, uint64_t colours, int64_t period)
{
    for (uint64_t left = pace->moving; left; left &= left - 1) {
        const struct gait *gait = &pace->gaits[lowest_bit(left)];

        if (colours & BIT(lowest_bit(left)) ? gait->shortest < period : gait->step % period != 0) {
            return false;
        }
    }
    return true;
}

static bool may_move_at(const struct pace *pace, int64_t period, int64_t edge)
{
    for (uint64_t left = pace->moving; left; left &= left - 1) {
        const struct gait *gait = &pace->gaits[lowest_bit(left)];

        if ((edge - gait->last_change) % common_divisor(gait->step, period) == 0) {
            return true;
        }
    }
    return false;
}

/*
 * Pins may move on different cycles of the input, so the panel samples in the middle of their
 * longest rest. Of equal rests it takes the last before a sync moves again.
 */
static int64_t launch_phase(const struct pace *pace, uint64_t colours, int64_t period)
{
    uint64_t syncs = pace->moving & ~colours;
    int64_t first = pace->gaits[lowest_bit(syncs ? syncs : pace->moving)].last_change;
    int64_t rest_start = first;
    int64_t longest = 0;
    int64_t middle = first;

    for (int64_t edge = first + 1; edge <= first + period; edge++) {
        if (!may_move_at(pace, period, edge)) {
            continue;
        }
        if (edge - rest_start >= longest) {
            longest = edge - rest_start;
            middle = rest_start + longest / 2;
        }
        rest_start = edge;
    }
    return (middle + period / 2) % period;
}

void pace_suggest(const struct pace *pace, const struct panel *panel, struct clock_rate rate,
                  struct second_thoughts *thoughts)
{
    if (!pace->moving || pace->division.divisor > 0) {
        return;
    }
    struct legal_range range = panel_clock_range(panel);
    uint64_t colours = panel_data_pins(panel);

    for (int64_t divisor = 2; divisor <= MAX_DIVISOR && thoughts->division_count < MAX_DIVISIONS;
         divisor++) {
        int64_t period_ps = clock_time_of(rate, divisor);

        if (keeps_to(pace, colours, 2 * divisor) && period_ps >= range.least &&
            period_ps <= range.most) {
            thoughts->divisions[thoughts->division_count++] =
                (struct clock_division){divisor, launch_phase(pace, colours, 2 * divisor)};
        }
    }
}
