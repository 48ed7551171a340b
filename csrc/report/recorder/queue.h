/* Records that wait for the samples to reach their time. Each starts with that time. */
#ifndef REPORT_RECORDER_QUEUE_H
#define REPORT_RECORDER_QUEUE_H

#include <string.h>

#include "core/bytes.h"

/* A zeroed one is empty. */
struct queue {
    struct bytes bytes;
    size_t taken;
};

/* The size of a record is a multiple of 8. */
static inline void queue_put(struct queue *queue, const void *record, size_t size)
{
    bytes_add(&queue->bytes, record, size);
}

/* INT64_MAX if it is empty. */
static inline int64_t queue_next_ps(const struct queue *queue)
{
    int64_t time_ps = INT64_MAX;

    if (queue->taken < queue->bytes.size) {
        memcpy(&time_ps, queue->bytes.data + queue->taken, sizeof time_ps);
    }
    return time_ps;
}

/* What it points at lasts until the queue is added to or tidied. */
static inline const void *queue_take(struct queue *queue, size_t size)
{
    queue->taken += size;
    return queue->bytes.data + queue->taken - size;
}

/* Gives back the room of what was taken. */
static inline void queue_tidy(struct queue *queue)
{
    size_t left = queue->bytes.size - queue->taken;

    if (queue->taken > left) {
        memcpy(queue->bytes.data, queue->bytes.data + queue->taken, left);
        queue->bytes.size = left;
        queue->taken = 0;
    }
}

#endif
