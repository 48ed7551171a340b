/* Holds what a checker is given against golden vectors, and adds the row `golden` to its result. */
#ifndef RUN_GOLDEN_COMPARE_H
#define RUN_GOLDEN_COMPARE_H

#include "check/checker.h"

/* `config` is the one that the checker was made with. */
bool golden_compare(struct checker *checker, const struct check_config *config, const char *path,
                    struct error *error);

#endif
