/* Keeps the first beats until there are enough to align, and compares the rest as they come. */
#include <inttypes.h>
#include <stdlib.h>

#include "check/scoreboard.h"
#include "core/text.h"
#include "run/golden/beats.h"
#include "run/golden/golden.h"

enum {
    /* Two frames of 800x480. More would not change where a capture fits. */
    MAX_KEPT_BEATS = 1200000,
};

enum progress {
    KEEPING,
    COMPARING,
    DIFFERED,
    OVERRAN, /* the golden beats have ended */
};

struct comparison {
    const struct checker *checker;
    struct golden golden;
    struct beat_reader reader;
    uint32_t compared;
    int64_t skipped_frames;
    bool is_skipping;
    /* A clock may run for any time before a design's first line. */
    bool awaits_change;
    bool has_idle_beat;
    uint32_t idle_beat;

    enum progress progress;
    struct beats kept;
    int64_t first_index;
    int64_t index; /* of the next golden beat */
    int64_t count; /* of the beats that agreed */
    int64_t extra;
    uint32_t wrong_beat;
    int64_t stop_ps;

    uint32_t kept_beats[MAX_KEPT_BEATS];
    int64_t kept_ps[MAX_KEPT_BEATS];
    int32_t scratch[MAX_KEPT_BEATS];
};

static void compare_beat(struct comparison *comparison, uint32_t beat, int64_t time_ps)
{
    struct beats golden = comparison->golden.beats;

    if (comparison->progress != COMPARING) {
        comparison->extra++;
        return;
    }
    if (comparison->index == golden.count && comparison->reader.rules->repeats) {
        comparison->index = 0;
    }
    if (comparison->index == golden.count ||
        ((beat ^ golden.items[comparison->index]) & comparison->compared)) {
        comparison->progress = comparison->index == golden.count ? OVERRAN : DIFFERED;
        comparison->wrong_beat = beat;
        comparison->stop_ps = time_ps;
        comparison->extra = 1;
        return;
    }
    comparison->index++;
    comparison->count++;
}

static void align_kept(struct comparison *comparison)
{
    const struct alignment alignment = {comparison->reader.rules, comparison->golden.beats,
                                        comparison->kept, comparison->compared,
                                        comparison->scratch};

    comparison->first_index = align(&alignment);
    comparison->index = comparison->first_index;
    comparison->progress = COMPARING;
    for (int64_t i = 0; i < comparison->kept.count; i++) {
        compare_beat(comparison, comparison->kept_beats[i], comparison->kept_ps[i]);
    }
}

static bool is_still_idle(struct comparison *comparison, uint32_t beat)
{
    if (!comparison->has_idle_beat) {
        comparison->has_idle_beat = true;
        comparison->idle_beat = beat;
    }
    comparison->awaits_change = beat == comparison->idle_beat;
    return comparison->awaits_change;
}

static void take_beat(void *context, uint32_t beat, int64_t time_ps)
{
    struct comparison *comparison = context;
    struct beats *kept = &comparison->kept;

    if (comparison->progress != KEEPING) {
        compare_beat(comparison, beat, time_ps);
        return;
    }
    if (comparison->is_skipping || (comparison->awaits_change && is_still_idle(comparison, beat))) {
        return;
    }
    comparison->kept_ps[kept->count] = time_ps;
    kept->items[kept->count++] = beat;
    if (kept->count == MAX_KEPT_BEATS) {
        align_kept(comparison);
    }
}

static void read_samples(void *context, const struct sample *samples, size_t count)
{
    struct comparison *comparison = context;

    if (comparison->progress != DIFFERED) {
        beat_reader_read(&comparison->reader, samples, count);
    }
    comparison->is_skipping = checker_frames(comparison->checker) < comparison->skipped_frames;
}

static void append_level(char *text, const struct panel *panel, const struct pin *pin,
                         uint32_t beat)
{
    uint64_t value = ((beat ^ panel->active_low_pins) & pin->mask) >> lowest_bit(pin->mask);

    text_append(text, REASON_SIZE, pin->bits > 1 ? "0x%02" PRIX64 : "%" PRIu64, value);
}

/* Blames a control before the data, which lie below it. */
static void describe_pins(const struct comparison *comparison, struct check *check)
{
    const struct panel *panel = comparison->golden.panel;
    uint32_t wanted = comparison->golden.beats.items[comparison->index];
    uint32_t differing = (comparison->wrong_beat ^ wanted) & comparison->compared;
    /* Bits that only one of the two has are shown as the vectors have them. */
    uint32_t seen = wanted ^ differing;

    if (differing & BEAT_UNKNOWN) {
        text_copy(check->reason, REASON_SIZE, "a pin is unknown or undriven");
        return;
    }
    const struct pin *pin = panel_pin_at(panel, BIT(31 - __builtin_clz(differing)));

    check->first.span.pins = differing & pin->mask;
    panel_describe_bit(panel, check->first.span.pins, check->first.pin, sizeof check->first.pin);
    text_format(check->reason, REASON_SIZE, "%s is ", pin->name);
    append_level(check->reason, panel, pin, seen);
    text_append(check->reason, REASON_SIZE, " and the vectors have ");
    append_level(check->reason, panel, pin, wanted);
}

static void report_difference(const struct comparison *comparison, struct result *result)
{
    const struct beat_reader *reader = &comparison->reader;
    struct check *check =
        result_add_rule(result, "golden", comparison->count + 1, "", comparison->stop_ps);
    char text[REASON_SIZE];

    describe_pins(comparison, check);
    reader->rules->locate(comparison->golden.beats, comparison->index, reader->panel, text,
                          sizeof text);
    text_append(check->reason, REASON_SIZE, ", at %s", text);
    if (reader->first_doubt_ps != NEVER && reader->first_doubt_ps <= comparison->stop_ps) {
        text_copy(text, sizeof text, check->reason);
        check_doubt(check, "%s; but the capture is too coarse to be sure of that", text);
    }
}

static void report_agreement(const struct comparison *comparison, struct result *result)
{
    const struct beat_rules *rules = comparison->reader.rules;
    const struct panel *panel = comparison->golden.panel;
    uint64_t left_out = comparison->golden.pins & rules->pins & ~comparison->compared;
    struct check *check = result_add_rule(result, "golden", comparison->count, NULL, NEVER);
    char text[REASON_SIZE];

    rules->locate(comparison->golden.beats, comparison->first_index, panel, text, sizeof text);
    if (left_out) {
        text_append(text, sizeof text, "; %d of their pins are not there to compare",
                    __builtin_popcountll(left_out));
    }
    result_note(result, "golden: %" PRId64 " %s agree with the vectors' %" PRId64 ", from %s",
                comparison->count, rules->noun, comparison->golden.beats.count, text);
    if (comparison->progress == OVERRAN) {
        check->status = STATUS_WARN;
        check->warnings = 1;
        check->first.span = (struct span){comparison->stop_ps, comparison->stop_ps, 0};
        text_format(check->reason, REASON_SIZE,
                    "the vectors end, and %" PRId64 " more %s follow; export more frames to "
                    "compare those",
                    comparison->extra, rules->noun);
    }
}

static void finish(void *context, struct result *result)
{
    struct comparison *comparison = context;
    const struct beat_reader *reader = &comparison->reader;
    uint64_t missing = reader->strobes & ~reader->connected;

    if (missing || comparison->kept.count == 0 || comparison->compared == BEAT_UNKNOWN) {
        text_format(result_add_check(result, "golden")->reason, REASON_SIZE,
                    missing ? "there is no %s to compare at" : "there was nothing to compare at %s",
                    panel_pin_name(reader->panel, missing ? missing : reader->strobes));
        return;
    }
    if (comparison->progress == KEEPING) {
        align_kept(comparison);
    }
    if (comparison->progress == DIFFERED) {
        report_difference(comparison, result);
    } else {
        report_agreement(comparison, result);
    }
}

static void destroy(void *context)
{
    struct comparison *comparison = context;

    golden_free(&comparison->golden);
    free(comparison);
}

bool golden_compare(struct checker *checker, const struct check_config *config, const char *path,
                    struct error *error)
{
    const struct panel *panel = checker_scoreboard(checker)->panel;
    struct comparison *comparison = calloc(1, sizeof *comparison);

    if (!comparison) {
        return FAIL_MEMORY(error);
    }
    if (!golden_read(&comparison->golden, path, panel, config->settings, error)) {
        destroy(comparison);
        return false;
    }
    uint64_t shared = config->connected & comparison->golden.pins;
    struct beat_reader *reader = &comparison->reader;

    *reader = beat_reader_start(panel, config->connected, take_beat, comparison);
    reader->resolution_ps = config->clock_is_exact ? 0 : config->resolution_ps;
    comparison->checker = checker;
    comparison->compared = (uint32_t)(shared & reader->rules->pins) | BEAT_UNKNOWN;
    comparison->skipped_frames = config->skipped_frames;
    comparison->is_skipping = config->skipped_frames > 0;
    comparison->kept.items = comparison->kept_beats;
    comparison->awaits_change = reader->rules->clock != 0;
    if (reader->rules->prepare) {
        reader->rules->prepare(reader, comparison->golden.beats, comparison->compared);
    }
    checker_add_tap(checker, (struct tap){read_samples, finish, NULL, destroy, comparison});
    return true;
}
