/* Opens a scenario's waveform file. */
#ifndef RUN_WAVEFORM_WAVEFORM_H
#define RUN_WAVEFORM_WAVEFORM_H

#include "run/run.h"
#include "wave/read/wave.h"

struct wave *waveform_open(const struct scenario *scenario, const struct run_watcher *watcher,
                           struct error *error);

#endif
