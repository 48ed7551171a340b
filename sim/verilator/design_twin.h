// A second copy of a design, which takes each X for 1 where the first takes it for 0. A pin on
// which the two differ is unknown.
#ifndef DESIGN_TWIN_H
#define DESIGN_TWIN_H

#include <cstdio>

#include "design_events.h"
#include "verilated.h"

constexpr int X_IS_ZERO = 0;
constexpr int X_IS_ONE = 1;

// Verilator 5.006 gives each X its value in the first evaluation. Newer ones draw it at random as
// the model is made, so for as long as one of these lasts, they are made to take `value`.
struct FixedX {
    FixedX()
    {
        Verilated::threadContextp()->randReset(value);
    }
    ~FixedX()
    {
        Verilated::threadContextp()->randReset(before);
    }
    static inline int value = X_IS_ZERO;
    int before = Verilated::threadContextp()->randReset();
};

#define VL_SCOPED_RAND_RESET_ASSIGN_I(...) (FixedX(), VL_SCOPED_RAND_RESET_I(__VA_ARGS__))
#define VL_SCOPED_RAND_RESET_ASSIGN_Q(...) (FixedX(), VL_SCOPED_RAND_RESET_Q(__VA_ARGS__))
#define VL_SCOPED_RAND_RESET_ASSIGN_W(...) (FixedX(), VL_SCOPED_RAND_RESET_W(__VA_ARGS__))

template <class Context, class Model> struct Twin {

    // The harness has an X in this bit of its status, to show that the two do differ.
    static constexpr uint64_t KNOWN_X = uint64_t{1} << 63;

    // The same seed gives it the same registers.
    Twin(int seed, Context &first) : context(seed), top(start_making(), ""), first_context(first)
    {
        FixedX::value = X_IS_ZERO;
        first.randReset(X_IS_ZERO);
        context.randReset(X_IS_ONE);
        Verilated::threadContextp(&first);
    }

    Context *start_making()
    {
        FixedX::value = X_IS_ONE;
        return &context;
    }

    ~Twin()
    {
        if (silence) {
            std::fclose(silence);
        }
    }

    void follow(const Model &first)
    {
        copy_inputs(first);
        evaluate_unheard();
        if ((top.status_o & ~first.status_o & KNOWN_X) == 0) {
            std::fputs("This Verilator cannot follow an X; give --simulator icarus\n", stderr);
            design_events.has_stopped = true;
        }
        unknown =
            ((top.pins_o ^ first.pins_o) & ~first.undriven_o) | (top.undriven_o ^ first.undriven_o);
    }

    void copy_inputs(const Model &first)
    {
        top.clk0_i = first.clk0_i;
        top.clk1_i = first.clk1_i;
        top.clk2_i = first.clk2_i;
        top.clk3_i = first.clk3_i;
        top.clk4_i = first.clk4_i;
        top.clk5_i = first.clk5_i;
        top.clk6_i = first.clk6_i;
        top.clk7_i = first.clk7_i;
        top.reset_i = first.reset_i;
        top.control_i = first.control_i;
        top.stream_i = first.stream_i;
        top.panel_i = first.panel_i;
    }

    // What it prints, and whether it stops, is not the design's own.
    void evaluate_unheard()
    {
        const bool had_finished = design_events.has_finished;
        const bool had_stopped = design_events.has_stopped;
        FILE *const out = stdout;
        FILE *const err = stderr;

        if (silence) {
            stdout = silence;
            stderr = silence;
        }
        Verilated::threadContextp(&context);
        top.eval();
        Verilated::threadContextp(&first_context);
        stdout = out;
        stderr = err;
        design_events.has_finished = had_finished;
        design_events.has_stopped = had_stopped;
    }

    Context context;
    Model top;
    Context &first_context;
    FILE *silence = std::fopen("/dev/null", "w");
    uint64_t unknown = 0;
};

#endif
