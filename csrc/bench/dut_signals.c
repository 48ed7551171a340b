#include "bench/dut_signals.h"

#include <stdlib.h>
#include <string.h>

#include "bench/spool.h"
#include "core/arena.h"
#include "core/text.h"

/* What a harness calls the design that it wraps. */
#define INSTANCE_PATH "panelsim_harness.dut"

struct watched {
    const void *value;
    size_t size;
    uint64_t seen;      /* if it fits */
    void *seen_in_full; /* if it does not */
};

/* In the spool, this is followed by a track's number and its value for each change. */
struct instant_head {
    int64_t time_ps;
    uint64_t changes;
};

struct dut_signals {
    struct arena arena;
    struct bytes tracks;
    struct bytes watched;
    size_t count;
    size_t rebound;
    bool lacks_memory;
    struct spool spool;
    /* The bench's. */
    struct bytes record;
    bool has_observed;
    /* The reader's. It has no changes until one has been read. */
    struct instant_head head;
};

static struct watched *watched_at(const struct dut_signals *signals, size_t index)
{
    return (struct watched *)(void *)signals->watched.data + index;
}

static int64_t width_of(const struct design_signal *signal)
{
    return llabs((int64_t)signal->left - signal->right) + 1;
}

/* The signal's scope below the design's top, or NULL if it is not to be dumped. */
static const char *inner_scope(const struct design_signal *signal)
{
    const char *path = strstr(signal->scope, INSTANCE_PATH);
    const char *inner = path ? path + strlen(INSTANCE_PATH) : NULL;
    bool fits = signal->elements == 1 && width_of(signal) <= (int64_t)signal->size * BYTE_BITS &&
                signal->size * BYTE_BITS <= MAX_TRACK_BITS;

    return inner && fits && (*inner == '.' || *inner == '\0') ? inner : NULL;
}

static void add_signal(void *context, const struct design_signal *signal)
{
    struct dut_signals *signals = context;
    const char *inner = inner_scope(signal);
    char scope[PATH_SIZE];

    if (!inner) {
        return;
    }
    text_format(scope, sizeof scope, DESIGN_SCOPE "%s", inner);

    struct watched watched = {.size = signal->size};
    struct track track = {
        .scope = arena_text(&signals->arena, scope, strlen(scope)),
        .name = arena_text(&signals->arena, signal->name, strlen(signal->name)),
        .width = (uint32_t)width_of(signal),
        .right = signal->right,
        .ascends = signal->left < signal->right,
    };
    if (signal->size > sizeof watched.seen) {
        watched.seen_in_full = arena_alloc(&signals->arena, signal->size);
        signals->lacks_memory |= !watched.seen_in_full;
    }
    bytes_add(&signals->tracks, &track, sizeof track);
    bytes_add(&signals->watched, &watched, sizeof watched);
    signals->count++;
    signals->lacks_memory |=
        !track.scope || !track.name || signals->tracks.is_broken || signals->watched.is_broken;
}

static struct dut_signals *dut_signals_new(const struct design *design, const char *folder,
                                           struct error *error)
{
    struct dut_signals *signals = calloc(1, sizeof *signals);

    if (!signals) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    design->list_signals(add_signal, signals);
    if (!spool_open(&signals->spool, folder, error) || !dut_signals_check(signals, error)) {
        dut_signals_free(signals);
        return NULL;
    }
    return signals;
}

void dut_signals_free(struct dut_signals *signals)
{
    if (signals) {
        spool_close(&signals->spool);
        bytes_free(&signals->tracks);
        bytes_free(&signals->watched);
        bytes_free(&signals->record);
        arena_free(&signals->arena);
        free(signals);
    }
}

static inline uint64_t narrow_value(const struct watched *watched)
{
    switch (watched->size) {
    case sizeof(uint8_t):
        return *(const uint8_t *)watched->value;
    case sizeof(uint16_t):
        return *(const uint16_t *)watched->value;
    case sizeof(uint32_t):
        return *(const uint32_t *)watched->value;
    default:
        return *(const uint64_t *)watched->value;
    }
}

/* Adds the signal to the record, and returns true, if it has changed. */
static inline bool record_change(struct dut_signals *signals, uint32_t index)
{
    struct watched *watched = watched_at(signals, index);

    if (watched->seen_in_full) {
        if (signals->has_observed &&
            !memcmp(watched->seen_in_full, watched->value, watched->size)) {
            return false;
        }
        memcpy(watched->seen_in_full, watched->value, watched->size);
        bytes_add(&signals->record, &index, sizeof index);
        bytes_add(&signals->record, watched->value, watched->size);
        return true;
    }
    uint64_t value = narrow_value(watched);

    if (signals->has_observed && value == watched->seen) {
        return false;
    }
    watched->seen = value;
    bytes_add(&signals->record, &index, sizeof index);
    bytes_add(&signals->record, &value, sizeof value);
    return true;
}

static void observe(void *context, int64_t time_ps)
{
    struct dut_signals *signals = context;
    struct instant_head head = {time_ps, 0};

    signals->record.size = 0;
    bytes_add(&signals->record, &head, sizeof head);
    for (uint32_t i = 0; i < signals->count; i++) {
        head.changes += record_change(signals, i);
    }
    signals->has_observed = true;
    if (head.changes > 0 && !signals->record.is_broken) {
        memcpy(signals->record.data, &head, sizeof head);
        spool_put(&signals->spool, signals->record.data, signals->record.size);
    }
}

static void bind_signal(void *context, const struct design_signal *signal)
{
    struct dut_signals *signals = context;

    if (inner_scope(signal) && signals->rebound < signals->count) {
        watched_at(signals, signals->rebound++)->value = signal->value;
    }
}

bool dut_signals_watch(struct annotations *annotations, struct design *design, struct error *error)
{
    if (!annotations->dump_folder) {
        return true;
    }
    if (!annotations->dut_signals) {
        annotations->dut_signals = dut_signals_new(design, annotations->dump_folder, error);
    }
    if (!annotations->dut_signals) {
        return false;
    }
    annotations->dut_signals->rebound = 0;
    design->list_signals(bind_signal, annotations->dut_signals);
    design->observe = observe;
    design->observer = annotations->dut_signals;
    return true;
}

const struct track *dut_signals_tracks(const struct dut_signals *signals, size_t *count)
{
    *count = signals->count;
    return (const void *)signals->tracks.data;
}

/* False only after a failure, or where an instant would start. */
static bool take(struct dut_signals *signals, void *value, size_t size)
{
    const void *bytes = spool_take(&signals->spool, size);

    if (bytes) {
        memcpy(value, bytes, size);
    }
    return bytes != NULL;
}

int64_t dut_signals_next_ps(struct dut_signals *signals)
{
    bool has_head =
        signals->head.changes > 0 || take(signals, &signals->head, sizeof signals->head);

    return has_head ? signals->head.time_ps : INT64_MAX;
}

void dut_signals_write(struct dut_signals *signals, struct dump *dump, size_t first_track)
{
    uint32_t words[MAX_TRACK_BITS / BYTE_BITS / sizeof(uint32_t)];
    uint32_t index;
    uint64_t value;

    for (uint64_t i = 0; i < signals->head.changes && take(signals, &index, sizeof index); i++) {
        size_t size = watched_at(signals, index)->size;

        if (size > sizeof value && take(signals, words, size)) {
            dump_words(dump, first_track + index, words);
        } else if (size <= sizeof value && take(signals, &value, sizeof value)) {
            dump_bits(dump, first_track + index, value, 0);
        }
    }
    signals->head.changes = 0;
}

bool dut_signals_check(const struct dut_signals *signals, struct error *error)
{
    if (signals->lacks_memory || signals->record.is_broken) {
        return FAIL_MEMORY(error);
    }
    return !signals->spool.failure ||
           FAIL(error, "cannot keep the design's signals: %s", strerror(signals->spool.failure));
}
