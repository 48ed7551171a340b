/* Vectors that are known to be good, as beats. */
#ifndef RUN_GOLDEN_GOLDEN_H
#define RUN_GOLDEN_GOLDEN_H

#include "check/checker.h"
#include "run/golden/beats.h"

enum {
    MAX_GOLDEN_BEATS = 8 << 20,
};

struct golden {
    const struct panel *panel;
    struct beats beats;
    uint64_t pins;
    bool is_too_long; /* for MAX_GOLDEN_BEATS, or for the memory */
};

/* Reads a memh, mif or coe export, or any waveform. Free it even on failure. */
bool golden_read(struct golden *golden, const char *path, const struct panel *panel,
                 const struct settings *settings, struct error *error);
void golden_free(struct golden *golden);

/* For the readers. */
struct beat_reader golden_start(struct golden *golden, uint64_t pins);

/* Leaves `is_memory` false, and the golden alone, for any other kind of file. */
bool golden_read_memory(struct golden *golden, const char *path, bool *is_memory,
                        struct error *error);

/* `config` is the one that the checker was made with. */
bool golden_compare(struct checker *checker, const struct check_config *config, const char *path,
                    struct error *error);

#endif
