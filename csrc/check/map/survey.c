#include "check/map/survey.h"

#include <stdlib.h>
#include <string.h>

#include "check/map/candidates.h"
#include "check/map/expression.h"
#include "core/text.h"

enum {
    /* A waveform's reset and a model's reads have the two above. */
    USABLE_BITS = 62,
    WIDEST_CONNECTOR = 16,
    /* A board's whole header gets the bits that are left. */
    WIDEST_HEADER = 40,
};

struct survey {
    struct observation seen;
    struct signal_list signals;
    struct match match;
    uint64_t added;  /* the bits that are no pins */
    uint64_t moving; /* those whose edges are still being noted */
    uint64_t level;
    uint64_t known;
    size_t unwatched;
    struct edge_times edges[SAMPLE_BITS];
};

static bool is_same_wire(struct signal_list signals, struct wire a, struct wire b)
{
    return a.signal != WIRE_CONSTANT && b.signal != WIRE_CONSTANT && a.bit == b.bit &&
           signals.signals[a.signal].net == signals.signals[b.signal].net;
}

/* The bits among `mask` that have this wire. */
static uint64_t bits_with(const struct survey *survey, uint64_t mask, struct wire wire)
{
    const struct wiring *wiring = &survey->match.wiring;
    uint64_t found = 0;

    for (uint64_t left = mask & wiring->connected; left; left &= left - 1) {
        found |= is_same_wire(survey->signals, wiring->wires[lowest_bit(left)], wire)
                     ? BIT(lowest_bit(left))
                     : 0;
    }
    return found;
}

static void add_spare(struct survey *survey, struct wire wire)
{
    struct wiring *wiring = &survey->match.wiring;
    uint64_t free_bits = ~wiring->connected & bit_range(0, USABLE_BITS);

    if (bits_with(survey, UINT64_MAX, wire)) {
        return;
    }
    if (!free_bits) {
        survey->unwatched++;
        return;
    }
    wiring->wires[lowest_bit(free_bits)] = wire;
    wiring->connected |= BIT(lowest_bit(free_bits));
    survey->added |= BIT(lowest_bit(free_bits));
}

static void add_spares(struct survey *survey, const struct match_request *request,
                       int64_t narrowest, int64_t widest)
{
    for (size_t i = 0; i < request->signals.count; i++) {
        const struct signal *signal = &request->signals.signals[i];
        int64_t width = signal_width(signal);
        bool is_stand_in = request->fallback_clock && request->fallback_clock->signal == (int64_t)i;
        bool suits = width >= narrowest && width <= widest && !is_stand_in &&
                     signal_is_eligible(request, signal) &&
                     strcmp(signal->scope, survey->match.scope) == 0;

        for (uint32_t bit = 0; suits && bit < width; bit++) {
            add_spare(survey, (struct wire){(int64_t)i, bit, false});
        }
    }
}

/* Returns the pins that are wanted. */
static uint64_t sort_pins(struct observation *seen, const struct match *match)
{
    const struct panel *panel = seen->panel;
    uint64_t own = (match->wiring.connected & ~match->stand_ins) | match->decided;
    uint64_t wanted = 0;

    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        enum behaviour behaviour = pin->role->behaviour;

        if (behaviour != BEHAVES_ANYHOW) {
            seen->wired[behaviour] = pin->mask & match->wiring.connected;
            seen->is_wanted[behaviour] = !(pin->mask & own);
            wanted |= pin->mask & ~own;
        }
    }
    return wanted;
}

/* Channels that are called D0 to D7 are taken for data by their names, and may be anything. */
static uint64_t doubtful_data(const struct survey *survey)
{
    const struct wiring *wiring = &survey->match.wiring;
    uint64_t data =
        panel_data_pins(survey->seen.panel) & wiring->connected & ~survey->match.decided;
    uint64_t doubtful = 0;

    for (; data && survey->match.lacks_needs; data &= data - 1) {
        int64_t signal = wiring->wires[lowest_bit(data)].signal;

        doubtful |= signal_width(&survey->signals.signals[signal]) == 1 ? BIT(lowest_bit(data)) : 0;
    }
    return doubtful;
}

bool survey_open(struct survey **opened, const struct panel *panel,
                 const struct match_request *request, struct match *match, struct error *error)
{
    struct observation seen = {.panel = panel, .takes_single_pulse = match->lacks_needs};

    *opened = NULL;
    if (!sort_pins(&seen, match)) {
        return true;
    }
    struct survey *survey = calloc(1, sizeof *survey);
    if (!survey) {
        return FAIL_MEMORY(error);
    }
    survey->seen = seen;
    survey->signals = request->signals;
    survey->match = *match;
    add_spares(survey, request, 1, 1);
    if (match->lacks_needs) {
        add_spares(survey, request, 2, WIDEST_CONNECTOR);
        add_spares(survey, request, WIDEST_CONNECTOR + 1, WIDEST_HEADER);
    }
    survey->seen.spare = survey->added | doubtful_data(survey);
    if (!survey->seen.spare) {
        free(survey);
        return true;
    }
    survey->moving = survey->seen.spare;
    for (size_t behaviour = 0; behaviour < BEHAVIOURS; behaviour++) {
        survey->moving |= seen.wired[behaviour];
    }
    match->wiring = survey->match.wiring;
    *opened = survey;
    return true;
}

void survey_free(struct survey *survey)
{
    free(survey);
}

/* A signal's first level is no edge, and nor is an unknown one. */
static void note_edges(struct survey *survey, const struct sample *sample)
{
    uint64_t known = ~sample->unknown;
    uint64_t changed = (sample->level ^ survey->level) & known & survey->known & survey->moving;

    for (; changed; changed &= changed - 1) {
        unsigned bit = lowest_bit(changed);
        struct edge_times *edges = &survey->edges[bit];

        edges->first_rises =
            edges->count == 0 ? (sample->level & BIT(bit)) != 0 : edges->first_rises;
        edges->times_ps[edges->count++] = sample->time_ps;
        survey->moving &= edges->count == RHYTHM_EDGES ? ~BIT(bit) : UINT64_MAX;
    }
    survey->level = (survey->level & ~known) | (sample->level & known);
    survey->known |= known;
}

void survey_read(struct survey *survey, struct sample *samples, size_t count)
{
    uint64_t pins = ~survey->added;
    uint64_t changed = ~survey->known;
    uint64_t set = 0;

    /* In most batches nothing that is watched moves, or is even high. */
    for (size_t i = 0; i < count; i++) {
        changed |= samples[i].level ^ survey->level;
        set |= samples[i].level | samples[i].unknown;
    }
    for (size_t i = 0; i < count && (changed & survey->moving); i++) {
        if (RARELY(((samples[i].level ^ survey->level) | ~survey->known) & survey->moving)) {
            note_edges(survey, &samples[i]);
        }
    }
    for (size_t i = 0; i < count && (set & ~pins); i++) {
        samples[i].level &= pins;
        samples[i].unknown &= pins;
    }
}

void survey_report(const struct survey *survey, struct result *result)
{
    if (survey && survey->unwatched > 0) {
        result_depend_on(result, "%s (too many to watch for a missing pin)",
                         count_show((int64_t)survey->unwatched, "spare signal").text);
    }
}

static void add_guess(struct pin_guesses *guesses, const char *pin, const char *signal)
{
    if (guesses->count < MAX_GUESSES) {
        text_copy(guesses->items[guesses->count].pin, NAME_SIZE, pin);
        text_copy(guesses->items[guesses->count++].signal, GUESS_SIZE, signal);
    }
}

static bool fail_for_rivals(const struct survey *survey, const struct pin *pin, uint64_t rivals,
                            struct error *error)
{
    char names[CAUSE_SIZE / 2] = "";
    char name[GUESS_SIZE];

    for (; rivals; rivals &= rivals - 1) {
        match_describe(&survey->match, survey->signals, BIT(lowest_bit(rivals)), name, sizeof name);
        text_list_add(names, sizeof names, name);
    }
    return FAIL(error,
                "no signal has a usual name for %s, and each of these behaves like it (%s): %s. "
                "Add --map %s=SIGNAL, or --map %s=none to leave the pin out",
                pin->name, behaviour_name(pin->role->behaviour), names, pin->name, pin->name);
}

static bool guess_pin(const struct survey *survey, const struct pin *pin, uint64_t found,
                      struct pin_guesses *guesses, struct error *error)
{
    char name[GUESS_SIZE];

    for (uint64_t left = found; left; left &= left - 1) {
        if (!edge_times_same(&survey->edges[lowest_bit(found)], &survey->edges[lowest_bit(left)])) {
            return fail_for_rivals(survey, pin, found, error);
        }
    }
    match_describe(&survey->match, survey->signals, BIT(lowest_bit(found)), name, sizeof name);
    add_guess(guesses, pin->name, name);
    text_append(guesses->reasons, sizeof guesses->reasons, "%s%s behaves like %s (%s)",
                guesses->reasons[0] ? "; " : "", name, pin->name,
                behaviour_name(pin->role->behaviour));
    return true;
}

bool survey_guess(const struct survey *survey, int64_t slack_ps, struct pin_guesses *guesses,
                  struct error *error)
{
    const struct panel *panel = survey->seen.panel;
    struct observation seen = survey->seen;
    uint64_t found[BEHAVIOURS];
    uint64_t taken = 0;

    seen.slack_ps = slack_ps;
    for (size_t bit = 0; bit < SAMPLE_BITS; bit++) {
        seen.rhythms[bit] = rhythm_of(&survey->edges[bit], slack_ps);
    }
    behaviours_find(&seen, found);
    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        uint64_t signals = found[pin->role->behaviour];

        if (signals && !guess_pin(survey, pin, signals, guesses, error)) {
            return false;
        }
        taken |= signals;
    }
    for (const struct pin *pin = panel->pins; pin < panel->pins + panel->pin_count; pin++) {
        if ((taken & ~survey->added) && (pin->mask & doubtful_data(survey))) {
            add_guess(guesses, pin->name, "none");
        }
    }
    return true;
}
