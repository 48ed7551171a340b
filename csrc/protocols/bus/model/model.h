/* The reference for a bus panel's pins: a script, played cycle by cycle. */
#ifndef PROTOCOLS_BUS_MODEL_MODEL_H
#define PROTOCOLS_BUS_MODEL_MODEL_H

#include "chips/script.h"
#include "core/sample.h"
#include "protocols/bus/model/solver.h"

enum {
    BUS_MOST_STRETCHES = 4,
};

/* Cycles in which no pin changes. `level` and `undriven` are as in a sample. */
struct bus_stretch {
    uint64_t level;
    uint64_t undriven;
    int64_t cycles;
    bool ends_read; /* the host takes the panel's answer as it ends */
};

struct bus_model {
    const struct panel *panel;
    const struct bus_timing *timing;
    struct script_cursor cursor;
    enum bus_timing_field phases;
    uint64_t asserted; /* pins that keep their state between transfers, as if active high */
    bool drives_data;
    bool was_read;
    bool was_idle;
    struct bus_stretch queue[BUS_MOST_STRETCHES];
    size_t queued;
    size_t taken;
};

/* The panel is as panel_variant gives it. What is pointed to must outlive the model. */
struct bus_model bus_model_start(const struct panel *panel, const struct bus_timing *timing,
                                 struct script_cursor cursor);

/*
 * The next stretch, or NULL at the end. If it would start to write a word of the picture and the
 * word `is_late`, the bus is idle for a cycle first.
 */
const struct bus_stretch *bus_model_next(struct bus_model *model, bool is_late);

/* A model in time: its first stretch starts at 0, and its last sample marks the end. */
struct bus_player {
    struct bus_model model;
    uint64_t read_mark; /* spare bits to set in the sample that ends a read */
};

struct stimulus bus_player_stimulus(struct bus_player *player);

#endif
