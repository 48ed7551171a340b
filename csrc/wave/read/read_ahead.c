#include "wave/read/read_ahead.h"

#include <stdlib.h>
#include <string.h>

#include "core/worker_thread.h"

enum {
    BLOCK_SIZE = 512 * 1024,
    BLOCKS = 4,
};

struct block {
    size_t size;
    bool is_last;
    char bytes[BLOCK_SIZE];
};

struct read_ahead {
    struct worker_thread worker;
    /* The second thread's, until the last block has been handed over. */
    stream_reader *read;
    void *context;
    bool has_ended;
    bool has_failed;
    struct error error;

    int64_t job;
    size_t taken;
    struct block blocks[BLOCKS];
};

static void fill_block(void *context, int64_t job)
{
    struct read_ahead *ahead = context;
    struct block *block = &ahead->blocks[job % BLOCKS];

    block->size = 0;
    while (!ahead->has_ended && block->size < BLOCK_SIZE) {
        size_t count = 0;

        ahead->has_failed = !ahead->read(ahead->context, block->bytes + block->size,
                                         BLOCK_SIZE - block->size, &count, &ahead->error);
        ahead->has_ended = ahead->has_failed || count == 0;
        block->size += count;
    }
    block->is_last = ahead->has_ended;
}

struct read_ahead *read_ahead_new(stream_reader *read, void *context)
{
    struct read_ahead *ahead = calloc(1, sizeof *ahead);

    if (!ahead) {
        return NULL;
    }
    ahead->read = read;
    ahead->context = context;
    worker_thread_open(&ahead->worker, fill_block, ahead);
    if (!ahead->worker.has_thread) {
        read_ahead_free(ahead);
        return NULL;
    }
    for (int i = 0; i < BLOCKS; i++) {
        worker_thread_submit(&ahead->worker);
    }
    return ahead;
}

void read_ahead_free(struct read_ahead *ahead)
{
    if (ahead) {
        worker_thread_close(&ahead->worker);
        free(ahead);
    }
}

/* The first block that has bytes left, or else the last. */
static const struct block *present_block(struct read_ahead *ahead)
{
    for (;;) {
        const struct block *block = &ahead->blocks[ahead->job % BLOCKS];

        worker_thread_wait(&ahead->worker, ahead->job + 1);
        if (ahead->taken < block->size || block->is_last) {
            return block;
        }
        ahead->job++;
        ahead->taken = 0;
        worker_thread_submit(&ahead->worker);
    }
}

bool read_ahead_take(struct read_ahead *ahead, char *bytes, size_t size, size_t *count,
                     struct error *error)
{
    const struct block *block = present_block(ahead);

    *count = (size_t)smaller((int64_t)size, (int64_t)(block->size - ahead->taken));
    memcpy(bytes, block->bytes + ahead->taken, *count);
    ahead->taken += *count;
    if (*count == 0 && ahead->has_failed) {
        *error = ahead->error;
        return false;
    }
    return true;
}
