#include "wave/read/lines.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <sys/mman.h>

#include "core/encoding.h"

enum {
    /* Few system calls, yet what was read is still in the second-level cache when it is parsed. */
    READ_SIZE = 128 * 1024,
    /* No encoding grows by more than half on its way to UTF-8. */
    ENCODED_SIZE = READ_SIZE / 2,
    /* Pages that are never touched cost nothing. */
    MEMORY_SIZE = MAX_LINE_SIZE + READ_SIZE + 2 * LINES_MARGIN,
};

struct decoder {
    iconv_t converter;
    size_t size;
    char encoded[ENCODED_SIZE];
};

static bool start_decoder(struct lines *lines, const char *encoding, struct error *error)
{
    struct decoder *decoder = calloc(1, sizeof *decoder);

    if (!decoder) {
        return FAIL_MEMORY(error);
    }
    decoder->converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)decoder->converter == -1) {
        free(decoder);
        return FAIL_IN(error, lines->input->name,
                       "this system cannot read %s; save the file as UTF-8", encoding);
    }
    lines->decoder = decoder;
    return true;
}

bool lines_open(struct lines *lines, struct byte_stream *input, struct error *error)
{
    const char *encoding = encoding_detect(input->head, input->head_size, &input->head_taken);

    *lines = (struct lines){.input = input, .max_line_size = MAX_LINE_SIZE};
    void *memory =
        mmap(NULL, MEMORY_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED) {
        return FAIL_MEMORY(error);
    }
    lines->memory = memory;
    lines->filled = lines->memory + LINES_MARGIN;
    lines->cursor = lines->filled;
    lines->end = lines->filled;
    lines->ends_lines_with_returns = memchr(input->head, '\r', input->head_size / 2) &&
                                     !memchr(input->head, '\n', input->head_size);
    return strcmp(encoding, "UTF-8") == 0 || start_decoder(lines, encoding, error);
}

void lines_close(struct lines *lines)
{
    if (lines->decoder) {
        iconv_close(lines->decoder->converter);
    }
    free(lines->decoder);
    if (lines->memory) {
        munmap(lines->memory, MEMORY_SIZE);
    }
}

static bool read_decoded(struct lines *lines, size_t *count, struct error *error)
{
    struct decoder *decoder = lines->decoder;
    char *input = decoder->encoded;
    char *output = lines->filled;
    size_t room = READ_SIZE;

    if (!byte_stream_read(lines->input, input + decoder->size, ENCODED_SIZE - decoder->size, count,
                          error)) {
        return false;
    }
    lines->is_drained = *count == 0;
    decoder->size += *count;
    /* EINVAL is half a character, whose other half comes with the next read. */
    if (iconv(decoder->converter, &input, &decoder->size, &output, &room) == (size_t)-1 &&
        errno != EINVAL) {
        return FAIL_IN(error, lines->input->name,
                       "it starts as UTF-16 or UTF-32 text, but does not go on so");
    }
    memmove(decoder->encoded, input, decoder->size);
    *count = READ_SIZE - room;
    return true;
}

static bool read_more(struct lines *lines, struct error *error)
{
    size_t count = 0;

    if (lines->decoder ? !read_decoded(lines, &count, error)
                       : !byte_stream_read(lines->input, lines->filled, READ_SIZE, &count, error)) {
        return false;
    }
    lines->is_drained |= !lines->decoder && count == 0;
    for (size_t i = 0; lines->ends_lines_with_returns && i < count; i++) {
        if (lines->filled[i] == '\r') {
            lines->filled[i] = '\n';
        }
    }
    const char *last = memrchr(lines->filled, '\n', count);
    if (last) {
        lines->end = last + 1;
    }
    lines->filled += count;
    return true;
}

static void slide(struct lines *lines)
{
    char *start = lines->memory + LINES_MARGIN;
    ptrdiff_t distance = lines->cursor - start;

    memmove(start, lines->cursor, (size_t)(lines->filled - lines->cursor));
    lines->cursor -= distance;
    lines->end -= distance;
    lines->filled -= distance;
}

bool lines_fill(struct lines *lines, size_t size, struct error *error)
{
    if (slice_size(lines_window(lines)) >= size) {
        return true;
    }
    slide(lines);
    while (slice_size(lines_window(lines)) < size && !lines->is_drained) {
        if ((size_t)(lines->filled - lines->cursor) > lines->max_line_size) {
            struct origin next = {lines->input->name, lines->number + 1};

            return lines->end > lines->cursor ||
                   FAIL_AT(error, next, "the line is longer than %zu MB",
                           lines->max_line_size / MEGABYTE);
        }
        if (!read_more(lines, error)) {
            return false;
        }
    }
    if (lines->cursor == lines->end && lines->filled > lines->end) {
        *lines->filled++ = '\n';
        lines->end = lines->filled;
        lines->is_unfinished = true;
    }
    return true;
}

bool lines_take(struct lines *lines, struct slice *line, struct error *error)
{
    *line = (struct slice){NULL, NULL};
    if (!lines_fill(lines, 1, error)) {
        return false;
    }
    struct slice window = lines_window(lines);
    if (!slice_is_empty(window)) {
        *line = take_line(&window);
        lines->cursor = window.start;
        lines->number++;
    }
    return true;
}
