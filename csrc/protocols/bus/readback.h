/* Holds the words that a host reads against those that its script should bring. */
#ifndef PROTOCOLS_BUS_READBACK_H
#define PROTOCOLS_BUS_READBACK_H

#include "check/annotations.h"
#include "chips/script.h"

struct bus_readback {
    struct script_cursor cursor; /* at the next read */
    int64_t compared;
    int64_t wrong;
    struct script_cursor first_wrong;
    uint32_t first_wrong_word;
    int64_t first_wrong_ps;
    struct annotations *annotations;
};

struct bus_readback bus_readback_start(struct script_cursor cursor,
                                       struct annotations *annotations);

/* `context` is the readback. */
void bus_readback_take(void *context, uint32_t word, int64_t time_ps);

/* Adds the check `readback`. */
void bus_readback_report(const struct bus_readback *readback, struct result *result);

#endif
