/* The public API: making a panel, and setting it up. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "api/state.h"
#include "core/file.h"
#include "core/pixel.h"
#include "core/png_file.h"
#include "core/text.h"
#include "report/recorder/folder.h"

const char *panelsim_version(void)
{
    return PANELSIM_VERSION;
}

bool sim_check(struct panelsim *sim, bool is_ok)
{
    if (!is_ok && !sim->has_failed) {
        sim->has_failed = true;
        error_describe(&sim->error, sim->message, sizeof sim->message);
    }
    return is_ok;
}

struct panelsim *panelsim_new(const char *panel)
{
    struct panelsim *sim = calloc(1, sizeof *sim);

    if (sim) {
        sim->look.read_ps = NEVER;
        sim->file = panel_open(panel ? panel : "", &sim->error);
        sim_check(sim, sim->file != NULL);
    }
    return sim;
}

void panelsim_free(struct panelsim *sim)
{
    if (!sim) {
        return;
    }
    checker_free(sim->checker);
    windows_free(sim->windows);
    panel_free(sim->panel);
    panel_free(sim->file);
    image_free(&sim->expected);
    arena_free(&sim->arena);
    free(sim->text);
    free(sim->json);
    free(sim);
}

const char *panelsim_error(const struct panelsim *sim)
{
    if (!sim) {
        return "out of memory";
    }
    return sim->has_failed ? sim->message : NULL;
}

int panelsim_width(const struct panelsim *sim)
{
    return sim && sim->file ? (int)sim->file->width : 0;
}

int panelsim_height(const struct panelsim *sim)
{
    return sim && sim->file ? (int)sim->file->height : 0;
}

static bool may_set_up(struct panelsim *sim, const char *call, bool has_arguments)
{
    if (panelsim_error(sim)) {
        return false;
    }
    if (sim->stage != STAGE_SETTING_UP) {
        return sim_check(sim,
                         FAIL(&sim->error, "%s must come before any pin, word or delay", call));
    }
    return has_arguments ||
           sim_check(sim, FAIL(&sim->error, "%s was given NULL, or a number out of range", call));
}

static const char *keep(struct panelsim *sim, const char *text)
{
    const char *copy = arena_text(&sim->arena, text, strlen(text));

    sim_check(sim, copy || FAIL_MEMORY(&sim->error));
    return copy;
}

void panelsim_set_option(struct panelsim *sim, const char *key, const char *value)
{
    if (may_set_up(sim, __func__, key && value)) {
        struct setting setting = {keep(sim, key), keep(sim, value), {0}};

        sim_check(sim, !sim->has_failed && settings_put(&sim->options, setting, &sim->error) &&
                           checker_accepts(sim->file, &sim->options, &sim->error));
    }
}

void panelsim_set_strict(struct panelsim *sim, bool is_strict)
{
    if (may_set_up(sim, __func__, true)) {
        sim->policy.is_strict = is_strict;
    }
}

void panelsim_waive(struct panelsim *sim, const char *row, const char *reason)
{
    if (may_set_up(sim, __func__, row && reason)) {
        struct setting waiver = {keep(sim, row), keep(sim, reason), {0}};

        sim_check(sim, !sim->has_failed &&
                           settings_put(&sim->policy.waivers, waiver, &sim->error) &&
                           policy_accepts(&sim->policy, &sim->error));
    }
}

void panelsim_expect_png(struct panelsim *sim, const char *path)
{
    if (may_set_up(sim, __func__, path != NULL)) {
        image_free(&sim->expected);
        sim_check(sim, png_file_read_fitted(path, sim->file->width, sim->file->height, FIT_EXACT,
                                            &sim->expected, &sim->error));
    }
}

void panelsim_expect_pixels(struct panelsim *sim, const uint32_t *pixels, size_t count)
{
    if (!may_set_up(sim, __func__, pixels != NULL)) {
        return;
    }
    int64_t width = sim->file->width;
    int64_t height = sim->file->height;

    image_free(&sim->expected);
    if (count != (size_t)(width * height)) {
        sim_check(sim, FAIL(&sim->error, "%zu pixels are expected, but %s has %" PRId64 "x%" PRId64,
                            count, sim->file->id, width, height));
    } else if (sim_check(sim, image_create(&sim->expected, width, height, &sim->error))) {
        for (size_t i = 0; i < count; i++) {
            sim->expected.pixels[i] = pixels[i] & WHITE;
        }
    }
}

void panelsim_set_output(struct panelsim *sim, const char *folder)
{
    if (may_set_up(sim, __func__, folder != NULL) &&
        sim_check(sim, folder_create(folder, &sim->error))) {
        sim->folder = keep(sim, folder);
    }
}

void panelsim_set_waves(struct panelsim *sim, const char *format)
{
    if (!may_set_up(sim, __func__, format != NULL)) {
        return;
    }
    int found = text_find(DUMP_FORMATS, format);

    if (sim_check(sim, found >= 0 || FAIL(&sim->error, "%s: '%s' is not one of: vcd, fst", __func__,
                                          format))) {
        sim->recording.dumps_whole_run = true;
        sim->recording.format = (enum dump_format)found;
    }
}

void panelsim_set_board(struct panelsim *sim, const char *path)
{
    if (may_set_up(sim, __func__, path != NULL)) {
        sim->board.file = (struct setting){"board", keep(sim, path), {0}};
    }
}

void panelsim_set_frames(struct panelsim *sim, int frames)
{
    if (may_set_up(sim, __func__, frames >= 0)) {
        sim->frames = frames;
    }
}

void panelsim_set_pin_time_ps(struct panelsim *sim, int64_t time_ps)
{
    if (may_set_up(sim, __func__, time_ps >= 0)) {
        sim->pin_time_ps = time_ps;
    }
}

static bool wire(struct panelsim *sim)
{
    sim->stage = STAGE_WIRED;
    sim->panel = panel_variant(sim->file, &sim->options, &sim->error);
    sim->words = sim->panel ? sim->panel->protocol->words : NULL;
    if (sim->words) {
        sim->connected = sim->panel->all_pins;
        sim->now = sim->words->rest(sim->panel);
        sim->cycle_ps[false] = sim->words->cycle_ps(sim->panel, false);
        sim->cycle_ps[true] = sim->words->cycle_ps(sim->panel, true);
    }
    return sim_check(sim, sim->panel != NULL);
}

/* The page draws its timing diagrams from the windows. */
static bool record(struct panelsim *sim)
{
    struct recording *recording = &sim->recording;

    if (!sim->folder) {
        return !recording->dumps_whole_run ||
               FAIL(&sim->error, "panelsim_set_waves needs the folder of panelsim_set_output");
    }
    recording->folder = sim->folder;
    recording->windows = &sim->windows;
    return dump_folder_clear(sim->folder, NULL, recording->dumps_whole_run, &sim->error) &&
           recorder_attach(sim->checker, recording, &sim->error);
}

static bool start(struct panelsim *sim)
{
    struct board board;
    const struct check_config config = {
        .panel = sim->file,
        .connected = sim->connected,
        .settings = &sim->options,
        .expected = sim->expected.pixels ? &sim->expected : NULL,
        .frames = sim->frames,
        .folder = sim->folder,
        .host_only = true,
        .board = &board,
    };

    sim->stage = STAGE_RUNNING;
    if (config.expected && sim->file->is_monochrome) {
        image_reduce_to_greys(&sim->expected);
    }
    if (board_read(&board, &sim->board, sim->file, &sim->options, &sim->error)) {
        sim->checker = checker_new(&config, &sim->error);
    }
    if (sim->checker) {
        sim->input.sink = checker_input(sim->checker);
    }
    return sim_check(sim, sim->checker && record(sim));
}

bool sim_reach(struct panelsim *sim, enum stage stage)
{
    if (!sim || sim->has_failed) {
        return false;
    }
    if (sim->stage == STAGE_FINISHED) {
        return sim_check(sim, FAIL(&sim->error, "the panel was driven after panelsim_finish"));
    }
    if (sim->stage == STAGE_SETTING_UP && !wire(sim)) {
        return false;
    }
    return sim->stage >= stage || start(sim);
}
