/*
 * The past of a waveform, in little memory and at little cost. The latest samples are all kept, in
 * a ring that stays in the cache. Further back only those near an edge of a slower pin are, since
 * that is where every long interval starts.
 */
#ifndef REPORT_RECORDER_HISTORY_H
#define REPORT_RECORDER_HISTORY_H

#include "core/sample.h"

enum {
    /* A cut has this many changes of the pins before its interval, and after it. */
    CONTEXT_SAMPLES = 256,
    /* The most that may be added between the moment a cut is due and the cut. */
    HISTORY_STEP = 1024,
};

/* Set in `unknown` where changes were left out. Until the next sample, their pins read as unknown.
 */
#define SAMPLE_HAS_GAP BIT(63)

struct history;

/* Of `pins`, the `fast` change all the time, and the `line` ones on every line. NULL without
 * memory. */
struct history *history_new(uint64_t pins, uint64_t fast, uint64_t line);
void history_free(struct history *history);

void history_add(struct history *history, const struct sample *samples, size_t count);

/* Whether all the context after a time has come. */
bool history_is_past(const struct history *history, int64_t time_ps);

struct cut {
    struct sample *samples; /* for the caller to free */
    size_t count;
};

/*
 * The samples round an interval. They start as early as `lead_ps` if none since then is missing.
 * Of a long interval, only the ends have every pin. False when memory runs out.
 */
bool history_cut(const struct history *history, int64_t lead_ps, int64_t from_ps, int64_t to_ps,
                 struct cut *cut);

#endif
