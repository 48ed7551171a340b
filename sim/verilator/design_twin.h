// A second copy of a design, which takes each X for 1 where the first takes it for 0. A pin on
// which the two differ is unknown.
#ifndef DESIGN_TWIN_H
#define DESIGN_TWIN_H

#include <cstdio>

#include "design_events.h"

template <class Context, class Model> struct Twin {
    static constexpr int X_IS_ZERO = 0;
    static constexpr int X_IS_ONE = 1;

    // The same seed gives it the same registers. Each X takes its value in the first evaluation.
    Twin(int seed, Context &first) : context(seed), top(&context, ""), first_context(first)
    {
        first.randReset(X_IS_ZERO);
        context.randReset(X_IS_ONE);
        Verilated::threadContextp(&first);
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
