/* A protocol that lacks a hook is refused, and never gets another protocol's behaviour. */
#include "run/export/format.h"
#include "run/golden/golden.h"
#include "run/run.h"
#include "support/harness.h"
#include "support/playback.h"

static struct protocol bare;
static struct scenario scenario;
static struct error error;

/* A real panel, whose protocol has its tables and its monitor, and nothing else. */
static struct panel *bare_panel(void)
{
    static struct panel *panel;

    panel_free(panel);
    panel = must_open("kcg062");
    bare = (struct protocol){
        .name = "bare",
        .roles = panel->protocol->roles,
        .quantities = panel->protocol->quantities,
        .interface = panel->protocol->interface,
        .timing = panel->protocol->timing,
        .choices = panel->protocol->choices,
        .validate = panel->protocol->validate,
        .monitor = panel->protocol->monitor,
    };
    panel->protocol = &bare;
    scenario_defaults(&scenario);
    scenario.panel = panel;
    return panel;
}

static void assert_refused(bool is_ok, const char *what)
{
    ck_assert(!is_ok);
    ck_assert_msg(strstr(error.cause, "kcg062 uses the bare protocol, which has no ") &&
                      strstr(error.cause, what),
                  "%s", error.cause);
}

START_TEST(a_monitor_is_all_that_a_checker_needs)
{
    const struct check_config config = {.panel = bare_panel()};
    struct checker *checker = checker_new(&config, &error);

    ck_assert_ptr_nonnull(checker);
    checker_free(checker);
    bare.monitor = NULL;
    assert_refused(checker_new(&config, &error), "monitor");
    assert_refused(run_accepts(&scenario, &error), "monitor");
}

START_TEST(a_board_needs_links)
{
    const struct board board = {.delayed = 1};
    const struct check_config config = {.panel = bare_panel(), .board = &board};

    assert_refused(checker_new(&config, &error), "board's delays");
}

START_TEST(a_shipped_scenario_needs_a_model)
{
    bare_panel();
    assert_refused(run_accepts(&scenario, &error), "reference model");
}

START_TEST(a_timing_needs_a_solver)
{
    const struct timing_request request = {.panel = bare_panel()};
    struct timing_table table;

    assert_refused(timing_table_solve(&table, &request, 0, &error), "solver");
}

START_TEST(an_export_needs_vectors)
{
    assert_refused(vectors_prepare(bare_panel(), &scenario.model, &error), "vectors to export");
}

START_TEST(a_comparison_needs_beats)
{
    struct golden golden;

    assert_refused(golden_read(&golden, "any.memh", bare_panel(), NULL, &error), "golden vectors");
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_monitor_is_all_that_a_checker_needs);
    tcase_add_test(tests, a_board_needs_links);
    tcase_add_test(tests, a_shipped_scenario_needs_a_model);
    tcase_add_test(tests, a_timing_needs_a_solver);
    tcase_add_test(tests, an_export_needs_vectors);
    tcase_add_test(tests, a_comparison_needs_beats);
}
