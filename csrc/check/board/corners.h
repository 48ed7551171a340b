/*
 * Judges measurements at the worst corners of a board. The monitor reads the samples as the design
 * sends them, so counts and the picture are what the design means; each time between two edges is
 * then stretched and shrunk by all that the board can do to those edges.
 */
#ifndef CHECK_BOARD_CORNERS_H
#define CHECK_BOARD_CORNERS_H

#include "check/board/board.h"
#include "check/scoreboard.h"

struct corners;

/* Takes over the meters that the board affects. Returns NULL when memory runs out. */
struct corners *corners_new(struct scoreboard *scoreboard, const struct board *board);
void corners_free(struct corners *corners);

/* Sees at most BATCH_SAMPLES, before the monitor does. */
void corners_read(struct corners *corners, const struct sample *samples, size_t count);

/* For the scoreboard. The second returns true if the same reading would always pass. */
void corners_measure(struct corners *corners, const struct meter *meter, int64_t value,
                     struct span span);
bool corners_measure_duty(struct corners *corners, const struct meter *meter, int64_t part,
                          int64_t whole, struct span span);

/* Judges what was waiting for later edges. */
void corners_finish(struct corners *corners);

#endif
