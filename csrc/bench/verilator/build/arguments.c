#include "bench/verilator/build/arguments.h"

void verilator_start_command(enum dialect dialect, bool is_timed, struct tool *tool)
{
    /* Newer Verilators check assertions unless told not to, and 5.006 only if told to. */
    tool_add_all(tool, "verilator --no-assert --timescale 1ns/1ps -Wno-fatal -Wno-lint -Wno-style "
                       "-Werror-INFINITELOOP -Wno-ASSIGNIN -Wno-BLKANDNBLK -Wno-PROCASSWIRE");
    tool_add_all(tool, is_timed ? "--timing" : "--no-timing");
    if (dialect == DIALECT_VERILOG_2005) {
        tool_add(tool, "+1364-2005ext+v");
    }
}

void verilator_add_sources(const struct sources *sources, bool with_files, struct tool *tool)
{
    FOR_EACH_WORD(word, sources)
    {
        if (!with_files && (word->kind == WORD_VERILOG || word->kind == WORD_LIBRARY)) {
            continue;
        }
        switch (word->kind) {
        case WORD_LIBRARY:
            tool_add(tool, "-v");
            tool_add_path(tool, word->text);
            break;
        case WORD_VERILOG:
            tool_add_path(tool, word->text);
            break;
        case WORD_INCLUDE:
            tool_add(tool, "-I%s", word->text);
            break;
        case WORD_DEFINE:
            tool_add(tool, "-D%s", word->text);
            break;
        case WORD_OPTION:
            tool_add(tool, "%s", word->text);
            break;
        default:
            break;
        }
    }
}

void compiler_add_foreign_sources(const struct sources *sources, struct tool *tool)
{
    FOR_EACH_WORD(word, sources)
    {
        if (word->kind == WORD_C || word->kind == WORD_CXX) {
            tool_add_all(tool, word->kind == WORD_C ? "-x c" : "-x c++");
            tool_add_path(tool, word->text);
        }
    }
}
