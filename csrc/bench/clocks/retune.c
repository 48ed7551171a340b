#include "bench/clocks/retune.h"

#include <math.h>
#include <stdlib.h>

#include "core/text.h"

enum {
    /* An output's divider and multiplier, and the shared ones. */
    MAX_DIALS = 2 + SHARED_KNOBS,
    MAX_DIALS_AT_ONCE = 3,
    MAX_CHANGES = 2 * GENERATOR_OUTPUTS + SHARED_KNOBS,
    MAX_TRIES = 200000,
};

/* No more parameters are changed to get nearer than this. */
#define NEAR_ENOUGH 0.005
#define ROUNDING 1e-9

/* Knobs that are turned together: one of each output that must keep up with the rest. */
struct dial {
    const struct knob *knobs[GENERATOR_OUTPUTS];
    size_t count;
};

/* A cell with other parameters, which come first and so hide its own. */
struct variant {
    const struct clock_node *node;
    struct parameter *parameters; /* MAX_CHANGES, and then the cell's */
    char texts[MAX_CHANGES][PARAMETER_TEXT_SIZE];
    const struct knob *knobs[MAX_CHANGES];
    size_t change_count;
    struct synthesis synthesis;
};

struct search {
    struct variant variant;
    unsigned outputs;
    unsigned used_outputs;
    double speed_up;
    struct dial dials[MAX_DIALS];
    size_t dial_count;
    int64_t tries_left;
    double least_miss;
    struct retuning best;
};

static bool variant_open(struct variant *variant, const struct clock_node *node)
{
    const struct cell *cell = node->synthesis.cell;

    variant->node = node;
    variant->parameters = calloc(MAX_CHANGES + cell->parameter_count, sizeof *variant->parameters);
    for (size_t i = 0; variant->parameters && i < cell->parameter_count; i++) {
        variant->parameters[MAX_CHANGES + i] = cell->parameters[i];
    }
    return variant->parameters != NULL;
}

static void write_value(char *text, const struct knob *knob, double value)
{
    text[0] = '\0';
    if (knob->form == KNOB_QUOTED) {
        text_format(text, PARAMETER_TEXT_SIZE, "%.10g%s", value, knob->affix);
    } else if (knob->form == KNOB_BITS) {
        text_copy(text, PARAMETER_TEXT_SIZE, knob->affix);
        for (int64_t bit = ((int64_t)knob->most + 1) / 2; bit > 0; bit /= 2) {
            text_append(text, PARAMETER_TEXT_SIZE, "%d", ((int64_t)value & bit) != 0);
        }
    }
}

static struct parameter *change_at(const struct variant *variant, size_t index)
{
    return &variant->parameters[MAX_CHANGES - 1 - index];
}

static void variant_change(struct variant *variant, const struct knob *knob, double value)
{
    size_t index = variant->change_count++;

    write_value(variant->texts[index], knob, value);
    variant->knobs[index] = knob;
    *change_at(variant, index) = (struct parameter){knob->name, variant->texts[index], value};
}

static bool variant_is_legal(struct variant *variant)
{
    const struct clock_node *node = variant->node;
    struct cell cell = *node->synthesis.cell;

    cell.parameters = variant->parameters + MAX_CHANGES - variant->change_count;
    cell.parameter_count += variant->change_count;

    bool is_legal =
        primitive_work_out(node->primitive, &cell, node->synthesis.input_mhz, &variant->synthesis);

    variant->synthesis.cell = NULL;
    return is_legal;
}

static void variant_describe(const struct variant *variant, char *text)
{
    text[0] = '\0';
    for (size_t i = 0; i < variant->change_count; i++) {
        const struct parameter *change = change_at(variant, i);

        text_append(text, CHANGES_SIZE, "%s%s=", i > 0 ? ", " : "", change->name);
        if (variant->knobs[i]->form == KNOB_NUMBER) {
            text_append(text, CHANGES_SIZE, "%.10g", round(change->number * THOUSAND) / THOUSAND);
        } else {
            text_append(text, CHANGES_SIZE, "\"%s\"", change->text);
        }
    }
}

static bool suits_usual_grade(const struct synthesis *synthesis)
{
    for (const struct frequency_range *range = synthesis->loop;
         range < synthesis->loop + LOOP_PARTS; range++) {
        if (range->mhz > 0 && (range->mhz < range->usual_least || range->mhz > range->usual_most)) {
            return false;
        }
    }
    return true;
}

static double speed_up_of(const struct variant *variant, unsigned output)
{
    return fraction_value(variant->synthesis.outputs[output].ratio) /
           fraction_value(variant->node->synthesis.outputs[output].ratio);
}

static bool all_scale_by(const struct variant *variant, unsigned outputs, double speed_up)
{
    for (; outputs; outputs &= outputs - 1) {
        if (fabs(speed_up_of(variant, lowest_bit(outputs)) / speed_up - 1) > ROUNDING) {
            return false;
        }
    }
    return true;
}

static void try_variant(struct search *search)
{
    struct variant *variant = &search->variant;

    search->tries_left--;
    if (!variant_is_legal(variant) || !suits_usual_grade(&variant->synthesis)) {
        return;
    }
    double speed_up = speed_up_of(variant, lowest_bit(search->outputs));
    double miss = fabs(speed_up / search->speed_up - 1);

    if (miss < search->least_miss - ROUNDING && all_scale_by(variant, search->outputs, speed_up)) {
        search->least_miss = miss;
        search->best.speed_up = speed_up;
        search->best.moves_others =
            !all_scale_by(variant, search->used_outputs & ~search->outputs, 1);
        variant_describe(variant, search->best.changes);
    }
}

/* A rate that is only to be kept must be kept exactly, if it can. */
static bool is_settled(const struct search *search)
{
    return search->least_miss <= (search->speed_up == 1 ? ROUNDING : NEAR_ENOUGH) ||
           search->tries_left <= 0;
}

/* The first dial turns fastest, and all the way. Several at once go in whole steps. */
static void turn_dials(struct search *search, unsigned dials, bool is_alone)
{
    if (!dials) {
        try_variant(search);
        return;
    }
    unsigned last = (unsigned)ilogb(dials);
    const struct dial *dial = &search->dials[last];
    const struct knob *knob = dial->knobs[0];
    double step = is_alone ? knob->step : fmax(1, knob->step);
    size_t change_count = search->variant.change_count;

    dials &= ~(1U << last);
    for (int64_t turn = 0;
         knob->least + (double)turn * step <= knob->most && (!dials || !is_settled(search));
         turn++) {
        for (size_t i = 0; i < dial->count; i++) {
            variant_change(&search->variant, dial->knobs[i], knob->least + (double)turn * step);
        }
        turn_dials(search, dials, is_alone);
        search->variant.change_count = change_count;
    }
}

static void add_knob(struct search *search, const struct knob *knob)
{
    struct dial *dial = &search->dials[search->dial_count];

    if (knob->name[0] != '\0') {
        dial->knobs[dial->count++] = knob;
    }
}

static void end_dial(struct search *search)
{
    search->dial_count += search->dials[search->dial_count].count > 0;
}

static void list_dials(struct search *search, const struct synthesis *synthesis)
{
    for (unsigned left = search->outputs; left; left &= left - 1) {
        add_knob(search, &synthesis->outputs[lowest_bit(left)].multiplier);
    }
    end_dial(search);
    for (unsigned left = search->outputs; left; left &= left - 1) {
        add_knob(search, &synthesis->outputs[lowest_bit(left)].divider);
    }
    end_dial(search);
    for (size_t i = 0; i < SHARED_KNOBS; i++) {
        add_knob(search, &synthesis->knobs[i]);
        end_dial(search);
    }
}

struct retuning retune_rate(const struct clock_node *node, unsigned outputs, unsigned used_outputs,
                            double speed_up)
{
    struct search search = {.outputs = outputs,
                            .used_outputs = used_outputs,
                            .speed_up = speed_up,
                            .tries_left = MAX_TRIES,
                            .least_miss = INFINITY};

    if (!variant_open(&search.variant, node)) {
        return search.best;
    }
    list_dials(&search, &node->synthesis);
    for (int count = 1; count <= MAX_DIALS_AT_ONCE; count++) {
        for (unsigned dials = 1; dials < 1U << search.dial_count && !is_settled(&search); dials++) {
            if (__builtin_popcount(dials) == count) {
                turn_dials(&search, dials, count == 1);
            }
        }
    }
    free(search.variant.parameters);
    return search.best;
}

double phase_window_distance(struct phase_window window, double delay_ps)
{
    double half_ps = (window.most_ps - window.least_ps) / 2;

    return fabs(remainder(delay_ps - window.least_ps - half_ps, window.period_ps)) /
           fmax(half_ps, ROUNDING);
}

static double delay_of(const struct synthesis *synthesis, int output)
{
    const struct made_clock *clock = &synthesis->outputs[larger(output, 0)];

    return output == NO_CLOCK ? 0
                              : fraction_value(clock->lag) * MILLION / synthesis->input_mhz +
                                    (double)clock->delay_ps;
}

struct retuning retune_phase(const struct clock_node *node, unsigned output, int other,
                             struct phase_window window)
{
    const struct knob *knob = &node->synthesis.outputs[output].phase;
    double before_ps = delay_of(&node->synthesis, (int)output) - delay_of(&node->synthesis, other);
    struct retuning best = {.speed_up = 1};
    struct variant variant = {0};
    double least_distance = 1;

    if (knob->name[0] == '\0' || !variant_open(&variant, node)) {
        return best;
    }
    for (int64_t turn = 0; knob->least + (double)turn * knob->step <= knob->most; turn++) {
        variant.change_count = 0;
        variant_change(&variant, knob, knob->least + (double)turn * knob->step);
        if (!variant_is_legal(&variant)) {
            continue;
        }
        double after_ps =
            delay_of(&variant.synthesis, (int)output) - delay_of(&variant.synthesis, other);
        double distance = phase_window_distance(window, after_ps - before_ps);

        if (distance < least_distance - ROUNDING) {
            least_distance = distance;
            variant_describe(&variant, best.changes);
        }
    }
    free(variant.parameters);
    return best;
}
