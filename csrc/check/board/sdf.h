/* The delays in the SDF that nextpnr-ice40 writes: arcs between the ports of cells. */
#ifndef CHECK_BOARD_SDF_H
#define CHECK_BOARD_SDF_H

#include "check/board/board.h"

#define PAD_DATA "D_OUT_0"
#define PAD_ENABLE "OUTPUT_ENABLE"

/* A port is named "INSTANCE/PORT", with no backslashes. */
struct arc {
    const char *from;
    const char *to;
    struct delay delay;
    bool is_register; /* from a clock to an output */
    struct arc *next;
    struct arc *sibling; /* the next into the same port, once paths_new has linked them */
};

struct pad {
    const char *instance;
    bool has_data_register;
    bool has_enable_register;
    struct pad *next;
};

struct sdf {
    struct arc *arcs;
    size_t arc_count;
    struct pad *pads;
    size_t pad_count;
};

/* All that it points to lives in the arena. */
bool sdf_read(struct sdf *sdf, struct arena *arena, const char *path, struct error *error);

#endif
