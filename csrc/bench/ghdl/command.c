/* GHDL's command line, the copies that it reads, and what it says about them. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>

#include "bench/ghdl/ghdl.h"
#include "core/file.h"
#include "core/output.h"
#include "core/text.h"

enum {
    /* Of a longer log, only the two ends are read. */
    LOG_END_SIZE = 1 << 16,
    DECIMAL = 10,
    /* The seed of sim/ghdl/support.vhd. */
    START_ZERO = 0,
    START_UNKNOWN = -1,
    MAX_SEED = 2147483398,
};

#define MODULE_FOLDER "lib/panelsim/ghdl"
#define COPY_NAME "%s/%d.vhd"

bool ghdl_locate(char *path, const char *name, struct error *error)
{
    char relative[PATH_SIZE];

    return path_format(relative, error, MODULE_FOLDER "/%s", name) &&
           locate_shipped(path, relative, error);
}

bool ghdl_is_installed(struct error *error)
{
    char path[PATH_SIZE];

    return ghdl_locate(path, "bench.vpi", error) ||
           FAIL(error, "this panelsim cannot run VHDL; install GHDL with its mcode back end (the "
                       "packages ghdl and ghdl-mcode), and build it again");
}

static bool is_needed(const struct vhdl *vhdl, const struct vhdl_file *file)
{
    FOR_EACH_UNIT(unit, vhdl)
    {
        if (unit->file == file && unit->is_needed) {
            return true;
        }
    }
    return false;
}

static bool write_copy(const struct vhdl *vhdl, const struct vhdl_file *file, const char *path,
                       struct error *error)
{
    struct output output;
    int32_t line = 1;

    if (!output_open(&output, path, error)) {
        return false;
    }
    FOR_EACH_UNIT(unit, vhdl)
    {
        if (unit->file == file && unit->is_needed) {
            phrase_write(output.stream, unit->whole, &line);
        }
    }
    fputc('\n', output.stream);
    return output_commit(&output, error);
}

bool ghdl_write_copies(const struct ghdl_dut *ghdl, struct error *error)
{
    const struct vhdl *vhdl = &ghdl->design.vhdl;
    char path[PATH_SIZE];
    int number = 0;

    for (const struct vhdl_file *file = vhdl->files; file; file = file->next, number++) {
        if (is_needed(vhdl, file) && !(path_format(path, error, COPY_NAME, ghdl->folder, number) &&
                                       write_copy(vhdl, file, path, error))) {
            return false;
        }
    }
    return !vhdl->pool.is_broken || FAIL_MEMORY(error);
}

static bool write_seed(const char *path, const struct dut_job *job, struct error *error)
{
    int64_t seed =
        job && job->register_seed ? (int64_t)(job->register_seed % MAX_SEED) + 1 : START_ZERO;
    char text[CAUSE_SIZE];

    text_format(text, sizeof text,
                "package panelsim_run is constant SEED : integer := %" PRId64 "; end;\n",
                job && job->starts_unknown ? START_UNKNOWN : seed);
    return file_write(path, text, strlen(text), error);
}

bool ghdl_start_command(const struct ghdl_dut *ghdl, const struct dut_job *job, struct tool *tool,
                        struct error *error)
{
    const struct vhdl *vhdl = &ghdl->design.vhdl;
    char module[PATH_SIZE];
    char seed[PATH_SIZE];
    int number = 0;

    if (!ghdl_locate(module, "bench.vpi", error) ||
        !path_format(seed, error, "%s/run.vhd", ghdl->folder) || !write_seed(seed, job, error)) {
        return false;
    }
    tool->folder = ghdl->run_folder;
    tool_add_all(tool, "ghdl -c");
    tool_add(tool, "%s", ghdl->standard);
    /* Vendors' tools are lax. An instance that is bound to nothing must not be a mere warning. */
    tool_add_all(tool, "-fsynopsys -frelaxed -fexplicit -Werror=binding -Wno-pure -Wno-shared "
                       "-Wno-hide -Wno-library -Wno-specs -fno-caret-diagnostics");
    tool_add(tool, "--workdir=%s", ghdl->folder);
    tool_add(tool, "%s", seed);
    for (const struct vhdl_file *file = vhdl->files; file; file = file->next, number++) {
        if (is_needed(vhdl, file)) {
            tool_add(tool, COPY_NAME, ghdl->folder, number);
        }
    }
    tool_add(tool, "-r");
    tool_add(tool, "%s", ghdl->design.top->name->text);
    tool_add_all(tool, "--ieee-asserts=disable --max-stack-alloc=0");
    tool_add(tool, "--vpi=%s", module);
    return true;
}

/* Writes the source's path if a copy's starts the text, and returns what follows that. */
static const char *translate_path(const struct ghdl_dut *ghdl, const char *text, FILE *stream)
{
    const struct vhdl_file *file = ghdl->design.vhdl.files;
    size_t length = strlen(ghdl->folder);
    char *end = NULL;

    if (strncmp(text, ghdl->folder, length) != 0 || text[length] != '/') {
        return text;
    }
    for (long number = strtol(text + length + 1, &end, DECIMAL); file && number > 0; number--) {
        file = file->next;
    }
    if (!file || strncmp(end, ".vhd:", strlen(".vhd:")) != 0) {
        return text;
    }
    fprintf(stream, "%s:%ld", file->path, strtol(end + strlen(".vhd:"), &end, DECIMAL));
    /* The column is the copy's. */
    return *end == ':' && isdigit((unsigned char)end[1]) ? end + 1 + strspn(end + 1, "0123456789")
                                                         : end;
}

static void translate_line(const struct ghdl_dut *ghdl, const char *line, FILE *stream)
{
    static const char *const NOISE[] = {"loading VPI module", "VPI module loaded", "  from: "};

    for (size_t i = 0; i < COUNT_OF(NOISE); i++) {
        if (strncmp(line, NOISE[i], strlen(NOISE[i])) == 0) {
            return;
        }
    }
    while (*(line = translate_path(ghdl, line, stream))) {
        fputc(*line++, stream);
    }
}

char *ghdl_read_log(const struct ghdl_dut *ghdl, struct error *error)
{
    FILE *log = file_open(ghdl->log, error);
    char line[2 * PATH_SIZE];
    char *text = NULL;
    size_t size = 0;

    if (!log) {
        return NULL;
    }
    FILE *stream = open_memstream(&text, &size);
    long tail = fseek(log, 0, SEEK_END) == 0 ? ftell(log) - LOG_END_SIZE : 0;

    rewind(log);
    while (stream && fgets(line, sizeof line, log)) {
        translate_line(ghdl, line, stream);
        if (ftell(log) > LOG_END_SIZE && ftell(log) < tail) {
            fseek(log, tail, SEEK_SET);
        }
    }
    fclose(log);
    if (!stream || fclose(stream) != 0) {
        free(text);
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    return text;
}

void ghdl_find_missing_file(const char *log, char *path)
{
    static const char BEFORE[] = "cannot open file \"";
    const char *start = strstr(log, BEFORE);

    start = start ? start + strlen(BEFORE) : "";
    text_format(path, PATH_SIZE, "%.*s", (int)strcspn(start, "\"\n"), start);
}

void ghdl_find_range_error(const char *log, char *place)
{
    const char *start = strstr(log, ":error: bound check failure");
    char path[PATH_SIZE];

    start = start ? start : strstr(log, ":error: index (");
    start = start ? strstr(start, " at ") : NULL;
    start = start ? start + strlen(" at ") : "";
    text_format(path, sizeof path, "%.*s", (int)strcspn(start, "\n"), start);
    text_copy(place, HAZARD_SIZE, path_base_name(path));
}

/* What the design printed, and warnings, come before the cause. */
static const char *find_cause(const char *log)
{
    static const char *const SIGNS[] = {" failure): ", ":error: ", "--stop-delta"};
    const char *line = log;

    for (size_t i = 0; i < COUNT_OF(SIGNS); i++) {
        if (strstr(log, SIGNS[i])) {
            line = strstr(log, SIGNS[i]);
            while (line > log && line[-1] != '\n') {
                line--;
            }
            return line;
        }
    }
    for (const char *end = strchr(line, '\n');
         end && memmem(line, (size_t)(end - line), ":warning:", strlen(":warning:"));
         end = strchr(line, '\n')) {
        line = end + 1;
    }
    return line;
}

bool ghdl_fail(const char *log, const char *what, struct error *error)
{
    char quoted[CAUSE_SIZE / 2] = "";
    char missing[PATH_SIZE];
    char place[HAZARD_SIZE];
    const char *advice = "";

    ghdl_find_missing_file(log, missing);
    if (missing[0] != '\0') {
        return FAIL(error,
                    "the design's file '%s' is not in the working folder, beside the sources or in "
                    "an --include folder",
                    missing);
    }
    ghdl_find_range_error(log, place);
    if (place[0] != '\0') {
        advice = "\nAn index or a value there is out of its range, or two widths differ";
    } else if (strstr(log, "--stop-delta")) {
        advice = "\nLogic with no clock feeds itself, and never settles";
    }
    tool_quote_log(find_cause(log), "", quoted, sizeof quoted);
    return FAIL(error, "%s:%s%s", what, quoted, advice);
}
