/* Rigol's oscilloscopes: numbered samples, whose start and step are in a second row of headings. */
#include <inttypes.h>

#include "wave/read/csv.h"

enum {
    /* The step is kept as the time of a thousand samples, which is its own in femtoseconds. */
    STEP_SAMPLES = 1000,
    SECONDS_TO_PS_SHIFT = 12,
    SECONDS_TO_FS_SHIFT = 15,
    POD_NAME_SIZE = 48,
};

static bool recognise(struct csv_layout layout)
{
    return slice_is(cells_take(&layout.headings), "X") &&
           slice_has(layout.headings.rest, "Increment");
}

/* A pod, such as "D7-D0", has its channels in one number. */
static bool add_channels(struct wave *wave, struct slice heading, struct error *error)
{
    struct csv *csv = wave->reader;
    struct slice rest = heading;
    char name[POD_NAME_SIZE];
    int64_t left;
    int64_t right;

    if (!slice_skip(&rest, "D") || !slice_take_integer(&rest, &left) || !slice_skip(&rest, "-D") ||
        !slice_take_integer(&rest, &right) || !slice_is_empty(rest)) {
        return csv_add_column(wave, heading, '\0', 1, error);
    }
    text_format(name, sizeof name, "D[%" PRId64 ":%" PRId64 "]", left, right);
    if (!csv_add_column(wave, slice_of(name), '\0', 0, error)) {
        return false;
    }
    csv->columns[csv->column_count - 1].radix = RADIX_DECIMAL;
    return true;
}

static bool read_seconds(struct slice cell, int shift, int64_t *value)
{
    struct decimal number;

    return decimal_take(&cell, &number) && slice_is_empty(cell) &&
           decimal_scale(number, 1, shift, value);
}

static bool open_rigol(struct wave *wave, struct csv_layout *layout, struct error *error)
{
    struct csv *csv = wave->reader;
    struct cells headings = layout->headings;
    struct cells units = cells_of(layout->rows, csv->separator);
    bool ok = csv_take_row(&layout->rows, csv->separator, &units);
    int64_t start_ps = 0;
    int64_t step_fs = 0;

    wave->header.format = "Rigol CSV";
    cells_take(&headings);
    cells_take(&units);
    csv->column_count = 1;
    while (ok && !cells_are_empty(headings)) {
        struct slice heading = cells_take(&headings);
        struct slice below = cells_take(&units);

        if (slice_is(heading, "Start")) {
            ok = read_seconds(below, SECONDS_TO_PS_SHIFT, &start_ps);
        } else if (slice_is(heading, "Increment")) {
            ok = read_seconds(below, SECONDS_TO_FS_SHIFT, &step_fs);
        } else if (!add_channels(wave, heading, error)) {
            return false;
        }
    }
    if (!ok || step_fs < FS_PER_PS) {
        return FAIL(error, "the row below needs a time in seconds under Start and under Increment");
    }
    wave->period = (struct period){step_fs, STEP_SAMPLES};
    wave_count_samples(wave);
    csv->timing = TIMING_NUMBERED;
    csv->stamps = (struct period){1, 1};
    csv->first_number = (int64_t)(-(wide_int)start_ps * FS_PER_PS / step_fs);
    return true;
}

const struct csv_dialect rigol_dialect = {recognise, open_rigol};
