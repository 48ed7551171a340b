/* The first step: what the design has. */
#include "bench/verilator/build/build.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/verilator/build/arguments.h"
#include "bench/verilator/build/build_internal.h"
#include "core/file.h"
#include "core/json.h"

enum {
    MAX_REFUSAL_SIZE = 4096,
};

/* One attempt to have Verilator describe the design. */
struct attempt {
    unsigned dialect;
    bool wants_json;
    bool has_succeeded;
    char tree[PATH_SIZE];
    char meta[PATH_SIZE]; /* JSON has a second file */
};

static void add_outline_words(const struct recipe *recipe, unsigned dialect, struct tool *tool)
{
    char value[PATH_SIZE];

    recipe_add_sources(recipe, dialect, tool);
    for (size_t i = 0; i < recipe->params.count; i++) {
        parameter_format(recipe->params.items[i].value, value, sizeof value);
        tool_add(tool, "-G%s=%s", recipe->params.items[i].key, value);
    }
    if (recipe->top.value) {
        tool_add(tool, "--top-module");
        tool_add(tool, "%s", recipe->top.value);
    }
    tool_add_all(tool, "-Werror-MULTITOP --flatten");
}

static bool run_attempt(const struct build *build, struct attempt *attempt, const char *log,
                        struct error *error)
{
    struct tool tool = {0};

    add_outline_words(build->recipe, attempt->dialect, &tool);
    tool_add(&tool, "--Mdir");
    tool_add(&tool, "%s", build->folder);
    if (attempt->wants_json) {
        tool_add_all(&tool, "--json-only --json-only-meta-output");
        tool_add(&tool, "%s", attempt->meta);
        tool_add(&tool, "--json-only-output");
    } else {
        tool_add_all(&tool, "--xml-only --xml-output");
    }
    tool_add(&tool, "%s", attempt->tree);

    bool ok = tool_run(&tool, log, &attempt->has_succeeded, error);
    tool_free(&tool);
    return ok;
}

static bool refuses_xml(const char *log)
{
    struct error ignored;
    char *text = file_read(log, MAX_REFUSAL_SIZE, NULL, &ignored);
    bool refuses = text && strstr(text, "Invalid option: --xml-only");

    free(text);
    return refuses;
}

/* XML comes first, because the first Verilators that have JSON leave a struct's width out of it. */
static bool try_dialect(const struct build *build, struct attempt *attempt, struct error *error)
{
    char log[PATH_SIZE];

    if (!path_format(log, error, "%s/outline-%u.log", build->folder, attempt->dialect) ||
        !run_attempt(build, attempt, log, error)) {
        return false;
    }
    if (attempt->has_succeeded || !refuses_xml(log)) {
        return true;
    }
    attempt->wants_json = true;
    return run_attempt(build, attempt, log, error);
}

static bool find_dialect(const struct build *build, struct attempt *attempt, struct error *error)
{
    char log[PATH_SIZE];

    for (attempt->dialect = 0; attempt->dialect < DIALECTS; attempt->dialect++) {
        if (recipe_has_dialect(build->recipe, attempt->dialect) &&
            !try_dialect(build, attempt, error)) {
            return false;
        }
        if (attempt->has_succeeded) {
            return true;
        }
    }
    if (path_format(log, error, "%s/outline-0.log", build->folder)) {
        advice_from_log(log, "Verilator", error);
    }
    return false;
}

static json_t *take_outline(const struct attempt *attempt, struct error *error)
{
    struct netlist netlist = netlist_new();
    bool is_read = attempt->wants_json
                       ? netlist_read_json(&netlist, attempt->tree, attempt->meta, error)
                       : netlist_read_xml(&netlist, attempt->tree, error);
    json_t *outline = is_read ? outline_new(&netlist, error) : NULL;

    netlist_free(&netlist);
    unlink(attempt->tree);
    unlink(attempt->meta);
    return outline;
}

static bool make_outline(struct build *build, const char *saved, struct error *error)
{
    struct attempt attempt = {0};
    char text[DIGEST_TEXT_SIZE];

    if (!path_format(attempt.tree, error, "%s/tree", build->folder) ||
        !path_format(attempt.meta, error, "%s/meta", build->folder) ||
        !find_dialect(build, &attempt, error)) {
        return false;
    }
    json_decref(build->outline);
    build->outline = take_outline(&attempt, error);
    if (!build->outline || !build_add_headers(build, error)) {
        return false;
    }
    digest_format(build_digest_sources(build), text);
    json_object_set_new(build->outline, "digest", json_string(text));
    json_object_set_new(build->outline, "dialect", json_integer(attempt.dialect));
    return json_save(json_incref(build->outline), saved, error);
}

static bool open_folder(struct build *build, struct error *error)
{
    struct tool tool = {0};
    char text[DIGEST_TEXT_SIZE];
    char here[PATH_SIZE];

    add_outline_words(build->recipe, 0, &tool);
    digest_add_text(&build->arguments, PANELSIM_VERSION);
    digest_add_program(&build->arguments, "verilator");
    digest_add_program(&build->arguments, "verilator_bin");
    for (size_t i = 0; i < tool.count; i++) {
        digest_add_text(&build->arguments, tool.words[i]);
    }
    tool_free(&tool);

    /* The same words can mean other files in another working folder. */
    struct digest place = build->arguments;
    digest_add_text(&place, getcwd(here, sizeof here) ? here : "");
    digest_format(place, text);
    return cache_folder(build->cache, error) &&
           path_format(build->folder, error, "%s/%s", build->cache, text) &&
           cache_lock(build->folder, &build->lock, error);
}

bool build_open(struct build *build, const struct recipe *recipe, struct error *error)
{
    char saved[PATH_SIZE];

    *build = (struct build){.recipe = recipe, .lock = -1};
    if (!recipe_check(recipe, error) || !open_folder(build, error) ||
        !path_format(saved, error, "%s/outline.json", build->folder)) {
        return false;
    }
    build->outline = json_load_file(saved, 0, NULL);
    if (!build_is_current(build) && !make_outline(build, saved, error)) {
        return false;
    }
    build->top = json_string_value(json_object_get(build->outline, "top"));
    build->top = build->top ? build->top : recipe->top.value;
    if (!build->top) {
        return FAIL(error,
                    "the design's top module has no signals to tell its name by; give --top");
    }
    return outline_signals(build->outline, &build->arena, &build->signals, error);
}

void build_close(struct build *build)
{
    if (build->lock >= 0) {
        close(build->lock);
    }
    json_decref(build->outline);
    arena_free(&build->arena);
    *build = (struct build){.lock = -1};
}
