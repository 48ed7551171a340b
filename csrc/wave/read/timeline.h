/*
 * What the ticks of a VCD or an FST mean: exact times from a simulator, samples from an analyser,
 * or the rows of an ILA.
 */
#ifndef WAVE_READ_TIMELINE_H
#define WAVE_READ_TIMELINE_H

#include "wave/read/format.h"

struct timeline {
    /* From the header */
    int64_t tick_fs; /* 0 if not given */
    struct decimal zero_ticks;
    bool is_from_vivado;

    int64_t zero_ps;
    int64_t next_row; /* in an ILA's dump */
};

void timeline_read_version(struct wave *wave, struct timeline *timeline, struct slice version);
void timeline_read_comment(struct wave *wave, struct slice comment);

/* Once the signals are declared. */
bool timeline_open(struct wave *wave, struct timeline *timeline, struct error *error);

/* Whether it is a capture whose sample period must be inferred from its time stamps. */
bool timeline_lacks_period(const struct wave *wave, const struct timeline *timeline);

/* Before the values are played. */
bool timeline_check(const struct wave *wave, const struct timeline *timeline, struct error *error);

/* After them: warns of a $dumpoff that was never undone, and ends an ILA's last row. */
void timeline_warn_if_off(struct wave *wave);
bool timeline_finish(struct wave *wave, const struct timeline *timeline, struct error *error);

/* In an ILA's dump a time is the number of a row, and rows that change nothing are left out. */
bool timeline_move_to_row(struct wave *wave, struct timeline *timeline, uint64_t row,
                          struct error *error);

#endif
