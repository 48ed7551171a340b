/* The waveforms that a scenario asks for. */
#ifndef RUN_WAVES_H
#define RUN_WAVES_H

#include "report/recorder/recorder.h"
#include "run/run_state.h"
#include "run/suite.h"

bool waves_accepts(const struct scenario *scenario, struct error *error);

/* Removes the waveforms of an earlier run from the run's folder. */
bool waves_prepare(const struct run_state *run, struct error *error);

/* The same for the folder of a whole run, unless one of its scenarios reads a waveform there. */
bool waves_prepare_run(const char *folder, const struct suite *suite, struct error *error);

/* `part` is as in struct recording. */
bool waves_attach(const struct run_state *run, struct checker *checker, const char *part,
                  struct error *error);

/* Notes what was asked for and could not be given. */
void waves_report(const struct run_state *run);

/* Whether the design must be built to list its signals. */
bool waves_want_dut_signals(const struct scenario *scenario);

/* Has them dumped, if the checker's run is. Call it before the first sample. */
bool waves_watch_design(const struct run_state *run, struct checker *checker, struct design *design,
                        struct error *error);

#endif
