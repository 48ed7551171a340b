#include "protocols/rgb/notation/c_source/preprocess.h"

#include "core/file.h"
#include "core/text.h"
#include "protocols/rgb/notation/c_source/condition.h"

enum {
    MAX_INCLUDES = 1000,
};

static const char FROM_FLAG[] = "-D or -U";

struct preprocessor {
    const struct mode_source *source;
    struct c_macros macros;
    struct c_tokens out;
    json_t *included;                               /* by path: each is read once */
    struct c_condition conditions[MAX_C_DEPTH + 1]; /* the first stands for none */
    size_t depth;
    size_t include_depth;
    struct error *error;
};

static bool read_text(struct preprocessor *preprocessor, const char *text, const char *path);

static struct c_condition *innermost(struct preprocessor *preprocessor)
{
    return &preprocessor->conditions[preprocessor->depth];
}

static bool is_file(const char *path)
{
    return path_exists(path) && !path_is_folder(path);
}

static bool find_in_folders(const struct value_list *folders, const char *name, char *path)
{
    struct error ignored;

    for (size_t i = 0; i < folders->count; i++) {
        if (path_format(path, &ignored, "%s/%s", folders->items[i].value, name) && is_file(path)) {
            return true;
        }
    }
    return false;
}

/* As a compiler does; and last by its name alone, for a file that was taken out of its tree. */
static bool find_header(const struct mode_source *source, struct c_span line, char *path)
{
    char name[PATH_SIZE] = "";
    struct error ignored;
    const char *includer = line.first < line.end ? line.first->origin.file : NULL;

    for (; line.first < line.end; line.first++) {
        text_append(name, sizeof name, "%s", line.first->text);
    }
    if (name[0] != '"' && name[0] != '<') {
        return false;
    }
    name[1 + strcspn(name + 1, "\">")] = '\0';
    if (name[0] == '"' && path_beside(path, includer, name + 1, &ignored) && is_file(path)) {
        return true;
    }
    return find_in_folders(&source->includes, name + 1, path) ||
           (name[0] == '"' && find_in_folders(&source->includes, path_base_name(name + 1), path));
}

static bool include(struct preprocessor *preprocessor, struct c_span line)
{
    struct arena *arena = &preprocessor->macros.store->arena;
    struct mode_source header = {0};
    char path[PATH_SIZE];

    if (!find_header(preprocessor->source, line, path) || table_get(preprocessor->included, path)) {
        return true;
    }
    if (preprocessor->include_depth == MAX_C_DEPTH ||
        json_object_size(preprocessor->included) == MAX_INCLUDES) {
        return FAIL_AT(preprocessor->error, line.first->origin,
                       "includes go more than %d deep, or number more than %d", MAX_C_DEPTH,
                       MAX_INCLUDES);
    }
    const char *kept = arena_text(arena, path, strlen(path));

    if (!kept) {
        return FAIL_MEMORY(preprocessor->error);
    }
    table_put(preprocessor->included, kept, kept);
    preprocessor->include_depth++;
    bool ok = mode_source_from_file(&header, kept, arena, preprocessor->error) &&
              read_text(preprocessor, header.text, kept);
    preprocessor->include_depth--;
    return ok;
}

static bool open_condition(struct preprocessor *preprocessor, struct c_span rest)
{
    const struct c_condition *outer = innermost(preprocessor);

    if (preprocessor->depth == MAX_C_DEPTH) {
        return FAIL_AT(preprocessor->error, rest.first->origin, "#if is nested more than %d deep",
                       MAX_C_DEPTH);
    }
    preprocessor->conditions[++preprocessor->depth] = (struct c_condition){
        .outer = outer->branch,
        .branch = outer->branch,
        .origin = rest.first->origin,
        .is_done = outer->is_skipping,
        .is_by_user = c_condition_is_by_user(&preprocessor->macros, rest),
    };
    return c_condition_enter(innermost(preprocessor), &preprocessor->macros, rest,
                             preprocessor->error);
}

static bool read_directive(struct preprocessor *preprocessor, struct c_span *rest)
{
    struct c_condition *condition = innermost(preprocessor);
    struct c_macros *macros = &preprocessor->macros;
    struct c_span start = *rest;
    struct c_span line = c_take_line(rest);
    const char *directive = c_peek(line, 1);

    if (c_is_among(directive, C_OPENERS)) {
        return open_condition(preprocessor, start);
    }
    if (c_is_among(directive, C_LATER_ARMS " endif") && preprocessor->depth == 0) {
        return FAIL_AT(preprocessor->error, line.first->origin, "this #%s has no #if", directive);
    }
    if (c_is_among(directive, C_LATER_ARMS)) {
        return c_condition_enter(condition, macros, start, preprocessor->error);
    }
    preprocessor->depth -= c_is_among(directive, "endif");
    if (condition->is_skipping || !c_is_among(directive, "include define undef")) {
        return true;
    }
    line.first += 2;
    if (c_is_among(directive, "include")) {
        return include(preprocessor, line);
    }
    if (!c_is_name(c_peek(line, 0))) {
        return FAIL_AT(preprocessor->error, start.first->origin, "a macro needs a name");
    }
    if (!c_macros_define(macros, line, condition->branch, preprocessor->error)) {
        return false;
    }
    macros->last->is_from_user = start.first->origin.file == FROM_FLAG;
    macros->last->is_undefined = c_is_among(directive, "undef");
    return true;
}

static bool read_code(struct preprocessor *preprocessor, struct c_span *rest)
{
    const struct c_condition *condition = innermost(preprocessor);
    const struct c_token *first = rest->first;

    while (rest->first < rest->end && !c_is(*rest, 0, "#")) {
        c_take_line(rest);
    }
    return condition->is_skipping ||
           c_macros_expand(&preprocessor->macros, (struct c_span){first, rest->first},
                           condition->branch, &preprocessor->out, preprocessor->error);
}

static bool read_text(struct preprocessor *preprocessor, const char *text, const char *path)
{
    size_t depth = preprocessor->depth;
    struct c_span rest;
    bool ok = c_tokenise(text, path, preprocessor->macros.store, &rest, preprocessor->error);

    while (ok && rest.first < rest.end) {
        ok = (c_is(rest, 0, "#") ? read_directive : read_code)(preprocessor, &rest);
    }
    return ok && (preprocessor->depth <= depth ||
                  FAIL_AT(preprocessor->error, innermost(preprocessor)->origin,
                          "this #if has no #endif"));
}

static bool read_flags(struct preprocessor *preprocessor, const struct value_list *flags,
                       bool undefines)
{
    char line[CAUSE_SIZE];

    for (size_t i = 0; i < flags->count; i++) {
        const char *word = flags->items[i].value;
        size_t length = strcspn(word, "=");

        if (!c_is_name(word)) {
            return FAIL(preprocessor->error, "'%s' is not the name of a macro", word);
        }
        text_format(line, sizeof line, "#%s %.*s %s", undefines ? "undef" : "define", (int)length,
                    word, word[length] ? word + length + 1 : "1");
        if (!read_text(preprocessor, line, FROM_FLAG)) {
            return false;
        }
    }
    return true;
}

static bool add_unused_initialisers(struct preprocessor *preprocessor, const struct c_macro *macro)
{
    struct c_macros *macros = &preprocessor->macros;
    struct c_tokens *out = &preprocessor->out;
    struct error *error = preprocessor->error;
    bool ok = true;

    for (; ok && macro; macro = macro->next) {
        struct c_token token = {
            .text = ";", .origin = macro->name->origin, .branch = macro->branch};
        struct c_token equals = token;

        if (macro->was_used || token.origin.file != preprocessor->source->path ||
            !c_is(macro->body, 0, "{")) {
            continue;
        }
        equals.text = "=";
        ok = c_tokens_add(out, macros->store, token, error) &&
             c_tokens_add(out, macros->store, *macro->name, error) &&
             c_tokens_add(out, macros->store, equals, error) &&
             c_macros_expand(macros, macro->body, macro->branch, out, error);
    }
    return ok;
}

bool c_preprocess(const struct mode_source *source, const char *prelude, struct c_store *store,
                  struct c_span *span, struct error *error)
{
    struct preprocessor preprocessor = {
        .source = source,
        .macros = {.store = store, .latest = json_object()},
        .included = json_object(),
        .error = error,
    };
    bool ok = read_text(&preprocessor, prelude, "the usual headers") &&
              read_flags(&preprocessor, &source->defines, false) &&
              read_flags(&preprocessor, &source->undefines, true) &&
              read_text(&preprocessor, source->text, source->path) &&
              add_unused_initialisers(&preprocessor, preprocessor.macros.first);

    *span = c_span_of(&preprocessor.out);
    json_decref(preprocessor.macros.latest);
    json_decref(preprocessor.included);
    return ok;
}
