#include "run/waves.h"

#include <stdlib.h>
#include <string.h>

#include "bench/dut_signals.h"
#include "core/text.h"
#include "report/recorder/folder.h"

static const char *const KEPT_WINDOWS[] = {"failures", "tightest", "none", NULL};
static const struct field WINDOWS = {"windows", .choices = KEPT_WINDOWS};
static const struct field WAVES_SWITCH = {"waves", .choices = FLAG_CHOICES};

struct wishes {
    enum kept_windows kept;
    bool dumps_whole_run;
    bool has_dut_signals;
    enum dump_format format;
};

static bool read_word(struct wishes *wishes, const char *word, struct origin origin,
                      struct error *error)
{
    int format = text_find(DUMP_FORMATS, word);
    int64_t is_on = true;

    if (format >= 0) {
        wishes->format = (enum dump_format)format;
    } else if (text_same(word, DESIGN_SCOPE)) {
        wishes->has_dut_signals = true;
    } else if (!field_parse(&WAVES_SWITCH, word, origin, &is_on, error)) {
        return FAIL_AT(error, origin, "waves: '%s' is not one of: true, false, vcd, fst, design",
                       word);
    }
    wishes->dumps_whole_run = is_on;
    return true;
}

static bool read_words(struct wishes *wishes, const struct setting *given, struct error *error)
{
    char word[NAME_SIZE];

    for (const char *at = given->value;; at += strspn(at, ", ")) {
        size_t length = strcspn(at, ", ");

        text_format(word, sizeof word, "%.*s", (int)length, at);
        if (!read_word(wishes, word, given->origin, error)) {
            return false;
        }
        at += length;
        if (*at == '\0') {
            return true;
        }
    }
}

static bool read_wishes(const struct waves_options *options, struct wishes *wishes,
                        struct error *error)
{
    const struct setting *windows = &options->windows;
    int64_t kept = KEEP_FAILURES;

    *wishes = (struct wishes){.format = DUMP_VCD};
    for (size_t i = 0; i < options->dump.count; i++) {
        if (!read_words(wishes, &options->dump.items[i], error)) {
            return false;
        }
    }
    if (windows->value && !field_parse(&WINDOWS, windows->value, windows->origin, &kept, error)) {
        return false;
    }
    wishes->kept = (enum kept_windows)kept;
    return true;
}

bool waves_accepts(const struct waves_options *options, struct error *error)
{
    struct wishes wishes;

    return read_wishes(options, &wishes, error);
}

/* The scenario has been accepted, so they can be read. */
static struct wishes wishes_of(const struct scenario *scenario)
{
    struct wishes wishes;
    struct error ignored;

    read_wishes(&scenario->waves, &wishes, &ignored);
    return wishes;
}

/* A waveform, the model, and a module that was built elsewhere have only their pins to give. */
static bool has_sources(const struct scenario *scenario)
{
    const char *design = scenario->model.design.value;

    return scenario_source(scenario) != SOURCE_WAVEFORM &&
           !(design && (text_same(design, MODEL_DESIGN) || strpbrk(design, "./")));
}

static bool asks_for_dut_signals(const struct scenario *scenario)
{
    struct wishes wishes = wishes_of(scenario);

    return wishes.dumps_whole_run && wishes.has_dut_signals;
}

bool waves_want_dut_signals(const struct scenario *scenario)
{
    return asks_for_dut_signals(scenario) && has_sources(scenario);
}

void waves_report(const struct scenario *scenario, struct result *result)
{
    if (asks_for_dut_signals(scenario) && !has_sources(scenario)) {
        result_note(result, "the dump has only the pins: no design was built from sources");
    }
}

struct inputs {
    const char *paths[3]; /* a waveform to check, golden vectors, and NULL after the last */
};

static struct inputs inputs_of(const struct scenario *scenario)
{
    const char *waveform = scenario->waveform.file.value;
    const char *golden = scenario->check.golden.value;

    return waveform ? (struct inputs){{waveform, golden}} : (struct inputs){{golden}};
}

bool waves_prepare(const struct run_state *run, struct error *error)
{
    struct inputs inputs = inputs_of(run->scenario);

    return dump_folder_clear(run->folder, inputs.paths, wishes_of(run->scenario).dumps_whole_run,
                             error);
}

static bool is_below(const char *file, const char *folder)
{
    char real_file[PATH_SIZE];
    char real_folder[PATH_SIZE];

    return realpath(file, real_file) && realpath(folder, real_folder) &&
           strncmp(real_file, real_folder, strlen(real_folder)) == 0;
}

bool waves_prepare_run(const char *folder, const struct suite *suite, struct error *error)
{
    for (size_t i = 0; i < suite->count; i++) {
        struct inputs inputs = inputs_of(suite->scenarios[i]);

        for (const char *const *path = inputs.paths; *path; path++) {
            if (is_below(*path, folder)) {
                return true;
            }
        }
    }
    return dump_folder_clear(folder, NULL, false, error);
}

bool waves_attach(const struct run_state *run, struct checker *checker, const char *part,
                  struct error *error)
{
    struct wishes wishes = wishes_of(run->scenario);
    const struct recording recording = {
        .folder = run->folder,
        .part = part,
        .kept = wishes.kept,
        .dumps_whole_run = wishes.dumps_whole_run,
        .format = wishes.format,
        .windows = run->windows,
    };
    return (wishes.kept == KEEP_NONE && !wishes.dumps_whole_run) ||
           recorder_attach(checker, &recording, error);
}
