#include "report/html/page.h"

#include <ctype.h>
#include <inttypes.h>

#include "check/board/report.h"
#include "report/html/html.h"

static void write_heading(FILE *stream, const struct page *page)
{
    const struct panel *panel = page->panel;
    const struct result *result = page->result;

    html(stream, "<p class=soft>%s %s%s%" PRId64 "×%" PRId64 " · %s</p></div>\n", panel->maker,
         panel->part, panel->maker[0] || panel->part[0] ? " · " : "", panel->width, panel->height,
         count_show(result->frames, "frame").text);
    fputs("<p class=counts>", stream);
    for (enum status status = STATUS_FAIL; status < STATUS_SKIPPED; status++) {
        html_count(stream, result_count(result, status), status_name(status));
    }
    html_count(stream, result_count(result, STATUS_PASS), status_name(STATUS_PASS));
    html_count(stream, result_count(result, STATUS_SKIPPED), status_name(STATUS_SKIPPED));
    fputs("</p></header>\n", stream);
}

/* A scenario that expects failures ends otherwise than its rows do. */
static void write_expectation(FILE *stream, const struct page *page)
{
    const struct outcome *outcome = page->outcome;

    if (outcome && outcome->ending != ending_of_verdict(result_verdict(page->result))) {
        html(stream, "<p class=card><span class='chip %s'>scenario: %s</span> It %s.</p>\n",
             ending_name(outcome->ending), ending_name(outcome->ending), outcome->summary);
    }
}

static void write_notes(FILE *stream, const struct result *result)
{
    char board[2 * REASON_SIZE];

    board_report_describe(&result->board, board, sizeof board);
    board[0] = (char)toupper((unsigned char)board[0]);
    html(stream, "<dt>Board<dd id=board>%s.\n", board);
    for (size_t i = 0; i < result->note_count; i++) {
        if (!(result->retold_notes & BIT(i))) {
            html(stream, "<dt>Note<dd>%s\n", result->notes[i]);
        }
    }
}

static void write_fact(FILE *stream, const char *name, const char *text, bool is_code)
{
    if (text[0] != '\0') {
        html(stream, is_code ? "<dt>%s<dd><code>%s</code>\n" : "<dt>%s<dd>%s\n", name, text);
    }
}

static void write_pins(FILE *stream, const struct pin_table *pins)
{
    if (pins->count == 0) {
        return;
    }
    html(stream, "<h2>Pins <small>%s%s</small></h2>\n<dl class=card>\n",
         pins->scope[0] ? "in " : "", pins->scope);
    for (size_t i = 0; i < pins->count; i++) {
        write_fact(stream, pins->rows[i].pin, pins->rows[i].signal, true);
    }
    for (size_t i = 0, found = 0; i < pins->count; i++) {
        if (pins->rows[i].signal[0] == '\0') {
            html(stream, found++ ? ", %s" : "<dt>Not connected<dd>%s", pins->rows[i].pin);
        }
    }
    for (size_t i = 0; i < pins->clock_count; i++) {
        write_fact(stream, "Clock", pins->clocks[i], false);
    }
    fputs("</dl>\n", stream);
}

static void write_run(FILE *stream, const struct page *page)
{
    const struct outcome *outcome = page->outcome;

    fputs("<h2>This run</h2>\n<dl class=card>\n", stream);
    write_notes(stream, page->result);
    write_fact(stream, "Datasheet", page->panel->datasheet, false);
    if (outcome) {
        write_fact(stream, "Timing", outcome->setup, true);
        write_fact(stream, "To repeat", outcome->command, true);
    }
    fputs("</dl>\n", stream);
    if (outcome) {
        write_pins(stream, &outcome->pins);
    }
}

static bool write_picture_section(FILE *stream, const struct page *page, struct error *error)
{
    fputs("<h2>Picture</h2>\n<section class=card>\n", stream);

    bool ok = page_write_pictures(stream, page, error);
    fputs("</section>\n", stream);
    return ok;
}

static void write_unchecked(FILE *stream, const struct result *result)
{
    for (size_t i = 0; i < result->unchecked_count; i++) {
        html(stream, i == 0 ? "<p class=card id=unchecked><b>Unchecked:</b> %s" : "; %s",
             result->unchecked[i]);
    }
    if (result->unchecked_count > 0) {
        fputs(".</p>\n", stream);
    }
}

static bool write_body(FILE *stream, const struct page *page, struct error *error)
{
    bool has_pictures = page->screen->frames == 0;

    write_heading(stream, page);
    write_expectation(stream, page);
    write_unchecked(stream, page->result);
    if (!page_write_findings(stream, page, &has_pictures, error) ||
        (!has_pictures && !write_picture_section(stream, page, error))) {
        return false;
    }
    page_write_margins(stream, page->result);
    write_run(stream, page);
    return page_write_commands(stream, page, error);
}

bool page_save(const struct page *page, struct error *error)
{
    bool has_name = page->outcome && page->outcome->name[0] != '\0';
    const char *title = has_name ? page->outcome->name : page->result->panel;
    char path[PATH_SIZE];
    struct output output;

    if (!path_format(path, error, "%s/" PAGE_NAME, page->folder) ||
        !html_begin(&output, path, verdict_name(result_verdict(page->result)), title, error)) {
        return false;
    }
    if (!write_body(output.stream, page, error)) {
        output_abandon(&output);
        return false;
    }
    return html_end(&output, error);
}
