/* The index of a block of changes, which says where each handle's chain is. */
#include "core/wiring.h"
#include "wave/read/fst_block.h"

#define NO_HANDLE UINT64_MAX

/* An entry is one of these three; the other two fields are 0. */
struct entry {
    uint64_t idle;  /* so many handles have no chain */
    uint64_t step;  /* a chain starts this far after the one before */
    uint64_t alias; /* a handle shares the chain of an earlier one, counted from 1 */
};

/* Each mask has a bit for each of the handles that are sought. */
struct search {
    const struct fst_changes *changes;
    uint64_t handles[SAMPLE_BITS];
    struct fst_part *chains;
    uint64_t wanted;
    uint64_t unended; /* the latest chain is theirs, and ends where the next starts */
    uint64_t aliased; /* their handles have been replaced with those that they share with */
    uint64_t found;
};

/* In the signed form, a step is positive, an alias negative, and 0 repeats the last alias. */
static struct entry take_entry(struct fst_stream *stream, bool is_signed, uint64_t *last_alias)
{
    unsigned width;
    uint64_t code = fst_take_varint_bits(stream, &width);

    if (code == 0 && !is_signed) {
        return (struct entry){.alias = fst_take_varint(stream)};
    }
    if (code % 2 == 0) {
        return (struct entry){.idle = code / 2};
    }
    if (is_signed && width < 64 && code & BIT(width - 1)) {
        *last_alias = (BIT(width) - code + 1) / 2;
    } else if (!is_signed || code > 1) {
        return (struct entry){.step = code / 2};
    }
    return (struct entry){.alias = *last_alias};
}

/* Returns the wanted that have `handle`, and gives the next higher handle that any has. */
static uint64_t match(const struct search *search, uint64_t handle, uint64_t *next)
{
    uint64_t matches = 0;

    *next = NO_HANDLE;
    for (uint64_t rest = search->wanted; rest; rest &= rest - 1) {
        uint64_t own = search->handles[lowest_bit(rest)];

        matches |= own == handle ? BIT(lowest_bit(rest)) : 0;
        *next = own > handle && own < *next ? own : *next;
    }
    return matches;
}

static void start_chain(struct search *search, uint64_t owners, int64_t offset)
{
    for (uint64_t rest = search->unended; rest; rest &= rest - 1) {
        search->chains[lowest_bit(rest)].end = offset;
    }
    for (uint64_t rest = owners; rest; rest &= rest - 1) {
        search->chains[lowest_bit(rest)] = (struct fst_part){offset, search->changes->chains.end};
    }
    search->unended = owners;
    search->found |= owners;
}

static void redirect(struct search *search, uint64_t sharers, uint64_t handle)
{
    for (uint64_t rest = sharers; rest; rest &= rest - 1) {
        search->handles[lowest_bit(rest)] = handle;
    }
    search->aliased |= sharers;
}

static void scan(struct search *search, struct fst_stream *stream)
{
    const struct fst_changes *changes = search->changes;
    bool is_signed = changes->block.type == FST_BLOCK_CHANGES_SIGNED;
    int64_t offset = changes->chains.start;
    uint64_t last_alias = 0;
    uint64_t handle = 0;
    uint64_t next = 0;

    while (handle < changes->handle_count && !changes->file->has_failed) {
        struct entry entry = take_entry(stream, is_signed, &last_alias);
        uint64_t matches = handle >= next ? match(search, handle, &next) : 0;

        if (entry.idle > 0 && entry.idle <= changes->handle_count - handle) {
            handle += entry.idle;
        } else if (entry.step > 0 && entry.step < (uint64_t)(changes->chains.end - offset)) {
            offset += (int64_t)entry.step;
            start_chain(search, matches, offset);
            handle++;
        } else if (entry.alias > 0 && entry.alias <= handle) {
            redirect(search, matches, entry.alias - 1);
            handle++;
        } else {
            fst_stream_damaged(stream, "points to nothing");
        }
    }
    if (fst_stream_has_more(stream)) {
        fst_stream_damaged(stream, "is too long");
    }
}

static void search_for(struct search *search, uint64_t wanted)
{
    struct fst_stream stream;

    search->wanted = wanted;
    search->unended = 0;
    fst_stream_open(&stream, search->changes->file, search->changes->index, "a block's index");
    scan(search, &stream);
    fst_stream_close(&stream);
}

bool fst_index_find(const struct fst_changes *changes, const uint64_t *handles, unsigned count,
                    struct fst_part *chains)
{
    struct search search = {.changes = changes, .chains = chains};
    uint64_t all = 0;

    for (unsigned i = 0; i < count; i++) {
        search.handles[i] = handles[i];
        chains[i] = (struct fst_part){0, 0};
        all |= BIT(i);
    }
    search_for(&search, all);
    if (search.aliased) {
        search_for(&search, search.aliased);
    }
    if (search.aliased & ~search.found) {
        fst_damaged(changes->file, changes->index.start,
                    "a signal shares the changes of one that has none");
    }
    return !changes->file->has_failed;
}
