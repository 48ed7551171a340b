/* What to tell a user whose design does not build. */
#include <stdlib.h>
#include <string.h>

#include "bench/tool.h"
#include "bench/verilator/build/build_internal.h"
#include "core/file.h"
#include "core/text.h"

enum {
    MAX_LOG_SIZE = 256 << 20,

    MODULE_NAME_SIZE = 128,
};

#define PLL_ADVICE                                                                             \
    "looks like a vendor's clock primitive, which Verilator does not have. Give as --top the " \
    "module that takes the clock it makes, with --clock at that frequency; or add a stand-in " \
    "module that passes its input clock through and reports lock"
#define IO_ADVICE                                                                               \
    "looks like a vendor's I/O primitive, which Verilator does not have. Give as --top the "    \
    "module inside the pads; or add a stand-in module that passes the signal through, such as " \
    "one from the simulation models of Yosys (cells_sim.v)"
#define OTHER_ADVICE                                                                              \
    "is in none of the files. Add the file that defines it, or its folder with --include; if it " \
    "is vendor IP, add its simulation model or a stand-in"

static const char *const PLL_PARTS[] = {"pll", "mmcm", "dcm", "clk_wiz", "osc", "clkdiv", NULL};
static const char *const IO_PARTS[] = {"sb_io", "sb_gb", "oddr",   "iddr",       "ddio",     "obuf",
                                       "ibuf",  "bufg",  "serdes", "trellis_io", "altiobuf", NULL};

static const struct {
    const char *sign;
    const char *advice;
} SIGNS[] = {
    {"%Error-INFINITELOOP", "A loop never ends, or waits on # delays under --delays ignore"},
    {"%Error-NOTIMING", "The design waits on an event, which --delays ignore cannot simulate"},
    {"%Error-MULTITOP", "Several modules could be the top one; choose it with --top"},
    {"Interfaced port on top level", "Give as --top a module that makes the interface and connects "
                                     "it, and wire its signals as in --map HSYNC=video.hs"},
    {"ice40/cells_sim.v:", "These models need --define NO_ICE40_DEFAULT_ASSIGNMENTS"},
    {"cannot be named 'TOP'", "This Verilator keeps that name for itself; give --simulator icarus"},
    {"Cannot find include file", "Add the folder of the included file with --include"},
};

static bool has_part(const char *name, const char *const *parts)
{
    while (*parts && !strcasestr(name, *parts)) {
        parts++;
    }
    return *parts != NULL;
}

static void advise_on_module(const char *log, char *text, size_t size)
{
    static const char SIGN[] = "Cannot find file containing module: '";
    const char *found = strstr(log, SIGN);
    char name[MODULE_NAME_SIZE];

    if (!found) {
        return;
    }
    found += strlen(SIGN);
    text_format(name, sizeof name, "%.*s", (int)strcspn(found, "'\n"), found);

    const char *advice = has_part(name, IO_PARTS) ? IO_ADVICE : OTHER_ADVICE;
    text_format(text, size, "%s %s", name, has_part(name, PLL_PARTS) ? PLL_ADVICE : advice);
}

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
    advise_on_module(log, advice, sizeof advice);
    tool_quote_log(log, "%Error", quoted, sizeof quoted);
    (void)FAIL(error, "%s cannot build the design%s%s:%s\n  The whole log is %s", tool,
               advice[0] ? ". " : "", advice, quoted, log_path);
    free(log);
}
