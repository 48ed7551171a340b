/*
 * Plays the blocks of an FST. For a batch of a block's times, each chain in turn adds its changes
 * to the instants, which are then played in order.
 */
#include <math.h>
#include <stdlib.h>

#include "wave/read/fst_chain.h"

enum {
    BATCH_TIMES = 512,
    TIMES_BETWEEN_REPORTS = 128 * BATCH_TIMES,
};

/* Each $dumpoff and $dumpon, as a byte that says which, and a varint of ticks since the last. */
struct blackouts {
    struct fst_stream stream;
    uint64_t left; /* with the next */
    bool is_on;
    uint64_t ticks;
};

struct playing {
    struct wave *wave;
    struct fst *fst;
    struct tick_scale scale;
    bool has_first_values;
    struct blackouts blackouts;
    struct fst_changes changes;
    struct fst_stream times;
    uint64_t last_ticks; /* that were taken from `times` */
    unsigned chain_count;
    struct fst_chain chains[SAMPLE_BITS]; /* in the order of their handles */
    uint64_t ticks[BATCH_TIMES];
    struct fst_instant instants[BATCH_TIMES];
};

static void take_blackout(struct blackouts *blackouts)
{
    if (blackouts->left > 0) {
        blackouts->is_on = fst_take_byte(&blackouts->stream) != 0;
        blackouts->ticks += fst_take_varint(&blackouts->stream);
    }
}

/* Reads them all once, so that none is found to be damaged after the trace has ended. */
static void open_blackouts(struct fst *fst, struct blackouts *blackouts)
{
    struct fst_stream *stream = &blackouts->stream;
    const char *subject = "the list of each $dumpoff";

    fst_stream_open(stream, &fst->file, fst->blackouts.body, subject);
    uint64_t count = fst_take_varint(stream);
    struct fst_part entries = {fst_stream_offset(stream), stream->part.end};
    for (blackouts->left = count; blackouts->left > 0 && !fst->file.has_failed; blackouts->left--) {
        take_blackout(blackouts);
    }
    if (fst_stream_has_more(stream)) {
        fst_stream_damaged(stream, "is too long");
    }
    fst_stream_close(stream);

    *blackouts = (struct blackouts){.left = count};
    fst_stream_open(stream, &fst->file, entries, subject);
    take_blackout(blackouts);
}

static void play_blackouts(struct playing *playing, uint64_t ticks)
{
    struct blackouts *blackouts = &playing->blackouts;

    while (blackouts->left > 0 && blackouts->ticks <= ticks && !playing->fst->file.has_failed) {
        if (blackouts->is_on) {
            wave_resume(playing->wave, "$dumpoff");
        } else {
            player_pause(&playing->wave->player);
        }
        blackouts->left--;
        take_blackout(blackouts);
    }
}

static bool move_with_care(struct playing *playing, uint64_t ticks)
{
    struct wave *wave = playing->wave;
    struct error error;
    int64_t time_ps;
    bool has_moved;

    if (wave->header.is_clocked) {
        has_moved = timeline_move_to_row(wave, ticks, &error);
    } else if (ticks_to_ps(ticks, wave->timeline.tick_fs, &time_ps)) {
        time_ps += wave->timeline.zero_ps;
        has_moved =
            player_move(&wave->player, time_ps) || wave_fail_backwards(wave, time_ps, &error);
    } else {
        has_moved = FAIL(&error, "a time is more than 26 days");
    }
    return has_moved ||
           fst_damaged(&playing->fst->file, playing->changes.times.part.start, "%s", error.cause);
}

static inline bool play_instant(struct playing *playing, uint64_t ticks,
                                const struct fst_instant *instant)
{
    struct wave *wave = playing->wave;
    struct player *player = &wave->player;
    bool is_usual = ticks <= playing->scale.max_ticks && !wave->header.is_clocked;

    if (RARELY(!is_usual || !player_move(player, tick_scale_apply(playing->scale, ticks))) &&
        !move_with_care(playing, ticks)) {
        return false;
    }
    if (RARELY(playing->blackouts.left > 0)) {
        play_blackouts(playing, ticks);
    }
    player->pins.level = (player->pins.level & ~instant->changed) | instant->pins.level;
    player->pins.unknown = (player->pins.unknown & ~instant->changed) | instant->pins.unknown;
    if (RARELY(instant->has_real) && !player->is_paused && !player->is_done) {
        wave->real.read(wave->real.context, player->now_ps, instant->real);
    }
    return !player->is_done;
}

/* They hold what was written before the first time. A later block's only repeat what we know. */
static void play_first_values(struct playing *playing)
{
    const struct fst_changes *changes = &playing->changes;
    struct fst_instant instant = {0};
    struct fst_stream stream;
    uint64_t offset = 0;

    fst_table_open(changes->file, changes->first_values, &stream);
    for (unsigned i = 0; i < playing->chain_count; i++) {
        const struct fst_chain *chain = &playing->chains[i];

        if ((uint64_t)chain->route->net < changes->first_values.count) {
            fst_take_bytes(&stream, NULL, chain->storage.offset - offset);
            fst_chain_take_first(chain, &stream, &instant);
            offset = chain->storage.offset + chain->storage.size;
        }
    }
    fst_stream_close(&stream);
    playing->has_first_values = true;
    instant.has_real &= !isnan(instant.real); /* which is how a real starts */
    if (!changes->file->has_failed) {
        play_instant(playing, changes->first_ticks, &instant);
    }
}

static void play_batch(struct playing *playing, uint64_t first, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        playing->last_ticks += fst_take_varint(&playing->times);
        playing->ticks[i] = playing->last_ticks;
    }
    memset(playing->instants, 0, count * sizeof *playing->instants);
    for (unsigned i = 0; i < playing->chain_count; i++) {
        fst_chain_take(&playing->chains[i], first, count, playing->instants);
    }
    if (playing->fst->file.has_failed) {
        return;
    }
    for (size_t i = 0; i < count; i++) {
        if (!play_instant(playing, playing->ticks[i], &playing->instants[i])) {
            return;
        }
    }
}

static bool goes_on(const struct playing *playing)
{
    return !playing->fst->file.has_failed && !playing->wave->player.is_done;
}

static void report(const struct playing *playing, uint64_t times_done)
{
    const struct fst_changes *changes = &playing->changes;
    struct fst_part body = changes->block.body;
    wide_int done = (wide_int)(body.end - body.start) * times_done / changes->times.count;

    byte_stream_report(&playing->wave->input, body.start + (int64_t)done, changes->file->size);
}

static void check_ends(struct playing *playing)
{
    const struct fst_changes *changes = &playing->changes;

    if (fst_stream_has_more(&playing->times) ||
        (changes->times.count > 0 && playing->last_ticks != changes->last_ticks)) {
        fst_stream_damaged(&playing->times, "does not end where its block does");
    }
    for (unsigned i = 0; i < playing->chain_count; i++) {
        if (playing->chains[i].has_change) {
            fst_stream_damaged(&playing->chains[i].stream, "goes on after its block's last time");
        }
    }
}

static void play_times(struct playing *playing)
{
    uint64_t count = playing->changes.times.count;

    if (count > 0 && !playing->has_first_values) {
        play_first_values(playing);
    }
    playing->last_ticks = 0;
    for (uint64_t first = 0; first < count && goes_on(playing); first += BATCH_TIMES) {
        if (first % TIMES_BETWEEN_REPORTS == 0) {
            report(playing, first);
        }
        play_batch(playing, first, count - first < BATCH_TIMES ? count - first : BATCH_TIMES);
    }
    if (goes_on(playing)) {
        check_ends(playing);
    }
}

/* A block lacks the handles that were declared after it began. */
static bool check_handles(const struct playing *playing)
{
    const struct fst_changes *changes = &playing->changes;
    struct fst_table values = changes->first_values;
    uint64_t count = playing->fst->handle_count;

    return (changes->handle_count <= count && values.count <= count &&
            (values.count < count || values.size == playing->fst->first_values_size)) ||
           fst_damaged(changes->file, changes->block.offset,
                       "a block of changes does not fit the list of names");
}

static void play_changes(struct playing *playing)
{
    uint64_t handles[SAMPLE_BITS] = {0};
    struct fst_part parts[SAMPLE_BITS];

    for (unsigned i = 0; i < playing->chain_count; i++) {
        handles[i] = (uint64_t)playing->chains[i].route->net;
    }
    if (!check_handles(playing) ||
        !fst_index_find(&playing->changes, handles, playing->chain_count, parts)) {
        return;
    }
    fst_table_open(playing->changes.file, playing->changes.times, &playing->times);
    for (unsigned i = 0; i < playing->chain_count; i++) {
        fst_chain_open(&playing->chains[i], &playing->changes, parts[i]);
    }
    play_times(playing);
    for (unsigned i = 0; i < playing->chain_count; i++) {
        fst_stream_close(&playing->chains[i].stream);
    }
    fst_stream_close(&playing->times);
}

static void play_blocks(struct playing *playing)
{
    struct fst *fst = playing->fst;
    struct fst_block block;

    if (fst->blackouts.offset > 0) {
        open_blackouts(fst, &playing->blackouts);
    }
    for (int64_t offset = fst->changes.start; offset < fst->changes.end && goes_on(playing);) {
        if (!fst_block_find(&fst->file, offset, &block)) {
            fst_damaged(&fst->file, offset, "it has changed while it was read");
        } else if (fst_changes_read(&fst->file, block, &playing->changes)) {
            play_changes(playing);
            offset = block.body.end;
        }
    }
    fst_stream_close(&playing->blackouts.stream);
}

static int compare_handles(const void *a, const void *b)
{
    int64_t first = ((const struct fst_chain *)a)->route->net;
    int64_t second = ((const struct fst_chain *)b)->route->net;

    return (first > second) - (first < second);
}

static bool choose_chains(struct playing *playing, struct error *error)
{
    const struct routing *routing = &playing->wave->player.routing;
    struct fst *fst = playing->fst;
    struct fst_storage storage[SAMPLE_BITS] = {0};

    if (!fst_read_names(playing->wave, storage, error)) {
        return false;
    }
    for (unsigned i = 0; i < routing->count; i++) {
        struct fst_chain chain = {routing, &routing->routes[i], storage[i],
                                  .swaps_reals = fst->swaps_reals};

        /* An ILA's row clock is not in the file. */
        if ((uint64_t)chain.route->net >= fst->handle_count) {
            continue;
        }
        if (!fst_chain_fits(&chain)) {
            fst_damaged(&fst->file, fst->names.offset,
                        "two names for one signal differ in their kind or width");
        }
        playing->chains[playing->chain_count++] = chain;
    }
    qsort(playing->chains, playing->chain_count, sizeof *playing->chains, compare_handles);
    return fst_is_sound(&fst->file, error);
}

/* A writer holds a block in memory until it is full, and the blackouts until the end. */
static bool explain_unclosed(struct wave *wave, struct error *error)
{
    if (wave->player.now_ps == NEVER) {
        return FAIL(error, "its simulator did not close it, and had not yet written any values");
    }
    if (!wave->player.is_done) {
        wave_warn(wave,
                  "its simulator did not close the file, so the trace ends at %s, and any $dumpoff "
                  "shows as unknown levels",
                  time_show(wave->player.now_ps).text);
    }
    return true;
}

bool fst_play(struct wave *wave, struct error *error)
{
    struct fst *fst = wave->reader;

    if (!timeline_check(wave, error)) {
        return false;
    }
    struct playing *playing = calloc(1, sizeof *playing);
    if (!playing) {
        return FAIL_MEMORY(error);
    }
    playing->wave = wave;
    playing->fst = fst;
    playing->scale = tick_scale_of(wave->timeline.tick_fs, wave->timeline.zero_ps);

    bool is_ready = choose_chains(playing, error);
    if (is_ready) {
        play_blocks(playing);
    }
    free(playing);
    if (!is_ready || !fst_is_sound(&fst->file, error)) {
        return false;
    }
    timeline_warn_if_off(wave);
    return (fst->loose_names.size == 0 || explain_unclosed(wave, error)) &&
           timeline_end_row(wave, error);
}
