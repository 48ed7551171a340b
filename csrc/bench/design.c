#include "bench/design.h"

#include <dlfcn.h>
#include <limits.h>
#include <string.h>

#include "core/file.h"

enum {
    RESET_CYCLES = 8,
};

static void clear_inputs(const struct harness_ports *ports)
{
    for (size_t i = 0; i < HARNESS_CLOCKS; i++) {
        *ports->clocks[i] = 0;
    }
    *ports->reset = 0;
    *ports->control = 0;
    *ports->stream = 0;
    *ports->panel = 0;
}

bool design_open(struct design *design, const char *module_path, uint64_t seed, struct error *error)
{
    char path[PATH_SIZE];

    /* A name with no slash would be looked for among the system's libraries. */
    if (!path_format(path, error, "%s%s", module_path[0] == '/' ? "" : "./", module_path)) {
        return false;
    }
    /* Never unloaded: Verilator's runtime leaves thread-local destructors behind. */
    void *module = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!module) {
        return FAIL(error, "cannot load the design: %s", dlerror());
    }
    design->abi = dlsym(module, DESIGN_ABI_SYMBOL);
    if (!design->abi) {
        return FAIL_IN(error, module_path, "not a design built for this version of panelsim");
    }
    void *lister = dlsym(module, DESIGN_SIGNALS_SYMBOL);

    memcpy(&design->list_signals, &lister, sizeof lister);
    design->timing = dlsym(module, DESIGN_TIMING_SYMBOL);
    design->catch_up = NULL;
    design->ports.unknown = NULL;
    design->observe = NULL;
    design->instance =
        design->abi->create(seed ? (int)(seed % (INT_MAX - 1)) + 1 : 0, &design->ports);
    clear_inputs(&design->ports);
    return true;
}

void design_close(struct design *design)
{
    design->abi->destroy(design->instance);
    design->instance = NULL;
}

struct clock design_reset(const struct design *design, struct clock_rate rate)
{
    struct clock clock = clock_start(rate, 0);

    *design->ports.reset = 1;
    design_set_clock(design, 0);
    for (int cycle = 0; cycle < RESET_CYCLES; cycle++) {
        design_set_clock(design, 1);
        design_set_clock(design, 0);
        clock_take(&clock, &clock.rise);
        clock_take(&clock, &clock.fall);
    }
    *design->ports.reset = 0;
    design_evaluate(design);
    return clock;
}
