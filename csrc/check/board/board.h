/* The board between a design and its panel: what each wire does to its signal. */
#ifndef CHECK_BOARD_BOARD_H
#define CHECK_BOARD_BOARD_H

#include "panel/panel.h"

enum {
    BOARD_WIRES = 64,
};

struct delay {
    int64_t min_ps;
    int64_t max_ps;
};

struct board_wire {
    struct delay out;  /* to the panel; fixed somewhere in this range */
    struct delay back; /* for the panel's answer to a read */
    int64_t jitter_ps; /* each edge comes up to this much early or late */
    int64_t rise_ps;   /* the slowest edges; 0 if not given */
    int64_t fall_ps;
    /* What a bench has delayed the samples by. `out` is then what its range adds to that. */
    int64_t applied_ps;
};

/* Holds no pointers. A zeroed one is ideal: no delay on any wire. */
struct board {
    struct board_wire wires[BOARD_WIRES]; /* by the bit in a sample */
    uint64_t delayed;                     /* the bits that were given a delay, even one of 0 */
    uint64_t jittery;
};

/* As a scenario or the flags give it. */
struct board_settings {
    struct setting file;
    struct settings delays; /* these two override the file */
    struct settings jitters;
};

/* `choices` is --set, on which a panel's pins may depend; it may be NULL. */
bool board_read(struct board *board, const struct board_settings *settings,
                const struct panel *panel, const struct settings *choices, struct error *error);

/* Whether a file's top-level map is a board's, and not a scenario's or a panel's. */
bool board_is_document(const struct node *root);

#endif
