#include "check/map/lookup.h"

#include <string.h>
#include <strings.h>

#include "check/map/expression.h"

enum {
    MAX_DEPTH = 1000,
    RANK_IN_SCOPE = 2 * MAX_DEPTH,
    RANK_WHOLE_PATH = 4 * MAX_DEPTH,
    RANK_SAME_CASE = 8 * MAX_DEPTH,
};

bool signal_same_name(const struct signal *a, const struct signal *b)
{
    return strcmp(a->name, b->name) == 0 && strcmp(a->scope, b->scope) == 0;
}

bool path_ends_with(const char *path, const char *tail)
{
    size_t length = strlen(path);
    size_t tail_length = strlen(tail);

    if (tail_length > length || strcasecmp(path + length - tail_length, tail) != 0) {
        return false;
    }
    return tail_length == length || path[length - tail_length - 1] == '.';
}

int scope_depth(const char *scope)
{
    int depth = scope[0] != '\0';

    for (; *scope; scope++) {
        depth += *scope == '.';
    }
    return depth;
}

/* 0 if the name does not match; more is better. */
static int rank_of(const struct signal *signal, const char *scope, const char *name)
{
    char path[PATH_SIZE];

    if (!path_ends_with(name, signal->name)) {
        return 0;
    }
    signal_format_name(signal, "", path, sizeof path);
    if (!path_ends_with(path, name)) {
        return 0;
    }
    bool is_whole = strlen(path) == strlen(name);
    int rank = MAX_DEPTH - (int)smaller(scope_depth(signal->scope), MAX_DEPTH - 1);
    rank += strcmp(path + strlen(path) - strlen(name), name) == 0 ? RANK_SAME_CASE : 0;
    rank += is_whole ? RANK_WHOLE_PATH : 0;
    return rank + (scope && strcmp(signal->scope, scope) == 0 ? RANK_IN_SCOPE : 0);
}

bool signal_lookup(struct signal_list list, const char *scope, const char *name, int64_t *index,
                   struct error *error)
{
    const struct signal *best = NULL;
    const struct signal *rival = NULL;
    int best_rank = 0;
    char paths[2][PATH_SIZE];

    for (const struct signal *signal = list.signals; signal < list.signals + list.count; signal++) {
        int rank = rank_of(signal, scope, name);

        if (rank > best_rank) {
            best = signal;
            best_rank = rank;
            rival = NULL;
        } else if (best && rank == best_rank && signal->net != best->net &&
                   !signal_same_name(signal, best)) {
            rival = signal;
        }
    }
    *index = best ? best - list.signals : NO_SIGNAL;
    if (!best || !rival) {
        return true;
    }
    signal_format_name(best, "", paths[0], PATH_SIZE);
    signal_format_name(rival, "", paths[1], PATH_SIZE);
    return FAIL(error, "'%s' could be %s or %s; give its full path", name, paths[0], paths[1]);
}
