/* Runs one scenario: from its options, through a source and a checker, to diagnosis and reports. */
#ifndef RUN_RUN_H
#define RUN_RUN_H

#include "run/run_state.h"
#include "run/scenario.h"
#include "wave/read/wave.h"

/* Finds what mistakes it can without running. */
bool run_accepts(const struct scenario *scenario, struct error *error);

/* Writes the reports to `folder`, unless it is NULL. An error becomes the outcome's ending. */
void run_scenario(const struct scenario *scenario, const char *folder,
                  const struct run_watcher *watcher, struct outcome *outcome);

/* A source of samples. A scenario's keys choose one of three. */
struct runner {
    bool (*accepts)(const struct scenario *scenario, struct error *error);
    /* Makes run->checker, fills it and sets run->result. */
    bool (*run)(struct run_state *run, struct error *error);
};

extern const struct runner dut_runner;
extern const struct runner waveform_runner;

/*
 * ending.c: sets the outcome's ending and summary from its result. A scenario that expects failures
 * passes only if exactly those rows fail.
 */
bool ending_decide(struct expected_rows rows, struct outcome *outcome, struct error *error);

/* out_folder.c: refuses a scenario that is given the very picture that a run writes there. */
bool out_folder_spares(const char *folder, const struct scenario *scenario, struct error *error);
/* Creates it, and removes an earlier run's reports, which must not pass for this one's. */
bool out_folder_prepare(const char *folder, struct error *error);

/* waveform/waveform.c */
struct wave *waveform_open(const struct scenario *scenario, const struct run_watcher *watcher,
                           struct error *error);

#endif
