/* Fills a history. This runs in every check, for every sample. */
#include <stdlib.h>
#include <string.h>

#include "report/recorder/history_rings.h"

enum {
    /* An older tier keeps this many changes on each side of an edge. */
    EDGE_CONTEXT = 8,
    /* Where these show a repeat, it pays to leave repeats out. */
    PROBED_SAMPLES = 3,
    CACHE_LINE_SIZE = 64,
};

/* Several lines in full, and the edges of two frames. */
static const uint64_t RING_SIZES[TIERS] = {1 << 13, 1 << 17, 1 << 14};

typedef uint64_t pin_state __attribute__((vector_size(2 * sizeof(uint64_t))));

/* Four samples are three of these. */
typedef uint64_t words __attribute__((vector_size(4 * sizeof(uint64_t)), aligned(8), may_alias));

#if defined(__x86_64__)
#define WITH_WIDE_VECTORS __attribute__((target_clones("avx2", "default")))
#else
#define WITH_WIDE_VECTORS
#endif

struct history *history_new(uint64_t pins, uint64_t fast, uint64_t line)
{
    const uint64_t watched[TIERS] = {pins & ~fast & ~line, pins & ~fast, pins};
    struct history *history = calloc(1, sizeof *history);

    for (size_t i = 0; history && i < TIERS; i++) {
        struct ring *ring = &history->rings[i];

        history->pins = pins;
        ring->size = RING_SIZES[i];
        ring->watched = watched[i];
        /* The first sample counts as an edge. */
        ring->is_taking = true;
        ring->last = EDGE_CONTEXT;
        ring->samples = aligned_alloc(CACHE_LINE_SIZE, ring->size * sizeof *ring->samples);
        if (!ring->samples) {
            history_free(history);
            return NULL;
        }
    }
    return history;
}

void history_free(struct history *history)
{
    for (size_t i = 0; history && i < TIERS; i++) {
        free(history->rings[i].samples);
    }
    free(history);
}

static inline pin_state state_of(const struct sample *sample)
{
    pin_state state;

    memcpy(&state, (const char *)sample + offsetof(struct sample, level), sizeof state);
    return state;
}

/* The pins that are at some time not as they were in `before`. */
static inline uint64_t moved_pins(const struct sample *before, const struct sample *samples,
                                  size_t count)
{
    pin_state start = state_of(before);
    pin_state even = {0, 0};
    pin_state odd = state_of(&samples[count - 1]) ^ start;

#pragma GCC unroll 4
    for (size_t i = 0; i + 1 < count; i += 2) {
        even |= state_of(&samples[i]) ^ start;
        odd |= state_of(&samples[i + 1]) ^ start;
    }
    even |= odd;
    return even[0] | even[1];
}

static bool has_repeats(const struct history *history, const struct sample *samples, size_t count)
{
    bool repeats = count <= PROBED_SAMPLES;

    for (size_t i = 0; i < PROBED_SAMPLES && !repeats; i++) {
        repeats = !(samples_differ(&samples[i], &samples[i + 1]) & history->pins);
    }
    return repeats;
}

static void keep_changes(struct history *history, const struct sample *samples, size_t count)
{
    struct ring recent = history->rings[TIER_RECENT];
    const struct sample *before = &history->latest;
    uint64_t pins = history->pins;

    for (size_t i = 0; i < count; before = &samples[i++]) {
        *ring_at(&recent, recent.end) = samples[i];
        recent.end += (samples_differ(before, &samples[i]) & pins) != 0;
    }
    history->rings[TIER_RECENT].end = recent.end;
}

static void keep_all(struct ring *recent, const struct sample *samples, size_t count)
{
    struct sample *at = ring_at(recent, recent->end);
    size_t fitting = (size_t)smaller((int64_t)count, recent->samples + recent->size - at);

    memcpy(at, samples, fitting * sizeof *samples);
    if (RARELY(fitting < count)) {
        memcpy(recent->samples, samples + fitting, (count - fitting) * sizeof *samples);
    }
    recent->end += count;
}

/* Takes what has come of the samples that it wants, and marks the gap after them. */
static void take_wanted(const struct history *history, struct ring *ring)
{
    const struct ring recent = history->rings[TIER_RECENT];
    struct ring older = *ring;

    for (; older.next <= older.last && older.next < recent.end; older.next++) {
        struct sample *taken = ring_at(&older, older.end++);

        *taken = *ring_at(&recent, older.next);
        taken->unknown &= ~SAMPLE_HAS_GAP;
    }
    if (older.next < recent.end) {
        *ring_at(&older, older.end++) =
            sample_as_gap(*ring_at(&recent, older.next), history->pins, older.watched);
        older.is_taking = false;
    }
    *ring = older;
}

static void want_edge(const struct history *history, struct ring *ring, uint64_t edge)
{
    if (ring->is_taking && edge > ring->last + 1 + EDGE_CONTEXT) {
        take_wanted(history, ring);
    }
    if (!ring->is_taking && edge <= ring->next + EDGE_CONTEXT) {
        /* There is no gap after all. */
        ring->end--;
    } else if (!ring->is_taking) {
        ring->next = edge - EDGE_CONTEXT;
    }
    ring->is_taking = true;
    ring->last = edge + EDGE_CONTEXT;
}

static void find_edges(const struct history *history, struct ring *ring, uint64_t from)
{
    const struct ring recent = history->rings[TIER_RECENT];
    const struct sample *before = ring_at(&recent, from - 1);
    uint64_t watched = ring->watched;

    for (uint64_t i = from; i < recent.end; i++) {
        const struct sample *sample = ring_at(&recent, i);

        if (RARELY(samples_differ(before, sample) & watched)) {
            want_edge(history, ring, i);
        }
        before = sample;
    }
}

static void add_group(struct history *history, const struct sample *samples, size_t count)
{
    struct ring *recent = &history->rings[TIER_RECENT];
    uint64_t moved = moved_pins(&history->latest, samples, count) & history->pins;
    uint64_t from = recent->end;

    if (moved && has_repeats(history, samples, count)) {
        keep_changes(history, samples, count);
    } else if (moved) {
        keep_all(recent, samples, count);
    }
    history->latest = samples[count - 1];
    for (struct ring *ring = history->rings; ring < recent; ring++) {
        if (RARELY(moved & ring->watched)) {
            find_edges(history, ring, from);
        }
        if (RARELY(ring->is_taking)) {
            take_wanted(history, ring);
        }
    }
}

/* Copies whole groups until one has a `slow` pin that is not as in `usual`. Returns the samples. */
WITH_WIDE_VECTORS static size_t copy_plain(struct sample *to, const struct sample *from,
                                           size_t count, const struct sample *usual, uint64_t slow)
{
    uint64_t level = usual->level;
    uint64_t unknown = usual->unknown;
    const words usual_words[] = {
        {0, level, unknown, 0}, {level, unknown, 0, level}, {unknown, 0, level, unknown}};
    const words masks[] = {{0, slow, slow, 0}, {slow, slow, 0, slow}, {slow, 0, slow, slow}};
    size_t done = 0;

    for (; done + GROUP_SAMPLES <= count; done += GROUP_SAMPLES) {
        const words *source = (const words *)(from + done);
        words *target = (words *)(to + done);
        words moved[COUNT_OF(masks)] = {{0}};

#pragma GCC unroll 24
        for (size_t i = 0; i < GROUP_SAMPLES * sizeof *from / sizeof *source; i++) {
            words part = source[i];

            target[i] = part;
            moved[i % COUNT_OF(masks)] |= part ^ usual_words[i % COUNT_OF(masks)];
        }
        words any = (moved[0] & masks[0]) | (moved[1] & masks[1]) | (moved[2] & masks[2]);
        if (any[0] | any[1] | any[2] | any[3]) {
            break;
        }
    }
    return done;
}

/* The usual case: the samples all differ, and only in the fast pins. Returns how many it took. */
static size_t add_plain(struct history *history, const struct sample *samples, size_t count)
{
    struct ring *recent = &history->rings[TIER_RECENT];
    struct sample *at = ring_at(recent, recent->end);
    size_t room = (size_t)smaller((int64_t)count, recent->samples + recent->size - at);

    if (history->rings[TIER_LINES].is_taking || history->rings[TIER_FRAMES].is_taking ||
        has_repeats(history, samples, count)) {
        return 0;
    }
    size_t taken =
        copy_plain(at, samples, room, &history->latest, history->rings[TIER_LINES].watched);

    if (taken > 0) {
        recent->end += taken;
        history->latest = samples[taken - 1];
    }
    return taken;
}

void history_add(struct history *history, const struct sample *samples, size_t count)
{
    if (RARELY(history->rings[TIER_RECENT].end == 0 && count > 0)) {
        keep_all(&history->rings[TIER_RECENT], samples, 1);
        history->latest = *samples++;
        count--;
    }
    for (size_t done = 0; done < count;) {
        done += add_plain(history, samples + done, count - done);

        size_t group = (size_t)smaller((int64_t)(count - done), GROUP_SAMPLES);
        if (group > 0) {
            add_group(history, samples + done, group);
        }
        done += group;
    }
}

bool history_is_past(const struct history *history, int64_t time_ps)
{
    const struct ring *recent = &history->rings[TIER_RECENT];

    return recent->end > CONTEXT_SAMPLES &&
           ring_at(recent, recent->end - CONTEXT_SAMPLES)->time_ps > time_ps;
}
