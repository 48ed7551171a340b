/* The decoded log: one tab-separated line for each command, with the words that followed it. */
#ifndef CHIPS_COMMAND_LOG_H
#define CHIPS_COMMAND_LOG_H

#include <stdio.h>

#include "check/annotations.h"

#define COMMAND_LOG_NAME "commands.log"

enum {
    LOGGED_WORDS = 9,
    /* The code of an entry that is no command, such as a reset. */
    NO_CODE = -1,
};

/* It holds the latest entry, which is written when the next begins. */
struct command_log {
    FILE *stream; /* may be NULL */
    struct annotations *annotations;
    const char *name;
    int code;
    int64_t from_ps;
    int64_t to_ps;
    int64_t word_count;
    uint32_t words[LOGGED_WORDS];
    bool is_unknown[LOGGED_WORDS];
    char meaning[REASON_SIZE];
    char finding[REASON_SIZE];
};

void command_log_start(struct command_log *log, FILE *stream, struct annotations *annotations);
void command_log_begin(struct command_log *log, struct span span, int code, const char *name);
void command_log_flush(struct command_log *log);

/* Adds to the entry's meaning. */
void command_log_explain(struct command_log *log, const char *format, ...) PRINTF_LIKE(2, 3);

static inline void command_log_word(struct command_log *log, uint32_t value, bool is_unknown,
                                    int64_t to_ps)
{
    if (log->word_count < LOGGED_WORDS) {
        log->words[log->word_count] = value;
        log->is_unknown[log->word_count] = is_unknown;
    }
    log->word_count++;
    log->to_ps = to_ps;
}

#endif
