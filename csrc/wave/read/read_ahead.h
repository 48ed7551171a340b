/* Reads a stream ahead on a second thread, so that copying and unpacking overlap with parsing. */
#ifndef WAVE_READ_READ_AHEAD_H
#define WAVE_READ_READ_AHEAD_H

#include "core/error.h"

/* `count` is 0 only at the end. It must not wait for a writer, since closing waits for it. */
typedef bool stream_reader(void *context, char *bytes, size_t size, size_t *count,
                           struct error *error);

struct read_ahead;

/* Returns NULL if there is no thread or no memory for it. */
struct read_ahead *read_ahead_new(stream_reader *read, void *context);
void read_ahead_free(struct read_ahead *ahead);

/* A fault is reported only once all the bytes before it have been taken. */
bool read_ahead_take(struct read_ahead *ahead, char *bytes, size_t size, size_t *count,
                     struct error *error);

#endif
