/* Holds the two corners of one measurement against its rows. */
#ifndef CHECK_BOARD_CORNER_ROWS_H
#define CHECK_BOARD_CORNER_ROWS_H

#include "check/board/corner.h"
#include "check/board/links.h"
#include "check/scoreboard.h"

struct measurement {
    int quantity;
    int64_t value; /* as the design sends it */
    int64_t over;
    struct span span;
    uint64_t untaken;
};

/* Lengths are in the quantity's base unit. */
struct corner_pair {
    struct corner shortest;
    struct corner longest;
};

/* Records the worse corner for each row. Returns true if both would always pass. */
bool corner_rows_judge(struct scoreboard *scoreboard, const struct board *board,
                       const struct link *link, const struct measurement *measurement,
                       const struct corner_pair *pair);

#endif
