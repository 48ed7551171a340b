/* How long after its clock enters the chip a change reaches each pad. */
#ifndef CHECK_BOARD_PATHS_H
#define CHECK_BOARD_PATHS_H

#include "check/board/sdf.h"

struct paths;

/* Lives in the arena. */
struct paths *paths_new(const struct sdf *sdf, struct arena *arena, struct error *error);

bool paths_pad_is_output(const struct paths *paths, const struct pad *pad);

/*
 * The shortest and the longest path; 0 for a constant. If the pad `is_clock` and a clock, whole or
 * divided, runs to it, the registers that gate that clock make no edge and are left out.
 */
bool paths_to_pad(struct paths *paths, const struct pad *pad, bool is_clock, struct delay *delay,
                  struct error *error);

#endif
