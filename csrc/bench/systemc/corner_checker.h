/*
 * A second checker, on the host's end of the wires, that works out the board's corners as the fast
 * bench does. The panel's own cannot tell that a late signal was meant for the edge before.
 */
#ifndef BENCH_SYSTEMC_CORNER_CHECKER_H
#define BENCH_SYSTEMC_CORNER_CHECKER_H

#include "check/checker.h"

/*
 * Returns the corner checker, which `checker` owns. When that finishes, it gains the check
 * `corners`, which fails if the corner checker fails a row that it does not.
 */
struct checker *corner_checker_attach(struct checker *checker, struct check_config config,
                                      struct error *error);

#endif
