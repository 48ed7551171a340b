/* Runs a scenario's source of samples into a checker, once or until it is judged fairly. */
#ifndef RUN_SOURCE_H
#define RUN_SOURCE_H

#include "run/run_state.h"
#include "run/scenario.h"

bool source_accepts(const struct scenario *scenario, struct error *error);

/* Once. It leaves no result if it could only survey the pins. */
bool run_source(struct run_state *run, struct error *error);

/* Frees what run_source made. */
void run_free(struct run_state *run);

/* What run_attempts changed, and found. It must last as long as the run. */
struct amendments {
    struct scenario scenario;
    struct pin_guesses guesses;
    bool lacks_reset; /* the design passes only if its registers start at zero */
};

/* Runs it, and again where what it saw calls for other pins, another clock or a longer reset. */
bool run_attempts(struct run_state *run, struct amendments *amendments, struct error *error);

#endif
