#include "bench/verilator/build/timed_copy.h"

#include <stdlib.h>
#include <string.h>

#include "bench/verilator/build/build_internal.h"
#include "bench/verilator/build/net_delays.h"
#include "core/file.h"
#include "core/output.h"

enum {
    MAX_TEXT_SIZE = 256 << 20,
};

static bool has_file(const struct tool *tool, const char *path)
{
    for (size_t i = 0; i < tool->count; i++) {
        if (path_is_same_file(tool->words[i], path) &&
            strcmp(tool->words[i - (i > 0)], "-v") != 0) {
            return true;
        }
    }
    return false;
}

/* The preprocessor does not look for modules, so it is given the files that they were found in. */
static void add_libraries(const struct build *build, struct tool *tool)
{
    const struct ast_tree *tree = &build->netlist.tree;

    FOR_EACH_CHILD(unit, build->netlist.top->node->parent)
    {
        const char *path = ast_file_of(tree, unit);

        if (unit->class == AST_MODULE && path[0] != '\0' && !has_file(tool, path)) {
            tool_add_path(tool, path);
        }
    }
}

/* Returns the text, for the caller to free. */
static char *preprocess(const struct build *build, enum dialect dialect, const char *path,
                        struct error *error)
{
    struct tool tool = {0};
    bool succeeded = false;

    verilator_start_command(dialect, true, &tool);
    verilator_add_sources(&build->sources, true, &tool);
    add_libraries(build, &tool);
    tool_add_all(&tool, "-E -Wno-REDEFMACRO");

    bool ran = tool_run(&tool, path, &succeeded, error);
    tool_free(&tool);
    if (ran && !succeeded) {
        advice_from_log(path, "Verilator", error);
    }
    return succeeded ? file_read(path, MAX_TEXT_SIZE, NULL, error) : NULL;
}

bool timed_copy_write(const struct build *build, enum dialect dialect, const char *delay,
                      char *path, struct error *error)
{
    struct output output;
    char *text = path_format(path, error, "%s/timed.%s", build->folder,
                             dialect == DIALECT_VERILOG_2005 ? "v" : "sv")
                     ? preprocess(build, dialect, path, error)
                     : NULL;
    /* Perl may warn of a locale first. */
    const char *start = text ? strstr(text, "`line") : NULL;

    if (!text || !output_open(&output, path, error)) {
        free(text);
        return false;
    }
    bool is_whole = net_delays_rewrite(start ? start : text, output.stream);

    free(text);
    return output_commit(&output, error) &&
           (is_whole || delay[0] == '\0' ||
            FAIL(error,
                 "%s can reach a pin, and Verilator cannot time the delay of a gate, a net "
                 "or a tristate driver. Give --simulator icarus, or --delays ignore",
                 delay));
}
