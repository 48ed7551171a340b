/* Unpacks zlib, LZ4 and FastLZ a window at a time. liblz4 can only unpack a block whole. */
#include "wave/read/fst_stream.h"

#include <stdlib.h>
#include <string.h>
#define ZLIB_CONST
#include <zlib.h>

enum {
    ZLIB_OR_GZIP_WINDOW_BITS = 32 + MAX_WBITS,

    LZ4_LENGTH_BITS = 4,
    LZ4_LONG = (1 << LZ4_LENGTH_BITS) - 1, /* a length that goes on in the next bytes */
    LZ4_MIN_MATCH = 4,

    FASTLZ_LOW_BITS = 5,
    FASTLZ_LOW_MASK = (1 << FASTLZ_LOW_BITS) - 1,
    FASTLZ_LONG = 7,
    FASTLZ_LENGTH_BIAS = 2,
    FASTLZ_FAR = 8191, /* at level 2, a distance that goes on in the next two bytes */

    /* The farthest that either looks back. */
    HISTORY_SIZE = FASTLZ_FAR + UINT16_MAX + 1,
    FRESH_SIZE = 24 * 1024,
};

/* Bytes to copy from the input, or if there is a distance, from that far back in the output. */
struct copy {
    uint64_t size;
    size_t distance;
};

struct fst_unpacker {
    struct fst_stream input;
    enum fst_packing packing;
    z_stream zlib;
    struct copy copy;
    unsigned lz4_match;    /* the least length of the match that is due; 0 if literals are */
    unsigned fastlz_level; /* 0 until the first byte has told */
    size_t filled;
    uint8_t bytes[HISTORY_SIZE + FRESH_SIZE];
};

struct fst_unpacker *fst_unpacker_new(const struct fst_stream *input, enum fst_packing packing)
{
    struct fst_unpacker *unpacker = malloc(sizeof *unpacker);

    if (unpacker) {
        memset(unpacker, 0, offsetof(struct fst_unpacker, bytes));
        unpacker->input = *input;
        unpacker->packing = packing;
    }
    if (!unpacker || (packing == PACKING_ZLIB &&
                      inflateInit2(&unpacker->zlib, ZLIB_OR_GZIP_WINDOW_BITS) != Z_OK)) {
        free(unpacker);
        fst_out_of_memory(input->file);
        return NULL;
    }
    return unpacker;
}

void fst_unpacker_free(struct fst_unpacker *unpacker)
{
    if (unpacker->packing == PACKING_ZLIB) {
        inflateEnd(&unpacker->zlib);
    }
    fst_stream_close(&unpacker->input);
    free(unpacker);
}

static void fail_size(const struct fst_unpacker *unpacker)
{
    fst_stream_damaged(&unpacker->input, "does not unpack to the size that it gives");
}

/* The last run goes on to the checksum, with room for a byte too many so as to notice one. */
static void run_zlib(struct fst_unpacker *unpacker, size_t size, bool is_last)
{
    struct fst_stream *input = &unpacker->input;
    z_stream *zlib = &unpacker->zlib;
    int status = Z_OK;

    zlib->next_out = unpacker->bytes;
    zlib->avail_out = (unsigned)size + is_last;
    while (status == Z_OK && zlib->avail_out > 0 && fst_stream_need_more(input)) {
        zlib->next_in = input->cursor;
        zlib->avail_in = (unsigned)(input->end - input->cursor);
        status = inflate(zlib, Z_NO_FLUSH);
        input->cursor = zlib->next_in;
    }
    if (status != Z_OK && status != Z_STREAM_END) {
        fst_damaged(input->file, fst_stream_offset(input), "%s cannot be unpacked: %s",
                    input->subject, zlib->msg ? zlib->msg : zError(status));
    } else if (zlib->avail_out != is_last || (status == Z_STREAM_END) != is_last) {
        fail_size(unpacker);
    }
}

/* Adds up bytes as far as the first that is not all ones. */
static inline uint64_t take_long_length(struct fst_stream *input)
{
    uint64_t length = 0;
    unsigned byte;

    do {
        byte = fst_take_byte(input);
        length += byte;
    } while (byte == UINT8_MAX);
    return length;
}

/* Literals and matches take turns. One byte starts a pair, with half for the length of each. */
static inline struct copy take_lz4_copy(struct fst_unpacker *unpacker)
{
    struct fst_stream *input = &unpacker->input;
    struct copy copy = {unpacker->lz4_match, 0};

    if (copy.size == 0) {
        unsigned lengths = fst_take_byte(input);

        unpacker->lz4_match = LZ4_MIN_MATCH + (lengths & LZ4_LONG);
        copy.size = lengths >> LZ4_LENGTH_BITS;
        copy.size += copy.size == LZ4_LONG ? take_long_length(input) : 0;
        return copy;
    }
    unpacker->lz4_match = 0;
    copy.distance = fst_take_byte(input);
    copy.distance |= fst_take_byte(input) << 8;
    copy.size += copy.size == LZ4_MIN_MATCH + LZ4_LONG ? take_long_length(input) : 0;
    if (RARELY(copy.distance == 0)) {
        fst_stream_damaged(input, "repeats bytes that it does not have");
    }
    return copy;
}

/* The top bits of a first byte are a match's length, or 0 for literals. The very first has none. */
static inline struct copy take_fastlz_copy(struct fst_unpacker *unpacker)
{
    struct fst_stream *input = &unpacker->input;
    unsigned first = fst_take_byte(input);
    uint64_t length = first >> FASTLZ_LOW_BITS;
    size_t low = first & FASTLZ_LOW_MASK;

    if (RARELY(unpacker->fastlz_level == 0)) {
        unpacker->fastlz_level = (unsigned)length + 1;
        length = 0;
        if (unpacker->fastlz_level > 2) {
            fst_stream_damaged(input, "is not packed with FastLZ");
        }
    }
    if (length == 0) {
        return (struct copy){low + 1, 0};
    }
    if (length == FASTLZ_LONG) {
        length += unpacker->fastlz_level == 1 ? fst_take_byte(input) : take_long_length(input);
    }
    size_t gap = low << 8 | fst_take_byte(input);
    if (gap == FASTLZ_FAR && unpacker->fastlz_level == 2) {
        gap += fst_take_byte(input) << 8;
        gap += fst_take_byte(input);
    }
    return (struct copy){length + FASTLZ_LENGTH_BIAS, gap + 1};
}

/* A match may overlap itself, so what can be copied at once doubles each time. */
static inline void repeat(uint8_t *to, size_t distance, size_t size)
{
    const uint8_t *from = to - distance;

    for (; size > distance; distance *= 2) {
        memcpy(to, from, distance);
        to += distance;
        size -= distance;
    }
    memcpy(to, from, size);
}

static void run_lz(struct fst_unpacker *unpacker, size_t goal)
{
    struct fst_stream *input = &unpacker->input;
    struct copy copy = unpacker->copy;
    size_t filled = unpacker->filled;

    while (filled < goal && !input->file->has_failed) {
        if (copy.size == 0) {
            copy = unpacker->packing == PACKING_LZ4 ? take_lz4_copy(unpacker)
                                                    : take_fastlz_copy(unpacker);
        }
        size_t size = copy.size < goal - filled ? (size_t)copy.size : goal - filled;
        if (RARELY(copy.distance > filled)) {
            fst_stream_damaged(input, "repeats bytes that it does not have");
        } else if (copy.distance > 0) {
            repeat(unpacker->bytes + filled, copy.distance, size);
        } else if (size > 0) {
            fst_take_bytes(input, unpacker->bytes + filled, size);
        }
        filled += size;
        copy.size -= size;
    }
    unpacker->copy = copy;
    unpacker->filled = filled;
}

size_t fst_unpacker_run(struct fst_unpacker *unpacker, uint64_t left, const uint8_t **bytes)
{
    size_t size = left < FRESH_SIZE ? (size_t)left : FRESH_SIZE;

    if (unpacker->filled > HISTORY_SIZE) {
        memmove(unpacker->bytes, unpacker->bytes + unpacker->filled - HISTORY_SIZE, HISTORY_SIZE);
        unpacker->filled = HISTORY_SIZE;
    }
    *bytes = unpacker->bytes + unpacker->filled;
    if (unpacker->packing == PACKING_ZLIB) {
        run_zlib(unpacker, size, size == left);
    } else {
        run_lz(unpacker, unpacker->filled + size);
    }
    if (size == left && (unpacker->copy.size > 0 || fst_stream_has_more(&unpacker->input))) {
        fail_size(unpacker);
    }
    return size;
}
