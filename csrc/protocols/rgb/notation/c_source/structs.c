#include "protocols/rgb/notation/c_source/structs.h"

#include <inttypes.h>

#include "core/file.h"
#include "core/text.h"

enum {
    MAX_OWNERS = 64,
};

struct scope {
    const struct c_struct *found;
    const struct c_assignment *all;
};

int c_field_of(const struct c_notation *notation, const char *path, size_t *length)
{
    for (const char *dot = strchr(path, '.'); dot; dot = strchr(dot + 1, '.')) {
        for (int i = 0; notation->fields[i]; i++) {
            if (c_is_among(dot + 1, notation->fields[i])) {
                *length = (size_t)(dot - path);
                return i;
            }
        }
    }
    return -1;
}

/* What follows the struct's own path in an assignment to a part of it, or NULL. */
static const char *part_of(const struct c_struct *found, const struct c_assignment *assignment)
{
    size_t length = strlen(found->path);
    bool is_inside = assignment->variable == found->first->variable &&
                     strncmp(assignment->path, found->path, length) == 0 &&
                     (assignment->path[length] == '.' || assignment->path[length] == '[');

    return is_inside ? assignment->path + length : NULL;
}

static bool fail_on_branch(const struct c_branch *branch, struct error *error)
{
    const char *file = branch->origin.file;

    return FAIL(error,
                "it depends on the #if on line %" PRId64 "%s%s; say with -D or -U whether %s is "
                "defined",
                branch->origin.line, file ? " of " : "", file ? path_base_name(file) : "",
                branch->unknown);
}

/* An #if round the whole of a mode decides none of its values. */
static bool is_in_branch(struct c_span span, const struct c_branch *branch, struct error *error)
{
    for (const struct c_token *token = span.first; token < span.end; token++) {
        if (token->branch != branch) {
            return fail_on_branch(c_branch_holds(token->branch, branch) ? branch : token->branch,
                                  error);
        }
    }
    return true;
}

/* A variable may be changed where we cannot see, so only constants and the mode's own count. */
static bool find_name(const void *context, const char *path, struct c_span *value,
                      struct error *error)
{
    const struct scope *scope = context;
    const struct c_assignment *only = NULL;

    for (const struct c_assignment *each = scope->all; each; each = each->next) {
        if (strcmp(each->path, path) != 0) {
            continue;
        }
        if (only && only->first->branch != each->first->branch) {
            return fail_on_branch(each->first->branch ? each->first->branch : only->first->branch,
                                  error);
        }
        if (only || !(each->is_constant || part_of(scope->found, each))) {
            return FAIL(error, "%s, which line %" PRId64 " sets, is not one constant", path,
                        each->first->origin.line);
        }
        only = each;
    }
    if (!only && strpbrk(path, ".[")) {
        return FAIL(error, "%s is known only when the program runs", path);
    }
    if (!only) {
        return FAIL(error, "%s is not known; give its header's folder with -I, or -D %s=VALUE",
                    path, path);
    }
    *value = only->value;
    return is_in_branch(*value, only->first->branch, error);
}

static bool evaluate(const struct scope *scope, const struct c_assignment *assignment,
                     int64_t *value, struct error *error)
{
    const struct c_assignment *first = scope->found->first;
    const struct c_token *control = assignment->control ? assignment->control : first->control;
    const struct c_names names = {find_name, scope};

    if (assignment->control != first->control) {
        return FAIL(error, "the mode depends on the '%s' on line %" PRId64, control->text,
                    control->origin.line);
    }
    if (assignment->is_update) {
        return FAIL(error, "it is changed as the program runs");
    }
    return is_in_branch((struct c_span){assignment->first, assignment->first + 1},
                        first->first->branch, error) &&
           is_in_branch(assignment->value, first->first->branch, error) &&
           c_evaluate(assignment->value, &names, value, error);
}

static bool fail_about(const struct c_assignment *assignment, struct error *error)
{
    const char *dot = strrchr(assignment->path, '.');

    return FAIL_ABOUT(error, assignment->first->origin, dot ? dot + 1 : assignment->path);
}

/* Any other second value may belong to another call, or to another panel. */
static bool overrides(const struct c_assignment *later, const struct c_assignment *earlier)
{
    return earlier->is_in_braces && later->block == earlier->block;
}

static bool evaluate_fields(const struct scope *scope, int64_t *values, struct error *error)
{
    const struct c_assignment *earlier[MAX_MODE_FIELDS] = {0};

    for (const struct c_assignment *each = scope->all; each; each = each->next) {
        const char *part = part_of(scope->found, each);
        size_t length = 0;
        int field = part ? c_field_of(scope->found->notation, part, &length) : -1;
        int64_t value;

        if (part && *part == '[') {
            return FAIL_AT(error, each->first->origin, "cannot tell which field '%s' sets",
                           each->first->text);
        }
        if (field < 0 || length > 0) {
            continue;
        }
        if (!evaluate(scope, each, &value, error)) {
            return fail_about(each, error);
        }
        if (earlier[field] && value != values[field] && !overrides(each, earlier[field])) {
            (void)FAIL(error, "it is %" PRId64 " here, and %" PRId64 " on line %" PRId64, value,
                       values[field], earlier[field]->first->origin.line);
            return fail_about(each, error);
        }
        earlier[field] = each;
        values[field] = value;
    }
    return true;
}

/* As `.modes = &NAME`, or `.modes = NAME` for a mode in that array. */
static bool points_to(const struct c_assignment *assignment, const struct c_struct *found)
{
    struct c_span value = assignment->value;
    char path[C_PATH_SIZE] = "";

    c_take(&value, "&");
    c_take_path(&value, path, sizeof path);

    size_t length = strlen(path);
    return length > 0 && value.first == value.end && strchr(assignment->path, '.') &&
           strncmp(found->path, path, length) == 0 && strchr("[", found->path[length]);
}

/* `link` is a member of the owner: the one that points to the mode, or the mode itself. */
static bool evaluate_in_owner(const struct scope *scope, const struct c_assignment *link,
                              const char *path, int64_t *value, struct error *error)
{
    const char *const fields[] = {scope->found->notation->owners_field, NULL};
    const struct c_notation notation = {.fields = fields};
    char owner[C_PATH_SIZE];

    text_format(owner, sizeof owner, "%.*s", (int)(strrchr(path, '.') - path), path);
    const struct c_struct found = {.notation = &notation, .path = owner, .first = link};

    return evaluate_fields(&(struct scope){&found, scope->all}, value, error);
}

/* Of several owners, only the flags that all have are known. */
static bool evaluate_owners_field(const struct scope *scope, int64_t *value, struct error *error)
{
    const struct c_struct *found = scope->found;
    size_t count = 0;

    if (strchr(found->path, '.')) {
        return evaluate_in_owner(scope, found->first, found->path, value, error);
    }
    for (const struct c_assignment *each = scope->all; each; each = each->next) {
        int64_t own = 0;

        if (!each->variable || !points_to(each, found)) {
            continue;
        }
        if (++count > MAX_OWNERS) {
            return FAIL_AT(error, each->first->origin, "more than %d structs point to %s",
                           MAX_OWNERS, found->path);
        }
        if (!evaluate_in_owner(scope, each, each->path, &own, error)) {
            return false;
        }
        *value = count == 1 ? own : *value & own;
    }
    return true;
}

bool c_struct_evaluate(const struct c_struct *found, const struct c_assignment *all,
                       struct c_values *values, struct error *error)
{
    const struct scope scope = {found, all};

    if (found->hidden) {
        struct c_span macro = {found->hidden->value.first, found->hidden->value.first + 1};
        bool ok =
            is_in_branch(macro, found->hidden->first->branch, error) &&
            FAIL(error, "%s is not known; give its header's folder with -I", macro.first->text);

        return ok || fail_about(found->hidden, error);
    }
    return evaluate_fields(&scope, values->field, error) &&
           (!found->notation->owners_field ||
            evaluate_owners_field(&scope, &values->owners_field, error));
}
