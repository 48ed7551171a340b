#include "check/board/corners.h"

#include <stdlib.h>

#include "check/board/corner_rows.h"

enum {
    MAX_WAITING = 256,
};

/* A measurement whose corners rest on edges still to come, and all that its judgement needs. */
struct waiting {
    struct measurement measurement;
    struct place place;
    int64_t latest[MAX_QUANTITIES];
};

struct corners {
    struct scoreboard *scoreboard;
    struct board board;
    struct links links;
    int64_t reach_ps;
    bool is_aligned; /* it is known which of the clock's edges takes the signals */
    int64_t realigned_ps;
    struct delay quiet[MAX_QUANTITIES]; /* as in a meter */
    bool is_unguarded[MAX_QUANTITIES];  /* a setup or a hold that no row limits */
    size_t first_waiting;
    size_t waiting_count;
    struct waiting waiting[MAX_WAITING];
    struct edge_log log;
};

static bool has_row(const struct panel *panel, int quantity)
{
    return quantity >= COMMON_QUANTITIES && panel_row_for(panel, quantity);
}

static bool is_affected(const struct corners *corners, const struct link *link)
{
    uint64_t pins = link->from.pins | link->to.pins;
    bool is_one_pin = link->from.kind == END_EDGE && link->from.pins == link->to.pins;

    if (link->kind == LINK_NONE || link->kind == LINK_RISE || link->kind == LINK_FALL ||
        !link->from.pins || !link->to.pins) {
        return false;
    }
    return !is_one_pin || link->kind == LINK_CLOCKS || (pins & corners->board.jittery);
}

static void take_meter(struct corners *corners, int quantity)
{
    struct scoreboard *scoreboard = corners->scoreboard;
    struct link *link = &corners->links.of[quantity];
    bool is_watched = has_row(scoreboard->panel, quantity);

    link->from.pins &= scoreboard->connected;
    link->to.pins &= scoreboard->connected;
    corners->quiet[quantity] = (struct delay){INT64_MAX, INT64_MIN};
    corners->is_unguarded[quantity] = (link->kind == LINK_SETUP || link->kind == LINK_HOLD) &&
                                      !is_watched && !has_row(scoreboard->panel, link->stand_in);
    if (is_affected(corners, link) && (is_watched || corners->is_unguarded[quantity])) {
        scoreboard->meters[quantity].corners = corners;
    }
}

struct corners *corners_new(struct scoreboard *scoreboard, const struct board *board)
{
    struct corners *corners = calloc(1, sizeof *corners);

    if (!corners) {
        return NULL;
    }
    corners->scoreboard = scoreboard;
    corners->board = *board;
    corners->reach_ps = corner_skew_ps(board, scoreboard->connected);
    corners->log.pins = scoreboard->connected;
    corners->log.active_low = scoreboard->panel->active_low_pins;
    links_find(&corners->links, scoreboard->panel);
    corners->is_aligned = !(corners->links.clock & scoreboard->connected);
    for (int quantity = 0; quantity < MAX_QUANTITIES; quantity++) {
        take_meter(corners, quantity);
    }
    return corners;
}

void corners_free(struct corners *corners)
{
    free(corners);
}

static int64_t clock_period_ps(const struct corners *corners)
{
    return corners->scoreboard->meters[corners->links.clock_period].latest;
}

/* How many clocks later a change is taken if it comes `setup_ps` before the edge meant for it. */
static int64_t slip(int64_t setup_ps, int64_t period_ps)
{
    return setup_ps > 0 ? -((setup_ps - 1) / period_ps) : -setup_ps / period_ps + 1;
}

/* The least and the most that the board makes the changes of some pins slip. */
static struct delay slip_range(const struct corners *corners, uint64_t pins, int64_t setup_ps)
{
    struct edge_set clock = {false, 1, {{setup_ps, lowest_bit(corners->links.clock)}}};
    struct delay range = {INT64_MAX, INT64_MIN};
    int64_t period_ps = clock_period_ps(corners);

    for (; pins; pins &= pins - 1) {
        struct edge_set pin = {false, 1, {{0, lowest_bit(pins)}}};
        int64_t longest_ps = corner_longest(&corners->board, &pin, &clock).length_ps;
        int64_t shortest_ps = corner_shortest(&corners->board, &pin, &clock).length_ps;

        range.min_ps = smaller(range.min_ps, slip(longest_ps, period_ps));
        range.max_ps = larger(range.max_ps, slip(shortest_ps, period_ps));
    }
    return range;
}

static bool is_against_clock(const struct corners *corners, const struct link *link)
{
    return (link->from.pins == corners->links.clock) != (link->to.pins == corners->links.clock);
}

/*
 * A board may move all the signals into another cycle of a clock that never stops. The panel then
 * takes the right levels, with another edge. The first setup or hold shows whether it does.
 */
static void align(struct corners *corners, const struct link *link, int64_t value)
{
    uint64_t clock = corners->links.clock;
    uint64_t data = corners->links.clocked_data & corners->scoreboard->connected;
    int64_t period_ps = clock_period_ps(corners);
    int64_t setup_ps = link->to.pins == clock ? value : period_ps - value;
    struct delay slips =
        slip_range(corners, (data | link->from.pins | link->to.pins) & ~clock, setup_ps);

    corners->is_aligned = true;
    if (slips.min_ps == slips.max_ps && slips.min_ps != 0) {
        corners->realigned_ps = slips.min_ps * period_ps;
        result_note(&corners->scoreboard->result,
                    "the board moves the signals into %s cycle of %s, so they are judged against "
                    "that cycle's edge",
                    slips.min_ps > 0 ? "a later" : "an earlier",
                    panel_pin_name(corners->scoreboard->panel, clock));
    }
}

static struct corner_pair around(const struct measurement *measurement, const struct link *link,
                                 int64_t less, int64_t more)
{
    struct edge edge = {0, lowest_bit(link->from.pins)};

    return (struct corner_pair){{measurement->value - less, edge, edge},
                                {measurement->value + more, edge, edge}};
}

static struct corner_pair count_clocks(struct corners *corners, const struct link *link,
                                       const struct measurement *measurement)
{
    int64_t from_ps = measurement->span.from_ps;
    int64_t taken_ps =
        edge_log_next(&corners->log, corners->links.clock, corners->links.samples_on_rise, from_ps);

    if (taken_ps == NEVER || clock_period_ps(corners) == NEVER) {
        return around(measurement, link, 0, 0);
    }
    struct delay slips =
        slip_range(corners, link->from.pins, taken_ps - from_ps + corners->realigned_ps);
    return around(measurement, link, slips.max_ps, -slips.min_ps);
}

/* The host takes the answer at its own end, so both ways count in full. */
static struct corner_pair time_answer(const struct corners *corners, const struct edge_set *starts,
                                      uint64_t data, int64_t end_ps)
{
    const struct board_wire *wires = corners->board.wires;
    struct corner_pair pair = {{.length_ps = INT64_MAX}, {.length_ps = INT64_MAX}};

    for (; data; data &= data - 1) {
        struct edge to = {end_ps, lowest_bit(data)};

        for (const struct edge *from = starts->edges; from < starts->edges + starts->count;
             from++) {
            const struct board_wire *out = &wires[from->bit];
            const struct delay *back = &wires[to.bit].back;
            int64_t length_ps = end_ps - from->time_ps;
            int64_t shortest_ps = length_ps - out->out.max_ps - out->jitter_ps - back->max_ps;
            int64_t longest_ps = length_ps - out->out.min_ps + out->jitter_ps - back->min_ps;

            if (shortest_ps < pair.shortest.length_ps) {
                pair.shortest = (struct corner){shortest_ps, *from, to};
            }
            if (longest_ps < pair.longest.length_ps) {
                pair.longest = (struct corner){longest_ps, *from, to};
            }
        }
    }
    return pair;
}

static void gather(struct corners *corners, const struct measurement *measurement,
                   struct link_end end, int64_t time_ps, struct edge_set *set)
{
    if (end.pins & ~measurement->untaken) {
        end.pins &= ~measurement->untaken;
    }
    time_ps += end.pins == corners->links.clock ? corners->realigned_ps : 0;
    edge_log_gather(&corners->log, end, time_ps, corners->reach_ps, measurement->span.pins, set);
}

/* When the host ended a strobe, if a bench has delayed that end on its way to the panel. */
static int64_t end_at_host(struct corners *corners, uint64_t pins, int64_t end_ps)
{
    int64_t applied_ps = 0;
    struct edge_set ends;

    edge_log_gather(&corners->log, (struct link_end){END_FIRST_RELEASED, pins}, end_ps, 0, pins,
                    &ends);
    for (const struct edge *edge = ends.edges; edge < ends.edges + ends.count; edge++) {
        applied_ps = larger(applied_ps, corners->board.wires[edge->bit].applied_ps);
    }
    return end_ps - applied_ps;
}

static struct corner_pair find_corners(struct corners *corners, const struct link *link,
                                       const struct measurement *measurement)
{
    /* A span runs forwards even if its edges came in the wrong order. */
    int64_t from_ps = measurement->value < 0 ? measurement->span.to_ps : measurement->span.from_ps;
    int64_t to_ps = from_ps + measurement->value;
    struct edge_set from;
    struct edge_set to;

    if (link->kind == LINK_CLOCKS) {
        return count_clocks(corners, link, measurement);
    }
    if (link->kind == LINK_SPREAD) {
        /* Each of the two periods has two edges. */
        int64_t jitter_ps = 4 * corners->board.wires[lowest_bit(link->from.pins)].jitter_ps;

        return around(measurement, link, smaller(jitter_ps, measurement->value), jitter_ps);
    }
    gather(corners, measurement, link->from, from_ps, &from);
    if (link->kind == LINK_ANSWER) {
        return time_answer(corners, &from, link->to.pins,
                           end_at_host(corners, link->from.pins, to_ps));
    }
    gather(corners, measurement, link->to, to_ps, &to);
    return (struct corner_pair){corner_shortest(&corners->board, &from, &to),
                                corner_longest(&corners->board, &from, &to)};
}

/* A change at the instant of the edge comes after it. */
static void guard(struct corners *corners, const struct link *link, const struct corner *corner,
                  struct span span)
{
    bool is_setup = link->kind == LINK_SETUP;
    const struct panel *panel = corners->scoreboard->panel;
    char name[NAME_SIZE];

    span.pins = BIT(is_setup ? corner->from.bit : corner->to.bit);
    panel_describe_bit(panel, span.pins, name, sizeof name);
    meter_broken(&corners->scoreboard->meters[QUANTITY_LEVELS], STATUS_FAIL, span,
                 "the board may make %s change %s the edge of %s that takes it", name,
                 is_setup ? "after" : "before",
                 panel_pin_name(panel, BIT(is_setup ? corner->to.bit : corner->from.bit)));
}

static void judge(struct corners *corners, const struct measurement *measurement)
{
    const struct link *link = &corners->links.of[measurement->quantity];
    struct delay *quiet = &corners->quiet[measurement->quantity];

    if (RARELY(!corners->is_aligned) && is_against_clock(corners, link) &&
        clock_period_ps(corners) != NEVER) {
        align(corners, link, measurement->value);
    }
    struct corner_pair pair = find_corners(corners, link, measurement);
    int64_t shortest_ps = pair.shortest.length_ps;

    if (corners->is_unguarded[measurement->quantity]) {
        if (shortest_ps < (link->kind == LINK_SETUP)) {
            guard(corners, link, &pair.shortest, measurement->span);
        }
    } else if ((shortest_ps < quiet->min_ps || pair.longest.length_ps > quiet->max_ps) &&
               corner_rows_judge(corners->scoreboard, &corners->board, link, measurement, &pair)) {
        quiet->min_ps = smaller(quiet->min_ps, shortest_ps);
        quiet->max_ps = larger(quiet->max_ps, pair.longest.length_ps);
    }
}

static bool is_ready(const struct corners *corners, const struct measurement *measurement)
{
    return measurement->span.to_ps + corners->reach_ps <= corners->log.now.time_ps &&
           (corners->is_aligned || clock_period_ps(corners) != NEVER);
}

/* What had not been measured then stays as it is now. */
static void swap_moment(struct scoreboard *scoreboard, struct waiting *waiting)
{
    struct place place = scoreboard->place;

    scoreboard->place = waiting->place;
    waiting->place = place;
    for (int i = 0; i < MAX_QUANTITIES; i++) {
        int64_t latest = scoreboard->meters[i].latest;

        scoreboard->meters[i].latest = waiting->latest[i] == NEVER ? latest : waiting->latest[i];
        waiting->latest[i] = latest;
    }
}

static void judge_first_waiting(struct corners *corners)
{
    struct waiting *waiting = &corners->waiting[corners->first_waiting];

    swap_moment(corners->scoreboard, waiting);
    judge(corners, &waiting->measurement);
    swap_moment(corners->scoreboard, waiting);
    corners->first_waiting = (corners->first_waiting + 1) % MAX_WAITING;
    corners->waiting_count--;
}

static void judge_ready(struct corners *corners)
{
    while (corners->waiting_count > 0 &&
           is_ready(corners, &corners->waiting[corners->first_waiting].measurement)) {
        judge_first_waiting(corners);
    }
}

static void make_wait(struct corners *corners, const struct measurement *measurement)
{
    if (corners->waiting_count == MAX_WAITING) {
        judge_first_waiting(corners);
    }
    struct waiting *waiting =
        &corners->waiting[(corners->first_waiting + corners->waiting_count++) % MAX_WAITING];

    waiting->measurement = *measurement;
    waiting->place = corners->scoreboard->place;
    for (int i = 0; i < MAX_QUANTITIES; i++) {
        waiting->latest[i] = corners->scoreboard->meters[i].latest;
    }
}

void corners_read(struct corners *corners, const struct sample *samples, size_t count)
{
    edge_log_add(&corners->log, samples, count);
    judge_ready(corners);
}

void corners_measure(struct corners *corners, const struct meter *meter, int64_t value,
                     struct span span)
{
    enum link_kind kind = corners->links.of[meter->quantity].kind;
    uint64_t untaken = kind == LINK_SETUP || kind == LINK_HOLD ? corners->scoreboard->untaken : 0;
    struct measurement measurement = {meter->quantity, value, 1, span, untaken};

    judge_ready(corners);
    if (corners->waiting_count == 0 && is_ready(corners, &measurement)) {
        judge(corners, &measurement);
    } else {
        make_wait(corners, &measurement);
    }
}

/* At its worst, both rises move one way and the fall between them the other. */
bool corners_measure_duty(struct corners *corners, const struct meter *meter, int64_t part,
                          int64_t whole, struct span span)
{
    const struct link *link = &corners->links.of[meter->quantity];
    struct measurement measurement = {meter->quantity, part, whole, span, 0};
    int64_t jitter_ps = 2 * corners->board.wires[lowest_bit(link->from.pins)].jitter_ps;
    struct corner_pair pair = around(&measurement, link, jitter_ps, jitter_ps);

    return corner_rows_judge(corners->scoreboard, &corners->board, link, &measurement, &pair);
}

void corners_finish(struct corners *corners)
{
    while (corners->waiting_count > 0) {
        judge_first_waiting(corners);
    }
}
