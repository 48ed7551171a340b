/* The second step: the design inside its harness, as a module that a bench can load. */
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "bench/verilator/build/arguments.h"
#include "bench/verilator/build/build_internal.h"
#include "bench/verilator/build/timed_copy.h"
#include "core/file.h"
#include "core/output.h"
#include "core/text.h"

enum {
    MAX_ANSWER_SIZE = 64 << 10,
};

static const char *const GLUE_FILES[] = {
    "design_module.cpp", "design_events.cpp", "design_events.h", "design_signals.cpp",
    "design_twin.h",     "design_readmem.h",  "design_abi.h",    "harness_ports.svh"};

struct job {
    const struct build *build;
    const struct module_plan *plan;
    char glue[PATH_SIZE];
    char work[PATH_SIZE];
    char log[PATH_SIZE];
    struct tool tool;
};

static bool run_step(struct job *job, const char *name, struct error *error)
{
    bool succeeded = false;
    bool ran = tool_run(&job->tool, job->log, &succeeded, error);

    tool_free(&job->tool);
    if (ran && !succeeded) {
        advice_from_log(job->log, name, error);
    }
    return succeeded;
}

static bool add_text_file(struct job *job, const char *name, const char *text, struct error *error)
{
    char path[PATH_SIZE];

    if (!path_format(path, error, "%s/%s", job->build->folder, name)) {
        return false;
    }
    tool_add(&job->tool, "%s", path);
    return file_write(path, text, strlen(text), error);
}

/* A .vlt file could keep all signals too, but then Verilator 5.006 trips over genvars. */
static bool add_settings(struct job *job, struct error *error)
{
    const char *settings = job->plan->settings;

    if (settings && strcmp(settings, LIST_ALL_SIGNALS) == 0) {
        tool_add(&job->tool, "--public-flat-rw");
        return true;
    }
    return !settings || add_text_file(job, "panelsim_harness.vlt", settings, error);
}

static bool add_sources(struct job *job, enum dialect dialect, struct error *error)
{
    bool needs_copy = job->plan->net_delay[0] != '\0' ||
                      (job->plan->is_timed && job->build->netlist.has_delayed_assign);
    char copy[PATH_SIZE];

    verilator_add_sources(&job->build->sources, !needs_copy, &job->tool);
    if (!needs_copy) {
        return true;
    }
    if (!timed_copy_write(job->build, dialect, job->plan->net_delay, copy, error)) {
        return false;
    }
    tool_add(&job->tool, "%s", copy);
    return true;
}

static bool verilate(struct job *job, struct error *error)
{
    const struct build *build = job->build;
    const struct module_plan *plan = job->plan;
    json_int_t dialect = json_integer_value(json_object_get(build->record, "dialect"));
    struct tool *tool = &job->tool;

    verilator_start_command((enum dialect)dialect, plan->is_timed, tool);
    if (!add_settings(job, error) || !add_sources(job, (enum dialect)dialect, error)) {
        return false;
    }
    tool_add_all(tool,
                 "--cc -O3 --x-initial unique --prefix Vharness --top-module panelsim_harness");
    /* The harness gives an X to each input that is left open. */
    tool_add_all(tool, plan->has_twin ? "--x-assign unique" : "--x-assign fast");
    if (plan->is_timed) {
        /* Verilator 5.006 gives the delays of an inlined module its parent's unit of time. */
        tool_add_all(tool, "-fno-inline -Wno-ZERODLY");
    }
    tool_add(tool, "--Mdir");
    tool_add(tool, "%s", job->work);
    tool_add(tool, "-I%s", job->glue);
    return add_text_file(job, "panelsim_harness.sv", plan->harness, error) &&
           run_step(job, "Verilator", error);
}

/* One translation unit builds faster than many, since Verilator's headers are read only once. */
static bool write_model_header(const struct job *job, struct error *error)
{
    struct dirent **entries;
    struct output output;
    char path[PATH_SIZE];

    if (!path_format(path, error, "%s/model.h", job->work) || !output_open(&output, path, error)) {
        return false;
    }
    int count = scandir(job->work, &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        const char *dot = strrchr(entries[i]->d_name, '.');

        if (dot && strcmp(dot, ".cpp") == 0) {
            fprintf(output.stream, "#include \"%s\"\n", entries[i]->d_name);
        }
        free(entries[i]);
    }
    if (count >= 0) {
        free((void *)entries);
    }
    return output_commit(&output, error);
}

static void keep_last_line(char *text)
{
    size_t length = strlen(text);

    if (length > 0 && text[length - 1] == '\n') {
        text[length - 1] = '\0';
    }
    const char *end = strrchr(text, '\n');

    if (end) {
        memmove(text, end + 1, strlen(end + 1) + 1);
    }
}

/* Returns the last line that Verilator prints, for the caller to free. It starts in Perl, which
 * warns first of a missing locale. */
static char *ask_verilator(struct job *job, const char *question, struct error *error)
{
    tool_add(&job->tool, "verilator");
    tool_add_all(&job->tool, question);

    char *answer = run_step(job, "Verilator", error)
                       ? file_read(job->log, MAX_ANSWER_SIZE, NULL, error)
                       : NULL;
    if (answer) {
        keep_last_line(answer);
    }
    return answer;
}

/* The runtime that ships with the program fits only the Verilator that it was built with. */
static bool add_runtime(struct job *job, const char *root, const char *version, struct error *error)
{
    static const char *const SOURCES[] = {"verilated", "verilated_threads", "verilated_dpi"};
    struct tool *tool = &job->tool;
    char library[PATH_SIZE];

    if (strstr(version, " " PANELSIM_VERILATOR_VERSION " ")) {
        if (!locate_shipped(library, "lib/panelsim/libverilator_runtime.a", error)) {
            return false;
        }
        tool_add(tool, "%s", library);
        return true;
    }
    tool_add_all(tool, "-DVL_USER_FINISH -DVL_USER_STOP -DVL_USER_WARN");
    tool_add(tool, "%s/design_events.cpp", job->glue);
    for (size_t i = 0; i < COUNT_OF(SOURCES); i++) {
        tool_add(tool, "%s/include/%s.cpp", root, SOURCES[i]);
    }
    return true;
}

static void add_features(struct job *job, const char *root)
{
    struct tool *tool = &job->tool;

    if (job->plan->settings) {
        tool_add(tool, "%s/design_signals.cpp", job->glue);
    }
    if (job->plan->has_twin) {
        tool_add(tool, "-DPANELSIM_TWIN");
    }
    if (job->plan->is_timed) {
        tool_add_all(tool, "-DPANELSIM_TIMED -std=gnu++20");
        tool_add(tool, "%s/include/verilated_timing.cpp", root);
    }
}

static bool compile_with(struct job *job, const char *root, const char *version,
                         struct error *error)
{
    struct tool *tool = &job->tool;

    tool_add_all(tool, "g++ -O3 -w -pipe -fPIC -shared -fvisibility=hidden -fno-plt "
                       "-Wl,--no-undefined");
    /* A wide load of clock flags that were just stored byte by byte stalls at every edge. */
    tool_add_all(tool, "-fno-tree-slp-vectorize -fno-store-merging");
    tool_add(tool, "-I%s", job->work);
    tool_add(tool, "-I%s/include", root);
    tool_add(tool, "-I%s/include/vltstd", root);
    tool_add(tool, "%s/design_module.cpp", job->glue);
    add_features(job, root);
    compiler_add_foreign_sources(&job->build->sources, tool);
    tool_add_all(tool, "-x none");
    if (!add_runtime(job, root, version, error)) {
        return false;
    }
    tool_add_all(tool, "-pthread -o");
    tool_add(tool, "%s/module.so", job->work);
    return run_step(job, "g++", error);
}

static bool compile(struct job *job, struct error *error)
{
    char *root = ask_verilator(job, "--getenv VERILATOR_ROOT", error);
    char *version = root ? ask_verilator(job, "--version", error) : NULL;
    bool ok = version && compile_with(job, root, version, error);

    free(root);
    free(version);
    return ok;
}

static bool keep_module(const struct job *job, const char *module_path, struct error *error)
{
    char built[PATH_SIZE];

    if (!build_is_current(job->build)) {
        return FAIL(error, "the design's files changed while it was being built; run this again");
    }
    if (!path_format(built, error, "%s/module.so", job->work)) {
        return false;
    }
    return rename(built, module_path) == 0 ||
           FAIL_IN(error, module_path, "cannot write: %s", strerror(errno));
}

static bool make_module(struct job *job, const char *module_path, struct error *error)
{
    if (!path_format(job->work, error, "%s/work", job->build->folder) ||
        !path_format(job->log, error, "%s/build.log", job->build->folder) ||
        !folder_create(job->work, error)) {
        return false;
    }
    cache_clear(job->work);

    bool ok = verilate(job, error) && write_model_header(job, error) && compile(job, error) &&
              keep_module(job, module_path, error);
    tool_free(&job->tool);
    cache_clear(job->work);
    return ok;
}

static bool name_module(const struct job *job, char *module_path, struct error *error)
{
    const struct module_plan *plan = job->plan;
    struct digest digest = {0};
    char text[DIGEST_TEXT_SIZE];
    char path[2 * PATH_SIZE];

    for (size_t i = 0; i < COUNT_OF(GLUE_FILES); i++) {
        text_format(path, sizeof path, "%s/%s", job->glue, GLUE_FILES[i]);
        digest_add_file(&digest, path);
    }
    digest_add_text(&digest, build_recorded(job->build, "digest"));
    digest_add_text(&digest, plan->harness);
    digest_add_text(&digest, plan->settings ? plan->settings : "none");
    digest_add_text(&digest, plan->is_timed ? "timed" : "");
    digest_add_text(&digest, plan->net_delay);
    digest_add_text(&digest, plan->has_twin ? "twin" : "");
    digest_format(digest, text);
    return path_format(module_path, error, "%s/%s.so", job->build->cache, text);
}

bool build_module(struct build *build, const struct module_plan *plan, char *module_path,
                  struct error *error)
{
    struct job job = {.build = build, .plan = plan};
    int lock = -1;
    bool ok = locate_shipped(job.glue, "share/panelsim/glue", error) &&
              name_module(&job, module_path, error) && cache_lock(build->folder, &lock, error);

    if (ok && !path_exists(module_path)) {
        if (plan->announce) {
            plan->announce(plan->context);
        }
        ok = make_module(&job, module_path, error);
    }
    cache_unlock(lock);
    return ok;
}
