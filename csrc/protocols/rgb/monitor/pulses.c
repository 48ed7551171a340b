#include "protocols/rgb/monitor/pulses.h"

enum {
    /* A reset may cut the first pulse short, so the second is the one to compare with. */
    SETTLING_PULSES = 2,
};

static bool differs(const struct pulse_train *train, int64_t before, int64_t now)
{
    return train->count > SETTLING_PULSES && before != 0 && before != now;
}

static void begin_pulse(struct pulse_train *train, int64_t cycle, bool ends_period)
{
    if (train->count > 0 && ends_period) {
        train->has_odd_period |= differs(train, train->period, cycle - train->start);
        train->period = cycle - train->start;
    }
    train->start = cycle;
    train->count++;
}

static void end_pulse(struct pulse_train *train, int64_t cycle)
{
    if (train->count > 0) {
        train->has_odd_width |= differs(train, train->width, cycle - train->start);
        train->width = cycle - train->start;
    }
}

void pulses_note_sync(struct pulse_train *train, bool is_asserted, int64_t cycle)
{
    if (is_asserted) {
        begin_pulse(train, cycle, true);
    } else {
        end_pulse(train, cycle);
    }
}

void pulses_note_enable_rise(struct rgb_pulses *pulses, int64_t cycle, bool is_first_row,
                             int64_t width, struct place place)
{
    struct dropouts *dropouts = &pulses->dropouts;
    int64_t fall = pulses->enable.start + pulses->enable.width;

    if (is_first_row || cycle - dropouts->row_start >= width) {
        dropouts->row_start = cycle;
        dropouts->row_gaps = 0;
    } else if (++dropouts->row_gaps == 1) {
        dropouts->row_first = (struct dropout){place, fall - dropouts->row_start, cycle - fall};
    }
    begin_pulse(&pulses->enable, cycle, !is_first_row);
}

void pulses_note_enable_fall(struct rgb_pulses *pulses, int64_t cycle, int64_t width)
{
    struct dropouts *dropouts = &pulses->dropouts;

    end_pulse(&pulses->enable, cycle);
    if (dropouts->row_gaps == 0 || cycle - dropouts->row_start != width) {
        return;
    }
    if (dropouts->rows == 0) {
        dropouts->first = dropouts->row_first;
    }
    dropouts->rows++;
    dropouts->gaps += dropouts->row_gaps;
}

void pulses_note_picture(struct rgb_pulses *pulses, int64_t first_row_start, int64_t rows)
{
    pulses->has_odd_rows |= pulses->rows != 0 && pulses->rows != rows;
    pulses->first_row_start = first_row_start;
    pulses->rows = rows;
}
