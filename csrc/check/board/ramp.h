/* A supply's voltage over time, and how long it takes to rise from 0 to 90 % of its level. */
#ifndef CHECK_BOARD_RAMP_H
#define CHECK_BOARD_RAMP_H

#include "core/base.h"

/* It holds until the next. */
struct voltage {
    int64_t time_ps;
    double volts;
};

/* A zeroed one is empty. */
struct ramp {
    struct voltage *points;
    size_t count;
    int64_t full_ps; /* when it ran out of room, if it has */
    bool is_full;
};

struct rise {
    int64_t from_ps;
    int64_t to_ps;
    bool has_settled; /* if not, the true level is higher and the rise at least this long */
};

/* Times do not go backwards. */
void ramp_add(struct ramp *ramp, int64_t time_ps, double volts);
void ramp_free(struct ramp *ramp);

/* Calls `found` for each rise that starts within the trace. False when memory runs out. */
bool ramp_find_rises(const struct ramp *ramp, int64_t from_ps, int64_t end_ps,
                     void (*found)(void *context, struct rise rise), void *context);

#endif
