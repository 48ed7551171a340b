/* The dump of a whole run. */
#ifndef REPORT_RECORDER_WHOLE_H
#define REPORT_RECORDER_WHOLE_H

#include "report/recorder/recorder.h"
#include "report/recorder/trace_writer.h"

/* Set the first two, and zero the rest. It opens late, once the bench has said what it holds. */
struct whole {
    const struct recording *recording;
    struct subject subject;
    struct outlook outlook; /* for the caller to aim before the save */
    struct trace_writer *writer;
    uint64_t entries_told;
    bool has_failed;
    struct error error;
};

/* Each does nothing unless the recording asks for the dump. A failure shows in whole_save. */
void whole_add_pins(struct whole *whole, const struct sample *samples, size_t count);
void whole_add_model(struct whole *whole, const struct sample *samples, size_t count);
void whole_add_violation(void *whole, const struct check *check, struct span span);

bool whole_save(struct whole *whole, struct error *error);

#endif
