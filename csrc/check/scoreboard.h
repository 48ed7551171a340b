/*
 * Where measurements meet limits. A monitor feeds one meter for each quantity, and knows nothing of
 * the rows that watch it.
 */
#ifndef CHECK_SCOREBOARD_H
#define CHECK_SCOREBOARD_H

#include "check/result.h"
#include "core/sample.h"
#include "panel/judge.h"

enum {
    RATIO_MEMORY = 16,
};

struct meter {
    int64_t count;
    /* Values in this range have passed before and set no record, so they are only counted. */
    int64_t quiet_min;
    int64_t quiet_max;
    int64_t latest;
    int64_t least;
    int64_t most;
    bool is_shut; /* what it is given means nothing, and is dropped */
    /* How far off a value may be: the sample period for a time, and 0 unless a monitor says so. */
    int64_t slack;
    struct reading mean; /* of all that meter_mean was given */
    int64_t mean_end_ps;
    struct scoreboard *scoreboard;
    int quantity;
    /* If set, judges in its place. It must see every value, so none is quiet. */
    struct corners *corners;
    /* Why the meter may have stayed empty. */
    enum status excuse;
    char reason[REASON_SIZE];
    uint64_t still_pins;   /* if it is because they never moved */
    char lacks[NAME_SIZE]; /* or because these are not connected */
};

struct scoreboard {
    const struct panel *panel;
    uint64_t connected;     /* the pins that the source has */
    int64_t resolution_ps;  /* a capture's sample period; 0 for exact times */
    bool clock_is_exact;    /* it has one sample for each cycle of the panel's clock */
    int64_t skipped_frames; /* nothing is judged until this frame begins */
    struct place place;     /* kept up by the monitor */
    struct condition found; /* by the monitor: what the pins allow of a choice that is open */
    /* A monitor that has strobes keeps these two up for a board. */
    uint64_t untaken; /* the data pins that the last write did not use */
    /* The least time between an edge of the select and that of the pulse within it. */
    int64_t select_clearance_ps;
    int64_t sites; /* rises whenever a check gets a new `first` or `tightest` */
    /* Hears of every violation, if it is set. */
    void (*violated)(void *context, const struct check *check, struct span span);
    void *violated_context;
    struct meter meters[MAX_QUANTITIES];
    struct result result; /* check i belongs to the panel's row i */
};

/* Ratios that have passed before. A clock has only a few, as its edges round up or down. */
struct ratio_memory {
    struct {
        int64_t part;
        int64_t whole;
    } passed[RATIO_MEMORY];
};

void scoreboard_start(struct scoreboard *scoreboard, const struct panel *panel, uint64_t connected,
                      int64_t resolution_ps);

/* Gives every row its status. */
void scoreboard_finish(struct scoreboard *scoreboard);

/* Whether the frames to skip are still going on. */
bool scoreboard_is_skipping(struct scoreboard *scoreboard);

/* The index of the next row from `index` on that watches the meter, or the row count. */
size_t meter_next_row(const struct meter *meter, size_t index);

#define FOR_EACH_ROW(index, meter)                                                                 \
    for (size_t index = meter_next_row(meter, 0); (index) < (meter)->scoreboard->panel->row_count; \
         (index) = meter_next_row(meter, (index) + 1))

/* The two steps of judging. The second returns true for the breach that the check describes. */
struct judgement scoreboard_judge(const struct scoreboard *scoreboard, const struct row *row,
                                  struct reading reading);
bool scoreboard_record(struct scoreboard *scoreboard, struct check *check,
                       const struct judgement *judgement, struct span span);

/* The slow halves of meter_add and meter_ratio. */
void meter_judge(struct meter *meter, int64_t value, struct span span);
bool meter_judge_ratio(struct meter *meter, int64_t part, int64_t whole, struct span span);

static inline bool meter_is_quiet(const struct meter *meter, int64_t value)
{
    return value >= meter->quiet_min && value <= meter->quiet_max;
}

/* One measurement, in the base unit of the quantity. */
static inline void meter_add(struct meter *meter, int64_t value, struct span span)
{
    meter->count++;
    meter->latest = value;
    if (RARELY(!meter_is_quiet(meter, value))) {
        meter_judge(meter, value, span);
    }
}

static inline void meter_time(struct meter *meter, int64_t from_ps, int64_t to_ps, uint64_t pins)
{
    meter_add(meter, to_ps - from_ps, (struct span){from_ps, to_ps, pins});
}

static inline size_t ratio_slot(int64_t part, int64_t whole)
{
    return ((uint64_t)part + 4 * (uint64_t)whole) % RATIO_MEMORY;
}

static inline bool ratio_has_passed(const struct ratio_memory *memory, int64_t part, int64_t whole)
{
    size_t slot = ratio_slot(part, whole);

    return memory->passed[slot].part == part && memory->passed[slot].whole == whole;
}

/* The span as a share of `whole_ps`. */
static inline void meter_ratio(struct meter *meter, struct ratio_memory *memory, struct span span,
                               int64_t whole_ps)
{
    int64_t part = span.to_ps - span.from_ps;
    size_t slot = ratio_slot(part, whole_ps);

    meter->count++;
    if (RARELY(!ratio_has_passed(memory, part, whole_ps)) &&
        meter_judge_ratio(meter, part, whole_ps, span)) {
        memory->passed[slot].part = part;
        memory->passed[slot].whole = whole_ps;
    }
}

/*
 * A span of `periods` whole periods. Their mean shows a frequency that is beyond a limit by less
 * than one period can, and decides the row where a capture is too coarse for single periods.
 */
void meter_mean(struct meter *meter, int64_t periods, struct span span);

/* An interval that never ended. It counts only if it is over a maximum by more than `grace`. */
void meter_overdue(struct meter *meter, int64_t value, int64_t grace, struct span span);

/* Whether a value would fail a row; and whether any longer one would. They record nothing. */
bool meter_would_fail(const struct meter *meter, int64_t value);
bool meter_is_too_long(const struct meter *meter, int64_t value);

/*
 * A rule was kept, or broken with STATUS_FAIL, STATUS_WARN or STATUS_UNRESOLVED. The first message
 * of the gravest kind becomes the row's reason.
 */
void meter_kept(struct meter *meter);
void meter_broken(struct meter *meter, enum status severity, struct span span, const char *format,
                  ...) PRINTF_LIKE(4, 5);

/*
 * Says why a meter that measured nothing is skipped, unseen or unresolved. The first reason given
 * stands, and none hides a measurement.
 */
void meter_excuse(struct meter *meter, enum status status, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Skips it for want of `pins`, which the last line names. A NULL `reason` says only that. */
void meter_excuse_absent(struct meter *meter, const char *pins, const char *reason);

#endif
