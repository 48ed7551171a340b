/* CSV exports: finds the headings below any titles and comments, and the tool that wrote them. */
#include "wave/read/csv.h"

enum {
    MAX_SCOPE_SIZE = 4096,
    MAX_PREAMBLE_LINES = 2000,
};

static const struct csv_dialect *const DIALECTS[] = {
    &ila_dialect, &signaltap_dialect, &rigol_dialect, &sigrok_dialect, &stamped_dialect,
};

bool csv_is_row(struct cells cells)
{
    struct slice text = slice_trim(cells.rest);

    if (slice_is_empty(text) || is_digit(*text.start)) {
        return !slice_is_empty(text);
    }
    slice_skip(&text, "\"");
    /* Before a digit, the semicolon ends an empty cell. */
    bool is_comment = slice_skip(&text, ";") && (slice_is_empty(text) || !is_digit(*text.start));
    return !is_comment && !cells_are_empty(cells);
}

bool csv_take_row(struct slice *rows, char separator, struct cells *cells)
{
    while (!slice_is_empty(*rows)) {
        *cells = cells_of(take_line(rows), separator);
        if (csv_is_row(*cells)) {
            return true;
        }
    }
    return false;
}

static const struct csv_dialect *find_dialect(struct slice text, struct csv_layout *layout)
{
    layout->rows = text;
    for (int line = 0; line < MAX_PREAMBLE_LINES && !slice_is_empty(layout->rows); line++) {
        layout->preamble = (struct slice){text.start, layout->rows.start};

        struct slice headings = take_line(&layout->rows);
        layout->headings = cells_of(headings, cells_separator(headings));
        for (size_t i = 0; i < COUNT_OF(DIALECTS) && csv_is_row(layout->headings); i++) {
            if (DIALECTS[i]->recognise(*layout)) {
                return DIALECTS[i];
            }
        }
    }
    return NULL;
}

static bool recognise(struct slice text)
{
    struct csv_layout layout;

    return find_dialect(text, &layout) != NULL;
}

static const char *take_scope(struct wave *wave, struct slice *heading, char mark,
                              struct error *error)
{
    const char *last = mark ? memrchr(heading->start, mark, slice_size(*heading)) : NULL;
    char scope[MAX_SCOPE_SIZE];

    if (!last || last + 1 == heading->end || last - heading->start > MAX_SCOPE_SIZE) {
        return "";
    }
    size_t size = (size_t)(last - heading->start);
    for (size_t i = 0; i < size; i++) {
        scope[i] = (char)(heading->start[i] == mark ? '.' : heading->start[i]);
    }
    heading->start = last + 1;
    return signal_table_keep(&wave->table, (struct slice){scope, scope + size}, error);
}

bool csv_add_column(struct wave *wave, struct slice heading, char scope_mark, int32_t width,
                    struct error *error)
{
    struct csv *csv = wave->reader;
    struct signal signal = {.net = (int64_t)csv->column_count};

    if (csv->column_count == MAX_COLUMNS) {
        return FAIL(error, "there are more than %d columns", MAX_COLUMNS);
    }
    struct csv_column *column = &csv->columns[csv->column_count++];
    if (slice_is_empty(heading)) {
        return true;
    }
    signal.scope = take_scope(wave, &heading, scope_mark, error);
    if (!signal.scope || !signal_table_add(&wave->table, signal, heading, width, error)) {
        return false;
    }
    column->width = (uint32_t)signal_width(&wave->table.signals[wave->table.count - 1]);
    column->radix = column->width == 1 ? RADIX_BINARY : RADIX_UNSURE;
    return column->width <= MAX_CELL_BITS ||
           FAIL(error, "'%s' is wider than %d bits", slice_show(heading).text, MAX_CELL_BITS);
}

static void read_sample_rate(struct wave *wave, struct slice preamble)
{
    while (!slice_is_empty(preamble)) {
        struct slice line = take_line(&preamble);

        if (slice_seek(&line, "samplerate:") || slice_seek(&line, "sample rate:")) {
            period_parse_rate(line, &wave->period);
        }
    }
}

static void skip_to(struct lines *lines, const char *start)
{
    struct slice skipped = {lines->cursor, start};

    while (!slice_is_empty(skipped)) {
        take_line(&skipped);
        lines->number++;
    }
    lines->cursor = start;
}

static bool open_csv(struct wave *wave, struct error *error)
{
    struct csv *csv = wave->reader;
    struct csv_layout layout;
    const struct csv_dialect *dialect = find_dialect(lines_window(&wave->lines), &layout);

    if (!dialect) {
        return FAIL(error, "it has no row of headings");
    }
    csv->separator = layout.headings.separator;
    read_sample_rate(wave, layout.preamble);
    if (!dialect->open(wave, &layout, error)) {
        skip_to(&wave->lines, layout.headings.rest.end + 1);
        return FAIL_ABOUT(error, lines_origin(&wave->lines), NULL);
    }
    skip_to(&wave->lines, layout.rows.start);
    return true;
}

const struct wave_format csv_format = {
    .is_text = true,
    .reader_size = sizeof(struct csv),
    .recognise = recognise,
    .open = open_csv,
    .play = csv_play,
};
