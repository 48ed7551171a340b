/* A window of whole UTF-8 lines that slides over a byte stream. */
#ifndef WAVE_READ_LINES_H
#define WAVE_READ_LINES_H

#include "wave/read/byte_stream.h"
#include "wave/read/slice.h"

enum {
    MEGABYTE = 1024 * 1024,
    MAX_LINE_SIZE = 16 * MEGABYTE,
    /* This many bytes before and after the window may be read, so scanners need no tail loop. */
    LINES_MARGIN = 128,
};

struct lines {
    const char *cursor; /* the next line */
    const char *end;    /* just past a line feed, or the cursor */
    int64_t number;     /* of the line before the cursor */
    /* The window is the file's last line, which had no line feed until we gave it one. */
    bool is_unfinished;
    size_t max_line_size;

    struct byte_stream *input;
    char *memory;
    char *filled;
    bool is_drained;
    bool ends_lines_with_returns;
    struct decoder *decoder;
};

bool lines_open(struct lines *lines, struct byte_stream *input, struct error *error);
void lines_close(struct lines *lines);

/* Widens the window to `size` bytes, if the file has them. It is empty only at the file's end. */
bool lines_fill(struct lines *lines, size_t size, struct error *error);

/* Takes a line without its line feed, valid until the next call. `start` is NULL at the end. */
bool lines_take(struct lines *lines, struct slice *line, struct error *error);

/* Takes a line off a copy of the window, to look ahead. */
static inline struct slice take_line(struct slice *window)
{
    struct slice line = {window->start, memchr(window->start, '\n', slice_size(*window))};

    window->start = line.end + 1;
    return line;
}

static inline struct slice lines_window(const struct lines *lines)
{
    return (struct slice){lines->cursor, lines->end};
}

/* The line that was taken last. */
static inline struct origin lines_origin(const struct lines *lines)
{
    return (struct origin){lines->input->name, lines->number};
}

#endif
