/* Compiles a design twice: alone, to learn its signals, and then inside its harness. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/cache.h"
#include "bench/harness.h"
#include "bench/icarus/icarus.h"
#include "bench/icarus/link.h"
#include "bench/memories/load.h"

#include "core/file.h"
#include "core/output.h"
#include "core/text.h"

enum {
    MAX_TEXT_SIZE = 256 << 20,
    DECIMAL = 10,
};

#define MODULE_FOLDER "lib/panelsim/icarus"

/* A .v file may use SystemVerilog's keywords as names. */
static const char *const GENERATIONS[] = {"-g2012", "-g2005"};

static const char HARNESS_HEAD[] = "`timescale 1ns/1ps\nmodule " ICARUS_HARNESS ";\n"
                                   "  reg clk0_i = 0, clk1_i = 0, clk2_i = 0, clk3_i = 0;\n"
                                   "  reg clk4_i = 0, clk5_i = 0, clk6_i = 0, clk7_i = 0;\n"
                                   "  reg reset_i = 0;\n"
                                   "  reg [63:0] control_i = 0, stream_i = 0, panel_i = 0;\n"
                                   "  wire [63:0] pins_o, undriven_o, status_o;\n";

bool icarus_is_installed(struct error *error)
{
    char path[PATH_SIZE];

    return locate_shipped(path, MODULE_FOLDER "/bench.vpi", error) ||
           FAIL(error, "this panelsim has no Icarus bench; install Icarus Verilog (iverilog), and "
                       "build it again");
}

bool icarus_start_command(const struct icarus_dut *icarus, struct tool *tool, struct error *error)
{
    char folder[PATH_SIZE];

    if (!locate_shipped(folder, MODULE_FOLDER, error)) {
        return false;
    }
    /* -N ends the run with an error at $stop. */
    tool_add_all(tool, "vvp -N -m bench");
    tool_add(tool, "-M%s", folder);
    tool_add(tool, "%s", icarus->program);
    return true;
}

static bool add_word(const struct source_word *word, struct tool *tool, struct error *error)
{
    static const char EXTENSIONS[] = "+libext+";

    switch (word->kind) {
    case WORD_VERILOG:
        tool_add_path(tool, word->text);
        return true;
    case WORD_VHDL:
        return true;
    case WORD_LIBRARY:
        tool_add(tool, "-l%s", word->text);
        return true;
    case WORD_INCLUDE:
        tool_add(tool, "-I%s", word->text);
        tool_add(tool, "-y%s", word->text);
        return true;
    case WORD_DEFINE:
        tool_add(tool, "-D%s", word->text);
        return true;
    default:
        /* These change nothing that is simulated. */
        return strncmp(word->text, "-W", 2) == 0 ||
               strncmp(word->text, EXTENSIONS, strlen(EXTENSIONS)) == 0 ||
               FAIL_AT(error, word->origin, "Icarus cannot take %s, which is for Verilator",
                       word->text);
    }
}

static bool start_compile(const struct icarus_dut *icarus, struct tool *tool, struct error *error)
{
    static const char SETTINGS[] = "+timescale+1ns/1ps\n+libext+.v+.sv\n";
    char settings[PATH_SIZE];

    if (!path_format(settings, error, "%s/settings", icarus->folder) ||
        !file_write(settings, SETTINGS, strlen(SETTINGS), error)) {
        return false;
    }
    tool_add_all(tool, "iverilog -gno-assertions");
    tool_add(tool, "%s", icarus->generation);
    tool_add(tool, "-c%s", settings);
    tool_add(tool, "-o%s", icarus->program);
    return true;
}

static bool add_sources(const struct icarus_dut *icarus, struct tool *tool, struct error *error)
{
    FOR_EACH_WORD(word, &icarus->sources)
    {
        if (!add_word(word, tool, error)) {
            return false;
        }
    }
    return true;
}

static bool fail_with_log(const struct icarus_dut *icarus, struct error *error)
{
    char quoted[CAUSE_SIZE / 2] = "";
    char *log = file_read(icarus->log, MAX_TEXT_SIZE, NULL, error);

    if (log) {
        tool_quote_log(log, "syntax error", quoted, sizeof quoted);
    }
    free(log);
    return FAIL(error, "Icarus cannot build the design:%s", quoted);
}

/* Runs the command if `is_whole`, and frees it. */
static bool run_step(const struct icarus_dut *icarus, struct tool *tool, bool is_whole,
                     struct error *error)
{
    bool succeeded = false;
    bool ran = is_whole && tool_run(tool, icarus->log, &succeeded, error);

    tool_free(tool);
    return ran && (succeeded || fail_with_log(icarus, error));
}

/* Parameters can be given only once the top module's name is known. */
static bool compile_alone(const struct icarus_dut *icarus, const char *top, struct error *error)
{
    const struct settings *params = &icarus->recipe->params;
    struct tool tool = {0};
    char value[PATH_SIZE];
    bool ok = start_compile(icarus, &tool, error);

    for (size_t i = 0; top && i < params->count; i++) {
        parameter_format(params->items[i].value, value, sizeof value);
        tool_add(&tool, "-P%s.%s=%s", top, params->items[i].key, value);
    }
    if (top) {
        tool_add(&tool, "-s%s", top);
    }
    return run_step(icarus, &tool, ok && add_sources(icarus, &tool, error), error);
}

static const char *keep(struct icarus_dut *icarus, const char *text)
{
    const char *copy = arena_text(&icarus->arena, text ? text : "", text ? strlen(text) : 0);

    icarus->signals.is_broken |= !copy;
    return copy ? copy : "";
}

static int32_t take_index(char **fields)
{
    const char *field = strsep(fields, "\t");

    return field ? (int32_t)strtol(field, NULL, DECIMAL) : 0;
}

static bool take_line(struct icarus_dut *icarus, char *fields, struct error *error)
{
    static const char *const DIRECTIONS[] = {"inside", "input", "output", "inout", NULL};
    int direction = text_find(DIRECTIONS, strsep(&fields, "\t"));
    struct signal signal = {.net = (int64_t)icarus->dut.signals.count};

    if (direction < 0 && icarus->dut.top) {
        return FAIL(error, "%s and %s could both be the top module; choose it with --top",
                    icarus->dut.top, fields);
    }
    if (direction < 0) {
        icarus->dut.top = keep(icarus, fields);
        return true;
    }
    signal.direction = (enum signal_direction)direction;
    signal.left = take_index(&fields);
    signal.right = take_index(&fields);
    signal.has_range = signal.left != 0 || signal.right != 0;
    signal.scope = keep(icarus, strsep(&fields, "\t"));
    signal.name = keep(icarus, fields);
    bytes_add(&icarus->signals, &signal, sizeof signal);
    icarus->dut.signals.signals = (const struct signal *)icarus->signals.data;
    icarus->dut.signals.count++;
    return !icarus->signals.is_broken || FAIL_MEMORY(error);
}

/* What the design does at time 0 is of no account here, even if it stops. */
static bool list_signals(struct icarus_dut *icarus, struct error *error)
{
    struct tool tool = {0};
    char path[PATH_SIZE];
    bool succeeded;
    bool ok = path_format(path, error, "%s/signals", icarus->folder) &&
              icarus_start_command(icarus, &tool, error);

    tool_add(&tool, REMOTE_LIST "%s", ok ? path : "");
    ok = ok && tool_run(&tool, icarus->log, &succeeded, error) &&
         (path_exists(path) || fail_with_log(icarus, error));
    tool_free(&tool);

    char *text = ok ? file_read(path, MAX_TEXT_SIZE, NULL, error) : NULL;
    char *rest = text;

    icarus->dut = (struct dut){0};
    icarus->signals.size = 0;
    for (ok = text != NULL; ok && rest && *rest;) {
        ok = take_line(icarus, strsep(&rest, "\n"), error);
    }
    free(text);
    return ok && (icarus->dut.top || FAIL(error, "Icarus found no module in the design"));
}

/* If no generation will do, the first one's error stands. */
static bool find_generation(struct icarus_dut *icarus, struct error *error)
{
    struct error later;

    for (size_t i = 0; i < COUNT_OF(GENERATIONS); i++) {
        icarus->generation = GENERATIONS[i];
        if (compile_alone(icarus, icarus->sources.top, i == 0 ? error : &later)) {
            return true;
        }
    }
    return false;
}

static bool make_folder(struct icarus_dut *icarus, struct error *error)
{
    char cache[PATH_SIZE];

    if (!cache_folder(cache, error) ||
        !path_format(icarus->folder, error, "%s/icarus-XXXXXX", cache)) {
        return false;
    }
    if (!mkdtemp(icarus->folder)) {
        return FAIL_IN(error, cache, "cannot write: %s", strerror(errno));
    }
    return path_format(icarus->program, error, "%s/design.vvp", icarus->folder) &&
           path_format(icarus->log, error, "%s/log", icarus->folder) &&
           path_format(icarus->unwritten, error, "%s/unwritten", icarus->folder);
}

static void close_dut(struct dut *dut)
{
    struct icarus_dut *icarus = (struct icarus_dut *)dut;

    icarus_close_reader(icarus);
    cache_clear(icarus->folder);
    rmdir(icarus->folder);
    sources_free(&icarus->sources);
    bytes_free(&icarus->signals);
    arena_free(&icarus->arena);
    free(icarus);
}

static bool learn_design(struct icarus_dut *icarus, struct error *error)
{
    const struct recipe *recipe = icarus->recipe;

    if (!icarus_is_installed(error) ||
        !sources_read_verilog(&icarus->sources, recipe, "__ICARUS__", error) ||
        !make_folder(icarus, error) || !find_generation(icarus, error) ||
        !list_signals(icarus, error)) {
        return false;
    }
    return icarus->sources.top || recipe->params.count == 0 ||
           (compile_alone(icarus, icarus->dut.top, error) && list_signals(icarus, error));
}

static struct dut *elaborate(const struct recipe *recipe, bool is_traced, struct error *error)
{
    if (is_traced) {
        (void)FAIL(error, "Icarus dumps only the pins; give --waves without 'design'");
        return NULL;
    }
    struct icarus_dut *icarus = calloc(1, sizeof *icarus);

    if (!icarus) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    icarus->recipe = recipe;
    if (!learn_design(icarus, error) || !icarus_open_reader(icarus, error)) {
        close_dut(&icarus->dut);
        return NULL;
    }
    return &icarus->dut;
}

static bool inspect(struct dut *dut, const struct build_request *request, struct error *error)
{
    text_copy(dut->unprovable, sizeof dut->unprovable, "only Verilator can watch its state");
    return (!request->ignores_delays ||
            FAIL(error, "Icarus cannot ignore delays; give --simulator verilator")) &&
           icarus_inspect_cells((struct icarus_dut *)dut, request, error);
}

/* Icarus only warns of a parameter that the top module does not have. */
static bool check_parameters(const struct icarus_dut *icarus, struct error *error)
{
    char *log = file_read(icarus->log, MAX_TEXT_SIZE, NULL, error);
    bool has_stray = log && strstr(log, " not found in " ICARUS_HARNESS ".dut.\n");
    bool ok = log && (!has_stray || fail_with_log(icarus, error));

    free(log);
    return ok;
}

static bool compile(struct dut *dut, const struct build_request *request, struct error *error)
{
    struct icarus_dut *icarus = (struct icarus_dut *)dut;
    struct tool tool = {0};
    struct output output;
    char path[PATH_SIZE];

    if (!path_format(path, error, "%s/" ICARUS_HARNESS ".v", icarus->folder) ||
        !output_open(&output, path, error)) {
        return false;
    }
    fputs(HARNESS_HEAD, output.stream);
    harness_write_body(output.stream, dut, &icarus->recipe->params, request->harness);
    if (!memories_write_loads(output.stream, dut, icarus->recipe, true, error)) {
        output_abandon(&output);
        return false;
    }
    fputs("  assign status_o = status;\nendmodule\n", output.stream);

    bool ok = output_commit(&output, error) && start_compile(icarus, &tool, error);
    tool_add(&tool, "-s" ICARUS_HARNESS);
    ok = ok && add_sources(icarus, &tool, error);
    tool_add(&tool, "%s", path);
    return run_step(icarus, &tool, ok, error) && check_parameters(icarus, error) &&
           icarus_list_unwritten(icarus, error);
}

const struct compiler icarus_compiler = {elaborate, inspect, compile,
                                         close_dut, NULL,    icarus_route};
