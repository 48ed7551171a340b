/* Runs one scenario, and writes its reports. */
#ifndef RUN_RUN_H
#define RUN_RUN_H

#include "report/outcome.h"
#include "run/scenario.h"

/* Hears of a run's steps as they happen. Any function may be NULL. */
struct run_watcher {
    void (*matched)(void *context, const struct pin_table *pins);
    void (*building)(void *context);
    void (*reading)(void *context, int64_t done, int64_t total);
    /* May add to the result, before it is judged and written. */
    void (*checked)(void *context, struct result *result);
    void *context;
};

/* Finds what mistakes it can without running. */
bool run_accepts(const struct scenario *scenario, struct error *error);

/* Writes report.json and frame.png to `folder`, unless it is NULL. An error becomes the outcome's
 * ending. */
void run_scenario(const struct scenario *scenario, const char *folder,
                  const struct run_watcher *watcher, struct outcome *outcome);

#endif
