#include "bench/verilator/build/arguments.h"

#include <ctype.h>
#include <string.h>

#include "core/encoding.h"
#include "core/file.h"
#include "core/text.h"

enum {
    HEAD_SIZE = 4,
};

static const char *const LISTS[] = {".f", ".vc", ".flist", ".lst", NULL};
static const char *const C_FILES[] = {".c", NULL};
static const char *const CXX_FILES[] = {".cpp", ".cc", ".cxx", NULL};
static const char *const WAVEFORMS[] = {".vcd", ".fst", ".sr", ".csv", NULL};
static const char *const VHDL_FILES[] = {".vhd", ".vhdl", NULL};

static bool has_ending(const char *path, const char *const *endings)
{
    const char *dot = strrchr(path_base_name(path), '.');

    return dot && text_find(endings, dot) >= 0;
}

bool recipe_has_dialect(const struct recipe *recipe, unsigned dialect)
{
    bool has_list = false;

    for (size_t i = 0; i < recipe->files.count; i++) {
        has_list = has_list || has_ending(recipe->files.items[i].value, LISTS);
    }
    return has_list || !(dialect & DIALECT_LISTS_FROM_HERE);
}

static bool is_utf16(const char *path)
{
    FILE *stream = fopen(path, "rb");
    char head[HEAD_SIZE];
    size_t mark_size;

    if (!stream) {
        return false;
    }
    size_t size = fread(head, 1, sizeof head, stream);
    fclose(stream);
    return strncmp(encoding_detect(head, size, &mark_size), "UTF-16", strlen("UTF-16")) == 0;
}

bool recipe_check(const struct recipe *recipe, struct error *error)
{
    for (size_t i = 0; i < recipe->files.count; i++) {
        const struct setting *file = &recipe->files.items[i];

        if (!path_exists(file->value) || path_is_folder(file->value)) {
            return FAIL_AT(error, file->origin, "there is no file %s", file->value);
        }
        if (has_ending(file->value, WAVEFORMS)) {
            return FAIL_AT(error, file->origin, "%s is a waveform; give it to 'panelsim check'",
                           file->value);
        }
        if (is_utf16(file->value)) {
            return FAIL_AT(error, file->origin,
                           "%s is in UTF-16, which Verilator does not read; save it as UTF-8",
                           file->value);
        }
        if (has_ending(file->value, VHDL_FILES)) {
            return FAIL_AT(error, file->origin,
                           "%s is VHDL, which Verilator does not read; dump a waveform from your "
                           "simulator, and give it to 'panelsim check'",
                           file->value);
        }
    }
    return true;
}

static void add_folder_once(struct tool *tool, const char *file)
{
    char word[PATH_SIZE];

    text_format(word, sizeof word, "-I%.*s.", (int)(path_base_name(file) - file), file);
    for (size_t i = 0; i < tool->count; i++) {
        if (strcmp(tool->words[i], word) == 0) {
            return;
        }
    }
    tool_add(tool, "%s", word);
}

/* A name that starts like an option must not be taken for one. */
static void add_path(struct tool *tool, const char *path)
{
    tool_add(tool, "%s%s", strchr("-+", path[0]) ? "./" : "", path);
}

void recipe_add_sources(const struct recipe *recipe, unsigned dialect, struct tool *tool)
{
    tool_add_all(tool, "verilator --no-timing --timescale 1ns/1ps -Wno-fatal -Wno-lint -Wno-style "
                       "-Werror-INFINITELOOP -Wno-BLKANDNBLK -Wno-PROCASSWIRE");
    if (dialect & DIALECT_VERILOG_2005) {
        tool_add(tool, "+1364-2005ext+v");
    }
    for (size_t i = 0; i < recipe->defines.count; i++) {
        tool_add(tool, "-D%s", recipe->defines.items[i].value);
    }
    for (size_t i = 0; i < recipe->includes.count; i++) {
        tool_add(tool, "-I%s", recipe->includes.items[i].value);
    }
    for (size_t i = 0; i < recipe->flags.count; i++) {
        tool_add(tool, "%s", recipe->flags.items[i].value);
    }
    for (size_t i = 0; i < recipe->files.count; i++) {
        const char *path = recipe->files.items[i].value;

        add_folder_once(tool, path);
        if (has_ending(path, LISTS)) {
            tool_add(tool, "%s", dialect & DIALECT_LISTS_FROM_HERE ? "-f" : "-F");
        }
        if (!has_ending(path, C_FILES) && !has_ending(path, CXX_FILES)) {
            add_path(tool, path);
        }
    }
}

void recipe_add_foreign_sources(const struct recipe *recipe, struct tool *tool)
{
    for (size_t i = 0; i < recipe->files.count; i++) {
        const char *path = recipe->files.items[i].value;

        if (has_ending(path, C_FILES) || has_ending(path, CXX_FILES)) {
            tool_add_all(tool, has_ending(path, C_FILES) ? "-x c" : "-x c++");
            add_path(tool, path);
        }
    }
}

static bool is_number(const char *value)
{
    const char *tick = strchr(value, '\'');
    const char *digits = value + (value[0] == '-');

    if (tick) {
        return digits + strspn(digits, "0123456789") == tick && tick[1] != '\0' &&
               tick[1 + strspn(tick + 1, "sShHdDoO0123456789abcdefABCDEF_")] == '\0';
    }
    return isdigit((unsigned char)digits[0]) && digits[strspn(digits, "0123456789_.")] == '\0';
}

void parameter_format(const char *value, char *text, size_t size)
{
    size_t length = strlen(value);
    bool is_quoted = length >= 2 && value[0] == '"' && value[length - 1] == '"';

    if (is_number(value)) {
        text_copy(text, size, value);
        return;
    }
    if (strncmp(value, "0x", 2) == 0 && value[2] &&
        !value[2 + strspn(value + 2, "0123456789abcdefABCDEF_")]) {
        text_format(text, size, "'h%s", value + 2);
        return;
    }
    text_copy(text, size, "\"");
    for (size_t i = is_quoted; i + is_quoted < length; i++) {
        text_append(text, size, strchr("\"\\\n", value[i]) ? "\\%03o" : "%c", value[i]);
    }
    text_append(text, size, "\"");
}
