#include "wave/read/fst_block.h"

enum {
    /* The size, packed size and count of the times end a block of changes. */
    TIMES_FOOTER_SIZE = 3 * FST_NUMBER_SIZE,
};

#define CHANGES_SUBJECT "a block of changes"

bool fst_block_find(struct fst_file *file, int64_t offset, struct fst_block *block)
{
    int64_t start = offset + FST_BLOCK_START_SIZE;
    struct fst_stream stream;

    if (start > file->size) {
        return false;
    }
    fst_stream_open(&stream, file, (struct fst_part){offset, start}, "a block");
    unsigned type = fst_take_byte(&stream);
    uint64_t size = fst_take_number(&stream) - FST_NUMBER_SIZE;
    fst_stream_close(&stream);

    if (file->has_failed || type == FST_BLOCK_UNFINISHED || size > (uint64_t)(file->size - start)) {
        return false;
    }
    *block = (struct fst_block){type, offset, {start, start + (int64_t)size}};
    return true;
}

/* What is left of a block, as its parts are taken off both ends. */
struct rest {
    struct fst_file *file;
    struct fst_part part;
};

/* Returns the size, or 0 if there is not that much left. */
static int64_t fit(const struct rest *rest, uint64_t size, int64_t offset)
{
    if (size > (uint64_t)(rest->part.end - rest->part.start)) {
        fst_damaged(rest->file, offset, CHANGES_SUBJECT " is smaller than its parts");
        return 0;
    }
    return (int64_t)size;
}

static struct fst_part take_start(struct rest *rest, uint64_t size)
{
    int64_t start = rest->part.start;

    rest->part.start += fit(rest, size, start);
    return (struct fst_part){start, rest->part.start};
}

static struct fst_part take_end(struct rest *rest, uint64_t size)
{
    int64_t end = rest->part.end;

    rest->part.end -= fit(rest, size, end);
    return (struct fst_part){rest->part.end, end};
}

static void read_first_values(struct rest *rest, struct fst_changes *changes)
{
    struct fst_stream stream;

    fst_stream_open(&stream, rest->file, rest->part, CHANGES_SUBJECT);
    changes->first_ticks = fst_take_number(&stream);
    changes->last_ticks = fst_take_number(&stream);
    fst_take_bytes(&stream, NULL, FST_NUMBER_SIZE); /* the size of all the chains, unpacked */
    changes->first_values.size = fst_take_varint(&stream);
    uint64_t packed_size = fst_take_varint(&stream);
    changes->first_values.count = fst_take_varint(&stream);
    rest->part.start = fst_stream_offset(&stream);
    fst_stream_close(&stream);
    changes->first_values.part = take_start(rest, packed_size);
}

/* The times come last, and before them the index, each with its sizes after it. */
static void read_times_and_index(struct rest *rest, struct fst_changes *changes)
{
    struct fst_stream stream;

    fst_stream_open(&stream, rest->file, take_end(rest, TIMES_FOOTER_SIZE), CHANGES_SUBJECT);
    changes->times.size = fst_take_number(&stream);
    changes->times.part = take_end(rest, fst_take_number(&stream));
    changes->times.count = fst_take_number(&stream);
    fst_stream_close(&stream);

    fst_stream_open(&stream, rest->file, take_end(rest, FST_NUMBER_SIZE), CHANGES_SUBJECT);
    changes->index = take_end(rest, fst_take_number(&stream));
    fst_stream_close(&stream);
}

static void read_chains(const struct rest *rest, struct fst_changes *changes)
{
    struct fst_stream stream;

    fst_stream_open(&stream, rest->file, rest->part, CHANGES_SUBJECT);
    changes->handle_count = fst_take_varint(&stream);
    changes->chains = (struct fst_part){fst_stream_offset(&stream), rest->part.end};
    switch (fst_take_byte(&stream)) {
    case FST_CHAINS_LZ4:
        changes->packing = PACKING_LZ4;
        break;
    case FST_CHAINS_FASTLZ:
        changes->packing = PACKING_FASTLZ;
        break;
    case FST_CHAINS_ZLIB:
    case FST_CHAINS_ZLIB_OLD:
        changes->packing = PACKING_ZLIB;
        break;
    default:
        fst_stream_damaged(&stream, "is packed in an unknown way");
    }
    fst_stream_close(&stream);
}

bool fst_changes_read(struct fst_file *file, struct fst_block block, struct fst_changes *changes)
{
    struct rest rest = {file, block.body};

    *changes = (struct fst_changes){.file = file, .block = block};
    changes->first_values.subject = "the list of first values";
    changes->times.subject = "a list of times";
    read_first_values(&rest, changes);
    read_times_and_index(&rest, changes);
    read_chains(&rest, changes);
    return !file->has_failed;
}

void fst_table_open(struct fst_file *file, struct fst_table table, struct fst_stream *stream)
{
    fst_stream_open(stream, file, table.part, table.subject);
    if (table.size != stream->left) {
        fst_stream_unpack(stream, PACKING_ZLIB, table.size);
    }
}

/* A chain starts with the size that it unpacks to, or 0 if it is not packed. */
void fst_changes_open_chain(const struct fst_changes *changes, struct fst_part chain,
                            struct fst_stream *stream)
{
    fst_stream_open(stream, changes->file, chain, "a signal's list of changes");

    uint64_t size = chain.start < chain.end ? fst_take_varint(stream) : 0;
    if (size > 0) {
        fst_stream_unpack(stream, changes->packing, size);
    }
}
