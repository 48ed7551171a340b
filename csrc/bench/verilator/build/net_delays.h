/*
 * Verilator 5.006 samples a delayed continuous assignment once in each delay, and none filters
 * short pulses. So each is rewritten, in a preprocessed copy, as processes that it does time
 * rightly.
 */
#ifndef BENCH_VERILATOR_BUILD_NET_DELAYS_H
#define BENCH_VERILATOR_BUILD_NET_DELAYS_H

#include <stdbool.h>
#include <stdio.h>

/* False if some delay is of a kind that cannot be rewritten: a gate's, a net's or a tristate's. */
bool net_delays_rewrite(const char *text, FILE *stream);

#endif
