/* Takes one of the modes that a source holds, by --display. */
#ifndef PROTOCOLS_RGB_NOTATION_CHOICE_H
#define PROTOCOLS_RGB_NOTATION_CHOICE_H

#include "protocols/rgb/notation/notation.h"

enum {
    MAX_MODE_CHOICES = 1000,
};

struct mode_choices {
    struct mode_choice {
        const char *name;
        struct origin origin;
        const void *mode; /* the reader's own */
    } items[MAX_MODE_CHOICES];
    size_t count;
};

bool mode_choices_add(struct mode_choices *choices, struct mode_choice choice, struct error *error);

/*
 * The only one, or the one whose name or line is the source's `display`, with a remark that says
 * so. Otherwise it is NULL, and the error lists them. There must be at least one.
 */
const struct mode_choice *mode_choose(const struct mode_choices *choices,
                                      const struct mode_source *source, struct video_mode *mode,
                                      struct error *error);

#endif
