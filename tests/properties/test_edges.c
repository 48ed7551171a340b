/* Seeded properties of the checker, on the reference model's waveforms with edges moved at random.
 */
#include <stdlib.h>

#include "protocols/bus/protocol.h"
#include "protocols/rgb/protocol.h"
#include "protocols/stn/protocol.h"
#include "report/json_report.h"
#include "run/scenario.h"
#include "support/harness.h"

enum {
    /* Past the first rows of every panel's picture, and past the start-up of a bus. */
    RECORDED_SAMPLES = 120000,
    SEEDS = 12,
    MAX_BATCH = 3 * BATCH_SAMPLES,
};

/* The limits are the datasheets'. */
static const struct rule {
    const char *panel;
    const char *row;
    int64_t offset_ps; /* of the limit from the sampling edge: a setup is negative */
    uint64_t pins;
    uint64_t strobe;
    uint64_t edge_mask; /* the strobe, and what qualifies it, just after the edge */
    uint64_t edge_level;
} RULES[] = {
#define TAKES_PIXEL RGB_CLOCK, RGB_CLOCK | RGB_ENABLE, RGB_ENABLE
    {"tcg084", "Tds", -5000, RGB_DATA, TAKES_PIXEL},
    {"tcg084", "Tdh", 10000, RGB_DATA, TAKES_PIXEL},
    {"afv800480", "Tdsu", -8000, RGB_DATA, TAKES_PIXEL},
    {"afv800480", "Tdhd", 8000, RGB_DATA, TAKES_PIXEL},
    {"afv800480", "Thst", -8000, RGB_HSYNC, RGB_CLOCK, RGB_CLOCK, 0},
    {"afv800480", "Thhd", 8000, RGB_HSYNC, RGB_CLOCK, RGB_CLOCK, 0},
    {"afv800480", "Tesu", -8000, RGB_ENABLE, RGB_CLOCK, RGB_CLOCK, 0},
    {"afv800480", "Tehd", 8000, RGB_ENABLE, RGB_CLOCK, RGB_CLOCK, 0},
    {"kcg062", "tDS", -60000, STN_DATA, STN_CLOCK, STN_CLOCK, 0},
    {"kcg062", "tDH", 60000, STN_DATA, STN_CLOCK, STN_CLOCK, 0},
    {"tm9616", "tDS8", -90000, BUS_DATA, BUS_WRITE, BUS_WRITE, BUS_WRITE},
    {"tm9616", "tDH8", 15000, BUS_DATA, BUS_WRITE, BUS_WRITE, BUS_WRITE},
    {"wf35", "tDSW", -4000, BUS_DATA, BUS_WRITE, BUS_WRITE, BUS_WRITE},
    {"wf35", "tDHW", 1000, BUS_DATA, BUS_WRITE, BUS_WRITE, BUS_WRITE},
};

struct recording {
    struct panel *panel;
    size_t count;
    struct sample samples[RECORDED_SAMPLES + 1];
};

static struct recording legal;
static struct recording moved;

static bool keep(void *context, const struct sample *samples, size_t count)
{
    (void)context;
    for (size_t i = 0; i < count && legal.count < RECORDED_SAMPLES; i++) {
        /* An STN's data stands still until its display is on. */
        if (legal.panel->protocol != &stn_protocol || (samples[i].level & STN_DISPLAY)) {
            legal.samples[legal.count++] = samples[i];
        }
    }
    return legal.count < RECORDED_SAMPLES;
}

static void record(const char *id)
{
    struct scenario scenario;
    struct image picture;
    struct error error;

    legal.count = 0;
    legal.panel = must_open(id);
    scenario_defaults(&scenario);
    scenario.panel = legal.panel;
    scenario.picture.pattern = PATTERN_NOISE;
    struct model_request request = scenario_model(&scenario);

    ck_assert(model_picture(&request, &picture, &error));
    void *plan = model_plan_new(&request, &error);
    ck_assert_ptr_nonnull(plan);
    ck_assert(legal.panel->protocol->model->play(&(struct model_play){&request, plan, &picture, 4},
                                                 (struct sink){keep, NULL}, &error));
    model_plan_free(&request, plan);
    image_free(&picture);
}

static bool is_edge(const struct rule *rule, size_t index)
{
    const struct sample *sample = &legal.samples[index];

    return ((sample->level ^ sample[-1].level) & rule->strobe) &&
           (sample->level & rule->edge_mask) == rule->edge_level;
}

/* The change that the edge's setup or hold ends at, or 0 if the next edge comes first. */
static size_t find_change(const struct rule *rule, size_t edge)
{
    int step = rule->offset_ps < 0 ? -1 : 1;

    for (size_t i = edge + (size_t)step; i > 0 && i < legal.count && !is_edge(rule, i);
         i += (size_t)step) {
        const struct sample *sample = &legal.samples[i];

        if (((sample->level ^ sample[-1].level) | (sample->unknown ^ sample[-1].unknown)) &
            rule->pins) {
            return i;
        }
    }
    return 0;
}

/* Makes `moved` the recording in which the pins that change at that sample do so at another time.
 */
static void move_change(size_t change, uint64_t pins, int64_t time_ps)
{
    const struct sample *from = &legal.samples[change];
    uint64_t flipped = (from->level ^ from[-1].level) & pins;
    uint64_t floated = (from->unknown ^ from[-1].unknown) & pins;

    moved.count = 0;
    for (const struct sample *sample = legal.samples; sample < legal.samples + legal.count;
         sample++) {
        if (sample->time_ps > time_ps && sample[-1].time_ps < time_ps) {
            moved.samples[moved.count] = sample[-1];
            moved.samples[moved.count++].time_ps = time_ps;
        }
        moved.samples[moved.count++] = *sample;
    }
    for (struct sample *sample = moved.samples; sample < moved.samples + moved.count; sample++) {
        if ((sample->time_ps >= time_ps) != (sample->time_ps >= from->time_ps)) {
            sample->level ^= flipped;
            sample->unknown ^= floated;
        }
    }
}

/* Moves one change to `beyond_ps` past the limit, and returns the time of its sampling edge. */
static int64_t move_at_random(const struct rule *rule, uint64_t seed, int64_t beyond_ps)
{
    struct random random = random_stream(seed, rule->row);
    size_t edge = 0;
    size_t change = 0;

    for (size_t tries = 0; change == 0 && tries < legal.count; tries++) {
        edge = legal.count / 4 + random_next(&random) % (legal.count * 2 / 3);
        change = is_edge(rule, edge) ? find_change(rule, edge) : 0;
    }
    ck_assert_msg(change > 0, "no edge tests %s", rule->row);

    int64_t edge_ps = legal.samples[edge].time_ps;
    move_change(change, rule->pins,
                edge_ps + rule->offset_ps + (rule->offset_ps < 0 ? beyond_ps : -beyond_ps));
    return edge_ps;
}

/* A `batch` of 0 stands for sizes at random. The result is valid until the next call. */
static const struct result *check_moved(size_t batch)
{
    static struct result result;
    struct check_config config = {.panel = legal.panel, .connected = legal.panel->all_pins};
    struct random random = random_stream(1, "batches");
    struct error error;

    if (legal.panel->protocol == &rgb_protocol) {
        config.connected &= RGB_SIGNALS;
    }
    struct checker *checker = checker_new(&config, &error);
    struct sink sink = checker_input(checker);
    for (size_t done = 0, count = 0; done < moved.count; done += count) {
        count = batch ? batch : 1 + random_next(&random) % MAX_BATCH;
        count = count < moved.count - done ? count : moved.count - done;
        sink.read(sink.context, moved.samples + done, count);
    }
    result = *checker_finish(checker);
    checker_free(checker);
    return &result;
}

START_TEST(one_edge_past_one_limit_fails_that_row_once)
{
    const struct rule *rule = &RULES[_i];

    record(rule->panel);
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        move_at_random(rule, seed, 0);
        ck_assert_str_eq(ids_with(check_moved(BATCH_SAMPLES), STATUS_FAIL), "");

        int64_t edge_ps = move_at_random(rule, seed, 1);
        const struct result *result = check_moved(BATCH_SAMPLES);
        const struct check *check = must_find(result, rule->row);

        ck_assert_str_eq(ids_with(result, STATUS_FAIL), rule->row);
        ck_assert_int_eq(check->violations, 1);
        ck_assert_double_eq_tol(check->margin, -0.001, 1e-9);
        ck_assert_int_eq(rule->offset_ps < 0 ? check->first.span.to_ps : check->first.span.from_ps,
                         edge_ps);
    }
    panel_free(legal.panel);
}
END_TEST

/* Batches of one also keep the RGB monitor off its short cut, which needs whole cycles. */
START_TEST(the_batch_size_changes_nothing)
{
    static const size_t BATCHES[] = {0, 2, 7, BATCH_SAMPLES};

    record(RULES[_i].panel);
    move_at_random(&RULES[_i], SEEDS, 1);

    json_t *one_by_one = json_of_result(check_moved(1));
    for (size_t i = 0; i < COUNT_OF(BATCHES); i++) {
        json_t *batched = json_of_result(check_moved(BATCHES[i]));

        ck_assert_msg(json_equal(batched, one_by_one), "batches of %zu differ", BATCHES[i]);
        json_decref(batched);
    }
    json_decref(one_by_one);
    panel_free(legal.panel);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, one_edge_past_one_limit_fails_that_row_once, RULES);
    ADD_LOOP(tests, the_batch_size_changes_nothing, RULES);
}
