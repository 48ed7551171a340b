#include "check/map/behaviour.h"

#include <stdlib.h>
#include <string.h>

enum {
    LEAST_CLOCK_EDGES = 64,
    /* A line has from a width over this to a width times this in clocks; a frame likewise lines. */
    LINE_SPREAD = 8,
    FRAME_SPREAD = 4,
    /* A sync pulse is at most a line or a frame over this. Blanking may be as short... */
    NARROWEST_SHARE = 3,
    /* ...but not this short, where no clock tells them apart. */
    SURE_SHARE = 6,
};

/* A guess at a raster. Times that are not known are 0. */
struct raster_guess {
    const struct observation *seen;
    int64_t clock_ps;
    int64_t line_ps;
    int64_t frame_ps;
    uint64_t found[BEHAVIOURS];
};

typedef bool (*behaviour_test)(const struct raster_guess *guess, const struct rhythm *rhythm);

const char *behaviour_name(enum behaviour behaviour)
{
    static const char *const NAMES[BEHAVIOURS] = {
        "", "a clock", "a clock", "a pulse a line", "a pulse a frame", "an enable"};

    return NAMES[behaviour];
}

struct legal_range panel_clock_range(const struct panel *panel)
{
    struct error ignored;

    return panel_legal_range(panel,
                             protocol_find_quantity(panel->protocol, "clock.period", &ignored));
}

static bool is_alike(const struct raster_guess *guess, int64_t a_ps, int64_t b_ps)
{
    return times_are_alike(a_ps, b_ps, guess->seen->slack_ps);
}

static int64_t pulse_of(const struct rhythm *rhythm)
{
    bool has_both = rhythm->high_ps > 0 && rhythm->low_ps > 0;

    return has_both ? smaller(rhythm->high_ps, rhythm->low_ps) : rhythm->high_ps + rhythm->low_ps;
}

static int64_t active_of(const struct rhythm *rhythm)
{
    return rhythm->pauses_high ? rhythm->low_ps : rhythm->high_ps;
}

static bool is_multiple(int64_t whole_ps, int64_t part_ps, int64_t count, int64_t spread)
{
    return part_ps > 0 && whole_ps / part_ps >= count / spread &&
           whole_ps / part_ps <= count * spread;
}

static bool is_burst_clock(const struct raster_guess *guess, const struct rhythm *rhythm)
{
    return rhythm->is_steady && rhythm->edges >= LEAST_CLOCK_EDGES &&
           2 * rhythm->period_ps < guess->line_ps &&
           is_multiple(guess->line_ps, rhythm->period_ps, guess->seen->panel->width, LINE_SPREAD);
}

/* A colour's low bit may toggle steadily, but only while the picture lasts. */
static bool is_clock(const struct raster_guess *guess, const struct rhythm *rhythm)
{
    return is_burst_clock(guess, rhythm) && rhythm->pauses <= 1 &&
           guess->line_ps / rhythm->period_ps >= guess->seen->panel->width * 3 / 4;
}

static bool is_legal_clock(const struct raster_guess *guess, const struct rhythm *rhythm)
{
    struct legal_range range = panel_clock_range(guess->seen->panel);
    int64_t slack_ps = guess->seen->slack_ps;

    return rhythm->period_ps + slack_ps >= range.least &&
           rhythm->period_ps - slack_ps <= range.most;
}

static bool lasts_a_row(const struct raster_guess *guess, int64_t time_ps)
{
    int64_t row_ps = guess->seen->panel->width * guess->clock_ps;
    int64_t doubt_ps = guess->seen->panel->width * (guess->seen->slack_ps + 1);

    return llabs(time_ps - row_ps) <= guess->clock_ps / 2 + doubt_ps;
}

static bool comes_each_line(const struct raster_guess *guess, const struct rhythm *rhythm)
{
    return rhythm->is_steady && is_alike(guess, rhythm->period_ps, guess->line_ps);
}

static bool is_line_pulse(const struct raster_guess *guess, const struct rhythm *rhythm)
{
    int64_t pulse_ps = pulse_of(rhythm);

    if (!comes_each_line(guess, rhythm) || rhythm->pauses > 0) {
        return false;
    }
    return pulse_ps * SURE_SHARE <= guess->line_ps ||
           (guess->clock_ps > 0 && pulse_ps * NARROWEST_SHARE <= guess->line_ps &&
            !lasts_a_row(guess, guess->line_ps - pulse_ps));
}

static bool is_enable(const struct raster_guess *guess, const struct rhythm *rhythm)
{
    int64_t row_ps = guess->seen->panel->width * guess->clock_ps;

    if (!comes_each_line(guess, rhythm) || rhythm->pauses == 0) {
        return false;
    }
    return row_ps > 0 ? times_are_alike(active_of(rhythm), row_ps,
                                        guess->seen->panel->width * guess->seen->slack_ps / 2)
                      : 2 * active_of(rhythm) > guess->line_ps;
}

/* Vertical blanking comes once a frame too, and is all of the frame but its rows. */
static bool is_frame_pulse(const struct raster_guess *guess, const struct rhythm *rhythm)
{
    int64_t rows_ps = guess->seen->panel->height * guess->line_ps;
    int64_t pulse_ps = pulse_of(rhythm);

    if (rhythm->edges == 2 && guess->seen->takes_single_pulse) {
        return 2 * pulse_ps >= guess->line_ps && pulse_ps * SURE_SHARE <= rows_ps;
    }
    return rhythm->is_steady && rhythm->pauses == 0 &&
           pulse_ps * NARROWEST_SHARE <= rhythm->period_ps &&
           rhythm->period_ps > 2 * guess->line_ps &&
           is_multiple(rhythm->period_ps, guess->line_ps, guess->seen->panel->height,
                       FRAME_SPREAD) &&
           (guess->frame_ps == 0 || is_alike(guess, rhythm->period_ps, guess->frame_ps)) &&
           (llabs(rhythm->period_ps - pulse_ps - rows_ps) >= guess->line_ps ||
            pulse_ps <= 2 * guess->line_ps);
}

static uint64_t those_that(const struct raster_guess *guess, uint64_t signals, behaviour_test test)
{
    uint64_t found = 0;

    for (; signals; signals &= signals - 1) {
        found |=
            test(guess, &guess->seen->rhythms[lowest_bit(signals)]) ? BIT(lowest_bit(signals)) : 0;
    }
    return found;
}

static const struct rhythm *rhythm_at(const struct raster_guess *guess, uint64_t signals)
{
    static const struct rhythm STILL;

    return signals ? &guess->seen->rhythms[lowest_bit(signals)] : &STILL;
}

/* Data cannot move as fast as its clock. */
static uint64_t fastest_of(const struct raster_guess *guess, uint64_t signals)
{
    int64_t least_ps = INT64_MAX;
    uint64_t fastest = 0;

    for (uint64_t left = signals; left; left &= left - 1) {
        least_ps = smaller(least_ps, rhythm_at(guess, left)->period_ps);
    }
    for (uint64_t left = signals; left; left &= left - 1) {
        fastest |= times_are_alike(rhythm_at(guess, left)->period_ps, least_ps, 0)
                       ? BIT(lowest_bit(left))
                       : 0;
    }
    return fastest;
}

/* One that the panel could take comes before any other, even an input that stands in for it. */
static void find_clock(struct raster_guess *guess, enum behaviour kind)
{
    const struct observation *seen = guess->seen;
    uint64_t clocks = those_that(guess, seen->is_wanted[kind] ? seen->spare : 0,
                                 kind == BEHAVES_AS_CLOCK ? is_clock : is_burst_clock);
    uint64_t legal = those_that(guess, clocks | seen->wired[kind], is_legal_clock);

    guess->found[kind] = fastest_of(guess, legal ? legal & clocks : clocks);
    if (guess->clock_ps == 0) {
        guess->clock_ps =
            rhythm_at(guess, guess->found[kind] ? guess->found[kind] : seen->wired[kind])
                ->period_ps;
    }
}

static void find(struct raster_guess *guess, enum behaviour kind, behaviour_test test)
{
    guess->found[kind] =
        those_that(guess, guess->seen->is_wanted[kind] ? guess->seen->spare : 0, test);
}

/* Returns its worth: two for each pin that it explains. */
static int explain(struct raster_guess *guess)
{
    const struct observation *seen = guess->seen;
    int worth = 0;

    find_clock(guess, BEHAVES_AS_CLOCK);
    find_clock(guess, BEHAVES_AS_BURST_CLOCK);
    find(guess, BEHAVES_AS_LINE_PULSE, is_line_pulse);
    find(guess, BEHAVES_AS_ENABLE, is_enable);
    guess->frame_ps =
        rhythm_at(guess, seen->wired[BEHAVES_AS_ENABLE] | guess->found[BEHAVES_AS_ENABLE])
            ->burst_period_ps;
    find(guess, BEHAVES_AS_FRAME_PULSE, is_frame_pulse);
    for (size_t kind = 0; kind < BEHAVIOURS; kind++) {
        worth += guess->found[kind] ? 2 : 0;
    }
    /* Lines in a frame look like clocks in a line, so a clock at a wrong rate counts for less. */
    return worth - (guess->found[BEHAVES_AS_CLOCK] &&
                    !those_that(guess, guess->found[BEHAVES_AS_CLOCK], is_legal_clock));
}

/* A line that no pin shows must fit a clock or a frame. */
static bool is_borne_out(const struct raster_guess *guess)
{
    const struct observation *seen = guess->seen;
    uint64_t frame = seen->wired[BEHAVES_AS_FRAME_PULSE] | guess->found[BEHAVES_AS_FRAME_PULSE];

    return (guess->found[BEHAVES_AS_LINE_PULSE] | guess->found[BEHAVES_AS_ENABLE]) &&
           (is_multiple(guess->line_ps, guess->clock_ps, seen->panel->width, LINE_SPREAD) ||
            is_multiple(larger(rhythm_at(guess, frame)->period_ps, guess->frame_ps), guess->line_ps,
                        seen->panel->height, FRAME_SPREAD));
}

void behaviours_find(const struct observation *seen, uint64_t found[BEHAVIOURS])
{
    struct raster_guess best = {.seen = seen};
    int64_t line_ps = rhythm_at(&best, seen->wired[BEHAVES_AS_LINE_PULSE])->period_ps;
    int most_worth = 0;

    best.line_ps = line_ps ? line_ps : rhythm_at(&best, seen->wired[BEHAVES_AS_ENABLE])->period_ps;
    if (best.line_ps > 0) {
        explain(&best);
    }
    for (uint64_t left = best.line_ps > 0 ? 0 : seen->spare; left; left &= left - 1) {
        struct raster_guess guess = {.seen = seen, .line_ps = rhythm_at(&best, left)->period_ps};
        int worth = guess.line_ps > 0 ? explain(&guess) : 0;

        if (worth > most_worth && is_borne_out(&guess)) {
            best = guess;
            most_worth = worth;
        }
    }
    memcpy(found, best.found, sizeof best.found);
}
