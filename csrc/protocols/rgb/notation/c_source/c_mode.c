#include "protocols/rgb/notation/c_source/c_mode.h"

#include "core/table.h"
#include "core/text.h"
#include "protocols/rgb/notation/c_source/preprocess.h"
#include "protocols/rgb/notation/c_source/structs.h"
#include "protocols/rgb/notation/choice.h"

enum {
    /* Other structs share a few names with a mode, such as `clock` and `flags`. */
    TELLING_FIELDS = 5,
    PRELUDE_SIZE = 8192,
};

static const struct c_notation *const C_NOTATIONS[] = {&drm_in_c, &display_timing_in_c,
                                                       &esp_idf_in_c, &ltdc_in_c};

static const char COMMON_HEADER[] = "#define true 1\n"
                                    "#define false 0\n"
                                    "#define BIT(n) (1 << (n))\n";

struct survey {
    struct c_store store;
    const struct c_assignment *assignments;
    json_t *by_key;
    struct c_struct *structs;
    struct c_struct **tail;
    struct mode_choices choices;
};

bool c_mentions_member(const struct mode_source *source, const char *name)
{
    for (const char *at = source->text; (at = strstr(at, name)); at++) {
        if (at > source->text && (at[-1] == '.' || at[-1] == '>')) {
            return true;
        }
    }
    return false;
}

static bool is_member(const struct c_notation *notation, const char *path)
{
    const char *dot = strrchr(path, '.');

    return dot && notation->member && strcmp(dot + 1, notation->member) == 0;
}

static bool note_field(struct survey *survey, const struct c_notation *notation,
                       const struct c_assignment *assignment, struct error *error)
{
    char key[2 * C_PATH_SIZE];
    size_t length = strlen(assignment->path);
    int field = c_field_of(notation, assignment->path, &length);
    bool is_hidden = is_member(notation, assignment->path) &&
                     c_is_name(c_peek(assignment->value, 0)) && c_is(assignment->value, 1, "(");

    if (field < 0 && !is_hidden) {
        return true;
    }
    text_format(key, sizeof key, "%s %p %.*s", notation->notation->name,
                (const void *)assignment->variable, (int)length, assignment->path);
    struct c_struct *found = table_get(survey->by_key, key);

    if (!found) {
        const char *path = arena_text(&survey->store.arena, assignment->path, length);

        found = arena_alloc(&survey->store.arena, sizeof *found);
        if (!found || !path) {
            return FAIL_MEMORY(error);
        }
        *found = (struct c_struct){.notation = notation, .path = path, .first = assignment};
        table_put(survey->by_key, key, found);
        *survey->tail = found;
        survey->tail = &found->next;
    }
    found->given |= field < 0 ? 0 : BIT(field);
    found->hidden = is_hidden ? assignment : found->hidden;
    return true;
}

/* A few fields under the usual name may change a copy of another mode, so they count as one. */
static bool is_mode(const struct c_struct *found)
{
    return !(found->given & found->notation->foreign) &&
           (__builtin_popcountll(found->given) >= TELLING_FIELDS ||
            is_member(found->notation, found->path));
}

static bool find_modes(struct survey *survey, struct error *error)
{
    bool ok = true;

    for (const struct c_assignment *each = survey->assignments; ok && each; each = each->next) {
        for (size_t i = 0; ok && i < COUNT_OF(C_NOTATIONS); i++) {
            ok = note_field(survey, C_NOTATIONS[i], each, error);
        }
    }
    for (const struct c_struct *found = survey->structs; ok && found; found = found->next) {
        struct mode_choice choice = {found->path, found->first->first->origin, found};

        ok = !is_mode(found) || mode_choices_add(&survey->choices, choice, error);
    }
    return ok &&
           (survey->choices.count > 0 ||
            FAIL(error, "this C sets the fields of no RGB mode; if a header has them, give that "
                        "file, or its folder with -I"));
}

static bool take_struct(const struct survey *survey, const struct c_struct *found,
                        struct video_mode *mode, struct error *error)
{
    const struct c_notation *notation = found->notation;
    struct origin origin = found->first->first->origin;
    struct c_values values = {0};

    if (!c_struct_evaluate(found, survey->assignments, &values, error)) {
        return false;
    }
    for (size_t i = 0; i < notation->needed; i++) {
        const char *name = notation->fields[i];

        if (!(found->given & BIT(i))) {
            return FAIL_AT(error, origin, "as %s, this sets no %.*s", notation->notation->title,
                           (int)strcspn(name, " "), name);
        }
    }
    mode->notation = notation->notation;
    return notation->take(&values, mode, error) || FAIL_ABOUT(error, origin, NULL);
}

bool c_mode_read(const struct mode_source *source, struct video_mode *mode, struct error *error)
{
    struct survey survey = {.by_key = json_object(), .tail = &survey.structs};
    char prelude[PRELUDE_SIZE];
    struct c_span span;

    text_copy(prelude, sizeof prelude, COMMON_HEADER);
    for (size_t i = 0; i < COUNT_OF(C_NOTATIONS); i++) {
        text_append(prelude, sizeof prelude, "%s", C_NOTATIONS[i]->header);
    }
    bool ok = c_preprocess(source, prelude, &survey.store, &span, error) &&
              c_find_assignments(span, &survey.store, &survey.assignments, error) &&
              find_modes(&survey, error);
    const struct mode_choice *choice =
        ok ? mode_choose(&survey.choices, source, mode, error) : NULL;

    ok = choice && take_struct(&survey, choice->mode, mode, error);
    json_decref(survey.by_key);
    arena_free(&survey.store.arena);
    return ok;
}

void c_write_fields(FILE *stream, const struct mode_fields *fields, size_t first, size_t end,
                    const char *prefix, const char *suffix)
{
    for (size_t i = first; i < end; i++) {
        fprintf(stream, "%s%s = %s%s\n", prefix, fields->items[i].name, fields->items[i].value,
                suffix);
    }
}
