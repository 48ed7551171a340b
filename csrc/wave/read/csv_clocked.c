/* Exports of the analysers inside FPGAs, Vivado's ILA, SignalTap and Gowin's: a row a clock. */
#include <strings.h>

#include "wave/read/csv.h"

enum {
    ROWS_TO_GUESS_FROM = 1024,
};

static bool is_made_of(struct slice cell, const char *characters)
{
    while (cell.start < cell.end && strchr(characters, *cell.start)) {
        cell.start++;
    }
    return slice_is_empty(cell);
}

/* What a column's values have ruled out. Both tools pad binary and hexadecimal with zeros. */
struct evidence {
    bool has_values;
    bool is_not_binary;
    bool is_not_padded_hex;
    bool has_letters;
};

static void weigh(struct evidence *evidence, struct slice cell, size_t width)
{
    if (!is_made_of(cell, "xXzZ")) {
        evidence->has_values = true;
        evidence->is_not_binary |= slice_size(cell) != width || !is_made_of(cell, "01xXzZ");
        evidence->is_not_padded_hex |= slice_size(cell) != radix_digits(RADIX_HEX, width);
        evidence->has_letters |= !is_made_of(cell, "-0123456789xXzZ");
    }
}

/* For the buses whose radix the file does not give. One that stays unsure cannot be played. */
static void guess_radixes(struct csv *csv, struct slice rows)
{
    struct evidence evidence[MAX_COLUMNS] = {0};
    struct cells row;

    for (int i = 0; i < ROWS_TO_GUESS_FROM && csv_take_row(&rows, csv->separator, &row); i++) {
        for (size_t column = 0; column < csv->column_count && !row.is_over; column++) {
            weigh(&evidence[column], cells_take(&row), csv->columns[column].width);
        }
    }
    for (size_t i = 0; i < csv->column_count; i++) {
        struct csv_column *column = &csv->columns[i];

        if (column->radix == RADIX_UNSURE && evidence[i].has_values && !evidence[i].is_not_binary) {
            column->radix = RADIX_BINARY;
        } else if (column->radix == RADIX_UNSURE &&
                   (evidence[i].has_letters || !evidence[i].is_not_padded_hex)) {
            column->radix = RADIX_HEX;
        }
    }
}

static bool recognise_ila(struct csv_layout layout)
{
    return slice_is(cells_take(&layout.headings), "Sample in Buffer");
}

static bool open_ila(struct wave *wave, struct csv_layout *layout, struct error *error)
{
    struct csv *csv = wave->reader;
    struct cells cells = layout->headings;
    struct slice rows = layout->rows;

    wave->header.format = "Vivado ILA CSV";
    csv->timing = TIMING_CLOCKED;
    cells_take(&cells);
    csv->column_count = 1;
    while (!cells_are_empty(cells)) {
        struct slice heading = cells_take(&cells);

        if (csv->column_count == 1 && slice_is(heading, "Sample in Window")) {
            csv->has_windows = true;
            csv->column_count++;
        } else if (!csv_add_column(wave, heading, '/', 0, error)) {
            return false;
        }
    }
    if (csv_take_row(&rows, csv->separator, &cells) && slice_starts(cells_take(&cells), "Radix")) {
        layout->rows = rows;
        for (size_t i = 1; i < csv->column_count; i++) {
            csv->columns[i].radix = radix_named(cells_take(&cells));
        }
    } else {
        guess_radixes(csv, layout->rows);
    }
    return row_clock_open(wave, error);
}

static bool recognise_signaltap(struct csv_layout layout)
{
    return slice_starts(cells_take(&layout.headings), "time unit:");
}

struct group {
    struct slice first_member;
    int32_t width;
    enum radix radix;
};

static bool slices_match(struct slice a, struct slice b)
{
    return slice_size(a) == slice_size(b) && strncasecmp(a.start, b.start, slice_size(a)) == 0;
}

/* Some radixes that are not read, such as "8-bit ASCII", are no more members than the others. */
static bool is_radix(struct slice cell)
{
    return !slice_has(cell, "[") &&
           (radix_named(cell) != RADIX_UNSURE || slice_has(cell, " ") || slice_has(cell, "ascii"));
}

/* Reads the line "name =, member, member, radix" above the data. Gowin leaves the radix out. */
static struct group find_group(struct slice preamble, char separator, struct slice name)
{
    struct group group = {0};
    struct cells cells;

    while (!group.first_member.start && csv_take_row(&preamble, separator, &cells)) {
        struct slice first = cells_take(&cells);

        if (!slice_is_empty(first) && *--first.end == '=' &&
            slices_match(slice_trim(first), name)) {
            group.first_member = cells_take(&cells);
            group.width = 1;
        }
    }
    while (group.first_member.start && !cells_are_empty(cells)) {
        struct slice cell = cells_take(&cells);

        if (cells_are_empty(cells) && is_radix(cell)) {
            group.radix = radix_named(cell);
        } else {
            group.width++;
        }
    }
    return group;
}

static bool open_signaltap(struct wave *wave, struct csv_layout *layout, struct error *error)
{
    struct csv *csv = wave->reader;
    struct cells cells = layout->headings;

    wave->header.format = "SignalTap CSV";
    csv->timing = TIMING_CLOCKED;
    cells_take(&cells);
    csv->column_count = 1;
    while (!cells_are_empty(cells)) {
        struct slice heading = cells_take(&cells);
        struct cells following = cells;
        struct group group = find_group(layout->preamble, csv->separator, heading);

        /* A bus that is followed by its own bits would be in the list twice. */
        if (group.width > 0 && slices_match(group.first_member, cells_take(&following))) {
            heading.end = heading.start;
        }
        if (!csv_add_column(wave, heading, '|', group.width, error)) {
            return false;
        }
        if (group.width > 1) {
            csv->columns[csv->column_count - 1].radix = group.radix;
        }
    }
    guess_radixes(csv, layout->rows);
    return row_clock_open(wave, error);
}

const struct csv_dialect ila_dialect = {recognise_ila, open_ila};
const struct csv_dialect signaltap_dialect = {recognise_signaltap, open_signaltap};
