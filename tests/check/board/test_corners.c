/*
 * The corners that one run works out are held against boards that are really built: the edges are
 * moved by every combination of delays, and each waveform is checked with no board.
 */
#include <math.h>
#include <stdlib.h>

#include "core/random.h"
#include "protocols/bus/protocol.h"
#include "protocols/rgb/protocol.h"
#include "protocols/stn/protocol.h"
#include "support/harness.h"

enum {
    MAX_EVENTS = 2048,
    MAX_VARIED = 6,
    CYCLES = 12,
    SEEDS = 3,
};

#define NS(count) ((count)*PS_PER_NS)
#define ASSERT_SAME(a, b, id) ck_assert_msg(fabs((a) - (b)) < 1e-9, "%s: %g, not %g", id, a, b)

struct toggle {
    int64_t time_ps;
    uint64_t pins;
};

struct trace {
    uint64_t start;
    uint64_t connected;
    struct toggle toggles[MAX_EVENTS];
    size_t count;
    struct random random;
};

/* From -spread to spread whole nanoseconds. */
static int64_t wobble(struct trace *trace, int64_t spread)
{
    return NS((int64_t)(random_next(&trace->random) % (uint64_t)(2 * spread + 1)) - spread);
}

static void toggle(struct trace *trace, uint64_t pins, int64_t time_ps)
{
    for (; pins; pins &= pins - 1) {
        trace->toggles[trace->count++] = (struct toggle){time_ps, BIT(lowest_bit(pins))};
    }
}

static void pulse(struct trace *trace, uint64_t pin, int64_t from_ps, int64_t to_ps)
{
    toggle(trace, pin, from_ps);
    toggle(trace, pin, to_ps);
}

/* Bits that do not change together, so that the last to leave need not be the last to arrive. */
static void stagger(struct trace *trace, uint64_t pins, int64_t time_ps)
{
    for (; pins; pins &= pins - 1) {
        toggle(trace, BIT(lowest_bit(pins)), time_ps + wobble(trace, 2));
    }
}

/* The select and the pulse come so close that either may make an end of the strobe. */
static void draw_8080(struct trace *trace)
{
    trace->start = BUS_STROBES;
    trace->connected = BUS_STROBES | BUS_ADDRESS | BUS_LOW_BYTE;
    for (int64_t i = 1; i <= CYCLES; i++) {
        int64_t start_ps = NS(600 * i);

        stagger(trace, BUS_ADDRESS | 3, start_ps - NS(150));
        pulse(trace, BUS_SELECT, start_ps + wobble(trace, 2),
              start_ps + NS(200) + wobble(trace, 2));
        pulse(trace, i % 4 ? BUS_WRITE : BUS_READ, start_ps, start_ps + NS(200));
    }
}

static void draw_stn(struct trace *trace)
{
    trace->connected = STN_DATA | STN_STROBES;
    for (int64_t i = 1; i <= CYCLES; i++) {
        int64_t start_ps = NS(1000 * i);

        stagger(trace, STN_FRAME | 7, start_ps);
        pulse(trace, STN_CLOCK, start_ps, start_ps + NS(100) + wobble(trace, 2));
        pulse(trace, STN_LOAD, start_ps + NS(300), start_ps + NS(500) + wobble(trace, 2));
    }
}

static void draw_rgb(struct trace *trace)
{
    trace->start = RGB_SYNCS;
    trace->connected = RGB_SIGNALS;
    for (int64_t i = 1; i <= 2 * CYCLES; i++) {
        int64_t start_ps = NS(36 * i);

        pulse(trace, RGB_CLOCK, start_ps, start_ps + NS(18));
        stagger(trace, 7 | (i % 2 ? RGB_HSYNC : 0) | (i % 8 == 4 ? RGB_ENABLE : 0), start_ps);
    }
}

static const struct {
    const char *panel;
    void (*draw)(struct trace *trace);
    unsigned varied[MAX_VARIED];
    const char *rows[12];
} CASES[] = {
    {"tm9616",
     draw_8080,
     {BUS_BIT_SELECT, BUS_BIT_WRITE, BUS_BIT_READ, BUS_BIT_ADDRESS, 0, 1},
     {"tAW8", "tAH8", "tCYC8", "tCCLW", "tCCHW", "tCCLR", "tCCHR", "tDS8", "tDH8"}},
    {"kcg062",
     draw_stn,
     {STN_BIT_CLOCK, STN_BIT_LOAD, STN_BIT_FRAME, 0, 1, 2},
     {"tCCL", "tWCLH", "tWCLL", "tDS", "tDH", "tWLPH", "tCDLD", "tLDCR", "tFS", "tFH"}},
    {"afv800480",
     draw_rgb,
     {RGB_BIT_CLOCK, RGB_BIT_HSYNC, RGB_BIT_ENABLE, 0, 1, 2},
     {"Thst", "Thhd", "Tesu", "Tehd", "Tdsu", "Tdhd", "Tcoh"}},
};

static int compare_toggles(const void *a, const void *b)
{
    int64_t difference = ((const struct toggle *)a)->time_ps - ((const struct toggle *)b)->time_ps;

    return (difference > 0) - (difference < 0);
}

static size_t render(const struct trace *trace, const int64_t *delays_ps, struct sample *samples)
{
    static struct toggle moved[MAX_EVENTS];
    size_t count = 1;

    for (size_t i = 0; i < trace->count; i++) {
        moved[i] = trace->toggles[i];
        moved[i].time_ps += delays_ps[lowest_bit(moved[i].pins)];
    }
    qsort(moved, trace->count, sizeof *moved, compare_toggles);
    samples[0] = (struct sample){0, trace->start, 0};
    for (size_t i = 0; i < trace->count; i++) {
        if (moved[i].time_ps > samples[count - 1].time_ps) {
            samples[count] = samples[count - 1];
            samples[count++].time_ps = moved[i].time_ps;
        }
        samples[count - 1].level ^= moved[i].pins;
    }
    return count;
}

static void check(const struct check_config *config, const struct trace *trace,
                  const int64_t *delays_ps, size_t batch, struct result *result)
{
    static struct sample samples[MAX_EVENTS];
    size_t count = render(trace, delays_ps, samples);
    struct error error;
    struct checker *checker = checker_new(config, &error);
    struct sink sink = checker_input(checker);

    for (size_t i = 0; i < count; i += batch) {
        sink.read(sink.context, samples + i, count - i < batch ? count - i : batch);
    }
    *result = *checker_finish(checker);
    checker_free(checker);
}

/* The first two wires take every whole nanosecond, as a strobe's worst may lie inside the range. */
static bool pick_delays(const struct board *board, const unsigned *varied, int64_t index,
                        int64_t *delays_ps)
{
    for (size_t i = 0; i < MAX_VARIED; i++) {
        int64_t steps = i < 2 ? 3 : 2;

        delays_ps[varied[i]] =
            board->wires[varied[i]].out.min_ps + index % steps * NS(2) / (steps - 1);
        index /= steps;
    }
    return index == 0;
}

START_TEST(one_run_finds_the_worst_of_every_board_in_the_range)
{
    static struct trace trace;
    static struct result together, singly, built;
    const unsigned *varied = CASES[_i / SEEDS].varied;
    const char *const *rows = CASES[_i / SEEDS].rows;
    struct panel *panel = must_open(CASES[_i / SEEDS].panel);
    double least[COUNT_OF(CASES[0].rows)];
    int64_t delays_ps[BOARD_WIRES] = {0};
    struct board board = {0};

    trace = (struct trace){.random = random_stream((uint64_t)_i, "corners")};
    CASES[_i / SEEDS].draw(&trace);
    for (size_t i = 0; i < MAX_VARIED; i++) {
        int64_t min_ps = NS(3) + wobble(&trace, 3);

        board.wires[varied[i]].out = (struct delay){min_ps, min_ps + NS(2)};
        board.delayed |= BIT(varied[i]);
    }
    struct check_config config = {.panel = panel, .connected = trace.connected, .board = &board};
    check(&config, &trace, delays_ps, MAX_EVENTS, &together);
    check(&config, &trace, delays_ps, 1, &singly);

    config.board = NULL;
    for (int64_t index = 0; pick_delays(&board, varied, index, delays_ps); index++) {
        check(&config, &trace, delays_ps, MAX_EVENTS, &built);
        for (size_t i = 0; rows[i]; i++) {
            least[i] = fmin(index ? least[i] : NAN, must_find(&built, rows[i])->margin);
        }
    }
    for (size_t i = 0; rows[i]; i++) {
        ASSERT_SAME(must_find(&together, rows[i])->margin, least[i], rows[i]);
        ASSERT_SAME(must_find(&singly, rows[i])->margin, least[i], rows[i]);
    }
    panel_free(panel);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, one_run_finds_the_worst_of_every_board_in_the_range, 0,
                        SEEDS * (int)COUNT_OF(CASES));
}
