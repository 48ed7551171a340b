#include "run/dut/pulls.h"

#include "check/diagnose/context.h"
#include "core/text.h"

bool pulls_open(struct pulls *pulls, const struct settings *given, const struct panel *panel,
                struct error *error)
{
    static const char *const LEVELS[] = {"0", "1", "down", "up", NULL};

    *pulls = (struct pulls){0};
    for (const struct setting *pull = given->items; pull < given->items + given->count; pull++) {
        const struct pin *pin = panel_find_pin(panel, pull->key);
        int level = text_find(LEVELS, pull->value);

        if (!pin) {
            return FAIL_AT(error, pull->origin, "--pull: %s has no pin '%s'", panel->id, pull->key);
        }
        if (level < 0) {
            return FAIL_AT(error, pull->origin, "--pull %s: give the level, 0 or 1", pull->key);
        }
        pulls->pins |= pin->mask;
        pulls->levels |= level % 2 ? pin->mask : 0;
    }
    return true;
}

void pulls_apply(struct pulls *pulls, struct sample *samples, size_t count)
{
    for (struct sample *sample = samples; sample < samples + count; sample++) {
        uint64_t floating = sample->level & sample->unknown;
        uint64_t pulled = floating & pulls->pins;

        pulls->floated |= floating;
        pulls->driven_high |= sample->level & ~sample->unknown;
        sample->level = (sample->level & ~pulled) | (pulls->levels & pulled);
        sample->unknown &= ~pulled;
    }
}

static struct check *find_unexplained(struct result *result)
{
    struct check *found = NULL;

    for (struct check *check = result->checks; check < result->checks + result->check_count;
         check++) {
        bool is_wrong = check->status == STATUS_FAIL ? check->quantity == QUANTITY_LEVELS
                                                     : check->status == STATUS_UNSEEN;

        if (is_wrong && check->cause == 0 && (!found || check->status == STATUS_FAIL)) {
            found = check;
        }
    }
    return found;
}

void pulls_report(const struct pulls *pulls, const struct panel *panel, struct result *result)
{
    uint64_t open_drain = pulls->floated & ~pulls->driven_high & ~pulls->pins & panel->all_pins &
                          ~panel_data_pins(panel);
    char flags[ADVICE_SIZE / 2] = "";

    if (!open_drain || result_verdict(result) == VERDICT_PASS) {
        return;
    }
    /* What else was said of a run with no frame follows from this. */
    while (result->frames == 0 && result->cause_count > 0) {
        cause_remove(result, result->cause_count);
    }
    struct check *check = find_unexplained(result);
    if (!check) {
        return;
    }
    for (uint64_t left = open_drain; left; left &= left - 1) {
        text_append(flags, sizeof flags, " --pull %s=1",
                    panel_pin_name(panel, BIT(lowest_bit(left))));
    }
    cause_add(result, "open-drain", check, "Nothing drives %s high (see --pull)",
              phrase_pins(panel, open_drain).text);
    cause_evidence(result,
                   "The design lets go, as an open drain does, and the panel then sees no level.");
    cause_fix(result, "If the board has pull-up resistors, add%s. If not, drive both levels.",
              flags);
    fold_unseen(result);
}
