/* Finds a signal by the name that a user typed. */
#ifndef CHECK_MAP_LOOKUP_H
#define CHECK_MAP_LOOKUP_H

#include "core/error.h"
#include "core/wiring.h"

enum {
    NO_SIGNAL = -1,
};

/*
 * `name` is a full path or the end of one. The best match is in the same letter case, then in
 * `scope`, then nearest the top; two that tie are an error. Sets NO_SIGNAL if nothing matches.
 */
bool signal_lookup(struct signal_list list, const char *scope, const char *name, int64_t *index,
                   struct error *error);

/* Whether two signals are parts of one bus that the file lists bit by bit, or the same signal. */
bool signal_same_name(const struct signal *a, const struct signal *b);

/* Whether `path` is `tail`, or ends with a dot and `tail`, in any letter case. */
bool path_ends_with(const char *path, const char *tail);

int scope_depth(const char *scope);

#endif
