#include "run/export/zip_stream.h"

#include <string.h>
#include <zlib.h>

enum {
    ENTRY_MARK = 0x04034B50,
    DIRECTORY_MARK = 0x02014B50,
    END_MARK = 0x06054B50,
    VERSION_WITH_DEFLATE = 20,
    FIRST_DAY_OF_1980 = 0x21,
    /* What zlib puts round a deflated stream, and zip leaves out. */
    ZLIB_HEAD_SIZE = 2,
    ZLIB_TAIL_SIZE = 4,
    /* A comment's length, a disk's number, and two sets of attributes. */
    UNUSED_DIRECTORY_SIZE = 10,
};

static void add_number(struct bytes *bytes, size_t size, uint64_t value)
{
    for (; size > 0; size--, value >>= 8) {
        bytes_add_byte(bytes, value & UINT8_MAX);
    }
}

/* An entry's own header and its line in the directory both have these. */
static void add_details(struct bytes *bytes, const char *name, uint64_t crc, size_t packed_size,
                        size_t size)
{
    add_number(bytes, 2, VERSION_WITH_DEFLATE);
    add_number(bytes, 2, 0); /* flags */
    add_number(bytes, 2, Z_DEFLATED);
    add_number(bytes, 2, 0); /* the time of day */
    add_number(bytes, 2, FIRST_DAY_OF_1980);
    add_number(bytes, 4, crc);
    add_number(bytes, 4, packed_size);
    add_number(bytes, 4, size);
    add_number(bytes, 2, strlen(name));
    add_number(bytes, 2, 0); /* extra fields */
}

static void write_bytes(struct zip_stream *zip, const void *data, size_t size)
{
    fwrite(data, 1, size, zip->stream);
    zip->offset += size;
}

bool zip_stream_add(struct zip_stream *zip, const char *name, const void *data, size_t size,
                    struct error *error)
{
    uLong crc = crc32_z(0, data, size);
    uLongf packed_size = compressBound(size);
    struct bytes head = {0};

    if (!bytes_reserve(&zip->packed, packed_size) ||
        compress2(zip->packed.data, &packed_size, data, size, Z_BEST_SPEED) != Z_OK) {
        return FAIL_MEMORY(error);
    }
    packed_size -= ZLIB_HEAD_SIZE + ZLIB_TAIL_SIZE;
    add_number(&zip->directory, 4, DIRECTORY_MARK);
    add_number(&zip->directory, 2, VERSION_WITH_DEFLATE);
    add_details(&zip->directory, name, crc, packed_size, size);
    add_number(&zip->directory, UNUSED_DIRECTORY_SIZE, 0);
    add_number(&zip->directory, 4, zip->offset);
    bytes_add(&zip->directory, name, strlen(name));

    add_number(&head, 4, ENTRY_MARK);
    add_details(&head, name, crc, packed_size, size);
    bytes_add(&head, name, strlen(name));

    bool is_whole = !head.is_broken && !zip->directory.is_broken;
    if (is_whole) {
        write_bytes(zip, head.data, head.size);
        write_bytes(zip, zip->packed.data + ZLIB_HEAD_SIZE, packed_size);
    }
    bytes_free(&head);
    if (zip->offset >= UINT32_MAX || ++zip->entries >= UINT16_MAX) {
        return FAIL(error, "that is more than a zip archive holds; export fewer frames");
    }
    /* With room for the end, so that finishing cannot fail. */
    return (is_whole && bytes_reserve(&zip->directory, UINT8_MAX)) || FAIL_MEMORY(error);
}

void zip_stream_finish(struct zip_stream *zip)
{
    struct bytes *directory = &zip->directory;
    size_t size = directory->size;

    add_number(directory, 4, END_MARK);
    add_number(directory, 4, 0); /* the numbers of two disks */
    add_number(directory, 2, zip->entries);
    add_number(directory, 2, zip->entries);
    add_number(directory, 4, size);
    add_number(directory, 4, zip->offset);
    add_number(directory, 2, 0); /* a comment's length */
    write_bytes(zip, directory->data, directory->size);
}

void zip_stream_free(struct zip_stream *zip)
{
    bytes_free(&zip->directory);
    bytes_free(&zip->packed);
}
