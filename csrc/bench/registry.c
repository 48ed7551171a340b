/* The one place that lists the simulators. */
#include "bench/bench.h"

extern const struct simulator verilator_simulator, icarus_simulator, ghdl_simulator,
    systemc_simulator;

const char *const SIMULATOR_NAMES[] = {"verilator", "icarus", "ghdl", NULL};
static const struct simulator *const SIMULATORS[] = {&verilator_simulator, &icarus_simulator,
                                                     &ghdl_simulator};

const struct simulator *simulator_for(const struct bench_options *options,
                                      const struct recipe *recipe)
{
    if (options->is_on_systemc) {
        return &systemc_simulator;
    }
    if (options->simulator != NOT_CHOSEN) {
        return SIMULATORS[options->simulator];
    }
    for (size_t i = 0; i < COUNT_OF(SIMULATORS); i++) {
        if (SIMULATORS[i]->claims && SIMULATORS[i]->claims(recipe)) {
            return SIMULATORS[i];
        }
    }
    return &verilator_simulator;
}

const struct simulator *simulator_for_hazards(const struct bench_options *options)
{
    return options->is_on_systemc || options->simulator != NOT_CHOSEN ? NULL : &icarus_simulator;
}
