#include "report/recorder/recorder.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "check/monitor.h"
#include "core/text.h"
#include "report/recorder/snapshot.h"
#include "report/recorder/whole.h"

enum {
    FIRST_BOOKMARK = WINDOW_KINDS * MAX_ROWS,
    SLOTS = FIRST_BOOKMARK + BOOKMARKS,
};

/* For a site of a row, or for a bookmark. */
struct slot {
    struct span span;
    bool is_waiting; /* for the samples after the span */
    struct snapshot snapshot;
};

struct recorder {
    struct recording recording;
    struct panel *panel; /* the checker's may be gone by the time of the save */
    struct scoreboard *scoreboard;
    struct annotations *annotations;
    struct recollection past;
    int64_t sites_seen;
    int64_t due_ps; /* when the first waiting span ends; INT64_MAX if none waits */
    bool lacks_memory;
    struct whole whole;
    char folder[PATH_SIZE];
    struct slot slots[SLOTS];
};

static struct history *new_history(const struct recorder *recorder)
{
    const struct panel *panel = recorder->scoreboard->panel;

    return history_new(panel->all_pins, panel->protocol->fast_pins, panel->protocol->line_pins);
}

static struct site *site_of(struct check *check, enum window_kind kind)
{
    return kind == WINDOW_FIRST ? &check->first : &check->tightest;
}

/* The span with a time at both ends. */
static struct span bounded(struct span span)
{
    int64_t from_ps = span.from_ps == NEVER ? span.to_ps : span.from_ps;

    return (struct span){smaller(from_ps, span.to_ps), larger(from_ps, span.to_ps), span.pins};
}

static bool is_same_time(struct span a, struct span b)
{
    return a.from_ps == b.from_ps && a.to_ps == b.to_ps;
}

static void aim(struct recorder *recorder, struct slot *slot, struct span span)
{
    if (span.to_ps != NEVER && !is_same_time(slot->span, bounded(span))) {
        slot->span = bounded(span);
        slot->is_waiting = true;
        recorder->due_ps = smaller(recorder->due_ps, slot->span.to_ps);
    }
}

static void notice_findings(struct recorder *recorder)
{
    struct result *result = &recorder->scoreboard->result;

    for (size_t i = 0; i < BOOKMARKS; i++) {
        int64_t time_ps = recorder->annotations->bookmarks_ps[i];

        aim(recorder, &recorder->slots[FIRST_BOOKMARK + i], (struct span){time_ps, time_ps, 0});
    }
    if (recorder->sites_seen == recorder->scoreboard->sites) {
        return;
    }
    recorder->sites_seen = recorder->scoreboard->sites;
    for (size_t i = 0; i < recorder->scoreboard->panel->row_count; i++) {
        struct slot *slots = &recorder->slots[WINDOW_KINDS * i];

        aim(recorder, &slots[WINDOW_FIRST], result->checks[i].first.span);
        if (recorder->recording.kept == KEEP_TIGHTEST) {
            aim(recorder, &slots[WINDOW_TIGHTEST], result->checks[i].tightest.span);
        }
    }
}

static void take(struct recorder *recorder, struct slot *slot)
{
    recorder->lacks_memory |= !snapshot_take(&slot->snapshot, &recorder->past, slot->span);
    slot->is_waiting = false;
}

static void take_due(struct recorder *recorder)
{
    recorder->due_ps = INT64_MAX;
    for (struct slot *slot = recorder->slots; slot < recorder->slots + SLOTS; slot++) {
        if (slot->is_waiting && history_is_past(recorder->past.pins, slot->span.to_ps)) {
            take(recorder, slot);
        } else if (slot->is_waiting) {
            recorder->due_ps = smaller(recorder->due_ps, slot->span.to_ps);
        }
    }
}

static void read_samples(void *context, const struct sample *samples, size_t count)
{
    struct recorder *recorder = context;

    if (RARELY(recorder->whole.subject.zero_ps > samples[0].time_ps)) {
        recorder->whole.subject.zero_ps = samples[0].time_ps;
    }
    if (recorder->recording.dumps_whole_run) {
        whole_add_pins(&recorder->whole, samples, count);
    }
    notice_findings(recorder);
    for (size_t done = 0; done < count; done += HISTORY_STEP) {
        history_add(recorder->past.pins, samples + done,
                    (size_t)smaller((int64_t)(count - done), HISTORY_STEP));
        if (RARELY(recorder->due_ps != INT64_MAX) &&
            history_is_past(recorder->past.pins, recorder->due_ps)) {
            take_due(recorder);
        }
    }
}

static bool read_model(void *context, const struct sample *samples, size_t count)
{
    struct recorder *recorder = context;

    whole_add_model(&recorder->whole, samples, count);
    if (!recorder->past.model) {
        recorder->past.model = new_history(recorder);
    }
    if (recorder->past.model) {
        history_add(recorder->past.model, samples, count);
    }
    recorder->lacks_memory |= !recorder->past.model;
    return true;
}

/* A finished result has its checks in other places, and more of them, so they are found by time. */
static const struct snapshot *snapshot_for(struct recorder *recorder, struct span span,
                                           struct slot *spare)
{
    /* Bookmarks first: by the time their rows fail, the samples have gone. */
    for (size_t i = SLOTS; i-- > 0;) {
        struct slot *slot = &recorder->slots[i];

        if (slot->is_waiting) {
            take(recorder, slot);
        }
        /* A pixel's time is worked out from the clock's period, so it may be a little off. */
        bool is_near = i == FIRST_BOOKMARK + BOOKMARK_PIXEL && span.from_ps == span.to_ps &&
                       span.pins == 0 && snapshot_covers(&slot->snapshot, span.to_ps);

        if (is_near || is_same_time(slot->span, span)) {
            return &slot->snapshot;
        }
    }
    spare->span = span;
    take(recorder, spare);
    return &spare->snapshot;
}

static bool save_snapshot(struct recorder *recorder, const struct snapshot *snapshot,
                          struct check *check, enum window_kind kind, struct error *error)
{
    const struct recording *recording = &recorder->recording;
    struct site *site = site_of(check, kind);
    struct window *window = window_add(recording->windows, recorder->panel, snapshot->pins);

    if (!window) {
        return FAIL_MEMORY(error);
    }
    text_copy(window->id, sizeof window->id, check->id);
    window->kind = kind;
    save_file_caption(window->caption, check, site);
    window->span = bounded(site->span);
    window->connected = recorder->scoreboard->connected;
    window_file_name(window->file, check->id, kind, DUMP_FORMATS[DUMP_VCD]);
    if (kind == WINDOW_FIRST && check->status == STATUS_FAIL &&
        (!recorder->whole.outlook.caption ||
         window->span.to_ps < recorder->whole.outlook.span.to_ps)) {
        recorder->whole.outlook.caption = window->caption;
        recorder->whole.outlook.span = window->span;
        recorder->whole.outlook.detail_ps = snapshot_detail_ps(snapshot, window->span);
    }
    site->has_window = recording->kept != KEEP_NONE;
    return !site->has_window ||
           snapshot_write(snapshot, recorder->whole.subject, window, recording->folder, error);
}

static bool save_window(struct recorder *recorder, struct check *check, enum window_kind kind,
                        struct error *error)
{
    struct span span = site_of(check, kind)->span;
    struct slot spare = {0};

    if (span.to_ps == NEVER) {
        return true;
    }
    const struct snapshot *snapshot = snapshot_for(recorder, bounded(span), &spare);
    bool ok = !recorder->lacks_memory || FAIL_MEMORY(error);

    ok = ok && (snapshot->pins.count == 0 || save_snapshot(recorder, snapshot, check, kind, error));
    snapshot_free(&spare.snapshot);
    return ok;
}

static bool is_own(const struct recorder *recorder, const struct check *check)
{
    const char *part = recorder->recording.part;

    return !part || (strncmp(check->id, part, strlen(part)) == 0 && check->id[strlen(part)] == '.');
}

static bool save(void *context, struct error *error)
{
    struct recorder *recorder = context;
    struct result *result = &recorder->scoreboard->result;
    bool keeps_tightest = recorder->recording.kept == KEEP_TIGHTEST;

    for (size_t i = 0; i < result->check_count; i++) {
        struct check *check = &result->checks[i];

        if (is_own(recorder, check) &&
            (!save_window(recorder, check, WINDOW_FIRST, error) ||
             (keeps_tightest && !save_window(recorder, check, WINDOW_TIGHTEST, error)))) {
            return false;
        }
    }
    return whole_save(&recorder->whole, error);
}

static void destroy(void *context)
{
    struct recorder *recorder = context;

    for (size_t i = 0; i < SLOTS; i++) {
        snapshot_free(&recorder->slots[i].snapshot);
    }
    trace_writer_free(recorder->whole.writer);
    dut_signals_free(recorder->annotations->dut_signals);
    history_free(recorder->past.pins);
    history_free(recorder->past.model);
    panel_free(recorder->panel);
    free(recorder);
}

bool recorder_attach(struct checker *checker, const struct recording *recording,
                     struct error *error)
{
    struct recorder *recorder = calloc(1, sizeof *recorder);

    if (!recorder) {
        return FAIL_MEMORY(error);
    }
    recorder->recording = *recording;
    recorder->scoreboard = checker_scoreboard(checker);
    recorder->annotations = checker_annotations(checker);
    recorder->panel = window_copy_panel(recorder->scoreboard->panel);
    recorder->past = (struct recollection){new_history(recorder), NULL, recorder->annotations};
    recorder->whole.recording = &recorder->recording;
    recorder->whole.subject = (struct subject){
        .panel = recorder->panel,
        .connected = recorder->scoreboard->connected,
        .annotations = recorder->annotations,
    };
    recorder->due_ps = INT64_MAX;
    for (size_t i = 0; i < SLOTS; i++) {
        recorder->slots[i].span = (struct span){NEVER, NEVER, 0};
    }
    recorder->annotations->model.sink = (struct sink){read_model, recorder};
    if (recording->dumps_whole_run) {
        recorder->annotations->dump_folder = recorder->folder;
        recorder->scoreboard->violated = whole_add_violation;
        recorder->scoreboard->violated_context = &recorder->whole;
    }
    checker_add_tap(checker, (struct tap){read_samples, NULL, save, destroy, recorder});
    /* A design starts in the folder of its $readmem files, and the dump may open then. */
    if (!realpath(recording->folder, recorder->folder)) {
        return FAIL_IN(error, recording->folder, "cannot find this folder: %s", strerror(errno));
    }
    recorder->recording.folder = recorder->folder;
    return (recorder->past.pins && recorder->panel) || FAIL_MEMORY(error);
}
