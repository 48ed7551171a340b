/* Loads a .dtb, or a .dtbo with its fragments applied to nodes that stand in for their targets. */
#ifndef PROTOCOLS_RGB_NOTATION_DEVICETREE_BLOB_H
#define PROTOCOLS_RGB_NOTATION_DEVICETREE_BLOB_H

#include "protocols/rgb/notation/devicetree/tree.h"

bool dt_is_blob(const char *bytes, size_t size);
bool dt_load_blob(struct dt_tree *tree, const char *bytes, size_t size, struct error *error);

#endif
