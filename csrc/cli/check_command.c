/* `check`: reads a waveform and reports. */
#include "cli/run_one.h"
#include "run/run.h"

static const struct option OPTIONS[] = {
    {"scope", 0, "PATH", "where in the hierarchy the pins are"},
    {"from", 0, "TIME", "start here"},
    {"to", 0, "TIME", "stop here"},
    {"reset", 0, "SIGNAL=LEVEL",
     "the design's reset, during which nothing is judged; LEVEL may be none"},
    {"resolution", 0, "TIME", "a capture's sample period or rate, if the file does not give it"},
    {"timescale", 0, "UNIT", "a dump's unit of time, such as 1ns, if it gives none or a wrong one"},
    {"clock", 0, "RATE", "the clock of a file that has a row for each cycle, as from an ILA"},
    RUN_ONE_OPTIONS,
    {0},
};

static bool list_signals(const struct run_one *one, struct error *error)
{
    struct wave *wave = waveform_open(&one->scenario, &(struct run_watcher){0}, error);

    if (!wave) {
        return false;
    }
    bool ok = run_one_list_signals(one, wave_header(wave)->signals, error);
    wave_close(wave);
    return ok;
}

static bool check(const struct arguments *arguments, enum exit_code *code, struct error *error)
{
    return run_one_command(arguments, "waveform", list_signals, code, error);
}

const struct command CHECK_COMMAND = {
    .name = "check",
    .operands = "PANEL FILE|-",
    .summary = "Checks a simulator's dump or an analyser's capture against a panel. It reads VCD "
               "(also gzipped, or from standard input), FST, sigrok .sr and analysers' CSV.",
    .example = "panelsim check afv800480 dump.vcd --map HS=tb.hsync_n --from 1ms",
    .options = OPTIONS,
    .min_operands = 2,
    .max_operands = 2,
    .run = check,
};
