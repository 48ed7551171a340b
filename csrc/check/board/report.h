/* What a board gives a result besides its corners: edge times, and the skew that is left. */
#ifndef CHECK_BOARD_REPORT_H
#define CHECK_BOARD_REPORT_H

#include "check/board/board.h"
#include "check/scoreboard.h"

/* Gives an analogue meter the slowest edge of its pins. False if the board gives none. */
bool board_report_edges(struct meter *meter, const struct board *board);

/* Fills in result.board. Call it once each row has its status, and before cases are merged. */
void board_report_skew(struct scoreboard *scoreboard, const struct board *board);

/* One sentence: whether delays were given, and how much more skew the design can afford. */
void board_report_describe(const struct board_summary *summary, char *text, size_t size);

#endif
