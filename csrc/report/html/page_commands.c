/* A chip's decoded commands, from commands.log. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "chips/command_log.h"
#include "chips/settings.h"
#include "report/html/html.h"
#include "report/html/page.h"

enum {
    /* After these, only the commands that something is wrong with are shown. */
    FIRST_COMMANDS = 200,
    MAX_COMMANDS = 300,
    DECIMAL = 10,
};

enum column {
    COLUMN_FROM,
    COLUMN_TO,
    COLUMN_CODE,
    COLUMN_NAME,
    COLUMN_COUNT,
    COLUMN_WORDS,
    COLUMN_MEANING,
    COLUMN_FINDING,
    COLUMNS,
};

struct listing {
    FILE *stream;
    const struct result *result;
    int64_t count;
    int64_t shown;
    int64_t passed_over; /* since the last that was shown */
};

/* The first check whose first violation or warning ends within the command. */
static const struct check *broken_during(const struct result *result, int64_t from_ps,
                                         int64_t to_ps)
{
    for (size_t i = 0; i < result->check_count; i++) {
        const struct check *check = &result->checks[i];
        int64_t time_ps = check->first.span.to_ps;

        if (time_ps >= from_ps && time_ps <= to_ps && check->quantity != QUANTITY_PICTURE) {
            return check;
        }
    }
    return NULL;
}

static void write_gap(struct listing *listing)
{
    if (listing->passed_over > 0) {
        html(listing->stream,
             "<tr><td colspan=4 class=soft>%" PRId64 " more in <a href=" COMMAND_LOG_NAME
             ">" COMMAND_LOG_NAME "</a>\n",
             listing->passed_over);
    }
    listing->passed_over = 0;
}

static void write_command(struct listing *listing, const char *const *cells)
{
    int64_t from_ps = strtoll(cells[COLUMN_FROM], NULL, DECIMAL);
    const struct check *check =
        broken_during(listing->result, from_ps, strtoll(cells[COLUMN_TO], NULL, DECIMAL));
    bool has_finding = cells[COLUMN_FINDING][0] != '\0';
    FILE *stream = listing->stream;

    if (listing->count++ >= FIRST_COMMANDS &&
        ((!check && !has_finding) || listing->shown >= MAX_COMMANDS)) {
        listing->passed_over++;
        return;
    }
    write_gap(listing);
    listing->shown++;
    html(stream, check || has_finding ? "<tr class=%s>" : "<tr>",
         status_name(check ? check->status : STATUS_WARN));
    html(stream, "<td class='number soft'>%s<td class=number><code><b>%s</b> %s</code>",
         time_show(from_ps).text, cells[COLUMN_CODE], cells[COLUMN_NAME]);
    html(stream, "<td class=number><code>%s</code><td>%s", cells[COLUMN_WORDS],
         cells[COLUMN_MEANING]);
    if (has_finding) {
        html(stream, "<div class=toned>%s</div>", cells[COLUMN_FINDING]);
    }
    if (check && !(has_finding && check->quantity == CHIP_RULES)) {
        html(stream, "<div class=toned>%s: %s</div>", check->id, status_name(check->status));
    }
    fputc('\n', stream);
}

static void write_line(struct listing *listing, char *line)
{
    const char *cells[COLUMNS];

    for (size_t i = 0; i < COLUMNS; i++) {
        cells[i] = line ? strsep(&line, "\t\n") : "";
    }
    if (listing->count == 0) {
        fputs("<h2>Commands</h2>\n<section class=card><div class=scroll><table class=commands>\n"
              "<thead><tr><th>Time<th>Command<th>Words<th>Meaning<tbody>\n",
              listing->stream);
    }
    write_command(listing, cells);
}

bool page_write_commands(FILE *stream, const struct page *page, struct error *error)
{
    struct listing listing = {.stream = stream, .result = page->result};
    char path[PATH_SIZE];
    char *line = NULL;
    size_t size = 0;

    if (!page->panel->protocol->words) {
        return true;
    }
    if (!path_format(path, error, "%s/" COMMAND_LOG_NAME, page->folder)) {
        return false;
    }
    FILE *log = file_open(path, error);
    if (!log) {
        return false;
    }
    for (bool is_heading = true; getline(&line, &size, log) > 0; is_heading = false) {
        if (!is_heading) {
            write_line(&listing, line);
        }
    }
    free(line);
    fclose(log);
    write_gap(&listing);
    fputs(listing.count > 0 ? "</table></div></section>\n" : "", stream);
    return true;
}
