#include "protocols/rgb/notation/devicetree/choice.h"

#include <string.h>

#include "core/text.h"
#include "protocols/rgb/notation/devicetree/values.h"

enum {
    MAX_TIMINGS = 256,
    LIST_SIZE = 240,
};

/* Of two timings, the one with the higher sum of these is taken, or else the first. */
enum merit {
    IS_PANEL_SIZE = 1,
    IS_NATIVE = 2,
    IS_ENABLED = 4,
    IS_NAMED = 8,
};

struct timings {
    const struct dt_tree *tree;
    const struct dt_node *nodes[MAX_TIMINGS];
    size_t count;
};

const struct dt_node *dt_list_of(const struct dt_node *timing)
{
    const struct dt_node *parent = timing->elsewhere ? NULL : timing->parent;
    bool is_list =
        parent && (dt_after(parent->name, "display-timings") ||
                   (parent->values[DT_NATIVE_MODE].data && !dt_child(parent, "display-timings") &&
                    strcmp(timing->name, "panel-timing") != 0));

    return is_list ? parent : NULL;
}

static bool is_timing(const struct dt_node *node)
{
    bool is_in_place = strcmp(node->name, "panel-timing") == 0 || dt_list_of(node);

    for (enum dt_property property = 0; property <= DT_DOUBLECLK; property++) {
        bool is_telling = property >= DT_HACTIVE && property <= DT_VBACK;

        if (node->values[property].data && (is_telling || is_in_place)) {
            return true;
        }
    }
    return false;
}

/* The node itself or an ancestor; or NULL. */
static const struct dt_node *disabler_of(const struct dt_node *node)
{
    for (; node; node = node->parent) {
        const struct dt_value *status = &node->values[DT_STATUS];

        if (strcmp(node->name, "__dormant__") == 0 ||
            (status->size > 0 && !dt_has_string(status, "okay") && !dt_has_string(status, "ok"))) {
            break;
        }
    }
    return node;
}

/* Linux takes the first unless native-mode names another of the list. */
static const struct dt_node *native_of(const struct dt_tree *tree, const struct dt_node *timing)
{
    const struct dt_node *list = dt_list_of(timing);
    const struct dt_node *named = list ? dt_follow(tree, &list->values[DT_NATIVE_MODE]) : NULL;

    if (named && (named->parent == list || named->elsewhere)) {
        return named;
    }
    return list ? list->children : timing;
}

/* By its label, its name with or without the address, or the end of its path. */
static bool is_called(const struct dt_node *node, const char *name)
{
    struct dt_path path = dt_path_of(node);
    size_t length = strlen(name);
    size_t start = strlen(path.text) > length ? strlen(path.text) - length : 0;

    return length > 0 &&
           (dt_has_label(node, name + (name[0] == '&' && name[1])) ||
            (dt_after(node->name, name) && node->name[length] == '@') ||
            (strcmp(path.text + start, name) == 0 && (start == 0 || path.text[start - 1] == '/')));
}

static bool is_under(const struct dt_node *node, const char *name)
{
    while (node && !is_called(node, name)) {
        node = node->parent;
    }
    return node != NULL;
}

static bool names_only(const struct timings *timings, const char *name, const struct dt_node *node)
{
    for (size_t i = 0; i < timings->count; i++) {
        if (is_under(timings->nodes[i], name) != (timings->nodes[i] == node)) {
            return false;
        }
    }
    return true;
}

/* The node's name or else a label, if --display takes only the timing by it; or NULL. */
static const char *word_for(const struct timings *timings, const struct dt_node *node,
                            const struct dt_node *timing)
{
    const char *word = node->elsewhere ? node->elsewhere : node->name;

    for (const struct dt_label *label = node->labels; !names_only(timings, word, timing);
         label = label->next) {
        if (!label) {
            return NULL;
        }
        word = label->name;
    }
    return word;
}

/* A short name with which --display takes this timing. Its display's tells the most. */
static struct dt_path name_of(const struct timings *timings, const struct dt_node *timing)
{
    const struct dt_node *display = dt_list_of(timing) ? timing->parent->parent : timing->parent;
    const char *word = display ? word_for(timings, display, timing) : NULL;
    struct dt_path path = dt_path_of(timing);
    struct dt_path name = path;

    word = word ? word : word_for(timings, timing, timing);
    for (size_t at = strlen(path.text); !word && at > 0; at--) {
        if (path.text[at - 1] == '/' && names_only(timings, path.text + at, timing)) {
            word = path.text + at;
        }
    }
    text_printable(name.text, sizeof name.text, word ? word : path.text);
    return name;
}

static void list_others(const struct timings *timings, const struct dt_node *taken, char *list)
{
    size_t left = timings->count - (taken != NULL);

    for (size_t i = 0; i < timings->count && strlen(list) < LIST_SIZE / 2; i++) {
        const struct dt_node *node = timings->nodes[i];

        if (node != taken) {
            text_list_add(list, LIST_SIZE, name_of(timings, node).text);
            text_append(list, LIST_SIZE, "%s", disabler_of(node) ? " (disabled)" : "");
            left--;
        }
    }
    if (left > 0) {
        text_append(list, LIST_SIZE, " and %zu more", left);
    }
}

static bool find_timings(struct timings *timings, struct error *error)
{
    for (const struct dt_node *node = timings->tree->root; node; node = dt_next(node)) {
        if (!is_timing(node)) {
            continue;
        }
        if (timings->count == MAX_TIMINGS) {
            return FAIL_AT(error, dt_origin(timings->tree, node, DT_NODE), "more than %d timings",
                           MAX_TIMINGS);
        }
        timings->nodes[timings->count++] = node;
    }
    return timings->count > 0 || FAIL(error, "no node has a timing, with hactive and hsync-len");
}

static int merit_of(const struct dt_tree *tree, const struct dt_node *timing, const char *name,
                    const struct video_mode *mode)
{
    const struct dt_node *native = native_of(tree, timing);

    /* A list whose native timing is missing competes, and is refused if it wins. */
    return (dt_has_size(timing, mode->timing.width, mode->timing.height) ? IS_PANEL_SIZE : 0) +
           (native == timing || !is_timing(native) ? IS_NATIVE : 0) +
           (disabler_of(dt_list_of(timing) ? timing->parent : timing) ? 0 : IS_ENABLED) +
           (name && is_called(timing, name) ? IS_NAMED : 0);
}

static const struct dt_node *find_best(const struct timings *timings, const char *name,
                                       const struct video_mode *mode)
{
    const struct dt_node *best = NULL;
    int best_merit = -1;

    for (size_t i = 0; i < timings->count; i++) {
        const struct dt_node *node = timings->nodes[i];
        int merit = !name || is_under(node, name) ? merit_of(timings->tree, node, name, mode) : -1;

        if (merit > best_merit) {
            best = node;
            best_merit = merit;
        }
    }
    return best;
}

static bool check_native(const struct timings *timings, const struct dt_node *timing,
                         struct error *error)
{
    const struct dt_tree *tree = timings->tree;
    const struct dt_node *list = dt_list_of(timing);
    const struct dt_node *native = native_of(tree, timing);
    char names[LIST_SIZE] = "";

    if (list && !dt_check_known(tree, list, DT_NATIVE_MODE, error)) {
        return false;
    }
    if (native == timing) {
        return true;
    }
    list_others(timings, NULL, names);
    return FAIL_AT(error, dt_origin(tree, list, DT_NATIVE_MODE),
                   "the native timing is %s, whose values are not here; give the file that has "
                   "them, or take another with --display: %s",
                   dt_path_of(native).text, names);
}

static bool check_enabled(const struct timings *timings, const struct dt_node *timing,
                          struct error *error)
{
    const struct dt_node *disabler = disabler_of(timing);

    for (const struct dt_node *node = timing; node; node = node->parent) {
        if (!dt_check_known(timings->tree, node, DT_STATUS, error)) {
            return false;
        }
    }
    return !disabler ||
           FAIL_AT(error, dt_origin(timings->tree, disabler, DT_STATUS),
                   "%s is disabled, so its timing is not in use; to check it all the same, add "
                   "--display %s",
                   dt_path_of(disabler).text, name_of(timings, timing).text);
}

/* Part of a timing is an override of one that is elsewhere, and that may be the one in use. */
static bool check_others(const struct timings *timings, struct error *error)
{
    for (size_t i = 0; i < timings->count; i++) {
        const struct dt_node *node = timings->nodes[i];

        if (timings->count > 1 && !disabler_of(node) && !dt_is_whole(node)) {
            char names[LIST_SIZE] = "";

            list_others(timings, node, names);
            return FAIL_AT(error, dt_origin(timings->tree, node, DT_NODE),
                           "%s has only part of a timing; give the file that has the rest, or take "
                           "another with --display: %s",
                           dt_path_of(node).text, names);
        }
    }
    return true;
}

static void tell_choice(const struct timings *timings, const char *name,
                        const struct dt_choice *choice, struct video_mode *mode)
{
    const struct dt_node *taken = choice->timing;
    char others[LIST_SIZE] = "";
    char rivals[LIST_SIZE] = "";

    list_others(timings, taken, others);
    if (others[0] != '\0') {
        video_mode_remark(mode, "took the timing %s; --display takes another: %s",
                          dt_path_of(taken).text, others);
    }
    for (size_t i = 0; i < timings->count && !rivals[0]; i++) {
        const struct dt_node *node = timings->nodes[i];

        if (node != taken && !choice->is_by_name && (!name || is_under(node, name)) &&
            !disabler_of(node) && native_of(timings->tree, node) == node) {
            text_copy(rivals, sizeof rivals, name_of(timings, node).text);
        }
    }
    if (rivals[0] != '\0') {
        video_mode_caveat(mode, "other displays (%s was taken; see --display %s)",
                          name_of(timings, taken).text, rivals);
    }
}

bool dt_choose(const struct dt_tree *tree, const char *name, struct video_mode *mode,
               struct dt_choice *choice, struct error *error)
{
    struct timings timings = {.tree = tree};
    char names[LIST_SIZE] = "";

    if (!find_timings(&timings, error)) {
        return false;
    }
    const struct dt_node *timing = find_best(&timings, name, mode);

    if (!timing) {
        list_others(&timings, NULL, names);
        return FAIL(error, "no display or timing is called '%s'; --display takes %s", name, names);
    }
    *choice = (struct dt_choice){
        .timing = timing,
        .is_by_name = name && (is_called(timing, name) || names_only(&timings, name, timing)),
    };
    for (size_t i = 0; i < timings.count && !name; i++) {
        choice->has_rivals = choice->has_rivals || timings.nodes[i]->parent != timing->parent;
    }
    if ((!name && !(check_enabled(&timings, timing, error) && check_others(&timings, error))) ||
        (!choice->is_by_name && !check_native(&timings, timing, error))) {
        return false;
    }
    tell_choice(&timings, name, choice, mode);
    return true;
}
