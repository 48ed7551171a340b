#include "run/export/vectors.h"

#include <inttypes.h>

#include "core/text.h"

bool vectors_prepare(const struct panel *panel, struct model_options *options, struct error *error)
{
    const struct vector_source *source = panel->protocol->vectors;
    char names[CAUSE_SIZE];

    if (!source) {
        return protocol_offers(panel, false, "vectors to export", error);
    }
    for (size_t i = 0; i < options->bench.count; i++) {
        if (text_find(source->bench_keys, options->bench.items[i].key) < 0) {
            text_join(names, sizeof names, source->bench_keys);
            return FAIL(error, "--bench: an export for %s has no '%s'; it has: %s", panel->id,
                        options->bench.items[i].key, names);
        }
    }
    options->design = (struct setting){"design", MODEL_DESIGN, {0}};
    return !source->fixed_bench.key || settings_put(&options->bench, source->fixed_bench, error);
}

static bool place_lines(struct vectors *vectors, struct error *error)
{
    const struct vector_source *source = vectors->source;
    int64_t frame = vectors->frames.first;
    int64_t end = vectors->lines.first + vectors->lines.count;

    if (vectors->frames.count > 1) {
        return FAIL(error, "--lines is part of one frame; choose it with --frames N..N");
    }
    if (end > vectors->raster.frame_lines) {
        return FAIL(error, "--lines: a frame has lines 0..%" PRId64,
                    vectors->raster.frame_lines - 1);
    }
    vectors->stored = (struct cycles){source->line_cycle(vectors, frame, vectors->lines.first),
                                      source->line_cycle(vectors, frame, end)};
    vectors->traced = vectors->stored;
    vectors->loop_cycle = NO_CYCLE;
    return true;
}

int64_t vectors_loop_frames(const struct panel *panel)
{
    const struct vector_source *source = panel->protocol->vectors;

    return source && source->loop_frames ? source->loop_frames(panel) : 1;
}

bool vectors_open(struct vectors *vectors, struct model_request request, struct range frames,
                  struct range lines, struct error *error)
{
    *vectors = (struct vectors){
        .request = request,
        .source = request.panel->protocol->vectors,
        .panel = panel_variant(request.panel, request.set, error),
        .frames = frames,
        .lines = lines,
    };
    if (!vectors->panel || !model_picture(&request, &vectors->picture, error)) {
        return false;
    }
    vectors->plan = model_plan_new(&request, error);
    if (!vectors->plan) {
        return false;
    }
    vectors->source->fill(vectors);
    vectors->layout = layout_of(vectors->panel, vectors->pins);
    return lines.count == 0 || place_lines(vectors, error);
}

void vectors_close(struct vectors *vectors)
{
    model_plan_free(&vectors->request, vectors->plan);
    image_free(&vectors->picture);
    panel_free(vectors->panel);
}

/* Passes on the changes between two times. */
struct clip {
    struct sink sink;
    uint64_t pins;
    int64_t from_ps;
    int64_t to_ps;
    uint64_t level;
    bool has_begun;
    bool is_wanted;
};

static bool read_clip(void *context, const struct sample *samples, size_t count)
{
    struct clip *clip = context;
    struct sample batch[BATCH_SAMPLES + 1];
    uint64_t pins = clip->pins;
    size_t filled = 0;
    size_t i = 0;

    for (; i < count && samples[i].time_ps <= clip->from_ps; i++) {
        clip->level = samples[i].level & ~samples[i].unknown & pins;
    }
    uint64_t before = clip->level;
    if (i < count && !clip->has_begun) {
        clip->has_begun = true;
        batch[filled++] = (struct sample){0, before, 0};
    }
    for (; i < count && samples[i].time_ps < clip->to_ps; i++) {
        uint64_t level = samples[i].level & ~samples[i].unknown & pins;

        batch[filled] = (struct sample){samples[i].time_ps - clip->from_ps, level, 0};
        filled += level != before;
        before = level;
    }
    clip->level = before;
    clip->is_wanted = filled == 0 || clip->sink.read(clip->sink.context, batch, filled);
    return clip->is_wanted && i == count;
}

bool vectors_play(const struct vectors *vectors, struct cycles cycles, struct sink sink,
                  struct error *error)
{
    const struct model_play play = {&vectors->request, vectors->plan, &vectors->picture,
                                    vectors->played_frames};
    struct clip clip = {
        .sink = sink,
        .pins = vectors->pins,
        .from_ps = clock_time_of(vectors->rate, cycles.from),
        .to_ps = clock_time_of(vectors->rate, cycles.to),
        .is_wanted = true,
    };

    if (!vectors->panel->protocol->model->play(&play, (struct sink){read_clip, &clip}, error)) {
        return false;
    }
    if (clip.is_wanted) {
        sink.read(sink.context, &(struct sample){clip.to_ps - clip.from_ps, clip.level, 0}, 1);
    }
    return true;
}

struct runs {
    const struct vectors *vectors;
    struct run_sink sink;
    int64_t from_ps;
    int64_t cycle; /* where the run in hand starts */
    uint64_t level;
    bool is_wanted;
};

static void end_run(struct runs *runs, int64_t cycle)
{
    int64_t loop_cycle = runs->vectors->loop_cycle;

    if (runs->cycle < loop_cycle && loop_cycle < cycle) {
        end_run(runs, loop_cycle);
    }
    if (cycle > runs->cycle && runs->is_wanted) {
        runs->is_wanted = runs->sink.read(runs->sink.context, runs->level, cycle - runs->cycle);
    }
    runs->cycle = cycle;
}

static bool read_runs(void *context, const struct sample *samples, size_t count)
{
    struct runs *runs = context;
    uint64_t pins = ~runs->vectors->clock_pin;

    for (size_t i = 0; i < count; i++) {
        if ((samples[i].level & pins) != runs->level) {
            end_run(runs, clock_cycles_in(runs->vectors->rate, runs->from_ps + samples[i].time_ps));
            runs->level = samples[i].level & pins;
        }
    }
    return runs->is_wanted;
}

bool vectors_play_runs(const struct vectors *vectors, struct cycles cycles, struct run_sink sink,
                       struct error *error)
{
    struct runs runs = {
        .vectors = vectors,
        .sink = sink,
        .from_ps = clock_time_of(vectors->rate, cycles.from),
        .cycle = cycles.from,
        .is_wanted = true,
    };

    if (!vectors_play(vectors, cycles, (struct sink){read_runs, &runs}, error)) {
        return false;
    }
    end_run(&runs, cycles.to);
    return true;
}
