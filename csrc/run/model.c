#include "run/model.h"

#include <stdlib.h>
#include <string.h>

#include "core/file.h"
#include "core/pixel.h"
#include "core/png_file.h"
#include "core/text.h"

const struct model_class *model_for(const struct model_request *request)
{
    for (size_t i = 0; BRIDGES[i]; i++) {
        if (BRIDGES[i]->claims(request)) {
            return BRIDGES[i];
        }
    }
    return request->panel->protocol->model;
}

bool model_has_design(const struct model_request *request)
{
    return !request->design.value || !text_same(request->design.value, MODEL_DESIGN);
}

bool model_find_design(const struct model_request *request, char *path, struct error *error)
{
    const char *usual = model_for(request)->design;
    const struct setting *given = &request->design;
    const char *name = given->value ? given->value : usual;
    struct origin origin = given->value ? given->origin : request->origin;
    char folder[PATH_SIZE];

    if (strpbrk(name, "./")) {
        if (!path_beside(path, origin.file, name, error)) {
            return false;
        }
    } else if (!locate_shipped(folder, "lib/panelsim", error) ||
               !path_format(path, error, "%s/%s.so", folder, name)) {
        return false;
    }
    return path_exists(path) ||
           FAIL_AT(error, origin, "there is no design '%s'; use %s or model", name, usual);
}

void *model_plan_new(const struct model_request *request, struct error *error)
{
    const struct model_class *model = model_for(request);

    if (!protocol_offers(request->panel, model, "reference model", error)) {
        return NULL;
    }
    void *plan = calloc(1, model->plan_size);

    if (!plan) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    if (!model->open_plan(plan, request, error)) {
        model_plan_free(request, plan);
        return NULL;
    }
    return plan;
}

void model_plan_free(const struct model_request *request, void *plan)
{
    if (plan && model_for(request)->close_plan) {
        model_for(request)->close_plan(plan);
    }
    free(plan);
}

bool model_accepts(const struct model_request *request, struct error *error)
{
    void *plan = model_plan_new(request, error);
    char path[PATH_SIZE];
    bool ok = plan && (!model_has_design(request) || model_find_design(request, path, error));

    model_plan_free(request, plan);
    return ok;
}

static bool play_model(void *context, struct sink sink, struct error *error)
{
    const struct model_play *play = context;

    return play->request->panel->protocol->model->play(play, sink, error);
}

struct stimulus model_stimulus(struct model_play *play)
{
    return (struct stimulus){play_model, play};
}

struct random model_random(const struct model_request *request, const char *purpose)
{
    return random_stream(request->named_seed, purpose);
}

uint32_t model_pattern_seed(const struct model_request *request)
{
    struct random random = model_random(request, "pattern");

    return (uint32_t)random_next(&random);
}

static void suit_glass(const struct panel *panel, struct image *image)
{
    if (panel->is_monochrome) {
        image_reduce_to_greys(image);
    }
}

bool model_read_image(const struct model_request *request, const struct setting *file,
                      struct image *image, struct error *error)
{
    char cause[CAUSE_SIZE];

    if (png_file_read_fitted(file->value, request->panel->width, request->panel->height,
                             (enum image_fit)request->picture->fit, image, error)) {
        suit_glass(request->panel, image);
        return true;
    }
    error_describe(error, cause, sizeof cause);
    return FAIL_AT(error, file->origin, "%s", cause);
}

bool model_picture(const struct model_request *request, struct image *picture, struct error *error)
{
    if (request->picture->image.value) {
        return model_read_image(request, &request->picture->image, picture, error);
    }
    if (!image_create(picture, request->panel->width, request->panel->height, error)) {
        return false;
    }
    pattern_draw(picture, (enum pattern)request->picture->pattern, model_pattern_seed(request));
    suit_glass(request->panel, picture);
    return true;
}
