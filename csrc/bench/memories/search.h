/* Finds the file that a memory names, with no project file to say where synthesis would run. */
#ifndef BENCH_MEMORIES_SEARCH_H
#define BENCH_MEMORIES_SEARCH_H

#include "bench/dut.h"

/*
 * `name` may be as Windows takes it: with backslashes, and in the wrong case. An error calls it
 * `role`.
 */
bool memory_file_find(const struct recipe *recipe, const char *role, const char *name, char *path,
                      struct error *error);

#endif
