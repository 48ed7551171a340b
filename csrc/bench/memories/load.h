/* Fills the memories that name a file of their first contents. */
#ifndef BENCH_MEMORIES_LOAD_H
#define BENCH_MEMORIES_LOAD_H

#include <stdio.h>

#include "bench/dut.h"

/*
 * Converts each file into the cache, and adds to a harness the statement that loads it. The copy is
 * named for its content, so the harness changes whenever the file does. With `needs_ascii`, the
 * simulator opens no file whose path has other characters.
 */
bool memories_write_loads(FILE *harness, const struct dut *dut, const struct recipe *recipe,
                          bool needs_ascii, struct error *error);

#endif
