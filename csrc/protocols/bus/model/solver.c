#include "protocols/bus/model/solver.h"

#include "core/sample.h"
#include "panel/judge.h"

#define DEFAULT_MILLIHERTZ (50 * MILLIHERTZ_PER_MHZ)

enum {
    RANDOM_MIN_KILOHERTZ = 4000,
    RANDOM_MAX_KILOHERTZ = 120000,
    RANDOM_EXTRA_CLOCKS = 3,
    RANDOM_TRIES = 32,
};

enum {
    SETUP = 1 << BUS_PHASE_SETUP,
    WRITE_STROBE = 1 << BUS_PHASE_WRITE_STROBE,
    WRITE_HOLD = 1 << BUS_PHASE_WRITE_HOLD,
    READ_STROBE = 1 << BUS_PHASE_READ_STROBE,
    READ_HOLD = 1 << BUS_PHASE_READ_HOLD,
    TURNAROUND = 1 << BUS_PHASE_TURNAROUND,
    /* No phase: the one clock that a gap between transfers lasts at least. */
    GAP = 1 << BUS_PHASES,
    WRITE = WRITE_STROBE | WRITE_HOLD,
    READ = READ_STROBE | READ_HOLD,
};

enum scope {
    ALWAYS,
    ON_8080,
    ON_6800,
    ON_REFERENCE,
};

/* The shortest that a quantity gets is the sum of some phases. */
static const struct interval {
    int quantity;
    unsigned phases;
    enum scope scope;
} INTERVALS[] = {
    {BUS_ADDRESS_SETUP, SETUP, ALWAYS},
    {BUS_ADDRESS_HOLD, WRITE_HOLD, ALWAYS},
    {BUS_ADDRESS_HOLD, READ_HOLD, ALWAYS},
    {BUS_SELECT_SETUP, SETUP, ALWAYS},
    {BUS_SELECT_HOLD, READ_HOLD, ALWAYS},
    {BUS_WRITE_WIDTH, WRITE_STROBE, ALWAYS},
    {BUS_WRITE_GAP, WRITE_HOLD, ALWAYS},
    {BUS_READ_WIDTH, READ_STROBE, ALWAYS},
    {BUS_READ_GAP, READ_HOLD, ALWAYS},
    {BUS_DATA_SETUP, WRITE_STROBE, ALWAYS},
    {BUS_DATA_HOLD, WRITE_HOLD, ALWAYS},
    {BUS_READ_ACCESS, READ_STROBE, ALWAYS},
    {BUS_READ_TURNAROUND, READ_HOLD | TURNAROUND, ALWAYS},
    {BUS_CYCLE, WRITE, ALWAYS},
    {BUS_CYCLE, READ, ALWAYS},
    {BUS_CYCLE_WRITE_WRITE, WRITE, ALWAYS},
    {BUS_CYCLE_WRITE_READ, WRITE | TURNAROUND | SETUP, ALWAYS},
    {BUS_CYCLE_READ, READ, ALWAYS},
    {BUS_CYCLE_ON_REFERENCE, WRITE, ON_REFERENCE},
    {BUS_CYCLE_ON_REFERENCE, READ, ON_REFERENCE},
    {BUS_PULSE_WRITE, SETUP | WRITE, ON_8080},
    {BUS_PULSE_READ, SETUP | READ, ON_8080},
    {BUS_PAUSE_WRITE_WRITE, GAP | TURNAROUND, ON_8080},
    {BUS_PAUSE_WRITE_READ, GAP | TURNAROUND, ON_8080},
    {BUS_PAUSE_READ, GAP | TURNAROUND, ON_8080},
    {BUS_PULSE_WRITE, WRITE_STROBE, ON_6800},
    {BUS_PULSE_READ, READ_STROBE, ON_6800},
    {BUS_PAUSE_WRITE_WRITE, WRITE_HOLD, ON_6800},
    {BUS_PAUSE_WRITE_READ, WRITE_HOLD | TURNAROUND | SETUP, ON_6800},
    {BUS_PAUSE_READ, READ_HOLD, ON_6800},
};

static const struct {
    int quantity;
    int field;
} WAITS[] = {
    {BUS_RESET_WIDTH, BUS_CHIP_FIELDS + CHIP_RESET_WIDTH_PS},
    {CHIP_RESET_RECOVERY, BUS_CHIP_FIELDS + CHIP_RESET_WAIT_PS},
    {CHIP_PLL_WAIT, BUS_CHIP_FIELDS + CHIP_PLL_WAIT_PS},
    {CHIP_COMMAND_WAIT, BUS_CHIP_FIELDS + CHIP_COMMAND_WAIT_PS},
};

/* The chip's state while one of the two sets of phases is in use. */
struct speed {
    const struct panel *panel;
    enum bus_timing_field first;
    bool is_on_reference;
    int64_t periods[MAX_QUANTITIES]; /* for the limits that name them */
};

struct bus_timing bus_timing_typical(const struct panel *panel)
{
    const struct node *map = node_find(panel->document, "typical");
    struct bus_timing timing = {0};

    for (size_t i = 0; i < BUS_TIMING_FIELDS; i++) {
        bool is_named = map && map->kind == NODE_MAP && node_find(map, BUS_TIMING[i].name);

        timing.field[i] = is_named || panel->typical[i] ? panel->typical[i] : NOT_CHOSEN;
    }
    if (timing.field[BUS_HOST_MILLIHERTZ] == NOT_CHOSEN) {
        timing.field[BUS_HOST_MILLIHERTZ] = DEFAULT_MILLIHERTZ;
    }
    return timing;
}

struct clock_rate bus_timing_clock(const struct bus_timing *timing)
{
    return (struct clock_rate){timing->field[BUS_HOST_MILLIHERTZ], CLOCK_EVEN_DUTY};
}

static int64_t period_of(int64_t millihertz)
{
    return millihertz ? (PS_MILLIHERTZ + millihertz - 1) / millihertz : NEVER;
}

static struct speed speed_of(const struct bus_timing *timing, const struct panel *panel,
                             enum bus_timing_field first)
{
    const struct pll *pll = &timing->pll;
    bool is_on_pll = pll->is_used && first == BUS_FAST_PHASES;
    struct speed speed = {panel, first, pll->reference_millihertz && !is_on_pll, {0}};

    for (size_t i = 0; i < MAX_QUANTITIES; i++) {
        speed.periods[i] = NEVER;
    }
    speed.periods[CHIP_REFERENCE_PERIOD] = period_of(pll->reference_millihertz);
    speed.periods[CHIP_SYSTEM_PERIOD] =
        period_of(is_on_pll ? pll_system_millihertz(pll) : pll->reference_millihertz);
    return speed;
}

static bool applies(const struct interval *interval, const struct speed *speed)
{
    if (interval->scope == ON_REFERENCE) {
        return speed->is_on_reference;
    }
    return interval->scope == ALWAYS ||
           (interval->scope == ON_8080) == (bus_kind_of(speed->panel) == BUS_8080);
}

/* The least time that a row asks for, or 0. */
static int64_t least_for_row(const struct row *row, const struct speed *speed)
{
    int64_t limits[] = {0, 0};

    limit_value(&row->limits[row->reciprocal ? LIMIT_MAX : LIMIT_MIN], speed->periods, &limits[0]);
    limit_value(&row->limits[row->reciprocal ? LIMIT_WARN_MAX : LIMIT_WARN_MIN], speed->periods,
                &limits[1]);
    return row->reciprocal ? larger(0, larger(period_of(limits[0]), period_of(limits[1])))
                           : larger(limits[0], limits[1]);
}

static int64_t least_time(int quantity, const struct speed *speed)
{
    const struct panel *panel = speed->panel;
    int64_t least_ps = 0;

    for (const struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        if (row->quantity == quantity && !row->is_ruled_out) {
            least_ps = larger(least_ps, least_for_row(row, speed));
        }
    }
    return least_ps;
}

static int64_t clocks_of(const int64_t *phases, unsigned which)
{
    int64_t clocks = which & GAP ? 1 : 0;

    for (unsigned phase = 0; phase < BUS_PHASES; phase++) {
        clocks += which & BIT(phase) ? phases[phase] : 0;
    }
    return clocks;
}

/* An interval that falls short lengthens the last of its phases that is free. */
static void solve_speed(struct bus_timing *timing, const struct speed *speed)
{
    int64_t *phases = &timing->field[speed->first];
    unsigned open = 0;

    for (unsigned phase = 0; phase < BUS_PHASES; phase++) {
        if (phases[phase] == NOT_CHOSEN) {
            phases[phase] = BUS_TIMING[speed->first + phase].min;
            open |= 1U << phase;
        }
    }
    for (unsigned phase = 0; phase < BUS_PHASES; phase++) {
        for (const struct interval *it = INTERVALS; it < INTERVALS + COUNT_OF(INTERVALS); it++) {
            if ((it->phases & open) >> phase != 1 || !applies(it, speed)) {
                continue;
            }
            int64_t needed =
                clock_cycles_in(bus_timing_clock(timing), least_time(it->quantity, speed));
            int64_t lacking = larger(0, needed - clocks_of(phases, it->phases));

            phases[phase] = smaller(phases[phase] + lacking, BUS_MAX_PHASE_CLOCKS);
        }
    }
}

void bus_timing_solve(struct bus_timing *timing, const struct panel *panel)
{
    timing->pll = pll_choose(panel, bus_chip_wiring(panel),
                             timing->field[BUS_CHIP_FIELDS + CHIP_SYSTEM_MILLIHERTZ]);

    struct speed slow = speed_of(timing, panel, BUS_SLOW_PHASES);
    struct speed fast = speed_of(timing, panel, BUS_FAST_PHASES);
    solve_speed(timing, &slow);
    solve_speed(timing, &fast);
    for (size_t i = 0; i < COUNT_OF(WAITS); i++) {
        const struct field *field = &BUS_TIMING[WAITS[i].field];
        int64_t *wait_ps = &timing->field[WAITS[i].field];

        if (*wait_ps == NOT_CHOSEN) {
            *wait_ps =
                smaller(larger(least_time(WAITS[i].quantity, &slow), field->min), field->max);
        }
    }
}

static bool breaks_at_speed(const struct bus_timing *timing, const struct speed *speed,
                            const struct row *row)
{
    for (const struct interval *it = INTERVALS; it < INTERVALS + COUNT_OF(INTERVALS); it++) {
        wide_int clocks = clocks_of(&timing->field[speed->first], it->phases);
        int64_t time_ps = (int64_t)(clocks * PS_MILLIHERTZ / timing->field[BUS_HOST_MILLIHERTZ]);

        if (it->quantity == row->quantity && applies(it, speed) &&
            row_judge(row, (struct reading){time_ps, 1, 0}, speed->periods).fails) {
            return true;
        }
    }
    return false;
}

static bool breaks(const struct bus_timing *timing, const struct panel *panel,
                   const struct row *row)
{
    struct speed slow = speed_of(timing, panel, BUS_SLOW_PHASES);
    struct speed fast = speed_of(timing, panel, BUS_FAST_PHASES);

    for (size_t i = 0; i < COUNT_OF(WAITS); i++) {
        struct reading wait = {timing->field[WAITS[i].field], 1, 0};

        if (WAITS[i].quantity == row->quantity) {
            return row_judge(row, wait, slow.periods).fails;
        }
    }
    return pll_breaks(&timing->pll, row) || breaks_at_speed(timing, &fast, row) ||
           (timing->pll.is_used && breaks_at_speed(timing, &slow, row));
}

size_t bus_timing_broken_rows(const struct bus_timing *timing, const struct panel *panel,
                              const struct row *rows[MAX_ROWS])
{
    size_t count = 0;

    for (const struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        if (!row->is_ruled_out && breaks(timing, panel, row)) {
            rows[count++] = row;
        }
    }
    return count;
}

/* Lengthens about half of the open phases, and lets the rest shrink to suit. */
static struct bus_timing draw(const struct bus_timing *given, const struct panel *panel,
                              bool keep_clock, struct random *random)
{
    struct bus_timing timing = *given;

    if (!keep_clock) {
        timing.field[BUS_HOST_MILLIHERTZ] =
            random_between(random, RANDOM_MIN_KILOHERTZ, RANDOM_MAX_KILOHERTZ) * MILLION;
    }
    struct bus_timing fastest = timing;
    bus_timing_solve(&fastest, panel);
    for (size_t i = BUS_FAST_PHASES; i < BUS_SLOW_PHASES + BUS_PHASES; i++) {
        if (timing.field[i] == NOT_CHOSEN && random_between(random, 0, 1)) {
            int64_t extra = random_between(random, 1, RANDOM_EXTRA_CLOCKS);

            timing.field[i] = smaller(fastest.field[i] + extra, BUS_MAX_PHASE_CLOCKS);
        }
    }
    bus_timing_solve(&timing, panel);
    return timing;
}

void bus_timing_randomise(struct bus_timing *timing, const struct panel *panel, bool keep_clock,
                          struct random *random)
{
    const struct row *broken[MAX_ROWS];

    for (int i = 0; i < RANDOM_TRIES; i++) {
        struct bus_timing drawn = draw(timing, panel, keep_clock, random);

        if (bus_timing_broken_rows(&drawn, panel, broken) == 0) {
            *timing = drawn;
            return;
        }
    }
    bus_timing_solve(timing, panel);
}
