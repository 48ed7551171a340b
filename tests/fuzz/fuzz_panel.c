/* Panel files, with their limits and units. One that is accepted must be fit to use. */
#include "fuzz/fuzz.h"
#include "report/terminal/panel_listing.h"
#include "run/scenario.h"

enum {
    SAMPLES_TO_PLAY = 4000,
    MAX_PIXELS_TO_PLAY = 100000,
};

static bool take_a_few(void *context, const struct sample *samples, size_t count)
{
    size_t *taken = context;

    (void)samples;
    *taken += count;
    return *taken < SAMPLES_TO_PLAY;
}

static void play(const struct panel *panel)
{
    struct check_config config = {.panel = panel, .connected = panel->all_pins};
    struct error error = {0};
    struct image picture = {0};
    struct scenario scenario;
    size_t taken = 0;
    struct checker *checker = checker_new(&config, &error);

    scenario_defaults(&scenario);
    scenario.panel = panel;
    scenario.model.design.value = MODEL_DESIGN;
    struct model_request request = scenario_model(&scenario);

    if (fuzz_explained(checker && model_picture(&request, &picture, &error), &error)) {
        struct sink_pair sinks = {{take_a_few, &taken}, checker_input(checker)};
        void *plan = model_plan_new(&request, &error);
        const struct model_play wanted = {&request, plan, &picture, 1};

        fuzz_explained(
            plan && panel->protocol->model->play(&wanted, sink_pair_input(&sinks), &error), &error);
        checker_finish(checker);
        model_plan_free(&request, plan);
    }
    checker_free(checker);
    image_free(&picture);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct error error = {0};
    struct panel *panel = panel_parse("panel.yaml", (const char *)data, size, &error);

    if (fuzz_explained(panel != NULL, &error)) {
        panel_listing_print(terminal_on(fuzz_void()), panel);
        json_decref(json_of_panel(panel));
        if (panel->width * panel->height <= MAX_PIXELS_TO_PLAY) {
            play(panel);
        }
    }
    panel_free(panel);
    return 0;
}
