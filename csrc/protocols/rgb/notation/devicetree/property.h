/* The properties of a devicetree that bear on a display's timing, and where each was written. */
#ifndef PROTOCOLS_RGB_NOTATION_DEVICETREE_PROPERTY_H
#define PROTOCOLS_RGB_NOTATION_DEVICETREE_PROPERTY_H

#include "core/error.h"

enum {
    DT_MAX_DEPTH = 64,
    DT_MAX_NODES = 50000,
};

enum dt_property {
    /* Of a timing. */
    DT_CLOCK,
    DT_HACTIVE,
    DT_VACTIVE,
    DT_HFRONT,
    DT_HSYNC,
    DT_HBACK,
    DT_VFRONT,
    DT_VSYNC,
    DT_VBACK,
    DT_HSYNC_ACTIVE,
    DT_VSYNC_ACTIVE,
    DT_DE_ACTIVE,
    DT_PIXELCLK_ACTIVE,
    DT_SYNCCLK_ACTIVE,
    DT_INTERLACED,
    DT_DOUBLESCAN,
    DT_DOUBLECLK,
    /* Of its parent. */
    DT_NATIVE_MODE,
    DT_WIDTH,
    DT_HEIGHT,
    /* Of tilcdc's panel-info. */
    DT_INVERT_PXL_CLK,
    DT_SYNC_CTRL,
    DT_SYNC_EDGE,
    /* Of any node. */
    DT_STATUS,
    DT_COMPATIBLE,
    DT_PHANDLE,
    DT_LINUX_PHANDLE,
    /* Of an overlay's fragment. */
    DT_TARGET,
    DT_TARGET_PATH,
    /* These stand for any other property, for text that could not be read, and for the node. */
    DT_OTHER,
    DT_UNREAD,
    DT_NODE,
    DT_PROPERTIES,
};

/* A statement of the source. Their addresses are in the order of the text. */
struct dt_place {
    struct origin origin;
    const char *unknown; /* a macro or a file that it needs and that is missing; or NULL */
};

/* A property of this name and then another's holds the index of the other's place. */
#define DT_PLACE_PREFIX "panelsim,"

/* A child of the root, named so and then a label, stands in for a node that is not in the file. */
#define DT_ELSEWHERE_PREFIX "panelsim,elsewhere,"

const char *dt_property_name(enum dt_property property);

/* DT_OTHER for a name that is not listed. */
enum dt_property dt_property_find(const char *name);

/* What follows the prefix, or NULL if the text starts otherwise. */
const char *dt_after(const char *text, const char *prefix);

#endif
