/* The signals whose names suit a slot, and the choice among them within one scope. */
#ifndef CHECK_MAP_CANDIDATES_H
#define CHECK_MAP_CANDIDATES_H

#include "check/map/match.h"
#include "check/map/name.h"

struct candidate {
    const struct signal *signal;
    const struct pin_slot *slot;
    struct name_match name;
};

/* In the order of the signals. */
struct candidates {
    struct candidate *items;
    size_t count;
};

/* The signals that might be one slot, each a whole bus or a set of numbered bits. */
struct choice {
    size_t options;
    struct bundle bundle; /* the first option */
    uint64_t present;     /* which of its wires exist: numbered bits may have gaps */
    bool is_numbered;
    const char *part; /* of the first option; it lives as long as the candidates */
    char names[CAUSE_SIZE / 2];
    char first_name[CAUSE_SIZE / 4];
};

bool signal_is_eligible(const struct match_request *request, const struct signal *signal);

/* The caller frees `items`. */
bool candidates_find(const struct match_request *request, struct candidates *candidates,
                     struct error *error);

/* parts.c. Drops those named after a part that is not the panel, such as a camera. */
void candidates_drop_other_parts(const struct match_request *request, uint64_t mapped,
                                 struct candidates *candidates);

/* Considers the surest candidates in the scope that the match does not use yet. */
void candidates_choose(const struct match_request *request, const struct candidates *candidates,
                       const struct pin_slot *slot, const struct match *match,
                       struct choice *choice);

/* The scope that --scope names, or else the outermost one that has the pins. */
bool scope_choose(const struct match_request *request, const struct candidates *candidates,
                  uint64_t mapped, const char **scope, struct error *error);

#endif
