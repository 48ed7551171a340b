/* Carries a host's pins to a sink in batches. */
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
static inline void sample_buffer_flush(struct sample_buffer *cable)
{
    if (cable->count > 0 && !cable->is_unwanted) {
        cable->is_unwanted = !cable->sink.read(cable->sink.context, cable->batch, cable->count);
    }
    cable->count = 0;
}

static inline void sample_buffer_put(struct sample_buffer *cable, struct sample sample)
{
    cable->batch[cable->count++] = sample;
    if (RARELY(cable->count == BATCH_SAMPLES)) {
        sample_buffer_flush(cable);
    }
}

#endif
