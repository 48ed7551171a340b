/* A real-valued signal in a dump that is the panel's supply, and so gives its rise time. */
#ifndef RUN_WAVEFORM_SUPPLY_H
#define RUN_WAVEFORM_SUPPLY_H

#include "check/board/ramp.h"
#include "check/checker.h"
#include "check/map/match.h"
#include "wave/read/wave.h"

/* A zeroed one has no signal. */
struct supply {
    const struct pin *pin;
    const struct signal *signal;
    struct ramp ramp;
};

/* Takes the setting that names such a signal out of `map`, which is for logic signals. */
void supply_take_mapped(struct supply *supply, const struct panel *panel,
                        const struct wave_header *header, struct settings *map);

/* Failing that, looks for one with the pin's name. Then has the wave record it. */
void supply_watch(struct supply *supply, struct wave *wave, const char *scope);

/* Call it after the wave has played, and before checker_finish. */
bool supply_measure(const struct supply *supply, const struct wave *wave, int64_t from_ps,
                    struct checker *checker, struct error *error);

#endif
