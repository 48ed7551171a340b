/* `sim`: builds a user's design, runs it and reports. */
#include "cli/run_one.h"

static const struct option OPTIONS[] = {
    {"top", 0, "MODULE", "the top module, if more than one could be"},
    {"clock", 0, "PORT=RATE",
     "a clock input: clk=25.175MHz, clk=40ns, or with a duty clk=25MHz,40%; or the output of a "
     "core that is missing: clk_wiz_0.clk_out1=25MHz"},
    {"reset", 0, "PORT=LEVEL",
     "a reset input, its active level, and perhaps its length: rst=1,1ms"},
    {"tie", 0, "PORT=VALUE", "hold an input at a value; those not named are 0"},
    {"pull", 0, "PIN=LEVEL",
     "a resistor on the board, which gives a pin this level while it floats"},
    {"param", 0, "NAME=VALUE", "a parameter of the top module"},
    {"define", 'D', "NAME[=VALUE]", "a macro"},
    {"include", 'I', "DIR", "a folder of included files, modules and $readmem files"},
    {"verilator-flag", 0, "WORD", "one more word for Verilator's command line"},
    {"time", 0, "TIME", "run for this long, and not for a number of frames"},
    {"forever", 0, NULL,
     "run until the timing logic's state repeats, which proves its rows for all time"},
    {"simulator", 0, "NAME", "verilator, icarus or ghdl; the default follows the sources"},
    {"delays", 0, "HOW", "simulate the design's # delays (the default), or ignore them"},
    {"initial", 0, "HOW", "registers start random (if there is a reset), zero (if not) or unknown"},
    {"seed", 0, "N", "the seed of the random values"},
    {"drive", 0, "PANEL|pixels", "feed the design's inputs a panel's signals, or a pixel stream"},
    {"drive-map", 0, "PIN=PORT", "wire one of those"},
    {"drive-set", 0, "KEY=VALUE", "a setting of that panel"},
    {"timing", 0, "KEY=VALUE", "a part of that panel's timing"},
    {"image", 0, "FILE.png", "the picture to feed; '--expect input' compares the result with it"},
    {"pattern", 0, "NAME", "or bars, border, gradient, walking or noise (the default)"},
    {"systemc", 0, NULL, "run on the SystemC bench, where the board's delays really happen"},
    RUN_ONE_OPTIONS,
    {0},
};

static bool list_signals(const struct run_one *one, struct error *error)
{
    const struct compiler *compiler =
        simulator_for(&one->scenario.bench, &one->scenario.dut.recipe)->compiler;
    struct dut *dut = compiler->elaborate(&one->scenario.dut.recipe, false, error);

    if (!dut) {
        return false;
    }
    bool ok = run_one_list_signals(one, dut->signals, error);

    compiler->close(dut);
    return ok;
}

static bool sim(const struct arguments *arguments, enum exit_code *code, struct error *error)
{
    return run_one_command(arguments, "files", list_signals, code, error);
}

const struct command SIM_COMMAND = {
    .name = "sim",
    .operands = "PANEL FILE...",
    .summary =
        "Builds your Verilog, SystemVerilog or VHDL design, and checks it against a panel. A FILE "
        "may also be a .f list of files, or a folder. Most options may be repeated.",
    .example = "panelsim sim tcg084 vga.v --top vga --clock clk=25.175MHz --reset rst_n=0",
    .options = OPTIONS,
    .min_operands = 2,
    .max_operands = SIZE_MAX,
    .run = sim,
};
