#include "check/checker.h"

#include <assert.h>
#include <stdlib.h>

#include "check/board/corners.h"
#include "check/board/report.h"
#include "check/diagnose/diagnose.h"
#include "check/monitor.h"
#include "check/row_cases.h"
#include "core/file.h"
#include "core/output.h"
#include "panel/choice.h"

#define PROTOCOL(name) extern const struct monitor_class name##_monitor;
#include "protocols.inc"
#undef PROTOCOL

static const struct monitor_class *const MONITORS[] = {
#define PROTOCOL(name) &name##_monitor,
#include "protocols.inc"
#undef PROTOCOL
};

enum {
    /* The second shows what a design gets right only just after its reset. */
    USUAL_FRAMES = 2,
    MAX_TAPS = 8,
};

struct checker {
    struct panel *panel; /* as --set makes it */
    struct monitor_context context;
    const struct monitor_class *class;
    void *monitor;
    int64_t end_ps;
    int64_t skipped_frames;
    bool satisfied;
    struct output log;
    struct tap taps[MAX_TAPS];
    size_t tap_count;
    struct board board;
    struct corners *corners; /* NULL unless there are delays to apply */
};

/* What --set gave: the protocol's choices, then a value for each analogue row. */
struct chosen {
    struct field fields[MAX_FIELDS + MAX_ROWS + 1];
    int64_t values[MAX_FIELDS + MAX_ROWS];
    size_t choice_count;
};

static bool is_analogue(const struct panel *panel, const struct row *row)
{
    return panel->protocol->quantities[row->quantity].kind == QUANTITY_ANALOGUE;
}

static bool read_chosen(const struct panel *panel, const struct settings *settings,
                        struct chosen *chosen, struct error *error)
{
    size_t count = 0;

    *chosen = (struct chosen){0};
    for (const struct field *choice = panel->protocol->choices; choice->name; choice++) {
        if (choice_is_offered(panel, choice->name)) {
            chosen->fields[count++] = *choice;
        }
    }
    chosen->choice_count = count;
    for (const struct row *row = panel->rows; row < panel->rows + panel->row_count; row++) {
        if (is_analogue(panel, row) && row == panel_find_row(panel, row->id)) {
            chosen->fields[count++] =
                (struct field){row->id, DIMENSION_TIME, .max = PS_PER_S * 100};
        }
    }
    for (size_t i = 0; i < COUNT_OF(chosen->values); i++) {
        chosen->values[i] = NOT_CHOSEN;
    }
    return !settings || settings_read(settings, chosen->fields, chosen->values, error);
}

bool checker_accepts(const struct panel *panel, const struct settings *settings,
                     struct error *error)
{
    struct chosen chosen;

    return read_chosen(panel, settings, &chosen, error);
}

int64_t checker_usual_frames(const struct panel *panel)
{
    const struct monitor_class *class = MONITORS[protocol_index(panel->protocol)];

    return class->usual_frames ? class->usual_frames(panel) : USUAL_FRAMES;
}

static void apply_chosen(struct monitor_context *context, const struct chosen *chosen,
                         const struct board *wires)
{
    struct scoreboard *scoreboard = &context->scoreboard;

    for (size_t i = 0; i < MAX_FIELDS; i++) {
        context->choices[i] = scoreboard->panel->choices[i];
    }
    for (size_t i = chosen->choice_count; chosen->fields[i].name; i++) {
        const struct row *row = panel_find_row(scoreboard->panel, chosen->fields[i].name);
        struct meter *meter = &scoreboard->meters[row->quantity];

        if (chosen->values[i] != NOT_CHOSEN) {
            meter_add(meter, chosen->values[i], (struct span){NEVER, NEVER, 0});
        } else if (!board_report_edges(meter, wires)) {
            meter_excuse(meter, STATUS_SKIPPED, "analogue; give its value with --set %s=TIME",
                         row->id);
        }
    }
}

static bool open_log(struct checker *checker, const char *folder, struct error *error)
{
    char path[PATH_SIZE];

    if (!folder || !checker->class->log_name) {
        return true;
    }
    if (!path_format(path, error, "%s/%s", folder, checker->class->log_name) ||
        !output_open(&checker->log, path, error)) {
        return false;
    }
    checker->context.log = checker->log.stream;
    return true;
}

static bool start_board(struct checker *checker, const struct check_config *config)
{
    if (config->board) {
        checker->board = *config->board;
    }
    const struct board *to_apply = config->remainder ? config->remainder : &checker->board;

    if (!(to_apply->delayed | to_apply->jittery)) {
        return true;
    }
    checker->corners = corners_new(&checker->context.scoreboard, to_apply);
    return checker->corners != NULL;
}

static bool start(struct checker *checker, const struct check_config *config, struct error *error)
{
    struct monitor_context *context = &checker->context;
    struct chosen chosen;

    if (!read_chosen(config->panel, config->settings, &chosen, error)) {
        return false;
    }
    struct panel *panel = panel_variant(config->panel, config->settings, error);
    checker->panel = panel;
    if (!panel ||
        !screen_open(&context->screen, panel->width, panel->height, config->expected, error)) {
        return false;
    }
    scoreboard_start(&context->scoreboard, panel, config->connected, config->resolution_ps);
    annotations_start(&context->annotations);
    row_cases_disarm(panel);
    if (!start_board(checker, config)) {
        return FAIL_MEMORY(error);
    }
    apply_chosen(context, &chosen, &checker->board);
    if (!config->expected) {
        meter_excuse(&context->scoreboard.meters[QUANTITY_PICTURE], STATUS_SKIPPED,
                     "no picture is expected");
    }
    context->frames_wanted = config->frames ? config->frames + config->skipped_frames : 0;
    context->scoreboard.skipped_frames = config->skipped_frames;
    context->clock_is_exact = config->clock_is_exact;
    checker->skipped_frames = config->skipped_frames;
    context->host_only = config->host_only;
    checker->end_ps = NEVER;
    context->clues.from_ps = NEVER;
    checker->class = MONITORS[protocol_index(panel->protocol)];
    if (!open_log(checker, config->folder, error)) {
        return false;
    }
    checker->monitor = checker->class->create(context);
    return checker->monitor || FAIL_MEMORY(error);
}

struct checker *checker_new(const struct check_config *config, struct error *error)
{
    struct checker *checker = calloc(1, sizeof *checker);
    bool ok = checker ? start(checker, config, error) : FAIL_MEMORY(error);

    if (!ok) {
        checker_free(checker);
        return NULL;
    }
    return checker;
}

void checker_free(struct checker *checker)
{
    if (!checker) {
        return;
    }
    for (const struct tap *tap = checker->taps; tap < checker->taps + checker->tap_count; tap++) {
        if (tap->destroy) {
            tap->destroy(tap->context);
        }
    }
    if (checker->monitor) {
        checker->class->destroy(checker->monitor);
    }
    if (checker->context.log) {
        output_abandon(&checker->log);
    }
    corners_free(checker->corners);
    screen_close(&checker->context.screen);
    panel_free(checker->panel);
    free(checker);
}

void checker_add_tap(struct checker *checker, struct tap tap)
{
    assert(checker->tap_count < MAX_TAPS);
    checker->taps[checker->tap_count++] = tap;
}

const struct monitor_context *checker_context(const struct checker *checker)
{
    return &checker->context;
}

struct annotations *checker_annotations(struct checker *checker)
{
    return &checker->context.annotations;
}

struct scoreboard *checker_scoreboard(struct checker *checker)
{
    return &checker->context.scoreboard;
}

static bool read_samples(void *context, const struct sample *samples, size_t count)
{
    struct checker *checker = context;

    if (count > 0 && !checker->satisfied) {
        if (checker->end_ps == NEVER) {
            checker->context.clues.from_ps = samples[0].time_ps;
        }
        checker->end_ps = samples[count - 1].time_ps;
        checker->satisfied = !checker->class->read(checker->monitor, samples, count);
        for (size_t i = 0; i < checker->tap_count; i++) {
            checker->taps[i].read(checker->taps[i].context, samples, count);
        }
    }
    return !checker->satisfied;
}

static bool read_through_board(void *context, const struct sample *samples, size_t count)
{
    struct checker *checker = context;

    for (size_t done = 0; done < count && !checker->satisfied; done += BATCH_SAMPLES) {
        size_t part = (size_t)smaller((int64_t)(count - done), BATCH_SAMPLES);

        corners_read(checker->corners, samples + done, part);
        read_samples(checker, samples + done, part);
    }
    return !checker->satisfied;
}

struct sink checker_input(struct checker *checker)
{
    return (struct sink){checker->corners ? read_through_board : read_samples, checker};
}

const struct drive *checker_drive(const struct checker *checker)
{
    return &checker->context.drive;
}

bool checker_transfer(struct checker *checker, struct transfer *transfer)
{
    if (!checker->satisfied) {
        checker->satisfied =
            !checker->class->transfer || !checker->class->transfer(checker->monitor, transfer);
    }
    return !checker->satisfied;
}

int64_t checker_frames(const struct checker *checker)
{
    return checker->context.screen.frames;
}

void checker_mark_whole_run(struct checker *checker)
{
    checker->context.is_whole_run = true;
}

struct result *checker_finish(struct checker *checker)
{
    struct scoreboard *scoreboard = &checker->context.scoreboard;

    checker->class->finish(checker->monitor, checker->end_ps);
    if (checker->corners) {
        corners_finish(checker->corners);
    }
    scoreboard_finish(scoreboard);
    board_report_skew(scoreboard, &checker->board);
    row_cases_merge(checker->panel, &scoreboard->result);
    scoreboard->result.frames = larger(0, checker_frames(checker) - checker->skipped_frames);
    if (checker->class->remark) {
        checker->class->remark(checker->monitor);
    }
    checker->context.clues.to_ps = checker->end_ps;
    diagnose_rows(&checker->context);
    for (const struct tap *tap = checker->taps; tap < checker->taps + checker->tap_count; tap++) {
        if (tap->finish) {
            tap->finish(tap->context, &scoreboard->result);
        }
    }
    return &scoreboard->result;
}

bool checker_save(struct checker *checker, struct error *error)
{
    bool has_log = checker->context.log != NULL;

    for (const struct tap *tap = checker->taps; tap < checker->taps + checker->tap_count; tap++) {
        if (tap->save && !tap->save(tap->context, error)) {
            return false;
        }
    }
    checker->context.log = NULL;
    return !has_log || output_commit(&checker->log, error);
}

const struct image *checker_picture(struct checker *checker)
{
    return screen_picture(&checker->context.screen);
}
