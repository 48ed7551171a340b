#include "check/scoreboard.h"

#include <inttypes.h>
#include <math.h>

#include "check/board/corners.h"
#include "core/text.h"

static double in_unit(const struct row *row, enum limit_name name)
{
    const struct limit *limit = &row->limits[name];

    if (!limit->text || limit->term_count > 0) {
        return NAN;
    }
    return (double)limit->constant / (double)row->unit->scale;
}

static void start_check(struct result *result, const struct row *row)
{
    struct check *check = result_add_check(result, row->id);

    text_copy(check->unit, sizeof check->unit, row->unit->name);
    text_copy(check->measured, sizeof check->measured, row->measured ? row->measured : "");
    text_copy(check->section, sizeof check->section, row->section ? row->section : "");
    check->quantity = row->quantity;
    check->inferred = row->inferred;
    check->min = in_unit(row, LIMIT_MIN);
    check->max = in_unit(row, LIMIT_MAX);
    check->warn_min = in_unit(row, LIMIT_WARN_MIN);
    check->warn_max = in_unit(row, LIMIT_WARN_MAX);
}

static void excuse_if_unconnected(struct meter *meter, const struct quantity *quantity)
{
    const struct scoreboard *scoreboard = meter->scoreboard;
    uint64_t missing = quantity->needs & ~scoreboard->connected;

    if (missing & scoreboard->panel->all_pins) {
        meter_excuse_absent(meter, panel_pin_name(scoreboard->panel, missing), NULL);
    } else if (missing) {
        meter_excuse(meter, STATUS_SKIPPED, "the panel has no pin for %s", quantity->name);
    }
}

void scoreboard_start(struct scoreboard *scoreboard, const struct panel *panel, uint64_t connected,
                      int64_t resolution_ps)
{
    const struct quantity *quantities = panel->protocol->quantities;

    scoreboard->panel = panel;
    scoreboard->connected = connected & panel->all_pins;
    scoreboard->resolution_ps = resolution_ps;
    scoreboard->place = (struct place){-1, -1};
    scoreboard->select_clearance_ps = INT64_MAX;
    for (int i = 0; i < MAX_QUANTITIES; i++) {
        scoreboard->meters[i] = (struct meter){
            .quiet_min = INT64_MAX,
            .quiet_max = INT64_MIN,
            .latest = NEVER,
            .least = INT64_MAX,
            .most = INT64_MIN,
            .excuse = STATUS_UNSEEN,
            .mean_end_ps = NEVER,
            .scoreboard = scoreboard,
            .quantity = i,
        };
    }
    for (int i = 0; i < MAX_QUANTITIES; i++) {
        enum dimension dimension = quantities[i].dimension;
        bool is_timed = dimension == DIMENSION_TIME || dimension == DIMENSION_RATIO;

        scoreboard->meters[i].slack =
            is_timed && quantities[i].kind == QUANTITY_MEASURED ? resolution_ps : 0;
        excuse_if_unconnected(&scoreboard->meters[i], &quantities[i]);
    }
    text_copy(scoreboard->result.panel, sizeof scoreboard->result.panel, panel->id);
    for (size_t i = 0; i < panel->row_count; i++) {
        start_check(&scoreboard->result, &panel->rows[i]);
    }
}

static struct site site_at(struct scoreboard *scoreboard, struct span span, double value)
{
    struct site site = {.span = span, .place = scoreboard->place, .value = value};

    scoreboard->sites++;
    panel_describe_bit(scoreboard->panel, span.pins, site.pin, sizeof site.pin);
    return site;
}

static enum status status_of_counts(const struct check *check)
{
    return status_gravest(check->violations > 0, check->unresolved > 0, check->warnings > 0);
}

/* Counts what is not a pass, and returns true if it is the one to describe. */
static bool count_breach(const struct scoreboard *scoreboard, struct check *check,
                         enum status status, struct span span)
{
    enum status before = status_of_counts(check);

    if (status == STATUS_FAIL && scoreboard->violated) {
        scoreboard->violated(scoreboard->violated_context, check, span);
    }
    check->violations += status == STATUS_FAIL;
    check->unresolved += status == STATUS_UNRESOLVED;
    check->warnings += status == STATUS_WARN;
    return status_of_counts(check) != before;
}

bool scoreboard_record(struct scoreboard *scoreboard, struct check *check,
                       const struct judgement *judgement, struct span span)
{
    enum status status = status_of_judgement(judgement);
    bool is_tightest = judgement->margin < check->margin || isnan(check->margin);

    check->seen_min = fmin(check->seen_min, judgement->value);
    check->seen_max = fmax(check->seen_max, judgement->value);
    if (is_tightest) {
        check->margin = judgement->margin;
        check->tightest = site_at(scoreboard, span, judgement->value);
    }
    if (!isnan(judgement->min) && (is_tightest || isnan(check->min))) {
        check->min = judgement->min;
    }
    if (!isnan(judgement->max) && (is_tightest || isnan(check->max))) {
        check->max = judgement->max;
    }
    if (status == STATUS_PASS || !count_breach(scoreboard, check, status, span)) {
        return false;
    }
    check->first = site_at(scoreboard, span, judgement->value);
    return true;
}

struct judgement scoreboard_judge(const struct scoreboard *scoreboard, const struct row *row,
                                  struct reading reading)
{
    int64_t latest[MAX_QUANTITIES];

    for (size_t i = 0; i < LIMIT_NAMES; i++) {
        for (size_t term = 0; term < row->limits[i].term_count; term++) {
            int quantity = row->limits[i].terms[term].quantity;

            latest[quantity] = scoreboard->meters[quantity].latest;
        }
    }
    return row_judge(row, reading, latest);
}

size_t meter_next_row(const struct meter *meter, size_t index)
{
    const struct panel *panel = meter->scoreboard->panel;

    while (index < panel->row_count &&
           (panel->rows[index].quantity != meter->quantity || panel->rows[index].is_ruled_out)) {
        index++;
    }
    return index;
}

bool scoreboard_is_skipping(struct scoreboard *scoreboard)
{
    if (scoreboard->place.frame >= scoreboard->skipped_frames) {
        scoreboard->skipped_frames = 0;
    }
    return scoreboard->skipped_frames > 0;
}

static bool is_deaf(const struct meter *meter)
{
    return meter->is_shut || scoreboard_is_skipping(meter->scoreboard);
}

/* Returns true if the same reading would always pass. */
static bool judge_rows(struct meter *meter, struct reading reading, struct span span)
{
    struct scoreboard *scoreboard = meter->scoreboard;
    bool always_passes = true;

    FOR_EACH_ROW (i, meter) {
        struct judgement judgement =
            scoreboard_judge(scoreboard, &scoreboard->panel->rows[i], reading);

        scoreboard_record(scoreboard, &scoreboard->result.checks[i], &judgement, span);
        always_passes =
            always_passes && status_of_judgement(&judgement) == STATUS_PASS && !judgement.varies;
    }
    return always_passes;
}

void meter_judge(struct meter *meter, int64_t value, struct span span)
{
    if (is_deaf(meter)) {
        meter->count--;
        return;
    }
    meter->least = smaller(meter->least, value);
    meter->most = larger(meter->most, value);
    if (meter->corners) {
        corners_measure(meter->corners, meter, value, span);
    } else if (judge_rows(meter, (struct reading){value, 1, meter->slack}, span)) {
        meter->quiet_min = smaller(meter->quiet_min, value);
        meter->quiet_max = larger(meter->quiet_max, value);
    }
}

bool meter_judge_ratio(struct meter *meter, int64_t part, int64_t whole, struct span span)
{
    if (is_deaf(meter)) {
        meter->count--;
        return false;
    }
    if (meter->corners) {
        return corners_measure_duty(meter->corners, meter, part, whole, span);
    }
    return judge_rows(meter, (struct reading){part, whole, meter->slack}, span);
}

void meter_mean(struct meter *meter, int64_t periods, struct span span)
{
    struct scoreboard *scoreboard = meter->scoreboard;
    struct reading reading = {span.to_ps - span.from_ps, periods, meter->slack};

    if (is_deaf(meter)) {
        return;
    }
    /* Where one span starts at the end of the last, the doubt about that edge cancels. */
    meter->mean.slack += span.from_ps == meter->mean_end_ps ? 0 : meter->slack;
    meter->mean.value += reading.value;
    meter->mean.over += periods;
    meter->mean_end_ps = span.to_ps;
    FOR_EACH_ROW (i, meter) {
        struct check *check = &scoreboard->result.checks[i];
        struct judgement judgement =
            scoreboard_judge(scoreboard, &scoreboard->panel->rows[i], reading);
        bool is_news = judgement.fails || (judgement.warns && check->warnings == 0);

        if (is_news && check->violations == 0) {
            scoreboard_record(scoreboard, check, &judgement, span);
            text_format(check->reason, sizeof check->reason,
                        "the mean of %" PRId64 " periods is beyond the limit", periods);
        }
    }
}

void meter_overdue(struct meter *meter, int64_t value, int64_t grace, struct span span)
{
    struct scoreboard *scoreboard = meter->scoreboard;
    bool counted = false;

    if (is_deaf(meter)) {
        return;
    }
    FOR_EACH_ROW (i, meter) {
        const struct row *row = &scoreboard->panel->rows[i];
        struct check *check = &scoreboard->result.checks[i];

        if (value <= grace ||
            !scoreboard_judge(scoreboard, row, (struct reading){value - grace, 1, meter->slack})
                 .too_long) {
            continue;
        }
        struct judgement judgement =
            scoreboard_judge(scoreboard, row, (struct reading){value, 1, meter->slack});
        scoreboard_record(scoreboard, check, &judgement, span);
        if (check->violations + check->warnings == 1) {
            text_copy(check->reason, sizeof check->reason, "it had not ended when the trace did");
        }
        counted = true;
    }
    if (counted) {
        meter->count++;
        meter->most = larger(meter->most, value);
    }
}

static bool fails_a_row(const struct meter *meter, int64_t value, bool only_if_long)
{
    const struct scoreboard *scoreboard = meter->scoreboard;

    FOR_EACH_ROW (i, meter) {
        struct judgement judgement = scoreboard_judge(scoreboard, &scoreboard->panel->rows[i],
                                                      (struct reading){value, 1, meter->slack});

        if (judgement.fails && (judgement.too_long || !only_if_long)) {
            return true;
        }
    }
    return false;
}

bool meter_would_fail(const struct meter *meter, int64_t value)
{
    return fails_a_row(meter, value, false);
}

bool meter_is_too_long(const struct meter *meter, int64_t value)
{
    return fails_a_row(meter, value, true);
}

void meter_kept(struct meter *meter)
{
    meter->count += !is_deaf(meter);
}

void meter_broken(struct meter *meter, enum status severity, struct span span, const char *format,
                  ...)
{
    struct scoreboard *scoreboard = meter->scoreboard;
    va_list arguments;

    if (is_deaf(meter)) {
        return;
    }
    meter->count++;
    FOR_EACH_ROW (i, meter) {
        struct check *check = &scoreboard->result.checks[i];
        enum status status = scoreboard->panel->rows[i].advisory ? STATUS_WARN : severity;

        if (count_breach(scoreboard, check, status, span)) {
            check->first = site_at(scoreboard, span, NAN);
            va_start(arguments, format);
            text_vformat(check->reason, sizeof check->reason, format, arguments);
            va_end(arguments);
        }
    }
}

void meter_excuse(struct meter *meter, enum status status, const char *format, ...)
{
    va_list arguments;

    if (meter->reason[0] != '\0') {
        return;
    }
    meter->excuse = status;
    va_start(arguments, format);
    text_vformat(meter->reason, sizeof meter->reason, format, arguments);
    va_end(arguments);
}

void meter_excuse_absent(struct meter *meter, const char *pins, const char *reason)
{
    if (meter->reason[0] == '\0') {
        text_copy(meter->lacks, sizeof meter->lacks, pins);
        meter_excuse(meter, STATUS_SKIPPED, reason ? "%s" : "%s is not connected",
                     reason ? reason : pins);
    }
}

/* Single periods were too coarse to judge, so the row is given what their mean shows. */
static void decide_by_mean(struct scoreboard *scoreboard, const struct row *row,
                           struct check *check)
{
    const struct meter *meter = &scoreboard->meters[row->quantity];
    struct judgement judgement = scoreboard_judge(scoreboard, row, meter->mean);
    struct span span = {meter->mean_end_ps - meter->mean.value, meter->mean_end_ps, 0};

    check->seen_min = NAN;
    check->seen_max = NAN;
    check->margin = NAN;
    check->unresolved = 0;
    check->warnings = 0;
    check->first.span.to_ps = NEVER;
    scoreboard_record(scoreboard, check, &judgement, span);
    text_format(check->reason, sizeof check->reason,
                "the mean of %" PRId64 " periods; single ones are too coarse to judge",
                meter->mean.over);
}

/* The tables of the reports show only the limits that fail. */
static void name_warning_limit(struct check *check)
{
    bool is_low = check->first.value < check->warn_min;

    if (is_low || check->first.value > check->warn_max) {
        text_format(check->reason, sizeof check->reason, "it warns %s %.9g",
                    is_low ? "below" : "above", is_low ? check->warn_min : check->warn_max);
    }
}

static void finish_check(struct check *check, const struct meter *meter)
{
    check->count = meter->count;
    check->status = status_of_counts(check);
    if (check->status == STATUS_UNRESOLVED && check->reason[0] == '\0') {
        text_format(check->reason, sizeof check->reason, "within one sample (%s) of the limit",
                    time_show(meter->scoreboard->resolution_ps).text);
    } else if (check->status == STATUS_WARN && check->reason[0] == '\0') {
        name_warning_limit(check);
    } else if (check->status == STATUS_PASS && check->count <= 0) {
        check->status = meter->excuse;
        text_copy(check->lacks, sizeof check->lacks, meter->lacks);
        text_copy(check->reason, sizeof check->reason,
                  meter->reason[0] ? meter->reason : "the trace never exercised it");
    }
}

void scoreboard_finish(struct scoreboard *scoreboard)
{
    for (size_t i = 0; i < scoreboard->panel->row_count; i++) {
        const struct row *row = &scoreboard->panel->rows[i];
        const struct meter *meter = &scoreboard->meters[row->quantity];
        struct check *check = &scoreboard->result.checks[i];

        if (status_of_counts(check) == STATUS_UNRESOLVED && meter->mean.over > 0) {
            decide_by_mean(scoreboard, row, check);
        }
        finish_check(check, meter);
    }
}
