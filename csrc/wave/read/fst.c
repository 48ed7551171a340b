/*
 * GTKWave's FST. Each signal's changes are packed apart, so only those that drive pins are read,
 * and each through a window of its own: memory does not depend on the size of the writer's blocks.
 */
#include "wave/read/fst.h"

#include <endian.h>
#include <fcntl.h>
#include <inttypes.h>
#include <math.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/file.h"
#include "wave/read/sample_period.h"

enum {
    /* After the size that it unpacks to. */
    WRAPPED_OFFSET = FST_BLOCK_START_SIZE + FST_NUMBER_SIZE,
    FS_EXPONENT = -15,
    MAX_EXPONENT = 2,
};

static bool is_wrapper(struct slice head)
{
    return slice_size(head) >= WRAPPED_OFFSET + strlen(GZIP_MAGIC) &&
           (unsigned char)*head.start == FST_BLOCK_WRAPPER &&
           memcmp(head.start + WRAPPED_OFFSET, GZIP_MAGIC, strlen(GZIP_MAGIC)) == 0;
}

static bool is_header(struct slice head)
{
    uint64_t length = htobe64(FST_HEADER_LENGTH);

    return slice_size(head) >= FST_BLOCK_START_SIZE && *head.start == FST_BLOCK_HEADER &&
           memcmp(head.start + 1, &length, sizeof length) == 0;
}

static bool recognise(struct slice head)
{
    return is_header(head) || is_wrapper(head);
}

static int64_t size_of(int descriptor)
{
    struct stat status;

    return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
}

/* Makes what the byte stream holds our file. */
static bool take_source(struct byte_stream *input, struct fst_file *file, struct error *error)
{
    file->is_unpacked |= input->gzip != NULL;
    file->descriptor = byte_stream_as_file(input, error);
    if (file->descriptor < 0) {
        return false;
    }
    file->size = size_of(file->descriptor);
    return !input->is_cut ||
           FAIL(error, "the FST is cut off at byte %" PRId64 ", inside its gzip", input->done);
}

static bool open_file(struct byte_stream *input, struct fst_file *file, struct error *error)
{
    file->name = input->name;
    if (!take_source(input, file, error)) {
        return false;
    }
    if (!is_wrapper(byte_stream_head(input))) {
        return true;
    }
    int wrapper = file->descriptor;

    file->descriptor = -1;
    lseek(wrapper, WRAPPED_OFFSET, SEEK_SET);
    if (!byte_stream_switch(input, wrapper, error) || !take_source(input, file, error)) {
        return false;
    }
    return is_header(byte_stream_head(input)) || fst_damaged(file, 0, "it has no header") ||
           fst_is_sound(file, error);
}

static bool fail_cut(int64_t offset, struct error *error)
{
    return FAIL(error,
                "the FST is cut off or damaged at byte %" PRId64 ", before its signals' names; one "
                "that its simulator did not close needs the .hier file that was left beside it",
                offset);
}

/* The header has e as a real, to show the writer's byte order. */
static void read_byte_order(struct fst *fst, struct fst_stream *stream)
{
    uint64_t ours;
    uint64_t theirs;

    memcpy(&ours, &(double){M_E}, sizeof ours);
    fst_take_bytes(stream, &theirs, sizeof theirs);
    fst->swaps_reals = theirs != ours;
    if (fst->swaps_reals && __builtin_bswap64(theirs) != ours) {
        fst_stream_damaged(stream, "does not give the order of its bytes");
    }
}

/* A tick is a power of ten seconds. */
static void read_time_unit(struct wave *wave, struct fst_stream *stream)
{
    int exponent = (int8_t)fst_take_byte(stream); /* NOLINT(bugprone-signed-char-misuse) */

    if (exponent >= FS_EXPONENT && exponent <= MAX_EXPONENT) {
        decimal_scale((struct decimal){1, exponent}, 1, -FS_EXPONENT, &wave->timeline.tick_fs);
    } else if (!wave->options.timescale) {
        fst_stream_damaged(stream,
                           "has no time unit from 1 fs to 100 s; give one with --timescale");
    }
}

static bool read_header(struct wave *wave, struct error *error)
{
    struct fst *fst = wave->reader;
    struct fst_block header;
    struct fst_stream stream;
    char version[FST_VERSION_SIZE + 1] = "";

    if (!fst_block_find(&fst->file, 0, &header)) {
        return fst_is_sound(&fst->file, error) && fail_cut(fst->file.size, error);
    }
    fst_stream_open(&stream, &fst->file, header.body, "the header");
    fst_take_bytes(&stream, NULL, 2 * FST_NUMBER_SIZE); /* the first and the last time */
    read_byte_order(fst, &stream);
    fst_take_bytes(&stream, NULL,
                   3 * FST_NUMBER_SIZE); /* the writer's memory, scopes and variables */
    fst->handle_count = fst_take_number(&stream);
    fst_take_bytes(&stream, NULL, FST_NUMBER_SIZE); /* blocks */
    read_time_unit(wave, &stream);
    fst_take_bytes(&stream, version, FST_VERSION_SIZE);
    fst_take_bytes(&stream, NULL, FST_DATE_SIZE + 1); /* and the language */
    wave->timeline.zero_ticks.digits = (int64_t)fst_take_number(&stream);
    fst_stream_close(&stream);

    timeline_read_version(wave, slice_trim(slice_of(version)));
    fst->changes = (struct fst_part){header.body.end, header.body.end};
    return fst_is_sound(&fst->file, error);
}

/* The changes come first and the rest once each, so a block whose type is damaged stands out. */
static bool place_block(struct fst *fst, struct fst_block block, struct fst_block *widths)
{
    struct fst_block *place = NULL;

    switch (block.type) {
    case FST_BLOCK_CHANGES:
    case FST_BLOCK_CHANGES_SHARED:
    case FST_BLOCK_CHANGES_SIGNED:
        if (block.offset == fst->changes.end) {
            fst->changes.end = block.body.end;
            return true;
        }
        break;
    case FST_BLOCK_WIDTHS:
        place = widths;
        break;
    case FST_BLOCK_BLACKOUTS:
        place = &fst->blackouts;
        break;
    case FST_BLOCK_NAMES_GZIP:
    case FST_BLOCK_NAMES_LZ4:
    case FST_BLOCK_NAMES_LZ4_TWICE:
        place = &fst->names;
        break;
    default:
        break;
    }
    if (!place || place->offset > 0) {
        return fst_damaged(&fst->file, block.offset, "a block of type %u does not belong here",
                           block.type);
    }
    *place = block;
    return true;
}

static bool open_loose_names(struct wave *wave, struct error *error)
{
    struct fst *fst = wave->reader;
    struct fst_file *file = &fst->loose_names;

    if (strcmp(wave->options.path, "-") == 0 ||
        !path_format(fst->loose_path, error, "%s.hier", wave->options.path)) {
        return false;
    }
    file->name = fst->loose_path;
    file->descriptor = open(file->name, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    file->size = size_of(file->descriptor);
    return file->size > 0;
}

static bool find_blocks(struct wave *wave, struct error *error)
{
    struct fst *fst = wave->reader;
    struct fst_block widths = {0}; /* not read, as the names give them too */
    struct fst_block block;
    int64_t offset = fst->changes.start;

    while (fst_block_find(&fst->file, offset, &block) && place_block(fst, block, &widths)) {
        offset = block.body.end;
    }
    if (fst->names.offset > 0 && offset < fst->file.size) {
        fst_damaged(&fst->file, offset, "what follows the signals' names is not a whole block");
    }
    return fst_is_sound(&fst->file, error) &&
           (fst->names.offset > 0 || open_loose_names(wave, error) || fail_cut(offset, error));
}

static bool infer_period(struct wave *wave, struct error *error)
{
    struct fst *fst = wave->reader;
    struct time_stamps stamps = {0};
    struct fst_block block;
    struct fst_changes changes;

    if (fst->changes.start < fst->changes.end &&
        fst_block_find(&fst->file, fst->changes.start, &block) &&
        fst_changes_read(&fst->file, block, &changes)) {
        struct fst_stream times;
        uint64_t ticks = 0;

        fst_table_open(&fst->file, changes.times, &times);
        for (size_t i = 0; i < MAX_TIME_STAMPS && fst_stream_has_more(&times); i++) {
            ticks += fst_take_varint(&times);
            time_stamps_add(&stamps, (struct decimal){(int64_t)ticks, 0}, wave->timeline.tick_fs);
        }
        fst_stream_close(&times);
    }
    wave_infer_period(wave, &stamps);
    return fst_is_sound(&fst->file, error);
}

static bool open_fst(struct wave *wave, struct error *error)
{
    struct fst *fst = wave->reader;

    wave->header.format = "FST";
    fst->loose_names.descriptor = -1;
    return open_file(&wave->input, &fst->file, error) && read_header(wave, error) &&
           find_blocks(wave, error) && fst_read_names(wave, NULL, error) &&
           timeline_open(wave, error) &&
           (!timeline_lacks_period(wave) || infer_period(wave, error));
}

static void close_fst(struct wave *wave)
{
    const struct fst *fst = wave->reader;

    if (fst->file.descriptor >= 0) {
        close(fst->file.descriptor);
    }
    if (fst->loose_names.descriptor >= 0) {
        close(fst->loose_names.descriptor);
    }
}

const struct wave_format fst_format = {
    .reader_size = sizeof(struct fst),
    .recognise = recognise,
    .open = open_fst,
    .play = fst_play,
    .close = close_fst,
};
