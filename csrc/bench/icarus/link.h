/* What panelsim tells sim/icarus/bench.c, the module that it loads into vvp. */
#ifndef BENCH_ICARUS_LINK_H
#define BENCH_ICARUS_LINK_H

#include "bench/remote_link.h"

#define ICARUS_SEED "+panelsim-seed="           /* 0 for zeros; with none they stay unknown */
#define ICARUS_UNWRITTEN "+panelsim-unwritten=" /* a file of variables that must stay unknown */
#define ICARUS_HARNESS "panelsim_harness"

#endif
