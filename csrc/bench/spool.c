#include "bench/spool.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/file.h"

enum {
    HELD_SIZE = 4 << 20,
};

bool spool_open(struct spool *spool, const char *folder, struct error *error)
{
    char path[PATH_SIZE];

    *spool = (struct spool){.mutex = PTHREAD_MUTEX_INITIALIZER, .file = -1};
    if (!path_format(path, error, "%s/.spool-XXXXXX", folder)) {
        return false;
    }
    spool->file = mkostemp(path, O_CLOEXEC);
    if (spool->file < 0) {
        return FAIL_IN(error, folder, "cannot write here: %s", strerror(errno));
    }
    unlink(path);
    return true;
}

void spool_close(struct spool *spool)
{
    if (spool->file >= 0) {
        close(spool->file);
    }
    bytes_free(&spool->newest);
    bytes_free(&spool->oldest);
}

static void spill(struct spool *spool)
{
    struct bytes *newest = &spool->newest;
    ssize_t written = pwrite(spool->file, newest->data, newest->size, spool->file_end);

    if (written != (ssize_t)newest->size) {
        spool->failure = written < 0 ? errno : ENOSPC;
    }
    spool->file_end += (int64_t)newest->size;
    newest->size = 0;
}

void spool_put(struct spool *spool, const void *bytes, size_t size)
{
    pthread_mutex_lock(&spool->mutex);
    bytes_add(&spool->newest, bytes, size);
    if (spool->newest.is_broken) {
        spool->failure = ENOMEM;
    }
    if (spool->newest.size >= HELD_SIZE) {
        spill(spool);
    }
    pthread_mutex_unlock(&spool->mutex);
}

static void read_file(struct spool *spool)
{
    struct bytes *oldest = &spool->oldest;
    size_t size = (size_t)smaller(spool->file_end - spool->file_start, HELD_SIZE);

    if (!bytes_reserve(oldest, size)) {
        return;
    }
    if (pread(spool->file, oldest->data + oldest->size, size, spool->file_start) != (ssize_t)size) {
        spool->failure = EIO;
        return;
    }
    oldest->size += size;
    spool->file_start += (int64_t)size;
    if (spool->file_start == spool->file_end) {
        spool->file_start = 0;
        spool->file_end = 0;
    }
}

/* Returns false if there was nothing to add. */
static bool refill(struct spool *spool)
{
    struct bytes *oldest = &spool->oldest;
    size_t left = oldest->size - spool->taken;

    if (left > 0) {
        memmove(oldest->data, oldest->data + spool->taken, left);
    }
    oldest->size = left;
    spool->taken = 0;
    pthread_mutex_lock(&spool->mutex);
    if (!spool->failure && spool->file_end > 0) {
        read_file(spool);
    } else if (!spool->failure) {
        bytes_add(oldest, spool->newest.data, spool->newest.size);
        spool->newest.size = 0;
    }
    if (oldest->is_broken) {
        spool->failure = ENOMEM;
    }
    pthread_mutex_unlock(&spool->mutex);
    return oldest->size > left;
}

const void *spool_take(struct spool *spool, size_t size)
{
    while (spool->oldest.size - spool->taken < size) {
        if (!refill(spool)) {
            return NULL;
        }
    }
    spool->taken += size;
    return spool->oldest.data + spool->taken - size;
}
