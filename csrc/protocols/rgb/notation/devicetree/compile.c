#include "protocols/rgb/notation/devicetree/compile.h"

#include <errno.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>

#include "bench/tool.h"
#include "core/file.h"
#include "core/output.h"
#include "core/text.h"

enum {
    MAX_OUTPUT_SIZE = 64 << 20,
    MAX_CLIMB = 8,
    OPEN_FOLDERS = 16,
};

/* MAX_CLIMB folders, so that a name with ".." in it stays inside the scratch folder. */
#define CELLAR "/_/_/_/_/_/_/_/_"

struct job {
    const struct mode_source *source;
    struct dts_compiled *compiled;
    char folder[PATH_SIZE];
    char copy[PATH_SIZE];  /* of the source, as UTF-8 */
    char stubs[PATH_SIZE]; /* a folder with a stand-in for each include */
    char output[PATH_SIZE];
    char log_path[PATH_SIZE];
    char *log;
    struct value_list files; /* that cpp reads */
    struct error *error;
};

static bool write_with_folders(char *path, const void *text, size_t size, struct error *error)
{
    char *slash = strrchr(path, '/');

    *slash = '\0';
    bool ok = folder_create(path, error);
    *slash = '/';
    return ok && file_write(path, text, size, error);
}

/* The first line of the log with "error" in it, or else its first line. */
static const char *cut_complaint(char *log)
{
    char *line = strcasestr(log, "error:");

    for (line = line ? line : log; line > log && line[-1] != '\n'; line--) {
    }
    line[strcspn(line, "\n")] = '\0';
    return line;
}

/* As in "board.dts:12:2: error: #error no panel". */
static bool refuse_as_cpp(const struct job *job)
{
    const char *line = cut_complaint(job->log);
    const char *cause = strstr(line, "error: ");
    const char *colon = strchr(line, ':');
    char file[PATH_SIZE];

    while (colon && (colon[1] < '0' || colon[1] > '9')) {
        colon = strchr(colon + 1, ':');
    }
    if (!cause || !colon || colon > cause) {
        return FAIL(job->error, "cpp says: %s", line);
    }
    text_format(file, sizeof file, "%.*s", (int)(colon - line), line);

    struct origin origin = {strcmp(file, job->copy) == 0 ? job->source->path : file,
                            strtoll(colon + 1, NULL, 10)};
    return FAIL_AT(job->error, origin, "cpp says: %s", cause + strlen("error: "));
}

/* As in "Error: FILE:12.3-4 syntax error", or "FILE:12.3-4: ERROR (check): /node: cause". */
static bool refuse_as_dtc(const struct job *job)
{
    const struct extract *extract = &job->compiled->extract;
    char *place = strstr(job->log, EXTRACT_FILE ":");
    char *cause = place ? place + strcspn(place, " ") : job->log;
    size_t index = place ? strtoul(place + strlen(EXTRACT_FILE ":"), NULL, 10) : SIZE_MAX;
    struct origin origin = {0};

    cause[strcspn(cause, "\n")] = '\0';
    cause = strrchr(cause, ':') ? strrchr(cause, ':') + 1 : cause;
    if (index < extract_place_count(extract)) {
        origin = extract_places(extract)[index].origin;
    }
    /* What follows would name a node that stands in for another. */
    char *stand_in = strstr(cause, " /" DT_ELSEWHERE_PREFIX);
    if (stand_in) {
        *stand_in = '\0';
    }
    return FAIL_AT(job->error, origin, "dtc says: %s", cause + strspn(cause, " "));
}

/* Frees the tool. Returns what it wrote, for the caller to free. */
static char *run(struct job *job, struct tool *tool, bool (*refuse)(const struct job *),
                 size_t *size)
{
    bool succeeded = false;

    tool_add(tool, "-o");
    tool_add_path(tool, job->output);

    bool ok = tool_run(tool, job->log_path, &succeeded, job->error);
    tool_free(tool);
    free(job->log);
    job->log = ok ? file_read(job->log_path, MAX_OUTPUT_SIZE, NULL, job->error) : NULL;
    if (!job->log || !(succeeded || refuse(job))) {
        return NULL;
    }
    char *output = file_read(job->output, MAX_OUTPUT_SIZE, size, job->error);

    job->error->file[0] = '\0';
    return output;
}

static char *run_cpp(struct job *job, const char *options)
{
    const struct mode_source *source = job->source;
    const char *path = source->path ? source->path : "";
    struct tool tool = {0};

    tool_add_all(&tool, "cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp");
    /* Zephyr's boards define these two for their overlays. */
    tool_add_all(&tool, "-DDT_FREQ_K(x)=((x)*1000) -DDT_FREQ_M(x)=((x)*1000000)");
    tool_add_all(&tool, options);
    if (path_base_name(path) == path) {
        tool_add(&tool, "-iquote.");
    } else {
        tool_add(&tool, "-iquote%.*s", (int)(path_base_name(path) - path), path);
    }
    for (size_t i = 0; i < source->includes.count; i++) {
        tool_add(&tool, "-I%s", source->includes.items[i].value);
    }
    for (size_t i = 0; i < source->defines.count; i++) {
        tool_add(&tool, "-D");
        tool_add(&tool, "%s", source->defines.items[i].value);
    }
    for (size_t i = 0; i < source->undefines.count; i++) {
        tool_add(&tool, "-U");
        tool_add(&tool, "%s", source->undefines.items[i].value);
    }
    tool_add(&tool, "-I%s", job->stubs);
    tool_add_path(&tool, job->copy);
    return run(job, &tool, refuse_as_cpp, NULL);
}

/* Takes the next file of a rule for make, and undoes its escapes in place. NULL after the last. */
static const char *take_prerequisite(char **rule)
{
    char *from = *rule;

    while (*from == ' ' || *from == '\n' || dt_after(from, "\\\n")) {
        from++;
    }
    char *word = from;
    char *to = from;

    for (; *from && *from != ' ' && *from != '\n'; from++) {
        from += dt_after(from, "\\ ") || dt_after(from, "\\#") || dt_after(from, "$$");
        *to++ = *from;
    }
    *rule = from + (*from != '\0');
    *to = '\0';
    return to > word ? word : NULL;
}

static bool can_have_stub(const char *name)
{
    size_t climb = 0;

    for (const char *up = name; (up = strstr(up, "..")); up += 2) {
        climb++;
    }
    return name[0] != '/' && climb <= MAX_CLIMB && !strpbrk(name, "\"\\");
}

/*
 * cpp lists the files that it found and those that it did not alike. The stubs are searched last,
 * so one for a file that it found does no harm.
 */
static bool write_stubs(struct job *job, char *rule)
{
    char path[PATH_SIZE];
    char text[2 * PATH_SIZE];

    (void)take_prerequisite(&rule);
    for (const char *name; (name = take_prerequisite(&rule));) {
        struct setting file = {"", name, {0}};

        if (!value_list_add(&job->files, job->compiled->extract.arena, file, job->error)) {
            return false;
        }
        text_format(text, sizeof text, DTS_MISSING " \"%s\"\n", name);
        if (can_have_stub(name) && !(path_format(path, job->error, "%s/%s", job->stubs, name) &&
                                     write_with_folders(path, text, strlen(text), job->error))) {
            return false;
        }
    }
    return true;
}

static bool make_extract(struct job *job)
{
    const struct mode_source *source = job->source;
    struct dts_compiled *compiled = job->compiled;
    char *rule = run_cpp(job, "-M -MG -MT rule");
    char *text = rule && write_stubs(job, rule)
                     ? run_cpp(job, "-dU -Wundef -fno-diagnostics-show-caret")
                     : NULL;
    struct dts_text input = {text, job->copy, source->includes};
    struct dts_cpp_run cpp = {source->path, job->copy, job->files,
                              text,         job->log,  source->undefines};
    bool ok = text &&
              dts_read_statements(&input, &compiled->extract, &compiled->missing, job->error) &&
              dts_find_doubts(&cpp, &compiled->doubts, compiled->extract.arena, job->error);

    free(rule);
    free(text);
    return ok;
}

static bool make_blob(struct job *job)
{
    struct dts_compiled *compiled = job->compiled;
    const struct bytes *text = &compiled->extract.text;
    struct tool tool = {0};

    if (!file_write(job->copy, text->data, text->size, job->error)) {
        return false;
    }
    tool_add_all(&tool, "dtc -q -@ -I dts -O dtb");
    tool_add_path(&tool, job->copy);
    compiled->blob = run(job, &tool, refuse_as_dtc, &compiled->size);
    return compiled->blob != NULL;
}

static bool furnish(struct job *job)
{
    const char *text = job->source->text;
    struct error *error = job->error;

    return path_format(job->copy, error, "%s/copy" CELLAR "/panelsim-source", job->folder) &&
           path_format(job->stubs, error, "%s/stubs" CELLAR, job->folder) &&
           path_format(job->output, error, "%s/output", job->folder) &&
           path_format(job->log_path, error, "%s/log", job->folder) &&
           folder_create(job->stubs, error) &&
           write_with_folders(job->copy, text, strlen(text), error);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

bool dts_compile(const struct mode_source *source, struct dts_compiled *compiled,
                 struct error *error)
{
    const char *parent = getenv("TMPDIR");
    struct job job = {.source = source, .compiled = compiled, .error = error};

    for (size_t i = 0; i < source->includes.count; i++) {
        if (!path_is_folder(source->includes.items[i].value)) {
            return FAIL_IN(error, source->includes.items[i].value, "--include needs a folder");
        }
    }
    parent = parent && parent[0] == '/' ? parent : "/tmp";
    if (!path_format(job.folder, error, "%s/panelsim-XXXXXX", parent)) {
        return false;
    }
    if (!mkdtemp(job.folder)) {
        return FAIL_IN(error, parent, "cannot create a folder here: %s", strerror(errno));
    }
    bool ok = furnish(&job) && make_extract(&job) && make_blob(&job);

    free(job.log);
    (void)nftw(job.folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    return ok;
}

void dts_compiled_free(struct dts_compiled *compiled)
{
    extract_free(&compiled->extract);
    free(compiled->blob);
}
