/* The second step: the design inside its harness, as a module that a bench can load. */
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "bench/verilator/build/arguments.h"
#include "bench/verilator/build/build_internal.h"
#include "core/file.h"
#include "core/output.h"
#include "core/text.h"

enum {
    MAX_ANSWER_SIZE = 64 << 10,
};

static const char *const GLUE_FILES[] = {"design_module.cpp", "design_events.cpp",
                                         "design_events.h", "design_abi.h", "harness_ports.svh"};

struct job {
    const struct build *build;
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

static bool verilate(struct job *job, const char *harness, struct error *error)
{
    const struct build *build = job->build;
    json_int_t dialect = json_integer_value(json_object_get(build->outline, "dialect"));
    char path[PATH_SIZE];

    if (!path_format(path, error, "%s/panelsim_harness.sv", build->folder) ||
        !file_write(path, harness, strlen(harness), error)) {
        return false;
    }
    recipe_add_sources(build->recipe, (unsigned)dialect, &job->tool);
    tool_add_all(&job->tool, "--cc -O3 --x-assign fast --x-initial unique --prefix Vharness "
                             "--top-module panelsim_harness --Mdir");
    tool_add(&job->tool, "%s", job->work);
    tool_add(&job->tool, "-I%s", job->glue);
    tool_add(&job->tool, "%s", path);
    return run_step(job, "Verilator", error);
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

static bool compile_with(struct job *job, const char *root, const char *version,
                         struct error *error)
{
    struct tool *tool = &job->tool;

    tool_add_all(tool, "g++ -O3 -w -pipe -fPIC -shared -fvisibility=hidden -fno-plt "
                       "-Wl,--no-undefined");
    tool_add(tool, "-I%s", job->work);
    tool_add(tool, "-I%s/include", root);
    tool_add(tool, "-I%s/include/vltstd", root);
    tool_add(tool, "%s/design_module.cpp", job->glue);
    recipe_add_foreign_sources(job->build->recipe, tool);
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

static bool make_module(struct job *job, const char *harness, const char *module_path,
                        struct error *error)
{
    if (!path_format(job->work, error, "%s/work", job->build->folder) ||
        !path_format(job->log, error, "%s/build.log", job->build->folder) ||
        !folder_create(job->work, error)) {
        return false;
    }
    cache_clear(job->work);

    bool ok = verilate(job, harness, error) && write_model_header(job, error) &&
              compile(job, error) && keep_module(job, module_path, error);
    tool_free(&job->tool);
    cache_clear(job->work);
    return ok;
}

bool build_module(struct build *build, const char *harness, void (*announce)(void *context),
                  void *context, char *module_path, struct error *error)
{
    struct digest digest = {0};
    struct job job = {.build = build};
    char text[DIGEST_TEXT_SIZE];
    char path[2 * PATH_SIZE];

    if (!locate_shipped(job.glue, "share/panelsim/glue", error)) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(GLUE_FILES); i++) {
        text_format(path, sizeof path, "%s/%s", job.glue, GLUE_FILES[i]);
        digest_add_file(&digest, path);
    }
    digest_add_text(&digest, netlist_text(build->outline, "digest"));
    digest_add_text(&digest, harness);
    digest_format(digest, text);
    if (!path_format(module_path, error, "%s/%s.so", build->cache, text)) {
        return false;
    }
    if (path_exists(module_path)) {
        return true;
    }
    if (announce) {
        announce(context);
    }
    return make_module(&job, harness, module_path, error);
}
