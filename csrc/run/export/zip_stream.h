/*
 * Writes a zip archive from front to back, with no dates in it. libzip would hold every entry until
 * the archive is closed, and needs a file of its own.
 */
#ifndef RUN_EXPORT_ZIP_STREAM_H
#define RUN_EXPORT_ZIP_STREAM_H

#include <stdio.h>

#include "core/bytes.h"
#include "core/error.h"

/* Starts zeroed, but for its stream. */
struct zip_stream {
    FILE *stream;
    uint64_t offset;
    uint64_t entries;
    struct bytes directory;
    struct bytes packed;
};

bool zip_stream_add(struct zip_stream *zip, const char *name, const void *data, size_t size,
                    struct error *error);
void zip_stream_finish(struct zip_stream *zip);
void zip_stream_free(struct zip_stream *zip);

#endif
