/*
 * Writes GTKWave's FST: a header, blocks of changes sorted by track, the tracks' widths, and their
 * names. vcd2fst would do it too, but slowly, in over 100 MB, and with the date in the file.
 */
#include <endian.h>
#include <errno.h>
#include <lz4.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "core/bytes.h"
#include "wave/fst_layout.h"
#include "wave/write/format.h"

enum {
    MAX_COMMENT_SIZE = 500,
    PICOSECONDS_EXPONENT = -12,
    /* A block ends at the first time after it holds this many bytes. */
    BLOCK_SIZE = 2 << 20,
};

/* One track's changes in the open block. Each starts with how many times have passed. */
struct chain {
    struct bytes changes;
    size_t time_index;
    /* The latest value: bits, or for a wide track digits that start at `digits_at`. */
    uint64_t level;
    uint64_t unknown;
    size_t digits_at;
};

struct fst_writer {
    struct chain *chains;
    struct bytes values; /* every track's digits at the start of the block */
    struct bytes times;
    struct bytes block;
    struct bytes packed;
    struct bytes index;
    size_t time_count;
    size_t held;
    uint64_t listed_time; /* the latest in `times` */
    uint64_t block_time;
    uint64_t first_time;
    uint64_t blocks;
    uint64_t scopes;
};

static void write_block(struct dump *dump, unsigned type)
{
    struct fst_writer *fst = dump->writer;
    uint64_t length = htobe64(fst->block.size + sizeof length);

    if (fst->block.is_broken || fst->times.is_broken || fst->index.is_broken) {
        dump->failure = ENOMEM;
    }
    dump_write(dump, &(unsigned char){(unsigned char)type}, 1);
    dump_write(dump, &length, sizeof length);
    dump_write(dump, fst->block.data, fst->block.size);
    fst->block.size = 0;
}

static void write_header(struct dump *dump)
{
    static const char VERSION_AND_DATE[FST_VERSION_SIZE + FST_DATE_SIZE] = DUMP_WRITER;
    struct fst_writer *fst = dump->writer;
    const uint64_t counts[] = {BLOCK_SIZE, fst->scopes, dump->track_count, dump->track_count,
                               fst->blocks};

    bytes_add_big_endian(&fst->block, fst->first_time);
    bytes_add_big_endian(&fst->block, dump->time);
    /* From this a reader learns the byte order of reals. */
    bytes_add(&fst->block, &(double){M_E}, sizeof(double));
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        bytes_add_big_endian(&fst->block, counts[i]);
    }
    bytes_add_byte(&fst->block, (unsigned char)PICOSECONDS_EXPONENT);
    bytes_add(&fst->block, VERSION_AND_DATE, sizeof VERSION_AND_DATE);
    bytes_add_byte(&fst->block, FST_LANGUAGE_VERILOG);
    bytes_add_big_endian(&fst->block, (uint64_t)dump->zero_ps);
    write_block(dump, FST_BLOCK_HEADER);
}

static void begin(struct dump *dump)
{
    struct fst_writer *fst = dump->writer;

    fst->chains = calloc(dump->track_count + 1, sizeof *fst->chains);
    for (size_t i = 0; fst->chains && i < dump->track_count; i++) {
        fst->chains[i].unknown = UINT64_MAX;
        for (uint32_t bit = 0; bit < dump->tracks[i].width; bit++) {
            bytes_add_byte(&fst->values, 'x');
        }
    }
    if (!fst->chains || fst->values.is_broken) {
        dump->failure = ENOMEM;
    }
    write_header(dump);
}

static void pack_lz4(struct dump *dump, const struct bytes *plain)
{
    struct bytes *packed = &((struct fst_writer *)dump->writer)->packed;
    int bound = LZ4_compressBound((int)plain->size);

    packed->size = 0;
    if (plain->is_broken || !bytes_reserve(packed, (size_t)bound)) {
        dump->failure = ENOMEM;
        return;
    }
    packed->size = (size_t)LZ4_compress_default((const char *)plain->data, (char *)packed->data,
                                                (int)plain->size, bound);
}

/* A reader takes equal sizes to mean that the bytes are not packed. */
static const struct bytes *pack_zlib(struct fst_writer *fst, const struct bytes *plain)
{
    uLongf size = compressBound(plain->size);

    fst->packed.size = 0;
    if (!bytes_reserve(&fst->packed, size) ||
        compress2(fst->packed.data, &size, plain->data, plain->size, Z_BEST_SPEED) != Z_OK ||
        size >= plain->size) {
        return plain;
    }
    fst->packed.size = size;
    return &fst->packed;
}

static void add_chain(struct dump *dump, const struct bytes *changes)
{
    struct fst_writer *fst = dump->writer;

    pack_lz4(dump, changes);

    bool is_smaller = fst->packed.size < changes->size;
    const struct bytes *chosen = is_smaller ? &fst->packed : changes;
    bytes_add_varint(&fst->block, is_smaller ? changes->size : 0);
    bytes_add(&fst->block, chosen->data, chosen->size);
}

/* The index has an odd number for each step to a chain, and an even one for tracks with none. */
static void add_chains(struct dump *dump)
{
    struct fst_writer *fst = dump->writer;
    uint64_t idle = 0;

    bytes_add_varint(&fst->block, dump->track_count);
    size_t previous = fst->block.size;
    bytes_add_byte(&fst->block, FST_CHAINS_LZ4);
    fst->index.size = 0;
    for (size_t i = 0; i < dump->track_count; i++) {
        if (fst->chains[i].changes.size == 0) {
            idle++;
            continue;
        }
        if (idle > 0) {
            bytes_add_varint(&fst->index, idle << 1);
            idle = 0;
        }
        bytes_add_varint(&fst->index, (fst->block.size - previous) << 1 | 1);
        previous = fst->block.size;
        add_chain(dump, &fst->chains[i].changes);
    }
    if (idle > 0) {
        bytes_add_varint(&fst->index, idle << 1);
    }
    bytes_add(&fst->block, fst->index.data, fst->index.size);
    bytes_add_big_endian(&fst->block, fst->index.size);
}

static void restart_chains(struct dump *dump)
{
    struct fst_writer *fst = dump->writer;
    size_t at = 0;

    for (size_t i = 0; i < dump->track_count; i++) {
        struct chain *chain = &fst->chains[i];
        uint32_t width = dump->tracks[i].width;

        if (chain->changes.size > 0 && width > sizeof chain->level * BYTE_BITS) {
            memcpy(fst->values.data + at, chain->changes.data + chain->digits_at, width);
        } else if (chain->changes.size > 0 && width > 0) {
            dump_spell((char *)fst->values.data + at, width, chain->level, chain->unknown);
        }
        at += width;
        bytes_free(&chain->changes);
        chain->time_index = 0;
    }
}

static void write_changes(struct dump *dump)
{
    struct fst_writer *fst = dump->writer;
    const struct bytes *values = pack_zlib(fst, &fst->values);
    size_t unpacked = 0;

    for (size_t i = 0; i < dump->track_count; i++) {
        unpacked += fst->chains[i].changes.size;
    }
    bytes_add_big_endian(&fst->block, fst->block_time);
    bytes_add_big_endian(&fst->block, fst->listed_time);
    bytes_add_big_endian(&fst->block, unpacked);
    bytes_add_varint(&fst->block, fst->values.size);
    bytes_add_varint(&fst->block, values->size);
    bytes_add_varint(&fst->block, dump->track_count);
    bytes_add(&fst->block, values->data, values->size);
    add_chains(dump);

    const struct bytes *times = pack_zlib(fst, &fst->times);
    bytes_add(&fst->block, times->data, times->size);
    bytes_add_big_endian(&fst->block, fst->times.size);
    bytes_add_big_endian(&fst->block, times->size);
    bytes_add_big_endian(&fst->block, fst->time_count);
    write_block(dump, FST_BLOCK_CHANGES);

    restart_chains(dump);
    fst->blocks++;
    fst->times.size = 0;
    fst->time_count = 0;
    fst->listed_time = 0;
    fst->held = 0;
}

static void list_time(struct dump *dump)
{
    struct fst_writer *fst = dump->writer;

    if (RARELY(fst->time_count == 0)) {
        fst->block_time = dump->time;
        fst->first_time = fst->blocks == 0 ? dump->time : fst->first_time;
    }
    bytes_add_varint(&fst->times, dump->time - fst->listed_time);
    fst->listed_time = dump->time;
    fst->time_count++;
    dump->owes_time = false;
}

/* Returns the chain, with room for `size` bytes and two numbers, or NULL after a failure. */
static inline struct chain *start_change(struct dump *dump, size_t track, size_t size,
                                         uint64_t *step)
{
    struct fst_writer *fst = dump->writer;

    if (RARELY(dump->failure)) {
        return NULL;
    }
    if (dump->owes_time) {
        if (RARELY(fst->held + fst->times.size >= BLOCK_SIZE)) {
            write_changes(dump);
        }
        list_time(dump);
    }
    struct chain *chain = &fst->chains[track];
    if (RARELY(!bytes_reserve(&chain->changes, size + MAX_VARINT_SIZE + MAX_VARINT_SIZE))) {
        dump->failure = ENOMEM;
        return NULL;
    }
    *step = fst->time_count - 1 - chain->time_index;
    chain->time_index = fst->time_count - 1;
    fst->held += size + 1;
    return chain;
}

static void put_digits(struct dump *dump, size_t track, const char *digits)
{
    uint32_t width = dump->tracks[track].width;
    uint64_t step;
    struct chain *chain = start_change(dump, track, width, &step);

    if (chain) {
        bytes_put_varint(&chain->changes, step << FST_STEP_SHIFT | 1);
        chain->digits_at = chain->changes.size;
        bytes_add(&chain->changes, digits, width);
    }
}

static void put_bits(struct dump *dump, size_t track, uint64_t level, uint64_t unknown)
{
    uint32_t width = dump->tracks[track].width;
    size_t size = unknown ? width : (width + BYTE_BITS - 1) / BYTE_BITS;
    uint64_t step;
    struct chain *chain = start_change(dump, track, size, &step);

    if (!chain) {
        return;
    }
    struct bytes *changes = &chain->changes;
    chain->level = level;
    chain->unknown = unknown;
    if (width == 1) {
        step <<= unknown ? FST_STEP_SHIFT_STATE : FST_STEP_SHIFT_LEVEL;
        bytes_put_varint(changes, step | level << 1 | (unknown != 0));
        return;
    }
    bytes_put_varint(changes, step << FST_STEP_SHIFT | (unknown != 0));
    if (RARELY(unknown)) {
        dump_spell((char *)changes->data + changes->size, width, level, unknown);
    } else {
        uint64_t packed = htobe64(level << (sizeof level * BYTE_BITS - width));

        memcpy(changes->data + changes->size, &packed, sizeof packed);
    }
    changes->size += size;
}

static void put_string(struct dump *dump, size_t track, const char *text)
{
    uint64_t step;
    struct chain *chain = start_change(dump, track, strlen(text), &step);

    if (chain) {
        bytes_put_varint(&chain->changes, step << FST_STEP_SHIFT);
        bytes_put_varint(&chain->changes, strlen(text));
        bytes_add(&chain->changes, text, strlen(text));
    }
}

static void write_widths(struct dump *dump)
{
    struct fst_writer *fst = dump->writer;

    fst->index.size = 0;
    for (size_t i = 0; i < dump->track_count; i++) {
        uint32_t width = dump->tracks[i].width;

        bytes_add_varint(&fst->index, width == TRACK_TEXT ? UINT32_MAX : width);
    }
    bytes_add_big_endian(&fst->block, fst->index.size);
    bytes_add_big_endian(&fst->block, dump->track_count);
    bytes_add(&fst->block, fst->index.data, fst->index.size);
    write_block(dump, FST_BLOCK_WIDTHS);
}

static void enter(struct dump *dump, const char *scope)
{
    struct fst_writer *fst = dump->writer;

    fst->scopes++;
    bytes_add_byte(&fst->index, FST_TAG_SCOPE);
    bytes_add_byte(&fst->index, FST_SCOPE_MODULE);
    bytes_add(&fst->index, scope, strlen(scope) + 1);
    bytes_add_byte(&fst->index, '\0'); /* the module's name */
}

static void leave(struct dump *dump)
{
    bytes_add_byte(&((struct fst_writer *)dump->writer)->index, FST_TAG_SCOPE_END);
}

static void declare(struct dump *dump, size_t index)
{
    struct bytes *names = &((struct fst_writer *)dump->writer)->index;
    const struct track *track = &dump->tracks[index];
    char label[TRACK_NAME_SIZE];

    track_label(track, " ", label);
    bytes_add_byte(names, track->width == TRACK_TEXT ? FST_TAG_STRING : FST_TAG_WIRE);
    bytes_add_byte(names, FST_DIRECTION_NONE);
    bytes_add(names, label, strlen(label) + 1);
    bytes_add_varint(names, track->width);
    bytes_add_varint(names, 0); /* it is no alias */
}

static void write_names(struct dump *dump)
{
    struct fst_writer *fst = dump->writer;

    fst->index.size = 0;
    for (const char *line = dump->comment; line && *line; line = strchr(line, '\n') + 1) {
        bytes_add(
            &fst->index,
            (unsigned char[]){FST_TAG_ATTRIBUTE, FST_ATTRIBUTE_COMMENT, FST_ATTRIBUTE_COMMENT}, 3);
        bytes_add(&fst->index, line, (size_t)smaller(strchr(line, '\n') - line, MAX_COMMENT_SIZE));
        bytes_add(&fst->index, (unsigned char[]){'\0', 0}, 2); /* and no argument */
    }
    dump_walk(dump);
    pack_lz4(dump, &fst->index);
    bytes_add_big_endian(&fst->block, fst->index.size);
    bytes_add(&fst->block, fst->packed.data, fst->packed.size);
    write_block(dump, FST_BLOCK_NAMES_LZ4);
}

static void end(struct dump *dump)
{
    if (dump->failure) {
        return;
    }
    if (dump->owes_time) {
        list_time(dump);
    }
    write_changes(dump);
    write_widths(dump);
    write_names(dump);
    if (!dump->failure && fseek(dump->output.stream, 0, SEEK_SET) != 0) {
        dump->failure = errno;
    }
    write_header(dump);
}

static void destroy(struct dump *dump)
{
    struct fst_writer *fst = dump->writer;

    for (size_t i = 0; fst->chains && i < dump->track_count; i++) {
        bytes_free(&fst->chains[i].changes);
    }
    free(fst->chains);
    bytes_free(&fst->values);
    bytes_free(&fst->times);
    bytes_free(&fst->block);
    bytes_free(&fst->packed);
    bytes_free(&fst->index);
}

const struct dump_class fst_dump = {
    sizeof(struct fst_writer),
    begin,
    enter,
    leave,
    declare,
    put_bits,
    put_digits,
    put_string,
    end,
    destroy,
};
