/* The waveforms that a scenario asks for. */
#ifndef RUN_WAVES_H
#define RUN_WAVES_H

#include "report/recorder/recorder.h"
#include "run/run_state.h"
#include "run/suite.h"

bool waves_accepts(const struct waves_options *options, struct error *error);

/* Removes the waveforms of an earlier run from the run's folder. */
bool waves_prepare(const struct run_state *run, struct error *error);

/* The same for the folder of a whole run, unless one of its scenarios reads a waveform there. */
bool waves_prepare_run(const char *folder, const struct suite *suite, struct error *error);

/* For a run that has a folder. `part` is as in struct recording. */
bool waves_attach(const struct run_state *run, struct checker *checker, const char *part,
                  struct error *error);

/* Notes what was asked for and could not be given. */
void waves_report(const struct scenario *scenario, struct result *result);

/* Whether the design must be built to list its signals. */
bool waves_want_dut_signals(const struct scenario *scenario);

#endif
