/* sr: a sigrok session, at the lowest rate that has a sample on every edge. */
#include <endian.h>
#include <inttypes.h>
#include <stdlib.h>

#include "core/text.h"
#include "run/export/format.h"
#include "run/export/header.h"
#include "run/export/zip_stream.h"
#include "wave/read/format.h"

enum {
    CHUNK_SIZE = 4 << 20,
    MAX_CYCLE_SAMPLES = 1000,
};

struct session {
    const struct vectors *vectors;
    size_t unit_size;
    int64_t cycle_samples;
    int64_t first_half_samples;
    struct zip_stream zip;
    int64_t chunks;
    size_t filled;
    struct error *error;
    bool has_failed;
    unsigned char chunk[CHUNK_SIZE + 2 * sizeof(uint64_t)];
};

static bool choose_rate(struct session *session, int64_t oversample, struct error *error)
{
    const struct vectors *vectors = session->vectors;
    int64_t samples = 1;

    while (vectors->clock_pin && samples * vectors->rate.duty % MILLION != 0) {
        samples++;
    }
    if (samples > MAX_CYCLE_SAMPLES) {
        return FAIL(error, "sr has evenly spaced samples, so give the duty in steps of 0.1%%");
    }
    session->cycle_samples = samples * oversample;
    session->first_half_samples = session->cycle_samples * vectors->rate.duty / MILLION;
    return true;
}

static bool add_metadata(struct session *session, struct error *error)
{
    const struct vectors *vectors = session->vectors;
    char name[2 * NAME_SIZE];
    struct header header;
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);

    if (!stream) {
        return FAIL_MEMORY(error);
    }
    header_start(&header, vectors);
    header_add_layout(&header, &vectors->layout);
    header_write(&header, "# ", stream);
    fprintf(stream,
            "# " EXACT_TIMES_MARK "\n[global]\nsigrok version=0.5.0\n\n[device 1]\n"
            "capturefile=logic-1\ntotal probes=%u\nsamplerate=%" PRId64 " Hz\ntotal analog=0\n",
            vectors->layout.bits,
            vectors->rate.millihertz * session->cycle_samples / MILLIHERTZ_PER_HZ);
    for (unsigned bit = 0; bit < vectors->layout.bits; bit++) {
        layout_name_bit(&vectors->layout, vectors->panel, bit, name, sizeof name);
        fprintf(stream, "probe%u=%s\n", bit + 1, name);
    }
    fprintf(stream, "unitsize=%zu\n", session->unit_size);

    bool ok = fclose(stream) == 0 ? zip_stream_add(&session->zip, "metadata", text, size, error)
                                  : FAIL_MEMORY(error);
    free(text);
    return ok;
}

static void end_chunk(struct session *session)
{
    char name[NAME_SIZE];

    if (session->filled > 0 && !session->has_failed) {
        text_format(name, sizeof name, "logic-1-%" PRId64, ++session->chunks);
        session->has_failed =
            !zip_stream_add(&session->zip, name, session->chunk, session->filled, session->error);
    }
    session->filled = 0;
}

static void add_samples(struct session *session, uint64_t word, int64_t count)
{
    uint64_t bytes = htole64(word);

    for (int64_t i = 0; i < count; i++) {
        memcpy(session->chunk + session->filled, &bytes, sizeof bytes);
        session->filled += session->unit_size;
        if (RARELY(session->filled + session->unit_size > CHUNK_SIZE)) {
            end_chunk(session);
        }
    }
}

static bool add_run(void *context, uint64_t level, int64_t cycles)
{
    struct session *session = context;
    const struct vectors *vectors = session->vectors;
    uint64_t clock = layout_pack(&vectors->layout, vectors->clock_pin);
    uint64_t first =
        layout_pack(&vectors->layout, level) | (vectors->clock_is_inverted ? 0 : clock);

    for (int64_t i = 0; i < cycles; i++) {
        add_samples(session, first, session->first_half_samples);
        add_samples(session, first ^ clock, session->cycle_samples - session->first_half_samples);
    }
    return !session->has_failed && !ferror(session->zip.stream);
}

static bool write_session(struct session *session, int64_t oversample, struct error *error)
{
    const struct vectors *vectors = session->vectors;

    session->unit_size = (vectors->layout.bits + BYTE_BITS - 1) / BYTE_BITS;
    if (!choose_rate(session, oversample, error) ||
        !zip_stream_add(&session->zip, "version", "2", 1, error) || !add_metadata(session, error) ||
        !vectors_play_runs(vectors, vectors->traced, (struct run_sink){add_run, session}, error)) {
        return false;
    }
    end_chunk(session);
    zip_stream_finish(&session->zip);
    return !session->has_failed;
}

bool export_sigrok(const struct export_job *job, struct error *error)
{
    struct session *session = calloc(1, sizeof *session);

    if (!session) {
        return FAIL_MEMORY(error);
    }
    session->vectors = job->vectors;
    session->zip.stream = job->stream;
    session->error = error;

    bool ok = write_session(session, job->oversample, error);
    zip_stream_free(&session->zip);
    free(session);
    return ok;
}
