#include "cli/command.h"

#include <stdlib.h>
#include <string.h>

#include "core/text.h"
#include "report/terminal/terminal.h"

enum {
    HELP_COLUMN = 30,
};

static bool has_optional_value(const struct option *option)
{
    return option->value && option->value[0] == '[';
}

/* Finds the option that a word names, and points at a value that is joined to it. */
static const struct option *find_option(const struct command *command, const char *word,
                                        const char **joined)
{
    bool is_long = word[1] == '-';
    size_t length = strcspn(word + 2, "=");

    for (const struct option *option = command->options; option->name; option++) {
        if (is_long && strlen(option->name) == length && !strncmp(option->name, word + 2, length)) {
            *joined = word[2 + length] == '=' ? word + 2 + length + 1 : NULL;
            return option;
        }
        if (!is_long && option->letter == word[1]) {
            *joined = word[2] ? word + 2 : NULL;
            return option;
        }
    }
    return NULL;
}

/* `next` is the word after this one, or NULL. Sets `took_next` if that was the value. */
static bool parse_option(struct arguments *arguments, const struct command *command,
                         const char *word, const char *next, bool *took_next, struct error *error)
{
    const char *value = NULL;
    const struct option *option = find_option(command, word, &value);

    if (!option) {
        return FAIL(error, "%s has no option '%s'; see 'panelsim %s --help'", command->name, word,
                    command->name);
    }
    if (!option->value && value) {
        return FAIL(error, "--%s takes no value", option->name);
    }
    if (has_optional_value(option) && !value) {
        value = "true";
    }
    *took_next = option->value && !value;
    value = *took_next ? next : value;
    if (option->value && (!value || value[0] == '\0')) {
        return FAIL(error, "--%s needs a value: --%s%s%s", option->name, option->name,
                    has_optional_value(option) ? "" : " ", option->value);
    }
    arguments->options[arguments->option_count++] =
        (struct given_option){option, value ? value : ""};
    return true;
}

static bool check_operands(const struct arguments *arguments, const struct command *command,
                           struct error *error)
{
    if (arguments->operand_count < command->min_operands) {
        return FAIL(error, "%s needs %s; for example: %s", command->name, command->operands,
                    command->example);
    }
    if (arguments->operand_count > command->max_operands) {
        return FAIL(error, "%s does not take '%s'; see 'panelsim %s --help'", command->name,
                    arguments->operands[command->max_operands], command->name);
    }
    return true;
}

bool arguments_parse(struct arguments *arguments, const struct command *command, int count,
                     char **words, struct error *error)
{
    bool options_ended = false;

    arguments->operands = calloc((size_t)count + 1, sizeof *arguments->operands);
    arguments->options = calloc((size_t)count + 1, sizeof *arguments->options);
    if (!arguments->operands || !arguments->options) {
        return FAIL_MEMORY(error);
    }
    for (int i = 0; i < count; i++) {
        const char *next = i + 1 < count ? words[i + 1] : NULL;
        bool took_next = false;

        if (options_ended || words[i][0] != '-' || words[i][1] == '\0') {
            arguments->operands[arguments->operand_count++] = words[i];
        } else if (strcmp(words[i], "--") == 0) {
            options_ended = true;
        } else if (!parse_option(arguments, command, words[i], next, &took_next, error)) {
            return false;
        }
        i += took_next;
    }
    return check_operands(arguments, command, error);
}

void arguments_free(struct arguments *arguments)
{
    free((void *)arguments->operands);
    free(arguments->options);
}

const char *arguments_value(const struct arguments *arguments, const char *name)
{
    for (size_t i = arguments->option_count; i-- > 0;) {
        if (strcmp(arguments->options[i].option->name, name) == 0) {
            return arguments->options[i].value;
        }
    }
    return NULL;
}

bool arguments_number(const struct arguments *arguments, const struct field *field, int64_t *value,
                      struct error *error)
{
    const char *text = arguments_value(arguments, field->name);

    return !text || field_parse(field, text, (struct origin){0}, value, error);
}

void option_spell(const struct option *option, char *text, size_t size)
{
    text[0] = '\0';
    if (option->letter) {
        text_format(text, size, "-%c, ", option->letter);
    }
    text_append(text, size, "--%s%s%s", option->name,
                option->value && !has_optional_value(option) ? " " : "",
                option->value ? option->value : "");
}

void command_print_help(const struct command *command, FILE *stream)
{
    struct terminal terminal = {stream, false};
    char spelling[NAME_SIZE];
    char column[NAME_SIZE];

    fprintf(stream, "Usage: panelsim %s %s%s[OPTION]...\n", command->name, command->operands,
            command->operands[0] ? " " : "");
    terminal_paragraph(terminal, 0, command->summary);
    fputs("\nOptions:\n", stream);
    for (const struct option *option = command->options; option->name; option++) {
        option_spell(option, spelling, sizeof spelling);
        text_format(column, sizeof column, "%s%s ", option->letter ? "  " : "      ", spelling);
        terminal_word(terminal, TONE_PLAIN, HELP_COLUMN, column);
        terminal_wrap(terminal, HELP_COLUMN, option->help);
    }
    fprintf(stream, "\nExample:\n  %s\n", command->example);
}

enum exit_code exit_code_of(enum ending ending)
{
    static const enum exit_code CODES[ENDINGS] = {
        [ENDING_PASS] = EXIT_PASS,
        [ENDING_INCONCLUSIVE] = EXIT_INCONCLUSIVE,
        [ENDING_FAIL] = EXIT_FAIL,
        [ENDING_ERROR] = EXIT_BAD_INPUT,
    };

    return CODES[ending];
}
