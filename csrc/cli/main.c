#include <errno.h>
#include <signal.h>
#include <string.h>

#include "cli/command.h"
#include "core/text.h"

static const struct command *const COMMANDS[] = {
    &LIST_COMMAND,  &SHOW_COMMAND,   &RUN_COMMAND,  &SIM_COMMAND,
    &CHECK_COMMAND, &TIMING_COMMAND, &VIEW_COMMAND, &EXPORT_COMMAND,
};

static void print_usage(FILE *stream)
{
    fputs("Usage: panelsim COMMAND [ARGUMENT]...\n" PROGRAM_SUMMARY "\n\nCommands:\n", stream);
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        const struct command *command = COMMANDS[i];

        fprintf(stream, "  %-8s%.*s\n", command->name, (int)strcspn(command->summary, "."),
                command->summary);
    }
    fputs("\n'panelsim COMMAND --help' gives a command's options and an example.\n"
          "'panelsim --version' prints the version, and 'panelsim --man' the manual page.\n"
          "Exit codes: 0 pass, 1 fail, 2 bad usage or input, 3 inconclusive.\n",
          stream);
}

static bool is_help(const char *word)
{
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static bool asks_for_help(int count, char **words)
{
    for (int i = 0; i < count && strcmp(words[i], "--") != 0; i++) {
        if (is_help(words[i])) {
            return true;
        }
    }
    return false;
}

static bool run_command(const struct command *command, int argc, char **argv, enum exit_code *code,
                        struct error *error)
{
    struct arguments arguments = {.program = argv[0]};

    if (asks_for_help(argc - 2, argv + 2)) {
        command_print_help(command, stdout);
        return true;
    }
    bool ok = arguments_parse(&arguments, command, argc - 2, argv + 2, error) &&
              command->run(&arguments, code, error);
    arguments_free(&arguments);
    return ok;
}

static bool dispatch(int argc, char **argv, enum exit_code *code, struct error *error)
{
    if (is_help(argv[1]) || strcmp(argv[1], "help") == 0) {
        print_usage(stdout);
        return true;
    }
    if (strcmp(argv[1], "--version") == 0) {
        puts("panelsim " PANELSIM_VERSION);
        return true;
    }
    if (strcmp(argv[1], "--man") == 0) {
        manual_print(COMMANDS, COUNT_OF(COMMANDS), stdout);
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (strcmp(argv[1], COMMANDS[i]->name) == 0) {
            return run_command(COMMANDS[i], argc, argv, code, error);
        }
    }
    return FAIL(error, "there is no command '%s'; see 'panelsim --help'", argv[1]);
}

static bool flush_output(struct error *error)
{
    if (fflush(stdout) != 0 || ferror(stdout)) {
        return FAIL(error, "cannot write to standard output: %s", strerror(errno));
    }
    return true;
}

int main(int argc, char **argv)
{
    enum exit_code code = EXIT_PASS;
    struct error error;
    char message[PATH_SIZE + ERROR_SIZE];
    char printable[sizeof message];

    /* A limit on a file's size is then an error like a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    if (argc < 2) {
        print_usage(stderr);
        return EXIT_BAD_INPUT;
    }
    if (dispatch(argc, argv, &code, &error) && flush_output(&error)) {
        return (int)code;
    }
    error_describe(&error, message, sizeof message);
    text_printable(printable, sizeof printable, message);
    fprintf(stderr, "panelsim: %s\n", printable);
    return EXIT_BAD_INPUT;
}
