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

static void note_change(struct pace *pace)
{
    if (++pace->changes > IGNORED_CHANGES) {
        pace->step = common_divisor(pace->step, pace->edges - pace->last_change);
    }
    pace->last_change = pace->edges;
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
        if (changed & pace->others) {
            note_change(pace);
        }
        if (pace->division.divisor > 0) {
            sample->level = (sample->level & ~pace->clock) | divided_level(pace);
        }
    }
}

void pace_doubt_rate(const struct pace *pace, struct result *result)
{
    for (size_t i = 0; pace->clock && pace->step == 0 && i < result->check_count; i++) {
        struct check *check = &result->checks[i];

        if (check->status == STATUS_FAIL && check->first.span.pins == pace->clock) {
            check_doubt(check, "the pins have not moved, so the pixel rate is not known");
        }
    }
}

void pace_suggest(const struct pace *pace, const struct panel *panel, struct clock_rate rate,
                  struct second_thoughts *thoughts)
{
    if (pace->step == 0 || pace->division.divisor > 0) {
        return;
    }
    struct legal_range range = panel_clock_range(panel);

    for (int64_t divisor = 2; divisor <= MAX_DIVISOR && thoughts->division_count < MAX_DIVISIONS;
         divisor++) {
        int64_t period_ps = clock_time_of(rate, divisor);

        if (pace->step % (2 * divisor) == 0 && period_ps >= range.least &&
            period_ps <= range.most) {
            thoughts->divisions[thoughts->division_count++] =
                (struct clock_division){divisor, pace->last_change % (2 * divisor)};
        }
    }
}
