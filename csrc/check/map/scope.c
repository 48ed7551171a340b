/* Chooses the scope of a waveform in which the pins are looked for. */
#include "check/map/candidates.h"

#include <stdlib.h>
#include <string.h>

#include "check/map/lookup.h"

/* What one scope has to offer. */
struct offer {
    const char *scope;
    uint64_t pins;
    int slots;
    uint64_t nets; /* a sum, which is the same for two scopes that show the same wires */
    bool is_enough;
};

static bool find_named_scope(const struct match_request *request, const char **scope,
                             struct error *error)
{
    const struct setting *given = &request->scope;

    *scope = NULL;
    for (size_t i = 0; i < request->signals.count; i++) {
        const char *other = request->signals.signals[i].scope;

        if (strcmp(other, given->value) == 0) {
            *scope = other;
            return true;
        }
    }
    for (size_t i = 0; i < request->signals.count; i++) {
        const char *other = request->signals.signals[i].scope;

        if (!path_ends_with(other, given->value)) {
            continue;
        }
        if (*scope && strcmp(*scope, other) != 0) {
            return FAIL_AT(error, given->origin, "the scope '%s' could be %s or %s", given->value,
                           *scope, other);
        }
        *scope = other;
    }
    return *scope ||
           FAIL_AT(error, given->origin,
                   "no signal is in a scope '%s'; --list-signals gives them all", given->value);
}

static int by_scope(const void *a, const void *b)
{
    const struct candidate *first = a;
    const struct candidate *second = b;

    return strcmp(first->signal->scope, second->signal->scope);
}

/* Sums up the candidates of one scope, and returns the first of the next. */
static const struct candidate *take_offer(const struct match_request *request,
                                          const struct candidate *next, const struct candidate *end,
                                          uint64_t mapped, struct offer *offer)
{
    const uint64_t *needs = request->slots->needs;

    *offer = (struct offer){.scope = next->signal->scope, .pins = mapped};
    for (; next < end && strcmp(next->signal->scope, offer->scope) == 0; next++) {
        const struct pin_slot *slot = next->slot;
        bool counts = next->name.fit != NAME_VAGUE || (slot->mask & (needs[0] | needs[1]));

        if (counts && !(slot->mask & mapped)) {
            offer->slots += (offer->pins & slot->mask) == 0;
            offer->pins |= slot->mask;
            offer->nets += (uint64_t)next->signal->net;
        }
    }
    for (size_t i = 0; i < MAX_NEEDS; i++) {
        offer->is_enough |= needs[i] != 0 && (needs[i] & ~offer->pins) == 0;
    }
    return next;
}

static bool is_inside(const char *inner, const char *outer)
{
    size_t length = strlen(outer);

    return length == 0 || (strncmp(inner, outer, length) == 0 && inner[length] == '.');
}

/* Above 0 if `a` is better. Pins are outermost, and what is inside them may have more names. */
static int compare(const struct offer *a, const struct offer *b)
{
    if (a->is_enough != b->is_enough) {
        return a->is_enough ? 1 : -1;
    }
    bool are_nested = is_inside(a->scope, b->scope) || is_inside(b->scope, a->scope);

    if (a->slots != b->slots && !(a->is_enough && are_nested)) {
        return a->slots - b->slots;
    }
    return scope_depth(b->scope) - scope_depth(a->scope);
}

static bool choose_best(const struct match_request *request, const struct candidate *sorted,
                        size_t count, uint64_t mapped, const char **scope, struct error *error)
{
    struct offer best = {0};
    const char *rival = NULL;

    for (const struct candidate *next = sorted; next < sorted + count;) {
        struct offer offer;

        next = take_offer(request, next, sorted + count, mapped, &offer);

        int order = best.scope ? compare(&offer, &best) : 1;
        if (order > 0) {
            best = offer;
            rival = NULL;
        } else if (order == 0 && offer.nets != best.nets) {
            rival = offer.scope;
        }
    }
    *scope = best.scope;
    return !rival || FAIL(error, "the pins could be in %s or in %s; choose one, as in --scope %s",
                          best.scope, rival, best.scope);
}

bool scope_choose(const struct match_request *request, const struct candidates *candidates,
                  uint64_t mapped, const char **scope, struct error *error)
{
    size_t size = candidates->count * sizeof *candidates->items;

    if (request->scope.value) {
        return find_named_scope(request, scope, error);
    }
    if (candidates->count == 0) {
        *scope = request->signals.count ? request->signals.signals[0].scope : "";
        return true;
    }
    struct candidate *sorted = malloc(size);
    if (!sorted) {
        return FAIL_MEMORY(error);
    }
    memcpy(sorted, candidates->items, size);
    qsort(sorted, candidates->count, sizeof *sorted, by_scope);

    bool ok = choose_best(request, sorted, candidates->count, mapped, scope, error);
    free(sorted);
    return ok;
}
