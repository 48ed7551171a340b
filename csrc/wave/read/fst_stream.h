/*
 * A part of an FST, read through a small window and unpacked on the way. After a fault every stream
 * of the file runs dry and gives zeros, so a caller need only look at `has_failed` in its loops.
 */
#ifndef WAVE_READ_FST_STREAM_H
#define WAVE_READ_FST_STREAM_H

#include "core/error.h"

struct fst_file {
    const char *name;
    int descriptor;
    int64_t size;
    bool is_unpacked; /* it is a copy of what a gzip held, so its offsets are not the user's */
    bool has_failed;
    struct error error; /* the first fault */
};

/* Offsets in the file, from `start` to just before `end`. */
struct fst_part {
    int64_t start;
    int64_t end;
};

enum fst_packing {
    PACKING_ZLIB, /* or gzip */
    PACKING_LZ4,
    PACKING_FASTLZ,
};

/* A zeroed stream may be closed. */
struct fst_stream {
    const uint8_t *cursor;
    const uint8_t *end;
    uint64_t left; /* bytes that are still to come into the window */
    struct fst_file *file;
    const char *subject; /* for messages: "the list of times" */
    struct fst_part part;
    uint8_t *window;
    struct fst_unpacker *unpacker;
};

/* Each fails the file, and is false. Only the first damage is kept. */
bool fst_damaged(struct fst_file *file, int64_t offset, const char *format, ...) PRINTF_LIKE(3, 4);
bool fst_stream_damaged(const struct fst_stream *stream, const char *predicate);
bool fst_out_of_memory(struct fst_file *file);

/* Whether there has been no fault. If there has, copies it. */
bool fst_is_sound(const struct fst_file *file, struct error *error);

void fst_stream_open(struct fst_stream *stream, struct fst_file *file, struct fst_part part,
                     const char *subject);

/* From here on, gives the `size` bytes that the rest of the stream unpacks to. */
void fst_stream_unpack(struct fst_stream *stream, enum fst_packing packing, uint64_t size);

/* First unpacks what is left, since a checksum comes last. */
void fst_stream_close(struct fst_stream *stream);

/* Of the next byte; in a packed stream, of the first. */
int64_t fst_stream_offset(const struct fst_stream *stream);

/* Refills an empty window. False at the end. */
bool fst_stream_refill(struct fst_stream *stream);

static inline bool fst_stream_has_more(struct fst_stream *stream)
{
    return stream->cursor < stream->end || fst_stream_refill(stream);
}

/* The same, but the end is a fault. */
static inline bool fst_stream_need_more(struct fst_stream *stream)
{
    return fst_stream_has_more(stream) || fst_stream_damaged(stream, "ends too soon");
}

static inline unsigned fst_take_byte(struct fst_stream *stream)
{
    return fst_stream_need_more(stream) ? *stream->cursor++ : 0;
}

/* Gives its bits, and in `width` how many there were. */
static inline uint64_t fst_take_varint_bits(struct fst_stream *stream, unsigned *width)
{
    uint64_t value = 0;

    for (*width = 0; *width < 64;) {
        uint64_t byte = fst_take_byte(stream);

        value |= (byte & INT8_MAX) << *width;
        *width += 7;
        if (byte <= INT8_MAX) {
            return value;
        }
    }
    fst_stream_damaged(stream, "has a number that is too long");
    return 0;
}

static inline uint64_t fst_take_varint(struct fst_stream *stream)
{
    unsigned width;

    return fst_take_varint_bits(stream, &width);
}

uint64_t fst_take_number(struct fst_stream *stream);

/* With NULL for `bytes`, it skips them. */
void fst_take_bytes(struct fst_stream *stream, void *bytes, uint64_t size);

/* Takes over the stream, unless it fails and returns NULL. Faults go to the stream's file. */
struct fst_unpacker *fst_unpacker_new(const struct fst_stream *input, enum fst_packing packing);
void fst_unpacker_free(struct fst_unpacker *unpacker);

/*
 * Unpacks some of the `left` bytes that are to come, and returns how many. They last until the next
 * call. The input must end with the last of them.
 */
size_t fst_unpacker_run(struct fst_unpacker *unpacker, uint64_t left, const uint8_t **bytes);

#endif
