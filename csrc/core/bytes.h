/* A buffer that grows. A zeroed one is empty. */
#ifndef CORE_BYTES_H
#define CORE_BYTES_H

#include "core/base.h"

enum {
    MAX_VARINT_SIZE = 10,
};

struct bytes {
    unsigned char *data;
    size_t size;
    size_t room;
    bool is_broken; /* memory ran out, and something is missing */
};

bool bytes_grow(struct bytes *bytes, size_t more);
void bytes_free(struct bytes *bytes);

/* Makes room for `more` after the end. */
static inline bool bytes_reserve(struct bytes *bytes, size_t more)
{
    return bytes->room - bytes->size > more || bytes_grow(bytes, more);
}

void bytes_add(struct bytes *bytes, const void *data, size_t size);
void bytes_add_byte(struct bytes *bytes, unsigned value);
void bytes_add_big_endian(struct bytes *bytes, uint64_t value);

/* Seven bits to a byte, the lowest first. There must be room. */
static inline void bytes_put_varint(struct bytes *bytes, uint64_t value)
{
    unsigned char *at = bytes->data + bytes->size;

    for (; value > INT8_MAX; value >>= 7) {
        *at++ = (unsigned char)(value | 0x80);
    }
    *at++ = (unsigned char)value;
    bytes->size = (size_t)(at - bytes->data);
}

static inline void bytes_add_varint(struct bytes *bytes, uint64_t value)
{
    if (bytes_reserve(bytes, MAX_VARINT_SIZE)) {
        bytes_put_varint(bytes, value);
    }
}

/*
 * Makes room for one more in an array of `count` that only this allocates, by doubling it whenever
 * the count is a power of two. Without memory it returns NULL, and the array stays as it was.
 */
void *array_make_room(void *items, size_t count, size_t item_size);

#endif
