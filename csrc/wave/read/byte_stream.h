/* The bytes of a file, a pipe or standard input, unpacked if they are gzipped. */
#ifndef WAVE_READ_BYTE_STREAM_H
#define WAVE_READ_BYTE_STREAM_H

#include "wave/read/read_ahead.h"
#include "wave/read/slice.h"
#include "wave/read/wave.h"

#define GZIP_MAGIC "\x1F\x8B"

enum {
    /* How much of a file its format is recognised by. */
    SOURCE_HEAD_SIZE = 4096,
};

struct byte_stream {
    const char *name; /* for messages */
    const struct wave_options *options;
    int descriptor;
    int64_t done;
    int64_t total; /* 0 if not known */
    struct gzip *gzip;
    struct read_ahead *ahead;
    bool is_cut; /* the gzip stream ended early */
    char head[SOURCE_HEAD_SIZE + 1];
    size_t head_size;
    size_t head_taken;
};

bool byte_stream_open(struct byte_stream *input, const struct wave_options *options,
                      struct error *error);

/* Changes to another descriptor, which the byte stream then owns, and reads a head from where it
 * is. */
bool byte_stream_switch(struct byte_stream *input, int descriptor, struct error *error);

/* From now on a plain file is read, unpacked and reported on by a second thread. */
void byte_stream_read_ahead(struct byte_stream *input);

void byte_stream_close(struct byte_stream *input);

/* Reads from the start, head included. `count` is 0 only at the end. */
bool byte_stream_read(struct byte_stream *input, char *bytes, size_t size, size_t *count,
                      struct error *error);

/*
 * For formats that cannot be streamed: returns a descriptor that can seek, for the caller to close,
 * or -1, and closes the byte stream. A pipe or a gzip is copied to a temporary file that has no
 * name.
 */
int byte_stream_as_file(struct byte_stream *input, struct error *error);

void byte_stream_report(const struct byte_stream *input, int64_t done, int64_t total);

static inline struct slice byte_stream_head(const struct byte_stream *input)
{
    return (struct slice){input->head, input->head + input->head_size};
}

#endif
