#include "core/bytes.h"

#include <endian.h>
#include <stdlib.h>
#include <string.h>

bool bytes_grow(struct bytes *bytes, size_t more)
{
    size_t room = bytes->size + bytes->size / 2 + 2 * more + 1;
    unsigned char *data = realloc(bytes->data, room);

    if (!data) {
        bytes->is_broken = true;
        return false;
    }
    bytes->data = data;
    bytes->room = room;
    return true;
}

void bytes_free(struct bytes *bytes)
{
    free(bytes->data);
    *bytes = (struct bytes){0};
}

void bytes_add(struct bytes *bytes, const void *data, size_t size)
{
    if (size > 0 && bytes_reserve(bytes, size)) {
        memcpy(bytes->data + bytes->size, data, size);
        bytes->size += size;
    }
}

void bytes_add_byte(struct bytes *bytes, unsigned value)
{
    bytes_add(bytes, &(unsigned char){(unsigned char)value}, 1);
}

void bytes_add_big_endian(struct bytes *bytes, uint64_t value)
{
    bytes_add(bytes, &(uint64_t){htobe64(value)}, sizeof value);
}

void *array_make_room(void *items, size_t count, size_t item_size)
{
    return count & (count - 1) ? items : realloc(items, (count ? 2 * count : 1) * item_size);
}
