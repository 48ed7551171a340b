/* What the parts of the VCD reader share. */
#ifndef WAVE_READ_VCD_H
#define WAVE_READ_VCD_H

#include "wave/read/format.h"
#include "wave/read/vcd_ids.h"

enum vcd_block {
    BLOCK_NONE,
    BLOCK_VALUES, /* after $dumpvars and its like */
    BLOCK_SKIPPED,
};

struct vcd {
    struct slice rest; /* of the line in which the header ends */

    /* For the body */
    enum vcd_block block;
    struct origin block_origin;
    bool has_values;
    struct vcd_ids ids;
};

bool vcd_read_header(struct wave *wave, struct error *error);

/* Plays a line of the body, in any form that is allowed. */
bool vcd_play_line(struct wave *wave, struct slice line, struct error *error);

/* Plays all the lines in the window, taking a short cut through the usual ones. */
bool vcd_play_lines(struct wave *wave, struct error *error);

#endif
