/*
 * Reduces pins to beats: what the panel takes at each edge that it acts on. Two waveforms with the
 * same beats say the same, whatever their clocks and delays.
 */
#ifndef RUN_GOLDEN_BEATS_H
#define RUN_GOLDEN_BEATS_H

#include "core/sample.h"
#include "panel/panel.h"

/* A beat has its pins where a sample has them, made active high, and this if any was unknown. */
#define BEAT_UNKNOWN (UINT32_C(1) << 31)

enum {
    MAX_MARKS = 3,
};

/* A kind of beat that both waveforms have in few places, such as the start of a frame. */
struct mark {
    uint32_t pins;
    uint32_t value;
    bool is_edge; /* only the first of several in a row is one */
};

struct beats {
    uint32_t *items;
    int64_t count;
};

struct beat_reader;

struct beat_rules {
    const char *noun;             /* for people: "clocks" */
    uint32_t pins;                /* that a beat holds */
    struct mark marks[MAX_MARKS]; /* the rarest first; those with no pins are unused */
    bool repeats;                 /* the panel needs its frames again and again */
    uint64_t clock; /* one that runs all the time, and makes a beat in each cycle; may be 0 */
    /* Suits the reader of a capture to the golden beats, and the bits compared. May be NULL. */
    void (*prepare)(struct beat_reader *reader, struct beats golden, uint32_t compared);
    /* The pins without which there are no beats. */
    uint64_t (*strobes)(const struct panel *panel);
    /* Passes on the beats that end as the pins change from `reader->before` to `on`. */
    void (*step)(struct beat_reader *reader, uint64_t on);
    /* Cuts a waveform's beats down to whole frames; false if there is not one. May be NULL. */
    bool (*keep_frames)(struct beats *beats, const struct panel *panel);
    /* Says where a beat is, and what it is if its pins do not tell. */
    void (*locate)(struct beats beats, int64_t index, const struct panel *panel, char *text,
                   size_t size);
};

struct beat_reader {
    const struct beat_rules *rules;
    const struct panel *panel;
    uint64_t connected;
    uint64_t strobes;
    void (*take)(void *context, uint32_t beat, int64_t time_ps);
    void *context;

    bool ignores_blanking; /* the data count only while an enable is asserted */
    bool has_begun;
    uint64_t before; /* the pins that were asserted before the sample in hand */
    uint64_t unknown;
    int64_t now_ps;

    /* For a capture; with a resolution of 0, nothing is doubted. */
    int64_t resolution_ps;
    int64_t strobe_ps;
    int64_t first_doubt_ps; /* when it was first too coarse to be sure of a beat, or NEVER */
};

struct beat_reader beat_reader_start(const struct panel *panel, uint64_t connected,
                                     void (*take)(void *context, uint32_t beat, int64_t time_ps),
                                     void *context);
void beat_reader_read(struct beat_reader *reader, const struct sample *samples, size_t count);

/* For the rules: a beat of `pins` as they were before this instant, and `extra`. */
void beat_reader_emit(struct beat_reader *reader, uint64_t on, uint64_t pins, uint32_t extra);

/* `index` may be 0, which has no beat before it and so is no edge. */
static inline bool beats_have_mark(struct beats beats, int64_t index, struct mark mark)
{
    return (beats.items[index] & mark.pins) == mark.value &&
           (!mark.is_edge || (index > 0 && (beats.items[index - 1] & mark.pins) != mark.value));
}

/* The first from `from` on, or beats.count. */
int64_t beats_find_mark(struct beats beats, int64_t from, struct mark mark);

/* Keeps as many frames as fit from `start` on. */
void beats_keep_frames(struct beats *beats, int64_t start, int64_t frame_beats);

/* align.c */
struct alignment {
    const struct beat_rules *rules;
    struct beats golden;
    struct beats capture; /* at least one */
    uint32_t compared;    /* the bits of a beat */
    int32_t *scratch;     /* room for as many as the capture has */
};

/* The golden beat that goes with the capture's first. A perfect fit is never missed. */
int64_t align(const struct alignment *alignment);

#endif
