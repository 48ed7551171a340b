#include "check/board/ramp.h"

#include <math.h>
#include <stdlib.h>

#include "core/bytes.h"

enum {
    MAX_POINTS = 1 << 20,
    LATE_PARTS = 4, /* the last of so many parts of the time that it is on */
};

/* Shares of the supply's level. The first allows for a 90 % that was rounded in the file. */
#define RISEN 0.899999
#define OFF 0.1
#define NOISE_FLOOR 0.01
#define RIPPLE 0.02
#define SWING 0.1

struct stay {
    double volts;
    int64_t length_ps;
};

struct stays {
    struct stay *items;
    size_t count;
    int64_t total_ps;
};

struct level {
    double volts;
    bool is_climbing; /* when the trace ends */
};

void ramp_add(struct ramp *ramp, int64_t time_ps, double volts)
{
    if (!isfinite(volts) || ramp->is_full) {
        return;
    }
    if (ramp->count > 0 && ramp->points[ramp->count - 1].time_ps >= time_ps) {
        ramp->count--;
    }
    struct voltage *points = ramp->count < MAX_POINTS
                                 ? array_make_room(ramp->points, ramp->count, sizeof *points)
                                 : NULL;

    if (!points) {
        ramp->is_full = true;
        ramp->full_ps = time_ps;
        return;
    }
    ramp->points = points;
    ramp->points[ramp->count++] = (struct voltage){time_ps, volts};
}

void ramp_free(struct ramp *ramp)
{
    free(ramp->points);
}

static int64_t stay_ps(const struct ramp *ramp, size_t index, int64_t end_ps)
{
    int64_t next_ps = index + 1 < ramp->count ? ramp->points[index + 1].time_ps : end_ps;

    return larger(0, smaller(next_ps, end_ps) - ramp->points[index].time_ps);
}

static int compare_stays(const void *a, const void *b)
{
    double difference = ((const struct stay *)a)->volts - ((const struct stay *)b)->volts;

    return (difference > 0) - (difference < 0);
}

/* Lists the latest stays at `least` or above, up to `wanted_ps` of them. */
static struct stays list_stays(const struct ramp *ramp, int64_t end_ps, double least,
                               int64_t wanted_ps, struct stay *items)
{
    struct stays stays = {items, 0, 0};

    for (size_t i = ramp->count; i-- > 0 && stays.total_ps < wanted_ps;) {
        if (ramp->points[i].volts >= least) {
            int64_t length_ps = smaller(stay_ps(ramp, i, end_ps), wanted_ps - stays.total_ps);

            items[stays.count++] = (struct stay){ramp->points[i].volts, length_ps};
            stays.total_ps += length_ps;
        }
    }
    return stays;
}

static double median_of(struct stays stays, double fallback)
{
    int64_t below_ps = 0;

    qsort(stays.items, stays.count, sizeof *stays.items, compare_stays);
    for (size_t i = 0; i < stays.count; i++) {
        below_ps += stays.items[i].length_ps;
        if (2 * below_ps > stays.total_ps) {
            return stays.items[i].volts;
        }
    }
    return fallback;
}

/*
 * The median over the time that it is on, which neither overshoot nor ripple moves. A supply that
 * creeps up, as through an RC, shows its level only in the last part of that time.
 */
static struct level find_level(const struct ramp *ramp, int64_t end_ps, struct stay *room)
{
    double peak = 0;

    for (size_t i = 0; i < ramp->count; i++) {
        peak = fmax(peak, ramp->points[i].volts);
    }
    struct stays all = list_stays(ramp, end_ps, peak / 2, INT64_MAX, room);
    double median = median_of(all, peak);
    struct stays late = list_stays(ramp, end_ps, peak / 2, all.total_ps / LATE_PARTS, room);
    double volts = fmax(median, median_of(late, median));
    bool ends_higher = ramp->count > 0 && ramp->points[ramp->count - 1].volts > (1 + SWING) * volts;

    return (struct level){volts, ends_higher || volts > (1 + RIPPLE) * median};
}

static int64_t time_at_level(const struct ramp *ramp, double level, int64_t end_ps)
{
    int64_t total_ps = 0;

    for (size_t i = 0; i < ramp->count; i++) {
        if (fabs(ramp->points[i].volts - level) <= RIPPLE * level) {
            total_ps += stay_ps(ramp, i, end_ps);
        }
    }
    return total_ps;
}

/* The first step of the climb that passes through a point. */
static int64_t start_of_climb(const struct voltage *points, size_t index, double level)
{
    while (index > 1 && points[index - 1].volts > 0 &&
           (points[index - 2].volts < points[index - 1].volts ||
            (points[index - 2].volts == points[index - 1].volts &&
             points[index - 1].volts > NOISE_FLOOR * level))) {
        index--;
    }
    return points[index].time_ps;
}

bool ramp_find_rises(const struct ramp *ramp, int64_t from_ps, int64_t end_ps,
                     void (*found)(void *context, struct rise rise), void *context)
{
    const struct voltage *points = ramp->points;
    struct stay *stays = malloc((ramp->count + 1) * sizeof *stays);
    size_t first_on = 0;

    if (!stays) {
        return false;
    }
    end_ps = ramp->is_full ? smaller(end_ps, ramp->full_ps) : end_ps;

    struct level level = find_level(ramp, end_ps, stays);
    int64_t steady_ps = time_at_level(ramp, level.volts, end_ps);

    free(stays);
    for (size_t i = 0; level.volts > 0 && i < ramp->count && points[i].time_ps <= end_ps; i++) {
        if (points[i].volts <= OFF * level.volts) {
            first_on = i + 1;
        } else if (first_on > 0 && points[i].volts >= RISEN * level.volts) {
            struct rise rise = {start_of_climb(points, first_on, level.volts), points[i].time_ps,
                                false};

            rise.has_settled = !level.is_climbing && 2 * steady_ps >= rise.to_ps - rise.from_ps;
            if (rise.from_ps >= from_ps) {
                found(context, rise);
            }
            first_on = 0;
        }
    }
    return true;
}
