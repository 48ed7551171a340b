/* A part of a check's past, taken before the history forgets it, and written once it is wanted. */
#ifndef REPORT_RECORDER_SNAPSHOT_H
#define REPORT_RECORDER_SNAPSHOT_H

#include "core/bytes.h"
#include "report/recorder/trace_writer.h"
#include "report/recorder/window.h"

/* What snapshots are taken of. */
struct recollection {
    struct history *pins;
    struct history *model; /* NULL until the design has differed from it */
    const struct annotations *annotations;
};

/* A zeroed one is empty. */
struct snapshot {
    struct cut pins;
    struct cut model;
    struct bytes positions;
};

/* Replaces what it held. False when memory runs out. */
bool snapshot_take(struct snapshot *snapshot, const struct recollection *past, struct span span);
void snapshot_free(struct snapshot *snapshot);

/* Whether it has the samples of a time. */
bool snapshot_covers(const struct snapshot *snapshot, int64_t time_ps);

/* The time that a dozen changes of the pins take round a span, for a viewer to show at least. */
int64_t snapshot_detail_ps(const struct snapshot *snapshot, struct span span);

/* Writes the window's VCD and its save file, below `folder`. */
bool snapshot_write(const struct snapshot *snapshot, struct subject subject,
                    const struct window *window, const char *folder, struct error *error);

#endif
