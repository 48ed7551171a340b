#include "run/source.h"

#include <stdlib.h>

#include "run/run.h"

static bool accepts_shipped(const struct scenario *scenario, struct error *error)
{
    struct model_request request = scenario_model(scenario);

    return model_accepts(&request, error);
}

static bool run_shipped(struct run_state *run, struct error *error)
{
    return model_for(&run->model)->run(run, error);
}

static const struct runner SHIPPED_RUNNER = {accepts_shipped, run_shipped};

static const struct runner *const RUNNERS[SCENARIO_SOURCES] = {
    [SOURCE_SHIPPED] = &SHIPPED_RUNNER,
    [SOURCE_DUT] = &dut_runner,
    [SOURCE_WAVEFORM] = &waveform_runner,
};

bool source_accepts(const struct scenario *scenario, struct error *error)
{
    return RUNNERS[scenario_source(scenario)]->accepts(scenario, error);
}

static bool start_bench(struct run_state *run, struct error *error)
{
    const struct scenario *scenario = run->scenario;
    const struct simulator *simulator = simulator_for(&scenario->bench, &scenario->dut.recipe);
    struct board board;

    run->bench = (struct bench){simulator, scenario->seed, NULL};
    return !simulator->open || (scenario_board(scenario, &board, error) &&
                                simulator->open(&run->bench, &board, scenario->panel,
                                                model_random(&run->model, "wires"), error));
}

bool run_source(struct run_state *run, struct error *error)
{
    enum scenario_source source = scenario_source(run->scenario);

    run->model = scenario_model(run->scenario);
    if (source == SOURCE_SHIPPED || run->scenario->dut.driving_panel) {
        run->plan = model_plan_new(&run->model, error);
        if (!run->plan) {
            return false;
        }
    }
    return run_load_pictures(run, source == SOURCE_WAVEFORM ? NULL : run->model.panel,
                             run->scenario->panel, error) &&
           start_bench(run, error) && RUNNERS[source]->run(run, error);
}

void run_free(struct run_state *run)
{
    checker_free(run->checker);
    model_plan_free(&run->model, run->plan);
    free(run->bench.state);
    image_free(&run->picture);
    image_free(&run->expected);
}
