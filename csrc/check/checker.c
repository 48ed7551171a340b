#include "check/checker.h"

#include <assert.h>
#include <stdlib.h>

#include "check/board/corners.h"
#include "check/board/report.h"
#include "check/monitor.h"
#include "check/row_cases.h"
#include "check/unchecked.h"
#include "core/file.h"
#include "core/output.h"
#include "panel/choice.h"

enum {
    /* The second shows what a design gets right only just after its reset. */
    USUAL_FRAMES = 2,
    MAX_TAPS = 8,
};

struct checker {
    struct panel *panel; /* as --set makes it */
    struct scoreboard scoreboard;
    struct screen screen;
    struct annotations annotations;
    const struct monitor_class *class;
    void *monitor;
    int64_t start_ps;
    int64_t end_ps;
    int64_t skipped_frames;
    bool is_whole_run;
    bool satisfied;
    struct output log; /* its stream is NULL unless it is open */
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
    return protocol_offers(panel, panel->protocol->monitor, "monitor", error) &&
           (!settings || settings_read(settings, chosen->fields, chosen->values, error));
}

bool checker_accepts(const struct panel *panel, const struct settings *settings,
                     struct error *error)
{
    struct chosen chosen;

    return read_chosen(panel, settings, &chosen, error);
}

int64_t checker_usual_frames(const struct panel *panel)
{
    const struct monitor_class *class = panel->protocol->monitor;

    return class->usual_frames ? class->usual_frames(panel) : USUAL_FRAMES;
}

static void apply_chosen(struct scoreboard *scoreboard, const struct chosen *chosen,
                         const struct board *wires)
{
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
    return path_format(path, error, "%s/%s", folder, checker->class->log_name) &&
           output_open(&checker->log, path, error);
}

static bool start_board(struct checker *checker, const struct check_config *config,
                        struct error *error)
{
    const struct panel *panel = checker->panel;

    if (config->board) {
        checker->board = *config->board;
    }
    const struct board *to_apply = config->remainder ? config->remainder : &checker->board;

    if (!(to_apply->delayed | to_apply->jittery)) {
        return true;
    }
    if (!protocol_offers(panel, panel->protocol->link, "way to apply a board's delays", error)) {
        return false;
    }
    checker->corners = corners_new(&checker->scoreboard, to_apply);
    return checker->corners || FAIL_MEMORY(error);
}

static bool start_monitor(struct checker *checker, const struct check_config *config,
                          struct error *error)
{
    checker->class = checker->panel->protocol->monitor;
    if (!open_log(checker, config->folder, error)) {
        return false;
    }
    const struct monitor_setup setup = {&checker->scoreboard, &checker->screen,
                                        &checker->annotations, checker->log.stream,
                                        config->host_only};

    checker->monitor = checker->class->create(&setup);
    return checker->monitor || FAIL_MEMORY(error);
}

static bool start(struct checker *checker, const struct check_config *config, struct error *error)
{
    struct scoreboard *scoreboard = &checker->scoreboard;
    struct chosen chosen;

    if (!read_chosen(config->panel, config->settings, &chosen, error)) {
        return false;
    }
    struct panel *panel = panel_variant(config->panel, config->settings, error);

    checker->panel = panel;
    if (!panel ||
        !screen_open(&checker->screen, panel->width, panel->height, config->expected, error)) {
        return false;
    }
    scoreboard_start(scoreboard, panel, config->connected, config->resolution_ps);
    annotations_start(&checker->annotations);
    row_cases_disarm(panel);
    if (!start_board(checker, config, error)) {
        return false;
    }
    apply_chosen(scoreboard, &chosen, &checker->board);
    if (!config->expected) {
        meter_excuse(&scoreboard->meters[QUANTITY_PICTURE], STATUS_SKIPPED,
                     "no picture is expected");
    }
    checker->screen.frames_wanted = config->frames ? config->frames + config->skipped_frames : 0;
    scoreboard->skipped_frames = config->skipped_frames;
    scoreboard->clock_is_exact = config->clock_is_exact;
    checker->skipped_frames = config->skipped_frames;
    checker->start_ps = NEVER;
    checker->end_ps = NEVER;
    return start_monitor(checker, config, error);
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
    if (checker->log.stream) {
        output_abandon(&checker->log);
    }
    corners_free(checker->corners);
    screen_close(&checker->screen);
    panel_free(checker->panel);
    free(checker);
}

void checker_add_tap(struct checker *checker, struct tap tap)
{
    assert(checker->tap_count < MAX_TAPS);
    checker->taps[checker->tap_count++] = tap;
}

const struct screen *checker_screen(const struct checker *checker)
{
    return &checker->screen;
}

struct annotations *checker_annotations(struct checker *checker)
{
    return &checker->annotations;
}

struct scoreboard *checker_scoreboard(struct checker *checker)
{
    return &checker->scoreboard;
}

static bool read_samples(void *context, const struct sample *samples, size_t count)
{
    struct checker *checker = context;

    if (count > 0 && !checker->satisfied) {
        if (checker->end_ps == NEVER) {
            checker->start_ps = samples[0].time_ps;
        }
        checker->end_ps = samples[count - 1].time_ps;
        checker->satisfied = !checker->class->read(checker->monitor, samples, count);
        for (size_t i = 0; i < checker->tap_count; i++) {
            if (checker->taps[i].read) {
                checker->taps[i].read(checker->taps[i].context, samples, count);
            }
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
    static const struct drive NO_DRIVE;

    return checker->class->drive ? checker->class->drive(checker->monitor) : &NO_DRIVE;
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
    return checker->screen.frames;
}

void checker_mark_whole_run(struct checker *checker)
{
    checker->is_whole_run = true;
}

static void diagnose(struct checker *checker)
{
    struct scoreboard *scoreboard = &checker->scoreboard;
    struct diagnosis_context diagnosis = {
        .panel = checker->panel,
        .meters = scoreboard->meters,
        .screen = &checker->screen,
        .connected = scoreboard->connected,
        .result = &scoreboard->result,
        .trace_ps = checker->end_ps - checker->start_ps,
    };

    diagnose_board(&diagnosis);
    if (checker->class->diagnose) {
        checker->class->diagnose(checker->monitor, &diagnosis);
    }
}

struct result *checker_finish(struct checker *checker)
{
    struct scoreboard *scoreboard = &checker->scoreboard;

    checker->class->finish(checker->monitor, checker->end_ps, checker->is_whole_run);
    if (checker->corners) {
        corners_finish(checker->corners);
    }
    row_cases_settle(checker->panel, scoreboard);
    scoreboard_finish(scoreboard);
    board_report_skew(scoreboard, &checker->board);
    row_cases_merge(checker->panel, &scoreboard->result);
    scoreboard->result.frames = larger(0, checker_frames(checker) - checker->skipped_frames);
    if (checker->class->remark) {
        checker->class->remark(checker->monitor);
    }
    unchecked_list_skipped(&scoreboard->result, checker->screen.expected != NULL);
    diagnose(checker);
    for (const struct tap *tap = checker->taps; tap < checker->taps + checker->tap_count; tap++) {
        if (tap->finish) {
            tap->finish(tap->context, &scoreboard->result);
        }
    }
    return &scoreboard->result;
}

bool checker_save(struct checker *checker, struct error *error)
{
    struct output log = checker->log;

    for (const struct tap *tap = checker->taps; tap < checker->taps + checker->tap_count; tap++) {
        if (tap->save && !tap->save(tap->context, error)) {
            return false;
        }
    }
    checker->log.stream = NULL;
    return !log.stream || output_commit(&log, error);
}

const struct image *checker_picture(struct checker *checker)
{
    return screen_picture(&checker->screen);
}
