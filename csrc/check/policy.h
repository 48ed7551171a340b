/* What a user may ask of a verdict: that it be strict, and that some rows only warn. */
#ifndef CHECK_POLICY_H
#define CHECK_POLICY_H

#include "check/result.h"

struct policy {
    int64_t is_strict;
    struct settings waivers; /* a reason for each row's id */
};

/* Before a run: each waiver has a reason. */
bool policy_accepts(const struct policy *policy, struct error *error);

/* Once the result has all its rows and causes. Fails if a waiver names no row. */
bool policy_apply(const struct policy *policy, struct result *result, struct error *error);

#endif
