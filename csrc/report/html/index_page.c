#include "report/html/index_page.h"

#include <string.h>

#include "core/text.h"
#include "report/html/html.h"

void index_write_link(FILE *stream, const struct outcome *outcome)
{
    fputs("<a href='", stream);
    html_link_target(stream, outcome->name);
    html(stream, "/" PAGE_NAME "' title='%s'>", outcome->name);
}

static void write_name(FILE *stream, const struct outcome *outcome)
{
    /* A scenario that could not run has no page. */
    if (outcome->ending == ENDING_ERROR) {
        html(stream, "%s", outcome->name);
        return;
    }
    index_write_link(stream, outcome);
    html(stream, "%s</a>", outcome->name);
}

static void write_trouble(FILE *stream, const struct outcome *outcome)
{
    const char *ending = ending_name(outcome->ending);

    html(stream, "<section class='card finding %s'><h2>", ending);
    write_name(stream, outcome);
    html(stream, "</h2>\n<p><span class=chip>%s</span> %s</p>\n", ending, outcome->summary);
    for (size_t i = 0; i < outcome->result.cause_count; i++) {
        const struct cause *cause = &outcome->result.causes[i];

        html(stream, "<p><b>%s.</b> %s</p>\n<p class=fix><b>Fix</b> <span>%s</span></p>\n",
             cause->headline, cause->evidence, cause->fix);
    }
    html(stream, "<p class=soft>To repeat: <code>%s</code></p></section>\n", outcome->command);
}

static bool is_first_of_panel(const struct outcome *outcomes, size_t index)
{
    for (size_t i = 0; i < index; i++) {
        if (strcmp(outcomes[i].result.panel, outcomes[index].result.panel) == 0) {
            return false;
        }
    }
    return true;
}

static void write_scenario(FILE *stream, const struct outcome *outcome)
{
    const char *ending = ending_name(outcome->ending);
    char counts[NAME_SIZE];

    html(stream, "<tr class=%s><td>", ending);
    write_name(stream, outcome);
    html(stream, "<td><span class=chip>%s</span><td class='whole soft'>%s", ending,
         outcome->summary);
    if (outcome->summary[0] == '\0') {
        outcome_describe_pass(outcome, counts, sizeof counts);
        html(stream, "%s", counts);
    }
    html(stream, " · %.2f s\n", outcome->seconds);
}

static void write_scenarios(FILE *stream, const struct outcome *outcomes, size_t count,
                            const char *panel)
{
    size_t totals[ENDINGS] = {0};
    size_t total = 0;

    for (size_t i = 0; i < count; i++) {
        bool is_its = strcmp(outcomes[i].result.panel, panel) == 0;

        totals[outcomes[i].ending] += is_its;
        total += is_its;
    }
    fputs("<details class='card group'", stream);
    html(stream, "%s><summary><b>%s</b>", total == count ? " open" : "", panel);
    for (int ending = ENDINGS - 1; ending >= 0; ending--) {
        html_count(stream, totals[ending], ending_name((enum ending)ending));
    }
    fputs("</summary><table class=stack>\n", stream);
    for (size_t i = 0; i < count; i++) {
        if (strcmp(outcomes[i].result.panel, panel) == 0) {
            write_scenario(stream, &outcomes[i]);
        }
    }
    fputs("</table></details>\n", stream);
}

static void write_body(FILE *stream, const struct outcome *outcomes, size_t count)
{
    char delays[REASON_SIZE];

    outcomes_describe_delays(outcomes, count, delays, sizeof delays);
    html(stream, "<p class=soft>%s. %s</p></div><p class=counts>",
         count_show((int64_t)count, "scenario").text, delays);
    for (int ending = ENDINGS - 1; ending >= 0; ending--) {
        html_count(stream, outcomes_count(outcomes, count, (enum ending)ending),
                   ending_name((enum ending)ending));
    }
    fputs("</p></header>\n", stream);
    for (size_t i = 0; i < count; i++) {
        if (outcomes[i].ending != ENDING_PASS) {
            write_trouble(stream, &outcomes[i]);
        }
    }
    fputs("<h2>Scenarios</h2>\n", stream);
    for (size_t i = 0; i < count; i++) {
        if (is_first_of_panel(outcomes, i)) {
            write_scenarios(stream, outcomes, count, outcomes[i].result.panel);
        }
    }
    fputs("<h2>Limits exercised <small>each mark leads to its scenario</small></h2>\n", stream);
    for (size_t i = 0; i < count; i++) {
        if (is_first_of_panel(outcomes, i)) {
            index_write_limits(stream, outcomes, count, outcomes[i].result.panel);
        }
    }
}

bool index_page_save(const struct outcome *outcomes, size_t count, const char *path,
                     struct error *error)
{
    struct output output;

    if (!html_begin(&output, path, ending_name(outcomes_ending(outcomes, count)), "Regression",
                    error)) {
        return false;
    }
    write_body(output.stream, outcomes, count);
    return html_end(&output, error);
}
