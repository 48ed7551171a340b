/* A timing as named numbers: for people, for a source file, and as a scenario for the model. */
#ifndef RUN_TIMING_TIMING_TABLE_H
#define RUN_TIMING_TIMING_TABLE_H

#include <jansson.h>

#include "protocols/bus/model/solver.h"
#include "protocols/rgb/notation/video_mode.h"
#include "protocols/stn/model/timing.h"
#include "run/scenario.h"

enum {
    MAX_TIMING_ENTRIES = 40,
};

enum timing_table_format {
    TIMING_TEXT,
    TIMING_MODELINE,
    TIMING_DTS,
    TIMING_VERILOG,
    TIMING_C,
};

extern const char *const TIMING_FORMATS[];

struct timing_table {
    const struct panel *panel;
    struct {
        char name[NAME_SIZE];
        int64_t value;
        const char *meaning;
    } entries[MAX_TIMING_ENTRIES];
    size_t count;
    double refresh_hz;      /* 0 for a panel with a memory */
    struct video_mode mode; /* of an RGB panel */
};

/*
 * Each fills the table, and gives the scenario the settings with which the model plays it.
 * timing_table_solve finds the best timing for a clock, or for the typical one if `millihertz` is
 * 0; if none is legal, it gives one that fails the rows that make it impossible.
 */
bool timing_table_solve(struct timing_table *table, struct scenario *scenario, int64_t millihertz,
                        struct arena *arena, struct error *error);
bool timing_table_of_mode(struct timing_table *table, struct scenario *scenario,
                          const struct video_mode *mode, struct arena *arena, struct error *error);

/* Each only names the numbers of a timing that is complete. */
void timing_table_name_rgb(struct timing_table *table, const struct panel *panel,
                           const struct video_mode *mode);
void timing_table_name_stn(struct timing_table *table, const struct panel *panel,
                           const struct stn_timing *timing);
void timing_table_name_bus(struct timing_table *table, const struct panel *panel,
                           const struct bus_timing *timing);

/* Checks that the format can hold the table's kind of timing. */
bool timing_table_suits(const struct timing_table *table, enum timing_table_format format,
                        struct error *error);

void timing_table_write(FILE *stream, const struct timing_table *table,
                        enum timing_table_format format);

/* Returns a new reference. */
json_t *json_of_timing_table(const struct timing_table *table);

#endif
