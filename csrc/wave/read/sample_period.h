/* The sample period of a capture that does not state one, from its first time stamps. */
#ifndef WAVE_READ_SAMPLE_PERIOD_H
#define WAVE_READ_SAMPLE_PERIOD_H

#include "wave/read/timebase.h"
#include "wave/read/wave.h"

enum {
    MAX_TIME_STAMPS = 4096,
};

/* Start with it zeroed. */
struct time_stamps {
    int64_t step_ps; /* the finest last digit, and so what the file rounds its times to */
    size_t count;
    int64_t times_ps[MAX_TIME_STAMPS];
};

/* There must be room for it. */
void time_stamps_add(struct time_stamps *stamps, struct decimal stamp, int64_t unit_fs);

/* Sets the header's period so, with a warning, unless the user gave one. */
void wave_infer_period(struct wave *wave, const struct time_stamps *stamps);

#endif
