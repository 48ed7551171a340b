/* What vendors' clock primitives make of their parameters. Frequencies are in MHz. */
#ifndef BENCH_CLOCKS_PRIMITIVE_H
#define BENCH_CLOCKS_PRIMITIVE_H

#include "bench/clocks/generator.h"

enum {
    PARAMETER_NAME_SIZE = 48,
    PARAMETER_TEXT_SIZE = 48,
    SHARED_KNOBS = 3,
    FAULT_SIZE = 256,
};

enum knob_form {
    KNOB_NUMBER,
    KNOB_QUOTED, /* a number in a string, with `affix` after it */
    KNOB_BITS,   /* binary digits in a string, with `affix` before them */
};

/* A parameter that a fix may change. Its name is "" if there is none. */
struct knob {
    char name[PARAMETER_NAME_SIZE];
    double least;
    double most;
    double step;
    enum knob_form form;
    const char *affix;
};

struct made_clock {
    char port[PARAMETER_NAME_SIZE];
    struct fraction ratio; /* to the input's frequency; an oscillator's input counts as 1 MHz */
    struct fraction duty;
    struct fraction lag;    /* in periods of the input */
    int64_t delay_ps;       /* on top of that */
    const char *unmodelled; /* a mode that only this output has, or NULL */
    struct knob divider;
    struct knob multiplier;
    struct knob phase;
};

struct frequency_range {
    double mhz;   /* 0 if it is not known */
    double least; /* in any speed grade */
    double most;
    double usual_least; /* in the usual one */
    double usual_most;
};

enum primitive_kind {
    PRIMITIVE_PLL,
    PRIMITIVE_DIVIDER,
    PRIMITIVE_OSCILLATOR,
};

enum loop_part {
    LOOP_VCO,
    LOOP_PHASE_DETECTOR,
    LOOP_PARTS,
};

struct synthesis {
    const struct cell *cell;
    double input_mhz;
    struct made_clock outputs[GENERATOR_OUTPUTS];
    struct frequency_range loop[LOOP_PARTS];
    /* Those that move every output. The input's divider is last: its first few values will do. */
    struct knob knobs[SHARED_KNOBS];
    double stated_input_mhz; /* what its parameters expect, or 0 */
    const char *tolerance;   /* an oscillator's, in words */
    char fault[FAULT_SIZE];  /* the first illegal or unmodelled parameter, or "" */
};

struct primitive {
    const char *modules; /* with spaces between */
    enum primitive_kind kind;
    void (*work_out)(struct synthesis *synthesis);
};

/* NULL if the module is no clock primitive. */
const struct primitive *primitive_named(const char *module);

/* Returns false if that leaves a fault. */
bool primitive_work_out(const struct primitive *primitive, const struct cell *cell,
                        double input_mhz, struct synthesis *synthesis);

/*
 * For the families. Each reader gives `usual` for a parameter that is not set, and for one that it
 * refuses.
 */
void synthesis_refuse(struct synthesis *synthesis, const char *format, ...) PRINTF_LIKE(2, 3);
int64_t read_whole(struct synthesis *synthesis, const char *name, int64_t usual, int64_t least,
                   int64_t most);
struct fraction read_real(struct synthesis *synthesis, const char *name, double usual, double least,
                          double most);

/* One that a fix may change, within `knob`. */
struct fraction read_knob(struct synthesis *synthesis, struct knob *place, struct knob knob,
                          double usual);

/* The place of its value among `choices`, which have spaces between. The first is the usual one. */
int read_choice(struct synthesis *synthesis, const char *name, const char *choices);

/* Refuses any value but `modelled`. */
void read_fixed(struct synthesis *synthesis, const char *name, const char *modelled);

/* Sets the rate of an output, which has an even duty and no lag. */
struct made_clock *make_clock(struct synthesis *synthesis, size_t output, const char *port,
                              struct fraction ratio);

/* Makes an output later by a part of its own period. */
void shift_clock(struct made_clock *clock, struct fraction turns);

void set_loop(struct synthesis *synthesis, enum loop_part part, struct fraction ratio, double least,
              double most);

/* A parameter's name with an output's number or letter in it. */
struct parameter_name {
    char text[PARAMETER_NAME_SIZE];
};

struct parameter_name name_with(const char *format, ...) PRINTF_LIKE(1, 2);
struct knob knob_named(const char *name, double least, double most, double step);

/* Each family's list ends with one that has no modules. */
extern const struct primitive ICE40_CLOCKS[], ECP5_CLOCKS[], GOWIN_CLOCKS[], XILINX_CLOCKS[],
    INTEL_CLOCKS[];

#endif
