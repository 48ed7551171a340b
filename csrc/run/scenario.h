/* One simulation to run: its panel, design, picture and settings, and what it should find. */
#ifndef RUN_SCENARIO_H
#define RUN_SCENARIO_H

#include "run/model.h"

enum {
    SCENARIO_NAME_SIZE = 160,
};

enum scenario_source {
    SOURCE_SHIPPED,
    SOURCE_DUT,
    SOURCE_WAVEFORM,
    SCENARIO_SOURCES,
};

/* Texts and nodes live in the arena that the scenario was read with. */
struct scenario {
    char name[SCENARIO_NAME_SIZE];
    struct origin origin;
    struct setting panel_name;
    const struct panel *panel;
    struct settings set;
    int64_t seed;
    int64_t repeat;
    /* Where the samples come from... */
    struct picture_options picture;
    struct model_options model;
    struct dut_options dut;
    struct waveform_options waveform;
    struct signal_options signals;
    struct bench_options bench;
    /* ...how they are checked, and what is reported. */
    struct check_options check;
    struct waves_options waves;
    struct expected_rows rows;
    /* For each source, the first key given that does not apply to it. */
    struct setting misfits[SCENARIO_SOURCES];
};

extern const struct field SEED_FIELD;

void scenario_defaults(struct scenario *scenario);

/* Applies one `key: value` of a scenario file. */
bool scenario_apply(struct scenario *scenario, const struct node *member, struct arena *arena,
                    struct error *error);

/* Applies a flag, which has the name of a key. */
bool scenario_apply_flag(struct scenario *scenario, const char *name, const char *value,
                         struct arena *arena, struct error *error);

enum scenario_source scenario_source(const struct scenario *scenario);

/* Refuses a key that the scenario's source would pass over in silence. */
bool scenario_check_keys(const struct scenario *scenario, struct error *error);

/* Whether `expect` is the word for the picture that the design is given. */
bool scenario_expects_input(const struct scenario *scenario);

/* Whether its waveform comes through a pipe. */
bool scenario_reads_once(const struct scenario *scenario);

/* The board that the scenario gives, or an ideal one. */
bool scenario_board(const struct scenario *scenario, struct board *board, struct error *error);

/* The model's part. For a user's design, it is about the panel that drives it, if one does. */
struct model_request scenario_model(const struct scenario *scenario);

#endif
