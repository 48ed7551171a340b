#include "report/terminal/margin_table.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "check/board/report.h"
#include "core/sample.h"
#include "core/text.h"

enum {
    INDENT = 2,
    LABEL_WIDTH = 9,
    STATUS_WIDTH = 12,
    NUMBER_WIDTH = 10,
    CELL_SIZE = 40,
    /* What the columns above leave of a line, with two for a space and four for a unit. */
    MAX_ID_WIDTH = TERMINAL_COLUMNS - INDENT - STATUS_WIDTH - 5 * (NUMBER_WIDTH + 1) - 6,
};

#define INFERRED_MARK "†"

static const enum tone TONES[STATUSES] = {
    [STATUS_PASS] = TONE_GOOD,      [STATUS_FAIL] = TONE_BAD,
    [STATUS_WARN] = TONE_CAUTION,   [STATUS_UNRESOLVED] = TONE_CAUTION,
    [STATUS_UNSEEN] = TONE_CAUTION, [STATUS_SKIPPED] = TONE_FAINT,
};

static void describe_site(const struct check *check, char *text, size_t size)
{
    const struct site *site = &check->first;
    int64_t doubts = check->unresolved > 0 ? check->unresolved : check->warnings;
    int64_t breaches = check->violations > 0 ? check->violations : doubts;

    if (breaches > 1) {
        text_append(text, size, "%" PRId64 " of %" PRId64 ", first ", breaches, check->count);
    }
    text_append(text, size, "at %s", time_show(site->span.to_ps).text);
    if (site->place.frame >= 0) {
        text_append(text, size, ", frame %" PRId64, site->place.frame);
    }
    if (site->place.line >= 0) {
        text_append(text, size, ", line %" PRId64, site->place.line);
    }
    if (!isnan(site->value)) {
        text_append(text, size, ": %.9g %s%s%s", site->value, check->unit,
                    site->pin[0] ? " on " : "", site->pin);
    }
}

void check_describe(const struct check *check, char *text, size_t size)
{
    text[0] = '\0';
    if (check->first.span.to_ps != NEVER) {
        describe_site(check, text, size);
    }
    if (check->reason[0] != '\0') {
        text_append(text, size, "%s%s", text[0] ? ": " : "", check->reason);
    }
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
    enum status status = result_cause_status(result, number);
    const char *label = status == STATUS_WARN ? "warning" : "cause";
    char rows[2 * PATH_SIZE];
    char follow_ons[PATH_SIZE];

    cause_list_rows(result, number, false, rows, sizeof rows);
    if (cause_list_rows(result, number, true, follow_ons, sizeof follow_ons) > 0) {
        text_append(rows, sizeof rows, "%sas a result: %s", rows[0] ? "; and " : "", follow_ons);
    }
    print_part(terminal, status == STATUS_FAIL ? TONE_BAD : TONE_CAUTION,
               status == STATUS_PASS ? "note" : label, TONE_STRONG, cause->headline);
    print_part(terminal, TONE_PLAIN, "", TONE_PLAIN, cause->evidence);
    print_part(terminal, TONE_GOOD, "fix", TONE_PLAIN, cause->fix);
    print_part(terminal, TONE_FAINT, "rows", TONE_FAINT, rows);
    fputc('\n', terminal.stream);
}

static void print_number(struct terminal terminal, double number)
{
    char cell[CELL_SIZE] = "-";

    if (!isnan(number)) {
        /* Adding zero turns -0 into 0. */
        text_format(cell, sizeof cell, fabs(number) < 1 ? "%.4g" : "%.7g", number + 0.0);
    }
    if (strlen(cell) > NUMBER_WIDTH) {
        text_format(cell, sizeof cell, "%.3g", number);
    }
    fprintf(terminal.stream, " %*s", NUMBER_WIDTH, cell);
}

static void print_numbers(struct terminal terminal, const struct check *check)
{
    print_number(terminal, check->min);
    print_number(terminal, check->max);
    print_number(terminal, check->seen_min);
    print_number(terminal, check->seen_max);
    print_number(terminal, check->margin);
    fprintf(terminal.stream, "%s%s\n", check->unit[0] ? "  " : "", check->unit);
}

static void print_check(struct terminal terminal, const struct check *check, int id_width)
{
    int detail_column = INDENT + id_width + STATUS_WIDTH;
    bool has_numbers = !isnan(check->seen_min);
    char id[NAME_SIZE + sizeof INFERRED_MARK];
    char detail[2 * REASON_SIZE];

    text_format(id, sizeof id, "%s%s", check->id, check->inferred ? INFERRED_MARK : "");
    check_describe(check, detail, sizeof detail);
    fprintf(terminal.stream, "%*s", INDENT, "");
    terminal_cell(terminal, TONE_PLAIN, INDENT, id_width, id);
    terminal_word(terminal, TONES[check->status], STATUS_WIDTH, status_name(check->status));
    if (has_numbers) {
        print_numbers(terminal, check);
    } else if (detail[0] == '\0') {
        text_format(detail, sizeof detail, "%" PRId64 " checked", check->count);
    }
    if (detail[0] != '\0') {
        fprintf(terminal.stream, "%*s", has_numbers ? detail_column : 0, "");
        terminal_wrap(terminal, detail_column, detail);
    }
}

static void print_remark(struct terminal terminal, const char *label, const char *text)
{
    fprintf(terminal.stream, "%*s%s", INDENT, "", label);
    terminal_wrap(terminal, INDENT + (int)strlen(label), text);
}

void pin_table_print(struct terminal terminal, const struct pin_table *table)
{
    char text[CAUSE_SIZE] = "";
    int width = 0;

    for (size_t i = 0; i < table->count; i++) {
        if (table->rows[i].signal[0] != '\0') {
            width = (int)larger(width, terminal_columns(table->rows[i].pin) + 2);
        }
    }
    for (size_t i = 0; i < table->count; i++) {
        if (table->rows[i].signal[0] == '\0') {
            text_list_add(text, sizeof text, table->rows[i].pin);
            continue;
        }
        fprintf(terminal.stream, "%*s", INDENT, "");
        terminal_word(terminal, TONE_PLAIN, width, table->rows[i].pin);
        terminal_wrap(terminal, INDENT + width, table->rows[i].signal);
    }
    if (text[0] != '\0') {
        print_remark(terminal, "not connected: ", text);
    }
    for (size_t i = 0; i < table->clock_count; i++) {
        print_remark(terminal, "clock: ", table->clocks[i]);
    }
}

void margin_table_print(struct terminal terminal, const struct result *result)
{
    static const char *const HEADINGS[] = {"min", "max", "seen min", "seen max", "margin"};
    char board[2 * REASON_SIZE];
    bool has_inferred = false;
    int id_width = 0;

    for (size_t number = 1; number <= result->cause_count; number++) {
        print_cause(terminal, result, number);
    }
    for (size_t i = 0; i < result->check_count; i++) {
        id_width = (int)larger(id_width, terminal_columns(result->checks[i].id) + 3);
        has_inferred |= result->checks[i].inferred && !result->checks[i].is_follow_on;
    }
    id_width = (int)smaller(id_width, MAX_ID_WIDTH);
    fprintf(terminal.stream, "%*s%-*s%-*s", INDENT, "", id_width, "row", STATUS_WIDTH, "status");
    for (size_t i = 0; i < COUNT_OF(HEADINGS); i++) {
        fprintf(terminal.stream, " %*s", NUMBER_WIDTH, HEADINGS[i]);
    }
    fputc('\n', terminal.stream);
    for (size_t i = 0; i < result->check_count; i++) {
        if (!result->checks[i].is_follow_on) {
            print_check(terminal, &result->checks[i], id_width);
        }
    }
    if (has_inferred) {
        terminal_paragraph(terminal, INDENT,
                           INFERRED_MARK " rests on a related part's datasheet or on inference; "
                                         "'panelsim show' gives the reading");
    }
    board_report_describe(&result->board, board, sizeof board);
    print_remark(terminal, "board: ", board);
    for (size_t i = 0; i < result->note_count; i++) {
        if (!(result->retold_notes & BIT(i))) {
            print_remark(terminal, "note: ", result->notes[i]);
        }
    }
}
