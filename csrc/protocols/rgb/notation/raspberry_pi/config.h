/* A Raspberry Pi's config.txt. */
#ifndef PROTOCOLS_RGB_NOTATION_RASPBERRY_PI_CONFIG_H
#define PROTOCOLS_RGB_NOTATION_RASPBERRY_PI_CONFIG_H

#include "protocols/rgb/notation/notation.h"

enum {
    CONFIG_LINE_SIZE = 1024,
};

#define PI_OVERLAY "vc4-kms-dpi-generic"

struct config_line {
    char key[NAME_SIZE];
    char value[CONFIG_LINE_SIZE];
    struct origin origin;
    char filter[NAME_SIZE]; /* the "pi4" of the [pi4] that it is under, or "" */
    bool is_for_overlay;    /* it loads PI_OVERLAY, or is one of that overlay's dtparam lines */
    bool is_cut;
};

/* Start it as {source}, or with a filter too. */
struct config_walk {
    const struct mode_source *source;
    const char *filter; /* lines under any other are passed over; NULL to take all */
    const char *cursor;
    struct config_line line;
    bool is_in_overlay;
};

/* Steps to the next line that sets something. */
bool config_next(struct config_walk *walk);

/* Decimal, or hexadecimal after 0x. */
bool config_number(const char *text, size_t length, const char *name, int64_t *value,
                   struct error *error);

/* Finds the filter whose lines, with those that have none, make the mode. It may be "". */
bool config_choose_filter(const struct mode_source *source,
                          bool (*matters)(const struct config_line *), char *filter,
                          struct video_mode *mode, struct error *error);

bool config_has(const struct mode_source *source, bool (*matters)(const struct config_line *));

#endif
