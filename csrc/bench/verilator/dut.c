#include "bench/verilator/dut.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/dut_signals.h"
#include "bench/verilator/build/arguments.h"
#include "bench/verilator/build/build.h"
#include "core/file.h"
#include "core/text.h"

struct verilated {
    struct dut dut;
    struct recipe recipe;
    bool is_traced;
    struct arena arena;
    struct build build;
    char module_path[PATH_SIZE];
    struct design design; /* its instance is NULL unless it is open */
    struct dut_bench bench;
};

static void close_dut(struct dut *dut)
{
    struct verilated *verilated = (struct verilated *)dut;

    if (verilated->design.instance) {
        design_close(&verilated->design);
    }
    build_close(&verilated->build);
    arena_free(&verilated->arena);
    free(verilated);
}

static struct dut *elaborate(const struct recipe *recipe, bool is_traced, struct error *error)
{
    struct verilated *verilated = calloc(1, sizeof *verilated);

    if (!verilated) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    verilated->recipe = *recipe;
    verilated->is_traced = is_traced;
    verilated->build.lock = -1;
    if ((is_traced && !traced_amend(&verilated->recipe, &verilated->arena, error)) ||
        !build_open(&verilated->build, &verilated->recipe, error)) {
        close_dut(&verilated->dut);
        return NULL;
    }
    verilated->dut = (struct dut){verilated->build.top, verilated->build.signals};
    return &verilated->dut;
}

static bool compile(struct dut *dut, const struct harness_plan *harness,
                    void (*announce)(void *context), void *context, struct error *error)
{
    struct verilated *verilated = (struct verilated *)dut;
    char *text = harness_write(&verilated->build, harness, error);
    bool ok = text && build_module(&verilated->build, text, announce, context,
                                   verilated->module_path, error);

    free(text);
    /* This lets go of the cache, which another run may be waiting for. */
    build_close(&verilated->build);
    return ok;
}

const struct compiler verilator_compiler = {recipe_check, elaborate, compile, close_dut,
                                            traced_build_shipped};

/* Where a $readmem file may be: in the working folder, or beside the scenario or a source. */
static bool folder_to_try(const struct dut_job *job, size_t attempt, char *folder)
{
    const struct recipe *recipe = &((const struct verilated *)job->dut)->recipe;
    struct error ignored;

    if (attempt < 2) {
        return path_beside(folder, attempt ? job->scenario_file : NULL, ".", &ignored);
    }
    attempt -= 2;
    if (attempt < recipe->files.count) {
        return path_beside(folder, recipe->files.items[attempt].value, ".", &ignored);
    }
    attempt -= recipe->files.count;
    return attempt < recipe->includes.count &&
           path_format(folder, &ignored, "%s", recipe->includes.items[attempt].value);
}

static bool start_in(const struct dut_job *job, const char *folder, struct checker *checker,
                     struct error *error)
{
    struct verilated *verilated = (struct verilated *)job->dut;
    struct design *design = &verilated->design;
    int here = open(".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    bool ok = here >= 0 && chdir(folder) == 0;

    if (!ok) {
        (void)FAIL_IN(error, folder, "cannot enter this folder: %s", strerror(errno));
    }
    ok = ok && design_open(design, verilated->module_path, job->register_seed, error) &&
         (!verilated->is_traced || dut_signals_watch(checker_annotations(checker), design, error));
    if (ok) {
        dut_bench_start(&verilated->bench, design, &job->plan, checker);
    }
    if (here >= 0) {
        ok = (fchdir(here) == 0 || FAIL(error, "cannot return to the working folder")) && ok;
        close(here);
    }
    return ok;
}

static bool fail_for_missing(const char *file, struct error *error)
{
    return FAIL(error,
                "the design's $readmem file '%s' is not in the working folder, beside the sources "
                "or in an --include folder",
                file);
}

struct dut_bench *verilated_dut_start(const struct dut_job *job, struct checker *checker,
                                      struct error *error)
{
    struct verilated *verilated = (struct verilated *)job->dut;
    char missing[PATH_SIZE] = "";
    char folder[PATH_SIZE];
    char path[2 * PATH_SIZE];

    for (size_t attempt = 0; folder_to_try(job, attempt, folder); attempt++) {
        text_format(path, sizeof path, "%s/%s", folder, missing);
        if (!path_exists(path)) {
            continue;
        }
        if (!start_in(job, folder, checker, error)) {
            return NULL;
        }
        if (verilated->design.ports.missing_file[0] == '\0') {
            return &verilated->bench;
        }
        text_copy(missing, sizeof missing, verilated->design.ports.missing_file);
        design_close(&verilated->design);
    }
    fail_for_missing(missing, error);
    return NULL;
}

bool verilated_dut_end(struct dut_job *job, struct error *error)
{
    struct verilated *verilated = (struct verilated *)job->dut;
    const char *missing = verilated->design.ports.missing_file;
    bool ok = missing[0] == '\0' || fail_for_missing(missing, error);

    job->ending = verilated->bench.ending;
    job->end_ps = verilated->bench.now_ps;
    design_close(&verilated->design);
    return ok;
}
