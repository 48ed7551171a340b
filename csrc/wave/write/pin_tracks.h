/* A panel's pins in a waveform file, each under its own name. */
#ifndef WAVE_WRITE_PIN_TRACKS_H
#define WAVE_WRITE_PIN_TRACKS_H

#include "core/sample.h"
#include "core/wiring.h"
#include "panel/panel.h"
#include "wave/write/dump.h"

#define PANEL_SCOPE "panel"

struct pin_tracks {
    uint64_t pins;
    uint64_t unwritten;
    struct sample latest;
    struct {
        uint64_t mask;
        uint32_t track;
        uint32_t shift;
    } of_bit[SAMPLE_BITS];
};

/* Appends up to MAX_PINS tracks to the `*count` that there are. */
void pin_tracks_declare(struct pin_tracks *pins, const struct panel *panel, uint64_t wanted,
                        const char *scope, struct track *tracks, size_t *count);

/* Writes the pins that have changed, at the dump's present time. */
void pin_tracks_write(struct pin_tracks *pins, struct dump *dump, const struct sample *sample);

/* For a dump that has no other tracks. */
struct pin_writer {
    struct dump *dump;
    struct pin_tracks pins;
};

/* It wants no more samples once a write has failed. */
struct sink pin_writer_input(struct pin_writer *writer);

#endif
