/* One preprocessed file that stands for all of a design's Verilog, with its net delays mended. */
#ifndef BENCH_VERILATOR_BUILD_TIMED_COPY_H
#define BENCH_VERILATOR_BUILD_TIMED_COPY_H

#include "bench/verilator/build/build.h"

/* Writes it into the build's folder, and gives its path. `delay` names one of those
 * that can reach a pin, or is "". */
bool timed_copy_write(const struct build *build, enum dialect dialect, const char *delay,
                      char *path, struct error *error);

#endif
