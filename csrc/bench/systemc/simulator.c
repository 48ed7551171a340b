/* The SystemC bench, on which the board's delays really happen. It runs Verilated designs. */
#include <dlfcn.h>
#include <inttypes.h>
#include <stdlib.h>

#include "bench/systemc/platform.h"
#include "bench/verilator/dut.h"
#include "core/file.h"

#define KERNEL_MODULE "lib/panelsim/systemc/kernel.so"

static bool find_kernel(char *path, struct error *error)
{
    return locate_shipped(path, KERNEL_MODULE, error) ||
           FAIL(error, "this panelsim has no SystemC bench; install SystemC (libsystemc-dev), and "
                       "build it again");
}

static bool is_installed(struct error *error)
{
    char path[PATH_SIZE];

    return find_kernel(path, error);
}

static bool open_platform(struct bench *bench, const struct board *board, const struct panel *panel,
                          struct random random, struct error *error)
{
    char path[PATH_SIZE];

    if (!find_kernel(path, error)) {
        return false;
    }
    /* Never unloaded: SystemC keeps memory pools of its own. */
    void *module = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!module) {
        return FAIL(error, "cannot load the SystemC bench: %s", dlerror());
    }
    struct platform *platform = calloc(1, sizeof *platform);

    bench->state = platform;
    if (!platform) {
        return FAIL_MEMORY(error);
    }
    platform->cable = cable_draw(board, panel, random);
    platform->kernel = dlsym(module, KERNEL_ABI_SYMBOL);
    return platform->kernel || FAIL_IN(error, path, "not built for this version of panelsim");
}

static struct checker *new_checker(struct bench *bench, struct check_config config,
                                   struct error *error)
{
    struct platform *platform = bench->state;

    config.remainder = &platform->cable.remainder;

    struct checker *checker = checker_new(&config, error);
    if (!checker || !(config.board->delayed | config.board->jittery)) {
        return checker;
    }
    platform->corner_checker = corner_checker_attach(checker, config, error);
    if (!platform->corner_checker) {
        checker_free(checker);
        return NULL;
    }
    return checker;
}

static void add_notes(const struct bench *bench, const struct panel *panel, struct result *result)
{
    const struct platform *platform = bench->state;

    if (platform->cable.is_random) {
        result_note(result, "run on the SystemC bench, with the wires of --seed %" PRId64,
                    bench->seed);
    } else {
        result_note(result, "run on the SystemC bench");
    }
    panel_endpoint_report(&platform->panel_end, panel, result);
}

const struct simulator systemc_simulator = {
    .name = "systemc",
    .title = "Verilator",
    .is_installed = is_installed,
    .open = open_platform,
    .new_checker = new_checker,
    .add_notes = add_notes,
    .run_model = systemc_run_model,
    .run_design = systemc_run_design,
    .run_bridge = systemc_run_bridge,
    .run_dut = systemc_run_dut,
    .compiler = &verilator_compiler,
};
