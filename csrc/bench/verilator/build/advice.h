/* Turns the log of a failed build step into an error that says what to do. */
#ifndef BENCH_VERILATOR_BUILD_ADVICE_H
#define BENCH_VERILATOR_BUILD_ADVICE_H

#include "core/error.h"

void advice_from_log(const char *log_path, const char *tool, struct error *error);

#endif
