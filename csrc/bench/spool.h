/*
 * Carries bytes from one thread to another, in order. What the reader has not kept up with waits in
 * a file, so memory stays small however far behind it is.
 */
#ifndef BENCH_SPOOL_H
#define BENCH_SPOOL_H

#include <pthread.h>

#include "core/bytes.h"
#include "core/error.h"

struct spool {
    pthread_mutex_t mutex;
    int file;
    int64_t file_start; /* of what is unread */
    int64_t file_end;
    struct bytes newest; /* follows what is in the file */
    struct bytes oldest; /* the reader's own */
    size_t taken;
    int failure; /* an errno, or 0 */
};

/* The file is in `folder`, and has no name. */
bool spool_open(struct spool *spool, const char *folder, struct error *error);
void spool_close(struct spool *spool);

/* What is put in one call can be read whole, or not at all. */
void spool_put(struct spool *spool, const void *bytes, size_t size);

/* The next bytes, which last until the next call; NULL if they have not come. */
const void *spool_take(struct spool *spool, size_t size);

#endif
