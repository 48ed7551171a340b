/* The top of the page: a card for each cause, and for each failure that has none. */
#include "core/text.h"
#include "report/html/html.h"
#include "report/html/page.h"
#include "report/terminal/margin_table.h"

struct findings {
    FILE *stream;
    const struct page *page;
    bool *has_pictures;
    bool has_failed; /* the pictures, which are written at most once, could not be */
    struct error *error;
};

static bool is_picture(const struct check *check)
{
    return check->quantity == QUANTITY_PICTURE && check->first.span.to_ps != NEVER;
}

static void write_window(const struct findings *findings, const struct check *check)
{
    const struct page *page = findings->page;
    const struct window *window = window_find(page->windows, check->id, WINDOW_FIRST);
    char command[2 * PATH_SIZE] = "panelsim view ";
    FILE *stream = findings->stream;

    if (!window) {
        return;
    }
    page_write_diagram(stream, page->result, check, window);
    text_append(command, sizeof command, "%s", page->folder[0] == '-' ? "./" : "");
    text_append_quoted(command, sizeof command, page->folder);
    text_append(command, sizeof command, " ");
    text_append_quoted(command, sizeof command, check->id);
    fputs("<p class=soft>Open <a href='", stream);
    html_link_target(stream, window->file);
    html(stream, "'>its waveform</a> in GTKWave: <code>%s</code></p>\n", command);
}

static void write_row(struct findings *findings, const struct check *check)
{
    FILE *stream = findings->stream;
    char detail[2 * REASON_SIZE];

    check_describe(check, detail, sizeof detail);
    html(stream,
         "<div class='row %s' id=row-%zu><p><span class=id>%s</span> <span class=chip>%s</span> "
         "<small>%s</small><br>%s</p>\n",
         status_name(check->status), (size_t)(check - findings->page->result->checks), check->id,
         status_name(check->status), check->measured, detail);
    if (is_picture(check) && !check->is_follow_on && !*findings->has_pictures) {
        *findings->has_pictures = true;
        findings->has_failed = !page_write_pictures(stream, findings->page, findings->error);
    }
    write_window(findings, check);
    fputs("</div>\n", stream);
}

static void write_rows(struct findings *findings, size_t cause, bool follow_ons)
{
    const struct result *result = findings->page->result;

    for (size_t i = 0; i < result->check_count; i++) {
        const struct check *check = &result->checks[i];

        if (check->cause == cause && check->is_follow_on == follow_ons && check_went_wrong(check)) {
            write_row(findings, check);
        }
    }
}

static void write_cause(struct findings *findings, size_t number)
{
    const struct result *result = findings->page->result;
    const struct cause *cause = &result->causes[number - 1];
    enum status status = result_cause_status(result, number);
    FILE *stream = findings->stream;
    char ids[PATH_SIZE];
    size_t count = cause_list_rows(result, number, true, ids, sizeof ids);

    html(stream,
         "<section class='card finding %s'><h2>%s</h2>\n<p>%s</p>\n"
         "<p class=fix><b>Fix</b> <span>%s</span></p>\n",
         status_name(status == STATUS_PASS ? STATUS_SKIPPED : status), cause->headline,
         cause->evidence, cause->fix);
    write_rows(findings, number, false);
    if (count > 0) {
        html(stream, "<details><summary>%zu %s from this: %s</summary>\n", count,
             count == 1 ? "row follows" : "rows follow", ids);
        write_rows(findings, number, true);
        fputs("</details>\n", stream);
    }
    fputs("</section>\n", stream);
}

static void write_breach(FILE *stream, const struct check *check)
{
    bool fails = check->status == STATUS_FAIL;
    double value = check->first.value;
    struct limits limits = limits_of(check, !fails);
    double limit = value < limits.min ? limits.min : limits.max;

    if (is_picture(check) && fails) {
        fputs("The picture is not the one expected", stream);
    } else if (value < limits.min || value > limits.max) {
        const char *bound = value < limits.min ? "at least " : "at most ";

        html(stream, "%s is %s, and %s be %s%s", check->id,
             words_for_range(check, value, value).text, fails ? "must" : "should",
             limits.min == limits.max ? "" : bound, words_for_range(check, limit, limit).text);
    } else {
        html(stream, "%s %s", check->id, fails ? "fails" : "gives a warning");
    }
}

static void write_unexplained(struct findings *findings, enum status status)
{
    const struct result *result = findings->page->result;

    for (size_t i = 0; i < result->check_count; i++) {
        const struct check *check = &result->checks[i];

        if (check->status == status && check->cause == 0) {
            html(findings->stream, "<section class='card finding %s'><h2>", status_name(status));
            write_breach(findings->stream, check);
            fputs("</h2>\n", findings->stream);
            write_row(findings, check);
            fputs("</section>\n", findings->stream);
        }
    }
}

static bool is_unjudged(const struct check *check)
{
    return check->cause == 0 &&
           (check->status == STATUS_UNSEEN || check->status == STATUS_UNRESOLVED);
}

/* Rows that share a reason share a line. */
static void write_unjudged(FILE *stream, const struct result *result)
{
    bool is_written[MAX_CHECKS] = {false};
    bool has_begun = false;

    for (size_t i = 0; i < result->check_count; i++) {
        const struct check *check = &result->checks[i];
        char ids[PATH_SIZE] = "";

        if (!is_unjudged(check) || is_written[i]) {
            continue;
        }
        for (size_t other = i; other < result->check_count; other++) {
            if (is_unjudged(&result->checks[other]) &&
                text_same(result->checks[other].reason, check->reason)) {
                text_list_add(ids, sizeof ids, result->checks[other].id);
                is_written[other] = true;
            }
        }
        if (!has_begun) {
            fputs("<section class='card finding unseen'><h2>Not everything could be judged</h2>\n",
                  stream);
        }
        has_begun = true;
        html(stream, "<p><span class=id>%s</span><br>%s</p>\n", ids, check->reason);
    }
    fputs(has_begun ? "</section>\n" : "", stream);
}

static void write_causes(struct findings *findings, bool grave)
{
    const struct result *result = findings->page->result;

    for (size_t number = 1; number <= result->cause_count; number++) {
        enum status status = result_cause_status(result, number);
        bool is_grave = status != STATUS_WARN && status != STATUS_PASS;

        if (is_grave == grave) {
            write_cause(findings, number);
        }
    }
}

bool page_write_findings(FILE *stream, const struct page *page, bool *has_pictures,
                         struct error *error)
{
    struct findings findings = {stream, page, has_pictures, false, error};

    write_causes(&findings, true);
    write_unexplained(&findings, STATUS_FAIL);
    write_unjudged(stream, page->result);
    write_causes(&findings, false);
    write_unexplained(&findings, STATUS_WARN);
    return !findings.has_failed;
}
