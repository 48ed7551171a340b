/* `export`: writes one file in one of the formats of run/export/format.c. */
#include <string.h>
#include <unistd.h>

#include "cli/run_one.h"
#include "core/text.h"
#include "run/export/format.h"
#include "run/export/memory.h"
#include "run/run.h"
#include "run/timing/timing_table.h"

enum {
    MAX_INDEX = 99999,
    MAX_OVERSAMPLE = 1000,
};

static const struct option OPTIONS[] = {
    {"format", 0, "FORMAT",
     "vcd, fst, csv, sr, memh, mif, coe, rom, c, crc, player, bench, sdc, xdc or board "
     "(default: by the file's extension)"},
    {"output", 'o', "PATH", "the file to write (default: standard output)"},
    {"set", 0, "KEY=VALUE", "a setting of the panel, such as width=16"},
    {"pattern", 0, "NAME", "bars (the default), border, gradient, walking or noise"},
    {"seed", 0, "N", "for the noise"},
    {"image", 0, "FILE.png", "a picture in place of the pattern"},
    {"fit", 0, "HOW", "scale or crop an image that is not the panel's size"},
    {"frames", 0, "N|A..B",
     "how many frames (default: 1, or 2 with an M pin), or which, counted from 0"},
    {"lines", 0, "N|A..B", "only these lines of the frame"},
    {"clock", 0, "RATE", "the controller's clock, with the timing that 'timing' finds for it"},
    {"timing", 0, "KEY=VALUE", "one part of the timing, as in a scenario, such as hfront=40"},
    {"bench", 0, "KEY=VALUE", "how the pins are driven, such as outputs=de or pixel_format=565"},
    {"unchecked", 0, NULL, "export even a timing that breaks the panel's rows"},
    {"run-bits", 0, "N|best",
     "in a memory, give each word an N-bit count of the clocks that it lasts"},
    {"oversample", 0, "N", "for sr, N times as many samples"},
    {"board", 0, "FILE.yaml", "for sdc, xdc and board: the wires to the panel"},
    {"delay", 0, "PIN=RANGE", "the delay of a pin, a bit or all: DCLK=1ns..1.4ns"},
    {"jitter", 0, "PIN=TIME", "how early or late each edge of a pin may be"},
    {"map", 0, "PIN=PORT", "for sdc and xdc: the port of a pin; --clock takes PORT=RATE there"},
    {0},
};

static const char *const COMMON_FLAGS[] = {"format", "output", "set", NULL};
static const char *const VECTOR_FLAGS[] = {
    "pattern", "seed",   "image", "fit",       "frames", "lines",
    "clock",   "timing", "bench", "unchecked", NULL,
};
/* The others are a scenario's keys. */
static const char *const OWN_FLAGS[] = {
    "format", "output", "frames", "lines", "clock", "unchecked", "run-bits", "oversample", NULL,
};

struct export_run {
    struct run_one one;
    const struct export_format *format;
    const char *path;
    struct export_job job;
};

static bool check_flags(const struct export_run *run, struct error *error)
{
    const struct arguments *arguments = run->one.arguments;
    const struct export_format *format = run->format;

    for (size_t i = 0; i < arguments->option_count; i++) {
        const char *name = arguments->options[i].option->name;

        if (text_find(COMMON_FLAGS, name) < 0 && text_find(format->flags, name) < 0 &&
            !(format->has_vectors && text_find(VECTOR_FLAGS, name) >= 0)) {
            return FAIL(error, "--%s does not apply to the format %s", name, format->name);
        }
    }
    if (format->needs_whole_frames && arguments_value(arguments, "lines")) {
        return FAIL(error, "--lines does not apply to the format %s", format->name);
    }
    if (arguments_value(arguments, "pattern") && arguments_value(arguments, "image")) {
        return FAIL(error, "give --pattern or --image, not both");
    }
    if (format->is_binary && strcmp(run->path, "-") == 0 && isatty(STDOUT_FILENO)) {
        return FAIL(error, "%s is not text; give a file with -o", format->name);
    }
    return true;
}

/* Reads a count from the start, or "FIRST..LAST". */
static bool read_range(const struct arguments *arguments, const char *name, struct range *range,
                       struct error *error)
{
    const struct field count = {name, DIMENSION_NONE, .min = 1, .max = MAX_INDEX + 1};
    const struct field index = {name, DIMENSION_NONE, .max = MAX_INDEX};
    const char *text = arguments_value(arguments, name);
    const char *dots = text ? strstr(text, "..") : NULL;
    char first[NAME_SIZE];
    int64_t last;

    if (!dots) {
        return arguments_number(arguments, &count, &range->count, error);
    }
    text_format(first, sizeof first, "%.*s", (int)(dots - text), text);
    if (!field_parse(&index, first, (struct origin){0}, &range->first, error) ||
        !field_parse(&index, dots + 2, (struct origin){0}, &last, error)) {
        return false;
    }
    range->count = last - range->first + 1;
    return range->count > 0 || FAIL(error, "--%s: %s ends before it starts", name, text);
}

static bool read_run_bits(const struct arguments *arguments, int64_t *bits, struct error *error)
{
    static const struct field RUN_BITS = {"run-bits", DIMENSION_NONE, .max = MAX_RUN_BITS};
    const char *text = arguments_value(arguments, RUN_BITS.name);

    if (text && text_same(text, "best")) {
        *bits = BEST_RUN_BITS;
        return true;
    }
    return arguments_number(arguments, &RUN_BITS, bits, error);
}

/* What --timing gives stands, and the solver supplies the rest. */
static bool solve_for_clock(struct run_one *one, struct error *error)
{
    const char *clock = arguments_value(one->arguments, "clock");
    const struct panel *panel = one->scenario.panel;
    struct model_options solved = {0};
    struct settings *timing = &one->scenario.model.timing;
    const struct timing_request request = {panel, &one->scenario.set, &solved, &one->suite.arena,
                                           timing};
    struct clock_rate rate;
    struct timing_table table;

    if (!clock) {
        return true;
    }
    if (!clock_rate_parse(clock, &rate, error)) {
        return FAIL_ABOUT(error, (struct origin){0}, "--clock");
    }
    if (rate.duty != CLOCK_EVEN_DUTY || settings_find(timing, "clock")) {
        return FAIL(error, "--clock takes a frequency alone, and goes in place of --timing clock=");
    }
    if (!timing_table_solve(&table, &request, rate.millihertz, error)) {
        return false;
    }
    if (panel->protocol->solver->model_solves_too) {
        return settings_put(timing, *settings_find(&solved.timing, "clock"), error);
    }
    for (size_t i = 0; i < solved.timing.count; i++) {
        if (!settings_find(timing, solved.timing.items[i].key) &&
            !settings_put(timing, solved.timing.items[i], error)) {
            return false;
        }
    }
    return true;
}

/* Vectors are taken for known good, so the monitors see their timing before anyone else does. */
static bool check_timing(const struct run_one *one, enum exit_code *code, struct error *error)
{
    struct run_one checked = {.arguments = one->arguments, .scenario = one->scenario};

    checked.scenario.picture.image = (struct setting){0};
    checked.scenario.picture.pattern = PATTERN_BARS;

    bool ok = run_one_start(&checked, error);
    if (ok && checked.outcome->ending == ENDING_FAIL) {
        run_one_print(&checked, stderr);
        fputs("Nothing was exported. To have these vectors all the same, add --unchecked.\n",
              stderr);
        *code = EXIT_FAIL;
    }
    run_one_free(&checked);
    return ok;
}

static bool write_file(struct export_run *run, struct error *error)
{
    struct output destination;

    if (!destination_open(&destination, run->path, error)) {
        return false;
    }
    run->job.request = scenario_model(&run->one.scenario);
    run->job.stream = destination.stream;
    run->job.path = destination.path;
    if (!run->format->write(&run->job, error)) {
        output_abandon(&destination);
        return false;
    }
    return output_commit(&destination, error);
}

static bool export_vectors(struct export_run *run, enum exit_code *code, struct error *error)
{
    static const struct field OVERSAMPLE = {"oversample", DIMENSION_NONE, .min = 1,
                                            .max = MAX_OVERSAMPLE};
    struct run_one *one = &run->one;
    const struct arguments *arguments = one->arguments;
    bool is_part = arguments_value(arguments, "lines") != NULL;
    struct range frames = {0, is_part ? 1 : vectors_loop_frames(one->scenario.panel)};
    struct range lines = {0, 0};
    struct vectors vectors = {0};

    if (!arguments_value(arguments, "pattern")) {
        one->scenario.picture.pattern = PATTERN_BARS;
    }
    run->job.vectors = &vectors;

    bool ok = read_range(arguments, "frames", &frames, error) &&
              read_range(arguments, "lines", &lines, error) &&
              read_run_bits(arguments, &run->job.run_bits, error) &&
              arguments_number(arguments, &OVERSAMPLE, &run->job.oversample, error) &&
              vectors_prepare(one->scenario.panel, &one->scenario.model, error) &&
              solve_for_clock(one, error) && run_accepts(&one->scenario, error) &&
              vectors_open(&vectors, scenario_model(&one->scenario), frames, lines, error) &&
              (arguments_value(arguments, "unchecked") || check_timing(one, code, error)) &&
              (*code != EXIT_PASS || write_file(run, error));
    vectors_close(&vectors);
    run->job.vectors = NULL;
    return ok;
}

static bool export(const struct arguments *arguments, enum exit_code *code, struct error *error)
{
    const char *path = arguments_value(arguments, "output");
    struct export_run run = {
        .format = export_format_find(arguments_value(arguments, "format"), path, error),
        .path = path ? path : "-",
        .job = {.board = &run.one.scenario.check.board,
                .map = &run.one.scenario.signals.map,
                .run_bits = NOT_CHOSEN,
                .oversample = 1,
                .clock = arguments_value(arguments, "clock")},
    };

    if (!run.format) {
        return false;
    }
    bool ok =
        run_one_read(&run.one, arguments, NULL, OWN_FLAGS, error) && check_flags(&run, error) &&
        (run.format->has_vectors ? export_vectors(&run, code, error) : write_file(&run, error));
    run_one_free(&run.one);
    return ok;
}

const struct command EXPORT_COMMAND = {
    .name = "export",
    .operands = "PANEL",
    .summary = "Writes known-good vectors for a panel, in the form that your tools take. The same "
               "command always gives the same bytes.",
    .example = "panelsim export tcg084 --format memh --pattern bars -o bars.memh",
    .options = OPTIONS,
    .min_operands = 1,
    .max_operands = 1,
    .run = export,
};
