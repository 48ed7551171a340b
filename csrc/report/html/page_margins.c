/* Each row's limits, measurements and margin, with the tightest first. */
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "report/html/html.h"
#include "report/html/page.h"

/* Places on a bar, in percent. */
#define BAR_MIN 14.0
#define BAR_MAX 86.0
#define BAR_MIDDLE 50.0
#define BAR_END 97.0
/* The least that a broken limit is drawn beyond it. */
#define BAR_BREACH 4.0

enum group {
    GROUP_FAILING,
    GROUP_DOUBTFUL,
    GROUP_WITH_ROOM,
    GROUP_EXACT,
    GROUP_NO_NUMBER,
};

/* A row's limits, or its recommendations if it has none. */
static struct limits shown_limits(const struct check *check)
{
    return limits_of(check, isnan(check->min) && isnan(check->max));
}

static bool is_near_max(const struct check *check, struct limits limits)
{
    return isnan(limits.min) || limits.max - check->seen_max < check->seen_min - limits.min;
}

/* The margin as a share of the limit that it is nearest to. */
static double tightness(const struct check *check)
{
    double limit = fabs(is_near_max(check, limits_of(check, false)) ? check->max : check->min);

    return isnan(check->margin) ? INFINITY : check->margin / (limit > 0 ? limit : 1);
}

static enum group group_of(const struct check *check)
{
    if (check->status != STATUS_PASS) {
        return check->status == STATUS_FAIL ? GROUP_FAILING : GROUP_DOUBTFUL;
    }
    if (isnan(check->seen_min)) {
        return GROUP_NO_NUMBER;
    }
    return check->min == check->max ? GROUP_EXACT : GROUP_WITH_ROOM;
}

static int compare(const void *left, const void *right)
{
    const struct check *a = *(const struct check *const *)left;
    const struct check *b = *(const struct check *const *)right;

    if (group_of(a) != group_of(b)) {
        return group_of(a) < group_of(b) ? -1 : 1;
    }
    if (tightness(a) != tightness(b)) {
        return tightness(a) < tightness(b) ? -1 : 1;
    }
    return (a > b) - (a < b);
}

/* Brings any distance, in units of `scale`, to between 0 and 1. */
static double squeeze(double distance, double scale)
{
    return distance / (distance + (scale != 0 ? fabs(scale) : 1));
}

static double place_of_limit(struct limits limits, bool is_max)
{
    if (limits.min == limits.max) {
        return BAR_MIDDLE;
    }
    return is_max ? BAR_MAX : BAR_MIN;
}

static double place_of(struct limits limits, double value)
{
    if (value < limits.min || value > limits.max) {
        bool is_over = value > limits.max;
        double limit = is_over ? limits.max : limits.min;
        double from = place_of_limit(limits, is_over);
        double room = (is_over ? BAR_END - from : from - (100 - BAR_END)) - BAR_BREACH;

        return from +
               (is_over ? 1 : -1) * (BAR_BREACH + room * squeeze(fabs(value - limit), limit));
    }
    if (isnan(limits.max)) {
        return BAR_MIN + (BAR_END - BAR_MIN) * squeeze(value - limits.min, limits.min);
    }
    if (isnan(limits.min)) {
        return BAR_MAX - (BAR_END - BAR_MIN) * squeeze(limits.max - value, limits.max);
    }
    if (limits.min == limits.max) {
        return BAR_MIDDLE;
    }
    return BAR_MIN + (BAR_MAX - BAR_MIN) * (value - limits.min) / (limits.max - limits.min);
}

static void write_part(FILE *stream, const char *name, double from, double to)
{
    html(stream, "<i class=%s style='left:%.1f%%;width:%.1f%%'></i>", name, fmin(from, to),
         fabs(to - from));
}

static void write_bar(FILE *stream, const struct check *check, struct limits limits)
{
    double min = isnan(limits.min) ? 0 : place_of_limit(limits, false);
    double max = isnan(limits.max) ? 100 : place_of_limit(limits, true);
    double low = place_of(limits, check->seen_min);
    double high = place_of(limits, check->seen_max);
    bool at_max = is_near_max(check, limits);

    /* Rounding, or a limit that moves, can put a value that passed a hair outside. */
    if (check->status == STATUS_PASS) {
        low = fmin(fmax(low, min), max);
        high = fmin(fmax(high, min), max);
    }
    fputs("<div class=bar>", stream);
    write_part(stream, "legal", min, max);
    write_part(stream, "margin", at_max ? high : min, at_max ? max : low);
    for (int is_max = 0; is_max <= 1; is_max++) {
        if (!isnan(is_max ? limits.max : limits.min)) {
            html(stream, "<i class=edge style='left:%.1f%%'></i>", is_max ? max : min);
        }
    }
    write_part(stream, "seen", low, high);
    fputs("</div>", stream);
}

static void write_numbers(FILE *stream, const struct check *check)
{
    struct limits limits = shown_limits(check);
    double low = fmin(limits.min, limits.max);

    fputs("<td class=number data-name=limit>", stream);
    if (!isnan(limits.min) && !isnan(limits.max)) {
        html(stream, "%s", words_for_range(check, limits.min, limits.max).text);
    } else if (!isnan(low)) {
        html(stream, "%s %s", isnan(limits.max) ? "≥" : "≤", words_for_range(check, low, low).text);
    }
    html(stream, "<td class=number data-name=seen>%s<td class=gauge>",
         words_for_range(check, check->seen_min, check->seen_max).text);
    if (!isnan(low)) {
        write_bar(stream, check, limits);
    }
    fputs("<td class=last>", stream);
    if (group_of(check) == GROUP_EXACT) {
        fputs("<span class=soft>exact</span>", stream);
    } else if (!isnan(check->margin)) {
        html(stream, "%s%s", check->margin > 0 ? "+" : "",
             words_for_range(check, check->margin, check->margin).text);
    }
}

static void write_row(FILE *stream, const struct result *result, const struct check *check)
{
    bool has_card = check->cause != 0
                        ? check_went_wrong(check)
                        : check->status == STATUS_FAIL || check->status == STATUS_WARN;

    html(stream, "<tr class=%s><td>", status_name(check->status));
    if (has_card) {
        html(stream, "<a class=id href=#row-%zu>%s</a>", (size_t)(check - result->checks),
             check->id);
    } else {
        html(stream, "<span class=id>%s</span>", check->id);
    }
    html(stream, "%s<small title='%s'>%s</small><td><span class=chip>%s</span>",
         check->inferred ? "†" : "", check->section, check->measured, status_name(check->status));
    if (!isnan(check->seen_min)) {
        write_numbers(stream, check);
    } else if (check->reason[0] != '\0') {
        html(stream, "<td class='whole soft' colspan=4>%s", check->reason);
    } else {
        html(stream, "<td class='whole soft' colspan=4>%" PRId64 " checked", check->count);
    }
    fputc('\n', stream);
}

static void write_skipped(FILE *stream, const struct result *result)
{
    size_t count = result_count(result, STATUS_SKIPPED);

    if (count == 0) {
        return;
    }
    html(stream, "<details><summary>%zu %s not apply here</summary><dl>\n", count,
         count == 1 ? "row does" : "rows do");
    for (size_t i = 0; i < result->check_count; i++) {
        if (result->checks[i].status == STATUS_SKIPPED) {
            html(stream, "<dt class=id>%s<dd>%s\n", result->checks[i].id, result->checks[i].reason);
        }
    }
    fputs("</dl></details>\n", stream);
}

void page_write_margins(FILE *stream, const struct result *result)
{
    const struct check *order[MAX_CHECKS];
    bool has_inferred = false;
    size_t count = 0;

    for (size_t i = 0; i < result->check_count; i++) {
        if (result->checks[i].status != STATUS_SKIPPED) {
            order[count++] = &result->checks[i];
            has_inferred |= result->checks[i].inferred;
        }
    }
    qsort(order, count, sizeof(const struct check *), compare);
    fputs("<h2>Margins <small>tightest first, as a share of the limit</small></h2>\n"
          "<section class=card><table class='stack margins'>\n<thead><tr><th>Row<th>Status"
          "<th>Limit<th>Measured<th colspan=2>Margin<tbody>\n",
          stream);
    for (size_t i = 0; i < count; i++) {
        write_row(stream, result, order[i]);
    }
    fputs("</table>\n", stream);
    if (has_inferred) {
        fputs("<p class=soft>† rests on a related part's datasheet or on inference; "
              "<code>panelsim show</code> gives the reading.</p>\n",
              stream);
    }
    write_skipped(stream, result);
    fputs("</section>\n", stream);
}
