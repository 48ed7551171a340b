#include "report/junit.h"

#include "report/html/html.h"
#include "report/terminal/margin_table.h"

static void write_cause(FILE *stream, const struct cause *cause)
{
    html(stream, "%s. %s %s\n", cause->headline, cause->evidence, cause->fix);
}

static void write_details(FILE *stream, const struct outcome *outcome)
{
    char detail[2 * REASON_SIZE];

    for (size_t i = 0; i < outcome->result.cause_count; i++) {
        write_cause(stream, &outcome->result.causes[i]);
    }
    for (size_t i = 0; i < outcome->result.check_count; i++) {
        const struct check *check = &outcome->result.checks[i];

        if (check_went_wrong(check)) {
            check_describe(check, detail, sizeof detail);
            html(stream, "%s %s: %s\n", check->id, status_name(check->status), detail);
        }
    }
    html(stream, "%s", outcome->command);
}

/* Ends a test case that passed, with the reason for each of these rows that was waived. */
static void end_with_waivers(FILE *stream, const struct check *checks, size_t count)
{
    bool has_waiver = false;

    for (const struct check *check = checks; check < checks + count; check++) {
        if (check->waiver[0] != '\0') {
            fputs(has_waiver ? "" : "><system-out>", stream);
            html(stream, "%s is waived: %s\n", check->id, check->waiver);
            has_waiver = true;
        }
    }
    fputs(has_waiver ? "</system-out></testcase>\n" : "/>\n", stream);
}

static void write_case(FILE *stream, const struct outcome *outcome)
{
    /* Inconclusive is a failure here, because CI systems show a skipped test as green. */
    const char *element = outcome->ending == ENDING_ERROR ? "error" : "failure";

    html(stream, "    <testcase name=\"%s\" classname=\"%s\" time=\"%.3f\"", outcome->name,
         outcome->result.panel, outcome->seconds);
    if (outcome->ending == ENDING_PASS) {
        end_with_waivers(stream, outcome->result.checks, outcome->result.check_count);
        return;
    }
    html(stream, ">\n      <%s type=\"%s\" message=\"%s\">", element, ending_name(outcome->ending),
         outcome->summary);
    write_details(stream, outcome);
    fprintf(stream, "</%s>\n    </testcase>\n", element);
}

static bool begin(struct output *output, const char *path, size_t tests, size_t failures,
                  size_t errors, struct error *error)
{
    if (!output_open(output, path, error)) {
        return false;
    }
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n", output->stream);
    fprintf(output->stream,
            "  <testsuite name=\"panelsim\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\">\n",
            tests, failures, errors);
    return true;
}

static bool end(struct output *output, struct error *error)
{
    fputs("  </testsuite>\n</testsuites>\n", output->stream);
    return output_commit(output, error);
}

bool junit_save(const struct outcome *outcomes, size_t count, const char *path, struct error *error)
{
    size_t errors = outcomes_count(outcomes, count, ENDING_ERROR);
    size_t failures = count - errors - outcomes_count(outcomes, count, ENDING_PASS);
    struct output output;

    if (!begin(&output, path, count, failures, errors, error)) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        write_case(output.stream, &outcomes[i]);
    }
    return end(&output, error);
}

static void write_row(FILE *stream, const struct result *result, const struct check *check)
{
    char detail[2 * REASON_SIZE];

    html(stream, "    <testcase name=\"%s\" classname=\"%s\"", check->id, result->panel);
    if (check->status == STATUS_PASS || check->status == STATUS_WARN) {
        end_with_waivers(stream, check, 1);
        return;
    }
    check_describe(check, detail, sizeof detail);
    if (check->status == STATUS_SKIPPED) {
        fputs("><skipped", stream);
    } else {
        fprintf(stream, "><failure type=\"%s\"", status_name(check->status));
    }
    html(stream, " message=\"%s\"", detail);
    if (check->cause == 0) {
        fputs("/></testcase>\n", stream);
        return;
    }
    fputc('>', stream);
    write_cause(stream, &result->causes[check->cause - 1]);
    fputs("</failure></testcase>\n", stream);
}

bool junit_save_rows(const struct result *result, const char *path, struct error *error)
{
    size_t failures = result_count(result, STATUS_FAIL) + result_count(result, STATUS_UNSEEN) +
                      result_count(result, STATUS_UNRESOLVED);
    struct output output;

    if (!begin(&output, path, result->check_count, failures, 0, error)) {
        return false;
    }
    for (size_t i = 0; i < result->check_count; i++) {
        write_row(output.stream, result, &result->checks[i]);
    }
    return end(&output, error);
}
