/* The declarations of an FST. Each variable that is not an alias takes the next handle. */
#include <inttypes.h>
#include <stdlib.h>

#include "wave/read/fst.h"

enum {
    REAL_BITS = 64,
    /* A port of extended VCD stores a state and two strengths for each bit, and two blanks. */
    PORT_BYTES_PER_BIT = 3,
    PORT_BLANKS = 2,
};

struct entry {
    unsigned tag;
    struct slice text; /* empty for an attribute that is not a comment */
    bool is_too_long;
    /* Of a variable */
    uint64_t handle;
    bool is_alias;
    struct fst_storage storage;
};

struct names {
    struct wave *wave;
    struct fst_stream stream;
    uint64_t handle_count;
    uint64_t total_size;
    struct fst_storage *storage;
    struct scope_path scope;
    char text[MAX_NAME_SIZE];
};

static void open_names(struct fst *fst, struct fst_stream *stream)
{
    const char *subject = "the list of names";

    if (fst->loose_names.size > 0) {
        fst_stream_open(stream, &fst->loose_names, (struct fst_part){0, fst->loose_names.size},
                        subject);
        return;
    }
    fst_stream_open(stream, &fst->file, fst->names.body, subject);

    uint64_t size = fst_take_number(stream);
    if (fst->names.type == FST_BLOCK_NAMES_LZ4_TWICE) {
        fst_stream_unpack(stream, PACKING_LZ4, fst_take_varint(stream));
    }
    fst_stream_unpack(stream, fst->names.type == FST_BLOCK_NAMES_GZIP ? PACKING_ZLIB : PACKING_LZ4,
                      size);
}

static void take_text(struct names *names, struct entry *entry)
{
    size_t size = 0;

    for (unsigned byte = fst_take_byte(&names->stream); byte != '\0';
         byte = fst_take_byte(&names->stream)) {
        entry->is_too_long = size == sizeof names->text;
        if (!entry->is_too_long) {
            names->text[size++] = (char)(is_blank((char)byte) ? ' ' : byte);
        }
    }
    entry->text = slice_trim((struct slice){names->text, names->text + size});
}

static void take_scope(struct names *names, struct entry *entry)
{
    fst_take_byte(&names->stream); /* its kind */
    take_text(names, entry);
    while (fst_take_byte(&names->stream) != '\0') { /* the name of its module */
    }
}

static void take_attribute(struct names *names, struct entry *entry)
{
    unsigned type = fst_take_byte(&names->stream);
    unsigned subtype = fst_take_byte(&names->stream);

    take_text(names, entry);
    fst_take_varint(&names->stream);
    if (type != FST_ATTRIBUTE_COMMENT || subtype != FST_ATTRIBUTE_COMMENT) {
        entry->text.end = entry->text.start;
    }
}

static bool is_real(unsigned tag)
{
    return tag == FST_TAG_REAL || tag == FST_TAG_REAL_PARAMETER || tag == FST_TAG_REALTIME ||
           tag == FST_TAG_SHORTREAL;
}

static void take_variable(struct names *names, struct entry *entry)
{
    struct fst_stream *stream = &names->stream;

    fst_take_byte(stream); /* its direction */
    take_text(names, entry);

    uint64_t size = fst_take_varint(stream);
    uint64_t alias = fst_take_varint(stream);
    if (size > INT32_MAX) {
        fst_stream_damaged(stream, "has a signal of more than 2^31 bits");
    }
    if (alias > names->handle_count) {
        fst_stream_damaged(stream, "has a second name for a signal that it has not declared");
    }
    size = entry->tag == FST_TAG_STRING ? 0 : size;
    size = is_real(entry->tag) ? sizeof(double) : size;
    entry->storage = (struct fst_storage){(uint32_t)size, is_real(entry->tag), names->total_size};
    entry->is_alias = alias > 0;
    entry->handle = entry->is_alias ? alias - 1 : names->handle_count++;
    names->total_size += entry->is_alias ? 0 : size;
}

static bool take_entry(struct names *names, struct entry *entry)
{
    if (!fst_stream_has_more(&names->stream)) {
        return false;
    }
    *entry = (struct entry){.tag = fst_take_byte(&names->stream)};
    if (entry->tag <= FST_TAG_LAST_VARIABLE) {
        take_variable(names, entry);
    } else if (entry->tag == FST_TAG_SCOPE) {
        take_scope(names, entry);
    } else if (entry->tag == FST_TAG_ATTRIBUTE) {
        take_attribute(names, entry);
    } else if (entry->tag != FST_TAG_SCOPE_END && entry->tag != FST_TAG_ATTRIBUTE_END) {
        fst_stream_damaged(&names->stream, "has an entry of an unknown kind");
    }
    return !names->stream.file->has_failed;
}

static bool declare_signal(struct names *names, const struct entry *entry, struct error *error)
{
    struct signal_table *table = &names->wave->table;
    struct signal signal = {.net = (int64_t)entry->handle};
    int64_t width = entry->storage.size;

    if (entry->storage.is_real) {
        signal.kind = SIGNAL_REAL;
        width = REAL_BITS;
    } else if (entry->tag == FST_TAG_PORT) {
        signal.kind = SIGNAL_OTHER;
        width = (width - PORT_BLANKS) / PORT_BYTES_PER_BIT;
    } else if (entry->tag == FST_TAG_EVENT || width == 0) {
        signal.kind = SIGNAL_OTHER;
    }
    signal.scope = scope_path_keep(&names->scope, table, error);
    return signal.scope &&
           signal_table_add(table, signal, entry->text, (int32_t)larger(width, 1), error);
}

static bool declare(struct names *names, const struct entry *entry, struct error *error)
{
    switch (entry->tag) {
    case FST_TAG_ATTRIBUTE:
        timeline_read_comment(names->wave, entry->text);
        return true;
    case FST_TAG_ATTRIBUTE_END:
        return true;
    case FST_TAG_SCOPE_END:
        scope_path_leave(&names->scope);
        return true;
    default:
        break;
    }
    if (entry->is_too_long) {
        return fail_long_name(error);
    }
    return entry->tag == FST_TAG_SCOPE ? scope_path_enter(&names->scope, entry->text, error)
                                       : declare_signal(names, entry, error);
}

static void note_storage(const struct names *names, const struct entry *entry)
{
    const struct routing *routing = &names->wave->player.routing;

    if (entry->tag <= FST_TAG_LAST_VARIABLE && !entry->is_alias) {
        const struct route *route = routing_find(routing, (int64_t)entry->handle);

        if (route) {
            names->storage[route - routing->routes] = entry->storage;
        }
    }
}

static bool read_entries(struct names *names, struct error *error)
{
    struct fst *fst = names->wave->reader;
    struct entry entry;
    bool is_read = true;

    open_names(fst, &names->stream);
    while (is_read && take_entry(names, &entry)) {
        if (names->storage) {
            note_storage(names, &entry);
        } else {
            is_read = declare(names, &entry, error);
        }
    }
    struct fst_file *file = names->stream.file;
    if (is_read && names->handle_count != fst->handle_count) {
        fst_damaged(file, names->stream.part.start,
                    "it names %" PRIu64 " signals, where the header has %" PRIu64,
                    names->handle_count, fst->handle_count);
    }
    fst->first_values_size = names->total_size;
    fst_stream_close(&names->stream);
    return fst_is_sound(file, error) && is_read;
}

bool fst_read_names(struct wave *wave, struct fst_storage *storage, struct error *error)
{
    struct names *names = calloc(1, sizeof *names);

    if (!names) {
        return FAIL_MEMORY(error);
    }
    names->wave = wave;
    names->storage = storage;

    bool is_read = read_entries(names, error);
    free(names);
    return is_read;
}
