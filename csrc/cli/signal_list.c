/* --list-signals. */
#include <inttypes.h>
#include <string.h>

#include "check/map/expression.h"
#include "check/map/lookup.h"
#include "cli/run_one.h"
#include "core/json.h"
#include "core/text.h"

static bool is_in_or_below(const char *scope, const char *wanted)
{
    char part[PATH_SIZE];

    text_copy(part, sizeof part, scope);
    while (wanted && !path_ends_with(part, wanted)) {
        char *dot = strrchr(part, '.');

        if (!dot) {
            return false;
        }
        *dot = '\0';
    }
    return true;
}

static void describe_signal(const struct signal *signal, char *text, size_t size)
{
    static const char *const DIRECTIONS[] = {"", " (input)", " (output)", " (inout)"};
    static const char *const KINDS[] = {"", " (real)", " (not logic)"};

    signal_format_name(signal, "", text, size);
    if (signal->has_range && signal->left == signal->right) {
        text_append(text, size, "[%" PRId32 "]", signal->left);
    } else if (signal->has_range) {
        text_append(text, size, "[%" PRId32 ":%" PRId32 "]", signal->left, signal->right);
    }
    text_append(text, size, "%s%s", DIRECTIONS[signal->direction], KINDS[signal->kind]);
}

bool run_one_list_signals(const struct run_one *one, struct signal_list signals,
                          struct error *error)
{
    const char *scope = one->scenario.waveform.scope.value;
    json_t *names = arguments_value(one->arguments, "json") ? json_array() : NULL;
    char text[PATH_SIZE];
    char printable[PATH_SIZE];
    size_t count = 0;

    for (const struct signal *signal = signals.signals; signal < signals.signals + signals.count;
         signal++) {
        if (!is_in_or_below(signal->scope, scope)) {
            continue;
        }
        describe_signal(signal, text, sizeof text);
        text_printable(printable, sizeof printable, text);
        count++;
        if (names) {
            json_array_append_new(names, json_of_text(printable));
        } else {
            puts(printable);
        }
    }
    if (scope && count == 0) {
        json_decref(names);
        return FAIL(error, "no signal is in a scope '%s'", scope);
    }
    return !names || json_print(names, stdout, error);
}
