/* The pins round a violation, with the interval that was measured and its limit drawn on them. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/text.h"
#include "report/html/html.h"
#include "report/html/page.h"
#include "report/html/svg_lanes.h"
#include "report/recorder/snapshot.h"

enum {
    RULER_HEIGHT = 30,
    RULER_LINE_Y = 8,
    RULER_TEXT_Y = 25,
    TICK = 4,
    /* The view reaches this fraction of the interval beyond each of its ends. */
    MARGIN_PARTS = 8,
    /* A breach smaller than this fraction of the view gets a close-up. */
    CLOSE_UP_PARTS = 60,
    CLOSE_UP_BREACHES = 4,
    /* A limit further off than this many intervals is left outside the view. */
    MAX_REACH = 6,
    /* Where the samples end, so does the view, but for this fraction of it. */
    BLANK_PARTS = 60,
    /* A longer id would not fit in a narrow window. */
    MAX_LABEL_ID = 13,
};

/* Labels this near to a side, in percent, are aligned with it. */
#define SIDE 30.0

/* Both intervals start at `anchor_ps`, and may run backwards from it. */
struct drawing {
    const struct check *check;
    const struct window *window;
    int64_t anchor_ps;
    int64_t edge_ps;
    int64_t limit_ps; /* NEVER if there is none to draw */
    struct words measure;
    struct words limit;
};

/* A setup time is counted back from the edge that samples. */
static bool counts_back(const struct check *check, const struct window *window)
{
    return check->quantity != NO_QUANTITY &&
           strstr(window->panel->protocol->quantities[check->quantity].name, ".setup") != NULL;
}

static double broken_limit(const struct check *check, bool *is_min)
{
    struct limits limits = limits_of(check, check->status == STATUS_WARN && !(check->margin < 0));
    double value = check->first.value;

    *is_min = isnan(limits.max) || value - limits.min < limits.max - value;
    return *is_min ? limits.min : limits.max;
}

/* How long the interval would be on the limit; NAN if the span is not what was measured. */
static double length_at_limit(const struct check *check, double limit, double length_ps)
{
    const struct unit *unit = unit_find(check->unit);
    double value = check->first.value;

    if (unit && unit->dimension == DIMENSION_TIME) {
        bool is_span = fabs(fabs(value) * (double)unit->scale - length_ps) <= 1;

        return is_span ? limit * (double)unit->scale : NAN;
    }
    if (value <= 0 || limit <= 0) {
        return NAN;
    }
    return length_ps *
           (unit && unit->dimension == DIMENSION_FREQUENCY ? value / limit : limit / value);
}

static struct drawing plan_drawing(const struct result *result, const struct check *check,
                                   const struct window *window)
{
    const struct unit *unit = unit_find(check->unit);
    struct span span = window->span;
    double value = check->first.value;
    int64_t direction = counts_back(check, window) ? -1 : 1;
    int64_t length_ps = llabs(span.to_ps - span.from_ps);
    struct drawing drawing = {.check = check, .window = window, .limit_ps = NEVER};
    bool is_min;
    double limit = broken_limit(check, &is_min);

    /* With a negative value, the edge that should have come second came first. */
    drawing.anchor_ps = (direction < 0) != (value < 0) ? larger(span.from_ps, span.to_ps)
                                                       : smaller(span.from_ps, span.to_ps);
    if (result->board.has_delays && unit && unit->dimension == DIMENSION_TIME && !isnan(value)) {
        drawing.anchor_ps = direction < 0 ? span.to_ps : span.from_ps;
        length_ps = llround(fabs(value) * (double)unit->scale);
    }
    drawing.edge_ps = drawing.anchor_ps + (value < 0 ? -direction : direction) * length_ps;

    const char *name = strlen(check->id) <= MAX_LABEL_ID ? check->id : status_name(check->status);
    if (isnan(value)) {
        text_copy(drawing.measure.text, sizeof drawing.measure.text, name);
        return drawing;
    }
    text_format(drawing.measure.text, sizeof drawing.measure.text, "%s: %s", name,
                words_for_range(check, value, value).text);

    double limit_ps = length_at_limit(check, limit, (double)length_ps);
    if (fabs(limit_ps) < (double)(INT64_MAX / 8)) {
        const char *bound = is_min ? "at least" : "at most";

        drawing.limit_ps = drawing.anchor_ps + direction * llround(limit_ps);
        text_format(drawing.limit.text, sizeof drawing.limit.text, "%s %s",
                    check->min == check->max ? "must be" : bound,
                    words_for_range(check, limit, limit).text);
    }
    return drawing;
}

static void write_tick(FILE *stream, const struct lanes *lanes, int64_t time_ps, int y)
{
    double x = lanes_percent(lanes, time_ps);

    if (time_ps >= lanes->from_ps && time_ps <= lanes->to_ps) {
        html(stream,
             "<line class='guide' x1='%.2f%%' x2='%.2f%%' y1='0' y2='%d'/>"
             "<line x1='%.2f%%' x2='%.2f%%' y1='%d' y2='%d'/>",
             x, x, y, x, x, y - TICK, y + TICK);
    }
}

static void write_ruler(FILE *stream, const struct lanes *lanes, const char *kind, int top,
                        struct span span, const char *label)
{
    double from = lanes_percent(lanes, smaller(span.from_ps, span.to_ps));
    double to = lanes_percent(lanes, larger(span.from_ps, span.to_ps));
    double middle = (from + to) / 2;
    int y = top + RULER_LINE_Y;

    html(stream, "<g class='%s'><line x1='%.2f%%' x2='%.2f%%' y1='%d' y2='%d'/>", kind, from, to, y,
         y);
    write_tick(stream, lanes, span.from_ps, y);
    write_tick(stream, lanes, span.to_ps, y);
    if (middle < SIDE || middle > 100 - SIDE) {
        html(stream, "<text class='%s' x='%.2f%%'", middle < SIDE ? "start" : "end",
             middle < SIDE ? from : to);
    } else {
        html(stream, "<text x='%.2f%%'", middle);
    }
    html(stream, " y='%d'>%s</text></g>\n", top + RULER_TEXT_Y, label);
}

static void write_view(FILE *stream, const struct drawing *drawing, int64_t from_ps, int64_t to_ps,
                       const char *name)
{
    const struct cut *cut = &drawing->window->pins;
    bool has_limit = drawing->limit_ps != NEVER;
    int64_t blank_ps = (to_ps - from_ps) / BLANK_PARTS;
    int64_t first_ps = smaller(cut->samples[0].time_ps, has_limit ? drawing->limit_ps : INT64_MAX);
    int64_t last_ps = larger(cut->samples[cut->count - 1].time_ps, drawing->limit_ps);

    from_ps = larger(from_ps, first_ps - blank_ps);
    to_ps = smaller(to_ps, last_ps + blank_ps);

    struct lanes lanes = lanes_choose(drawing->window, from_ps, to_ps);
    int top = (int)lanes.count * LANE_HEIGHT;
    if (to_ps <= from_ps || lanes.count == 0) {
        return;
    }
    html(stream, "<figure class=timing><figcaption>%s%s across</figcaption><div>", name,
         time_show(units_rough_time(to_ps - from_ps)).text);
    lanes_write_names(stream, &lanes);
    html(stream, "<svg height='%d' role='img' aria-label='%s. %s'>\n",
         top + RULER_HEIGHT * (1 + has_limit), drawing->measure.text, drawing->limit.text);
    if (has_limit) {
        double edge = lanes_percent(&lanes, drawing->edge_ps);
        double limit = lanes_percent(&lanes, drawing->limit_ps);

        html(stream, "<rect class='breach' x='%.2f%%' width='%.2f%%' height='%d'/>\n",
             fmin(edge, limit), fabs(edge - limit), top);
    }
    lanes_write_traces(stream, &lanes);
    if (has_limit) {
        write_ruler(stream, &lanes, "limit", top + RULER_HEIGHT,
                    (struct span){drawing->anchor_ps, drawing->limit_ps, 0}, drawing->limit.text);
    }
    write_ruler(stream, &lanes, "measure", top,
                (struct span){drawing->anchor_ps, drawing->edge_ps, 0}, drawing->measure.text);
    fputs("</svg></div></figure>\n", stream);
}

void page_write_diagram(FILE *stream, const struct result *result, const struct check *check,
                        const struct window *window)
{
    struct drawing drawing = plan_drawing(result, check, window);
    int64_t detail_ps =
        snapshot_detail_ps(&(struct snapshot){.pins = window->pins}, window->span) / 2;
    int64_t from_ps = smaller(drawing.anchor_ps, drawing.edge_ps);
    int64_t to_ps = larger(drawing.anchor_ps, drawing.edge_ps);
    int64_t breach_ps = drawing.limit_ps == NEVER ? 0 : llabs(drawing.limit_ps - drawing.edge_ps);

    if (breach_ps > 0 && breach_ps / MAX_REACH <= larger(to_ps - from_ps, detail_ps)) {
        from_ps = smaller(from_ps, drawing.limit_ps);
        to_ps = larger(to_ps, drawing.limit_ps);
    }
    int64_t margin_ps = larger((to_ps - from_ps) / MARGIN_PARTS, detail_ps);
    write_view(stream, &drawing, from_ps - margin_ps, to_ps + margin_ps, "");

    int64_t reach_ps = larger(CLOSE_UP_BREACHES * breach_ps, detail_ps);
    if (breach_ps > 0 && breach_ps < (to_ps - from_ps) / CLOSE_UP_PARTS && reach_ps < margin_ps) {
        write_view(stream, &drawing, drawing.edge_ps - reach_ps, drawing.edge_ps + reach_ps,
                   "Its end, close up: ");
    } else if (breach_ps > 0 && to_ps - from_ps < 2 * margin_ps / CLOSE_UP_PARTS) {
        write_view(stream, &drawing, 2 * from_ps - to_ps, 2 * to_ps - from_ps, "Close up: ");
    }
}
