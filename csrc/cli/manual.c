/* The manual page, made from the commands' own help so that the two cannot differ. */
#include "cli/command.h"

struct entry {
    const char *term;
    const char *meaning;
};

static const struct entry EXIT_CODES[] = {
    {"0", "Pass: no row fails, and every row that applies was seen."},
    {"1", "Fail: a row fails."},
    {"2", "Bad usage or input."},
    {"3", "Inconclusive: a row was not exercised, or the capture is too coarse to tell."},
};

static const struct entry VARIABLES[] = {
    {"PANELSIM_CACHE", "Where built designs are kept. The default is panelsim in XDG_CACHE_HOME, "
                       "or in ~/.cache."},
    {"PANELSIM_THREADS", "1 keeps each run on one thread. The results are the same."},
    {"NO_COLOR", "Turns colour off."},
};

static void print_line(const char *text, FILE *stream)
{
    fputs("\\&", stream);
    for (; *text; text++) {
        if (*text == '-' || *text == '\\') {
            fputs(*text == '-' ? "\\-" : "\\e", stream);
        } else if (*text == '\'' || *text == '~') {
            fputs(*text == '~' ? "\\(ti" : "\\(aq", stream);
        } else {
            fputc(*text, stream);
        }
    }
    fputc('\n', stream);
}

static void print_entry(struct entry entry, FILE *stream)
{
    fputs(".TP\n.B\n", stream);
    print_line(entry.term, stream);
    print_line(entry.meaning, stream);
}

static void print_section(const char *title, const struct entry *entries, size_t count,
                          FILE *stream)
{
    fprintf(stream, ".SH %s\n", title);
    for (size_t i = 0; i < count; i++) {
        print_entry(entries[i], stream);
    }
}

static void print_command(const struct command *command, FILE *stream)
{
    char spelling[NAME_SIZE];

    fprintf(stream, ".SS panelsim %s %s\n", command->name, command->operands);
    print_line(command->summary, stream);
    for (const struct option *option = command->options; option->name; option++) {
        option_spell(option, spelling, sizeof spelling);
        print_entry((struct entry){spelling, option->help}, stream);
    }
    fputs(".PP\nExample:\n.RS\n.EX\n", stream);
    print_line(command->example, stream);
    fputs(".EE\n.RE\n", stream);
}

void manual_print(const struct command *const *commands, size_t count, FILE *stream)
{
    fputs(".TH PANELSIM 1 \"\" \"panelsim " PANELSIM_VERSION "\"\n.nh\n.ad l\n"
          ".SH NAME\npanelsim \\- the panel's side of an LCD cable\n"
          ".SH SYNOPSIS\n.B panelsim\n.I COMMAND\n.RI [ ARGUMENT ]...\n"
          ".SH DESCRIPTION\n" PROGRAM_SUMMARY "\n"
          "PANEL is the id or part number of a built-in panel, or the path of a panel file.\n"
          ".SH COMMANDS\n",
          stream);
    for (size_t i = 0; i < count; i++) {
        print_command(commands[i], stream);
    }
    print_section("EXIT STATUS", EXIT_CODES, COUNT_OF(EXIT_CODES), stream);
    print_section("ENVIRONMENT", VARIABLES, COUNT_OF(VARIABLES), stream);
    fputs(".SH FILES\nThe manual is in share/doc/panelsim, and the RTL, scenarios and examples are "
          "in\nshare/panelsim, under the prefix that holds the program.\n",
          stream);
}
