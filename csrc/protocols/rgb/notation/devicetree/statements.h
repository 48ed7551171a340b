/* Splits devicetree source into statements, for an extract. What they come to is left to dtc. */
#ifndef PROTOCOLS_RGB_NOTATION_DEVICETREE_STATEMENTS_H
#define PROTOCOLS_RGB_NOTATION_DEVICETREE_STATEMENTS_H

#include "core/settings.h"
#include "protocols/rgb/notation/devicetree/extract.h"

/* This and a string stand where cpp could not find a file. */
#define DTS_MISSING "/panelsim-missing/"

/* What a source needs and does not have. A zeroed one is empty. */
struct dts_missing {
    struct value_list files;  /* each value is a name */
    struct value_list macros; /* that stand for whole statements */
};

struct dts_text {
    const char *text; /* from cpp */
    const char *copy; /* the file that cpp was given, in place of the user's; or NULL */
    struct value_list includes;
};

/* Fills the extract and finishes it. */
bool dts_read_statements(const struct dts_text *source, struct extract *extract,
                         struct dts_missing *missing, struct error *error);

#endif
