/* A history, against the whole waveform that it was given. */
#include <stdlib.h>

#include "bench/spool.h"
#include "core/random.h"
#include "report/recorder/history.h"
#include "support/harness.h"

#define FAST UINT64_C(0x0F)
#define LINE BIT(4)
#define SLOW BIT(5)
#define PINS (FAST | LINE | SLOW)

enum {
    SAMPLES = 500000,
    STEP_PS = 10,
    /* Where the slow pin rises. */
    SLOW_EDGE = 20011,
};

static const struct shape {
    int64_t repeats; /* of each state */
    int64_t line;    /* samples between edges of the line pin */
    size_t batch;
} SHAPES[] = {
    {1, 701, 1024},
    {1, 701, 37},
    {4, 2804, 1024},
    {3, 1500, 1},
    /* Edges so near each other that their contexts touch, or just fail to. */
    {1, 16, 1024},
    {1, 17, 1000},
    {1, 18, 1024},
    {1, 19, 64},
};

/* Bit 0 is a clock. Spare bits, which are no pins, do as they please. */
static struct sample sample_at(const struct shape *shape, int64_t index)
{
    uint64_t state = (uint64_t)(index / shape->repeats);
    uint64_t level = (state * 7 & FAST) | (index / shape->line % 2 ? LINE : 0) |
                     (index >= SLOW_EDGE ? SLOW : 0) | (uint64_t)index << 60;

    return (struct sample){index * STEP_PS, level, state % 1000 == 999 ? BIT(2) : 0};
}

static struct history *fill(const struct shape *shape)
{
    struct history *history = history_new(PINS, FAST, LINE);
    struct sample batch[BATCH_SAMPLES];

    for (int64_t index = 0; index < SAMPLES;) {
        size_t count = 0;

        while (count < shape->batch && index < SAMPLES) {
            batch[count++] = sample_at(shape, index++);
        }
        history_add(history, batch, count);
    }
    return history;
}

/* At every instant, each pin must be true, or be marked as left out and not be in `needed`. */
static void expect_truth(const struct shape *shape, const struct cut *cut, int64_t from, int64_t to,
                         uint64_t needed)
{
    const struct sample *last = &cut->samples[cut->count - 1];
    const struct sample *held = cut->samples;

    ck_assert(held->time_ps <= from * STEP_PS && last->time_ps >= to * STEP_PS);
    for (int64_t index = held->time_ps / STEP_PS; index * STEP_PS <= last->time_ps; index++) {
        struct sample truth = sample_at(shape, index);

        held += held < last && held[1].time_ps <= truth.time_ps;

        uint64_t lost = held->unknown & SAMPLE_HAS_GAP ? held->unknown & PINS : 0;
        uint64_t wrong = (held->level ^ truth.level) | (held->unknown ^ truth.unknown);
        if ((wrong & PINS & ~lost) || (index >= from && index <= to && (lost & needed)) ||
            (held < last && held[1].time_ps <= truth.time_ps)) {
            ck_abort_msg("sample %ld is wrong", (long)index);
        }
    }
}

START_TEST(a_recent_interval_has_every_pin_and_its_context)
{
    const struct shape *shape = &SHAPES[_i];
    struct history *history = fill(shape);
    int64_t context = (CONTEXT_SAMPLES - 40) * shape->repeats;
    int64_t from = SAMPLES - 9000;
    int64_t to = SAMPLES - 2000;
    struct cut cut;

    ck_assert(history_is_past(history, to * STEP_PS));
    ck_assert(!history_is_past(history, (int64_t)(SAMPLES - 200) * STEP_PS));
    ck_assert(history_cut(history, from * STEP_PS, from * STEP_PS, to * STEP_PS, &cut));
    expect_truth(shape, &cut, from - context, to + context, PINS);
    free(cut.samples);
    history_free(history);
}
END_TEST

START_TEST(a_long_interval_has_every_pin_at_its_ends_and_slow_ones_between)
{
    const struct shape *shape = &SHAPES[_i];
    struct history *history = fill(shape);
    int64_t to = SAMPLES - 2000;
    struct cut cut;

    ck_assert(history_cut(history, INT64_MAX - 1, SLOW_EDGE * STEP_PS, to * STEP_PS, &cut));
    ck_assert_uint_lt(cut.count, 14000);
    expect_truth(shape, &cut, SLOW_EDGE, to, shape->line > 100 ? LINE | SLOW : SLOW);
    expect_truth(shape, &cut, SLOW_EDGE - 6, SLOW_EDGE + 6, PINS);
    expect_truth(shape, &cut, to - 200, to + 200, PINS);
    free(cut.samples);
    history_free(history);
}
END_TEST

START_TEST(any_interval_is_true_as_far_as_it_goes)
{
    const struct shape *shape = &SHAPES[_i];
    struct history *history = fill(shape);
    struct random random = random_stream(1, "intervals");
    struct cut cut;

    for (int i = 0; i < 40; i++) {
        int64_t to = SAMPLES - 1 - (int64_t)(random_next(&random) % 100000);
        int64_t from = to - (int64_t)(random_next(&random) % (i % 2 ? 30000 : 30));

        ck_assert(history_cut(history, from * STEP_PS, from * STEP_PS, to * STEP_PS, &cut));
        expect_truth(shape, &cut, from, to, LINE | SLOW);
        free(cut.samples);
    }
    history_free(history);
}
END_TEST

/* 12 MB ahead of the reader is more than it holds in memory. */
START_TEST(a_spool_gives_back_what_it_was_given_however_far_behind)
{
    struct spool spool;
    struct error error;
    uint64_t put = 0;
    uint64_t taken = 0;

    ck_assert(spool_open(&spool, "/tmp", &error));
    for (int round = 0; round < 3; round++) {
        for (int i = 0; i < 500000; i++, put += 3) {
            spool_put(&spool, (uint64_t[]){put, put + 1, put + 2}, 3 * sizeof put);
        }
        for (uint64_t goal = round == 1 ? put - 1000000 : put; taken < goal; taken++) {
            if (memcmp(spool_take(&spool, sizeof taken), &taken, sizeof taken) != 0) {
                ck_abort_msg("word %lu is wrong", (unsigned long)taken);
            }
        }
    }
    ck_assert_ptr_null(spool_take(&spool, 1));
    spool_close(&spool);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, a_recent_interval_has_every_pin_and_its_context, SHAPES);
    ADD_LOOP(tests, a_long_interval_has_every_pin_at_its_ends_and_slow_ones_between, SHAPES);
    ADD_LOOP(tests, any_interval_is_true_as_far_as_it_goes, SHAPES);
    tcase_add_test(tests, a_spool_gives_back_what_it_was_given_however_far_behind);
}
