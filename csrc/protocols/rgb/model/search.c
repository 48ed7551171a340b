/* Looks among the RGB timings that a panel's rows allow. */
#include "protocols/rgb/model/timing.h"

enum {
    SWEEPS = 3,
    CENTRING_SWEEPS = 12,
    /* One draw in this many goes to each end of its range. */
    END_ODDS = 4,
    KILOHERTZ = 1000000,
    TENTH_PERCENT = ONE_PERCENT / 10,
};

struct walk {
    const struct panel *panel;
    bool keep_position;
    bool needs_porches; /* most controllers cannot make a porch of 0, or a negative one */
};

/* A direction to walk in. Most pair two fields, because the rows often fix their sum. */
struct move {
    int64_t step[RGB_TIMING_FIELDS];
    int64_t reach;
};

static const struct move MOVES[] = {
    {{[RGB_MILLIHERTZ] = KILOHERTZ}, 20000},
    {{[RGB_DUTY] = TENTH_PERCENT}, 200},
    {{[RGB_HFRONT_CLOCKS] = 1}, 500},
    {{[RGB_HSYNC_CLOCKS] = 1, [RGB_HBACK_CLOCKS] = -1}, 200},
    {{[RGB_HSYNC_CLOCKS] = 1, [RGB_HFRONT_CLOCKS] = -1}, 200},
    {{[RGB_HBACK_CLOCKS] = 1, [RGB_HFRONT_CLOCKS] = -1}, 200},
    {{[RGB_VFRONT_LINES] = 1}, 200},
    {{[RGB_VSYNC_LINES] = 1, [RGB_VBACK_LINES] = -1}, 50},
    {{[RGB_VDELAY_CLOCKS] = 1}, 200},
};

static struct rgb_timing moved(struct rgb_timing timing, const struct move *move, int64_t steps)
{
    for (size_t i = 0; i < RGB_TIMING_FIELDS; i++) {
        timing.field[i] += steps * move->step[i];
    }
    return timing;
}

static bool is_legal(const struct walk *walk, struct rgb_timing timing)
{
    const int64_t *value = timing.field;
    int64_t least_porch =
        smaller(value[RGB_HBACK_CLOCKS], smaller(value[RGB_HFRONT_CLOCKS], value[RGB_VBACK_LINES]));
    struct error ignored;

    if (value[RGB_VFRONT_LINES] < 1 || (walk->needs_porches && least_porch < 1)) {
        return false;
    }
    for (size_t i = 0; i < RGB_TIMING_FIELDS; i++) {
        const struct field *field = &rgb_protocol.timing[i];

        if (timing.field[i] < field->min || timing.field[i] > field->max) {
            return false;
        }
    }
    return rgb_timing_validate(&timing, &ignored) &&
           rgb_timing_is_in_position(&timing, walk->panel, walk->keep_position) &&
           !rgb_timing_broken_row(&timing, walk->panel);
}

/* How far the timing stays legal in one direction, by bisection. */
static int64_t furthest(const struct walk *walk, const struct rgb_timing *timing,
                        const struct move *move, int64_t direction)
{
    int64_t legal = 0;
    int64_t beyond = move->reach + 1;

    while (beyond - legal > 1) {
        int64_t middle = (legal + beyond) / 2;

        if (is_legal(walk, moved(*timing, move, direction * middle))) {
            legal = middle;
        } else {
            beyond = middle;
        }
    }
    return direction * legal;
}

static int64_t draw_steps(struct random *random, int64_t low, int64_t high)
{
    switch (random_between(random, 1, END_ODDS)) {
    case 1:
        return low;
    case 2:
        return high;
    default:
        return random_between(random, low, high);
    }
}

void rgb_timing_randomise(struct rgb_timing *timing, const struct panel *panel, bool keep_position,
                          struct random *random)
{
    const struct walk walk = {panel, keep_position, false};

    for (size_t i = 0; i < SWEEPS * COUNT_OF(MOVES); i++) {
        const struct move *move = &MOVES[i % COUNT_OF(MOVES)];
        int64_t low = furthest(&walk, timing, move, -1);
        int64_t high = furthest(&walk, timing, move, 1);
        struct rgb_timing next = moved(*timing, move, draw_steps(random, low, high));

        if (is_legal(&walk, next)) {
            *timing = next;
        }
    }
}

/* A line's length is what a clock can rule out, so that is what is searched. */
static void find_start(struct rgb_timing *timing, const struct panel *panel)
{
    const struct row *first;
    struct rgb_timing run = *timing;
    size_t fewest = rgb_timing_breaches(timing, panel, &first);

    for (run.field[RGB_HFRONT_CLOCKS] = 1;
         fewest > 0 && rgb_timing_line_clocks(&run) <= RGB_MAX_TOTAL;
         run.field[RGB_HFRONT_CLOCKS]++) {
        size_t breaches = rgb_timing_breaches(&run, panel, &first);

        if (breaches < fewest) {
            fewest = breaches;
            *timing = run;
        }
    }
}

static bool moves_the_raster(const struct move *move)
{
    return !move->step[RGB_MILLIHERTZ] && !move->step[RGB_DUTY] && !move->step[RGB_VDELAY_CLOCKS];
}

void rgb_timing_centre(struct rgb_timing *timing, const struct panel *panel, bool keep_position)
{
    struct walk walk = {panel, keep_position, true};
    int64_t *field = timing->field;

    /* A monitor's mode leaves nothing to choose. */
    if (rgb_is_monitor(panel)) {
        return;
    }
    if (keep_position) {
        int64_t pulse = panel->interface[RGB_LINE_AT_PULSE_END] ? 0 : field[RGB_HSYNC_CLOCKS];
        int64_t shift = panel->interface[RGB_FIRST_CLOCK] - pulse - field[RGB_HBACK_CLOCKS];

        field[RGB_HBACK_CLOCKS] += shift;
        field[RGB_HFRONT_CLOCKS] -= shift;
    }
    /* A shorter pulse gives back the front porch that a late pixel 1 has taken. */
    if (field[RGB_HFRONT_CLOCKS] < 1 && panel->interface[RGB_LINE_AT_PULSE_END]) {
        int64_t given = smaller(1 - field[RGB_HFRONT_CLOCKS], field[RGB_HSYNC_CLOCKS] / 2);

        field[RGB_HSYNC_CLOCKS] -= given;
        field[RGB_HFRONT_CLOCKS] += given;
    }
    find_start(timing, panel);
    for (size_t i = 0; i < CENTRING_SWEEPS * COUNT_OF(MOVES) && is_legal(&walk, *timing); i++) {
        const struct move *move = &MOVES[i % COUNT_OF(MOVES)];

        if (!moves_the_raster(move)) {
            continue;
        }
        int64_t low = furthest(&walk, timing, move, -1);
        int64_t high = furthest(&walk, timing, move, 1);
        struct rgb_timing next = moved(*timing, move, (low + high) / 2);

        /* A range that no row closes has no middle. */
        if (low > -move->reach && high < move->reach && is_legal(&walk, next)) {
            *timing = next;
        }
    }
}
