/* What the parts of the FST reader share. The net of a signal is its handle, counted from 0. */
#ifndef WAVE_READ_FST_H
#define WAVE_READ_FST_H

#include "wave/read/format.h"
#include "wave/read/fst_block.h"

struct fst {
    struct fst_file file;
    uint64_t handle_count;
    uint64_t first_values_size; /* of all the handles */
    bool swaps_reals;           /* the writer's byte order is not ours */
    struct fst_part changes;    /* all the whole blocks of them */
    struct fst_block blackouts;
    struct fst_block names;
    /* A writer keeps the names in a second file until it closes the first. Size 0 if not used. */
    struct fst_file loose_names;
    char loose_path[PATH_SIZE];
};

/* How a handle's values are stored. */
struct fst_storage {
    uint32_t size; /* bits, the bytes of a real, or 0 for values of any length */
    bool is_real;
    uint64_t offset; /* among a block's first values, where a bit takes a byte */
};

/*
 * With NULL for `storage`, fills the wave's table of signals. Otherwise finds the storage of each
 * route's net: reading the names again costs less than keeping that for every signal.
 */
bool fst_read_names(struct wave *wave, struct fst_storage *storage, struct error *error);

bool fst_play(struct wave *wave, struct error *error);

#endif
