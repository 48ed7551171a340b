/* A mode that is a C struct. Each notation names its fields, and says what their values mean. */
#ifndef PROTOCOLS_RGB_NOTATION_C_SOURCE_C_MODE_H
#define PROTOCOLS_RGB_NOTATION_C_SOURCE_C_MODE_H

#include "protocols/rgb/notation/notation.h"

/* As in C, a field that is left out is 0. */
struct c_values {
    int64_t field[MAX_MODE_FIELDS];
    int64_t owners_field;
};

struct c_notation {
    const struct notation *notation;
    /* Each is one field's spellings, with spaces between, and its name first. Ends with NULL. */
    const char *const *fields;
    size_t needed;            /* so many of the first cannot be left out */
    uint64_t foreign;         /* a bit for each that only a similar struct has */
    const char *member;       /* the name under which a larger struct holds it; may be NULL */
    const char *owners_field; /* one more, of the struct that points to it; may be NULL */
    const char *header;       /* C that defines the constants that go with it */
    bool (*take)(const struct c_values *values, struct video_mode *mode, struct error *error);
};

extern const struct c_notation drm_in_c;
extern const struct c_notation display_timing_in_c;
extern const struct c_notation esp_idf_in_c;
extern const struct c_notation ltdc_in_c;

/* Whether the source has `.NAME` or `->NAME`. */
bool c_mentions_member(const struct mode_source *source, const char *name);

/* The `read` of every such notation, since one file may hold modes in several. */
bool c_mode_read(const struct mode_source *source, struct video_mode *mode, struct error *error);

/* Writes fields from `first` up to `end` as `PREFIXname = valueSUFFIX`, a line each. */
void c_write_fields(FILE *stream, const struct mode_fields *fields, size_t first, size_t end,
                    const char *prefix, const char *suffix);

#endif
