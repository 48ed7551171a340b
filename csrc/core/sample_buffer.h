/* Gathers samples that come one by one into batches for a sink. */
#ifndef CORE_SAMPLE_BUFFER_H
#define CORE_SAMPLE_BUFFER_H

#include "core/sample.h"

struct sample_buffer {
    struct sink sink;
    bool is_unwanted; /* the sink has had enough */
    size_t count;
    struct sample batch[BATCH_SAMPLES];
};

/* Brings the sink up to date, as a panel must be before its answer is looked at. */
static inline void sample_buffer_flush(struct sample_buffer *buffer)
{
    if (buffer->count > 0 && !buffer->is_unwanted) {
        buffer->is_unwanted =
            !buffer->sink.read(buffer->sink.context, buffer->batch, buffer->count);
    }
    buffer->count = 0;
}

static inline void sample_buffer_put(struct sample_buffer *buffer, struct sample sample)
{
    buffer->batch[buffer->count++] = sample;
    if (RARELY(buffer->count == BATCH_SAMPLES)) {
        sample_buffer_flush(buffer);
    }
}

#endif
