/* Unpacks zlib, LZ4 and FastLZ a window at a time. liblz4 can only unpack a block whole. */
#ifndef WAVE_READ_FST_UNPACK_H
#define WAVE_READ_FST_UNPACK_H

#include "wave/read/fst_stream.h"

struct fst_unpacker;

/* Takes over the stream, unless it fails and returns NULL. Faults go to the stream's file. */
struct fst_unpacker *fst_unpacker_new(const struct fst_stream *input, enum fst_packing packing);
void fst_unpacker_free(struct fst_unpacker *unpacker);

/*
 * Unpacks some of the `left` bytes that are to come, and returns how many. They last until the next
 * call. The input must end with the last of them.
 */
size_t fst_unpacker_run(struct fst_unpacker *unpacker, uint64_t left, const uint8_t **bytes);

#endif
