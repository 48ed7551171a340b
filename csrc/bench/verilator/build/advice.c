/* What to tell a user whose design does not build. */
#include <stdlib.h>
#include <string.h>

#include "bench/tool.h"
#include "bench/verilator/build/build_internal.h"
#include "core/file.h"
#include "core/text.h"

enum {
    MAX_LOG_SIZE = 256 << 20,
};

static const struct {
    const char *sign;
    const char *advice;
} SIGNS[] = {
    {"Unsupported", "It may run with --simulator icarus"},
    {"Cannot find file containing module",
     "Add the file of each module that is missing, or its folder"},
    {"%Error-INFINITELOOP", "A loop never ends, or waits on # delays under --delays ignore"},
    {"%Error-NOTIMING", "The design waits on an event, which --delays ignore cannot simulate"},
    {"%Error-MULTITOP", "Several modules could be the top one; choose it with --top"},
    {"Interfaced port on top level", "Give as --top a module that makes the interface and connects "
                                     "it, and wire its signals as in --map HSYNC=video.hs"},
    {"ice40/cells_sim.v:", "These models need --define NO_ICE40_DEFAULT_ASSIGNMENTS"},
    {"cannot be named 'TOP'", "This Verilator keeps that name for itself; give --simulator icarus"},
    {"Cannot find include file", "Add the folder of the included file with --include"},
};

void advice_from_log(const char *log_path, const char *tool, struct error *error)
{
    char advice[CAUSE_SIZE] = "";
    char quoted[CAUSE_SIZE] = "";
    char *log = file_read(log_path, MAX_LOG_SIZE, NULL, error);

    if (!log) {
        return;
    }
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++) {
        if (strstr(log, SIGNS[i].sign)) {
            text_copy(advice, sizeof advice, SIGNS[i].advice);
        }
    }

    tool_quote_log(log, "%Error", quoted, sizeof quoted);
    (void)FAIL(error, "%s cannot build the design%s%s:%s\n  The whole log is %s", tool,
               advice[0] ? ". " : "", advice, quoted, log_path);
    free(log);
}
