/*
 * Walks through devicetree source that need not be whole: it may include files, refer to labels
 * elsewhere, or be one node. Macros and expressions are not worked out.
 */
#ifndef PROTOCOLS_RGB_NOTATION_DEVICETREE_DTS_SCAN_H
#define PROTOCOLS_RGB_NOTATION_DEVICETREE_DTS_SCAN_H

#include "core/error.h"

enum dts_item_kind {
    DTS_END,
    DTS_NODE_OPEN,
    DTS_NODE_CLOSE,
    DTS_PROPERTY,
};

/* For a node, `name` holds its labels too, and `value` is "". */
struct dts_item {
    enum dts_item_kind kind;
    const char *name;
    const char *value;
    int64_t line;
};

struct dts_scanner {
    char *cursor;
    int64_t line;
};

/* The text is changed, and the items point into it. */
struct dts_scanner dts_scan_start(char *text);
struct dts_item dts_scan_next(struct dts_scanner *scanner);

#endif
