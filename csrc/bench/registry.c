/* The one place that lists the simulators. */
#include "bench/bench.h"

extern const struct simulator verilator_simulator, systemc_simulator;

const struct simulator *simulator_for(const struct bench_options *options)
{
    return options->is_on_systemc ? &systemc_simulator : &verilator_simulator;
}
