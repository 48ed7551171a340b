#include "report/json_report.h"

#include <math.h>

#include "core/sample.h"
#include "report/recorder/window.h"

enum {
    MS_PER_S = 1000,
};

static json_t *json_of_time(int64_t time_ps)
{
    return time_ps == NEVER ? json_null() : json_integer(time_ps);
}

static json_t *json_of_index(int64_t index)
{
    return index < 0 ? json_null() : json_integer(index);
}

static json_t *json_of_site(const struct check *check, enum window_kind kind)
{
    const struct site *site = kind == WINDOW_FIRST ? &check->first : &check->tightest;
    char window[WINDOW_NAME_SIZE];

    if (site->span.to_ps == NEVER) {
        return json_null();
    }
    json_t *object = json_object();
    json_object_set_new(object, "from_ps", json_of_time(site->span.from_ps));
    json_object_set_new(object, "to_ps", json_of_time(site->span.to_ps));
    json_object_set_new(object, "frame", json_of_index(site->place.frame));
    json_object_set_new(object, "line", json_of_index(site->place.line));
    json_object_set_new(object, "pin", json_of_text(site->pin));
    json_object_set_new(object, "value", json_of_number(site->value));
    window_file_name(window, check->id, kind, "vcd");
    json_object_set_new(object, "window", site->has_window ? json_string(window) : json_null());
    return object;
}

static json_t *json_of_check(const struct check *check)
{
    json_t *object = json_object();

    json_object_set_new(object, "id", json_of_text(check->id));
    json_object_set_new(object, "status", json_string(status_name(check->status)));
    json_object_set_new(object, "unit", json_of_text(check->unit));
    json_object_set_new(object, "min", json_of_number(check->min));
    json_object_set_new(object, "max", json_of_number(check->max));
    json_object_set_new(object, "warn_min", json_of_number(check->warn_min));
    json_object_set_new(object, "warn_max", json_of_number(check->warn_max));
    json_object_set_new(object, "seen_min", json_of_number(check->seen_min));
    json_object_set_new(object, "seen_max", json_of_number(check->seen_max));
    json_object_set_new(object, "margin", json_of_number(check->margin));
    json_object_set_new(object, "count", json_integer(check->count));
    json_object_set_new(object, "violations", json_integer(check->violations));
    json_object_set_new(object, "warnings", json_integer(check->warnings));
    json_object_set_new(object, "unresolved", json_integer(check->unresolved));
    json_object_set_new(object, "first_ps", json_of_time(check->first.span.to_ps));
    json_object_set_new(object, "reason", json_of_text(check->reason));
    json_object_set_new(object, "waived", json_of_text(check->waiver));
    json_object_set_new(object, "inferred", json_boolean(check->inferred));
    json_object_set_new(object, "first", json_of_site(check, WINDOW_FIRST));
    json_object_set_new(object, "tightest", json_of_site(check, WINDOW_TIGHTEST));
    return object;
}

static json_t *json_of_board(const struct board_summary *board)
{
    json_t *object = json_object();

    json_object_set_new(object, "delays", json_boolean(board->has_delays));
    json_object_set_new(object, "undelayed", json_of_text(board->undelayed));
    json_object_set_new(object, "spare_skew_ps",
                        json_of_time(board->has_spare ? board->spare_ps : NEVER));
    json_object_set_new(object, "row", json_of_text(board->has_spare ? board->row : NULL));
    json_object_set_new(object, "pin", json_of_text(board->has_spare ? board->pin : NULL));
    return object;
}

static json_t *json_of_rows(const struct result *result, size_t cause, bool follow_ons)
{
    json_t *rows = json_array();

    for (size_t i = 0; i < result->check_count; i++) {
        if (result->checks[i].cause == cause && result->checks[i].is_follow_on == follow_ons) {
            json_array_append_new(rows, json_of_text(result->checks[i].id));
        }
    }
    return rows;
}

static json_t *json_of_causes(const struct result *result)
{
    json_t *causes = json_array();

    for (size_t number = 1; number <= result->cause_count; number++) {
        const struct cause *cause = &result->causes[number - 1];
        const char *status = status_name(result_cause_status(result, number));
        json_t *object = json_object();

        json_object_set_new(object, "kind", json_of_text(cause->kind));
        json_object_set_new(object, "status", json_string(status));
        json_object_set_new(object, "cause", json_of_text(cause->headline));
        json_object_set_new(object, "evidence", json_of_text(cause->evidence));
        json_object_set_new(object, "fix", json_of_text(cause->fix));
        json_object_set_new(object, "rows", json_of_rows(result, number, false));
        json_object_set_new(object, "follow_ons", json_of_rows(result, number, true));
        json_array_append_new(causes, object);
    }
    return causes;
}

json_t *json_of_result(const struct result *result)
{
    json_t *object = json_object();
    json_t *notes = json_array();
    json_t *unchecked = json_array();
    json_t *checks = json_array();

    for (size_t i = 0; i < result->note_count; i++) {
        json_array_append_new(notes, json_of_text(result->notes[i]));
    }
    for (size_t i = 0; i < result->unchecked_count; i++) {
        json_array_append_new(unchecked, json_of_text(result->unchecked[i]));
    }
    for (size_t i = 0; i < result->check_count; i++) {
        json_array_append_new(checks, json_of_check(&result->checks[i]));
    }
    json_object_set_new(object, "schema", json_integer(REPORT_SCHEMA));
    json_object_set_new(object, "panel", json_of_text(result->panel));
    json_object_set_new(object, "verdict", json_string(verdict_name(result_verdict(result))));
    json_object_set_new(object, "frames", json_integer(result->frames));
    json_object_set_new(object, "holds_forever", json_boolean(result_holds_forever(result)));
    json_object_set_new(object, "board", json_of_board(&result->board));
    json_object_set_new(object, "causes", json_of_causes(result));
    json_object_set_new(object, "notes", notes);
    json_object_set_new(object, "unchecked", unchecked);
    json_object_set_new(object, "checks", checks);
    return object;
}

static json_t *json_of_pins(const struct pin_table *table)
{
    json_t *object = json_object();

    for (size_t i = 0; i < table->count; i++) {
        json_object_set_new(object, table->rows[i].pin, json_of_text(table->rows[i].signal));
    }
    return object;
}

static json_t *json_of_clocks(const struct pin_table *table)
{
    json_t *array = json_array();

    for (size_t i = 0; i < table->clock_count; i++) {
        json_array_append_new(array, json_of_text(table->clocks[i]));
    }
    return array;
}

json_t *json_of_outcome(const struct outcome *outcome)
{
    json_t *object = json_object();

    json_object_set_new(object, "name", json_of_text(outcome->name));
    json_object_set_new(object, "outcome", json_string(ending_name(outcome->ending)));
    json_object_set_new(object, "summary", json_of_text(outcome->summary));
    json_object_set_new(object, "seed", json_integer(outcome->seed));
    json_object_set_new(object, "setup", json_of_text(outcome->setup));
    json_object_set_new(object, "command", json_of_text(outcome->command));
    json_object_set_new(object, "scope", json_of_text(outcome->pins.scope));
    json_object_set_new(object, "pins", json_of_pins(&outcome->pins));
    json_object_set_new(object, "clocks", json_of_clocks(&outcome->pins));
    json_object_update_new(object, json_of_result(&outcome->result));
    return object;
}

json_t *json_of_run(const struct outcome *outcomes, size_t count)
{
    json_t *object = json_object();
    json_t *totals = json_object();
    json_t *scenarios = json_array();

    for (enum ending ending = 0; ending < ENDINGS; ending++) {
        size_t total = outcomes_count(outcomes, count, ending);

        json_object_set_new(totals, ending_name(ending), json_integer((json_int_t)total));
    }
    for (size_t i = 0; i < count; i++) {
        json_t *scenario = json_of_outcome(&outcomes[i]);
        double seconds = round(outcomes[i].seconds * MS_PER_S) / MS_PER_S;

        json_object_set_new(scenario, "seconds", json_of_number(seconds));
        json_array_append_new(scenarios, scenario);
    }
    json_object_set_new(object, "schema", json_integer(REPORT_SCHEMA));
    json_object_set_new(object, "verdict",
                        json_string(ending_name(outcomes_ending(outcomes, count))));
    json_object_set_new(object, "totals", totals);
    json_object_set_new(object, "scenarios", scenarios);
    return object;
}
