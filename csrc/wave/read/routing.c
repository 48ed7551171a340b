#include "wave/read/routing.h"

#include <limits.h>

enum state {
    STATE_INVALID,
    STATE_LOW,
    STATE_HIGH,
    STATE_UNKNOWN,
    STATE_UNDRIVEN,
};

/* VHDL's weak levels are levels to a panel's input. */
static const unsigned char STATES[UCHAR_MAX + 1] = {
    ['0'] = STATE_LOW,      ['l'] = STATE_LOW,      ['L'] = STATE_LOW,     ['1'] = STATE_HIGH,
    ['h'] = STATE_HIGH,     ['H'] = STATE_HIGH,     ['x'] = STATE_UNKNOWN, ['X'] = STATE_UNKNOWN,
    ['u'] = STATE_UNKNOWN,  ['U'] = STATE_UNKNOWN,  ['w'] = STATE_UNKNOWN, ['W'] = STATE_UNKNOWN,
    ['z'] = STATE_UNDRIVEN, ['Z'] = STATE_UNDRIVEN, ['-'] = STATE_UNKNOWN,
};

static enum state state_of(char character)
{
    return STATES[(unsigned char)character];
}

bool is_logic_state(char character)
{
    return state_of(character) != STATE_INVALID;
}

const struct route *routing_find(const struct routing *routing, int64_t net)
{
    for (unsigned i = 0; i < routing->count; i++) {
        if (routing->routes[i].net == net) {
            return &routing->routes[i];
        }
    }
    return NULL;
}

static bool add_wire(struct routing *routing, unsigned pin, struct signal_list signals,
                     struct error *error)
{
    const struct wire *wire = &routing->wiring->wires[pin];

    if (wire->signal == WIRE_CONSTANT) {
        routing->start.level |= wire->inverted ? BIT(pin) : 0;
        return true;
    }
    if ((uint64_t)wire->signal >= signals.count) {
        return FAIL(error, "a pin is wired to a signal that the file does not have");
    }
    const struct signal *signal = &signals.signals[wire->signal];
    if (signal->kind != SIGNAL_LOGIC) {
        return FAIL(error, "'%s' is not made of bits, so it cannot drive a pin", signal->name);
    }
    if (wire->bit >= signal_width(signal)) {
        return FAIL(error, "'%s' has no bit %u", signal->name, wire->bit);
    }
    struct route *route = (struct route *)routing_find(routing, signal->net);
    if (!route) {
        route = &routing->routes[routing->count++];
        *route = (struct route){.net = signal->net, .is_narrow = true};
    }
    route->pins |= BIT(pin);
    route->is_narrow &= wire->bit < SAMPLE_BITS;
    routing->start.unknown |= BIT(pin);
    routing->inverted |= wire->inverted ? BIT(pin) : 0;
    return true;
}

static void find_runs(struct route *route, const struct wiring *wiring, struct run *more)
{
    struct run *run = &route->run;

    route->more = more;
    for (uint64_t rest = route->pins; rest; rest &= rest - 1) {
        unsigned pin = lowest_bit(rest);
        unsigned turn = (pin - wiring->wires[pin].bit) % SAMPLE_BITS;

        if (run->pins != 0 && run->turn != turn) {
            run = &more[route->more_count++];
        }
        run->turn = turn;
        run->pins |= BIT(pin);
    }
}

bool routing_build(struct routing *routing, const struct wiring *wiring, struct signal_list signals,
                   struct error *error)
{
    struct run *runs = routing->runs;

    *routing = (struct routing){.wiring = wiring};
    for (uint64_t rest = wiring->connected; rest; rest &= rest - 1) {
        if (!add_wire(routing, lowest_bit(rest), signals, error)) {
            return false;
        }
    }
    for (unsigned i = 0; i < routing->count; i++) {
        find_runs(&routing->routes[i], wiring, runs);
        runs += routing->routes[i].more_count;
    }
    return true;
}

void routing_add_bare(struct routing *routing, int64_t net)
{
    if (routing->count < SAMPLE_BITS && !routing_find(routing, net)) {
        routing->routes[routing->count++] = (struct route){.net = net};
    }
}

static void set_pins(struct pins *pins, uint64_t mask, enum state state)
{
    pins->level &= ~mask;
    pins->level |= state == STATE_HIGH || state == STATE_UNDRIVEN ? mask : 0;
    pins->unknown &= ~mask;
    pins->unknown |= state >= STATE_UNKNOWN ? mask : 0;
}

bool route_some_states(const struct routing *routing, const struct route *route,
                       struct slice states, uint32_t low_bit, struct pins *pins)
{
    for (const char *cursor = states.start; cursor < states.end; cursor++) {
        if (!is_logic_state(*cursor)) {
            return false;
        }
    }
    for (uint64_t rest = route->pins; rest; rest &= rest - 1) {
        unsigned pin = lowest_bit(rest);
        uint32_t bit = routing->wiring->wires[pin].bit;

        if (bit >= low_bit && bit - low_bit < slice_size(states)) {
            set_pins(pins, BIT(pin), state_of(*(states.end - 1 - (bit - low_bit))));
        }
    }
    return true;
}

bool route_states(const struct routing *routing, const struct route *route, struct slice states,
                  struct pins *pins)
{
    if (slice_is_empty(states)) {
        return false;
    }
    /* A short value is extended to the left with its first state, except that 1 gives 0. */
    enum state first = state_of(*states.start);
    struct pins changed = *pins;

    set_pins(&changed, route->pins, first == STATE_HIGH ? STATE_LOW : first);
    if (!route_some_states(routing, route, states, 0, &changed)) {
        return false;
    }
    *pins = changed;
    return true;
}
