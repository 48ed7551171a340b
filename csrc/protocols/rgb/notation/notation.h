/* The ways in which people write a video mode. Each is one descriptor, listed in notation.c. */
#ifndef PROTOCOLS_RGB_NOTATION_NOTATION_H
#define PROTOCOLS_RGB_NOTATION_NOTATION_H

#include <stdio.h>

#include "protocols/rgb/notation/video_mode.h"
#include "run/timing/mode_source.h"

enum {
    MAX_MODE_FIELDS = 24,
    FIELD_VALUE_SIZE = 200,
};

/* A mode in a notation's own words: "hback-porch" and "<26>", or "AccumulatedHBP" and "42". */
struct mode_fields {
    struct mode_field {
        char name[NAME_SIZE];
        char value[FIELD_VALUE_SIZE];
    } items[MAX_MODE_FIELDS];
    size_t count;
};

/*
 * A dialect that only spells its fields differently is a descriptor with `title` and `spell` alone,
 * and is not listed.
 */
struct notation {
    const char *name;  /* for --format */
    const char *title; /* for a sentence, as "a devicetree" */
    /* A quick look at the content. The first in the list that says yes reads the source. */
    bool (*recognises)(const struct mode_source *source);
    /*
     * Changes what the source says of a mode that suits the panel, if there is one. It may point
     * `mode->notation` at the dialect that it met. It refuses a `display` that it cannot find.
     */
    bool (*read)(const struct mode_source *source, struct video_mode *mode, struct error *error);
    /* `heading` is a sentence with no full stop, for a comment. */
    void (*write)(FILE *stream, const struct video_mode *mode, const char *heading);
    /*
     * Adds every field. A fix is the fields whose values differ between the mode that was read and
     * the mended one, so both must get the same names in the same order.
     */
    void (*spell)(const struct video_mode *mode, struct mode_fields *fields);
};

extern const struct notation dts_notation;
extern const struct notation zephyr_notation;
extern const struct notation modeline_notation;
extern const struct notation dtparam_notation;
extern const struct notation dpi_timings_notation;
extern const struct notation esp_idf_notation;
extern const struct notation ltdc_notation;
extern const struct notation drm_notation;
extern const struct notation display_timing_notation;
extern const struct notation panel_notation; /* it is only written */
extern const struct notation flags_notation; /* it spells each part in turn, and is not listed */

/* Ends with NULL. */
extern const struct notation *const NOTATIONS[];

/* NULL if none has the name. */
const struct notation *notation_find(const char *name);

/* Finds the source's notation, reads the mode, applies the plain flags and validates it. */
bool notation_read(const struct mode_source *source, struct video_mode *mode, struct error *error);

void mode_fields_add(struct mode_fields *fields, const char *name, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* The start of the next line, or the end of the text. */
const char *mode_next_line(const char *text);

/* mode_flags.c */
bool mode_flags_apply(const struct settings *flags, struct video_mode *mode, struct error *error);
const char *mode_flag_name(enum mode_part part);

#endif
