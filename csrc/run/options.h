/* The keys of a scenario, in groups, so that each part of a run is given only its own. */
#ifndef RUN_OPTIONS_H
#define RUN_OPTIONS_H

#include "bench/bench.h"
#include "check/policy.h"
#include "core/pattern.h"

#define MAX_RUN_PS (100000 * PS_PER_S)

/* The value of `drive` that is no panel. */
#define DRIVE_PIXELS "pixels"
/* The value of `design` that is no RTL. */
#define MODEL_DESIGN "model"

/* The picture that a model or a design is given. */
struct picture_options {
    struct setting image;
    int64_t pattern;
    int64_t fit;
};

/* For the reference model, and the shipped design that runs in step with it. */
struct model_options {
    struct setting design; /* a shipped design, a module's path, or MODEL_DESIGN */
    struct settings timing;
    int64_t has_random_timing;
    struct settings bench;
};

/* What the signals of a user's design or waveform are. */
struct signal_options {
    struct settings map;
    struct value_list clocks;
    struct settings resets;
    bool is_settled; /* the map has all that a survey found, so there is no need for another */
};

/* A pixel clock that is made from a faster input, for a design that has an enable in its place. */
struct clock_division {
    int64_t divisor; /* 0 if there is none */
    int64_t phase;   /* the input's edge, counted from the first, on which the pins change */
};

/* For a user's own design. */
struct dut_options {
    struct recipe recipe;
    struct settings ties;
    struct settings pulls;
    int64_t duration_ps; /* 0 if not given */
    int64_t ignores_delays;
    int64_t runs_forever;
    /* What a second attempt changes. */
    int64_t reset_ps; /* 0 leaves it to --reset */
    struct clock_division division;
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

struct check_options {
    int64_t frames; /* 0 leaves it to the protocol */
    int64_t skip;
    struct setting expect;
    struct setting golden;
    struct board_settings board;
    struct policy policy;
};

/* The waveforms to keep. */
struct waves_options {
    struct value_list dump;
    struct setting windows;
};

/* Lists of row ids, or NULL. */
struct expected_rows {
    const struct node *fails;
    const struct node *warns;
};

#endif
