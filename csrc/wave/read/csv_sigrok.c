/* sigrok's CSV: comments give the names and the rate, and headings and times are both optional. */
#include "core/text.h"
#include "wave/read/csv.h"

enum {
    /* The comments are looked for only this far above a row. */
    MAX_COMMENTS_SIZE = 8192,
    NAME_SIZE = 16,
};

static const char *const TIME_HEADINGS[] = {
    "time",         "samples",     "seconds",     "milliseconds",
    "microseconds", "nanoseconds", "picoseconds", NULL,
};

/* Finds the list in "; Channels (2/8): CLK, DATA". */
static bool find_names(struct slice preamble, struct slice *names)
{
    if (slice_size(preamble) > MAX_COMMENTS_SIZE || !slice_seek(&preamble, "Channels (")) {
        return false;
    }
    *names = take_line(&preamble);
    return slice_seek(names, "):");
}

static bool recognise(struct csv_layout layout)
{
    struct slice first = cells_take(&layout.headings);
    struct slice names;

    return slice_is(first, "logic") ||
           (!slice_starts(first, "META ") && find_names(layout.preamble, &names));
}

/* A spreadsheet may have quoted the comment, or split it into cells. */
static struct slice take_name(struct slice *names)
{
    struct slice name = {names->start, names->start};

    while (name.end < names->end && !strchr(",;\t\"", *name.end)) {
        name.end++;
    }
    names->start = name.end + (name.end < names->end);
    return slice_trim(name);
}

static bool add_named_channels(struct wave *wave, struct slice names, struct error *error)
{
    while (!slice_is_empty(names)) {
        struct slice name = take_name(&names);

        if (!slice_is_empty(name) && !csv_add_column(wave, name, '\0', 1, error)) {
            return false;
        }
    }
    return true;
}

static bool add_numbered_channels(struct wave *wave, struct cells headings, struct error *error)
{
    char name[NAME_SIZE];

    for (int channel = 0; !slice_is_empty(cells_take(&headings)); channel++) {
        text_format(name, sizeof name, "D%d", channel);
        if (!csv_add_column(wave, slice_of(name), '\0', 1, error)) {
            return false;
        }
    }
    return true;
}

/*
 * Its times are in the largest of s, ms, us, ns and ps that a period fills, and are cut short.
 * Up to 0.5 it adds up a period that is itself cut short, and starts at one period, so its times
 * drift. Either way they are good only for working out the number of the sample.
 */
static void number_by_times(struct wave *wave, struct slice rows)
{
    struct csv *csv = wave->reader;
    struct period period = wave->period;
    int64_t unit_ps = PS_PER_S;
    int64_t first = 0;
    struct cells row;

    while (unit_ps > 1 && unit_ps > period.span_ps / period.samples) {
        unit_ps /= 1000;
    }
    if (csv_take_row(&rows, csv->separator, &row)) {
        struct slice cell = cells_take(&row);

        slice_take_integer(&cell, &first);
    }
    csv->stamps = (struct period){period.span_ps / unit_ps, period.samples};
    if (first > 0 && first == csv->stamps.span_ps / csv->stamps.samples) {
        csv->stamps = (struct period){first, 1};
        csv->first_number = 1;
    }
}

static size_t count_cells(struct cells cells)
{
    size_t count = 0;

    while (!slice_is_empty(cells_take(&cells))) {
        count++;
    }
    return count;
}

static bool are_levels(struct cells cells)
{
    struct slice cell;

    do {
        cell = cells_take(&cells);
    } while (slice_is(cell, "0") || slice_is(cell, "1"));
    return slice_is_empty(cell);
}

static bool open_sigrok(struct wave *wave, struct csv_layout *layout, struct error *error)
{
    struct csv *csv = wave->reader;
    struct cells headings = layout->headings;
    struct cells rest = headings;
    struct slice first = cells_take(&rest);
    struct slice names;
    bool has_names = find_names(layout->preamble, &names);
    bool has_times = slice_find(first, TIME_HEADINGS) >= 0;
    bool has_rate = wave->period.samples > 0;

    wave->header.format = "sigrok CSV";
    csv->column_count = has_times;
    if (has_names ? !add_named_channels(wave, names, error)
                  : !add_numbered_channels(wave, headings, error)) {
        return false;
    }
    if (count_cells(headings) != csv->column_count) {
        return FAIL(error, "the comments name %zu channels, which does not fit this row",
                    wave->table.count);
    }
    /* Channels may be named by their numbers, so "0,1,2" is headings and "0,1,1" is a row. */
    if (are_levels(headings)) {
        layout->rows.start = headings.rest.start;
    }
    wave_count_samples(wave);
    csv->timing = has_times ? TIMING_NUMBERED : TIMING_NONE;
    csv->stamps = (struct period){1, 1};
    if (!has_times || slice_is(first, "samples")) {
        return true;
    }
    if (!has_rate) {
        return FAIL(error, "sigrok's times mean nothing without its '; Samplerate:' comment");
    }
    number_by_times(wave, layout->rows);
    return true;
}

const struct csv_dialect sigrok_dialect = {recognise, open_sigrok};
