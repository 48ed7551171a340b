/* A folder that is given in place of a design's files. */
#ifndef BENCH_FOLDERS_H
#define BENCH_FOLDERS_H

#include "bench/dut.h"

/*
 * Puts the sources in each folder among the recipe's files, and in the folders below, in its place.
 * Those folders become include folders.
 */
bool recipe_open_folders(struct recipe *recipe, struct arena *arena, struct error *error);

/* Whether a file or an include folder came from one. It then counts only if it is needed. */
bool is_from_folder(const struct setting *path);

bool path_is_verilog(const char *path);

#endif
