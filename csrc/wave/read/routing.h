/* The wiring turned round: for each net of the file, where its bits go in a sample. */
#ifndef WAVE_READ_ROUTING_H
#define WAVE_READ_ROUTING_H

#include "core/error.h"
#include "core/wiring.h"
#include "wave/read/slice.h"

/* Pins before any inversion; the fields are those of a sample. */
struct pins {
    uint64_t level;
    uint64_t unknown;
};

/* Neighbouring bits of a net that drive neighbouring pins. */
struct run {
    uint64_t pins;
    unsigned turn; /* rotating the net's value left by this puts them in place */
};

struct route {
    int64_t net;
    uint64_t pins;
    bool is_narrow; /* all its wires come from the net's low 64 bits, which the runs cover */
    /* Most nets are one run. */
    struct run run;
    unsigned more_count;
    const struct run *more;
};

struct routing {
    const struct wiring *wiring;
    struct route routes[SAMPLE_BITS];
    unsigned count;
    struct run runs[SAMPLE_BITS];
    struct pins start; /* the constants, and all else unknown */
    uint64_t inverted;
};

bool routing_build(struct routing *routing, const struct wiring *wiring, struct signal_list signals,
                   struct error *error);

/* Adds a route with no pins, so that a reader does not pass over the net. */
void routing_add_bare(struct routing *routing, int64_t net);

/* NULL if the net drives no pin. */
const struct route *routing_find(const struct routing *routing, int64_t net);

/* Whether a character is one of 0, 1 and, in either case, X, Z, U, W, L, H and -. */
bool is_logic_state(char character);

/* Sets a net from such characters, the most significant first. False if one is something else. */
bool route_states(const struct routing *routing, const struct route *route, struct slice states,
                  struct pins *pins);

/* The same for a piece of a value, whose last character is bit `low_bit`. */
bool route_some_states(const struct routing *routing, const struct route *route,
                       struct slice states, uint32_t low_bit, struct pins *pins);

static inline uint64_t run_levels(struct run run, uint64_t value)
{
    return (value << run.turn | value >> (-run.turn % SAMPLE_BITS)) & run.pins;
}

/* Sets a narrow net from its low 64 bits. */
static inline void route_value(const struct route *route, uint64_t value, struct pins *pins)
{
    uint64_t level = (pins->level & ~route->pins) | run_levels(route->run, value);

    for (unsigned i = 0; RARELY(i < route->more_count); i++) {
        level |= run_levels(route->more[i], value);
    }
    pins->level = level;
    pins->unknown &= ~route->pins;
}

#endif
