/* Saleae's, Kingst's and DSView's exports: a time, and a level for each channel. */
#include "wave/read/csv.h"
#include "wave/read/sample_period.h"

/* Reads "Time [s]", "Time(ms)" or "Time". The unit is left 0 if there is none. */
static bool parse_time_heading(struct slice heading, int64_t *unit_fs)
{
    *unit_fs = 0;
    if (!slice_skip(&heading, "time")) {
        return false;
    }
    heading = slice_trim(heading);
    if (slice_size(heading) > 2 && (slice_skip(&heading, "[") || slice_skip(&heading, "("))) {
        heading.end--;
    }
    return slice_is_empty(heading) || time_unit_parse(heading, unit_fs);
}

static struct slice cell_at(struct cells cells, size_t column)
{
    while (column-- > 0) {
        cells_take(&cells);
    }
    return cells_take(&cells);
}

/* A time with a unit is taken before a bare "Time" or "Sample". */
static bool find_time_column(struct cells headings, size_t *column)
{
    bool is_found = false;
    int64_t unit_fs;

    for (size_t i = 0; !headings.is_over; i++) {
        struct slice heading = cells_take(&headings);
        bool is_time = parse_time_heading(heading, &unit_fs);

        if (is_time && unit_fs > 0) {
            *column = i;
            return true;
        }
        if (!is_found && (is_time || slice_is(heading, "sample"))) {
            *column = i;
            is_found = true;
        }
    }
    return is_found;
}

static size_t count_cells(struct cells cells)
{
    size_t count = 0;

    for (; !cells.is_over; count++) {
        cells_take(&cells);
    }
    return count;
}

static bool recognise(struct csv_layout layout)
{
    struct cells row;
    struct decimal number;
    size_t column = 0;
    size_t lower_column = 0;
    int64_t unit_fs = 0;
    struct cells others = layout.headings;

    cells_take(&others);
    if (!find_time_column(layout.headings, &column) || cells_are_empty(others)) {
        return false;
    }
    parse_time_heading(cell_at(layout.headings, column), &unit_fs);
    if ((unit_fs > 0 && column == 0) ||
        !csv_take_row(&layout.rows, layout.headings.separator, &row)) {
        return true;
    }
    /* A title may have the word in it too. */
    struct slice below = cell_at(row, column);
    bool heads_a_table = unit_fs > 0 && count_cells(row) == count_cells(layout.headings) &&
                         !find_time_column(row, &lower_column);

    return heads_a_table || decimal_take(&below, &number);
}

static void infer_period(struct wave *wave, struct slice rows)
{
    const struct csv *csv = wave->reader;
    struct time_stamps stamps = {0};
    struct cells row;

    while (stamps.count < MAX_TIME_STAMPS && csv_take_row(&rows, csv->separator, &row)) {
        struct slice cell = cell_at(row, csv->time_column);
        struct decimal stamp;

        if (decimal_take(&cell, &stamp)) {
            time_stamps_add(&stamps, stamp, csv->unit_fs);
        }
    }
    wave_infer_period(wave, &stamps);
}

static const char *name_tool(const struct csv_layout *layout, struct slice time_heading)
{
    if (slice_is(time_heading, "Time(s)") && slice_has(layout->preamble, "sample rate:")) {
        return "DSView CSV";
    }
    if (slice_is(time_heading, "Time [s]")) {
        return "Saleae CSV";
    }
    return slice_is(time_heading, "Time[s]") ? "Saleae or Kingst CSV" : "CSV";
}

static bool open_stamped(struct wave *wave, struct csv_layout *layout, struct error *error)
{
    struct csv *csv = wave->reader;
    struct cells headings = layout->headings;
    int64_t unit_fs;

    find_time_column(headings, &csv->time_column);

    struct slice time_heading = cell_at(headings, csv->time_column);
    wave->header.format = name_tool(layout, time_heading);
    while (!cells_are_empty(headings)) {
        struct slice heading = cells_take(&headings);

        if (csv->column_count == csv->time_column) {
            heading.end = heading.start;
        } else if (parse_time_heading(heading, &unit_fs) && unit_fs > 0) {
            return FAIL(error, "each channel has its own times; export one time column for all");
        }
        if (!csv_add_column(wave, heading, '\0', 1, error)) {
            return false;
        }
    }
    if (!parse_time_heading(time_heading, &csv->unit_fs)) {
        csv->timing = TIMING_NUMBERED;
        csv->stamps = (struct period){1, 1};
    } else if (wave->given_tick_fs > 0) {
        csv->unit_fs = wave->given_tick_fs;
    }
    wave->has_exact_times = slice_has(layout->preamble, EXACT_TIMES_START);
    if (wave->period.samples == 0 && csv->unit_fs > 0 && !wave->has_exact_times) {
        infer_period(wave, layout->rows);
    } else {
        wave_count_samples(wave);
    }
    return true;
}

const struct csv_dialect stamped_dialect = {recognise, open_stamped};
