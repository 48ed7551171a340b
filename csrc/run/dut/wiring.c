/* The panel's pins, the two directions of a data bus, and the stimulus. */
#include "run/dut/wiring.h"

#include <string.h>

#include "core/text.h"

#define DATA_IN_NAMES "db databus dq d data dat din datain rdata rddata"
#define DATA_ENABLE_NAMES \
    "oe doe dboe dataoe datoe dqoe den dben dataen doen dataouten outen outputenable drive"
#define DATA_FLOAT_NAMES "oen oeb noe doen dboen dboeb dataoen dataoeb dt dbt datat dqt"

static struct match_request request_for(const struct dut_wiring *wiring,
                                        const struct pin_slots *slots, enum match_side side,
                                        const struct settings *map)
{
    return (struct match_request){
        .slots = slots,
        .signals = wiring->signals,
        .side = side,
        .map = map,
        .flag = map == &wiring->dut->drive_map ? "--drive-map" : "--map",
        .scope.value = "",
        .taken = wiring->taken,
    };
}

/* Matches one slot that is no pin of the panel's, by its own key in the map or else by name. */
static bool match_extra(const struct dut_wiring *wiring, struct pin_slot slot, enum match_side side,
                        const struct settings *map, struct match *match, struct error *error)
{
    static const struct settings NO_MAP;
    const struct setting *given = settings_find(map, slot.name);
    struct pin_slots slots = pin_slots_of_one(slot);
    struct match_request request = request_for(wiring, &slots, side, map);

    if (given) {
        *match = (struct match){.scope = ""};
        return match_setting(&request, &slot, given, match, error);
    }
    request.map = &NO_MAP;
    request.part = wiring->part;
    return match_pins(&request, match, error);
}

static void add_row(struct dut_wiring *wiring, const char *pin, const struct match *match)
{
    char signal[SIGNAL_TEXT_SIZE];

    match_describe(match, wiring->signals, UINT64_MAX, signal, sizeof signal);
    pin_table_add(wiring->table, pin, signal);
}

static bool feed_from(struct dut_wiring *wiring, const struct wiring *ports, uint64_t mask,
                      enum feed_source source, struct error *error)
{
    for (uint64_t left = ports->connected & mask; left; left &= left - 1) {
        struct feed feed = {ports->wires[lowest_bit(left)], source, lowest_bit(left)};

        if (!dut_wiring_feed(wiring, feed, error)) {
            return false;
        }
    }
    return true;
}

static bool feed_stimulus(struct dut_wiring *wiring, const struct pin_slots *slots,
                          const struct settings *map, struct error *error)
{
    struct match_request request = request_for(wiring, slots, MATCH_INPUTS, map);
    uint64_t clock = pin_slots_mask(slots, SLOT_CLOCK);
    struct match match;

    request.flag = "--drive-map";
    if (!match_pins(&request, &match, error) ||
        !feed_from(wiring, &match.wiring, UINT64_MAX, FEED_STREAM, error)) {
        return false;
    }
    wiring->bench.stimulus_clock = clock & match.wiring.connected;
    if (wiring->bench.stimulus_clock && wiring->bench.clock_count == 0) {
        wiring->only_clock = match.wiring.wires[lowest_bit(clock)];
    } else if (wiring->bench.stimulus_clock) {
        wiring->only_clock.signal = WIRE_CONSTANT;
    }
    pin_table_add_match(wiring->table, "drive ", slots, &match, wiring->signals);
    return true;
}

static bool feed_pixels(struct dut_wiring *wiring, struct error *error)
{
    static const struct pin_slot READY = {
        "READY", BIT(0), SLOT_PLAIN, false, "tready pixelready pixready", "rdy"};
    const struct settings *given = &wiring->dut->drive_map;
    struct pin_slots slots = pin_slots_of_pixel_stream();
    struct settings inputs = *given;
    struct match ready;

    settings_remove(&inputs, READY.name);
    if (!feed_stimulus(wiring, &slots, &inputs, error) ||
        !match_extra(wiring, READY, MATCH_OUTPUTS, given, &ready, error)) {
        return false;
    }
    wiring->harness.status = ready.wiring;
    wiring->bench.feeder_has_ready = ready.wiring.connected != 0;
    add_row(wiring, "drive READY", &ready);
    return true;
}

static bool feed_drive(struct dut_wiring *wiring, struct error *error)
{
    const struct dut_options *dut = wiring->dut;

    if (!dut->driving_panel) {
        return !dut->drive.value || feed_pixels(wiring, error);
    }
    struct panel *panel = panel_variant(dut->driving_panel, &dut->drive_set, error);
    if (!panel) {
        return false;
    }
    struct pin_slots slots = pin_slots_of_panel(panel, &dut->drive_set);
    bool ok = feed_stimulus(wiring, &slots, &dut->drive_map, error);
    panel_free(panel);
    return ok;
}

static uint64_t inout_pins(const struct dut_wiring *wiring, uint64_t mask)
{
    const struct wiring *pins = &wiring->harness.pins;
    uint64_t found = 0;

    for (uint64_t left = pins->connected & mask; left; left &= left - 1) {
        int64_t signal = pins->wires[lowest_bit(left)].signal;

        if (signal != WIRE_CONSTANT && wiring->signals.signals[signal].direction == SIGNAL_INOUT) {
            found |= BIT(lowest_bit(left));
        }
    }
    return found;
}

/* One enable may serve the whole bus. One that is named as active low is inverted. */
static bool match_enables(struct dut_wiring *wiring, const char *key, uint64_t mask,
                          struct error *error)
{
    const struct settings *map = &wiring->given->map;
    struct pin_slot slot = {key, mask, SLOT_PLAIN, false, DATA_ENABLE_NAMES, ""};
    struct wiring *enables = &wiring->harness.enables;
    struct match match;

    if (!match_extra(wiring, slot, MATCH_OUTPUTS, map, &match, error)) {
        return false;
    }
    if (!match.wiring.connected && !settings_find(map, key)) {
        slot.usual = DATA_FLOAT_NAMES;
        if (!match_extra(wiring, slot, MATCH_OUTPUTS, map, &match, error)) {
            return false;
        }
        for (size_t bit = 0; bit < SAMPLE_BITS; bit++) {
            match.wiring.wires[bit].inverted = true;
        }
    }
    add_row(wiring, key, &match);
    *enables = match.wiring;
    for (uint64_t left = mask; match.wiring.connected == BIT(lowest_bit(mask)) && left;
         left &= left - 1) {
        enables->wires[lowest_bit(left)] = match.wiring.wires[lowest_bit(mask)];
        enables->connected |= BIT(lowest_bit(left));
    }
    return true;
}

/* The panel's answers reach the design through an inout, or a port of their own. */
static bool wire_data_bus(struct dut_wiring *wiring, const struct pin *data, struct error *error)
{
    uint64_t inout = inout_pins(wiring, data->mask);
    char in_key[2 * NAME_SIZE];
    char enable_key[2 * NAME_SIZE];
    struct match in;

    wiring->bench.is_answered = true;
    if (inout) {
        wiring->bench.answers_on_inout = true;
        wiring->bench.takes_answers = true;
        return feed_from(wiring, &wiring->harness.pins, inout, FEED_PANEL, error);
    }
    text_format(in_key, sizeof in_key, "%s.in", data->name);
    text_format(enable_key, sizeof enable_key, "%s.oe", data->name);
    if (!match_enables(wiring, enable_key, data->mask, error)) {
        return false;
    }
    /* Without an enable the design cannot read, and an input called data is something else. */
    if (!wiring->harness.enables.connected && !settings_find(&wiring->given->map, in_key)) {
        return true;
    }
    struct pin_slot slot = {in_key, data->mask, SLOT_PLAIN, false, DATA_IN_NAMES, ""};
    if (!match_extra(wiring, slot, MATCH_INPUTS, &wiring->given->map, &in, error)) {
        return false;
    }
    add_row(wiring, in_key, &in);
    wiring->bench.takes_answers = in.wiring.connected != 0;
    return feed_from(wiring, &in.wiring, UINT64_MAX, FEED_PANEL, error);
}

static bool check_dotted_keys(const struct settings *map, const struct pin *data,
                              struct error *error)
{
    for (const struct setting *given = map->items; given < map->items + map->count; given++) {
        const char *dot = strchr(given->key, '.');
        size_t length = dot ? (size_t)(dot - given->key) : 0;
        bool is_known = dot && data && strlen(data->name) == length &&
                        strncasecmp(given->key, data->name, length) == 0 &&
                        (text_same(dot, ".in") || text_same(dot, ".oe"));

        if (dot && !is_known) {
            return FAIL_AT(error, given->origin,
                           "--map: there is no pin '%s'; only a data bus has .in and .oe",
                           given->key);
        }
    }
    return true;
}

/* Whether a pin takes the port from inside the top module, as one that takes a field does. */
static bool is_used_inside(const struct dut_wiring *wiring, const struct signal *port)
{
    const struct wiring *pins = &wiring->harness.pins;
    size_t length = strlen(port->name);
    char path[PATH_SIZE];

    for (uint64_t left = pins->connected; left; left &= left - 1) {
        int64_t index = pins->wires[lowest_bit(left)].signal;

        if (index == WIRE_CONSTANT) {
            continue;
        }
        signal_format_name(&wiring->signals.signals[index], "", path, sizeof path);

        const char *dot = strchr(path, '.');
        if (dot && strncmp(dot + 1, port->name, length) == 0 && strchr(".[", dot[1 + length])) {
            return true;
        }
    }
    return false;
}

/* One of them may be a pin under an unusual name, whose rows would be skipped unnoticed. */
static void note_idle_outputs(struct dut_wiring *wiring)
{
    const struct harness_plan *plan = &wiring->harness;
    struct signal_list signals = wiring->signals;

    for (size_t i = 0; i < signals.count; i++) {
        const struct signal *signal = &signals.signals[i];

        if (signal->direction == SIGNAL_OUTPUT && !is_used_inside(wiring, signal) &&
            !wiring_uses_net(&plan->pins, signals, signal->net) &&
            !wiring_uses_net(&plan->enables, signals, signal->net) &&
            !wiring_uses_net(&plan->status, signals, signal->net)) {
            name_list_add(&wiring->idle_outputs, signal->name);
        }
    }
}

static bool match_panel(struct dut_wiring *wiring, const struct panel *panel,
                        const struct settings *choices, struct error *error)
{
    const struct pin *data = panel_pin_at(panel, panel->protocol->two_way_pins);
    struct pin_slots slots = pin_slots_of_panel(panel, choices);
    struct match_request request = request_for(wiring, &slots, MATCH_OUTPUTS, &wiring->given->map);
    struct match match;

    /* Which clock of several it is depends on the other pins, so that is settled later. */
    bool makes_clocks = wiring->design->generator_count > 0;

    if (makes_clocks) {
        wiring->only_clock = (struct wire){WIRE_CONSTANT, 0, false};
    }
    request.fallback_clock =
        wiring->only_clock.signal != WIRE_CONSTANT || makes_clocks ? &wiring->only_clock : NULL;
    if (!check_dotted_keys(&wiring->given->map, data, error)) {
        return false;
    }
    wiring->is_only_surveyed = !match_pins(&request, &match, error);
    if (wiring->is_only_surveyed && !match.is_whole) {
        return false;
    }
    wiring->harness.pins = match.wiring;
    wiring->connected = match.wiring.connected;
    wiring->stand_ins = match.stand_ins;
    text_copy(wiring->part, sizeof wiring->part, match.part);
    if (wiring->only_clock.signal != WIRE_CONSTANT) {
        text_copy(wiring->stand_in_name, sizeof wiring->stand_in_name,
                  wiring->signals.signals[wiring->only_clock.signal].name);
    }
    wiring->bench.can_float = inout_pins(wiring, UINT64_MAX) != 0;
    pin_table_add_match(wiring->table, "", &slots, &match, wiring->signals);
    if (data && !wiring->is_only_surveyed && !wire_data_bus(wiring, data, error)) {
        return false;
    }
    note_idle_outputs(wiring);
    if (!wiring->given->is_settled &&
        !survey_open(&wiring->survey, panel, &request, &match, error)) {
        return false;
    }
    wiring->harness.pins = match.wiring;
    return wiring->survey || !wiring->is_only_surveyed;
}

bool dut_wiring_plan(struct dut_wiring *wiring, const struct panel *panel,
                     const struct settings *set, struct error *error)
{
    if (!dut_wiring_feed_inputs(wiring, error) || !feed_drive(wiring, error) ||
        !match_panel(wiring, panel, set, error)) {
        return false;
    }
    dut_wiring_note_idle_inputs(wiring);
    return true;
}
