/*
 * Watches the signals that no name has wired, in bits of the samples that no pin uses, in case one
 * of them behaves like a pin that has no signal.
 */
#ifndef CHECK_MAP_SURVEY_H
#define CHECK_MAP_SURVEY_H

#include "check/map/behaviour.h"
#include "check/map/match.h"
#include "check/result.h"

enum {
    GUESS_SIZE = 256,
    /* A pin of each behaviour, and the colours or the data that must then let go of a channel. */
    MAX_GUESSES = BEHAVIOURS + 3,
};

/* More for --map. A zeroed one has none. */
struct pin_guesses {
    struct {
        char pin[NAME_SIZE];
        char signal[GUESS_SIZE];
    } items[MAX_GUESSES];
    size_t count;
    char reasons[CAUSE_SIZE / 2]; /* as "sync_a behaves like HS (a pulse a line)" */
};

struct survey;

/*
 * Adds the signals to watch to the match's wiring. `*survey` is NULL
 * if there is nothing to look for.
 */
bool survey_open(struct survey **survey, const struct panel *panel,
                 const struct match_request *request, struct match *match, struct error *error);
void survey_free(struct survey *survey);

/* Reads a batch, and takes the watched signals out of it. */
void survey_read(struct survey *survey, struct sample *samples, size_t count);

/* Says if there was no room to watch some signals. `survey` may be NULL. */
void survey_report(const struct survey *survey, struct result *result);

/* Fails if two signals that differ behave like one pin. Times may be `slack_ps` off. */
bool survey_guess(const struct survey *survey, int64_t slack_ps, struct pin_guesses *guesses,
                  struct error *error);

#endif
