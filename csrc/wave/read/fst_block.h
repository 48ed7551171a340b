/* Where an FST's blocks lie, and the parts of a block of changes. Faults go to the file. */
#ifndef WAVE_READ_FST_BLOCK_H
#define WAVE_READ_FST_BLOCK_H

#include "wave/fst_layout.h"
#include "wave/read/fst_stream.h"

struct fst_block {
    unsigned type;
    int64_t offset;
    struct fst_part body;
};

/* False if there is no whole block at `offset`, which is not a fault in itself. */
bool fst_block_find(struct fst_file *file, int64_t offset, struct fst_block *block);

/* It is packed with zlib unless its part already has its size. */
struct fst_table {
    const char *subject;
    struct fst_part part;
    uint64_t size;
    uint64_t count;
};

struct fst_changes {
    struct fst_file *file;
    struct fst_block block;
    uint64_t first_ticks;
    uint64_t last_ticks;
    struct fst_table first_values; /* of each handle, at `first_ticks` */
    uint64_t handle_count;
    enum fst_packing packing;
    struct fst_part chains; /* a chain is one handle's changes; the packing's byte comes first */
    struct fst_part index;  /* of the chains */
    struct fst_table times; /* each as a varint, from the one before */
};

bool fst_changes_read(struct fst_file *file, struct fst_block block, struct fst_changes *changes);

void fst_table_open(struct fst_file *file, struct fst_table table, struct fst_stream *stream);

/*
 * Finds the chains of up to 64 handles, without holding the block's index. One that does not change
 * in the block gets an empty part.
 */
bool fst_index_find(const struct fst_changes *changes, const uint64_t *handles, unsigned count,
                    struct fst_part *chains);
void fst_changes_open_chain(const struct fst_changes *changes, struct fst_part chain,
                            struct fst_stream *stream);

#endif
