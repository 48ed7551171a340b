/* Saleae's, Kingst's and DSView's exports: a time and then a level for each channel. */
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

static bool recognise(struct csv_layout layout)
{
    struct slice first = cells_take(&layout.headings);
    struct cells row;
    struct decimal number;
    int64_t unit_fs = 0;

    if ((!parse_time_heading(first, &unit_fs) && !slice_is(first, "sample")) ||
        cells_are_empty(layout.headings)) {
        return false;
    }
    if (unit_fs > 0 || !csv_take_row(&layout.rows, layout.headings.separator, &row)) {
        return true;
    }
    /* A title may start with the bare word too. */
    first = cells_take(&row);
    return decimal_take(&first, &number);
}

static void infer_period(struct wave *wave, struct slice rows)
{
    const struct csv *csv = wave->reader;
    struct time_stamps stamps = {0};
    struct cells row;

    while (stamps.count < MAX_TIME_STAMPS && csv_take_row(&rows, csv->separator, &row)) {
        struct slice cell = cells_take(&row);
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
    struct slice first = cells_take(&headings);
    int64_t unit_fs;

    wave->header.format = name_tool(layout, first);
    csv->column_count = 1;
    while (!cells_are_empty(headings)) {
        struct slice heading = cells_take(&headings);

        if (parse_time_heading(heading, &unit_fs) && unit_fs > 0) {
            return FAIL(error, "each channel has its own times; export one time column for all");
        }
        if (!csv_add_column(wave, heading, '\0', 1, error)) {
            return false;
        }
    }
    if (!parse_time_heading(first, &csv->unit_fs)) {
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
