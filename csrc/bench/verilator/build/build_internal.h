/* What the two steps of a build share: the files that it reads. */
#ifndef BENCH_VERILATOR_BUILD_BUILD_INTERNAL_H
#define BENCH_VERILATOR_BUILD_BUILD_INTERNAL_H

#include "bench/verilator/build/build.h"

/* Records the files that Verilator read, and those that the design's C and C++ include. */
bool build_record_files(struct build *build, struct error *error);

/* Of the arguments, and of every file that the record names, as it is now. */
struct digest build_digest_sources(const struct build *build);

/* Whether the files are still those that the record was made from. */
bool build_is_current(const struct build *build);

/* Turns the log of a run that failed into an error that says what to do. */
void advice_from_log(const char *log_path, const char *tool, struct error *error);

static inline const char *build_recorded(const struct build *build, const char *key)
{
    const char *text = json_string_value(json_object_get(build->record, key));

    return text ? text : "";
}

#endif
