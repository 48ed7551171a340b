/* The parts of the exported SystemVerilog: a player, a probe, and a bench round the two. */
#ifndef RUN_EXPORT_VERILOG_H
#define RUN_EXPORT_VERILOG_H

#include "run/export/memory.h"

enum {
    IDENTIFIER_SIZE = 2 * NAME_SIZE,
};

struct verilog {
    FILE *stream;
    const struct vectors *vectors;
    struct memory memory;
    char stem[IDENTIFIER_SIZE]; /* of the modules' names */
};

struct port_name {
    char text[IDENTIFIER_SIZE];
};

/* "lcd_hsync", for the pin that has one of `bits`. */
struct port_name verilog_pin(const struct verilog *verilog, uint64_t bits);

/* For each pin, writes `before`, its range, its name and `after`. */
void verilog_declare_pins(const struct verilog *verilog, const char *before, const char *after);

/* Writes "{lcd_de, lcd_vs, ...}" for the pins of a word, each name with the suffix. */
void verilog_join_pins(const struct verilog *verilog, const char *suffix);

/* Writes what is high while the pin is asserted, or `absent` if there is no such pin. */
void verilog_write_asserted(const struct verilog *verilog, const char *before, uint64_t pin,
                            bool absent, const char *after);

/* Module STEM_probe: the protocol's signature block, set up for the panel. */
void verilog_write_probe(const struct verilog *verilog);

/* Module STEM_bench. */
bool verilog_write_bench(const struct verilog *verilog, struct error *error);

#endif
