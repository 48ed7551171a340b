/* Finds timings that a panel's rows allow. */
#include <inttypes.h>

#include "protocols/stn/model/timing.h"

enum {
    RANDOM_MOVES = 48,
};

struct search {
    const struct panel *panel;
    struct stn_timing given;
    struct stn_timing best;
    struct stn_breaches breaches;
    bool has_best;
};

static int64_t given_or(const struct search *search, enum stn_timing_field field, int64_t usual)
{
    return search->given.field[field] ? search->given.field[field] : usual;
}

static bool is_better(const struct stn_breaches *a, const struct stn_breaches *b)
{
    return a->failures != b->failures ? a->failures < b->failures : a->warnings < b->warnings;
}

/* Both pulses are centred, which leaves the most margin on each side. */
static void consider(struct search *search, int64_t line_cycles, int64_t divider)
{
    struct stn_timing timing = search->given;
    int64_t *field = timing.field;

    field[STN_DIVIDER_CYCLES] = divider;
    field[STN_GAP_CYCLES] = given_or(search, STN_GAP_CYCLES, line_cycles - timing.words * divider);
    field[STN_HIGH_CYCLES] = given_or(search, STN_HIGH_CYCLES, (divider + 1) / 2);
    field[STN_LOAD_CYCLES] = given_or(search, STN_LOAD_CYCLES, field[STN_GAP_CYCLES] / 2);
    if (!stn_timing_is_sound(&timing)) {
        return;
    }
    struct stn_breaches breaches = stn_timing_breaches(&timing, search->panel);
    if (!search->has_best || is_better(&breaches, &search->breaches)) {
        search->best = timing;
        search->breaches = breaches;
        search->has_best = true;
    }
}

/* The slowest shift clock goes first, so it wins among equals. */
static void consider_line(struct search *search, int64_t line_cycles)
{
    const int64_t *given = search->given.field;
    int64_t fitting = (line_cycles - given[STN_GAP_CYCLES]) / search->given.words;
    int64_t largest = given_or(search, STN_DIVIDER_CYCLES, smaller(fitting, STN_MAX_COUNT));
    bool is_fixed = given[STN_DIVIDER_CYCLES] || given[STN_GAP_CYCLES];

    for (int64_t divider = largest; divider >= (is_fixed ? largest : 1); divider--) {
        consider(search, line_cycles, divider);
    }
}

bool stn_timing_solve(struct stn_timing *timing, const struct panel *panel,
                      struct stn_breaches *breaches, struct error *error)
{
    struct search search = {.panel = panel, .given = *timing};
    int64_t lines = given_or(&search, STN_LINES, timing->rows);
    int64_t line_millihertz = timing->field[STN_FRAME_MILLIHERTZ] * lines;
    int64_t shorter = timing->field[STN_MILLIHERTZ] / line_millihertz;
    bool longer_is_nearer = timing->field[STN_MILLIHERTZ] % line_millihertz * 2 > line_millihertz;

    if (lines < timing->rows) {
        return FAIL(error, "lines must be at least the panel's %" PRId64 " rows", timing->rows);
    }
    search.given.field[STN_LINES] = lines;
    consider_line(&search, shorter + longer_is_nearer);
    consider_line(&search, shorter + !longer_is_nearer);
    if (!search.has_best) {
        return FAIL(error,
                    "no waveform fits: at this clock and rate a line is %" PRId64
                    " cycles, which must be %" PRId64 " x divider + gap, with high below divider, "
                    "load below gap, and divider and gap from 2 to %d",
                    shorter, timing->words, STN_MAX_COUNT);
    }
    *timing = search.best;
    *breaches = search.breaches;
    return true;
}

struct walk {
    const struct panel *panel;
    int64_t min_divider;
    size_t warnings; /* of the timing that it began at */
};

static bool try_move(const struct walk *walk, struct stn_timing *timing, size_t field, int64_t step)
{
    struct stn_timing moved = *timing;

    moved.field[field] += step;
    if (!stn_timing_is_sound(&moved) || moved.field[STN_DIVIDER_CYCLES] < walk->min_divider) {
        return false;
    }
    struct stn_breaches breaches = stn_timing_breaches(&moved, walk->panel);
    if (breaches.failures > 0 || breaches.warnings > walk->warnings) {
        return false;
    }
    *timing = moved;
    return true;
}

void stn_timing_randomise(struct stn_timing *timing, const struct panel *panel, int64_t min_divider,
                          struct random *random)
{
    static const enum stn_timing_field MOVED[] = {
        STN_MILLIHERTZ,  STN_LINES,      STN_DIVIDER_CYCLES,
        STN_HIGH_CYCLES, STN_GAP_CYCLES, STN_LOAD_CYCLES,
    };
    const struct walk walk = {panel, min_divider, stn_timing_breaches(timing, panel).warnings};

    for (int move = 0; move < RANDOM_MOVES; move++) {
        size_t field = MOVED[random_between(random, 0, COUNT_OF(MOVED) - 1)];
        int64_t reach = timing->field[field];
        int64_t step = random_between(random, -reach, reach);
        bool seeks_limit = random_between(random, 0, 1);

        /* Halving a step that goes too far closes in on the limit that it broke. */
        for (; step != 0; step /= 2) {
            if (try_move(&walk, timing, field, step) && !seeks_limit) {
                break;
            }
        }
    }
}
