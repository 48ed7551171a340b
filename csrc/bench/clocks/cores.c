#include "bench/clocks/cores.h"

#include <ctype.h>
#include <string.h>

#include "core/text.h"

static size_t name_length(const char *text)
{
    size_t length = 0;

    while (isalnum((unsigned char)text[length]) || text[length] == '_') {
        length++;
    }
    return length;
}

bool core_clock_is_named(const char *given)
{
    const char *dot = given + name_length(given);

    return dot > given && *dot == '.' && name_length(dot + 1) > 0 &&
           dot[1 + name_length(dot + 1)] == '=';
}

static bool add_core(struct recipe *recipe, const struct setting *given, struct arena *arena,
                     struct error *error)
{
    const char *port = given->value + name_length(given->value) + 1;
    struct core_clock core = {
        .module = arena_text(arena, given->value, name_length(given->value)),
        .port = arena_text(arena, port, name_length(port)),
        .origin = given->origin,
    };

    if (!core.module || !core.port) {
        return FAIL_MEMORY(error);
    }
    if (recipe->core_count == HARNESS_CLOCKS) {
        return FAIL(error, "a design can have at most %d clocks", HARNESS_CLOCKS);
    }
    for (size_t i = 0; i < recipe->core_count; i++) {
        if (strcmp(recipe->cores[i].module, core.module) == 0 &&
            strcmp(recipe->cores[i].port, core.port) == 0) {
            return FAIL(error, "%s.%s is given twice", core.module, core.port);
        }
    }
    if (!clock_rate_parse(strchr(port, '=') + 1, &core.rate, error)) {
        return false;
    }
    recipe->cores[recipe->core_count++] = core;
    return true;
}

bool core_clocks_read(struct recipe *recipe, struct value_list clocks, struct arena *arena,
                      struct error *error)
{
    char subject[CAUSE_SIZE / 2];

    recipe->clocks = clocks;
    recipe->core_count = 0;

    for (size_t i = 0; i < clocks.count; i++) {
        const struct setting *given = &clocks.items[i];

        if (core_clock_is_named(given->value) && !add_core(recipe, given, arena, error)) {
            text_format(subject, sizeof subject, "--clock %s", given->value);
            return FAIL_ABOUT(error, given->origin, subject);
        }
    }
    return true;
}

const struct core_clock *recipe_core_clock(const struct recipe *recipe, const char *module,
                                           size_t output)
{
    for (size_t i = 0; i < recipe->core_count; i++) {
        if (strcmp(recipe->cores[i].module, module) == 0 && output-- == 0) {
            return &recipe->cores[i];
        }
    }
    return NULL;
}
