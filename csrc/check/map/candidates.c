#include "check/map/candidates.h"

#include <string.h>

#include "core/bytes.h"
#include "core/text.h"

enum {
    MAX_OPTIONS = 8,
    MAX_COLOUR_BITS = 16,
};

/* Some signals that could be a slot together. */
struct option {
    const struct candidate *first;
    struct bundle bundle;
    uint64_t present;
};

bool signal_is_eligible(const struct match_request *request, const struct signal *signal)
{
    enum signal_direction direction = signal->direction;

    if (signal->kind != SIGNAL_LOGIC ||
        (request->taken && request->taken[signal - request->signals.signals])) {
        return false;
    }
    if (request->side == MATCH_OUTPUTS) {
        return direction == SIGNAL_OUTPUT || direction == SIGNAL_INOUT;
    }
    return request->side != MATCH_INPUTS || direction == SIGNAL_INPUT || direction == SIGNAL_INOUT;
}

static bool width_suits(const struct pin_slot *slot, const struct signal *signal, int number)
{
    int64_t width = signal_width(signal);

    if (number != NO_NUMBER) {
        return width == 1 && number < SAMPLE_BITS;
    }
    if (slot->kind == SLOT_COLOUR) {
        return width <= MAX_COLOUR_BITS;
    }
    return width <= __builtin_popcountll(slot->mask);
}

static bool append_if_fit(struct candidates *candidates, struct candidate candidate,
                          struct error *error)
{
    if (candidate.name.fit == NAME_UNRELATED ||
        !width_suits(candidate.slot, candidate.signal, candidate.name.number)) {
        return true;
    }
    struct candidate *items = array_make_room(candidates->items, candidates->count, sizeof *items);

    if (!items) {
        return FAIL_MEMORY(error);
    }
    candidates->items = items;
    candidates->items[candidates->count++] = candidate;
    return true;
}

bool candidates_find(const struct match_request *request, struct candidates *candidates,
                     struct error *error)
{
    const struct pin_slots *set = request->slots;
    bool is_input = request->side == MATCH_INPUTS;

    *candidates = (struct candidates){0};
    for (size_t i = 0; i < request->signals.count; i++) {
        const struct signal *signal = &request->signals.signals[i];
        struct words words = name_split(signal_is_eligible(request, signal) ? signal->name : "");

        for (const struct pin_slot *slot = set->slots; slot < set->slots + set->count; slot++) {
            struct candidate plain = {signal, slot, name_match(&words, slot, is_input)};
            struct candidate of_part = {signal, slot,
                                        name_match_after_part(&words, slot, is_input)};

            if (!append_if_fit(candidates, plain, error) ||
                (of_part.name.fit > NAME_VAGUE && !append_if_fit(candidates, of_part, error))) {
                return false;
            }
        }
    }
    return true;
}

/* The bit of its bus that a signal of one bit is, or NO_NUMBER. */
static int number_of(const struct candidate *candidate)
{
    const struct signal *signal = candidate->signal;
    bool is_bus = __builtin_popcountll(candidate->slot->mask) > 1;
    bool is_part = is_bus && signal->has_range && signal_width(signal) == 1 && signal->left >= 0 &&
                   signal->left < SAMPLE_BITS;

    return is_part ? signal->left : candidate->name.number;
}

static bool same_but_for_digits(const char *a, const char *b)
{
    static const char DIGITS[] = "0123456789";

    for (;; a++, b++) {
        a += strspn(a, DIGITS);
        b += strspn(b, DIGITS);
        if (*a != *b || *a == '\0') {
            return *a == *b;
        }
    }
}

static bool belongs_to(const struct option *option, const struct candidate *candidate)
{
    const struct candidate *first = option->first;

    if (number_of(first) == NO_NUMBER || number_of(candidate) == NO_NUMBER) {
        return first->signal->net == candidate->signal->net;
    }
    return same_but_for_digits(first->signal->name, candidate->signal->name);
}

static void add_to_option(struct option *option, const struct candidate *candidate,
                          struct signal_list signals)
{
    int number = number_of(candidate);
    size_t first = number == NO_NUMBER ? 0 : (size_t)number;
    uint32_t width = (uint32_t)signal_width(candidate->signal);

    for (uint32_t bit = 0; bit < width; bit++) {
        if (!(option->present & BIT(first + bit))) {
            option->bundle.wires[first + bit] =
                (struct wire){candidate->signal - signals.signals, bit, false};
            option->present |= BIT(first + bit);
        }
    }
    option->bundle.count = (size_t)larger((int64_t)option->bundle.count, (int64_t)(first + width));
}

static bool is_in_play(const struct candidate *candidate, const struct pin_slot *slot,
                       const struct match *match)
{
    return candidate->slot == slot && strcmp(candidate->signal->scope, match->scope) == 0;
}

static bool is_spent(const struct option *option, const struct match *match)
{
    for (uint64_t ours = option->present; ours; ours &= ours - 1) {
        for (uint64_t wired = match->wiring.connected; wired; wired &= wired - 1) {
            if (match->wiring.wires[lowest_bit(wired)].signal ==
                option->bundle.wires[lowest_bit(ours)].signal) {
                return true;
            }
        }
    }
    return false;
}

static size_t gather_options(const struct match_request *request,
                             const struct candidates *candidates, const struct pin_slot *slot,
                             const struct match *match, enum name_fit fit, struct option *options)
{
    size_t count = 0;

    for (size_t i = 0; i < candidates->count; i++) {
        const struct candidate *candidate = &candidates->items[i];
        size_t at = 0;

        if (candidate->name.fit != fit || !is_in_play(candidate, slot, match)) {
            continue;
        }
        while (at < count && !belongs_to(&options[at], candidate)) {
            at++;
        }
        if (at == count && count < MAX_OPTIONS) {
            options[count++] = (struct option){.first = candidate};
        }
        if (at < count) {
            add_to_option(&options[at], candidate, request->signals);
        }
    }
    return count;
}

static void offer(struct choice *choice, const struct option *option, struct signal_list signals,
                  const char *scope)
{
    struct bundle packed = {0};
    char name[sizeof choice->first_name];

    for (uint64_t left = option->present; left; left &= left - 1) {
        packed.wires[packed.count++] = option->bundle.wires[lowest_bit(left)];
    }
    expression_format(&packed, signals, scope, name, sizeof name);
    text_list_add(choice->names, sizeof choice->names, name);
    if (choice->options++ == 0) {
        choice->bundle = option->bundle;
        choice->present = option->present;
        choice->part = option->first->name.part;
        choice->is_numbered = number_of(option->first) != NO_NUMBER;
        text_copy(choice->first_name, sizeof choice->first_name, name);
    }
}

/* An analyser's channels are single bits on the cable. A file with a bus was taken in a design. */
static bool is_taken_on_cable(const struct match_request *request)
{
    for (size_t i = 0; i < request->signals.count; i++) {
        if (signal_width(&request->signals.signals[i]) > 1) {
            return false;
        }
    }
    return request->side == MATCH_CAPTURE;
}

/* Inside a design, `rst` or `data` may be anything. It counts if it is spelt as on the panel. */
static bool may_be_vague(const struct match_request *request, const struct option *option)
{
    const struct pin_slot *slot = option->first->slot;
    bool is_port = request->side == MATCH_OUTPUTS || request->side == MATCH_INPUTS;
    bool is_needed = (request->slots->needs[0] & slot->mask) &&
                     (!request->slots->needs[1] || (request->slots->needs[1] & slot->mask));

    return is_port || is_needed || is_taken_on_cable(request) ||
           strcmp(option->first->signal->name, slot->name) == 0;
}

void candidates_choose(const struct match_request *request, const struct candidates *candidates,
                       const struct pin_slot *slot, const struct match *match,
                       struct choice *choice)
{
    struct option options[MAX_OPTIONS];

    *choice = (struct choice){0};
    for (enum name_fit fit = NAME_USUAL; fit > NAME_UNRELATED && choice->options == 0; fit--) {
        size_t count = gather_options(request, candidates, slot, match, fit, options);

        for (size_t i = 0; i < count; i++) {
            if (!is_spent(&options[i], match) &&
                (fit != NAME_VAGUE || may_be_vague(request, &options[i]))) {
                offer(choice, &options[i], request->signals, match->scope);
            }
        }
    }
}
