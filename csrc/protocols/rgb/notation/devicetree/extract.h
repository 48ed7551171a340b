/*
 * An extract is a source that dtc can compile, made from one that may be a fragment. It keeps every
 * node, label, deletion and override in its order, and only the properties that are listed, each
 * with its place. A label that is defined elsewhere gets a node to stand in for it.
 */
#ifndef PROTOCOLS_RGB_NOTATION_DEVICETREE_EXTRACT_H
#define PROTOCOLS_RGB_NOTATION_DEVICETREE_EXTRACT_H

#include "core/arena.h"
#include "core/bytes.h"
#include "core/table.h"
#include "protocols/rgb/notation/devicetree/property.h"

/* The extract's line markers name this file, and their lines are the indexes of places. */
#define EXTRACT_FILE "panelsim-place"

/* The first two are for the caller to set, and the rest start zeroed. */
struct extract {
    struct arena *arena;
    const char *path; /* the user's file, or NULL */
    struct bytes text;
    struct bytes places;     /* each is a struct dt_place */
    struct bytes references; /* that values make, as pointers */
    json_t *labels;
    size_t node_count;
    bool is_overlay;
    bool is_broken; /* memory ran out */
};

/* The last thing that a node's braces say of one property. */
struct extract_entry {
    const char *value; /* "" if it has none, and NULL if it is not set */
    bool is_deleted;   /* after that */
    bool has_place;
    size_t place;
};

/* What is between a node's braces. A zeroed one is empty. */
struct extract_block {
    struct extract_entry entries[DT_PROPERTIES];
    struct bytes verbatim; /* properties that are kept whatever their names */
    struct bytes children;
};

void extract_add(struct extract *extract, struct bytes *text, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Returns its index. */
size_t extract_place(struct extract *extract, struct origin origin, const char *unknown);
size_t extract_place_count(const struct extract *extract);
const struct dt_place *extract_places(const struct extract *extract);

/* Makes dtc blame this place for what follows. */
void extract_mark(struct extract *extract, struct bytes *text, size_t place);

void extract_set(struct extract_block *block, enum dt_property property, const char *value,
                 size_t place);
void extract_delete(struct extract_block *block, enum dt_property property, size_t place);

/* Each adds the block, and empties it. The second is for one that no node is round, if any. */
void extract_add_block(struct extract *extract, struct bytes *text, struct extract_block *block);
void extract_add_loose_block(struct extract *extract, struct extract_block *block);

void extract_define(struct extract *extract, const char *label);

/* Sees to it that dtc will find a label or a path. */
void extract_provide(struct extract *extract, const char *reference);

/* Makes the text a whole source. */
bool extract_finish(struct extract *extract, struct error *error);

void extract_free(struct extract *extract);

#endif
