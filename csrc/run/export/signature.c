#include "run/export/signature.h"

#include <inttypes.h>
#include <zlib.h>

enum {
    BLOCK_SIZE = 1024,
};

static uint32_t add_row(uint32_t crc, const struct vectors *vectors, int64_t frame, int64_t row)
{
    unsigned char block[BLOCK_SIZE + sizeof(uint32_t)];
    size_t filled = 0;

    for (int64_t i = 0; i < vectors->raster.row_words; i++) {
        uint32_t word = vectors->source->row_word(vectors, frame, row, i);

        for (unsigned byte = vectors->raster.word_bytes; byte-- > 0;) {
            block[filled++] = (unsigned char)(word >> byte * BYTE_BITS);
        }
        if (filled >= BLOCK_SIZE || i + 1 == vectors->raster.row_words) {
            crc = (uint32_t)crc32_z(crc, block, filled);
            filled = 0;
        }
    }
    return crc;
}

uint32_t signature_of_row(const struct vectors *vectors, int64_t frame, int64_t row)
{
    return add_row(0, vectors, frame, row);
}

uint32_t signature_of_frame(const struct vectors *vectors, int64_t frame)
{
    uint32_t crc = 0;

    for (int64_t row = 0; row < vectors->raster.rows; row++) {
        crc = add_row(crc, vectors, frame, row);
    }
    return crc;
}

void signature_describe(const struct vectors *vectors, struct header *header)
{
    const struct raster *raster = &vectors->raster;

    header_add(header, "signatures", "CRC-32 of %" PRId64 " rows of %" PRId64 " words of %s",
               raster->rows, raster->row_words, count_show(raster->word_bytes, "byte").text);
    header_add(header, "word", "%s", vectors->raster.word_meaning);
}
