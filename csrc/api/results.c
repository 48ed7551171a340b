/* The public API: ending a run, and what it found. */
#include "api/state.h"
#include "core/file.h"
#include "core/text.h"
#include "report/json_report.h"
#include "report/junit.h"
#include "report/save.h"
#include "report/terminal/margin_table.h"

static bool print_table(const struct result *result, FILE *stream, struct error *error)
{
    struct terminal terminal = {stream, false};
    char text[PATH_SIZE];

    (void)error;
    margin_table_print(terminal, result);
    text_format(text, sizeof text, "%s: %s, %s", result->panel,
                verdict_name(result_verdict(result)), count_show(result->frames, "frame").text);
    if (result_verdict(result) == VERDICT_PASS) {
        result_append_unchecked(result, text, sizeof text);
    }
    terminal_word(terminal, TONE_PLAIN, 0, text);
    fputc('\n', stream);
    return true;
}

static bool print_json(const struct result *result, FILE *stream, struct error *error)
{
    return json_print(json_of_result(result), stream, error);
}

static bool render(struct panelsim *sim, char **text,
                   bool (*print)(const struct result *, FILE *, struct error *))
{
    size_t size;
    FILE *stream = open_memstream(text, &size);

    if (!stream) {
        return FAIL_MEMORY(&sim->error);
    }
    bool ok = print(sim->result, stream, &sim->error);
    return (fclose(stream) == 0 || FAIL_MEMORY(&sim->error)) && ok;
}

static bool save(struct panelsim *sim, struct error *error)
{
    char path[PATH_SIZE];

    if (!checker_save(sim->checker, error)) {
        return false;
    }
    const struct page page = {sim->folder,  sim->panel, sim->result, checker_screen(sim->checker),
                              sim->windows, NULL};

    return reports_save(&page, checker_picture(sim->checker), error) &&
           path_format(path, error, "%s/" JUNIT_NAME, sim->folder) &&
           junit_save_rows(sim->result, path, error);
}

enum panelsim_verdict panelsim_finish(struct panelsim *sim)
{
    static const enum panelsim_verdict VERDICTS[] = {
        [VERDICT_PASS] = PANELSIM_PASS,
        [VERDICT_FAIL] = PANELSIM_FAIL,
        [VERDICT_INCONCLUSIVE] = PANELSIM_INCONCLUSIVE,
    };

    if (sim && sim->stage != STAGE_FINISHED && sim_reach(sim, STAGE_RUNNING)) {
        sim_catch_up(sim);
        sim_end_reads(sim);
        if (!sim->is_bench) {
            checker_mark_whole_run(sim->checker);
        }
        sim->stage = STAGE_FINISHED;
        sim->result = checker_finish(sim->checker);
        sim_check(sim, policy_apply(&sim->policy, sim->result, &sim->error) &&
                           render(sim, &sim->text, print_table) &&
                           render(sim, &sim->json, print_json) &&
                           (!sim->folder || save(sim, &sim->error)));
    }
    return !sim || sim->has_failed ? PANELSIM_ERROR : VERDICTS[result_verdict(sim->result)];
}

const char *panelsim_report_text(struct panelsim *sim)
{
    return panelsim_finish(sim) == PANELSIM_ERROR ? panelsim_error(sim) : sim->text;
}

const char *panelsim_report_json(struct panelsim *sim)
{
    return panelsim_finish(sim) == PANELSIM_ERROR ? NULL : sim->json;
}

const char *panelsim_row_status(struct panelsim *sim, const char *row)
{
    bool has_result = panelsim_finish(sim) != PANELSIM_ERROR;
    const struct check *check = has_result && row ? result_find(sim->result, row) : NULL;

    return check ? status_name(check->status) : NULL;
}

const uint32_t *panelsim_picture(struct panelsim *sim)
{
    bool has_result = panelsim_finish(sim) != PANELSIM_ERROR;
    const struct image *picture = has_result ? checker_picture(sim->checker) : NULL;

    return picture ? picture->pixels : NULL;
}
