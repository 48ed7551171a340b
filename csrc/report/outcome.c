#include "report/outcome.h"

#include "core/text.h"

void pin_table_add(struct pin_table *table, const char *pin, const char *signal)
{
    if (table->count < MAX_PIN_ROWS) {
        text_printable(table->rows[table->count].pin, sizeof table->rows[0].pin, pin);
        text_printable(table->rows[table->count].signal, sizeof table->rows[0].signal, signal);
        table->count++;
    }
}

const char *ending_name(enum ending ending)
{
    static const char *const NAMES[ENDINGS] = {"pass", "inconclusive", "fail", "error"};

    return NAMES[ending];
}

enum ending ending_of_verdict(enum verdict verdict)
{
    static const enum ending ENDING_OF[] = {
        [VERDICT_PASS] = ENDING_PASS,
        [VERDICT_FAIL] = ENDING_FAIL,
        [VERDICT_INCONCLUSIVE] = ENDING_INCONCLUSIVE,
    };

    return ENDING_OF[verdict];
}

enum ending outcomes_ending(const struct outcome *outcomes, size_t count)
{
    enum ending ending = ENDING_PASS;

    for (size_t i = 0; i < count; i++) {
        ending = outcomes[i].ending > ending ? outcomes[i].ending : ending;
    }
    return ending;
}

size_t outcomes_count(const struct outcome *outcomes, size_t count, enum ending ending)
{
    size_t found = 0;

    for (size_t i = 0; i < count; i++) {
        found += outcomes[i].ending == ending;
    }
    return found;
}

void outcome_describe_pass(const struct outcome *outcome, char *text, size_t size)
{
    text_format(text, size, "%zu checks, %s", result_count(&outcome->result, STATUS_PASS),
                count_show(outcome->result.frames, "frame").text);
}

void outcomes_describe_delays(const struct outcome *outcomes, size_t count, char *text, size_t size)
{
    size_t delayed = 0;

    for (size_t i = 0; i < count; i++) {
        delayed += outcomes[i].result.board.has_delays;
    }
    if (delayed == 0) {
        text_copy(text, size, "No board delays were given");
    } else {
        text_format(text, size, "Board delays were given for %zu of %zu", delayed, count);
    }
}

void pin_table_add_match(struct pin_table *table, const char *prefix, const struct pin_slots *set,
                         const struct match *match, struct signal_list signals)
{
    char pin[2 * NAME_SIZE];
    char signal[SIGNAL_TEXT_SIZE];

    for (const struct pin_slot *slot = set->slots; slot < set->slots + set->count; slot++) {
        if (slot->kind != SLOT_PIXEL) {
            text_format(pin, sizeof pin, "%s%s", prefix, slot->name);
            match_describe(match, signals, slot->mask, signal, sizeof signal);
            pin_table_add(table, pin, signal);
        }
    }
}
