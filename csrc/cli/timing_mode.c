#include "cli/timing_mode.h"

#include <string.h>

#include "core/text.h"

static const char *const SOURCES[] = {MODE_SOURCE_FLAGS, NULL};
static const char *const PARTS[] = {MODE_PART_FLAGS, NULL};

const char *timing_first_flag(const struct arguments *arguments, const char *const *names)
{
    for (size_t i = 0; i < arguments->option_count; i++) {
        if (text_find(names, arguments->options[i].option->name) >= 0) {
            return arguments->options[i].option->name;
        }
    }
    return NULL;
}

bool timing_has_mode(const struct arguments *arguments)
{
    return timing_first_flag(arguments, SOURCES) || timing_first_flag(arguments, PARTS + 1);
}

static bool open_text(struct mode_source *source, struct setting flag, struct arena *arena,
                      struct error *error)
{
    if (source->text && strcmp(flag.key, source->notation ? source->notation : "mode") != 0) {
        return FAIL(error, "give only one of --mode, --modeline and --dts");
    }
    if (strcmp(flag.key, "mode") == 0) {
        return mode_source_from_either(source, flag.value, arena, error);
    }
    source->notation = flag.key;
    if (strcmp(flag.key, "dts") == 0) {
        return mode_source_from_file(source, flag.value, arena, error);
    }
    mode_source_from_text(source, flag.value);
    return true;
}

static bool take_flag(struct mode_source *source, struct setting flag, struct arena *arena,
                      struct error *error)
{
    static const char *const LISTS[] = {"include", "define", "undefine", NULL};
    struct value_list *lists[] = {&source->includes, &source->defines, &source->undefines};
    int list = text_find(LISTS, flag.key);

    if (list >= 0) {
        return value_list_add(lists[list], arena, flag, error);
    }
    if (text_find(SOURCES, flag.key) >= 0) {
        return open_text(source, flag, arena, error);
    }
    return text_find(PARTS, flag.key) < 0 || settings_put(&source->parts, flag, error);
}

bool timing_open_mode(const struct arguments *arguments, struct mode_source *source,
                      struct arena *arena, struct error *error)
{
    bool ok = true;

    source->display = arguments_value(arguments, "display");
    for (size_t i = 0; ok && i < arguments->option_count; i++) {
        const struct given_option *given = &arguments->options[i];

        ok = take_flag(source, (struct setting){given->option->name, given->value, {0}}, arena,
                       error);
    }
    return ok;
}
