/* Wires a design's or a waveform's signals to slots: as --map says, and else by their names. */
#ifndef CHECK_MAP_MATCH_H
#define CHECK_MAP_MATCH_H

#include "check/map/expression.h"
#include "check/map/pin_slot.h"

enum match_side {
    MATCH_WAVEFORM,
    MATCH_CAPTURE, /* an analyser's few channels: pins may be missing */
    MATCH_OUTPUTS,
    MATCH_INPUTS,
};

struct match_request {
    const struct pin_slots *slots;
    struct signal_list signals;
    enum match_side side;
    const struct settings *map; /* keys that hold a '.' are left to other requests */
    const char *flag;           /* how the user gives the map, for messages */
    struct setting scope;       /* --scope; its value may be NULL */
    /* What drives the clock slot if no signal has its name; may be NULL. */
    const struct wire *fallback_clock;
    const bool *taken; /* for each signal, whether it has another job; may be NULL */
    const char *part;  /* the panel's part, if an earlier match found it; may be NULL */
};

struct match {
    struct wiring wiring;
    const char *scope;
    char part[NAME_SIZE]; /* the part that the pins are named after, or "" */
    uint64_t decided;     /* the slots that --map settles, even as "none" */
    uint64_t stand_ins;   /* those that have the fallback clock */
    bool lacks_needs;     /* a pin that a check needs has no signal */
    bool is_whole; /* that is the only error, so the wiring can serve to look for the signal */
};

/* A pin that two signals could be, or a needed pin that none is, is an error that lists them. */
bool match_pins(const struct match_request *request, struct match *match, struct error *error);

/* Wires one slot as a setting says. */
bool match_setting(const struct match_request *request, const struct pin_slot *slot,
                   const struct setting *setting, struct match *match, struct error *error);

/* Writes what drives a slot, or "" if nothing does. */
void match_describe(const struct match *match, struct signal_list signals, uint64_t mask,
                    char *text, size_t size);

bool wiring_uses_net(const struct wiring *wiring, struct signal_list signals, int64_t net);

#endif
