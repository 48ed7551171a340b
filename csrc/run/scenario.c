#include "run/scenario.h"

#include <string.h>
#include <sys/stat.h>

#include "bench/clocks/cores.h"
#include "bench/folders.h"
#include "core/file.h"
#include "core/text.h"

enum {
    MAX_FRAMES = 100000,
    MAX_REPEAT = 10000,
};

/* JSON readers hold integers exactly up to here. */
#define MAX_SEED ((INT64_C(1) << 53) - 1)

static const char *const INITIAL_VALUES[] = {"random", "zero", "unknown", NULL};
static const char *const DELAY_CHOICES[] = {"simulate", "ignore", NULL};

const struct field SEED_FIELD = {"seed", DIMENSION_NONE, .max = MAX_SEED};
static const struct field FRAMES = {"frames", DIMENSION_NONE, .min = 1, .max = MAX_FRAMES};
static const struct field REPEAT = {"repeat", DIMENSION_NONE, .min = 1, .max = MAX_REPEAT};
static const struct field INITIAL = {"initial", .choices = INITIAL_VALUES};
static const struct field SKIP = {"skip", DIMENSION_NONE, .max = MAX_FRAMES};
static const struct field TIME = {"time", DIMENSION_TIME, .min = 1, .max = MAX_RUN_PS};
static const struct field RESOLUTION = {"resolution", DIMENSION_TIME, .min = 1, .max = PS_PER_S};
static const struct field FROM = {"from", DIMENSION_TIME, .min = -MAX_RUN_PS, .max = MAX_RUN_PS};
static const struct field TO = {"to", DIMENSION_TIME, .min = -MAX_RUN_PS, .max = MAX_RUN_PS};
static const struct field PATTERN = {"pattern", .choices = PATTERN_NAMES};
static const struct field RANDOM_TIMING = {"random_timing", .choices = FLAG_CHOICES};
static const struct field SYSTEMC = {"systemc", .choices = FLAG_CHOICES};
static const struct field SIMULATOR = {"simulator", .choices = SIMULATOR_NAMES};
static const struct field DELAYS = {"delays", .choices = DELAY_CHOICES};
static const struct field FOREVER = {"forever", .choices = FLAG_CHOICES};
static const struct field STRICT = {"strict", .choices = FLAG_CHOICES};
static const struct field FIT = {"fit", .choices = IMAGE_FITS};

enum key_kind {
    KEY_NUMBER,
    KEY_PERIOD,
    KEY_TEXT,
    KEY_PATH,
    KEY_SETTINGS,
    KEY_ROWS,
    KEY_TEXTS,
    KEY_PATHS,
};

struct key {
    const char *name;
    enum key_kind kind;
    unsigned sources; /* a bit for each that it applies to */
    size_t offset;
    const struct field *field;
};

enum {
    SHIPPED = 1 << SOURCE_SHIPPED,
    DUT = 1 << SOURCE_DUT,
    WAVEFORM = 1 << SOURCE_WAVEFORM,
    ANY = SHIPPED | DUT | WAVEFORM,
};

#define AT(member) offsetof(struct scenario, member)

static const struct key KEYS[] = {
    {"panel", KEY_TEXT, ANY, AT(panel_name), NULL},
    {"design", KEY_TEXT, SHIPPED, AT(model.design), NULL},
    {"frames", KEY_NUMBER, ANY, AT(check.frames), &FRAMES},
    {"seed", KEY_NUMBER, ANY, AT(seed), &SEED_FIELD},
    {"repeat", KEY_NUMBER, ANY, AT(repeat), &REPEAT},
    {"initial", KEY_NUMBER, SHIPPED | DUT, AT(bench.initial), &INITIAL},
    {"image", KEY_PATH, SHIPPED | DUT, AT(picture.image), NULL},
    {"pattern", KEY_NUMBER, SHIPPED | DUT, AT(picture.pattern), &PATTERN},
    {"fit", KEY_NUMBER, ANY, AT(picture.fit), &FIT},
    {"expect", KEY_PATH, ANY, AT(check.expect), NULL},
    {"golden", KEY_PATH, ANY, AT(check.golden), NULL},
    {"set", KEY_SETTINGS, ANY, AT(set), NULL},
    {"board", KEY_PATH, ANY, AT(check.board.file), NULL},
    {"delay", KEY_SETTINGS, ANY, AT(check.board.delays), NULL},
    {"jitter", KEY_SETTINGS, ANY, AT(check.board.jitters), NULL},
    {"systemc", KEY_NUMBER, SHIPPED | DUT, AT(bench.is_on_systemc), &SYSTEMC},
    {"timing", KEY_SETTINGS, SHIPPED | DUT, AT(model.timing), NULL},
    {"random_timing", KEY_NUMBER, SHIPPED | DUT, AT(model.has_random_timing), &RANDOM_TIMING},
    {"bench", KEY_SETTINGS, SHIPPED | DUT, AT(model.bench), NULL},
    {"skip", KEY_NUMBER, DUT | WAVEFORM, AT(check.skip), &SKIP},
    {"map", KEY_SETTINGS, DUT | WAVEFORM, AT(signals.map), NULL},
    {"files", KEY_PATHS, DUT, AT(dut.recipe.files), NULL},
    {"top", KEY_TEXT, DUT, AT(dut.recipe.top), NULL},
    {"include", KEY_PATHS, DUT, AT(dut.recipe.includes), NULL},
    {"define", KEY_TEXTS, DUT, AT(dut.recipe.defines), NULL},
    {"param", KEY_SETTINGS, DUT, AT(dut.recipe.params), NULL},
    {"verilator-flag", KEY_TEXTS, DUT, AT(dut.recipe.flags), NULL},
    {"clock", KEY_TEXTS, DUT | WAVEFORM, AT(signals.clocks), NULL},
    {"reset", KEY_SETTINGS, DUT | WAVEFORM, AT(signals.resets), NULL},
    {"tie", KEY_SETTINGS, DUT, AT(dut.ties), NULL},
    {"pull", KEY_SETTINGS, DUT, AT(dut.pulls), NULL},
    {"time", KEY_NUMBER, DUT, AT(dut.duration_ps), &TIME},
    {"simulator", KEY_NUMBER, DUT, AT(bench.simulator), &SIMULATOR},
    {"delays", KEY_NUMBER, DUT, AT(dut.ignores_delays), &DELAYS},
    {"forever", KEY_NUMBER, DUT, AT(dut.runs_forever), &FOREVER},
    {"drive", KEY_TEXT, DUT, AT(dut.drive), NULL},
    {"drive-map", KEY_SETTINGS, DUT, AT(dut.drive_map), NULL},
    {"drive-set", KEY_SETTINGS, DUT, AT(dut.drive_set), NULL},
    {"waveform", KEY_PATH, WAVEFORM, AT(waveform.file), NULL},
    {"scope", KEY_TEXT, WAVEFORM, AT(waveform.scope), NULL},
    {"timescale", KEY_TEXT, WAVEFORM, AT(waveform.timescale), NULL},
    {"resolution", KEY_PERIOD, WAVEFORM, AT(waveform.resolution_ps), &RESOLUTION},
    {"from", KEY_NUMBER, WAVEFORM, AT(waveform.from_ps), &FROM},
    {"to", KEY_NUMBER, WAVEFORM, AT(waveform.to_ps), &TO},
    {"waves", KEY_TEXTS, ANY, AT(waves.dump), NULL},
    {"windows", KEY_TEXT, ANY, AT(waves.windows), NULL},
    {"strict", KEY_NUMBER, ANY, AT(check.policy.is_strict), &STRICT},
    {"waive", KEY_SETTINGS, ANY, AT(check.policy.waivers), NULL},
    {"fails", KEY_ROWS, ANY, AT(rows.fails), NULL},
    {"warns", KEY_ROWS, ANY, AT(rows.warns), NULL},
};

void scenario_defaults(struct scenario *scenario)
{
    *scenario = (struct scenario){
        .seed = 1,
        .repeat = 1,
        .bench = {.simulator = NOT_CHOSEN, .initial = NOT_CHOSEN},
        .picture.pattern = PATTERN_NOISE,
        .waveform = {.from_ps = INT64_MIN, .to_ps = INT64_MAX},
    };
}

static bool read_path(struct setting *setting, const struct node *node, struct arena *arena,
                      struct error *error)
{
    char path[PATH_SIZE];

    if (!path_beside(path, node->origin.file, node->text, error)) {
        return FAIL_ABOUT(error, node->origin, node->key);
    }
    *setting = (struct setting){node->key, arena_text(arena, path, strlen(path)), node->origin};
    return setting->value || FAIL_MEMORY(error);
}

/* A member of a map stands for "KEY=VALUE". */
static bool add_value(struct value_list *list, const struct key *key, const struct node *node,
                      bool is_pair, struct arena *arena, struct error *error)
{
    struct setting setting = {key->name, node->text, node->origin};
    char pair[PATH_SIZE];

    if (!node_expect(node, NODE_TEXT, error) ||
        (key->kind == KEY_PATHS && !read_path(&setting, node, arena, error))) {
        return false;
    }
    if (is_pair) {
        text_format(pair, sizeof pair, "%s=%s", node->key, node->text);
        setting.value = arena_text(arena, pair, strlen(pair));
    }
    setting.key = key->name;
    return setting.value ? value_list_add(list, arena, setting, error) : FAIL_MEMORY(error);
}

static bool read_values(struct value_list *list, const struct key *key, const struct node *node,
                        struct arena *arena, struct error *error)
{
    if (node->kind == NODE_TEXT || (node->kind == NODE_MAP && key->kind == KEY_PATHS)) {
        return add_value(list, key, node, false, arena, error);
    }
    for (const struct node *item = node->first; item; item = item->next) {
        bool ok = item->kind == NODE_MAP && node->kind == NODE_LIST
                      ? read_values(list, key, item, arena, error)
                      : add_value(list, key, item, node->kind == NODE_MAP, arena, error);

        if (!ok) {
            return false;
        }
    }
    return true;
}

/* One id becomes a list of one. */
static bool read_rows(const struct node **rows, const struct node *node, struct arena *arena,
                      struct error *error)
{
    if (node->kind == NODE_LIST) {
        *rows = node->first;
    } else {
        struct node *only = arena_alloc(arena, sizeof *only);

        if (!only) {
            return FAIL_MEMORY(error);
        }
        *only = *node;
        only->next = NULL;
        *rows = only;
    }
    for (const struct node *row = *rows; row; row = row->next) {
        if (!node_expect(row, NODE_TEXT, error)) {
            return false;
        }
    }
    return true;
}

/* Analysers state a rate. Its period is rounded up, so that no doubt is understated. */
static bool read_rate_as_period(const char *text, int64_t *period_ps)
{
    struct error not_a_rate;
    int64_t millihertz = 0;

    if (!units_parse(text, DIMENSION_FREQUENCY, &millihertz, &not_a_rate) ||
        millihertz < MILLIHERTZ_PER_HZ) {
        return false;
    }
    *period_ps = (PS_MILLIHERTZ - 1) / millihertz + 1;
    return true;
}

static bool complete_recipe(struct scenario *scenario, const struct value_list *changed,
                            struct arena *arena, struct error *error)
{
    struct recipe *recipe = &scenario->dut.recipe;

    if (changed == &scenario->signals.clocks) {
        return core_clocks_read(recipe, *changed, arena, error);
    }
    return changed != &recipe->files || recipe_open_folders(recipe, arena, error);
}

static bool apply_key(struct scenario *scenario, const struct key *key, const struct node *node,
                      struct arena *arena, struct error *error)
{
    void *target = (char *)scenario + key->offset;

    for (unsigned source = 0; source < SCENARIO_SOURCES; source++) {
        if (!(key->sources & BIT(source)) && !scenario->misfits[source].key) {
            scenario->misfits[source] = (struct setting){key->name, "", node->origin};
        }
    }
    if (key->kind == KEY_SETTINGS) {
        return settings_put_node(target, arena, node, error);
    }
    if (key->kind == KEY_TEXTS || key->kind == KEY_PATHS) {
        return read_values(target, key, node, arena, error) &&
               complete_recipe(scenario, target, arena, error);
    }
    if (key->kind == KEY_ROWS) {
        return read_rows(target, node, arena, error);
    }
    if (!node_expect(node, NODE_TEXT, error)) {
        return false;
    }
    if (key->kind == KEY_PERIOD && read_rate_as_period(node->text, target)) {
        return true;
    }
    if (key->kind == KEY_NUMBER || key->kind == KEY_PERIOD) {
        return field_parse(key->field, node->text, node->origin, target, error);
    }
    if (key->kind == KEY_PATH) {
        return read_path(target, node, arena, error);
    }
    *(struct setting *)target = (struct setting){node->key, node->text, node->origin};
    return true;
}

bool scenario_apply(struct scenario *scenario, const struct node *member, struct arena *arena,
                    struct error *error)
{
    char names[CAUSE_SIZE] = "format, name, scenarios";

    /* A scenario's own pattern replaces an image that it inherits. */
    if (text_same(member->key, "pattern")) {
        scenario->picture.image = (struct setting){0};
    }
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        if (text_same(KEYS[i].name, member->key)) {
            return apply_key(scenario, &KEYS[i], member, arena, error);
        }
        text_list_add(names, sizeof names, KEYS[i].name);
    }
    return FAIL_AT(error, member->origin, "unknown key '%s'; the keys here are: %s", member->key,
                   names);
}

bool scenario_apply_flag(struct scenario *scenario, const char *name, const char *value,
                         struct arena *arena, struct error *error)
{
    const struct node node = {.kind = NODE_TEXT, .key = name, .text = value};

    return scenario_apply(scenario, &node, arena, error);
}

enum scenario_source scenario_source(const struct scenario *scenario)
{
    if (scenario->waveform.file.value) {
        return SOURCE_WAVEFORM;
    }
    return scenario->dut.recipe.files.count ? SOURCE_DUT : SOURCE_SHIPPED;
}

bool scenario_check_keys(const struct scenario *scenario, struct error *error)
{
    static const char *const SOURCES[SCENARIO_SOURCES] = {
        "a shipped design; your own is given with 'files', and a waveform with 'waveform'",
        "a design that is given with 'files'",
        "a waveform",
    };
    enum scenario_source source = scenario_source(scenario);
    const struct setting *misfit = &scenario->misfits[source];

    return !misfit->key || FAIL_AT(error, misfit->origin, "'%s' does not apply to %s", misfit->key,
                                   SOURCES[source]);
}

bool scenario_expects_input(const struct scenario *scenario)
{
    return scenario->check.expect.value &&
           text_same(path_base_name(scenario->check.expect.value), "input");
}

bool scenario_reads_once(const struct scenario *scenario)
{
    const char *path = scenario->waveform.file.value;
    struct stat status;

    return path && (strcmp(path, "-") == 0 || stat(path, &status) != 0 || !S_ISREG(status.st_mode));
}

bool scenario_board(const struct scenario *scenario, struct board *board, struct error *error)
{
    return board_read(board, &scenario->check.board, scenario->panel, &scenario->set, error);
}

struct model_request scenario_model(const struct scenario *scenario)
{
    const struct panel *driving = scenario->dut.driving_panel;
    struct random named = random_stream((uint64_t)scenario->seed, scenario->name);

    return (struct model_request){
        .panel = driving ? driving : scenario->panel,
        .set = driving ? &scenario->dut.drive_set : &scenario->set,
        .design = driving ? (struct setting){"design", MODEL_DESIGN, scenario->origin}
                          : scenario->model.design,
        .timing = &scenario->model.timing,
        .has_random_timing = scenario->model.has_random_timing != 0,
        .bench = &scenario->model.bench,
        .picture = &scenario->picture,
        .frames = scenario->check.frames,
        .is_meant_to_fail = scenario->rows.fails != NULL,
        .seed = scenario->seed,
        .named_seed = random_next(&named),
        .origin = scenario->origin,
    };
}
