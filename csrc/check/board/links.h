/* Between which pins' edges each quantity of a protocol is measured, and so what a board does to
 * it. */
#ifndef CHECK_BOARD_LINKS_H
#define CHECK_BOARD_LINKS_H

#include "panel/panel.h"

/* Which edge counts when several pins share one end of an interval. */
enum end_kind {
    END_EDGE, /* only one of the pins is in use */
    END_LAST_CHANGE,
    END_FIRST_CHANGE,
    END_LAST_ASSERTED,
    END_FIRST_RELEASED,
};

struct link_end {
    enum end_kind kind;
    uint64_t pins;
};

enum link_kind {
    LINK_NONE, /* a count, a rule or a mean, which no delay changes */
    LINK_INTERVAL,
    /* Below zero, these two mean that the panel takes the wrong level. */
    LINK_SETUP,
    LINK_HOLD,
    LINK_ANSWER, /* from a strobe's start at the panel until `to` is back at the host */
    LINK_DUTY,
    LINK_SPREAD, /* the difference of two periods */
    LINK_CLOCKS, /* counted from the clock that first samples `from` */
    LINK_RISE,   /* the edge time of `from` */
    LINK_FALL,
};

struct link {
    enum link_kind kind;
    struct link_end from;
    struct link_end to;
    int stand_in; /* a quantity whose row does the job of a setup or a hold row, or 0 */
};

struct links {
    struct link of[MAX_QUANTITIES];
    /* A clock that runs all the time, if there is one, and the pins of which it takes pixels. */
    uint64_t clock;
    uint64_t clocked_data;
    bool samples_on_rise;
    int clock_period; /* its quantity */
};

/* `panel` is as --set makes it. A protocol with no `link` has no links, and takes no board. */
static inline void links_find(struct links *links, const struct panel *panel)
{
    *links = (struct links){0};
    if (panel->protocol->link) {
        panel->protocol->link(links, panel);
    }
}

static inline struct link_end edge_of(uint64_t pin)
{
    return (struct link_end){END_EDGE, pin};
}

static inline struct link link_between(struct link_end from, struct link_end to)
{
    return (struct link){LINK_INTERVAL, from, to, 0};
}

static inline struct link link_within(enum link_kind kind, uint64_t pin)
{
    return (struct link){kind, edge_of(pin), edge_of(pin), 0};
}

static inline struct link link_setup(uint64_t pins, struct link_end strobe)
{
    return (struct link){LINK_SETUP, {END_LAST_CHANGE, pins}, strobe, 0};
}

static inline struct link link_hold(struct link_end strobe, uint64_t pins)
{
    return (struct link){LINK_HOLD, strobe, {END_FIRST_CHANGE, pins}, 0};
}

#endif
