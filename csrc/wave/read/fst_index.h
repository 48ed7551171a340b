/* Finds a few handles' chains in the index of a block of changes, without holding the index. */
#ifndef WAVE_READ_FST_INDEX_H
#define WAVE_READ_FST_INDEX_H

#include "wave/read/fst_block.h"

/* For up to 64 handles. One that does not change in the block gets an empty part. */
bool fst_index_find(const struct fst_changes *changes, const uint64_t *handles, unsigned count,
                    struct fst_part *chains);

#endif
