/* What the parts of the FST reader share. The net of a signal is its handle, counted from 0. */
#ifndef WAVE_READ_FST_H
#define WAVE_READ_FST_H

#include "wave/read/format.h"
#include "wave/read/fst_block.h"

struct fst {
    struct fst_file file;
    uint64_t handle_count;
    bool swaps_reals;        /* the writer's byte order is not ours */
    struct fst_part changes; /* all the whole blocks of them */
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

/* Fills the wave's table of signals. */
bool fst_declare_signals(struct wave *wave, struct error *error);

/* Finds the storage of each route's net, and the size of all the handles' first values. */
bool fst_find_storage(struct wave *wave, struct fst_storage *storage, uint64_t *total_size,
                      struct error *error);

bool fst_play(struct wave *wave, struct error *error);

#endif
