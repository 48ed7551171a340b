/* A stretch of the reference model's play: what every export of vectors is made from. */
#ifndef RUN_EXPORT_VECTORS_H
#define RUN_EXPORT_VECTORS_H

#include "check/result.h"
#include "chips/script.h"
#include "core/clock.h"
#include "core/sample.h"
#include "run/export/layout.h"
#include "run/model.h"
#include "run/timing/timing_table.h"

/* Of the headers, the words and the signatures in every export. */
#define VECTORS_FORMAT 1
#define VECTORS_TITLE "panelsim vectors"

/* The clock of something that never comes. */
#define NO_CYCLE INT64_C(-1)

struct range {
    int64_t first;
    int64_t count;
};

/* Cycles of the controller's clock, counted from the start of the play; `to` is not one of them. */
struct cycles {
    int64_t from;
    int64_t to;
};

/* How the picture crosses the pins, which is what signatures are made of. */
struct raster {
    int64_t rows;
    int64_t row_words;
    unsigned word_bytes;
    const char *word_meaning;
    int64_t first_row_line; /* the line of a frame that carries row 0 */
    int64_t frame_lines;
    int64_t line_cycles; /* 0 if the panel has a memory */
};

struct vectors {
    struct model_request request;
    const struct vector_source *source;
    void *plan;          /* the model's */
    struct panel *panel; /* as --set makes it */
    struct image picture;
    struct range frames;
    struct range lines; /* of the one frame; the count is 0 for whole frames */

    /* The source fills in the rest. */
    struct clock_rate rate;
    uint64_t pins;
    uint64_t clock_pin; /* carries the controller's clock itself, so no word holds it; may be 0 */
    bool clock_is_inverted;
    uint64_t active_low;
    uint64_t unused_pins; /* controls that never pulse */
    uint64_t idle_level;
    char timing[REASON_SIZE];
    struct timing_table table;
    struct raster raster;
    const struct script *script; /* what a chip is told; NULL if the panel has none */
    /* What a memory holds. After its end, a player goes on from `loop_cycle`, or stops. */
    struct cycles stored;
    int64_t loop_cycle;
    /* What a waveform shows: also the edges that start and end the first and the last frame. */
    struct cycles traced;
    int64_t played_frames;

    struct layout layout; /* of `pins`; vectors_open adds it */
};

struct header;
struct output_delays;
struct verilog;

/* What each protocol provides. */
struct vector_source {
    const char *const *bench_keys; /* those that an export may set */
    struct setting fixed_bench;    /* one that every export has; its key may be NULL */
    bool frames_differ;            /* even of one picture */
    /* What the frames in a loop must be a multiple of; may be NULL. */
    int64_t (*loop_frames)(const struct panel *panel);
    /* Fills in its part of the vectors, for whole frames. */
    void (*fill)(struct vectors *vectors);
    /* The cycle that a line starts in. `line` may be one past the frame's last. */
    int64_t (*line_cycle)(const struct vectors *vectors, int64_t frame, int64_t line);
    uint32_t (*row_word)(const struct vectors *vectors, int64_t frame, int64_t row, int64_t index);

    /* A format that needs one of these is refused if it is NULL. */
    const char *signature_file; /* of rtl/vectors, which holds the block below */
    /* Writes the protocol's signature block, but for the ports that they all share. */
    void (*write_probe)(const struct verilog *verilog);
    /* Adds the parameters and inputs with which the controller plays the script. */
    void (*describe_rom)(const struct vectors *vectors, struct header *header);
    /* Completes `outputs`, whose `source` has no frequency if none was given. */
    bool (*find_output_delays)(struct output_delays *outputs, const struct model_request *request,
                               struct error *error);
};

/* Gives the options what every export of vectors has: the model, and no reads. */
bool vectors_prepare(const struct panel *panel, struct model_options *options, struct error *error);

int64_t vectors_loop_frames(const struct panel *panel);

/* Close the vectors whether or not this succeeds. */
bool vectors_open(struct vectors *vectors, struct model_request request, struct range frames,
                  struct range lines, struct error *error);
void vectors_close(struct vectors *vectors);

/* Plays the cycles from time 0, with two levels. The last sample marks the end. */
bool vectors_play(const struct vectors *vectors, struct cycles cycles, struct sink sink,
                  struct error *error);

/* Cycles in which the pins, but for the clock's, stand still. */
struct run_sink {
    /* Returns false once it wants no more. */
    bool (*read)(void *context, uint64_t level, int64_t cycles);
    void *context;
};

/* A new run starts at the loop's cycle, whether or not a pin changes. */
bool vectors_play_runs(const struct vectors *vectors, struct cycles cycles, struct run_sink sink,
                       struct error *error);

#endif
