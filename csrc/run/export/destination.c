/* Where an export goes. Only one can be open at a time. */
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "core/text.h"
#include "run/export/format.h"

enum {
    /* Writes of 256 KiB took the kernel three times as long. */
    BUFFER_SIZE = 32 << 10,
};

static const int ENDING_SIGNALS[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXCPU};

/* A signal's handler can be given nothing. */
static char draft_path[PATH_SIZE];

static void remove_draft_and_end(int number)
{
    unlink(draft_path);
    signal(number, SIG_DFL);
    raise(number);
}

static void watch_signals(void)
{
    for (size_t i = 0; i < COUNT_OF(ENDING_SIGNALS); i++) {
        if (signal(ENDING_SIGNALS[i], remove_draft_and_end) == SIG_IGN) {
            signal(ENDING_SIGNALS[i], SIG_IGN);
        }
    }
}

bool destination_open(struct output *output, const char *name, struct error *error)
{
    static char buffer[BUFFER_SIZE];
    bool is_standard = strcmp(name, "-") == 0 || strcmp(name, "/dev/stdout") == 0;

    if (is_standard ? !output_open_standard(output, error) : !output_open(output, name, error)) {
        return false;
    }
    text_copy(draft_path, sizeof draft_path, output->draft_path);
    watch_signals();
    setvbuf(output->stream, buffer, _IOFBF, sizeof buffer);
    return true;
}
