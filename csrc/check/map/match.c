#include "check/map/match.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "check/map/candidates.h"
#include "core/image.h"
#include "core/text.h"

enum {
    MAX_LISTED = 16,
};

/* How a port that holds a whole pixel is divided: red, green and blue, from its top bit. */
static const struct {
    size_t bits;
    size_t channel_bits[CHANNELS];
} PACKINGS[] = {
    {24, {8, 8, 8}}, {18, {6, 6, 6}}, {16, {5, 6, 5}}, {15, {5, 5, 5}}, {12, {4, 4, 4}},
    {9, {3, 3, 3}},  {8, {3, 3, 2}},  {6, {2, 2, 2}},  {3, {1, 1, 1}},
};

struct matcher {
    const struct match_request *request;
    struct candidates candidates;

    struct match *match;
    struct error *error;
};

static size_t bits_of(uint64_t mask)
{
    return (size_t)__builtin_popcountll(mask);
}

/* Puts wires[0] at bit `first` of the sample. What falls outside the mask is left out. */
static void place(struct wiring *wiring, uint64_t mask, int64_t first, const struct wire *wires,
                  uint64_t present)
{
    for (; present; present &= present - 1) {
        int64_t bit = first + lowest_bit(present);

        if (bit >= 0 && bit < SAMPLE_BITS && (mask & BIT(bit))) {
            wiring->wires[bit] = wires[lowest_bit(present)];
            wiring->connected |= BIT(bit);
        }
    }
}

static uint64_t all_of(size_t count)
{
    return count == SAMPLE_BITS ? UINT64_MAX : BIT(count) - 1;
}

static void place_at_top(struct wiring *wiring, uint64_t mask, const struct wire *wires,
                         size_t count, uint64_t present)
{
    int64_t end = (int64_t)(lowest_bit(mask) + bits_of(mask));

    place(wiring, mask, end - (int64_t)count, wires, present);
}

static bool place_pixel(struct wiring *wiring, uint64_t mask, const struct bundle *bundle)
{
    for (size_t i = 0; i < COUNT_OF(PACKINGS); i++) {
        size_t end = bundle->count;

        for (unsigned channel = 0; PACKINGS[i].bits == bundle->count && channel < CHANNELS;
             channel++) {
            size_t bits = PACKINGS[i].channel_bits[channel];
            uint64_t byte = bit_range((CHANNELS - 1 - channel) * CHANNEL_BITS, CHANNEL_BITS);

            end -= bits;
            place_at_top(wiring, mask & byte, bundle->wires + end, bits, all_of(bits));
        }
        if (end == 0) {
            return true;
        }
    }
    return false;
}

static bool place_bundle(struct wiring *wiring, const struct pin_slot *slot,
                         const struct bundle *bundle, struct error *error)
{
    size_t bits = bits_of(slot->mask);

    if (slot->kind == SLOT_PIXEL) {
        return place_pixel(wiring, slot->mask, bundle) ||
               FAIL(error, "no usual pixel has %zu bits; map each colour", bundle->count);
    }
    if (slot->kind == SLOT_COLOUR) {
        place_at_top(wiring, slot->mask, bundle->wires, bundle->count, all_of(bundle->count));
        return true;
    }
    if (bundle->count > bits) {
        return FAIL(error, "the pin has %s and this has %zu; take a slice",
                    count_show((int64_t)bits, "bit").text, bundle->count);
    }
    place(wiring, slot->mask, lowest_bit(slot->mask), bundle->wires, all_of(bundle->count));
    return true;
}

bool match_setting(const struct match_request *request, const struct pin_slot *slot,
                   const struct setting *setting, struct match *match, struct error *error)
{
    struct bundle bundle;
    char subject[CAUSE_SIZE];

    if (text_same(setting->value, "none")) {
        return true;
    }
    if (expression_parse(setting->value, request->signals, match->scope, bits_of(slot->mask),
                         &bundle, error) &&
        place_bundle(&match->wiring, slot, &bundle, error)) {
        return true;
    }
    text_format(subject, sizeof subject, "%s %s=%s", request->flag, setting->key, setting->value);
    return FAIL_ABOUT(error, setting->origin, subject);
}

/* Finds the slot that a key names, cut down to one bit if the key is like R[3]. */
static bool slot_for_key(const struct match_request *request, const struct setting *setting,
                         struct pin_slot *found, struct error *error)
{
    const struct pin_slots *set = request->slots;
    char names[CAUSE_SIZE] = "";
    char name[2 * NAME_SIZE];

    for (const struct pin_slot *slot = set->slots; slot < set->slots + set->count; slot++) {
        *found = *slot;
        if (text_same(slot->name, setting->key)) {
            return true;
        }
        for (size_t bit = 0; slot->kind != SLOT_PIXEL && bit < bits_of(slot->mask); bit++) {
            text_format(name, sizeof name, "%s[%zu]", slot->name, bit);
            if (text_same(name, setting->key)) {
                found->mask = BIT(lowest_bit(slot->mask) + bit);
                found->kind = SLOT_PLAIN;
                return true;
            }
        }
        text_list_add(names, sizeof names, slot->name);
    }
    return FAIL_AT(error, setting->origin, "%s: there is no pin '%s'; the pins are: %s",
                   request->flag, setting->key, names);
}

/* Before the scope is known this only finds which slots are settled; after, it wires them. */
static bool apply_map(struct matcher *matcher)
{
    const struct match_request *request = matcher->request;
    struct pin_slot slot;

    for (size_t i = 0; i < request->map->count; i++) {
        const struct setting *setting = &request->map->items[i];

        if (strchr(setting->key, '.')) {
            continue;
        }
        if (!slot_for_key(request, setting, &slot, matcher->error)) {
            return false;
        }
        matcher->match->decided |= slot.mask;
        if (matcher->match->scope &&
            !match_setting(request, &slot, setting, matcher->match, matcher->error)) {
            return false;
        }
    }
    return true;
}

static void place_choice(const struct matcher *matcher, const struct pin_slot *slot,
                         const struct choice *choice)
{
    struct wiring *wiring = &matcher->match->wiring;
    const struct bundle *bundle = &choice->bundle;
    /* An analyser's R0 and R1 are those bits, but a design with only two has the top ones. */
    bool keeps_numbers = choice->is_numbered && matcher->request->side == MATCH_CAPTURE &&
                         bundle->count <= bits_of(slot->mask);

    if (slot->kind == SLOT_PIXEL) {
        if (choice->present == all_of(bundle->count)) {
            place_pixel(wiring, slot->mask, bundle);
        }
    } else if (slot->kind == SLOT_COLOUR && !keeps_numbers) {
        place_at_top(wiring, slot->mask, bundle->wires, bundle->count, choice->present);
    } else {
        place(wiring, slot->mask, lowest_bit(slot->mask), bundle->wires, choice->present);
    }
}

static bool match_by_name(struct matcher *matcher, const struct pin_slot *slot)
{
    const struct match_request *request = matcher->request;
    struct wiring *wiring = &matcher->match->wiring;
    char example[CAUSE_SIZE / 2] = "";
    char pair[CAUSE_SIZE / 2];
    struct choice choice;

    if ((matcher->match->decided | wiring->connected) & slot->mask) {
        return true;
    }
    candidates_choose(request, &matcher->candidates, slot, matcher->match, &choice);
    if (choice.options == 1) {
        place_choice(matcher, slot, &choice);
        if (choice.part[0] != '\0') {
            text_copy(matcher->match->part, sizeof matcher->match->part, choice.part);
        }
    } else if (choice.options == 0 && slot->kind == SLOT_CLOCK && request->fallback_clock) {
        place(wiring, slot->mask, lowest_bit(slot->mask), request->fallback_clock, 1);
        matcher->match->stand_ins |= slot->mask;
    }
    if (choice.options <= 1) {
        return true;
    }
    text_format(pair, sizeof pair, "%s=%s", slot->name, choice.first_name);
    text_append_quoted(example, sizeof example, pair);
    return FAIL(matcher->error, "%s could be any of: %s. Choose one, as in %s %s", slot->name,
                choice.names, request->flag, example);
}

static uint64_t wired_slots(const struct matcher *matcher)
{
    const struct pin_slots *set = matcher->request->slots;
    uint64_t wired = 0;

    for (const struct pin_slot *slot = set->slots; slot < set->slots + set->count; slot++) {
        bool is_wired = (matcher->match->decided | matcher->match->wiring.connected) & slot->mask;

        wired |= is_wired && slot->kind != SLOT_PIXEL ? slot->mask : 0;
    }
    return wired;
}

/* The pins that are lacking from the set of needs that is nearest to being met. */
static uint64_t missing_pins(const struct matcher *matcher)
{
    const struct pin_slots *set = matcher->request->slots;
    uint64_t wired = wired_slots(matcher);
    uint64_t colours = pin_slots_mask(set, SLOT_COLOUR);
    uint64_t missing = set->needs[0] & ~wired;

    if (set->needs[1] && bits_of(set->needs[1] & ~wired) < bits_of(missing)) {
        missing = set->needs[1] & ~wired;
    }
    return missing | (wired & colours ? colours & ~wired : 0);
}

static void list_spare_signals(const struct matcher *matcher, char *text, size_t size)
{
    const struct match_request *request = matcher->request;
    const char *last = "";
    size_t count = 0;

    text[0] = '\0';
    for (size_t i = 0; i < request->signals.count && count <= MAX_LISTED; i++) {
        const struct signal *signal = &request->signals.signals[i];

        if (signal_is_eligible(request, signal) && strcmp(signal->name, last) != 0 &&
            strcmp(signal->scope, matcher->match->scope) == 0 &&
            !wiring_uses_net(&matcher->match->wiring, request->signals, signal->net)) {
            last = signal->name;
            text_list_add(text, size, count++ < MAX_LISTED ? last : "and more");
        }
    }
}

static bool is_surely_named(const struct matcher *matcher, const struct words *words,
                            const struct pin_slot *slot)
{
    bool is_input = matcher->request->side == MATCH_INPUTS;
    struct name_match of_part = name_match_after_part(words, slot, is_input);

    return name_match(words, slot, is_input).fit >= NAME_NUMBERED ||
           (of_part.fit >= NAME_NUMBERED && strcmp(of_part.part, matcher->match->part) == 0);
}

/* A bus with the right name and too many bits is more likely a wrong setting than a wrong name. */
static bool check_width(const struct matcher *matcher, const struct pin_slot *slot)
{
    const struct match_request *request = matcher->request;
    size_t bits = bits_of(slot->mask);

    for (size_t i = 0; i < request->signals.count && bits > 1; i++) {
        const struct signal *signal = &request->signals.signals[i];
        struct words words = name_split(signal->name);

        if (slot->kind == SLOT_PLAIN && signal_is_eligible(request, signal) &&
            signal_width(signal) > (int64_t)bits &&
            strcmp(signal->scope, matcher->match->scope) == 0 &&
            is_surely_named(matcher, &words, slot)) {
            return FAIL(
                matcher->error,
                "%s has %" PRId64 " bits and %s has %zu. Give the panel's width with --set, "
                "if it has a choice, or take a slice with %s %s=SIGNAL[HIGH:LOW]",
                signal->name, signal_width(signal), slot->name, bits, request->flag, slot->name);
        }
    }
    return true;
}

/* Neither a constant, nor a clock that we made ourselves. A lone slot or an input need have none.
 */
static bool is_any_pin_own(const struct matcher *matcher)
{
    const struct match_request *request = matcher->request;
    const struct match *match = matcher->match;

    for (uint64_t left = match->wiring.connected & ~match->stand_ins; left; left &= left - 1) {
        int64_t signal = match->wiring.wires[lowest_bit(left)].signal;

        if (signal != WIRE_CONSTANT && request->signals.signals[signal].direction != SIGNAL_INPUT) {
            return true;
        }
    }
    return request->side == MATCH_INPUTS || request->slots->needs[0] == 0;
}

static bool check_needs(const struct matcher *matcher)
{
    const struct match_request *request = matcher->request;
    const struct pin_slots *set = request->slots;
    uint64_t missing = missing_pins(matcher);
    char names[CAUSE_SIZE / 4] = "";
    char flags[CAUSE_SIZE / 4] = "";
    char spare[CAUSE_SIZE / 2];

    list_spare_signals(matcher, spare, sizeof spare);

    /* A waveform may hold only some pins, unless what is left over could be the others. */
    bool may_be_partial =
        request->side == MATCH_CAPTURE || (request->side == MATCH_WAVEFORM && spare[0] == '\0');
    bool has_own_pin = is_any_pin_own(matcher);

    matcher->match->lacks_needs = missing != 0;
    if (!missing && !has_own_pin) {
        return FAIL(matcher->error,
                    "no pin is wired to a signal of its own, so there is nothing to check; "
                    "give %s PIN=SIGNAL. The candidates are: %s",
                    request->flag, spare[0] ? spare : "none");
    }
    if (!missing || (may_be_partial && has_own_pin)) {
        return true;
    }
    for (const struct pin_slot *slot = set->slots; slot < set->slots + set->count; slot++) {
        if ((slot->mask & missing) && slot->kind != SLOT_PIXEL) {
            if (!check_width(matcher, slot)) {
                return false;
            }
            text_list_add(names, sizeof names, slot->name);
            text_append(flags, sizeof flags, " %s %s=SIGNAL", request->flag, slot->name);
        }
    }
    matcher->match->is_whole = true;
    return FAIL(matcher->error,
                "no signal has a usual name for %s. The candidates%s%s are: %s. Add%s, where "
                "SIGNAL may also be a constant, or none to leave the pin out",
                names, matcher->match->scope[0] ? " in " : "", matcher->match->scope,
                spare[0] ? spare : "none", flags);
}

static bool match_all(struct matcher *matcher)
{
    const struct match_request *request = matcher->request;

    if (!apply_map(matcher)) {
        return false;
    }
    candidates_drop_other_parts(request, matcher->match->decided, &matcher->candidates);
    if (!scope_choose(request, &matcher->candidates, matcher->match->decided,
                      &matcher->match->scope, matcher->error) ||
        !apply_map(matcher)) {
        return false;
    }
    /* The clock goes last, so that it does not take a signal that has a better claim. */
    for (int is_clock = 0; is_clock <= 1; is_clock++) {
        for (size_t i = 0; i < request->slots->count; i++) {
            const struct pin_slot *slot = &request->slots->slots[i];

            if ((slot->kind == SLOT_CLOCK) == is_clock && !match_by_name(matcher, slot)) {
                return false;
            }
        }
    }
    return check_needs(matcher);
}

bool match_pins(const struct match_request *request, struct match *match, struct error *error)
{
    struct matcher matcher = {.request = request, .match = match, .error = error};

    *match = (struct match){0};

    bool ok = candidates_find(request, &matcher.candidates, error) && match_all(&matcher);
    free(matcher.candidates.items);
    return ok;
}

void match_describe(const struct match *match, struct signal_list signals, uint64_t mask,
                    char *text, size_t size)
{
    struct bundle bundle = {0};

    for (uint64_t left = mask & match->wiring.connected; left; left &= left - 1) {
        bundle.wires[bundle.count++] = match->wiring.wires[lowest_bit(left)];
    }
    expression_format(&bundle, signals, match->scope, text, size);
}

bool wiring_uses_net(const struct wiring *wiring, struct signal_list signals, int64_t net)
{
    for (uint64_t left = wiring->connected; left; left &= left - 1) {
        int64_t signal = wiring->wires[lowest_bit(left)].signal;

        if (signal != WIRE_CONSTANT && signals.signals[signal].net == net) {
            return true;
        }
    }
    return false;
}
