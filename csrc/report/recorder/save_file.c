#include "report/recorder/save_file.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "core/file.h"
#include "core/output.h"
#include "core/text.h"
#include "report/recorder/trace_writer.h"
#include "report/recorder/window.h"

/* GTKWave's flags for the lines that follow them. */
enum {
    SHOW_HEX = 0x22,
    SHOW_DECIMAL = 0x24,
    SHOW_BINARY = 0x28,
    SHOW_COMMENT = 0x200,
    GROUP_BEGIN = 0x800200,
    GROUP_END = 0x1000200,
};

enum colour {
    COLOUR_USUAL = 0,
    COLOUR_ORANGE = 2,
    COLOUR_YELLOW = 3,
    COLOUR_VIOLET = 7,
};

enum {
    WINDOW_WIDTH = 1280,
    WINDOW_HEIGHT = 720,
    NAMES_WIDTH = 280,
    WAVES_WIDTH = 930,
    /* The tree of scopes is open only if there are inner signals to pick from it. */
    TREE_WIDTH = 240,
    /* The zoom is minus the binary logarithm of the time in this many pixels. */
    ZOOM_PIXELS = 200,
    NAMED_MARKERS = 26,
};

enum group {
    GROUP_DECODED,
    GROUP_TIMING,
    GROUP_DATA,
    GROUP_OTHER,
    GROUPS,
};

static const char *const GROUP_NAMES[GROUPS] = {"Decoded", "Timing", "Data", "Other pins"};

static void write_view(FILE *stream, const struct outlook *outlook)
{
    struct span span = outlook->span;
    /* The save file's times are the dump's own, which are never negative. */
    int64_t zero_ps = outlook->zero_ps;
    int64_t shown_ps = larger(outlook->last_ps - outlook->first_ps, 1);
    int64_t start_ps = outlook->first_ps;
    int waves_width = WAVES_WIDTH - (outlook->dut_signals ? TREE_WIDTH : 0);
    int64_t markers[NAMED_MARKERS + 1];

    for (size_t i = 0; i < COUNT_OF(markers); i++) {
        markers[i] = -1;
    }
    if (outlook->caption) {
        int64_t length_ps = span.to_ps - span.from_ps;

        shown_ps = larger(larger(length_ps + length_ps / 4, outlook->detail_ps), 1);
        start_ps = larger(span.from_ps - (shown_ps - length_ps) / 2, outlook->first_ps);
        markers[0] = span.to_ps - zero_ps;
        markers[1] = span.from_ps - zero_ps;
        markers[2] = length_ps > 0 ? span.to_ps - zero_ps : -1;
    }
    fprintf(stream, "[timestart] %" PRId64 "\n*%f", start_ps - zero_ps,
            -log2(fmax((double)shown_ps * ZOOM_PIXELS / waves_width, 1)));
    for (size_t i = 0; i < COUNT_OF(markers); i++) {
        fprintf(stream, " %" PRId64, markers[i]);
    }
    fputc('\n', stream);
}

static void write_track(FILE *stream, const struct track *track, enum colour colour)
{
    bool is_number = strcmp(track->scope, DECODED_SCOPE) == 0;
    unsigned flags = track->width <= 1 ? SHOW_BINARY : SHOW_HEX;
    char label[TRACK_NAME_SIZE];

    track_label(track, "", label);
    fprintf(stream, "@%x\n", is_number && track->width > 1 ? SHOW_DECIMAL : flags);
    if (colour != COLOUR_USUAL) {
        fprintf(stream, "[color] %d\n", colour);
    }
    if (strcmp(track->scope, MODEL_SCOPE) == 0) {
        /* GTKWave shows no scopes, so it would look like the design's pin. */
        fprintf(stream, "+{model %s} ", strchr(label, '}') ? "pin" : label);
    }
    fprintf(stream, "%s.%s\n", track->scope, label);
}

static const struct track *find_track(const struct outlook *outlook, const char *scope,
                                      const char *name)
{
    for (size_t i = 0; i < outlook->track_count; i++) {
        const struct track *track = &outlook->tracks[i];

        if (strcmp(track->scope, scope) == 0 && strcmp(track->name, name) == 0) {
            return track;
        }
    }
    return NULL;
}

static enum group group_of(const struct outlook *outlook, const struct track *track)
{
    if (strcmp(track->scope, PANEL_SCOPE) != 0) {
        return strcmp(track->scope, DECODED_SCOPE) == 0 ? GROUP_DECODED : GROUPS;
    }
    const struct pin *pin = panel_find_pin(outlook->panel, track->name);

    if (pin->role->bits > 1) {
        return GROUP_DATA;
    }
    return pin->mask & outlook->panel->protocol->signal_pins ? GROUP_TIMING : GROUP_OTHER;
}

/* The model's pin goes right under the design's. */
static void write_pin(FILE *stream, const struct outlook *outlook, const struct track *track)
{
    const struct track *model = find_track(outlook, MODEL_SCOPE, track->name);
    uint64_t mask = panel_find_pin(outlook->panel, track->name)->mask;

    write_track(stream, track,
                outlook->caption && (mask & outlook->span.pins) ? COLOUR_ORANGE : COLOUR_USUAL);
    if (model) {
        write_track(stream, model, COLOUR_VIOLET);
    }
}

static void write_group(FILE *stream, const struct outlook *outlook, enum group group)
{
    bool is_open = false;

    for (size_t i = 0; i < outlook->track_count; i++) {
        const struct track *track = &outlook->tracks[i];

        if (group_of(outlook, track) != group) {
            continue;
        }
        if (!is_open) {
            fprintf(stream, "@%x\n-%s\n", GROUP_BEGIN, GROUP_NAMES[group]);
            is_open = true;
        }
        if (group == GROUP_DECODED) {
            write_track(stream, track, COLOUR_YELLOW);
        } else {
            write_pin(stream, outlook, track);
        }
    }
    if (is_open) {
        fprintf(stream, "@%x\n-%s\n", GROUP_END, GROUP_NAMES[group]);
    }
}

/* Those of the top module. What is further inside is for the user to pick from the tree. */
static void write_dut_signals(FILE *stream, const struct dut_signals *dut_signals)
{
    size_t count;
    const struct track *tracks = dut_signals_tracks(dut_signals, &count);

    fprintf(stream, "@%x\n-Design\n", GROUP_BEGIN);
    for (size_t i = 0; i < count && strcmp(tracks[i].scope, DESIGN_SCOPE) == 0; i++) {
        write_track(stream, &tracks[i], COLOUR_USUAL);
    }
    fprintf(stream, "@%x\n-Design\n", GROUP_END);
}

void save_file_caption(char *caption, const struct check *check, const struct site *site)
{
    text_printable(caption, WINDOW_NAME_SIZE, check->id);
    if (isnan(site->value)) {
        return;
    }
    text_append(caption, WINDOW_NAME_SIZE, ": %.6g %s", site->value, check->unit);
    if (!isnan(check->min) && !(site->value > check->max)) {
        text_append(caption, WINDOW_NAME_SIZE, ", min %.6g", check->min);
    }
    if (!isnan(check->max) && !(site->value < check->min)) {
        text_append(caption, WINDOW_NAME_SIZE, ", max %.6g", check->max);
    }
}

bool save_file_write(const char *dump_path, const struct outlook *outlook, struct error *error)
{
    int stem = (int)(strrchr(dump_path, '.') - dump_path);
    char path[PATH_SIZE];
    struct output output;

    if (!path_format(path, error, "%.*s." SAVE_FILE_ENDING, stem, dump_path) ||
        !output_open(&output, path, error)) {
        return false;
    }
    FILE *stream = output.stream;

    fputs(SAVE_FILE_SIGNATURE "\n", stream);
    /* With both names, GTKWave finds the waveform from wherever the save file now is. */
    fprintf(stream, "[dumpfile] \"/%s\"\n[savefile] \"/%s\"\n", path_base_name(dump_path),
            path_base_name(path));
    fprintf(stream, "[size] %d %d\n", WINDOW_WIDTH, WINDOW_HEIGHT);
    write_view(stream, outlook);
    fprintf(stream, "[signals_width] %d\n[sst_expanded] %d\n", NAMES_WIDTH,
            outlook->dut_signals != NULL);
    if (outlook->caption) {
        fprintf(stream, "@%x\n-%s\n", SHOW_COMMENT, outlook->caption);
    }
    for (enum group group = 0; group < GROUPS; group++) {
        write_group(stream, outlook, group);
    }
    if (outlook->dut_signals) {
        write_dut_signals(stream, outlook->dut_signals);
    }
    return output_commit(&output, error);
}
