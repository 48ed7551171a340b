#include "wave/read/fst_stream.h"

#include <endian.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/text.h"

enum {
    WINDOW_SIZE = 8 * 1024,
};

bool fst_damaged(struct fst_file *file, int64_t offset, const char *format, ...)
{
    char cause[CAUSE_SIZE];
    va_list arguments;

    if (file->has_failed) {
        return false;
    }
    file->has_failed = true;
    va_start(arguments, format);
    text_vformat(cause, sizeof cause, format, arguments);
    va_end(arguments);
    return FAIL_IN(&file->error, file->name, "the FST is damaged at byte %" PRId64 "%s: %s", offset,
                   file->is_unpacked ? " of what its gzip holds" : "", cause);
}

bool fst_stream_damaged(const struct fst_stream *stream, const char *predicate)
{
    return fst_damaged(stream->file, fst_stream_offset(stream), "%s %s", stream->subject,
                       predicate);
}

bool fst_out_of_memory(struct fst_file *file)
{
    file->has_failed = true;
    return FAIL_MEMORY(&file->error);
}

bool fst_is_sound(const struct fst_file *file, struct error *error)
{
    if (file->has_failed) {
        *error = file->error;
    }
    return !file->has_failed;
}

void fst_stream_open(struct fst_stream *stream, struct fst_file *file, struct fst_part part,
                     const char *subject)
{
    *stream = (struct fst_stream){
        .left = (uint64_t)larger(part.end - part.start, 0),
        .file = file,
        .subject = subject,
        .part = part,
        .window = malloc(WINDOW_SIZE),
    };
    if (!stream->window) {
        fst_out_of_memory(file);
    }
}

int64_t fst_stream_offset(const struct fst_stream *stream)
{
    if (stream->unpacker) {
        return stream->part.start;
    }
    return stream->part.end - (int64_t)stream->left - (stream->end - stream->cursor);
}

void fst_stream_unpack(struct fst_stream *stream, enum fst_packing packing, uint64_t size)
{
    struct fst_unpacker *unpacker = fst_unpacker_new(stream, packing);

    if (unpacker) {
        *stream = (struct fst_stream){
            .left = size,
            .file = stream->file,
            .subject = stream->subject,
            .part = {fst_stream_offset(stream), stream->part.end},
            .unpacker = unpacker,
        };
    }
}

void fst_stream_close(struct fst_stream *stream)
{
    if (stream->unpacker) {
        while (fst_stream_refill(stream)) {
        }
        fst_unpacker_free(stream->unpacker);
    }
    free(stream->window);
    *stream = (struct fst_stream){0};
}

static size_t read_window(struct fst_stream *stream)
{
    struct fst_file *file = stream->file;
    size_t size = stream->left < WINDOW_SIZE ? (size_t)stream->left : WINDOW_SIZE;
    ssize_t count;

    do {
        count =
            pread(file->descriptor, stream->window, size, stream->part.end - (int64_t)stream->left);
    } while (count < 0 && errno == EINTR);
    if (count <= 0) {
        file->has_failed = true;
        (void)FAIL_IN(&file->error, file->name, "cannot read it: %s",
                      count < 0 ? strerror(errno) : "it has become shorter");
    }
    return (size_t)larger(count, 0);
}

bool fst_stream_refill(struct fst_stream *stream)
{
    const uint8_t *start = stream->window;

    if (stream->left == 0 || stream->file->has_failed) {
        return false;
    }
    size_t size = stream->unpacker ? fst_unpacker_run(stream->unpacker, stream->left, &start)
                                   : read_window(stream);
    if (stream->file->has_failed) {
        return false;
    }
    stream->cursor = start;
    stream->end = start + size;
    stream->left -= size;
    return true;
}

void fst_take_bytes(struct fst_stream *stream, void *bytes, uint64_t size)
{
    while (size > 0 && fst_stream_need_more(stream)) {
        size_t held = (size_t)(stream->end - stream->cursor);
        size_t count = size < held ? (size_t)size : held;

        bytes = bytes ? mempcpy(bytes, stream->cursor, count) : NULL;
        stream->cursor += count;
        size -= count;
    }
    if (bytes && size > 0) {
        memset(bytes, 0, (size_t)size);
    }
}

uint64_t fst_take_number(struct fst_stream *stream)
{
    uint64_t number;

    fst_take_bytes(stream, &number, sizeof number);
    return be64toh(number);
}
