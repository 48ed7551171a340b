#include "bench/recurrence.h"

#include <stdlib.h>

enum {
    /* Most designs have started by then. */
    ANCHOR_LOOK = 1 << 22,
};

static size_t byte_count(const struct recurrence *recurrence)
{
    return recurrence->list.size / sizeof(struct state_byte);
}

static uint8_t read_byte(const struct recurrence *recurrence, size_t index)
{
    const struct state_byte *byte = (const struct state_byte *)recurrence->list.data + index;

    return *byte->at & byte->mask;
}

void recurrence_add(struct recurrence *recurrence, const uint8_t *at, uint8_t mask)
{
    if (mask != 0) {
        bytes_add(&recurrence->list, &(struct state_byte){at, mask}, sizeof(struct state_byte));
    }
}

bool recurrence_start(struct recurrence *recurrence, int64_t stride)
{
    static const uint8_t NOTHING;
    bool ok = true;

    /* So that there is always a witness. */
    recurrence_add(recurrence, &NOTHING, 1);
    recurrence->stride = stride;
    recurrence->cycles_left = stride;
    for (size_t i = 0; i < COUNT_OF(recurrence->snapshots); i++) {
        recurrence->snapshots[i].bytes = malloc(byte_count(recurrence) + 1);
        ok = ok && recurrence->snapshots[i].bytes;
    }
    return ok && !recurrence->list.is_broken;
}

static void take(const struct recurrence *recurrence, struct snapshot_of_state *snapshot)
{
    for (size_t i = 0; i < byte_count(recurrence); i++) {
        snapshot->bytes[i] = read_byte(recurrence, i);
    }
    snapshot->look = recurrence->looks;
}

static inline bool matches(const struct recurrence *recurrence, struct snapshot_of_state *snapshot)
{
    if (snapshot->look == 0 ||
        read_byte(recurrence, snapshot->witness) != snapshot->bytes[snapshot->witness]) {
        return false;
    }
    for (size_t i = 0; i < byte_count(recurrence); i++) {
        if (read_byte(recurrence, i) != snapshot->bytes[i]) {
            snapshot->witness = i;
            return false;
        }
    }
    return true;
}

bool recurrence_step(struct recurrence *recurrence)
{
    if (recurrence->period_cycles > 0 || --recurrence->cycles_left > 0) {
        return recurrence->period_cycles > 0;
    }
    int64_t looks = ++recurrence->looks;

    recurrence->cycles_left = recurrence->stride;
    for (size_t i = 0; i < COUNT_OF(recurrence->snapshots); i++) {
        if (RARELY(matches(recurrence, &recurrence->snapshots[i]))) {
            recurrence->period_cycles =
                (looks - recurrence->snapshots[i].look) * recurrence->stride;
            return true;
        }
    }
    if (RARELY((looks & (looks - 1)) == 0)) {
        take(recurrence, &recurrence->snapshots[0]);
    }
    if (RARELY(looks == ANCHOR_LOOK)) {
        take(recurrence, &recurrence->snapshots[1]);
    }
    return false;
}

void recurrence_free(struct recurrence *recurrence)
{
    for (size_t i = 0; i < COUNT_OF(recurrence->snapshots); i++) {
        free(recurrence->snapshots[i].bytes);
    }
    bytes_free(&recurrence->list);
    *recurrence = (struct recurrence){0};
}
