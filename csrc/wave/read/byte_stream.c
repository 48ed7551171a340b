#include "wave/read/byte_stream.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include "core/file.h"

enum {
    BLOCK_SIZE = 64 * 1024,
    GZIP_WINDOW_BITS = 16 + MAX_WBITS,
};

struct gzip {
    z_stream stream;
    bool is_between_members;
    unsigned char packed[BLOCK_SIZE];
};

void byte_stream_report(const struct byte_stream *input, int64_t done, int64_t total)
{
    if (input->options->progress) {
        input->options->progress(input->options->progress_context, done, total);
    }
}

static bool read_plain(struct byte_stream *input, char *bytes, size_t size, size_t *count,
                       struct error *error)
{
    ssize_t result;

    do {
        result = read(input->descriptor, bytes, size);
    } while (result < 0 && errno == EINTR);
    if (result < 0) {
        return FAIL_IN(error, input->name, "cannot read it: %s", strerror(errno));
    }
    *count = (size_t)result;
    input->done += result;
    byte_stream_report(input, input->done, input->total);
    return true;
}

static bool inflate_some(struct byte_stream *input, struct error *error)
{
    struct gzip *gzip = input->gzip;

    if (gzip->is_between_members && *gzip->stream.next_in == 0) {
        /* Archivers pad with zeros. */
        gzip->stream.next_in++;
        gzip->stream.avail_in--;
        return true;
    }
    int status = inflate(&gzip->stream, Z_NO_FLUSH);
    gzip->is_between_members = status == Z_STREAM_END;
    if (gzip->is_between_members) {
        status = inflateReset(&gzip->stream);
    }
    if (status != Z_OK) {
        return FAIL_IN(error, input->name, "the gzip data is damaged at byte %" PRId64 ": %s",
                       input->done - gzip->stream.avail_in,
                       gzip->stream.msg ? gzip->stream.msg : zError(status));
    }
    return true;
}

static bool read_gzip(struct byte_stream *input, char *bytes, size_t size, size_t *count,
                      struct error *error)
{
    struct gzip *gzip = input->gzip;
    z_stream *stream = &gzip->stream;

    stream->next_out = (unsigned char *)bytes;
    stream->avail_out = (unsigned)size;
    while (stream->avail_out == size) {
        size_t packed = stream->avail_in;

        if (packed == 0) {
            if (!read_plain(input, (char *)gzip->packed, BLOCK_SIZE, &packed, error)) {
                return false;
            }
            stream->next_in = gzip->packed;
            stream->avail_in = (unsigned)packed;
        }
        if (packed == 0) {
            break;
        }
        if (!inflate_some(input, error)) {
            return false;
        }
    }
    *count = size - stream->avail_out;
    return true;
}

static bool read_stream(void *context, char *bytes, size_t size, size_t *count, struct error *error)
{
    struct byte_stream *input = context;

    return (input->gzip ? read_gzip : read_plain)(input, bytes, size, count, error);
}

static bool read_next(struct byte_stream *input, char *bytes, size_t size, size_t *count,
                      struct error *error)
{
    bool ok = input->ahead ? read_ahead_take(input->ahead, bytes, size, count, error)
                           : read_stream(input, bytes, size, count, error);

    input->is_cut = ok && *count == 0 && input->gzip && !input->gzip->is_between_members;
    return ok;
}

static bool read_head(struct byte_stream *input, struct error *error)
{
    size_t count = 1;

    input->head_size = 0;
    input->head_taken = 0;
    while (count > 0 && input->head_size < SOURCE_HEAD_SIZE) {
        size_t room = SOURCE_HEAD_SIZE - input->head_size;

        if (!read_next(input, input->head + input->head_size, room, &count, error)) {
            return false;
        }
        input->head_size += count;
    }
    input->head[input->head_size] = '\0';
    return true;
}

static bool start_gzip(struct byte_stream *input, struct error *error)
{
    struct gzip *gzip = calloc(1, sizeof *gzip);

    if (!gzip || inflateInit2(&gzip->stream, GZIP_WINDOW_BITS) != Z_OK) {
        free(gzip);
        return FAIL_MEMORY(error);
    }
    memcpy(gzip->packed, input->head, input->head_size);
    gzip->stream.next_in = gzip->packed;
    gzip->stream.avail_in = (unsigned)input->head_size;
    input->gzip = gzip;
    return read_head(input, error);
}

bool byte_stream_switch(struct byte_stream *input, int descriptor, struct error *error)
{
    struct stat status;
    bool is_file = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);

    byte_stream_close(input);
    input->descriptor = descriptor;
    input->done = is_file ? lseek(descriptor, 0, SEEK_CUR) : 0;
    input->total = is_file ? status.st_size : 0;
    if (!read_head(input, error)) {
        return false;
    }
    return strncmp(input->head, GZIP_MAGIC, strlen(GZIP_MAGIC)) != 0 || start_gzip(input, error);
}

bool byte_stream_open(struct byte_stream *input, const struct wave_options *options,
                      struct error *error)
{
    bool is_input = strcmp(options->path, "-") == 0;

    input->name = is_input ? "standard input" : options->path;
    input->options = options;
    input->descriptor = -1;

    int descriptor = is_input ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                              : open(options->path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return FAIL_IN(error, input->name, "cannot open it: %s", strerror(errno));
    }
    return byte_stream_switch(input, descriptor, error);
}

void byte_stream_read_ahead(struct byte_stream *input)
{
    if (input->descriptor >= 0 && input->done < input->total) {
        input->ahead = read_ahead_new(read_stream, input);
    }
}

void byte_stream_close(struct byte_stream *input)
{
    read_ahead_free(input->ahead);
    input->ahead = NULL;
    if (input->gzip) {
        inflateEnd(&input->gzip->stream);
        free(input->gzip);
        input->gzip = NULL;
    }
    if (input->descriptor >= 0) {
        close(input->descriptor);
        input->descriptor = -1;
    }
}

bool byte_stream_read(struct byte_stream *input, char *bytes, size_t size, size_t *count,
                      struct error *error)
{
    if (input->head_taken == input->head_size) {
        return read_next(input, bytes, size, count, error);
    }
    *count = (size_t)smaller((int64_t)size, (int64_t)(input->head_size - input->head_taken));
    memcpy(bytes, input->head + input->head_taken, *count);
    input->head_taken += *count;
    return true;
}

static bool copy_rest(struct byte_stream *input, int descriptor, struct error *error)
{
    char block[BLOCK_SIZE];
    size_t count;

    do {
        if (!byte_stream_read(input, block, sizeof block, &count, error)) {
            return false;
        }
        if (write(descriptor, block, count) != (ssize_t)count) {
            return FAIL_IN(error, input->name, "there is no room for a temporary copy of it");
        }
    } while (count > 0);
    return true;
}

static int create_temporary(struct error *error)
{
    const char *folder = getenv("TMPDIR");
    char path[PATH_SIZE];

    if (!path_format(path, error, "%s/panelsim-XXXXXX", folder && *folder ? folder : "/tmp")) {
        return -1;
    }
    int descriptor = mkostemp(path, O_CLOEXEC);
    if (descriptor < 0) {
        (void)FAIL_IN(error, path, "cannot create it: %s", strerror(errno));
        return -1;
    }
    unlink(path);
    return descriptor;
}

int byte_stream_as_file(struct byte_stream *input, struct error *error)
{
    int descriptor = input->descriptor;

    if (input->total > 0 && !input->gzip) {
        input->descriptor = -1;
    } else {
        descriptor = create_temporary(error);
        if (descriptor < 0) {
            return -1;
        }
        if (!copy_rest(input, descriptor, error)) {
            close(descriptor);
            return -1;
        }
    }
    byte_stream_close(input);
    lseek(descriptor, 0, SEEK_SET);
    return descriptor;
}
