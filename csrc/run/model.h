/* What each protocol gives a run: its reference model, and the shipped design that matches it. */
#ifndef RUN_MODEL_H
#define RUN_MODEL_H

#include "run/options.h"

/* All that a model may know of a scenario, which must outlive it. */
struct model_request {
    const struct panel *panel;
    const struct settings *set;
    struct setting design;
    const struct settings *timing;
    bool has_random_timing;
    const struct settings *bench;
    const struct picture_options *picture;
    int64_t frames; /* 0 leaves it to the protocol */
    bool is_meant_to_fail;
    int64_t seed;
    uint64_t named_seed; /* of the seed and the scenario's name */
    struct origin origin;
};

/* What a model is to play: all that a panel needs to show the picture `frames` times. */
struct model_play {
    const struct model_request *request;
    const void *plan;
    const struct image *picture;
    int64_t frames;
};

struct run_state;

struct model_class {
    const char *design; /* the shipped one to take if the request names none */
    /* Only for one of BRIDGES: whether the request is meant for it. */
    bool (*claims)(const struct model_request *request);
    size_t plan_size;
    /* Reads `timing` and `bench` into a zeroed plan of its own, or finds their mistakes. */
    bool (*open_plan)(void *plan, const struct model_request *request, struct error *error);
    void (*close_plan)(void *plan); /* even if that failed; may be NULL */
    /* Plays into a sink from time 0, and ends early if that has had enough. A bridge has none. */
    bool (*play)(const struct model_play *play, struct sink sink, struct error *error);
    /* Runs run->plan on the model, or the design, into a checker of its making. */
    bool (*run)(struct run_state *run, struct error *error);
};

/* Designs between two protocols. Ends with NULL. It is defined in protocols/registry.c. */
extern const struct model_class *const BRIDGES[];

/* The bridge that claims the request, or else the protocol's own; NULL if it has none. */
const struct model_class *model_for(const struct model_request *request);

/* Returns NULL on failure, as for a protocol that has no model. */
void *model_plan_new(const struct model_request *request, struct error *error);
void model_plan_free(const struct model_request *request, void *plan);

bool model_accepts(const struct model_request *request, struct error *error);

struct stimulus model_stimulus(struct model_play *play);

/* False if the model runs with no RTL. */
bool model_has_design(const struct model_request *request);

/* The module of the design that the request names, or of the usual one, in PATH_SIZE bytes. */
bool model_find_design(const struct model_request *request, char *path, struct error *error);

/* Random numbers for one purpose. They depend on the seed and the name, and nothing else. */
struct random model_random(const struct model_request *request, const char *purpose);

uint32_t model_pattern_seed(const struct model_request *request);

/* Each gives a picture of the panel's size: a file's, or the one that the model is to send. */
bool model_read_image(const struct model_request *request, const struct setting *file,
                      struct image *image, struct error *error);
bool model_picture(const struct model_request *request, struct image *picture, struct error *error);

#endif
