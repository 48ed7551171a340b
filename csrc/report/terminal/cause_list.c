#include "report/terminal/cause_list.h"

#include "core/text.h"

enum {
    INDENT = 2,
    LABEL_WIDTH = 9,
};

const char *cause_label(const struct result *result, size_t cause)
{
    enum status status = result_cause_status(result, cause);

    if (status == STATUS_PASS) {
        return "note";
    }
    return status == STATUS_WARN ? "warning" : "cause";
}

size_t cause_list_rows(const struct result *result, size_t cause, bool follow_ons, char *list,
                       size_t size)
{
    size_t count = 0;

    list[0] = '\0';
    for (size_t i = 0; i < result->check_count; i++) {
        if (result->checks[i].cause == cause && result->checks[i].is_follow_on == follow_ons) {
            text_list_add(list, size, result->checks[i].id);
            count++;
        }
    }
    return count;
}

static void print_part(struct terminal terminal, enum tone label_tone, const char *label,
                       enum tone tone, const char *text)
{
    if (text[0] != '\0') {
        fprintf(terminal.stream, "%*s", INDENT, "");
        terminal_word(terminal, label_tone, LABEL_WIDTH, label);
        terminal_wrap_in(terminal, tone, INDENT + LABEL_WIDTH, text);
    }
}

static void print_cause(struct terminal terminal, const struct result *result, size_t number)
{
    const struct cause *cause = &result->causes[number - 1];
    bool fails = result_cause_status(result, number) == STATUS_FAIL;
    char rows[2 * PATH_SIZE];
    char follow_ons[PATH_SIZE];

    cause_list_rows(result, number, false, rows, sizeof rows);
    if (cause_list_rows(result, number, true, follow_ons, sizeof follow_ons) > 0) {
        text_append(rows, sizeof rows, "%sas a result: %s", rows[0] ? "; and " : "", follow_ons);
    }
    print_part(terminal, fails ? TONE_BAD : TONE_CAUTION, cause_label(result, number), TONE_STRONG,
               cause->headline);
    print_part(terminal, TONE_PLAIN, "", TONE_PLAIN, cause->evidence);
    print_part(terminal, TONE_GOOD, "fix", TONE_PLAIN, cause->fix);
    print_part(terminal, TONE_FAINT, "rows", TONE_FAINT, rows);
    fputc('\n', terminal.stream);
}

void cause_list_print(struct terminal terminal, const struct result *result)
{
    for (size_t number = 1; number <= result->cause_count; number++) {
        print_cause(terminal, result, number);
    }
}
