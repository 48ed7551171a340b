/* Writes wires in the form that expression.c reads. */
#include "check/map/expression.h"

#include <inttypes.h>
#include <string.h>

#include "check/map/lookup.h"
#include "core/text.h"

void signal_format_name(const struct signal *signal, const char *scope, char *text, size_t size)
{
    bool needs_scope = signal->scope[0] != '\0' && strcmp(signal->scope, scope) != 0;

    text_format(text, size, "%s%s%s", needs_scope ? signal->scope : "", needs_scope ? "." : "",
                signal->name);
}

static int64_t index_of(struct signal_list list, struct wire wire)
{
    const struct signal *signal = &list.signals[wire.signal];

    return signal->right + (signal->left >= signal->right ? 1 : -1) * (int64_t)wire.bit;
}

static bool continues(struct signal_list list, struct wire upper, struct wire lower)
{
    if (upper.signal == WIRE_CONSTANT || lower.signal == WIRE_CONSTANT) {
        return upper.signal == lower.signal;
    }
    if (upper.inverted != lower.inverted) {
        return false;
    }
    if (upper.signal == lower.signal) {
        return upper.bit == lower.bit + 1;
    }
    return signal_same_name(&list.signals[upper.signal], &list.signals[lower.signal]) &&
           index_of(list, upper) == index_of(list, lower) + 1;
}

static void format_run(const struct wire *top, size_t count, struct signal_list list,
                       const char *scope, char *text, size_t size)
{
    if (top->signal == WIRE_CONSTANT) {
        text_format(text, size, "%zu'b", count);
        for (size_t i = 0; i < count; i++) {
            text_append(text, size, "%d", (top - i)->inverted);
        }
        return;
    }
    const struct signal *signal = &list.signals[top->signal];
    text[0] = '~';
    signal_format_name(signal, scope, text + top->inverted, size - 1);
    if (count > 1) {
        text_append(text, size, "[%" PRId64 ":%" PRId64 "]", index_of(list, *top),
                    index_of(list, *(top - (count - 1))));
    } else if (signal->has_range) {
        text_append(text, size, "[%" PRId64 "]", index_of(list, *top));
    }
}

void expression_format(const struct bundle *bundle, struct signal_list list, const char *scope,
                       char *text, size_t size)
{
    char run[PATH_SIZE];
    bool needs_braces = false;

    text[0] = '\0';
    for (size_t end = bundle->count; end > 0;) {
        const struct wire *top = &bundle->wires[end - 1];
        size_t count = 1;

        while (count < end && continues(list, *(top - (count - 1)), *(top - count))) {
            count++;
        }
        format_run(top, count, list, scope, run, sizeof run);
        text_append(text, size, "%s%s", needs_braces ? "," : count < end ? "{" : "", run);
        needs_braces = needs_braces || count < end;
        end -= count;
    }
    text_append(text, size, "%s", needs_braces ? "}" : "");
}
