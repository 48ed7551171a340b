#include "bench/verilator/dut.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/dut_signals.h"
#include "bench/harness.h"
#include "bench/memories/load.h"
#include "bench/memories/readmem.h"
#include "bench/verilator/liveness.h"
#include "bench/verilator/missing.h"
#include "bench/verilator/route.h"
#include "bench/verilator/state.h"
#include "core/file.h"
#include "core/text.h"

struct verilated {
    struct dut dut;
    bool is_traced;
    struct build build;
    struct inspection inspection;
    struct cone state; /* its netlist is NULL unless a proof is wanted */
    char module_path[PATH_SIZE];
    struct design design; /* its instance is NULL unless it is open */
    struct recurrence recurrence;
    struct dut_bench bench;
};

static void close_dut(struct dut *dut)
{
    struct verilated *verilated = (struct verilated *)dut;

    if (verilated->design.instance) {
        design_close(&verilated->design);
    }
    recurrence_free(&verilated->recurrence);
    cone_close(&verilated->state);
    inspection_close(&verilated->inspection);
    build_close(&verilated->build);
    free(verilated);
}

static struct dut *elaborate(const struct recipe *recipe, bool is_traced, struct error *error)
{
    struct verilated *verilated = calloc(1, sizeof *verilated);

    if (!verilated) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    const struct cells *cells = &verilated->build.cells;

    verilated->is_traced = is_traced;
    if (!build_open(&verilated->build, recipe, error)) {
        close_dut(&verilated->dut);
        return NULL;
    }
    verilated->dut.top = verilated->build.netlist.top->path;
    verilated->dut.signals = verilated->build.outline.signals;
    verilated->dut.cells = cells->cells;
    verilated->dut.cell_count = cells->count;
    verilated->dut.generator_count = cells->generator_count;
    memcpy(verilated->dut.generators, cells->generators, sizeof cells->generators);
    return &verilated->dut;
}

static bool inspect(struct dut *dut, const struct build_request *request, struct error *error)
{
    struct verilated *verilated = (struct verilated *)dut;
    const struct build *build = &verilated->build;
    const struct cone *cone = &verilated->inspection.cone;

    inspection_close(&verilated->inspection);
    cone_close(&verilated->state);
    return inspection_open(&verilated->inspection, build, request, &dut->hazards, error) &&
           missing_check(build, cone, dut->left_out, error) &&
           cells_inspect(&build->cells, cone, error) &&
           (dut->generator_count == 0 || liveness_find(build, request->harness, dut, error)) &&
           (!request->proved_pins || state_find(&verilated->state, build, request, dut, error));
}

/* Returns the harness and then the settings, each with its terminator, for the caller to free. */
static char *write_texts(const struct verilated *verilated, const struct harness_plan *plan,
                         struct error *error)
{
    char *text = NULL;
    size_t size;
    FILE *stream = open_memstream(&text, &size);

    if (!stream) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    fputs(HARNESS_HEAD, stream);
    harness_write_body(stream, &verilated->dut, &verilated->build.recipe->params, plan);
    bool ok = memories_write_loads(stream, &verilated->dut, verilated->build.recipe, false, error);

    inspection_write_undriven(&verilated->inspection, stream);
    /* design_twin.h looks for this X. */
    fprintf(stream, "  assign status_o = {1'b%c, status[62:0]};\nendmodule\n",
            verilated->inspection.has_twin ? 'x' : '0');
    fputc('\0', stream);
    if (verilated->state.netlist) {
        state_write_settings(&verilated->state, stream);
    }
    ok = (fclose(stream) == 0 || FAIL_MEMORY(error)) && ok;
    if (!ok) {
        free(text);
        return NULL;
    }
    return text;
}

static bool compile(struct dut *dut, const struct build_request *request, struct error *error)
{
    struct verilated *verilated = (struct verilated *)dut;
    const struct inspection *inspection = &verilated->inspection;
    char *texts = write_texts(verilated, request->harness, error);

    if (!texts) {
        return false;
    }
    const char *state_settings = verilated->state.netlist ? texts + strlen(texts) + 1 : NULL;
    const struct module_plan plan = {
        .harness = texts,
        .settings = verilated->is_traced ? LIST_ALL_SIGNALS : state_settings,
        .is_timed = inspection->is_timed,
        .net_delay = inspection->net_delay,
        .has_twin = inspection->has_twin,
        .announce = request->announce,
        .context = request->context,
    };
    bool ok = build_module(&verilated->build, &plan, verilated->module_path, error);

    free(texts);
    return ok;
}

static struct clock_route route(const struct dut *dut, const struct harness_plan *plan,
                                unsigned pin)
{
    return route_find(&((const struct verilated *)dut)->build, plan, pin);
}

const struct compiler verilator_compiler = {
    elaborate, inspect, compile, close_dut, traced_build_shipped, route};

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

struct start {
    const struct dut_job *job;
    struct checker *checker;
};

static bool try_start(const void *context, const char *folder, char *missing, struct error *error)
{
    const struct start *start = context;
    struct design *design = &((struct verilated *)start->job->dut)->design;

    if (!start_in(start->job, folder, start->checker, error)) {
        return false;
    }
    text_copy(missing, PATH_SIZE, design->ports.missing_file);
    if (missing[0] != '\0') {
        design_close(design);
    }
    return true;
}

/* If the state cannot be watched after all, the run ends as a usual one does. */
static bool start_proof(struct verilated *verilated, const struct proof_plan *proof,
                        struct error *error)
{
    char *unprovable = verilated->dut.unprovable;
    struct dut_bench *bench = &verilated->bench;

    if (!proof) {
        return true;
    }
    if (!state_watch(&verilated->state, &verilated->design, &verilated->recurrence, unprovable,
                     error)) {
        return false;
    }
    bench->recurrence = &verilated->recurrence;
    bench->last_frame = unprovable[0] ? proof->least_frames : 0;
    return recurrence_start(bench->recurrence, proof->stride) || FAIL_MEMORY(error);
}

struct dut_bench *verilated_dut_start(const struct dut_job *job, struct checker *checker,
                                      struct error *error)
{
    struct verilated *verilated = (struct verilated *)job->dut;
    const struct start start = {job, checker};
    const struct readmem_search search = {verilated->build.recipe, job->scenario_file, try_start,
                                          &start};
    char folder[PATH_SIZE];

    if (!readmem_find_folder(&search, folder, error)) {
        return NULL;
    }
    return start_proof(verilated, job->plan.proof, error) ? &verilated->bench : NULL;
}

bool verilated_dut_end(struct dut_job *job, struct error *error)
{
    struct verilated *verilated = (struct verilated *)job->dut;
    const char *missing = verilated->design.ports.missing_file;
    bool ok = missing[0] == '\0' || readmem_fail(missing, error);

    dut_bench_report(&verilated->bench, job);
    recurrence_free(&verilated->recurrence);
    design_close(&verilated->design);
    return ok;
}
