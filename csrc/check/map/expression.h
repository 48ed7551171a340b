/* The right-hand side of --map: hs, top.u_vga.hs, uo[7:4], {uo[0],~uo[4]}, 1, 3'b101. */
#ifndef CHECK_MAP_EXPRESSION_H
#define CHECK_MAP_EXPRESSION_H

#include "core/error.h"
#include "core/wiring.h"

/* wires[0] is the least significant. */
struct bundle {
    struct wire wires[SAMPLE_BITS];
    size_t count;
};

/* A name is looked for in `scope` first. A bare number takes `number_bits` bits. */
bool expression_parse(const char *text, struct signal_list list, const char *scope,
                      size_t number_bits, struct bundle *bundle, struct error *error);

/* Writes wires as an expression, with names relative to `scope`. */
void expression_format(const struct bundle *bundle, struct signal_list list, const char *scope,
                       char *text, size_t size);

/* Writes a signal's name, with its scope unless that is `scope`. */
void signal_format_name(const struct signal *signal, const char *scope, char *text, size_t size);

/* A number as Verilog or C writes it. `bits` is its stated width, or 0. */
bool number_parse(const char *text, uint64_t *value, size_t *bits);

#endif
