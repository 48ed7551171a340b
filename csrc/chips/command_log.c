#include "chips/command_log.h"

#include <inttypes.h>
#include <string.h>

#include "core/text.h"

void command_log_start(struct command_log *log, FILE *stream, struct annotations *annotations)
{
    *log = (struct command_log){.stream = stream, .annotations = annotations};
    if (stream) {
        fputs("from_ps\tto_ps\tcode\tname\tcount\twords\tmeaning\tfinding\n", stream);
    }
}

static void print_words(const struct command_log *log)
{
    for (int64_t i = 0; i < smaller(log->word_count, LOGGED_WORDS); i++) {
        fputs(i > 0 ? " " : "", log->stream);
        if (log->is_unknown[i]) {
            fputs("xx", log->stream);
        } else {
            fprintf(log->stream, "%02" PRIX32, log->words[i]);
        }
    }
    fputs(log->word_count > LOGGED_WORDS ? " ..." : "", log->stream);
}

void command_log_flush(struct command_log *log)
{
    if (log->stream && log->name) {
        fprintf(log->stream, "%" PRId64 "\t%" PRId64 "\t", log->from_ps, log->to_ps);
        if (log->code != NO_CODE) {
            fprintf(log->stream, "%02X", (unsigned)log->code);
        }
        fprintf(log->stream, "\t%s\t%" PRId64 "\t", log->name, log->word_count);
        print_words(log);
        fprintf(log->stream, "\t%s\t%s\n", log->meaning, log->finding);
    }
    log->name = NULL;
}

void command_log_begin(struct command_log *log, struct span span, int code, const char *name)
{
    command_log_flush(log);
    annotations_command(log->annotations, span.from_ps, name);
    log->name = name;
    log->code = code;
    log->from_ps = span.from_ps;
    log->to_ps = span.to_ps;
    log->word_count = 0;
    log->meaning[0] = '\0';
    log->finding[0] = '\0';
}

void command_log_explain(struct command_log *log, const char *format, ...)
{
    va_list arguments;

    if (!log->stream) {
        return;
    }
    size_t used = strlen(log->meaning);
    va_start(arguments, format);
    text_vformat(log->meaning + used, sizeof log->meaning - used, format, arguments);
    va_end(arguments);
}
