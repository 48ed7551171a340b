/* The program's commands and their arguments. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include <stdio.h>

#include "report/outcome.h"

#define DEFAULT_OUT_FOLDER "panelsim-out"

enum exit_code {
    EXIT_PASS = 0,
    EXIT_FAIL = 1,
    EXIT_BAD_INPUT = 2,
    EXIT_INCONCLUSIVE = 3,
};

/* A table of options ends with one that has no name. */
struct option {
    const char *name;
    char letter;       /* 0 if it has none */
    const char *value; /* what to call it; NULL if it takes none, "[=X]" if it may take one */
    const char *help;
};

#define WAVES_OPTIONS                                                                             \
    {"waves", 0, "[=WHAT]",                                                                       \
     "dump the whole run. WHAT is vcd (the default) or fst, and design for its own signals too: " \
     "--waves=fst,design"},                                                                       \
    {                                                                                             \
        "windows", 0, "WHICH",                                                                    \
            "keep a short VCD round: failures (the default), each row's tightest margin too, or " \
            "none"                                                                                \
    }

#define POLICY_OPTIONS                                                                        \
    {"strict", 0, NULL, "fail a warning, and do not pass a row that lacks its pin"},          \
    {                                                                                         \
        "waive", 0, "ROW=REASON", "let a row only warn, for a reason that every report shows" \
    }

struct given_option {
    const struct option *option;
    const char *value;
};

struct arguments {
    const char *program; /* as it was typed */
    const char **operands;
    size_t operand_count;
    struct given_option *options;
    size_t option_count;
};

struct command {
    const char *name;
    const char *operands;
    const char *summary;
    const char *example;
    const struct option *options;
    size_t min_operands;
    size_t max_operands;
    /* Returns false with an error, which is exit 2, or else sets the exit code. */
    bool (*run)(const struct arguments *arguments, enum exit_code *code, struct error *error);
};

extern const struct command LIST_COMMAND;
extern const struct command SHOW_COMMAND;
extern const struct command RUN_COMMAND;
extern const struct command SIM_COMMAND;
extern const struct command CHECK_COMMAND;
extern const struct command TIMING_COMMAND;
extern const struct command VIEW_COMMAND;
extern const struct command EXPORT_COMMAND;

/* Reads the words that follow the command's name. `arguments` must be freed even on failure. */
bool arguments_parse(struct arguments *arguments, const struct command *command, int count,
                     char **words, struct error *error);
void arguments_free(struct arguments *arguments);

/* The last value given for an option, "" if it takes none, or NULL if it was not given. */
const char *arguments_value(const struct arguments *arguments, const char *name);

/* Reads the option that the field names; if it was not given, `value` is left alone. */
bool arguments_number(const struct arguments *arguments, const struct field *field, int64_t *value,
                      struct error *error);

/* As "-o, --output PATH". */
void option_spell(const struct option *option, char *text, size_t size);

void command_print_help(const struct command *command, FILE *stream);

enum exit_code exit_code_of(enum ending ending);

/* manual.c */
#define PROGRAM_SUMMARY "Checks LCD timing controllers against their panels' datasheets."

void manual_print(const struct command *const *commands, size_t count, FILE *stream);

#endif
