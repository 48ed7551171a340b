/* sigrok's sessions (.sr): a zip of a description and of raw samples in numbered chunks. */
#include <inttypes.h>
#include <unistd.h>
#include <zip.h>

#include "core/text.h"
#include "wave/read/format.h"
#include "wave/read/word.h"

enum {
    MAX_METADATA_SIZE = 256 * 1024,
    MAX_UNIT_SIZE = 128,
    BLOCK_SIZE = 64 * 1024,
    ENTRY_NAME_SIZE = 256,
};

/* The net of a channel is its bit in a sample. */
struct sigrok {
    zip_t *archive;
    char stem[ENTRY_NAME_SIZE]; /* of the chunks' names */
    int64_t unit_size;          /* bytes in a sample */
    int64_t played;             /* samples */
    size_t size;
    /* The sample that was played last, then `size` bytes that wait. */
    char bytes[MAX_UNIT_SIZE + BLOCK_SIZE];
    char metadata[MAX_METADATA_SIZE + 1];
};

static bool recognise(struct slice head)
{
    return slice_size(head) >= 4 && memcmp(head.start, "PK\3\4", 4) == 0;
}

static bool fail_damaged(const char *entry, zip_error_t *cause, struct error *error)
{
    return FAIL(error, "'%s' in the archive is damaged: %s", entry, zip_error_strerror(cause));
}

static bool add_channel(struct wave *wave, struct slice number, struct slice name,
                        enum signal_kind kind, struct error *error)
{
    int64_t channel;

    if (!slice_take_integer(&number, &channel) || !slice_is_empty(number) || slice_is_empty(name)) {
        return true;
    }
    struct signal signal = {.scope = "", .kind = kind, .net = channel - 1};
    return signal_table_add(&wave->table, signal, name, 1, error);
}

static bool read_setting(struct wave *wave, struct slice key, struct slice value,
                         struct error *error)
{
    struct sigrok *sigrok = wave->reader;

    if (slice_is(key, "capturefile")) {
        if (sigrok->stem[0]) {
            return FAIL(error, "the session has several devices; save one of them alone");
        }
        text_format(sigrok->stem, sizeof sigrok->stem, "%.*s", (int)slice_size(value), value.start);
    } else if (slice_is(key, "samplerate")) {
        period_parse_rate(value, &wave->period);
    } else if (slice_is(key, "unitsize")) {
        slice_take_integer(&value, &sigrok->unit_size);
    } else if (slice_skip(&key, "probe")) {
        return add_channel(wave, key, value, SIGNAL_LOGIC, error);
    } else if (slice_skip(&key, "analog")) {
        return add_channel(wave, key, value, SIGNAL_REAL, error);
    }
    return true;
}

static bool read_metadata(struct wave *wave, struct error *error)
{
    struct sigrok *sigrok = wave->reader;
    zip_file_t *entry = zip_fopen(sigrok->archive, "metadata", 0);

    if (!entry) {
        return FAIL(error, "this zip archive is not a sigrok session, as it has no 'metadata'; "
                           "unpack it, or export the capture as CSV or VCD");
    }
    zip_int64_t size = zip_fread(entry, sigrok->metadata, MAX_METADATA_SIZE);
    /* The checksum is looked at only by a read that finds the end. */
    bool is_whole = size >= 0 && zip_fread(entry, sigrok->metadata + size, 1) == 0;
    zip_fclose(entry);
    if (!is_whole) {
        return FAIL(error, "'metadata' in the archive is damaged or too long");
    }
    sigrok->metadata[size] = '\n';
    for (struct slice text = {sigrok->metadata, sigrok->metadata + size + 1};
         !slice_is_empty(text);) {
        struct slice line = take_line(&text);
        struct slice value = line;

        wave->has_exact_times |= slice_has(line, EXACT_TIMES_MARK);
        if (slice_seek(&value, "=") &&
            !read_setting(wave, slice_trim((struct slice){line.start, value.start - 1}),
                          slice_trim(value), error)) {
            return false;
        }
    }
    return true;
}

static bool check_metadata(const struct wave *wave, struct error *error)
{
    const struct sigrok *sigrok = wave->reader;

    if (!sigrok->stem[0]) {
        return FAIL(error, "the session has no logic channels");
    }
    if (sigrok->unit_size < 1 || sigrok->unit_size > MAX_UNIT_SIZE) {
        return FAIL(error, "its metadata has no unitsize from 1 to %d", MAX_UNIT_SIZE);
    }
    return true;
}

static bool open_session(struct wave *wave, struct error *error)
{
    struct sigrok *sigrok = wave->reader;
    int file = byte_stream_as_file(&wave->input, error);

    if (file < 0) {
        return false;
    }
    sigrok->archive = zip_fdopen(file, 0, NULL);
    if (!sigrok->archive) {
        close(file);
        return FAIL(error, "the zip archive is cut off or damaged");
    }
    if (!read_metadata(wave, error) || !check_metadata(wave, error)) {
        return false;
    }
    wave->header.format = "sigrok session";
    wave_count_samples(wave);
    return true;
}

static bool move_to_sample(struct wave *wave, int64_t index, struct error *error)
{
    int64_t time_ps;

    return period_times(wave->period, index, &time_ps, error) &&
           player_move(&wave->player, time_ps);
}

/* The offset of the first byte from `at` on that differs from the sample before, or `size`. */
static size_t find_change(const char *before, const char *samples, size_t at, size_t size)
{
    while (at + WORD_BYTES <= size && word_at(before + at) == word_at(samples + at)) {
        at += WORD_BYTES;
    }
    while (at < size && before[at] == samples[at]) {
        at++;
    }
    return at;
}

static void set_pins(struct player *player, const char *sample)
{
    for (unsigned i = 0; i < player->routing.count; i++) {
        const struct route *route = &player->routing.routes[i];

        route_value(route, (unsigned char)sample[route->net / 8] >> route->net % 8, &player->pins);
    }
}

static bool play_waiting(struct wave *wave, struct error *error)
{
    struct sigrok *sigrok = wave->reader;
    size_t unit = (size_t)sigrok->unit_size;
    size_t count = sigrok->size / unit;
    const char *samples = sigrok->bytes + unit;

    for (size_t i = 0; i < count; i++) {
        if (sigrok->played > 0 || i > 0) {
            i = find_change(sigrok->bytes, samples, i * unit, count * unit) / unit;
        }
        if (i < count) {
            if (!move_to_sample(wave, sigrok->played + (int64_t)i, error)) {
                return false;
            }
            set_pins(&wave->player, samples + i * unit);
        }
    }
    sigrok->played += (int64_t)count;
    sigrok->size %= unit;
    memmove(sigrok->bytes, sigrok->bytes + count * unit, unit + sigrok->size);
    return true;
}

static bool play_chunk(struct wave *wave, const char *name, struct error *error)
{
    struct sigrok *sigrok = wave->reader;
    zip_file_t *entry = zip_fopen(sigrok->archive, name, 0);
    zip_int64_t size = 1;
    bool is_fine = true;

    if (!entry) {
        return fail_damaged(name, zip_get_error(sigrok->archive), error);
    }
    while (is_fine && size > 0 && !wave->player.is_done) {
        size = zip_fread(entry, sigrok->bytes + sigrok->unit_size + sigrok->size,
                         BLOCK_SIZE - sigrok->size);
        sigrok->size += (size_t)larger(size, 0);
        is_fine = size < 0 ? fail_damaged(name, zip_file_get_error(entry), error)
                           : play_waiting(wave, error);
    }
    zip_fclose(entry);
    return is_fine;
}

/* The highest number among the chunks' names; 0 in the first version, which has one bare chunk. */
static int64_t count_chunks(const struct sigrok *sigrok)
{
    int64_t count = 0;

    for (zip_int64_t i = 0; i < zip_get_num_entries(sigrok->archive, 0); i++) {
        const char *text = zip_get_name(sigrok->archive, (zip_uint64_t)i, ZIP_FL_ENC_RAW);
        struct slice name = slice_of(text ? text : "");
        int64_t number;

        if (slice_skip(&name, sigrok->stem) && slice_skip(&name, "-") &&
            slice_take_integer(&name, &number)) {
            count = larger(count, number);
        }
    }
    return count;
}

static bool play_session(struct wave *wave, struct error *error)
{
    struct sigrok *sigrok = wave->reader;
    const struct routing *routing = &wave->player.routing;
    int64_t count = count_chunks(sigrok);
    char name[2 * ENTRY_NAME_SIZE];

    for (unsigned i = 0; i < routing->count; i++) {
        if (routing->routes[i].net < 0 || routing->routes[i].net >= 8 * sigrok->unit_size) {
            return FAIL(error, "its metadata names a probe that its samples have no bit for");
        }
    }
    if (!wave_check_sample_rate(wave, error) ||
        (count == 0 && !play_chunk(wave, sigrok->stem, error))) {
        return false;
    }
    for (int64_t chunk = 1; chunk <= count && !wave->player.is_done; chunk++) {
        text_format(name, sizeof name, "%s-%" PRId64, sigrok->stem, chunk);
        if (!play_chunk(wave, name, error)) {
            return false;
        }
        byte_stream_report(&wave->input, wave->input.total * chunk / count, wave->input.total);
    }
    if (sigrok->size > 0 && !wave->player.is_done) {
        return FAIL(error, "it ends in the middle of a sample, so its unitsize may be wrong");
    }
    return sigrok->played == 0 || move_to_sample(wave, sigrok->played - 1, error);
}

static void close_session(struct wave *wave)
{
    const struct sigrok *sigrok = wave->reader;

    if (sigrok->archive) {
        zip_discard(sigrok->archive);
    }
}

const struct wave_format sigrok_format = {
    .reader_size = sizeof(struct sigrok),
    .recognise = recognise,
    .open = open_session,
    .play = play_session,
    .close = close_session,
};
