/* The panel's side of the cable: a sink that holds samples against a panel's rows. */
#ifndef CHECK_CHECKER_H
#define CHECK_CHECKER_H

#include "check/board/board.h"
#include "check/drive.h"
#include "check/result.h"
#include "core/image.h"
#include "core/sample.h"

/* All that is pointed to must outlive the checker. */
struct check_config {
    const struct panel *panel;
    uint64_t connected;              /* the pins that the source has */
    const struct settings *settings; /* --set; may be NULL */
    const struct image *expected;    /* the panel's size; may be NULL */
    int64_t frames;                  /* stop after this many; 0 reads to the end */
    int64_t resolution_ps;           /* a capture's sample period; 0 for exact times */
    const char *folder;              /* for the monitor's own files, such as a log; may be NULL */
    /*
     * Pins that the panel can drive show only what the host drives, and are undriven when it lets
     * go, as on a live bench. Otherwise they are the wires themselves, as in a dump or a capture.
     */
    bool host_only;
    bool clock_is_exact;       /* a capture has one sample for each cycle of the panel's clock */
    int64_t skipped_frames;    /* before the first that is judged and counted */
    const struct board *board; /* between the samples and the panel; is copied, and may be NULL */
    /* If the samples have been through one such board, all that others could do; or NULL. */
    const struct board *remainder;
};

struct checker;
struct annotations;

struct scoreboard;
struct screen;

/* Checks --set settings without starting a checker. */
bool checker_accepts(const struct panel *panel, const struct settings *settings,
                     struct error *error);

/* How many frames it takes to judge every row of the panel. */
int64_t checker_usual_frames(const struct panel *panel);

struct checker *checker_new(const struct check_config *config, struct error *error);
void checker_free(struct checker *checker);

/* Watches the samples and the findings of a checker, which owns it. Any function may be NULL. */
struct tap {
    /* Runs after the monitor has read the same samples. */
    void (*read)(void *context, const struct sample *samples, size_t count);
    void (*finish)(void *context, struct result *result);
    bool (*save)(void *context, struct error *error);
    void (*destroy)(void *context);
    void *context;
};

/* Before the first sample. */
void checker_add_tap(struct checker *checker, struct tap tap);

/* The panel as --set makes it, and the findings so far. */
struct scoreboard *checker_scoreboard(struct checker *checker);
const struct screen *checker_screen(const struct checker *checker);

/* For those who draw the waveform, and for a bench that has something to tell them. */
struct annotations *checker_annotations(struct checker *checker);

struct sink checker_input(struct checker *checker);

/*
 * What the panel drives, given the samples so far. The pointer stays good, and what it points to
 * stays up to date, for as long as the checker lives. A bench must hand over its samples up to the
 * start of a read before it looks. A panel that never drives has no `pins` in it.
 */
const struct drive *checker_drive(const struct checker *checker);

/* Hands a word straight to the chip, after the samples so far. False if it wants no more. */
bool checker_transfer(struct checker *checker, struct transfer *transfer);

/* How many pictures the panel has shown so far. */
int64_t checker_frames(const struct checker *checker);

/* The samples have been all that a host did, so the ends of the trace cut nothing off. */
void checker_mark_whole_run(struct checker *checker);

/* Call once, after the last sample. The result lives in the checker, and may be added to. */
struct result *checker_finish(struct checker *checker);

/* Completes the files in the config's folder. Call it after checker_finish. */
bool checker_save(struct checker *checker, struct error *error);

/* The first picture that was wrong, or else the last; NULL if the panel showed none. */
const struct image *checker_picture(struct checker *checker);

#endif
