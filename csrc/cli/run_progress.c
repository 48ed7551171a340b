#include "cli/run_progress.h"

#include <stdlib.h>
#include <unistd.h>

#include "core/text.h"
#include "report/terminal/margin_table.h"

enum {
    LABEL_WIDTH = 7,
    MAX_NAME_WIDTH = 48,
    BAR_WIDTH = 30,
    DETAIL_INDENT = 2,
};

#define ERASE_LINE "\r\033[K"

static const struct {
    const char *label;
    const char *total;
    enum tone tone;
} LOOKS[ENDINGS] = {
    [ENDING_PASS] = {"PASS", "passed", TONE_GOOD},
    [ENDING_INCONCLUSIVE] = {"INCONC", "inconclusive", TONE_CAUTION},
    [ENDING_FAIL] = {"FAIL", "failed", TONE_BAD},
    [ENDING_ERROR] = {"ERROR", "could not run", TONE_BAD},
};

void progress_bar_draw(int64_t done, int64_t total, const char *label)
{
    char bar[BAR_WIDTH + 1] = "";

    if (!isatty(STDERR_FILENO)) {
        return;
    }
    for (int64_t i = 0; total > 0 && i < BAR_WIDTH; i++) {
        bar[i] = i < done * BAR_WIDTH / total ? '#' : '.';
    }
    fprintf(stderr, total > 0 ? "[%s] %s\r" : "%s%s\r", bar, label);
}

void progress_bar_erase(void)
{
    if (isatty(STDERR_FILENO)) {
        fputs(ERASE_LINE, stderr);
    }
}

static void draw_bar(const struct run_progress *progress)
{
    char label[NAME_SIZE];

    if (progress->ended < progress->count) {
        text_format(label, sizeof label, "%zu of %zu scenarios", progress->ended, progress->count);
        progress_bar_draw((int64_t)progress->ended, (int64_t)progress->count, label);
    }
}

bool progress_start(struct run_progress *progress, FILE *stream, const struct outcome *outcomes,
                    size_t count, bool is_verbose, struct error *error)
{
    *progress = (struct run_progress){
        .terminal = terminal_on(stream),
        .outcomes = outcomes,
        .count = count,
        .is_verbose = is_verbose,
        .has_ended = calloc(count + 1, sizeof(bool)),
    };
    for (size_t i = 0; i < count; i++) {
        int64_t width = smaller(terminal_columns(outcomes[i].name), MAX_NAME_WIDTH);

        progress->name_width = (int)larger(progress->name_width, width);
    }
    draw_bar(progress);
    return progress->has_ended || FAIL_MEMORY(error);
}

static void print_details(struct terminal terminal, const struct outcome *outcome)
{
    char command[sizeof outcome->command];

    if (outcome->setup[0] != '\0') {
        terminal_paragraph(terminal, DETAIL_INDENT, outcome->setup);
    }
    pin_table_print(terminal, &outcome->pins);
    margin_table_print(terminal, &outcome->result);
    if (outcome->ending != ENDING_PASS) {
        text_printable(command, sizeof command, outcome->command);
        fprintf(terminal.stream, "%*sto repeat: %s\n", DETAIL_INDENT, "", command);
    }
    fputc('\n', terminal.stream);
}

/* Only of a user's own design or waveform, which has a table of pins. */
static bool leaves_something_out(const struct outcome *outcome)
{
    return outcome->pins.count > 0 && outcome->ending == ENDING_PASS &&
           result_verdict(&outcome->result) == VERDICT_PASS && outcome->result.unchecked_count > 0;
}

static void print_outcome(const struct run_progress *progress, const struct outcome *outcome)
{
    const struct board_summary *board = &outcome->result.board;
    struct terminal terminal = progress->terminal;
    char summary[CAUSE_SIZE];

    text_copy(summary, sizeof summary, outcome->summary);
    if (summary[0] == '\0') {
        outcome_describe_pass(outcome, summary, sizeof summary);
        if (board->has_delays && board->has_spare) {
            text_append(summary, sizeof summary, ", %s of skew to spare on its board",
                        time_show(board->spare_ps).text);
        }
    }
    if (leaves_something_out(outcome)) {
        result_append_unchecked(&outcome->result, summary, sizeof summary);
    }
    terminal_word(terminal, LOOKS[outcome->ending].tone, LABEL_WIDTH, LOOKS[outcome->ending].label);
    terminal_cell(terminal, TONE_PLAIN, LABEL_WIDTH, progress->name_width + 2, outcome->name);
    terminal_wrap(terminal, LABEL_WIDTH + progress->name_width + 2, summary);
    if (outcome->ending != ENDING_ERROR &&
        (progress->is_verbose || outcome->ending != ENDING_PASS)) {
        print_details(terminal, outcome);
    }
}

void progress_ended(struct run_progress *progress, size_t index)
{
    progress->has_ended[index] = true;
    progress->ended++;
    progress_bar_erase();
    while (progress->has_ended[progress->printed]) {
        print_outcome(progress, &progress->outcomes[progress->printed++]);
    }
    fflush(progress->terminal.stream);
    draw_bar(progress);
}

void progress_print_totals(const struct run_progress *progress, const char *folder)
{
    FILE *stream = progress->terminal.stream;
    char text[2 * PATH_SIZE];
    size_t partial = 0;

    outcomes_describe_delays(progress->outcomes, progress->count, text, sizeof text);
    text_append(text, sizeof text, ". Reports are in %s", folder);
    terminal_paragraph(progress->terminal, 0, text);
    for (enum ending ending = 0; ending < ENDINGS; ending++) {
        size_t total = outcomes_count(progress->outcomes, progress->count, ending);

        if (total > 0 || ending == ENDING_PASS || ending == ENDING_FAIL) {
            fprintf(stream, "%s%zu %s", ending == ENDING_PASS ? "" : ", ", total,
                    LOOKS[ending].total);
        }
    }
    for (size_t i = 0; i < progress->count; i++) {
        partial += leaves_something_out(&progress->outcomes[i]);
    }
    if (partial > 0) {
        fprintf(stream, "; %zu left something unchecked", partial);
    }
    fputc('\n', stream);
}

void progress_free(struct run_progress *progress)
{
    free(progress->has_ended);
}
