/* A timing as named numbers: for people, for a source file, and as settings for the model. */
#ifndef RUN_TIMING_TIMING_TABLE_H
#define RUN_TIMING_TIMING_TABLE_H

#include "core/json.h"
#include "run/options.h"
#include "run/timing/mode_source.h"

enum {
    MAX_TIMING_ENTRIES = 40,
    MAX_TIMING_NOTES = 8,
};

/* The formats that suit every kind of panel. A solver may add the notations of a video mode. */
#define TIMING_TEXT "table"
#define TIMING_VERILOG "verilog"
#define TIMING_C "c"

struct timing_table {
    const struct panel *panel;          /* NULL for a mode that is only converted */
    const struct timing_solver *solver; /* set by one that has notations */
    struct {
        char name[NAME_SIZE];
        int64_t value;
        const char *meaning;
    } entries[MAX_TIMING_ENTRIES];
    size_t count;
    double refresh_hz;                         /* 0 for a panel with a memory */
    const void *mode;                          /* the solver's own, for `write_mode` */
    const char *mode_obstacle;                 /* what it has that no notation can hold; or NULL */
    char notes[MAX_TIMING_NOTES][REASON_SIZE]; /* on a mode that was read */
    size_t note_count;
    char unstated[REASON_SIZE];            /* a list of what that mode leaves open */
    const char (*caveats)[UNCHECKED_SIZE]; /* what the verdict on it rests on */
    size_t caveat_count;
};

/* A solver fills the table, and puts in `options` the settings with which the model plays it. */
struct timing_request {
    const struct panel *panel;
    const struct settings *set;
    struct model_options *options;
    struct arena *arena;
    const struct settings *given; /* parts of the timing that the user chose; may be NULL */
};

/* What each protocol provides. */
struct timing_solver {
    /*
     * Finds the best timing for a clock, or for the typical one if `millihertz` is 0. If none is
     * legal, it gives one that fails the rows that make it impossible.
     */
    bool (*solve)(struct timing_table *table, const struct timing_request *request,
                  int64_t millihertz, struct error *error);
    bool model_solves_too; /* given only the clock, and it makes up for other settings */
    /* For the notations of a video mode; all, or none. The request's panel may be NULL. */
    bool (*read_mode)(struct timing_table *table, const struct timing_request *request,
                      const struct mode_source *source, struct error *error);
    const char *(*notation_name)(size_t index); /* NULL after the last */
    void (*write_mode)(FILE *stream, const struct timing_table *table, const char *notation,
                       const char *heading);
    /* Tells why a mode that was read fails, in its own terms, in place of a design's causes. */
    void (*advise)(const struct timing_table *table, const struct settings *set,
                   struct result *result);
};

bool timing_table_solve(struct timing_table *table, const struct timing_request *request,
                        int64_t millihertz, struct error *error);

/* For the solvers. The clock is the first entry. */
void timing_table_start(struct timing_table *table, const struct panel *panel, int64_t millihertz,
                        const char *meaning);
void timing_table_add(struct timing_table *table, const char *name, int64_t value,
                      const char *meaning);
bool timing_request_put_bench(const struct timing_request *request, const char *name, int64_t value,
                              struct error *error);
/* Gives `timing` the fields from `first` up to `end`, and then the clock, which is field 0. */
bool timing_request_put_fields(const struct timing_request *request, const int64_t *fields,
                               size_t first, size_t end, struct error *error);

/* Checks that the format is known, and can hold the table's kind of timing. */
bool timing_table_suits(const struct timing_table *table, const char *format, struct error *error);

void timing_table_write(FILE *stream, const struct timing_table *table, const char *format);

/* Returns a new reference. */
json_t *json_of_timing_table(const struct timing_table *table);

#endif
