/* Has cpp and dtc make a blob of a source, as Linux's build does, with or without its includes. */
#ifndef PROTOCOLS_RGB_NOTATION_DEVICETREE_COMPILE_H
#define PROTOCOLS_RGB_NOTATION_DEVICETREE_COMPILE_H

#include "protocols/rgb/notation/devicetree/conditions.h"
#include "protocols/rgb/notation/devicetree/statements.h"
#include "run/timing/mode_source.h"

/* Starts zeroed, but for the extract's arena and path. */
struct dts_compiled {
    struct extract extract;
    struct dts_missing missing;
    struct dts_doubts doubts;
    char *blob;
    size_t size;
};

bool dts_compile(const struct mode_source *source, struct dts_compiled *compiled,
                 struct error *error);
void dts_compiled_free(struct dts_compiled *compiled);

#endif
