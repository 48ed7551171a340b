/* What the commands that run one scenario share: flags that are its keys, and one report. */
#ifndef CLI_RUN_ONE_H
#define CLI_RUN_ONE_H

#include "cli/command.h"
#include "core/wiring.h"
#include "report/terminal/terminal.h"
#include "run/suite.h"

#define RUN_ONE_OPTIONS                                                                           \
    {"map", 0, "PIN=SIGNAL",                                                                      \
     "wire a pin: a name, a path, a slice, {a,b}, ~a, a constant or none"},                       \
        {"set", 0, "KEY=VALUE", "a setting of the panel, such as mode=de"},                       \
        {"board", 0, "FILE.yaml", "the delays, edge times and jitter of the wires to the panel"}, \
        {"delay", 0, "PIN=RANGE", "the delay of a pin, a bit or all: DCLK=1ns..1.4ns"},           \
        {"jitter", 0, "PIN=TIME", "how early or late each edge of a pin may be"},                 \
        {"expect", 0, "FILE.png", "the picture that the panel should show"},                      \
        {"golden", 0, "FILE",                                                                     \
         "exported vectors that the pins should match; names the first difference"},              \
        {"fit", 0, "HOW", "scale or crop an image that is not the panel's size"},                 \
        {"frames", 0, "N", "stop after N frames"}, POLICY_OPTIONS,                                \
        {"skip", 0, "N", "do not judge the first N frames"}, WAVES_OPTIONS,                       \
        {"list-signals", 0, NULL, "print the signals, and check nothing"},                        \
        {"json", 0, NULL, "print the report on standard output, and the rest on standard error"}, \
    {                                                                                             \
        "out", 0, "DIR", "where the reports and the picture go (default: " DEFAULT_OUT_FOLDER ")" \
    }

struct run_one {
    const struct arguments *arguments;
    struct suite suite;
    struct scenario scenario;
    const char *folder; /* NULL to write no files */
    /* If set, adds to the result before it is written. Its context is this struct. */
    void (*amend)(void *context, struct result *result);
    struct terminal terminal; /* for the worker to print on */
    struct outcome *outcome;  /* once it has run */
};

/*
 * The operands are the panel, and then values of `operand_key`. Every option is a scenario key but
 * for --json, --out and `own_flags`, which may be NULL. Free it even on failure.
 */
bool run_one_read(struct run_one *one, const struct arguments *arguments, const char *operand_key,
                  const char *const *own_flags, struct error *error);
void run_one_free(struct run_one *one);

/* Runs the scenario in a worker, and writes its files. */
bool run_one_start(struct run_one *one, struct error *error);

/* The margin table and the verdict. */
void run_one_print(const struct run_one *one, FILE *stream);

/* All of a command that checks one source, or with --list-signals calls `list`. */
bool run_one_command(const struct arguments *arguments, const char *operand_key,
                     bool (*list)(const struct run_one *one, struct error *error),
                     enum exit_code *code, struct error *error);

/* Prints the signals in and below the scenario's scope. */
bool run_one_list_signals(const struct run_one *one, struct signal_list signals,
                          struct error *error);

#endif
