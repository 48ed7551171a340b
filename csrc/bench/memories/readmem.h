/* Finds a folder to start a design in, from which it can open all its $readmem files. */
#ifndef BENCH_MEMORIES_READMEM_H
#define BENCH_MEMORIES_READMEM_H

#include "bench/dut.h"

struct readmem_search {
    const struct recipe *recipe;
    const char *scenario_file; /* may be NULL */
    /* Starts the design in the folder. `missing` gets a file that it could not open, or "". */
    bool (*start)(const void *context, const char *folder, char *missing, struct error *error);
    const void *context;
};

/* The last start is the one that succeeded, in `folder`. */
bool readmem_find_folder(const struct readmem_search *search, char *folder, struct error *error);

bool readmem_fail(const char *file, struct error *error);

#endif
