/* The formats of `panelsim export`. Each is a writer, and a row of the table in format.c. */
#ifndef RUN_EXPORT_FORMAT_H
#define RUN_EXPORT_FORMAT_H

#include <stdio.h>

#include "core/output.h"
#include "run/export/vectors.h"

struct export_job {
    struct model_request request;
    const struct board_settings *board;
    const struct settings *map;
    const struct vectors *vectors; /* NULL unless the format has_vectors */
    const char *path;              /* for errors */
    int64_t run_bits;              /* NOT_CHOSEN unless --run-bits was given */
    int64_t oversample;
    const char *clock; /* --clock, or NULL */
    /* A failed write is found when this is closed. A long export stops as soon as it has one. */
    FILE *stream;
};

typedef bool export_writer(const struct export_job *job, struct error *error);

export_writer export_vcd, export_fst, export_csv, export_sigrok;
export_writer export_memh, export_mif, export_coe, export_rom;
export_writer export_c, export_crc, export_player, export_bench;
export_writer export_constraints, export_board;

struct export_format {
    const char *name;
    const char *extension; /* a file that has it needs no --format; may be NULL */
    export_writer *write;
    const char *flags[8]; /* that it takes, beyond --set and those for vectors */
    /* Whether it is made from the model's play, and takes the flags that choose that. */
    bool has_vectors;
    bool is_binary;
    bool needs_whole_frames; /* so it takes no --lines */
};

/* `name` may be NULL, and then the format is the one for the extension of `path`, which may too. */
const struct export_format *export_format_find(const char *name, const char *path,
                                               struct error *error);

/* destination.c: as output_open, but "-" is standard output, and no signal leaves a draft. */
bool destination_open(struct output *output, const char *name, struct error *error);

#endif
