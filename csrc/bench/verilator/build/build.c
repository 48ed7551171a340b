/* The first step: what the design has. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/harness.h"
#include "bench/verilator/build/build_internal.h"
#include "core/file.h"
#include "core/json.h"
#include "core/text.h"

enum {
    MAX_LOG_SIZE = 256 << 20,
};

#define MACROS "VERILATOR verilator verilator3 SYSTEMVERILOG"

/* One attempt to have Verilator describe the design. */
struct attempt {
    enum dialect dialect;
    bool wants_json;
    bool has_succeeded;
    char tree[PATH_SIZE];
    char meta[PATH_SIZE]; /* JSON has a second file */
};

/* With no optimisation, so that every wire and every driver is still there. */
static void add_tree_words(const struct build *build, enum dialect dialect, struct tool *tool)
{
    const struct recipe *recipe = build->recipe;
    char value[PATH_SIZE];

    verilator_start_command(dialect, true, tool);
    verilator_add_sources(&build->sources, true, tool);
    for (size_t i = 0; i < recipe->params.count; i++) {
        parameter_format(recipe->params.items[i].value, value, sizeof value);
        tool_add(tool, "-G%s=%s", recipe->params.items[i].key, value);
    }
    if (build->sources.top) {
        tool_add(tool, "--top-module");
        tool_add(tool, "%s", build->sources.top);
    }
    tool_add_all(tool, "-Werror-MULTITOP -O0");
}

static bool run_attempt(const struct build *build, struct attempt *attempt, const char *log,
                        struct error *error)
{
    struct tool tool = {0};

    add_tree_words(build, attempt->dialect, &tool);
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

static bool log_has(const char *log, const char *words)
{
    struct error ignored;
    char *text = file_read(log, MAX_LOG_SIZE, NULL, &ignored);
    bool has = text && strstr(text, words);

    free(text);
    return has;
}

/* XML comes first, because the first Verilators that have JSON leave a struct's width out of it. */
static bool try_dialect(const struct build *build, struct attempt *attempt, struct error *error)
{
    char log[PATH_SIZE];

    if (!path_format(log, error, "%s/tree-%u.log", build->folder, attempt->dialect) ||
        !run_attempt(build, attempt, log, error)) {
        return false;
    }
    if (attempt->has_succeeded || !log_has(log, "Invalid option: --xml-only")) {
        return true;
    }
    attempt->wants_json = true;
    return run_attempt(build, attempt, log, error);
}

/* The first dialect that Verilator could parse shows the real fault. */
static void explain_failure(const struct build *build, struct error *error)
{
    char log[PATH_SIZE];

    for (unsigned attempt = 0; attempt <= DIALECTS; attempt++) {
        if (!path_format(log, error, "%s/tree-%u.log", build->folder, attempt % DIALECTS)) {
            return;
        }
        if (!log_has(log, "syntax error") && !log_has(log, "is a SystemVerilog keyword")) {
            break;
        }
    }
    advice_from_log(log, "Verilator", error);
}

static bool find_dialect(const struct build *build, struct attempt *attempt, struct error *error)
{

    for (attempt->dialect = 0; attempt->dialect < DIALECTS; attempt->dialect++) {
        if (!try_dialect(build, attempt, error)) {
            return false;
        }
        if (attempt->has_succeeded) {
            return true;
        }
    }
    explain_failure(build, error);
    return false;
}

static bool read_tree(struct build *build, const struct attempt *attempt, struct error *error)
{
    struct ast_tree *tree = &build->netlist.tree;

    if (!attempt->wants_json) {
        return ast_read_xml(tree, attempt->tree, error);
    }
    return ast_read_json(tree, attempt->meta, error) && ast_read_json(tree, attempt->tree, error);
}

static bool make_tree(struct build *build, struct attempt *attempt, const char *saved,
                      struct error *error)
{
    char text[DIGEST_TEXT_SIZE];

    /* If this fails, no record may vouch for what it leaves behind. */
    unlink(saved);
    if (!find_dialect(build, attempt, error) || !read_tree(build, attempt, error)) {
        return false;
    }
    json_decref(build->record);
    build->record = json_pack("{s:[], s:i, s:b}", "files", "dialect", attempt->dialect, "json",
                              attempt->wants_json);
    if (!build_record_files(build, error)) {
        return false;
    }
    digest_format(build_digest_sources(build), text);
    json_object_set_new(build->record, "digest", json_string(text));
    return json_save(json_incref(build->record), saved, error);
}

static bool load_tree(struct build *build, struct error *error)
{
    struct attempt attempt = {0};
    char saved[PATH_SIZE];

    if (!path_format(saved, error, "%s/record.json", build->folder) ||
        !path_format(attempt.tree, error, "%s/tree", build->folder) ||
        !path_format(attempt.meta, error, "%s/meta", build->folder)) {
        return false;
    }
    build->record = json_load_file(saved, 0, NULL);
    if (!build_is_current(build) || !path_exists(attempt.tree)) {
        return make_tree(build, &attempt, saved, error);
    }
    attempt.wants_json = json_is_true(json_object_get(build->record, "json"));
    return read_tree(build, &attempt, error);
}

static bool name_folder(struct build *build, struct error *error)
{
    struct tool tool = {0};
    char text[DIGEST_TEXT_SIZE];
    char here[PATH_SIZE];

    add_tree_words(build, DIALECT_SYSTEMVERILOG, &tool);
    compiler_add_foreign_sources(&build->sources, &tool);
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
           path_format(build->folder, error, "%s/%s", build->cache, text);
}

bool build_open(struct build *build, const struct recipe *recipe, struct error *error)
{
    int lock = -1;

    *build = (struct build){.recipe = recipe};

    bool ok = sources_read_verilog(&build->sources, recipe, MACROS, error) &&
              name_folder(build, error) && cache_lock(build->folder, &lock, error) &&
              load_tree(build, error);
    cache_unlock(lock);
    return ok && netlist_elaborate(&build->netlist, error) &&
           outline_fill(&build->outline, &build->netlist, error) &&
           cells_find(&build->cells, &build->netlist, build->sources.supplied, error);
}

void build_close(struct build *build)
{
    json_decref(build->record);
    cells_free(&build->cells);
    outline_free(&build->outline);
    netlist_free(&build->netlist);
    sources_free(&build->sources);
    *build = (struct build){0};
}
