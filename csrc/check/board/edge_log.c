#include "check/board/edge_log.h"

void edge_log_add(struct edge_log *log, const struct sample *samples, size_t count)
{
    struct sample now = log->has_begun ? log->now : samples[0];
    int64_t logged = log->count;

    for (const struct sample *next = samples; next < samples + count; next++) {
        uint64_t changed = samples_differ(next, &now) & log->pins;

        now = *next;
        if (changed) {
            log->changes[logged++ & (EDGE_LOG_SIZE - 1)] =
                (struct change){now.time_ps, changed, (now.level ^ log->active_low) & ~now.unknown};
        }
    }
    log->now = now;
    log->count = logged;
    log->has_begun = true;
}

static const struct change *change_at(const struct edge_log *log, int64_t index)
{
    return &log->changes[index & (EDGE_LOG_SIZE - 1)];
}

static int64_t oldest(const struct edge_log *log)
{
    return larger(0, log->count - EDGE_LOG_SIZE);
}

/* The index of the change at a time, or -1. */
static int64_t seek(struct edge_log *log, int64_t time_ps)
{
    int64_t first = oldest(log);
    int64_t index = larger(log->cursor, first);

    if (log->count == 0 || time_ps < change_at(log, first)->time_ps) {
        return -1;
    }
    while (change_at(log, index)->time_ps > time_ps) {
        index--;
    }
    while (index + 1 < log->count && change_at(log, index + 1)->time_ps <= time_ps) {
        index++;
    }
    log->cursor = index;
    return change_at(log, index)->time_ps == time_ps ? index : -1;
}

static void add_edges(struct edge_set *set, uint64_t bits, int64_t time_ps)
{
    size_t count = set->count;

    for (; bits; bits &= bits - 1) {
        set->edges[count++] = (struct edge){time_ps, lowest_bit(bits)};
    }
    set->count = count;
}

static uint64_t of_kind(const struct change *change, enum end_kind kind)
{
    if (kind == END_LAST_ASSERTED) {
        return change->changed & change->asserted;
    }
    return kind == END_FIRST_RELEASED ? change->changed & ~change->asserted : change->changed;
}

/* Walks away from the end, and takes the nearest change of each pin. */
static void walk(struct edge_log *log, struct link_end end, int64_t time_ps, int64_t reach_ps,
                 struct edge_set *set)
{
    int64_t step = set->takes_last ? -1 : 1;
    int64_t first = oldest(log);
    uint64_t left = end.pins;

    for (int64_t i = seek(log, time_ps); left && i >= first && i < log->count; i += step) {
        const struct change *change = change_at(log, i);

        if ((change->time_ps - time_ps) * step > reach_ps) {
            return;
        }
        add_edges(set, of_kind(change, end.kind) & left, change->time_ps);
        left &= ~change->changed;
    }
}

void edge_log_gather(struct edge_log *log, struct link_end end, int64_t time_ps, int64_t reach_ps,
                     uint64_t blamed, struct edge_set *set)
{
    set->takes_last = end.kind == END_LAST_CHANGE || end.kind == END_LAST_ASSERTED;
    set->count = 0;
    if (end.kind != END_EDGE && (end.pins & (end.pins - 1))) {
        walk(log, end, time_ps, reach_ps, set);
    }
    if (set->count == 0) {
        add_edges(set, end.pins & blamed ? end.pins & blamed : end.pins, time_ps);
    }
}

int64_t edge_log_next(struct edge_log *log, uint64_t pin, bool is_asserted, int64_t time_ps)
{
    enum end_kind kind = is_asserted ? END_LAST_ASSERTED : END_FIRST_RELEASED;
    int64_t start = seek(log, time_ps);

    for (int64_t i = start + 1; start >= 0 && i < log->count; i++) {
        if (of_kind(change_at(log, i), kind) & pin) {
            return change_at(log, i)->time_ps;
        }
    }
    return NEVER;
}
