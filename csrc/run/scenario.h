/* One simulation to run: its panel, design, picture and settings, and what it should find. */
#ifndef RUN_SCENARIO_H
#define RUN_SCENARIO_H

#include "bench/recipe.h"
#include "check/board/board.h"
#include "core/image.h"
#include "core/pattern.h"
#include "core/random.h"
#include "panel/panel.h"

enum {
    SCENARIO_NAME_SIZE = 160,
};

/* The value of `drive` that is no panel. */
#define DRIVE_PIXELS "pixels"

/* For a user's own design. */
struct dut_options {
    struct recipe recipe;
    struct value_list clocks;
    struct settings resets;
    struct settings ties;
    int64_t duration_ps; /* 0 if not given */
    struct setting drive;
    const struct panel *driving_panel; /* whose model drives the design's inputs, or NULL */
    struct settings drive_map;
    struct settings drive_set;
};

/* For a waveform file. Times that are not given are 0, but for the window's ends. */
struct waveform_options {
    struct setting file;
    struct setting scope;
    struct setting timescale;
    int64_t resolution_ps;
    int64_t from_ps;
    int64_t to_ps;
};

enum scenario_source {
    SOURCE_SHIPPED,
    SOURCE_DUT,
    SOURCE_WAVEFORM,
    SCENARIO_SOURCES,
};

enum initial_values {
    INITIAL_RANDOM,
    INITIAL_ZERO,
};

/* Texts and nodes live in the arena that the scenario was read with. */
struct scenario {
    char name[SCENARIO_NAME_SIZE];
    struct origin origin;
    struct setting panel_name;
    const struct panel *panel;
    struct setting design; /* a shipped design, a module's path, or "model" */
    int64_t frames;        /* 0 leaves it to the protocol */
    int64_t seed;
    int64_t repeat;
    int64_t skip;
    int64_t initial; /* an enum initial_values, or NOT_CHOSEN */
    struct setting image;
    int64_t pattern;
    int64_t fit;
    struct setting expect;
    struct setting golden;
    struct settings set;
    struct settings timing;
    int64_t has_random_timing;
    struct settings bench;
    struct settings map;
    struct board_settings board;
    int64_t is_on_systemc;
    struct dut_options dut;
    struct waveform_options waveform;
    struct value_list waves;
    struct setting windows;
    const struct node *fails; /* lists of row ids, or NULL */
    const struct node *warns;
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

/* The board that the scenario gives, or an ideal one. */
bool scenario_board(const struct scenario *scenario, struct board *board, struct error *error);

/* What to give panel_open, in PATH_SIZE bytes. A file is looked for beside the scenario file. */
bool scenario_panel_name(char *name, const struct setting *given, struct error *error);

/* Random numbers for one purpose. They depend on the seed and the name, and nothing else. */
struct random scenario_random(const struct scenario *scenario, const char *purpose);

uint32_t scenario_pattern_seed(const struct scenario *scenario);

/* The picture that the design is given, in the size of the panel that drives it if one does. */
bool scenario_picture(const struct scenario *scenario, struct image *picture, struct error *error);

/* Reads the `expect` image, and leaves `expected` empty if there is none. */
bool scenario_expected(const struct scenario *scenario, struct image *expected,
                       struct error *error);

#endif
