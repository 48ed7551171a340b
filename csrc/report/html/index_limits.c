/* Which rows a regression exercised, and at which of their limits. */
#include <math.h>
#include <string.h>

#include "report/html/html.h"
#include "report/html/index_page.h"

/* A count must equal its limit to be on it. A time or a rate may be this share of it away. */
#define NEARNESS 0.001

enum {
    MAX_IDS = 2 * MAX_CHECKS,
};

enum side {
    SIDE_MIN,
    SIDE_MAX,
    SIDES,
};

/* Each scenario may be NULL. */
struct approach {
    double limit;
    const struct outcome *nearest; /* of those that kept to the limit */
    double value;
    double distance;
    const struct outcome *beyond;
};

struct exercise {
    const struct check *check; /* from any one scenario */
    size_t scenarios;          /* that measured it */
    const struct outcome *kept;
    const struct outcome *broken;
    struct approach sides[SIDES];
};

static void approach(struct approach *side, const struct outcome *outcome,
                     const struct check *check, bool is_max)
{
    double limit = is_max ? check->max : check->min;
    double value = is_max ? check->seen_max : check->seen_min;
    double distance = is_max ? limit - value : value - limit;

    side->limit = isnan(side->limit) ? limit : side->limit;
    if (check->status == STATUS_FAIL && distance < 0) {
        side->beyond = side->beyond ? side->beyond : outcome;
    } else if (!isnan(distance) && check->status != STATUS_FAIL &&
               check->status != STATUS_UNRESOLVED &&
               (!side->nearest || distance < side->distance)) {
        *side = (struct approach){limit, outcome, value, distance, side->beyond};
    }
}

static void add_check(struct exercise *row, const struct outcome *outcome,
                      const struct check *check)
{
    if (check->count > 0 && check->status != STATUS_SKIPPED) {
        row->scenarios++;
    }
    if (check->status == STATUS_PASS && !row->kept) {
        row->kept = outcome;
    }
    if ((check->status == STATUS_FAIL || check->status == STATUS_WARN) && !row->broken) {
        row->broken = outcome;
    }
    approach(&row->sides[SIDE_MIN], outcome, check, false);
    approach(&row->sides[SIDE_MAX], outcome, check, true);
}

static size_t add_outcome(struct exercise *rows, size_t count, const struct outcome *outcome)
{
    for (size_t i = 0; i < outcome->result.check_count; i++) {
        const struct check *check = &outcome->result.checks[i];
        size_t row = 0;

        while (row < count && strcmp(rows[row].check->id, check->id) != 0) {
            row++;
        }
        if (row == count && count < MAX_IDS) {
            rows[count++] = (struct exercise){check, .sides = {{.limit = NAN}, {.limit = NAN}}};
        }
        if (row < count) {
            add_check(&rows[row], outcome, check);
        }
    }
    return count;
}

static bool is_on_limit(const struct exercise *row, const struct approach *side)
{
    const struct unit *unit = unit_find(row->check->unit);
    bool is_count = !unit || unit->dimension == DIMENSION_NONE ||
                    unit->dimension == DIMENSION_CLOCKS || unit->dimension == DIMENSION_LINES;

    return side->nearest && side->distance <= (is_count ? 0 : NEARNESS * fabs(side->limit));
}

static void write_mark(FILE *stream, const struct outcome *outcome, const char *tone,
                       const char *text)
{
    if (outcome) {
        fputc(' ', stream);
        index_write_link(stream, outcome);
        html(stream, "<span class='chip %s'>%s</span></a>", tone, text);
    }
}

static void write_side(FILE *stream, const struct exercise *row, enum side which)
{
    const struct approach *side = &row->sides[which];

    if (isnan(side->limit)) {
        fputs("<td class=whole>", stream);
        return;
    }
    html(stream, "<td class=whole data-name=%s>%s", which == SIDE_MIN ? "min" : "max",
         words_for_range(row->check, side->limit, side->limit).text);
    if (is_on_limit(row, side)) {
        write_mark(stream, side->nearest, "pass", "on it");
    } else if (side->nearest) {
        fputc(' ', stream);
        index_write_link(stream, side->nearest);
        html(stream, "<span class='chip skipped'>nearest %.5g</span></a>", side->value);
    }
    write_mark(stream, side->beyond, "fail", "beyond");
}

static void write_row(FILE *stream, const struct exercise *row)
{
    html(stream, "<tr><td><span class=id>%s</span>", row->check->id);
    if (row->scenarios == 0) {
        fputs("<td><span class='chip warn'>never</span>", stream);
    } else {
        html(stream, "<td class='number soft' data-name=scenarios>%zu", row->scenarios);
    }
    if (isnan(row->sides[SIDE_MIN].limit) && isnan(row->sides[SIDE_MAX].limit)) {
        fputs("<td class=whole colspan=2>", stream);
        write_mark(stream, row->kept, "pass", "kept");
        write_mark(stream, row->broken, "fail", "broken");
    } else {
        write_side(stream, row, SIDE_MIN);
        write_side(stream, row, SIDE_MAX);
    }
    fputc('\n', stream);
}

static void write_summary(FILE *stream, const char *panel, const struct exercise *rows,
                          size_t count)
{
    size_t exercised = 0;
    size_t limits = 0;
    size_t on = 0;
    size_t beyond = 0;

    for (const struct exercise *row = rows; row < rows + count; row++) {
        exercised += row->scenarios > 0;
        for (const struct approach *side = row->sides; side < row->sides + SIDES; side++) {
            limits += isnan(side->limit) ? 0 : 1;
            on += is_on_limit(row, side);
            beyond += side->beyond != NULL;
        }
    }
    html(stream,
         "<details class='card group' open><summary><b>%s</b><small>%zu of %zu rows measured. Of "
         "%zu limits, %zu reached and %zu broken</small></summary>\n",
         panel, exercised, count, limits, on, beyond);
}

void index_write_limits(FILE *stream, const struct outcome *outcomes, size_t count,
                        const char *panel)
{
    struct exercise rows[MAX_IDS];
    size_t row_count = 0;

    for (size_t i = 0; i < count; i++) {
        if (outcomes[i].ending != ENDING_ERROR && strcmp(outcomes[i].result.panel, panel) == 0) {
            row_count = add_outcome(rows, row_count, &outcomes[i]);
        }
    }
    if (row_count == 0) {
        return;
    }
    write_summary(stream, panel, rows, row_count);
    fputs("<table class='stack limits'>\n<thead><tr><th>Row<th>Scenarios<th>Minimum<th>Maximum"
          "<tbody>\n",
          stream);
    for (size_t i = 0; i < row_count; i++) {
        write_row(stream, &rows[i]);
    }
    fputs("</table></details>\n", stream);
}
