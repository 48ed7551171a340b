#include "report/recorder/choose.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "core/file.h"
#include "core/text.h"
#include "report/file_names.h"
#include "report/recorder/recorder.h"
#include "report/recorder/save_file.h"

enum {
    MAX_SAVE_FILE_SIZE = 1 << 20,
};

static const char *text_of(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));

    return text ? text : "";
}

static bool has_window(const json_t *check, enum window_kind kind)
{
    return text_of(json_object_get(check, kind == WINDOW_FIRST ? "first" : "tightest"),
                   "window")[0] != '\0';
}

static const json_t *find_check(const json_t *report, const char *id)
{
    const json_t *check;
    size_t i;

    json_array_foreach (json_object_get(report, "checks"), i, check) {
        if (text_same(text_of(check, "id"), id)) {
            return check;
        }
    }
    return NULL;
}

/* A row of the first cause, or else the first row that fails, or else any that has a window. */
static const json_t *usual_check(const json_t *report)
{
    const json_t *cause = json_array_get(json_object_get(report, "causes"), 0);
    const json_t *chosen = NULL;
    const json_t *item;
    size_t i;

    json_array_foreach (json_object_get(cause, "rows"), i, item) {
        const json_t *check =
            find_check(report, json_is_string(item) ? json_string_value(item) : "");

        if (has_window(check, WINDOW_FIRST)) {
            return check;
        }
    }
    json_array_foreach (json_object_get(report, "checks"), i, item) {
        if (has_window(item, WINDOW_FIRST) && strcmp(text_of(item, "status"), "fail") == 0) {
            return item;
        }
        chosen = !chosen && has_window(item, WINDOW_FIRST) ? item : chosen;
    }
    return chosen;
}

/* A dump is this run's only if its save file, which every run removes, names it. */
static bool find_whole(const char *folder, const char *part, struct view_choice *choice)
{
    char name[WINDOW_NAME_SIZE];
    struct error ignored;
    bool is_found = false;
    size_t size;

    whole_dump_name(name, part, SAVE_FILE_ENDING);
    if (!path_format(choice->save_file, &ignored, "%s/%s", folder, name)) {
        return false;
    }
    char *text = file_read(choice->save_file, MAX_SAVE_FILE_SIZE, &size, &ignored);
    for (size_t i = 0; text && DUMP_FORMATS[i] && !is_found; i++) {
        whole_dump_name(name, part, DUMP_FORMATS[i]);
        is_found = strstr(text, name) && path_format(choice->dump, &ignored, "%s/%s", folder, name);
    }
    free(text);
    return is_found;
}

static void list_rows(const json_t *report, const json_t *except, bool needs_window, char *list)
{
    const json_t *check;
    size_t i;

    json_array_foreach (json_object_get(report, "checks"), i, check) {
        if (check != except && (!needs_window || has_window(check, WINDOW_FIRST))) {
            text_list_add(list, CAUSE_SIZE, text_of(check, "id"));
        }
    }
}

/* As in struct recording. */
static const char *part_of(const char *id)
{
    for (size_t i = 0; PROTOCOLS[i]; i++) {
        size_t length = strlen(PROTOCOLS[i]->name);

        if (strncmp(id, PROTOCOLS[i]->name, length) == 0 && id[length] == '.') {
            return PROTOCOLS[i]->name;
        }
    }
    return NULL;
}

static bool choose_window(const struct view_request *request, const char *folder,
                          const json_t *check, struct view_choice *choice, struct error *error)
{
    const char *id = text_of(check, "id");
    enum window_kind kind = has_window(check, WINDOW_FIRST) ? WINDOW_FIRST : WINDOW_TIGHTEST;
    char name[WINDOW_NAME_SIZE];

    if (!has_window(check, kind)) {
        bool has_site =
            json_is_integer(json_object_get(json_object_get(check, "first"), "to_ps")) ||
            json_is_object(json_object_get(check, "tightest"));

        return FAIL_IN(
            error, folder, "no waveform was kept round %s (%s); %s", id, text_of(check, "status"),
            has_site ? "run it again with --windows tightest" : "it has no place in the trace");
    }
    text_copy(choice->row, sizeof choice->row, id);
    choice->is_tightest = kind == WINDOW_TIGHTEST;
    window_file_name(name, id, kind, DUMP_FORMATS[DUMP_VCD]);
    if ((request->prefers_window || !find_whole(folder, part_of(id), choice)) &&
        !path_format(choice->dump, error, "%s/%s", folder, name)) {
        return false;
    }
    window_file_name(name, id, kind, SAVE_FILE_ENDING);
    return path_format(choice->save_file, error, "%s/%s", folder, name);
}

static bool choose_in_scenario(const struct view_request *request, const char *folder,
                               const json_t *report, struct view_choice *choice,
                               struct error *error)
{
    const json_t *check = request->row ? find_check(report, request->row) : usual_check(report);

    *choice = (struct view_choice){0};
    list_rows(report, check, check != NULL, choice->other_rows);
    if (check) {
        return choose_window(request, folder, check, choice, error);
    }
    if (request->row) {
        return FAIL_IN(error, folder, "there is no row '%s'; the rows are: %s", request->row,
                       choice->other_rows);
    }
    choice->other_rows[0] = '\0';
    return find_whole(folder, NULL, choice) ||
           FAIL_IN(error, folder,
                   "no violation has a waveform here; run it again with --waves, or name a row "
                   "after a run with --windows tightest");
}

/* Takes the first scenario that has something to show, those that went wrong first. */
static bool choose_in_run(const struct view_request *request, const json_t *scenarios,
                          struct view_choice *choice, struct error *error)
{
    char folder[PATH_SIZE];
    struct error later;
    const json_t *report;
    bool has_tried = false;
    size_t i;

    for (int wants_pass = false; wants_pass <= true; wants_pass++) {
        json_array_foreach (scenarios, i, report) {
            if ((strcmp(text_of(report, "outcome"), "pass") == 0) != wants_pass) {
                continue;
            }
            if (!path_format(folder, error, "%s/%s", request->folder, text_of(report, "name"))) {
                return false;
            }
            if (choose_in_scenario(request, folder, report, choice, has_tried ? &later : error)) {
                return true;
            }
            has_tried = true;
        }
    }
    return has_tried ? false : FAIL_IN(error, request->folder, "this run had no scenarios");
}

static bool check_file(const char *path, struct error *error)
{
    return path_exists(path) || FAIL_IN(error, path, "this file of the run is gone; run it again");
}

bool view_choose(const struct view_request *request, struct view_choice *choice,
                 struct error *error)
{
    char path[PATH_SIZE];
    json_error_t problem;

    if (!path_format(path, error, "%s/" JSON_NAME, request->folder)) {
        return false;
    }
    if (!path_exists(path)) {
        return FAIL_IN(error, request->folder,
                       "there is no report.json here; give the --out folder of a finished run");
    }
    json_t *report = json_load_file(path, 0, &problem);
    if (!report) {
        return FAIL_AT(error, ((struct origin){path, larger(problem.line, 0)}), "%s", problem.text);
    }
    const json_t *scenarios = json_object_get(report, "scenarios");
    bool ok = json_integer_value(json_object_get(report, "schema")) == REPORT_SCHEMA ||
              FAIL_IN(error, path, "not a report of schema %d", REPORT_SCHEMA);

    ok = ok && (scenarios ? choose_in_run(request, scenarios, choice, error)
                          : choose_in_scenario(request, request->folder, report, choice, error));
    json_decref(report);
    return ok && check_file(choice->dump, error) && check_file(choice->save_file, error);
}
