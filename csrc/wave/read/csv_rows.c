/* The rows of a CSV export. A row is read whole before any of it is played. */
#include "wave/read/csv.h"

struct row {
    struct slice stamp; /* its time or number */
    bool starts_window; /* it is the first of one of several captures */
    bool has_levels;    /* not all its values are X */
    struct pins pins;
};

struct tally {
    int64_t rows;
    /* The first cell of the last row, and how far it is from the one before. */
    int64_t counter;
    int64_t step;
};

static const char *name_of(const struct wave *wave, size_t column)
{
    const struct signal *signal = wave->table.signals;

    while (signal->net != (int64_t)column) {
        signal++;
    }
    return signal->name;
}

/* Scripts and spreadsheets also write a level as 1.0 or 0.00E+00. */
static bool parse_level(struct slice cell, bool *is_high)
{
    struct decimal number = {*cell.start == '1', 0};
    bool is_plain = slice_size(cell) == 1 && (*cell.start == '0' || *cell.start == '1');

    if (!is_plain && (!decimal_take(&cell, &number) || !slice_is_empty(cell))) {
        return false;
    }
    for (; number.exponent < 0 && number.digits % 10 == 0; number.exponent++) {
        number.digits /= 10;
    }
    *is_high = number.digits == 1 && number.exponent == 0;
    return *is_high || number.digits == 0;
}

static bool read_value(const struct wave *wave, size_t index, struct slice cell, struct pins *pins,
                       struct error *error)
{
    const struct csv *csv = wave->reader;
    const struct csv_column *column = &csv->columns[index];
    char states[MAX_CELL_BITS];
    bool is_high;

    if (column->width == 1 && parse_level(cell, &is_high)) {
        route_value(column->route, is_high, pins);
        return true;
    }
    if (column->radix == RADIX_UNSURE) {
        return FAIL(error, "the radix of '%s' is not clear, so neither is '%s'; export it as hex",
                    name_of(wave, index), slice_show(cell).text);
    }
    if (wave->lines.is_unfinished && cell.end + 1 == wave->lines.end &&
        slice_size(cell) < radix_digits(column->radix, column->width)) {
        return FAIL(error, "the last value may have lost digits");
    }
    if (cell_to_states(cell, column->radix, states, column->width)) {
        return route_states(&wave->player.routing, column->route,
                            (struct slice){states, states + column->width}, pins);
    }
    if (column->width == 1) {
        return FAIL(error, "'%s' is '%s', which is not a logic level, 0 or 1", name_of(wave, index),
                    slice_show(cell).text);
    }
    return FAIL(error, "'%s' is '%s', which is not a number of %u bits in base %u",
                name_of(wave, index), slice_show(cell).text, column->width, column->radix);
}

static bool read_row(const struct wave *wave, struct cells cells, struct row *row,
                     struct error *error)
{
    const struct csv *csv = wave->reader;

    *row = (struct row){.pins = wave->player.pins};
    for (size_t i = 0; i < csv->column_count; i++) {
        if (cells.is_over) {
            return FAIL(error, "the row has only %zu of its %zu cells", i, csv->column_count);
        }
        struct slice cell = cells_take(&cells);

        row->stamp = i == csv->time_column ? cell : row->stamp;
        row->starts_window |= i == 1 && csv->has_windows && slice_is(cell, "0");
        row->has_levels |=
            csv->columns[i].width > 0 && !row->has_levels && !slice_starts(cell, "x");
        if (csv->columns[i].route && !read_value(wave, i, cell, &row->pins, error)) {
            return false;
        }
    }
    return cells_are_empty(cells) ||
           FAIL(error, "the row has more than %zu cells%s", csv->column_count,
                csv->separator == ',' ? "; a decimal comma needs quotes, or semicolons between "
                                        "the cells"
                                      : "");
}

static bool read_number(struct slice cell, int64_t scale, int shift, int64_t *value,
                        struct error *error)
{
    struct slice rest = cell;
    struct decimal number;

    if (!decimal_take(&rest, &number) || !slice_is_empty(rest)) {
        return FAIL(error, "'%s' is not a time or the number of a sample", slice_show(cell).text);
    }
    return decimal_scale(number, scale, shift, value) ||
           FAIL(error, "the time '%s' is more than 26 days", slice_show(cell).text);
}

static bool find_time(const struct wave *wave, const struct row *row, int64_t index,
                      int64_t *time_ps, struct error *error)
{
    const struct csv *csv = wave->reader;

    if (csv->timing == TIMING_STAMPED) {
        return read_number(row->stamp, csv->unit_fs, FS_TO_PS_SHIFT, time_ps, error);
    }
    if (csv->timing == TIMING_NUMBERED) {
        struct slice rest = row->stamp;

        if (!slice_take_integer(&rest, &index) || !slice_is_empty(rest)) {
            return FAIL(error, "'%s' is not a plain whole number", slice_show(row->stamp).text);
        }
        wide_int scaled = (wide_int)index * csv->stamps.samples + csv->stamps.span_ps - 1;
        index = (int64_t)(scaled / csv->stamps.span_ps) - csv->first_number;
    }
    return period_times(wave->period, index, time_ps, error);
}

static bool play_timed(struct wave *wave, const struct row *row, const struct tally *tally,
                       struct error *error)
{
    int64_t time_ps;

    if (!find_time(wave, row, tally->rows, &time_ps, error)) {
        return false;
    }
    if (!player_move(&wave->player, time_ps)) {
        return wave_fail_backwards(wave, time_ps, error);
    }
    wave->player.pins = row->pins;
    return true;
}

/* SignalTap's first cell may count in any unit, so all that matters is that it counts evenly. */
static bool check_counter(const struct row *row, struct tally *tally, struct error *error)
{
    const int decimals = 3;
    int64_t counter;

    if (!read_number(row->stamp, 1, decimals, &counter, error)) {
        return false;
    }
    int64_t step = counter - tally->counter;
    if (tally->rows > 0 && step <= 0) {
        return FAIL(error, "time runs backwards, to sample %s", slice_show(row->stamp).text);
    }
    if (tally->rows > 1 && step != tally->step) {
        return FAIL(error, "the samples are not evenly numbered at %s; are rows missing?",
                    slice_show(row->stamp).text);
    }
    tally->counter = counter;
    tally->step = step;
    return true;
}

static bool play_clocked(struct wave *wave, const struct row *row, struct tally *tally,
                         struct error *error)
{
    if (!check_counter(row, tally, error)) {
        return false;
    }
    if (row->starts_window || !row->has_levels) {
        player_pause(&wave->player);
    }
    if (!row->has_levels) {
        return true;
    }
    if (!row_clock_move(wave, tally->rows, true, row->pins, error)) {
        return false;
    }
    wave_resume(wave, "a break between captures");
    return row_clock_move(wave, tally->rows, false, wave->player.pins, error);
}

static bool play_line(struct wave *wave, struct slice line, struct tally *tally,
                      struct error *error)
{
    const struct csv *csv = wave->reader;
    struct cells cells = cells_of(line, csv->separator);
    struct row row;

    if (!csv_is_row(cells)) {
        return true;
    }
    if (!read_row(wave, cells, &row, error)) {
        if (wave->lines.is_unfinished) {
            wave_cut(wave, true);
        }
        return wave->lines.is_unfinished;
    }
    bool is_played = csv->timing == TIMING_CLOCKED ? play_clocked(wave, &row, tally, error)
                                                   : play_timed(wave, &row, tally, error);
    tally->rows++;
    return is_played;
}

static bool check_timing(const struct wave *wave, struct error *error)
{
    const struct csv *csv = wave->reader;

    if (csv->timing == TIMING_STAMPED) {
        return csv->unit_fs > 0 ||
               FAIL(error, "its time column has no unit; give one with --timescale, such as 1s");
    }
    return csv->timing == TIMING_CLOCKED ? row_clock_check(wave, error)
                                         : wave_check_sample_rate(wave, error);
}

bool csv_play(struct wave *wave, struct error *error)
{
    struct csv *csv = wave->reader;
    struct tally tally = {0};
    struct slice line;

    if (!check_timing(wave, error)) {
        return false;
    }
    for (size_t i = 0; i < csv->column_count; i++) {
        csv->columns[i].route = routing_find(&wave->player.routing, (int64_t)i);
    }
    while (!wave->player.is_done) {
        if (!lines_take(&wave->lines, &line, error)) {
            return false;
        }
        if (!line.start) {
            break;
        }
        if (!play_line(wave, line, &tally, error)) {
            return FAIL_ABOUT(error, lines_origin(&wave->lines), NULL);
        }
    }
    if (wave->input.is_cut) {
        wave_cut(wave, true);
    }
    return true;
}
