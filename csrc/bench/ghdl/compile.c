/* Runs a design through time 0 to learn its signals. GHDL builds it anew, in memory, for each run.
 */
#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench/cache.h"
#include "bench/ghdl/ghdl.h"
#include "bench/ghdl/link.h"
#include "core/file.h"
#include "core/text.h"

enum {
    MAX_LIST_SIZE = 256 << 20,
};

/* Each refuses some things that the other takes. */
static const char *const STANDARDS[] = {"--std=93c", "--std=08"};
static const char *const SHIPPED_FILES[] = {"support.vhd", "primitives.vhd"};

struct trial {
    char list[PATH_SIZE];
    char *log;
};

static bool run_trial(const struct ghdl_dut *ghdl, struct trial *trial, struct error *error)
{
    struct tool tool = {0};
    bool succeeded;
    bool ok = ghdl_start_command(ghdl, NULL, &tool, error);

    unlink(trial->list);
    tool_add(&tool, REMOTE_LIST "%s", trial->list);
    ok = ok && tool_run(&tool, ghdl->log, &succeeded, error);
    tool_free(&tool);
    free(trial->log);
    trial->log = ok ? ghdl_read_log(ghdl, error) : NULL;
    return trial->log != NULL;
}

/* Moves on to a folder that has the file which the design last failed to open. */
static bool try_folders(struct ghdl_dut *ghdl, struct trial *trial, struct error *error)
{
    char missing[PATH_SIZE] = "";
    char path[2 * PATH_SIZE];

    for (size_t attempt = 0;
         sources_memory_folder(ghdl->design.recipe, NULL, attempt, ghdl->run_folder); attempt++) {
        text_format(path, sizeof path, "%s/%s", ghdl->run_folder, missing);
        if (attempt > 0 && !path_exists(path)) {
            continue;
        }
        if (!run_trial(ghdl, trial, error)) {
            return false;
        }
        ghdl_find_missing_file(trial->log, missing);
        if (missing[0] == '\0') {
            break;
        }
    }
    return trial->log != NULL;
}

static size_t count_errors(const char *log)
{
    size_t count = 0;

    if (strstr(log, "before VHDL 2008") ||
        strstr(log, "actual expression must be globally static")) {
        return SIZE_MAX;
    }
    for (const char *end = strchr(log, '\n'); end; log = end + 1, end = strchr(log, '\n')) {
        count += !memmem(log, (size_t)(end - log), ":warning:", strlen(":warning:"));
    }
    return count;
}

/*
 * It is of no account here if the design stops at time 0. If no standard will do, the one with the
 * fewest errors is taken to be meant.
 */
static bool find_standard(struct ghdl_dut *ghdl, struct trial *trial, struct error *error)
{
    size_t fewest = SIZE_MAX;

    for (size_t i = 0; i < COUNT_OF(STANDARDS) && fewest > 0; i++) {
        ghdl->standard = STANDARDS[i];
        if (!try_folders(ghdl, trial, error)) {
            return false;
        }
        if (path_exists(trial->list)) {
            return true;
        }
        bool was_analysed = strstr(trial->log, "error during elaboration");
        size_t errors = was_analysed ? 0 : count_errors(trial->log);

        if (errors <= fewest) {
            fewest = errors;
            ghdl_fail(trial->log,
                      was_analysed ? "GHDL cannot elaborate the design"
                                   : "GHDL cannot build the design",
                      error);
        }
    }
    return false;
}

static bool list_signals(struct ghdl_dut *ghdl, struct error *error)
{
    struct trial trial = {0};
    bool ok = path_format(trial.list, error, "%s/signals", ghdl->folder) &&
              ghdl_write_copies(ghdl, error) && find_standard(ghdl, &trial, error);
    char *list = ok ? file_read(trial.list, MAX_LIST_SIZE, NULL, error) : NULL;

    ok = list && ghdl_take_signals(ghdl, list, error);
    free(list);
    free(trial.log);
    return ok;
}

static bool make_folder(struct ghdl_dut *ghdl, struct error *error)
{
    char cache[PATH_SIZE];

    if (!cache_folder(cache, error) || !path_format(ghdl->folder, error, "%s/ghdl-XXXXXX", cache)) {
        return false;
    }
    if (!mkdtemp(ghdl->folder)) {
        return FAIL_IN(error, cache, "cannot write: %s", strerror(errno));
    }
    return path_format(ghdl->log, error, "%s/log", ghdl->folder) &&
           path_format(ghdl->wires, error, "%s/wires", ghdl->folder);
}

static bool prepare_design(struct vhdl_design *design, const struct recipe *recipe,
                           struct error *error)
{
    char path[PATH_SIZE];

    for (size_t i = 0; i < COUNT_OF(SHIPPED_FILES); i++) {
        if (!ghdl_locate(path, SHIPPED_FILES[i], error) ||
            !vhdl_add_file(&design->vhdl, path, RANK_SHIPPED, error)) {
            return false;
        }
    }
    if (!vhdl_read(design, recipe, error) || !vhdl_choose_top(design, error) ||
        !vhdl_bind(design, error)) {
        return false;
    }
    if (recipe->wraps_integers) {
        vhdl_wrap_integers(design);
    }
    vhdl_complete_choices(design);
    vhdl_give_start_values(design);
    vhdl_complete_sensitivity(design);
    vhdl_hook_ports(design);
    return vhdl_set_generics(design, error);
}

static void close_dut(struct dut *dut)
{
    struct ghdl_dut *ghdl = (struct ghdl_dut *)dut;

    cache_clear(ghdl->folder);
    rmdir(ghdl->folder);
    vhdl_free(&ghdl->design);
    bytes_free(&ghdl->signals);
    bytes_free(&ghdl->hooks);
    free(ghdl);
}

static struct dut *elaborate(const struct recipe *recipe, bool is_traced, struct error *error)
{
    if (is_traced) {
        (void)FAIL(error, "GHDL dumps only the pins; give --waves without 'design'");
        return NULL;
    }
    struct ghdl_dut *ghdl = calloc(1, sizeof *ghdl);

    if (!ghdl) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    if (!ghdl_is_installed(error) || !prepare_design(&ghdl->design, recipe, error) ||
        !make_folder(ghdl, error) || !list_signals(ghdl, error) ||
        !vhdl_list_generators(&ghdl->design, &ghdl->dut, error)) {
        close_dut(&ghdl->dut);
        return NULL;
    }
    return &ghdl->dut;
}

static bool inspect(struct dut *dut, const struct build_request *request, struct error *error)
{
    const struct vhdl_design *design = &((struct ghdl_dut *)dut)->design;

    text_copy(dut->unprovable, sizeof dut->unprovable, "only Verilator can watch its state");
    if (request->ignores_delays) {
        return FAIL(error, "GHDL cannot ignore delays");
    }
    vhdl_find_live_clocks(design, dut, request);
    return vhdl_check_stand_ins(design, dut, request, error);
}

static struct clock_route route(const struct dut *dut, const struct harness_plan *plan,
                                unsigned pin)
{
    return vhdl_route(&((const struct ghdl_dut *)dut)->design, dut, plan, pin);
}

static bool compile(struct dut *dut, const struct build_request *request, struct error *error)
{
    struct ghdl_dut *ghdl = (struct ghdl_dut *)dut;

    return ghdl_write_wires(ghdl, request->harness, error) && ghdl_write_copies(ghdl, error);
}

const struct compiler ghdl_compiler = {elaborate, inspect, compile, close_dut, NULL, route};
