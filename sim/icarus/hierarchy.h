/* Walks the design inside vvp. */
#ifndef ICARUS_HIERARCHY_H
#define ICARUS_HIERARCHY_H

#include <stdint.h>
#include <stdio.h>

/*
 * Writes a line for each top module and each of its ports, and for each signal inside. Its fields,
 * with tabs between, are: "top" and the name; or a direction, left, right, the scope and the name.
 */
void hierarchy_list(FILE *stream);

/*
 * Gives the unknown bits of every variable a value: random, or zero if the seed is 0. Those whose
 * paths are lines of `unwritten` are left alone.
 */
void hierarchy_preset(uint64_t seed, const char *unwritten);

#endif
