/*
 * Intel HEX, as Quartus reads it: an address counts words, not bytes, and a word takes as many
 * whole bytes as it needs, with the highest first.
 */
#include <string.h>

#include "bench/memories/contents.h"

enum record_type {
    RECORD_DATA,
    RECORD_END,
    RECORD_SEGMENT,
    RECORD_START_SEGMENT,
    RECORD_LINEAR,
    RECORD_START_LINEAR,
};

enum {
    /* A record's bytes. A checksum follows the data. */
    AT_COUNT = 0,
    AT_ADDRESS = 1,
    AT_TYPE = 3,
    AT_DATA = 4,
    FRAME_SIZE = AT_DATA + 1,
    MAX_RECORD_SIZE = FRAME_SIZE + UINT8_MAX,

    RADIX = 16,
    SEGMENT_SHIFT = 4,
    LINEAR_SHIFT = 16,
};

struct reader {
    const char *at;
    struct origin origin;
    unsigned char record[MAX_RECORD_SIZE];
    int64_t base;
    bool has_ended;
};

static void skip_space(struct reader *reader)
{
    for (; *reader->at && strchr(" \t\r\n", *reader->at); reader->at++) {
        reader->origin.line += *reader->at == '\n';
    }
}

static bool read_record(struct reader *reader, struct error *error)
{
    size_t size = 0;
    unsigned sum = 0;

    if (*reader->at == '\0') {
        return FAIL_AT(error, reader->origin, "the last record, :00000001FF, is missing");
    }
    if (*reader->at++ != ':') {
        return FAIL_AT(error, reader->origin, "a record of Intel HEX must start with ':'");
    }
    while (size < MAX_RECORD_SIZE && digit_value(reader->at[0]) < RADIX &&
           digit_value(reader->at[1]) < RADIX) {
        unsigned byte = digit_value(reader->at[0]) * RADIX + digit_value(reader->at[1]);

        reader->record[size++] = (unsigned char)byte;
        sum += byte;
        reader->at += 2;
    }
    if (!strchr(" \t\r\n", *reader->at) || size != (size_t)FRAME_SIZE + reader->record[AT_COUNT]) {
        return FAIL_AT(error, reader->origin,
                       "this record is not as many pairs of hexadecimal digits as its count says");
    }
    return (unsigned char)sum == 0 ||
           FAIL_AT(error, reader->origin, "this record's checksum is wrong");
}

static int64_t pair_at(const struct reader *reader, size_t index)
{
    return reader->record[index] << BYTE_BITS | reader->record[index + 1];
}

static void store_data(const struct reader *reader, struct contents *contents)
{
    int64_t count = reader->record[AT_COUNT];
    int64_t word_size = (contents->width + BYTE_BITS - 1) / BYTE_BITS;
    int64_t address = reader->base + pair_at(reader, AT_ADDRESS);

    for (int64_t first = 0; first < count; first += word_size) {
        int64_t last = smaller(first + word_size, count) - 1;
        struct memory_word word = {0};

        for (int64_t i = first; i <= last; i++) {
            word.bytes[last - i] = reader->record[AT_DATA + i];
        }
        contents_set(contents, address++, &word);
    }
}

static bool take_record(struct reader *reader, struct contents *contents, struct error *error)
{
    unsigned type = reader->record[AT_TYPE];

    switch (type) {
    case RECORD_DATA:
        store_data(reader, contents);
        return true;
    case RECORD_END:
        reader->has_ended = true;
        return true;
    case RECORD_SEGMENT:
    case RECORD_LINEAR:
        reader->base = pair_at(reader, AT_DATA)
                       << (type == RECORD_SEGMENT ? SEGMENT_SHIFT : LINEAR_SHIFT);
        return reader->record[AT_COUNT] == 2 ||
               FAIL_AT(error, reader->origin, "an address record must have two bytes of data");
    case RECORD_START_SEGMENT:
    case RECORD_START_LINEAR:
        return true;
    default:
        return FAIL_AT(error, reader->origin, "Intel HEX has no record of type %02X", type);
    }
}

bool hex_parse(struct contents *contents, const char *text, const char *path, struct error *error)
{
    struct reader reader = {.at = text, .origin = {path, 1}};

    while (!reader.has_ended) {
        skip_space(&reader);
        if (!read_record(&reader, error) || !take_record(&reader, contents, error)) {
            return false;
        }
    }
    return true;
}
