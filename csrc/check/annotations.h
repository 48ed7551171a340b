/* What a monitor and a bench tell those who draw the waveform. None of it affects a verdict. */
#ifndef CHECK_ANNOTATIONS_H
#define CHECK_ANNOTATIONS_H

#include "check/result.h"
#include "core/sample.h"

enum {
    /* A few for each line of a frame. */
    ANNOTATION_ENTRIES = 1 << 12,
};

/* Where the panel is from `time_ps` on. What is not known is -1. */
struct position {
    int64_t time_ps;
    int32_t frame;
    int32_t line;
    int32_t y;           /* of the row that is being taken */
    int32_t steps;       /* taken along that row, one at this instant included */
    const char *command; /* a constant, or NULL */
};

/* How the pins move a position along its row. */
struct stride {
    uint64_t clock; /* each edge to `level` is a step; 0 if only entries are */
    uint64_t level;
    int32_t pixel_thirds; /* in one step */
};

/* Moments that fail a row which is judged only later. */
enum bookmark {
    BOOKMARK_PIXEL,
    BOOKMARK_LOCKSTEP,
    BOOKMARK_READBACK,
    BOOKMARKS,
};

/* The model of a lockstep run. While the design agrees with it, it needs no samples of its own. */
struct model_trace {
    uint64_t pins; /* 0 if there is no model */
    int64_t agrees_from_ps;
    int64_t agrees_to_ps;
    /* Takes its samples from then on, each before the checker gets the design's. May be unset. */
    struct sink sink;
};

struct annotations {
    struct stride stride;
    int64_t bookmarks_ps[BOOKMARKS];
    struct model_trace model;
    const char *dump_folder; /* set if the whole run is dumped */
    struct dut_signals
        *dut_signals; /* the design's signals, if they are dumped; the recorder frees them */
    uint64_t count;   /* of entries ever made */
    struct position entries[ANNOTATION_ENTRIES];
};

static inline void annotations_start(struct annotations *annotations)
{
    annotations->stride.pixel_thirds = 3;
    for (size_t i = 0; i < BOOKMARKS; i++) {
        annotations->bookmarks_ps[i] = NEVER;
    }
    annotations->model.agrees_from_ps = INT64_MAX;
    annotations->model.agrees_to_ps = INT64_MAX;
    annotations->entries[0] = (struct position){NEVER, -1, -1, -1, -1, NULL};
    annotations->count = 1;
}

/* Hands over samples of a model that the design no longer follows. */
static inline void model_trace_show(struct model_trace *model, const struct sample *samples,
                                    size_t count)
{
    model->agrees_to_ps = smaller(model->agrees_to_ps, samples[0].time_ps);
    if (model->sink.read) {
        model->sink.read(model->sink.context, samples, count);
    }
}

static inline const struct position *annotations_at(const struct annotations *annotations,
                                                    uint64_t index)
{
    return &annotations->entries[index % ANNOTATION_ENTRIES];
}

static inline uint64_t annotations_oldest(const struct annotations *annotations)
{
    return annotations->count > ANNOTATION_ENTRIES ? annotations->count - ANNOTATION_ENTRIES : 0;
}

static inline struct position *annotations_note(struct annotations *annotations, int64_t time_ps,
                                                struct place place, int64_t y, int64_t steps)
{
    const struct position *latest = annotations_at(annotations, annotations->count - 1);
    struct position *entry = &annotations->entries[annotations->count++ % ANNOTATION_ENTRIES];

    *entry = (struct position){
        larger(time_ps, latest->time_ps),
        (int32_t)place.frame,
        (int32_t)place.line,
        (int32_t)y,
        (int32_t)steps,
        latest->command,
    };
    return entry;
}

static inline void annotations_command(struct annotations *annotations, int64_t time_ps,
                                       const char *name)
{
    struct place place = {annotations_at(annotations, annotations->count - 1)->frame, -1};

    annotations_note(annotations, time_ps, place, -1, -1)->command = name;
}

#endif
