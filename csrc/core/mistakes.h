/* Gathers all the mistakes of a file into one error, with a line for each. */
#ifndef CORE_MISTAKES_H
#define CORE_MISTAKES_H

#include "core/document.h"

struct mistakes {
    struct error *all;
    struct error next; /* for the step that is being tried */
    size_t count;
    size_t untold; /* for want of room */
};

void mistakes_add_next(struct mistakes *mistakes);

/* Adds `next` unless `ok`, which it returns. */
static inline bool mistakes_note(struct mistakes *mistakes, bool ok)
{
    if (!ok) {
        mistakes_add_next(mistakes);
    }
    return ok;
}

/* Notes each key of a map that is not among `keys`. False if the node is no map. */
bool mistakes_note_keys(struct mistakes *mistakes, const struct node *map, const char *const *keys);

/* Completes the error. True if there was no mistake. */
bool mistakes_finish(struct mistakes *mistakes);

#endif
