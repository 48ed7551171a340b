/* `view`: opens GTKWave on a failure. */
#include <errno.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/command.h"
#include "core/text.h"
#include "report/recorder/choose.h"
#include "report/terminal/terminal.h"

#define VIEWER "gtkwave"

enum {
    WORD_SIZE = PATH_SIZE + NAME_SIZE,
};

static const struct option OPTIONS[] = {
    {"short", 0, NULL, "open the row's short waveform, even if the whole run was dumped"},
    {"print", 0, NULL, "print GTKWave's command, and do not run it"},
    {0},
};

static void print_command(char *const *words)
{
    char line[8 * WORD_SIZE] = "";

    for (size_t i = 0; words[i]; i++) {
        text_append(line, sizeof line, "%s", i > 0 ? " " : "");
        text_append_quoted(line, sizeof line, words[i]);
    }
    puts(line);
}

static void announce(const struct view_choice *choice)
{
    char text[2 * PATH_SIZE + CAUSE_SIZE];

    text_format(text, sizeof text, "Opening %s", choice->dump);
    if (choice->row[0] != '\0') {
        text_append(text, sizeof text, " at the %s of %s",
                    choice->is_tightest ? "tightest margin" : "first violation", choice->row);
    }
    if (choice->other_rows[0] != '\0') {
        text_append(text, sizeof text, ". Other rows to view: %s", choice->other_rows);
    }
    terminal_paragraph(terminal_on(stdout), 0, text);
    fflush(stdout);
}

static bool run_viewer(char *const *words, struct error *error)
{
    pid_t child;
    int status;
    int cause = posix_spawnp(&child, VIEWER, NULL, NULL, words, environ);

    if (cause != 0) {
        return FAIL(error, "cannot run " VIEWER " (%s); install the package gtkwave",
                    strerror(cause));
    }
    while (waitpid(child, &status, 0) < 0) {
        if (errno != EINTR) {
            return FAIL(error, "lost " VIEWER ": %s", strerror(errno));
        }
    }
    if (WIFEXITED(status) && WEXITSTATUS(status) == 0) {
        return true;
    }
    bool has_display = getenv("DISPLAY") || getenv("WAYLAND_DISPLAY");
    return FAIL(error, VIEWER " failed%s",
                has_display ? ""
                            : ", and there is no display; copy the folder to where there is one");
}

static bool run_view(const struct arguments *arguments, enum exit_code *code, struct error *error)
{
    const struct view_request request = {
        .folder = arguments->operand_count > 0 ? arguments->operands[0] : DEFAULT_OUT_FOLDER,
        .row = arguments->operand_count > 1 ? arguments->operands[1] : NULL,
        .prefers_window = arguments_value(arguments, "short") != NULL,
    };
    struct view_choice choice;
    char dump[WORD_SIZE];
    char save_file[WORD_SIZE];
    char *const words[] = {VIEWER, dump, save_file, NULL};

    if (!view_choose(&request, &choice, error)) {
        return false;
    }
    /* A name that starts like an option must not be taken for one. */
    text_format(dump, sizeof dump, "%s%s", choice.dump[0] == '-' ? "./" : "", choice.dump);
    text_format(save_file, sizeof save_file, "%s%s", choice.dump[0] == '-' ? "./" : "",
                choice.save_file);
    *code = EXIT_PASS;
    if (arguments_value(arguments, "print")) {
        print_command(words);
        return true;
    }
    announce(&choice);
    return run_viewer(words, error);
}

const struct command VIEW_COMMAND = {
    .name = "view",
    .operands = "[DIR [ROW]]",
    .summary =
        "Opens GTKWave on a failure. DIR is the --out folder of a run (default: " DEFAULT_OUT_FOLDER
        "), and markers A and B are the two edges that ROW measured.",
    .example = "panelsim view panelsim-out Tdhd",
    .options = OPTIONS,
    .max_operands = 2,
    .run = run_view,
};
