#include "wave/read/row_clock.h"

/* No column and no VCD identifier has this number. */
#define ROW_CLOCK_NET (BIT(62) - 1)

bool row_clock_open(struct wave *wave, struct error *error)
{
    struct signal clock = {.scope = "", .net = ROW_CLOCK_NET};
    int64_t millihertz = larger(wave->options.row_millihertz, 0);

    wave->period = (struct period){PS_MILLIHERTZ, millihertz};
    wave_count_samples(wave);
    wave->header.is_clocked = true;
    return signal_table_add(&wave->table, clock, slice_of(WAVE_ROW_CLOCK), 1, error);
}

bool row_clock_check(const struct wave *wave, struct error *error)
{
    if (wave->period.samples == 0) {
        return FAIL(error, "it has a row for each clock and no times; give the rate of that clock "
                           "with --clock, such as 25MHz");
    }
    return wave->period.span_ps / wave->period.samples >= 2 ||
           FAIL(error, "a clock's period cannot be under 2 ps");
}

static bool move_to_edge(struct wave *wave, int64_t row, bool is_rise, struct pins pins,
                         struct error *error)
{
    struct player *player = &wave->player;
    const struct route *route = routing_find(&player->routing, ROW_CLOCK_NET);
    struct period half = {wave->period.span_ps, 2 * wave->period.samples};
    int64_t time_ps;

    if (!period_times(half, 2 * row + !is_rise, &time_ps, error)) {
        return false;
    }
    player_move(player, time_ps);
    player->pins = pins;
    if (route) {
        route_value(route, is_rise, &player->pins);
    }
    return true;
}

bool row_clock_rise(struct wave *wave, int64_t row, struct pins pins, struct error *error)
{
    return move_to_edge(wave, row, true, pins, error);
}

bool row_clock_fall(struct wave *wave, int64_t row, struct error *error)
{
    return move_to_edge(wave, row, false, wave->player.pins, error);
}
