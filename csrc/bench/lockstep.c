#include "bench/lockstep.h"

#include <inttypes.h>

#include "core/text.h"

static uint64_t difference(const struct sample *sample, uint64_t expected)
{
    return (sample->level ^ expected) | sample->unknown;
}

static void find_difference(struct lockstep *lockstep, const struct sample *samples)
{
    const uint64_t halves[] = {lockstep->model.clock_pins, lockstep->model.inverted_clock_pins};

    for (size_t i = 0; lockstep->state == LOCKSTEP_RUNNING; i++) {
        uint64_t expected = lockstep->next[i / 2] | halves[i % 2];

        if (difference(&samples[i], expected) & lockstep->compared) {
            lockstep->state = LOCKSTEP_DIFFERED;
            lockstep->differing = samples[i];
            lockstep->expected = expected;
            lockstep->cycle += (int64_t)(i / 2);
        }
    }
}

/* No branch for each cycle: a difference is rare, and is looked for only once it is known of. */
static void compare(struct lockstep *lockstep, const struct sample *samples, size_t cycles)
{
    const uint64_t *expected = lockstep->next;
    uint64_t differing = 0;

    for (size_t i = 0; i < cycles; i++) {
        differing |= difference(&samples[2 * i], expected[i] | lockstep->model.clock_pins);
        differing |=
            difference(&samples[2 * i + 1], expected[i] | lockstep->model.inverted_clock_pins);
    }
    if (differing & lockstep->compared) {
        find_difference(lockstep, samples);
        return;
    }
    lockstep->cycle += (int64_t)cycles;
    lockstep->next += cycles;
    lockstep->left -= cycles;
}

static void refill(struct lockstep *lockstep)
{
    if (lockstep->left == 0) {
        lockstep->left = lockstep->model.next(lockstep->model.context, &lockstep->next);
    }
    if (lockstep->left == 0) {
        lockstep->state = LOCKSTEP_MATCHED;
    }
}

/* Returns false once the model has ended. */
static bool next_cycle(struct lockstep *lockstep, uint64_t *pins)
{
    if (lockstep->left == 0 && lockstep->state == LOCKSTEP_DIFFERED && lockstep->next) {
        lockstep->left = lockstep->model.next(lockstep->model.context, &lockstep->next);
    }
    if (lockstep->left == 0) {
        lockstep->next = NULL;
        return false;
    }
    lockstep->left--;
    *pins = *lockstep->next++;
    return true;
}

/* Plays the model on after the lockstep has ended, for waveforms to show beside the design. */
static void show_model(struct lockstep *lockstep, const struct sample *samples, size_t count)
{
    struct annotations *annotations = lockstep->annotations;
    struct sample batch[BATCH_SAMPLES];
    size_t filled = 0;

    if (lockstep->state == LOCKSTEP_DIFFERED) {
        annotations->bookmarks_ps[BOOKMARK_LOCKSTEP] = lockstep->differing.time_ps;
    }
    for (size_t i = 0; i + 1 < count; i += 2) {
        uint64_t pins = 0;
        uint64_t known = next_cycle(lockstep, &pins) ? UINT64_MAX : 0;

        batch[filled++] = (struct sample){samples[i].time_ps,
                                          (pins | lockstep->model.clock_pins) & known, ~known};
        batch[filled++] = (struct sample){
            samples[i + 1].time_ps, (pins | lockstep->model.inverted_clock_pins) & known, ~known};
        if (filled == BATCH_SAMPLES || i + 3 >= count) {
            model_trace_show(&annotations->model, batch, filled);
            filled = 0;
        }
    }
}

static bool read_samples(void *context, const struct sample *samples, size_t count)
{
    struct lockstep *lockstep = context;
    size_t done = 0;

    while (lockstep->state == LOCKSTEP_WAITING && done < count) {
        if (samples[done].level & LOCKSTEP_START) {
            lockstep->state = LOCKSTEP_RUNNING;
            lockstep->annotations->model.agrees_from_ps = samples[done].time_ps;
            refill(lockstep);
        } else {
            done += 2;
        }
    }
    while (lockstep->state == LOCKSTEP_RUNNING && done + 1 < count) {
        size_t cycles = (size_t)smaller((int64_t)lockstep->left, (int64_t)(count - done) / 2);

        compare(lockstep, samples + done, cycles);
        refill(lockstep);
        done += lockstep->state == LOCKSTEP_DIFFERED ? 0 : 2 * cycles;
    }
    if (RARELY(lockstep->state > LOCKSTEP_RUNNING && done < count)) {
        show_model(lockstep, samples + done, count - done);
    }
    return lockstep->state == LOCKSTEP_WAITING || lockstep->state == LOCKSTEP_RUNNING;
}

struct sink lockstep_start(struct lockstep *lockstep, struct cycle_stream model, uint64_t compared,
                           struct annotations *annotations)
{
    *lockstep = (struct lockstep){.model = model, .annotations = annotations, .compared = compared};
    annotations->model.pins = compared;
    return (struct sink){read_samples, lockstep};
}

/* Names the pin to blame in NAME_SIZE bytes, and says how it differs in REASON_SIZE. */
static void describe_difference(const struct lockstep *lockstep, const struct panel *panel,
                                char *pin, char *reason)
{
    const struct sample *sample = &lockstep->differing;
    uint64_t differing = difference(sample, lockstep->expected) & lockstep->compared;

    text_format(reason, REASON_SIZE, "in cycle %" PRId64 ", ", lockstep->cycle);
    if (lockstep->undriven) {
        text_copy(pin, NAME_SIZE, panel_pin_name(panel, lockstep->undriven));
        text_append(reason, REASON_SIZE, "%s is driven and the model has let go of it", pin);
        return;
    }
    uint64_t bit = BIT(lowest_bit(panel_pin_at(panel, differing)->mask & differing));
    const char *level = sample->level & bit ? "1" : "0";

    panel_describe_bit(panel, bit, pin, NAME_SIZE);
    text_append(reason, REASON_SIZE, "%s is %s and the model has %d", pin,
                sample->unknown & bit ? "undriven" : level, (lockstep->expected & bit) != 0);
}

void lockstep_report(const struct lockstep *lockstep, const struct panel *panel,
                     struct result *result)
{
    if (lockstep->state == LOCKSTEP_DIFFERED) {
        struct check *check = result_add_rule(result, "lockstep", lockstep->cycle + 1, "",
                                              lockstep->differing.time_ps);

        describe_difference(lockstep, panel, check->first.pin, check->reason);
        return;
    }
    struct check *check = result_add_rule(result, "lockstep", lockstep->cycle, NULL, NEVER);
    if (lockstep->state != LOCKSTEP_MATCHED) {
        check->status = STATUS_UNSEEN;
        text_copy(check->reason, sizeof check->reason,
                  lockstep->cycle ? "the run ended before the model did"
                                  : "the design never started");
    }
}
